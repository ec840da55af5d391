"""A survey that is read once for many runs, and the questions that take many."""

from __future__ import annotations

import json
import os
import threading
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import _native
from ._elements import as_text
from ._frames import Data, Frame, NamedFrame, cells_in, frame_in, records_like, snapshot
from ._sessions import Constants, Options, Variant, VariantMaker, load, new_session, overwrites_in
from ._simulation import Measures, Simulation, notes_in
from .errors import RunError, UsageError

Value = str | float
Target = tuple[str, float]

BUDGET_NEUTRAL = ("net_cost", 0.0)

# The arguments of `prepare`, which `sweep` and `solve` of a system take too.
OF_PREPARE = ("addons", "switches", "euro", "public_components_only", *Options.__annotations__)


@dataclass(frozen=True)
class Comparison:
    system: _native.Session
    baseline: _native.Session | None
    set: list[tuple[str, float]]
    baseline_set: list[tuple[str, float]]
    measures: Measures
    input: NamedFrame | None


@dataclass(frozen=True)
class Solution:
    """If the measure jumps over its target, `is_met` is false and `value` is on the nearer side."""

    value: float
    remainder: float
    is_met: bool
    constants: dict[str, float]
    report: Frame = field(repr=False)


def assignment(unknown: str, values: str) -> str:
    """`$a,$b+` and `$a,$b+=` mean the same."""
    return f"{unknown.strip().removesuffix('=')}={values}"


def axis(unknown: str, values: str | Iterable[Value]) -> tuple[str, str | list[str]]:
    listed = values if isinstance(values, str) else [as_text(it) for it in values]
    return assignment(unknown, ""), listed


def goal(unknown: str, low: Value, high: Value, target: Target) -> tuple[str, str, float]:
    return assignment(unknown, f"{as_text(low)}..{as_text(high)}"), target[0], float(target[1])


class Prepared:
    """A system with a survey in its memory. A run repeats only what its constants affect."""

    def __init__(
        self,
        make_variant: VariantMaker,
        data: Data,
        options: Options,
        without_reforms: VariantMaker | None = None,
    ) -> None:
        self._without_reforms = without_reforms or make_variant
        self._variant, self._data, self._options = make_variant, snapshot(data), options
        self._lock = threading.Lock()
        self._kept: tuple[object, _native.Session] | None = None
        self._meter: tuple[object, _native.Meter] | None = None
        self._session(make_variant([]))

    def _loaded(self, variant: Variant) -> _native.Session:
        return load(new_session(variant.program, self._options), variant, self._data, self._options)

    def _session(self, variant: Variant) -> _native.Session:
        """The survey is read again for another program, or after an interruption."""
        key = (variant.program, os.getpid())
        if self._kept is None or self._kept[0] != key or not self._kept[1].is_loaded():
            self._kept = (key, self._loaded(variant))
        return self._kept[1]

    def constants(self, constants: Constants | None = None) -> dict[str, float]:
        """The monthly value of every constant, with the given ones replaced."""
        variant = self._variant(overwrites_in(constants))
        with self._lock:
            return dict(self._session(variant).constants(variant.set))

    def run(
        self, constants: Constants | None = None, columns: Sequence[str] | None = None
    ) -> Simulation:
        """With `columns`, the only output is those of the standard one, which is far quicker."""
        variant = self._variant(overwrites_in(constants))
        names = [columns] if isinstance(columns, str) else columns
        with self._lock:
            session = self._session(variant)
            return Simulation(session, variant, self._data, constants, names, is_one_of_many=True)

    def _comparison(
        self, variant: Variant, baseline: Prepared | None, measures: Measures
    ) -> Comparison:
        unchanged = baseline._variant([]) if baseline else self._without_reforms([])
        baseline = baseline or self
        is_same = baseline is self and unchanged.program == variant.program
        other = None if is_same else baseline._loaded(unchanged)
        survey = NamedFrame.of_survey(baseline._data)
        return Comparison(
            self._loaded(variant), other, variant.set, unchanged.set, measures, survey
        )

    def measure(
        self, constants: Constants | None = None, baseline: Prepared | None = None, **measures: Any
    ) -> dict[str, float]:
        """The figures of one reform, under their names in a sweep. Made for optimisers to call."""
        variant, settings = self._variant(overwrites_in(constants)), Measures(**measures)
        key = (variant.program, os.getpid(), baseline, settings)
        with self._lock:
            if self._meter is None or self._meter[0] != key:
                plain = Variant(variant.system, variant.program, [], [])
                self._meter = (key, _native.Meter(self._comparison(plain, baseline, settings)))
            try:
                return dict(self._meter[1].measure(variant.set))
            except (RunError, KeyboardInterrupt):
                self._meter = None
                raise

    def sweep(
        self,
        vary: Mapping[str, str | Iterable[Value]] | Frame,
        constants: Constants | None = None,
        baseline: Prepared | None = None,
        solve_for: tuple[str, Value, Value] | None = None,
        target: Target = BUDGET_NEUTRAL,
        also: Sequence[str] = (),
        **measures: Any,
    ) -> Frame:
        """A row for each scenario, as from `spinec sweep`.

        A dictionary gives a grid: `{"$a": [1, 2], "$b,$c+=": "-2%..2%:5"}`. A frame has a column
        for each constant, and a missing value there leaves it unchanged. `also` names further
        measures.
        """
        axes, table = [], None
        if isinstance(vary, Mapping):
            axes = [axis(unknown, values) for unknown, values in vary.items()]
        elif frame_in(vary) is None:
            raise TypeError("expected a dictionary or a frame of scenarios, not a file")
        else:
            table = cells_in(vary)
        variant = self._variant(overwrites_in(constants))
        comparison = self._comparison(variant, baseline, Measures(**measures))
        if comparison.measures.by or comparison.measures.replicates:
            raise UsageError("a sweep has no breakdowns or intervals")
        solved = goal(*solve_for, target) if solve_for else None
        document = json.loads(_native.sweep(comparison, axes, table, solved, also))
        notes = notes_in(document) | {"baseline": document["baseline_figures"]}
        return records_like(self._data, document["scenarios"], notes)

    def solve(
        self,
        unknown: str,
        low: Value,
        high: Value,
        constants: Constants | None = None,
        baseline: Prepared | None = None,
        target: Target = BUDGET_NEUTRAL,
        **measures: Any,
    ) -> Solution:
        """The value of the unknown at which a measure meets its target, as from `spinec solve`."""
        variant = self._variant(overwrites_in(constants))
        comparison = self._comparison(variant, baseline, Measures(**measures))
        found = json.loads(_native.solve(comparison, goal(unknown, low, high, target)))
        report = records_like(self._data, found["figures"], notes_in(found))
        is_met = found["target"]["is_met"]
        return Solution(found["value"], found["remainder"], is_met, found["set"], report)

    def __repr__(self) -> str:
        survey = self._data if isinstance(self._data, str | os.PathLike) else "a frame"
        return f"{self._variant([]).system}, prepared on {survey}"


class Runnable:
    """Sweeps and solving in one call. The baseline is another system, or this one as it is.

    It never gets the files of `reform`.
    """

    def prepare(
        self, data: Data, dataset_id: str | Path | None = None, **arguments: Any
    ) -> Prepared:
        raise NotImplementedError

    def _with_baseline(
        self, data: Data, dataset_id: str | Path | None, arguments: dict[str, Any]
    ) -> Prepared:
        own = {name: arguments.pop(name) for name in OF_PREPARE if name in arguments}
        if isinstance(arguments.get("baseline"), Runnable):
            arguments["baseline"] = arguments["baseline"].prepare(data, dataset_id, **own)
        if "reform" in arguments:
            own["reform"] = arguments.pop("reform")
        return self.prepare(data, dataset_id, **own)

    def sweep(
        self, data: Data, dataset_id: str | Path | None, vary: Any, **arguments: Any
    ) -> Frame:
        """See `Prepared.sweep`."""
        return self._with_baseline(data, dataset_id, arguments).sweep(vary, **arguments)

    def solve(
        self,
        data: Data,
        dataset_id: str | Path | None,
        unknown: str,
        low: Value,
        high: Value,
        **arguments: Any,
    ) -> Solution:
        """See `Prepared.solve`."""
        return self._with_baseline(data, dataset_id, arguments).solve(
            unknown, low, high, **arguments
        )
