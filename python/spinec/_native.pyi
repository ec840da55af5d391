from collections.abc import Sequence
from os import PathLike
from typing import Any, ClassVar, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._frames import Column, NamedFrame

_Path: TypeAlias = str | PathLike[str]
_Numbers: TypeAlias = NDArray[np.float64]
_Constants: TypeAlias = list[tuple[str, float]]
_Goal: TypeAlias = tuple[str, str, float]

# Dataclasses of the modules that import this one, with the fields of the Rust struct of that name.
class _Fields(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Any]]

_Changes: TypeAlias = _Fields
_Choice: TypeAlias = _Fields
_Comparison: TypeAlias = _Fields
_Load: TypeAlias = _Fields
_Measures: TypeAlias = _Fields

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
    measures: _Measures,
    compare: bool,
) -> str: ...
def sweep(
    comparison: _Comparison,
    axes: Sequence[tuple[str, str | list[str]]],
    table: list[tuple[str, list[float | str]]] | None,
    solved: _Goal | None,
    measures: Sequence[str],
) -> str: ...
def solve(comparison: _Comparison, solved: _Goal) -> str: ...

class Direct: ...

class Variants:
    def __init__(self, choice: _Choice) -> None: ...
    def get(
        self, changes: _Changes, overwrites: Sequence[tuple[str, str | None, str]]
    ) -> tuple[Direct, _Constants, list[str]]: ...

class Session:
    def __init__(
        self, program: Direct | _Path, threads: int | None, allows_programs: bool
    ) -> None: ...
    def is_loaded(self) -> bool: ...
    def close(self) -> None: ...
    def systems(self) -> list[str]: ...
    def load(self, load: _Load) -> list[int]: ...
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
    def __init__(self, comparison: _Comparison) -> None: ...
    def measure(self, set: _Constants) -> _Constants: ...
