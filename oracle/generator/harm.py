"""The ways in which hands and merges damage a project, as lines for `damage.apply`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from damage import TRANSLATED
from generator.draft import Dice

# No run reads these.
IDLE = {"Comment", "Description", "ValueType", "Type", "Look", "AutoLabel", "AcronymType"}
NAMES = (
    "Name",
    "Reference",
    "NameITT",
    "ShortName",
    "NamePattern",
    "Country",
    "ValidFor",
    "SysName",
)
SETTINGS = (
    *("Value", "Switch", "YearValues", "Monetary", "June30", "BestMatch", "BaseOff", "YearInc"),
    "Number",
)
OPPOSITES = [("on", "off"), ("yes", "no"), ("true", "false"), ("euro", "national"), ("0", "1")]
NOWHERE = "12345678-aaaa-4bbb-8ccc-123456789abc"
OURS, BETWEEN, THEIRS = "\\n<<<<<<< HEAD\\n", "\\n=======\\n", "\\n>>>>>>> reform\\n"


@dataclass
class Record:
    file: str
    tag: str
    path: str
    fields: dict[str, str]
    # The fields of another record of the kind in the same parent.
    neighbour: dict[str, str]
    # How many of the kind follow it there.
    followers: int


def tag_of(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def fields_of(element: ElementTree.Element) -> dict[str, str]:
    fields = {tag_of(it): escape(it.text or "") for it in element if len(it) == 0}
    return {tag: text for tag, text in fields.items() if tag not in IDLE and " / " not in text}


def records_in(parent: ElementTree.Element, file: str, path: str) -> Iterator[Record]:
    for element in (it for it in parent if len(it) and tag_of(it) not in IDLE):
        alike = [it for it in parent if it.tag == element.tag]
        position = alike.index(element)
        own = f"{path} / {tag_of(element)}#{position + 1}"
        if fields := fields_of(element):
            neighbour, followers = fields_of(alike[position - 1]), len(alike) - position - 1
            yield Record(file, tag_of(element), own, fields, neighbour, followers)
        yield from records_in(element, file, own)


def records(project: Path) -> Iterator[Record]:
    for file in sorted(project.rglob("*.xml")):
        form = TRANSLATED if "EM3Translation" in file.parts else ""
        yield from records_in(ElementTree.parse(file).getroot(), file.name, form + file.name)


def another(value: str) -> str:
    """A value that would be sound in the same field."""
    for pair in OPPOSITES:
        if value in pair:
            return pair[value == pair[0]]
    if "|" in value:
        return re.sub(r"\|(\d)", r"|1\1", value.rpartition("°")[2])
    if re.fullmatch(r"20\d\d", value):
        return "2016" if value == "2017" else "2017"
    return f"1{value}" if re.fullmatch(r"[\d.]+", value) else value


def repeated(record: Record) -> Iterator[str]:
    yield from ("copy", "copy / renew")
    for field in (it for it in SETTINGS if it in record.fields):
        change = f"set {field} {another(record.fields[field])}"
        yield from (f"copy / {change}", f"copy / renew / {change}")
        for name in (it for it in NAMES if record.fields.get(it)):
            yield f"copy / renew / {change} / set {name} {record.fields[name].swapcase()}"
    if "Order" in record.fields:
        yield "copy / renew / set Order 99"
    for field, value in record.fields.items():
        if record.neighbour.get(field, value) != value:
            yield f"set {field} {record.neighbour[field]}"
        if field == "YearValues":
            yield f"set {field} {value}°{another(value)}"


def absent(record: Record) -> Iterator[str]:
    yield "drop"
    for field in record.fields:
        yield from (f"drop {field}", f"set {field} ")


def dangling(record: Record) -> Iterator[str]:
    for field, value in record.fields.items():
        if len(value) == len(NOWHERE) and value.count("-") == NOWHERE.count("-"):
            yield from (f"set {field} {NOWHERE}", f"set {field} {value.upper()}")


def misaligned(record: Record) -> Iterator[str]:
    """One system has had an edit that the other has not."""
    if record.tag not in ("Policy", "Function", "Parameter"):
        return
    order, siblings = int(record.fields["Order"]), record.path.rpartition("#")[0]
    yield from ("set Order 99", f"set Order 0{order}")
    later = range(order + 1, order + 1 + record.followers)
    if later:
        yield f"set Order {order + 1} && {siblings}#{order + 1} / set Order {order}"
    # Positions are those after the row has been taken out, or put in.
    yield "drop" + "".join(f" && {siblings}#{it - 1} / set Order {it - 1}" for it in later)
    moved = "".join(f" && {siblings}#{it + 1} / set Order {it + 1}" for it in later)
    yield f"copy / renew / set Order {order + 1}{moved}"


def mistyped(record: Record) -> Iterator[str]:
    for field, value in record.fields.items():
        spellings = {value.swapcase(), f" {value} ", f"<![CDATA[{value}]]>", f"{value}x"}
        if field == "Name" and record.tag in ("DataBase", "DATA"):
            spellings.remove(value.swapcase())  # on Linux, the engine would not find the file
        yield from (f"set {field} {it}" for it in sorted(spellings - {value}) if value)
        yield f"{field} / write {{}}\\n<{field}>{another(value)}</{field}>"


def conflicted(record: Record) -> Iterator[str]:
    yield from (
        f"write {OURS}{{}}{BETWEEN}{{}}{THEIRS}",
        f"write {{}}{BETWEEN}",
        f"write {{}}{THEIRS}",
    )
    for field, value in list(record.fields.items())[-1:]:
        yield f"{field} / write {OURS}{{}}{BETWEEN}<{field}>{another(value)}</{field}>{THEIRS}"
        yield f"set {field} <![CDATA[{OURS}{value}{BETWEEN}{another(value)}{THEIRS}]]>"


KINDS = {repeated: 8, absent: 5, dangling: 3, misaligned: 8, mistyped: 3, conflicted: 1}


def choose(project: Path, dice: Dice) -> str:
    """Each kind of record is as likely as any other, however many there are of it."""
    by_kind: dict[tuple[str, str], list[Record]] = {}
    for record in records(project):
        by_kind.setdefault((record.file, record.tag), []).append(record)
    while True:
        record = dice.choice(dice.choice(list(by_kind.values())))
        kind = dice.choices(list(KINDS), list(KINDS.values()))[0]
        if steps := list(kind(record)):
            return f"{record.path} / {dice.choice(steps)}"
