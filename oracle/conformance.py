"""Runs answered cases through spinec's conformance test."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from spine import parse

ROOT = Path(__file__).resolve().parent.parent
CARGO_TEST = ["cargo", "test", "--color=never", "--profile=fuzz", "-p", "spinec-conformance"]


def failures(report: str) -> dict[str, str]:
    """Each failed test's message, by the name of its case."""
    pattern = r"^---- random/(\S+) ----\n(.*?)(?=^---- random/|^failures:)"
    return {
        name: text.strip() for name, text in re.findall(pattern, report, re.MULTILINE | re.DOTALL)
    }


def compile_errors(report: str) -> dict[str, str]:
    """The first error that rustc finds in each case's generated code."""
    errors: dict[str, str] = {}
    for message in re.split(r"^(?=error|warning)", report, flags=re.MULTILINE):
        place = re.search(r"--> .*[/\\]random[/\\](\w+)[/\\]generated", message)
        if place and message.startswith("error"):
            errors.setdefault(place[1], f"the generated code does not compile\n{message.strip()}")
    return errors


def stage(cases: list[Path], folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for path in cases:
        case = parse(path)
        for file in [path, *case.tables, *case.addon_files, *([case.data] if case.data else [])]:
            shutil.copyfile(file, folder / file.name)
        shutil.copytree(path.with_suffix(""), folder / path.stem)


def differences(cases: list[Path], scratch: Path) -> dict[str, str]:
    """What is wrong with each case on which spinec is not EUROMOD, by the case's name.

    The cases are compiled as one program, so one that stops the build is set aside.
    """
    if not cases:
        return {}
    stage(cases, scratch / "random")
    environment = os.environ | {"SPINEC_CASES": str(scratch.resolve())}
    run = subprocess.run(
        CARGO_TEST, cwd=ROOT, env=environment, check=False, capture_output=True, encoding="utf-8"
    )
    shutil.rmtree(scratch / "random")
    found = failures(run.stdout)
    if found or run.returncode == 0:
        return found
    if broken := compile_errors(run.stderr):
        return broken | differences([it for it in cases if it.stem not in broken], scratch)
    if "failed to run custom build command for `spinec-conformance" not in run.stderr:
        raise SystemExit(f"{run.stderr}\nthe conformance test does not run")
    if len(cases) == 1:
        return {cases[0].stem: "the compiler fails\n" + run.stderr.split("--- stderr")[-1].strip()}
    half = len(cases) // 2
    return differences(cases[:half], scratch) | differences(cases[half:], scratch)
