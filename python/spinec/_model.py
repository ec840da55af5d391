"""A project, with its countries and add-ons. Each part is read when it is first asked for."""

from __future__ import annotations

import json
import os
from functools import cached_property
from pathlib import Path
from typing import ClassVar, SupportsIndex

import pandas as pd

from . import _native
from ._container import Container
from ._elements import (
    Dataset,
    DefaultSwitch,
    Element,
    Extension,
    ExtensionSwitch,
    Factor,
    Policy,
    Record,
    ReferencePolicy,
    shared,
)
from ._system import AddonSystem, System
from .errors import DataError, SpinecError


def extensions_in(records: list[Record]) -> Container[Extension]:
    return Container((it["shortName"], Extension(it)) for it in records)


class Model(Element):
    """A EUROMOD project folder, which is never written to."""

    model_path: str
    software_version: str
    countries: Container[Country]
    _folder: Path

    def __init__(self, model_path: str | os.PathLike[str]) -> None:
        folder = Path(model_path).absolute()
        countries = ((name, Country(name, self)) for name in _native.names(folder, False))
        texts = {"model_path": os.fspath(model_path), "software_version": _native.EUROMOD_VERSION}
        super().__init__(texts, _folder=folder, countries=Container(countries))

    @cached_property
    def addons(self) -> Container[Addon]:
        return Container((name, Addon(name, self)) for name in _native.names(self._folder, True))

    @cached_property
    def extensions(self) -> Container[Extension]:
        return extensions_in(json.loads(_native.extensions(self._folder)))

    def __getitem__(self, country: SupportsIndex | str) -> Country:
        return self.countries[country]

    def __repr__(self) -> str:
        return f"Model {self.model_path} with the countries {', '.join(self.countries.keys())}"


def is_valid_model(model_path: str | os.PathLike[str]) -> bool:
    try:
        return len(Model(model_path).countries) > 0
    except SpinecError:
        return False


class Owner(Element):
    """What has systems."""

    _is_addon: ClassVar[bool]
    model: Model

    def __init__(self, name: str, model: Model) -> None:
        super().__init__({"name": name}, model=model)

    def _read(self, system: str | None) -> Record:
        text = _native.content(self.model._folder, self._is_addon, self.name, system)
        content: Record = json.loads(text)
        return content

    @cached_property
    def _content(self) -> Record:
        return self._read(None)

    def _system_records(self) -> list[Record]:
        systems = enumerate(self._content["systems"], 1)
        return [record | {"order": str(order)} for order, record in systems]

    def _policies_of(self, system_id: str) -> list[Record]:
        policies: list[Record] = self._read(system_id)["systems"][0]["parts"]
        names = {policy["ID"]: policy["name"] for policy in policies}
        return [{**it, "name": names.get(it["refPolID"], it["name"])} for it in policies]

    @cached_property
    def policies(self) -> Container[Policy]:
        records = self._policies_of(self._content["systems"][-1]["ID"])
        policies = (
            shared(ReferencePolicy if it["refPolID"] else Policy, it, self) for it in records
        )
        return Container((policy.ID, policy) for policy in policies)

    @cached_property
    def local_extensions(self) -> Container[Extension]:
        return extensions_in(self._content["extensions"])

    @cached_property
    def extensions(self) -> Container[Extension]:
        return self.local_extensions + self.model.extensions

    @cached_property
    def _memberships(self) -> dict[str, dict[str, bool]]:
        """By item and extension: whether that removes it."""
        memberships: dict[str, dict[str, bool]] = {}
        for item, extension, removes in self._content["memberships"]:
            memberships.setdefault(item, {}).setdefault(extension, removes)
        return memberships

    def _extensions_of(self, item: str) -> Container[ExtensionSwitch]:
        removes = self._memberships.get(item, {})
        return Container(
            (item + it.ID, ExtensionSwitch(it._record, baseOff=str(removes[it.ID]).lower()))
            for it in self.extensions
            if it.ID in removes
        )

    def __repr__(self) -> str:
        names = ", ".join(system["name"] for system in self._content["systems"])
        return f"{type(self).__name__} {self.name} with the systems {names}"


class Country(Owner):
    _is_addon = False

    @cached_property
    def _years(self) -> dict[tuple[str, str], str]:
        """What has been assigned to the years of its factors."""
        return {}

    @cached_property
    def systems(self) -> Container[System]:
        return Container((it["name"], System(it, parent=self)) for it in self._system_records())

    @cached_property
    def datasets(self) -> Container[Dataset]:
        return Container((it["name"], Dataset(it)) for it in self._content["datasets"])

    @cached_property
    def upratefactors(self) -> Container[Factor]:
        return Container((it["name"], Factor(it, parent=self)) for it in self._content["indices"])

    @cached_property
    def ct_factors(self) -> Container[Factor]:
        return Container((it["name"], Factor(it, parent=self)) for it in self._content["taxes"])

    def __getitem__(self, system: SupportsIndex | str) -> System:
        return self.systems[system]

    def get_switch_value(
        self,
        ext_name: str | None = None,
        dataset_name: str | None = None,
        sys_name: str | None = None,
    ) -> Container[DefaultSwitch]:
        """Whether each extension is on for each dataset and system, or for those that are named."""
        extensions = self.extensions if ext_name is None else [self.extensions[ext_name]]
        datasets = self.datasets if dataset_name is None else [self.datasets[dataset_name]]
        systems = self.systems if sys_name is None else [self.systems[sys_name]]
        extension_names = {extension.ID: extension.shortName for extension in extensions}
        system_names = {system.ID: system.name for system in systems}
        records = (
            {
                "extension_name": extension_names[extension],
                "data_name": dataset.name,
                "sys_name": system_names[pairing["sysID"]],
                "value": "on" if is_on else "off",
            }
            for dataset in datasets
            for pairing in dataset._record["pairings"]
            for extension, is_on in pairing["switches"]
            if extension in extension_names and pairing["sysID"] in system_names
        )
        return Container((str(at), DefaultSwitch(record)) for at, record in enumerate(records))

    def load_data(
        self, ID_DATASET: str | os.PathLike[str], PATH_DATA: str | os.PathLike[str] | None = None
    ) -> pd.DataFrame:
        """A dataset's file, by default from the project's `Input`."""
        folder = self.model._folder / "Input" if PATH_DATA is None else Path(PATH_DATA)
        name = os.fspath(ID_DATASET).removesuffix(".txt")
        file = folder / f"{name}.txt"
        alike = (it for it in file.parent.glob("*") if it.name.lower() == file.name.lower())
        file = file if file.exists() else next(alike, file)
        try:
            frame = pd.read_csv(file, sep="\t")
        except ValueError as cause:
            raise DataError(f"{file}: {cause}") from cause
        frame.attrs.update(ID_DATASET=name, PATH_DATA=str(folder))
        return frame


class Addon(Owner):
    _is_addon = True

    @cached_property
    def systems(self) -> Container[AddonSystem]:
        records = self._system_records()
        return Container((it["name"], AddonSystem(it, parent=self)) for it in records)

    def __getitem__(self, system: SupportsIndex | str) -> AddonSystem:
        return self.systems[system]

    def get_applicable_systems(self, base_system: str | System) -> Container[AddonSystem]:
        return Container((it.name, it) for it in self.systems if it.is_applicable(base_system))
