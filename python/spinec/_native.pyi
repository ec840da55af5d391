from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._frames import Column, NamedFrame
from ._prepared import Comparison
from ._sessions import Load
from ._simulation import Measures
from ._system import Changes, Choice

_Path: TypeAlias = str | PathLike[str]
_Numbers: TypeAlias = NDArray[np.float64]
_Constants: TypeAlias = list[tuple[str, float]]
_Goal: TypeAlias = tuple[str, str, float]

VERSION: str
EUROMOD_VERSION: str

def command(arguments: Sequence[str]) -> int: ...
def amount(text: str) -> float: ...
def names(project: _Path, of_addons: bool) -> list[str]: ...
def extensions(project: _Path) -> str: ...
def content(project: _Path, is_addon: bool, name: str, system: str | None) -> str: ...
def written(project: _Path, is_addon: bool, name: str) -> str: ...
def statistics(
    outputs: Sequence[NamedFrame],
    inputs: Sequence[NamedFrame | None],
    measures: Measures,
    compare: bool,
) -> str: ...
def sweep(
    comparison: Comparison,
    axes: Sequence[tuple[str, str | list[str]]],
    table: list[tuple[str, list[float | str]]] | None,
    solved: _Goal | None,
    measures: Sequence[str],
) -> str: ...
def solve(comparison: Comparison, solved: _Goal) -> str: ...

class Variants:
    def __init__(self, choice: Choice) -> None: ...
    def get(
        self, changes: Changes, overwrites: Sequence[tuple[str, str | None, str]]
    ) -> tuple[Path, _Constants, list[str]]: ...

class Session:
    def __init__(self, program: _Path, threads: int | None, allows_programs: bool) -> None: ...
    def is_loaded(self) -> bool: ...
    def systems(self) -> list[str]: ...
    def load(self, load: Load) -> list[int]: ...
    def fill(self, columns: Sequence[Column]) -> None: ...
    def constants(self, set: _Constants) -> _Constants: ...
    def run(
        self,
        set: _Constants,
        columns: Sequence[str] | None,
        writes_files: bool,
        is_one_of_many: bool,
    ) -> tuple[list[str], list[tuple[str, list[str], _Numbers]], tuple[str, str] | None]: ...

class Meter:
    def __init__(self, comparison: Comparison) -> None: ...
    def measure(self, set: _Constants) -> _Constants: ...
