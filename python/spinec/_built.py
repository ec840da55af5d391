"""Systems from a file that `spinec build` has written. They need neither Rust nor the XML."""

import os
from pathlib import Path
from typing import Any, SupportsIndex

from . import _native
from ._container import Container
from ._frames import Data
from ._prepared import Prepared, Runnable
from ._sessions import Constants, Options, Overwrites, Variant, new_session, overwrites_in
from ._simulation import Simulation
from .errors import UsageError


class BuiltSystem(Runnable):
    """Its dataset, extensions and add-ons are built in, so `dataset_id` has no effect."""

    def __init__(self, program: Path, name: str) -> None:
        self._program = program
        self.name = name

    def _variant(self, overwrites: Overwrites) -> Variant:
        for name, group, _ in overwrites:
            if group:
                raise UsageError(f"{name}: a built system takes constants by their names alone")
        amounts = [(name, _native.amount(value)) for name, _, value in overwrites]
        return Variant(self.name, self._program, amounts, [])

    def prepare(self, data: Data, dataset_id: object = None, **options: Any) -> Prepared:
        return Prepared(self._variant, data, Options(**options))

    def run(
        self,
        data: Data,
        dataset_id: object = None,
        constantsToOverwrite: Constants | None = None,
        verbose: bool = True,
        outputpath: str | os.PathLike[str] = "",
        **options: Any,
    ) -> Simulation:
        variant = self._variant(overwrites_in(constantsToOverwrite))
        return Simulation._of(
            variant, data, constantsToOverwrite, outputpath, verbose, Options(**options)
        )

    def _cells(self) -> list[str]:
        return [self.name]

    def __repr__(self) -> str:
        return f"{self.name} in {self._program}"


class Simulator:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = Path(path).absolute()
        names = new_session(self.path, Options()).systems()
        self.systems = Container((name, BuiltSystem(self.path, name)) for name in names)

    def __getitem__(self, system: SupportsIndex | str) -> BuiltSystem:
        return self.systems[system]

    def __repr__(self) -> str:
        return f"Simulator {self.path} with the systems {', '.join(self.systems.keys())}"
