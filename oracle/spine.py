"""Reads a `.spine` case, a short text form of one system. README.md describes the notation."""

import re
import uuid
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Node:
    """A policy, function or parameter. `value` is the switch of the first two."""

    name: str
    id: str
    value: str = "on"
    group: str = ""
    extensions: list[str] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)


@dataclass
class Case:
    system: str = ""
    dataset: str = ""
    system_options: dict[str, str] = field(default_factory=dict)
    dataset_options: dict[str, str] = field(default_factory=dict)
    data: Path | None = None
    tables: list[Path] = field(default_factory=list)
    addons: list[str] = field(default_factory=list)
    addon_files: list[Path] = field(default_factory=list)
    indices: dict[str, dict[str, str]] = field(default_factory=dict)
    extensions: dict[str, str] = field(default_factory=dict)
    monetary: dict[str, bool] = field(default_factory=dict)
    policies: list[Node] = field(default_factory=list)


def guid(label: str) -> str:
    return str(uuid.uuid5(uuid.NAMESPACE_OID, label))


def lines(path: Path) -> Iterator[tuple[Path, str]]:
    """Each line that says something, with the folder that its paths start from."""
    for line in path.read_text(encoding="utf-8").splitlines():
        line = re.sub(r"(^|\s)//.*", "", line).rstrip()
        if line.startswith("include "):
            yield from lines(path.parent / line.split()[1])
        elif line:
            yield path.parent, line


def node(name: str, marks: list[str], serial: str) -> Node:
    label = next((mark for mark in marks if mark.startswith("@")), serial)
    switch = next((mark for mark in marks if mark[0] not in "@+-"), "on")
    return Node(name, guid(label), switch, extensions=[mark for mark in marks if mark[0] in "+-"])


def parse(path: Path) -> Case:
    case = Case()
    for number, (folder, line) in enumerate(lines(path)):
        serial, (word, *rest) = f"{path.stem} {number}", line.split()
        if line.startswith("    "):
            left, _, value = line.partition(" = ")
            head, *marks = left.split()
            name, _, group = head.rstrip("]").partition("[")
            par = node(name, marks, serial)
            par.group, par.value = group, re.sub(r"@\w+", lambda m: guid(m[0]), value.strip())
            case.policies[-1].children[-1].children.append(par)
        elif line.startswith("  "):
            case.policies[-1].children.append(node(word, rest, serial))
        elif word == "policy":
            case.policies.append(node(rest[0], rest[1:], serial))
        elif word in ("system", "dataset"):
            setattr(case, word, rest[0])
            getattr(case, f"{word}_options").update(pair.split("=") for pair in rest[1:])
        elif word == "data":
            case.data = folder / rest[0]
        elif word == "table":
            case.tables.append(folder / rest[0])
        elif word == "addon":
            case.addons.append(Path(rest[0]).stem + "".join(f"|{system}" for system in rest[1:]))
            case.addon_files.append(folder / rest[0])
        elif word == "index":
            case.indices[rest[0]] = dict(pair.split("=") for pair in rest[1:])
        elif word == "extension":
            case.extensions[rest[0]] = rest[1]
        elif word in ("monetary", "nonmonetary"):
            case.monetary |= dict.fromkeys(rest, word == "monetary")
        else:
            raise SystemExit(f"{path}: cannot read: {line}")
    return case
