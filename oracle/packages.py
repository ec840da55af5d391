"""Runs one script through EUROMOD's Python package and spinec's, and compares the frames."""

import argparse
import contextlib
import json
import multiprocessing
import os
import runpy
import shutil
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from statistics import median
from typing import Any

import engine

QUESTIONS = Path(__file__).resolve().parents[1] / "python/tests/beside_euromod"

TOLERANCE = 1e-12
TIMED_RUNS = {"euromod": 3, "spinec": 15}

# By step of the script, and by file.
Frames = dict[str, dict[str, Any]]


@dataclass(frozen=True)
class Task:
    project: Path
    country: str
    system: str
    dataset: str
    data: Path
    constants: dict[tuple[str, str], str]
    addons: list[str]
    extensions: list[tuple[str, bool]]


def add_arguments(verb: argparse.ArgumentParser) -> None:
    verb.add_argument("--constant", action="append", default=[], metavar="NAME[:GROUP]=VALUE")
    verb.add_argument("--time", action="store_true", help="time a warm run instead")


def constants_in(assignments: list[str]) -> dict[tuple[str, str], str]:
    pairs = (assignment.partition("=") for assignment in assignments)
    return {(key.partition(":")[0], key.partition(":")[2]): value for key, _, value in pairs}


def running(system: Any) -> Iterator[Any]:
    for policy in system.policies:
        if policy.switch == "on" and not getattr(policy, "refPolID", None):
            yield from (function for function in policy.functions if function.switch == "on")


def script(model: Any, task: Task, data: Any) -> Frames:
    """It uses nothing that only one of the packages has."""
    system = model[task.country][task.system]
    frames: Frames = {}

    def run(step: str, **arguments: Any) -> None:
        # EUROMOD's package raises nothing more specific.
        with contextlib.suppress(Exception):
            frames[step] = {}
            simulation = system.run(data, task.dataset, verbose=False, **arguments)
            frames[step] = dict(simulation.outputs.items())

    run("as it is")
    if task.constants:
        run("constants", constantsToOverwrite=task.constants)
    for addon in task.addons:
        run(f"add-on {addon}", addons=[tuple(addon.split("|"))])
    for extension in task.extensions:
        run(f"extension {extension[0]}", switches=[extension])
    lists, groups = ["ils_dispy"], ["t*_s"]
    run(
        "requested", requested_vars=["dag"], requested_incomelists=lists, requested_vargroups=groups
    )

    schedules = [function for function in running(system) if function.name == "SchedCalc"]
    for schedule in schedules:
        rates = (it for it in schedule.parameters if it.name.lower() == "band_rate")
        for rate in [it for it in rates if it.value != "n/a"][-1:]:
            rate.value = f"({rate.value}) + 0.015"
    run("changed bands")
    schedules[0].switch = "off"
    run("a function off")
    schedules[0].switch = "on"
    run("a break", breakfun_id=schedules[0].funID)

    spine = [
        f"{it.spineOrder} {it.name.strip()}[{it.group}] = {it.value.strip()} {it.parID.lower()}"
        for function in running(system)
        for it in function.parameters
        # EUROMOD shows its own spelling of these values.
        if it.name.lower() != "who_must_be_elig"
    ]
    frames["the spine"] = {"parameters": import_module("pandas").DataFrame({"text": spine})}
    return frames


def silence() -> None:
    """EUROMOD logs every function."""
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)


def opened(package: str, task: Task) -> tuple[Any, Any]:
    """The model and the survey."""
    silence()
    if package == "euromod":
        engine.load()
    model = import_module(package).Model(str(task.project))
    return model, model[task.country].load_data(task.data.stem, str(task.data.parent))


def frames_of(package: str, task: Task) -> Frames:
    # EUROMOD's loops race on several threads.
    os.environ["DOTNET_PROCESSOR_COUNT"] = "1"
    model, data = opened(package, task)
    return script(model, task, data)


def warm_seconds(package: str, task: Task) -> tuple[int, list[float]]:
    model, data = opened(package, task)
    system, times = model[task.country][task.system], []
    for _ in range(1 + TIMED_RUNS[package]):
        start = time.perf_counter()
        system.run(data, task.dataset, verbose=False)
        times.append(time.perf_counter() - start)
    return len(data), times[1:]


@contextlib.contextmanager
def own_process() -> Iterator[ProcessPoolExecutor]:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        yield process


def answers_on(project: Path) -> Any:
    silence()
    engine.load()
    return runpy.run_path(str(QUESTIONS / "questions.py"))["answers"]("euromod", project)


def write_answers(_: argparse.Namespace) -> int:
    with tempfile.TemporaryDirectory() as scratch, own_process() as process:
        # EUROMOD's package writes its translation into the project.
        copy = shutil.copytree(QUESTIONS / "project", Path(scratch) / "project")
        answers = process.submit(answers_on, copy).result()

    def lines(value: Any, indent: str) -> str:
        if not isinstance(value, dict):
            return json.dumps(value)
        entries = (
            f"{indent}  {json.dumps(key)}: {lines(it, indent + '  ')}" for key, it in value.items()
        )
        return "{\n" + ",\n".join(entries) + f"\n{indent}}}"

    (QUESTIONS / "answers.json").write_text(lines(answers, "") + "\n", encoding="utf-8")
    return 0


def faults_in(expected: Any, actual: Any) -> list[str]:
    if list(expected.columns) != list(actual.columns) or expected.shape != actual.shape:
        odd = sorted(set(expected.columns) ^ set(actual.columns))
        return [f"the shapes are {expected.shape} and {actual.shape}; only one has {odd}"]
    faults = []
    for name in expected.columns:
        theirs, ours = expected[name], actual[name]
        is_same = (theirs == ours) | (theirs.isna() & ours.isna())
        if theirs.dtype.kind == "f":
            is_same |= (theirs - ours).abs() <= TOLERANCE * theirs.abs().clip(lower=1)
        for row in is_same.index[~is_same][:1]:
            faults.append(f"{name}, row {row}: EUROMOD {theirs[row]!r}, spinec {ours[row]!r}")
    return faults


def report(theirs: Frames, ours: Frames) -> bool:
    all_agree = True
    for step, files in theirs.items():
        if not files:
            print(f"{step}: EUROMOD fails, and spinec {'runs' if ours[step] else 'too'}")
            all_agree &= step != "as it is"
            continue
        if list(files) == list(ours[step]):
            faults = [
                f"{it}: {fault}" for it in files for fault in faults_in(files[it], ours[step][it])
            ]
        else:
            faults = [f"EUROMOD gives {list(files)}, spinec {list(ours[step])}"]
        plain = theirs["as it is"]
        is_idle = list(files) == list(plain) and all(files[it].equals(plain[it]) for it in files)
        remark = ", and as without it" if is_idle and files is not plain else ""
        cells = sum(frame.size for frame in files.values())
        print(f"{step}: {'DIFFERENT' if faults else f'equal in {cells:,} cells'}{remark}")
        print(*(f"  {fault}\n" for fault in faults[:8]), sep="", end="")
        all_agree &= not faults
    return all_agree


def compare(task: Task, scratch: Path, only_times: bool) -> bool:
    # EUROMOD's package writes its translation into the project.
    copy = shutil.copytree(task.project, scratch / "copy", ignore=shutil.ignore_patterns("Output"))
    results: list[Any] = []
    for package, own in [("euromod", replace(task, project=Path(copy))), ("spinec", task)]:
        with own_process() as process:
            results.append(
                process.submit(warm_seconds if only_times else frames_of, package, own).result()
            )
    if not only_times:
        return report(*results)
    (persons, theirs), (_, ours) = results
    print(f"A warm run of {task.system} on {persons:,} persons")
    pairs = {"best": (min(theirs), min(ours)), "median": (median(theirs), median(ours))}
    for name, (slow, quick) in pairs.items():
        print(f"{name}: euromod {slow:.3f} s, spinec {quick:.4f} s, ratio {slow / quick:.0f}")
    return True
