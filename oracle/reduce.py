"""Shrinks a case on which spinec differs from EUROMOD.

A build costs far more than a run of the engine, so each round tries many cuts in one build: first
each cut alone, then more and more of the harmless ones together.
"""

import re
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import answers
import conformance
import spine
import tables

Cut = frozenset[int]


@dataclass(frozen=True)
class Sample:
    model: list[str]
    data: list[str]
    tables: list[Path]

    def write(self, path: Path) -> None:
        data = path.with_suffix(".txt")
        data.write_text("\n".join(self.data) + "\n", encoding="utf-8")
        path.write_text("\n".join([f"data {data.name}", *self.model]) + "\n", encoding="utf-8")
        for table in self.tables:
            if table.parent != path.parent:
                shutil.copyfile(table, path.with_name(table.name))

    def without(self, cut: Cut) -> "Sample":
        """Lines are numbered through the model and on through the data."""
        model = [line for at, line in enumerate(self.model) if at not in cut]
        data = [line for at, line in enumerate(self.data, len(self.model)) if at not in cut]
        return replace(self, model=model, data=data)


def read(path: Path) -> Sample:
    case = spine.parse(path)
    if not case.data:
        raise SystemExit(f"{path}: only a case with data can be reduced")
    model = [line for _, line in spine.lines(path) if not line.startswith(("data ", "table "))]
    model += [f"table {table.name}" for table in case.tables]
    return Sample(
        model, case.data.read_text(encoding="utf-8").splitlines(), case.tables + case.addon_files
    )


def functions(sample: Sample) -> list[Cut]:
    """RandSeed stays: without it `rand` would differ, on purpose."""
    blocks: list[set[int]] = []
    for at, line in enumerate(sample.model):
        if line.startswith("    "):
            blocks[-1].add(at)
        elif line.startswith("  "):
            blocks.append({at})
    return [Cut(it) for it in reversed(blocks) if "RandSeed" not in sample.model[min(it)]]


def parameters(sample: Sample) -> list[Cut]:
    """Without a way to end, a loop would hang the engine."""
    optional = r"    (?!Num_Iterations|BreakCond)"
    return [frozenset({at}) for at, line in enumerate(sample.model) if re.match(optional, line)]


def households(sample: Sample) -> list[Cut]:
    column = tables.cells(sample.data[0]).index("idhh")
    rows: dict[str, set[int]] = {}
    for at, line in enumerate(sample.data[1:], len(sample.model) + 1):
        rows.setdefault(tables.cells(line)[column], set()).add(at)
    return [frozenset(members) for members in rows.values()]


def still_differ(sample: Sample, cuts: list[Cut]) -> list[Cut]:
    with tempfile.TemporaryDirectory() as tmp:
        paths = [Path(tmp, f"cut_{number}.spine") for number in range(len(cuts))]
        for cut, path in zip(cuts, paths, strict=True):
            sample.without(cut).write(path)
        accepted = [
            path
            for path in paths
            if answers.answer(path).succeeded and tables.output_files(path.with_suffix(""))
        ]
        found = conformance.differences(accepted, Path(tmp, "batch"))
    return [cut for cut, path in zip(cuts, paths, strict=True) if path.stem in found]


def shrink(
    sample: Sample,
    cuts_of: Callable[[Sample], list[Cut]],
    test: Callable[[Sample, list[Cut]], list[Cut]] = still_differ,
) -> Sample:
    while harmless := test(sample, cuts_of(sample)):
        joined = [Cut().union(*harmless[:count]) for count in range(2, len(harmless) + 1)]
        sample = sample.without([harmless[0], *test(sample, joined)][-1])
    return sample


def reduce(path: Path) -> Path:
    """Write the smaller case, with its answer, beside the original."""
    sample = read(path)
    if not still_differ(sample, [Cut()]):
        raise SystemExit(f"{path}: EUROMOD refuses it, or spinec gives the same output")
    for cuts_of in (functions, parameters, households):
        sample = shrink(sample, cuts_of)
    target = path.with_name(f"{path.stem}_reduced.spine")
    sample.write(target)
    answers.answer(target)
    return target
