"""Damages a project's XML as one line of text says. README.md describes the notation."""

import re
from dataclasses import dataclass
from pathlib import Path

TRANSLATED = "EM3 "


@dataclass
class Cursor:
    """A file's text, and the element of it that the next step works on."""

    text: str
    start: int
    end: int

    @property
    def element(self) -> str:
        return self.text[self.start : self.end]

    def spans(self, tag: str) -> list[tuple[int, int]]:
        pattern = re.compile(rf"<{tag} />|<{tag}>.*?</{tag}>", re.DOTALL)
        return [found.span() for found in pattern.finditer(self.text, self.start + 1, self.end)]

    def enter(self, name: str, words: str) -> None:
        tag, _, number = name.partition("#")
        fitting = [(start, end) for start, end in self.spans(tag) if words in self.text[start:end]]
        self.start, self.end = fitting[int(number or 1) - 1]

    def replace(self, start: int, end: int, new: str) -> None:
        self.text = self.text[:start] + new + self.text[end:]
        self.end += len(new) - (end - start)

    def become(self, new: str) -> None:
        self.replace(self.start, self.end, new)

    def step(self, step: str) -> None:
        verb, _, rest = step.replace("\\n", "\n").partition(" ")
        field, _, value = rest.partition(" ")
        element = self.element
        if verb == "set":
            self.replace(*self.spans(field)[0], f"<{field}>{value}</{field}>")
        elif verb == "drop":
            self.replace(*(self.spans(field)[0] if field else (self.start, self.end)), "")
        elif verb == "write":
            self.become(rest.replace("{}", element))
        elif verb == "copy":
            self.become(f"{element}\n{element}")
            self.start = self.end - len(element)
        elif verb == "renew":
            self.become(renewed(element, element))
        else:
            self.enter(verb, rest)


def renewed(text: str, owner: str, turn: int = 1) -> str:
    """With another id in the place of each that the owner defines."""
    for old in re.findall(r"<ID>([^<]{8})", owner):
        text = text.replace(old, old[turn:] + old[:turn])
    return text


def is_of_translation(damage: str) -> bool:
    return damage.startswith(TRANSLATED)


def read(file: Path) -> Cursor:
    text = file.read_text(encoding="utf-8-sig")
    return Cursor(text, 0, len(text))


def save(file: Path, text: str) -> None:
    file.write_text(text, encoding="utf-8-sig", newline="\r\n")


@dataclass
class Place:
    """What a message can name a damaged record by."""

    file: str
    # Its own, and for one that is dropped the first of the record around it.
    lines: set[int]
    # Its id, and any text that has been put into it.
    words: list[str]


def edit(file: Path, steps: list[str]) -> Place:
    cursor, starts, words = read(file), [0, 0], []
    for step in steps:
        cursor.step(step)
        if "#" in step.partition(" ")[0]:
            starts.append(cursor.start)
            words = re.findall(r"^<\w+>\s*<ID>([^<]+)", cursor.element)
        words += [f"`{value}`" for value in re.findall(r"^set \w+ (.*)", step)]
    save(file, cursor.text)
    around, first, last = (cursor.text.count("\n", 0, it) + 1 for it in (*starts[-2:], cursor.end))
    lines = set(range(first, last + 1))
    return Place(file.name, lines | {around} if steps[-1:] == ["drop"] else lines, words)


def apply(damage: str, project: Path) -> list[Place]:
    edits = (it.split(" / ") for it in damage.removeprefix(TRANSLATED).split(" && "))
    return [edit(next(project.rglob(name)), steps) for name, *steps in edits]
