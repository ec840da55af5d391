"""Compares spinec with EUROMOD on random systems."""

import functools
import multiprocessing
import textwrap
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from pathlib import Path

import answers
import conformance
import tables
from generator.system import generate

BATCH = 50
ATTEMPTS = 20
ANNOUNCED = "spinec warns that EUROMOD's result differs"
# The conformance test looks at EUROMOD's warnings last, when the output is known to be the same.
UNWARNED = "spinec lacks this warning of EUROMOD's"


def succeeds(path: Path) -> bool:
    return answers.answer(path).succeeded


@functools.cache
def worker() -> ProcessPoolExecutor:
    """The engine runs in a process of its own, which ends if the engine hangs."""
    return ProcessPoolExecutor(1, multiprocessing.get_context("fork"))


def is_answered(path: Path) -> bool:
    try:
        return worker().submit(succeeds, path).result()
    except BrokenProcessPool:
        worker.cache_clear()
        return False


def write_case(folder: Path, seed: int, *, core: bool) -> tuple[Path, int]:
    """An answered case that the engine accepts, and how many it refused first."""
    name = f"{'core' if core else 'full'}_{seed}"
    path = folder / f"{name}.spine"
    folder.mkdir(parents=True, exist_ok=True)
    for attempt in range(ATTEMPTS):
        for file, text in generate(name, f"{seed}.{attempt}", core=core).items():
            (folder / file).write_text(text, encoding="utf-8")
        if is_answered(path) and tables.output_files(path.with_suffix("")):
            return path, attempt
    raise SystemExit(f"EUROMOD refused {ATTEMPTS} systems in a row; the last is {path}")


def fuzz(seeds: range, folder: Path, *, core: bool) -> bool:
    """Print each differing case, and tell whether spinec warned of every one."""
    different = announced = unwarned = refused = 0
    for start in range(0, len(seeds), BATCH):
        written = [write_case(folder / "random", it, core=core) for it in seeds[start:][:BATCH]]
        refused += sum(attempts for _, attempts in written)
        found = conformance.differences([path for path, _ in written], folder / "batch")
        for name, fault in found.items():
            print(f"{folder / 'random' / name}.spine\n{textwrap.indent(fault, '  ')}")
        announced += sum(fault.startswith(ANNOUNCED) for fault in found.values())
        lacking = sum(fault.startswith(UNWARNED) for fault in found.values())
        different, unwarned = different + len(found) - lacking, unwarned + lacking
        done = start + len(written)
        print(f"{done - different} of {done} systems give the same output", flush=True)
    print(f"EUROMOD refused {refused} more, which were replaced")
    print(f"{unwarned} give the same output without one of EUROMOD's warnings")
    print(f"{announced} differ with a warning that says so, and {different - announced} without")
    return different == announced
