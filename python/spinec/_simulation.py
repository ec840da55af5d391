"""The result of a run, and statistics of such results."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

from . import _native
from ._container import Container
from ._frames import (
    Data,
    Frame,
    NamedFrame,
    frame_in,
    frame_like,
    is_polars,
    names_in,
    records_like,
    view_of,
)
from ._sessions import POOL, Constants, Options, Variant, fill
from .errors import NotSupportedError, UsageError, warn_of_euromod

MOST_WARNINGS_PRINTED = 5


@dataclass
class Measures:
    """The flags of `spinec stats`."""

    basis: str | None = None
    after_indirect_taxes: bool = False
    income: str | None = None
    scale: str | None = None
    line: Any = None
    by: str | None = None
    replicates: int = 0
    seed: int = 1
    strata: str | None = None
    cluster: str | None = None
    survey: Any = None

    def __post_init__(self) -> None:
        self.line = None if self.line is None else str(self.line)
        self.survey = NamedFrame.of_survey(self.survey) or self.survey
        self.replicates, self.seed = int(self.replicates), int(self.seed)
        if (self.strata or self.cluster) and not self.replicates:
            raise UsageError(
                "strata and clusters are for intervals, which need replicates=500 or so"
            )


def warn_of_unseen_columns(data: Data, inputs: list[int]) -> None:
    """Those of a frame that the system reads, and that EUROMOD's package would pass over."""
    frame = frame_in(data)
    if frame is None:
        return
    names, dtypes = names_in(frame), list(frame.dtypes)

    def is_seen(position: int) -> bool:
        dtype, name = dtypes[position], names[position]
        is_number = (
            dtype.is_integer() or dtype.is_float() if is_polars(frame) else dtype.kind in "iuf"
        )
        return is_number and name == name.lower()

    if unseen := ", ".join(names[position] for position in inputs if not is_seen(position)):
        warn_of_euromod(
            f"EUROMOD's package would take {unseen} as absent, since it reads only columns of a "
            "numeric type with names in lower case. spinec reads their values."
        )


class Simulation:
    """`outputs` holds the frames, by position or file name, and `errors` the warnings."""

    def __init__(
        self,
        session: _native.Session,
        variant: Variant,
        data: Data,
        constants: Constants | None,
        columns: Sequence[str] | None = None,
        writes_files: bool = False,
        is_one_of_many: bool = False,
    ) -> None:
        warnings, outputs, standard = session.run(
            variant.set, columns, writes_files, is_one_of_many
        )
        self.outputs: Container[Any] = Container(
            (file, frame_like(data, names, values)) for file, names, values in outputs
        )
        self.output_filenames = list(self.outputs.keys())
        self.errors = variant.warnings + warnings
        self.constantsToOverwrite = dict(constants or {})
        self._system, self._standard = variant.system, standard
        # For the strata and clusters, which an output seldom has.
        self._survey = view_of(data)

    @staticmethod
    def _of(
        variant: Variant,
        data: Data,
        constants: Constants | None,
        outputpath: str | os.PathLike[str],
        verbose: bool,
        options: Options,
    ) -> Simulation:
        folder = Path(outputpath).absolute() if outputpath else None
        with POOL.session(variant.program, options) as session:
            inputs = fill(session, variant, data, options, folder)
            simulation = Simulation(session, variant, data, constants, writes_files=bool(folder))
        warn_of_unseen_columns(data, inputs)
        if verbose:
            for warning in simulation.errors[:MOST_WARNINGS_PRINTED]:
                print(f"Warning: {warning}")
            if more := len(simulation.errors[MOST_WARNINGS_PRINTED:]):
                print(f"The result's `errors` has {more} more.")
        return simulation

    def stats(self, baseline: Simulation | None = None, **measures: Any) -> Frame:
        """Its statistics and, with a baseline, what it changes. See `spinec.stats`."""
        if baseline is None:
            return stats(self, **measures)
        return stats({"baseline": baseline, "reform": self}, compare=True, **measures)

    def statistics(self, *arguments: object, **keywords: object) -> NoReturn:
        raise NotSupportedError("spinec does not have EUROMOD's statistics templates; use stats()")

    def __repr__(self) -> str:
        warnings = "".join(f"\nWarning: {it}" for it in self.errors[:MOST_WARNINGS_PRINTED])
        return f"Simulation of {self._system}\n{self.outputs!r}{warnings}"


def notes_in(document: Mapping[str, Any]) -> dict[str, Any]:
    return {name: document[name] for name in ("remarks", "notes", "warnings")}


def standard_output(name: str, result: Simulation | Frame) -> NamedFrame:
    """With its record, which a plain frame lacks."""
    if not isinstance(result, Simulation):
        if frame_in(result) is None:
            raise TypeError(
                "expected a Simulation or a frame; the command `spinec stats` reads files"
            )
        return NamedFrame(name, result)
    if result._standard is None or result._standard[0] not in result.outputs:
        raise UsageError(f"{result._system} has written no output to take statistics from")
    return NamedFrame(name, result.outputs[result._standard[0]], result._standard[1])


def stats(
    *results: Simulation | Frame | Mapping[str, Simulation | Frame],
    compare: bool = False,
    **measures: Any,
) -> Frame:
    """Revenue, poverty and inequality, with a row for each figure of the JSON report.

    A dictionary gives the results their names. With `compare`, the first is the baseline. The
    measures are `basis`, `after_indirect_taxes`, `income`, `scale`, `line`, `by`, `replicates`,
    `seed`, `strata`, `cluster` and `survey`, as in the command. The survey may be a frame.
    """
    named: dict[str, Simulation | Frame] = {}
    for result in results:
        name = result._system if isinstance(result, Simulation) else "frame"
        name += f" ({len(named) + 1})" if name in named else ""
        given = result if isinstance(result, Mapping) else {name: result}
        named |= {str(name): it for name, it in given.items()}
    outputs = [standard_output(name, it) for name, it in named.items()]
    inputs = [
        NamedFrame.of_survey(it._survey if isinstance(it, Simulation) else None)
        for it in named.values()
    ]
    document = json.loads(_native.statistics(outputs, inputs, Measures(**measures), compare))
    return records_like(outputs[0].frame, document["figures"], notes_in(document))
