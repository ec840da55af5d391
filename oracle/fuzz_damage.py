"""Compares spinec with EUROMOD on random systems whose XML has been damaged."""

import re
import shutil
import subprocess
import textwrap
from collections import Counter
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path

import answers
import damage
import fuzz
import spine_project
import tables
from generator import harm, surroundings
from generator.draft import Dice
from generator.system import generate
from workspace import Selection

SHARE_TRANSLATED = 0.3


@dataclass
class Run:
    """What an engine has said, and the folder of its output if it has finished."""

    output: Path | None
    messages: list[str]

    def equals(self, other: "Run") -> bool:
        if not (self.output and other.output):
            return False
        return not tables.compare_folders(self.output, other.output, exact=True)


def run_euromod(project: Path, selection: Selection, output: Path, keep: Path | None = None) -> Run:
    try:
        outcome = fuzz.worker().submit(answers.simulate, project, selection, output, keep).result()
    except BrokenProcessPool:
        fuzz.worker.cache_clear()
        return Run(None, ["error: EUROMOD hangs"])
    has_output = outcome.succeeded and tables.output_files(output)
    return Run(
        output if has_output else None, [answers.portable(str(it)) for it in outcome.messages]
    )


def run_spinec(command: list[str], output: Path | None = None) -> Run:
    command = command + (["--output", str(output)] if output else [])
    done = subprocess.run(command, check=False, capture_output=True, text=True, errors="replace")
    if done.returncode not in (0, 1, 2):
        raise SystemExit(f"{done.stderr}\nspinec has crashed: {' '.join(command)}")
    messages = re.split(r"^(?=error|warning)", done.stderr, flags=re.MULTILINE)
    return Run(output if done.returncode == 0 else None, [it.strip() for it in messages if it])


def names_a_place(messages: list[str], places: list[damage.Place]) -> list[str]:
    """Those that give a line of a damaged record, or quote it and give a line of its file."""

    def names(message: str, place: damage.Place) -> bool:
        lines = {int(it) for it in re.findall(rf"{re.escape(place.file)}:(\d+)", message)}
        return bool(lines & place.lines or (lines and any(it in message for it in place.words)))

    return [message for message in messages if any(names(message, it) for it in places)]


def judge(theirs: Run, ours: Run, sound: Run, named: list[str]) -> str:
    """`named` holds spinec's messages that name the damage and its place."""
    if theirs.equals(ours):
        return "equal"
    if ours.output is None and theirs.output is None and not named:
        # What has been taken out has no place, but what needs it has.
        return (
            "refused by both" if any(it.startswith("error") for it in ours.messages) else "neither"
        )
    # Numbers that are not EUROMOD's must be the sound model's, unless the run itself warns.
    is_silent = ours.output and not ours.equals(sound) and not set(named) & set(ours.messages)
    return "named" if named and not is_silent else "neither"


def write_sound_project(folder: Path, seed: int) -> tuple[Selection, Run]:
    """Both forms of a project that EUROMOD runs, and what it makes of it."""
    for attempt in range(fuzz.ATTEMPTS):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        files = generate("case", f"{seed}.{attempt}", core=False)
        files["case.spine"] += surroundings.PROBE
        for name, text in files.items():
            (folder / name).write_text(text, encoding="utf-8")
        case = spine_project.expand(folder / "case.spine", folder / "original")
        surroundings.add(folder / "original", other_is_first=Dice(seed).chance(0.6))
        selection = Selection("TC", case.system, case.dataset, case.addons)
        translation = folder / "translated/EM3Translation"
        sound = run_euromod(folder / "original", selection, folder / "sound", translation)
        if sound.output:
            shutil.copytree(folder / "original/Input", folder / "translated/Input")
            return selection, sound
    raise SystemExit(f"EUROMOD refused {fuzz.ATTEMPTS} systems in a row; the last is in {folder}")


def try_seed(folder: Path, seed: int, spinec: list[str]) -> str:
    selection, sound = write_sound_project(folder, seed)
    dice = Dice(f"damage {seed}")
    project = folder / "damaged"
    shutil.copytree(
        folder / ("translated" if dice.chance(SHARE_TRANSLATED) else "original"), project
    )
    line = harm.choose(project, dice)
    places = damage.apply(line, project)
    theirs = run_euromod(project, selection, folder / "euromod")
    ours = run_spinec([*spinec, "run", str(project), *selection.flags()], folder / "spinec")
    said = ours.messages
    if not theirs.equals(ours) and not names_a_place(said, places):
        # Damage in another system or dataset is for `check` to name.
        addons = [word for addon in selection.addons for word in ("--addon", addon)]
        said = said + run_spinec([*spinec, "check", str(project), *addons]).messages
    verdict = judge(theirs, ours, sound, names_a_place(said, places))
    print(f"{seed}: {verdict}: {line:.150}", flush=True)
    if verdict == "neither":
        lines = [str(folder), "EUROMOD:", *theirs.messages[:5], "spinec:", *said]
        print(textwrap.indent("\n".join(lines), "  "))
    return verdict


def fuzz_damage(seeds: range, folder: Path, spinec: list[str]) -> bool:
    """Print a verdict for each seed, and tell whether spinec has let no damage pass."""
    counts = Counter(try_seed(folder / "damaged" / str(seed), seed, spinec) for seed in seeds)
    print(
        ", ".join(f"{counts[it]} {it}" for it in ("equal", "named", "refused by both", "neither"))
    )
    return not counts["neither"]
