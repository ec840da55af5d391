"""Writes EUROMOD's answer under each line of a `.damage` file."""

import shutil
import tempfile
from pathlib import Path

import answers
import damage
from workspace import Selection

SELECTION = Selection("TC", "TC_2018", "tc_2016_a1", ["MORE|MORE"])
ANSWER = "  EUROMOD: "
SOUND = "sound.txt"


def table(folder: Path, line: str | None) -> str | None:
    """What EUROMOD writes for the project beside the file; `None` if it refuses."""
    form = "translated" if line and damage.is_of_translation(line) else "original"
    with tempfile.TemporaryDirectory() as tmp:
        project, output = Path(tmp, "project"), Path(tmp, "output")
        shutil.copytree(folder / form, project)
        if line:
            damage.apply(line, project)
        succeeded = answers.simulate(project, SELECTION, output).succeeded
        return (output / "tables.txt").read_text() if succeeded else None


def cells(text: str) -> list[str]:
    names, values = (line.split("\t") for line in text.splitlines())
    return [f"{name}={value}" for name, value in zip(names, values, strict=True)]


def answer(path: Path) -> None:
    sound = table(path.parent, None)
    if sound is None:
        raise SystemExit(f"EUROMOD refuses the sound project in {path.parent}")
    (path.parent / SOUND).write_text(sound)
    lines = []
    for line in path.read_text(encoding="utf-8").splitlines():
        lines += [] if line.startswith(ANSWER) else [line]
        if line and not line.startswith((" ", "//")):
            written = table(path.parent, line)
            changed = [it for it in cells(written or sound) if it not in cells(sound)]
            lines.append(ANSWER + (" ".join(changed) or ("unchanged" if written else "refuses")))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
