"""A project, with its countries and add-ons. Each part is read when it is first asked for."""

from __future__ import annotations

import json
import os
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar, SupportsIndex, TypeVar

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
    Spine,
    shared,
)
from ._ids import ID_NAMES, Id
from ._system import AddonSystem, System
from .errors import DataError, SpinecError

S = TypeVar("S", bound=Spine)


def extensions_in(records: list[Record], parent: Model | Owner) -> Container[Extension]:
    return Container((it["shortName"], Extension(it, parent=parent)) for it in records)


def listed_in(folder: Path) -> list[str]:
    """In the order of the file system, which is that of countries and add-ons in EUROMOD."""
    return os.listdir(folder) if folder.is_dir() else []


class Model(Element):
    """A EUROMOD project folder, which is never written to."""

    model_path: str
    software_version: str
    countries: Container[Country]
    _folder: Path

    def __init__(self, model_path: str | os.PathLike[str]) -> None:
        folder = Path(model_path).absolute()
        countries = Container((name, Country(name, self)) for name in _native.names(folder, False))
        countries._ordered_in_euromod(listed_in(folder / "XMLParam/Countries"), by_rule=False)
        texts = {"model_path": os.fspath(model_path), "software_version": _native.EUROMOD_VERSION}
        super().__init__(texts, _folder=folder, countries=countries)

    @cached_property
    def addons(self) -> Container[Addon]:
        addons = Container((name, Addon(name, self)) for name in _native.names(self._folder, True))
        listed = (it for it in listed_in(self._folder / "XMLParam/AddOns") if it in addons)
        return addons._ordered_in_euromod(listed, by_rule=False)

    @cached_property
    def extensions(self) -> Container[Extension]:
        return extensions_in(json.loads(_native.extensions(self._folder)), self)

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

    @property
    def _folder(self) -> Path:
        return self.model._folder

    @cached_property
    def _written(self) -> Record:
        """What the XML spells or orders otherwise than the compiler does."""
        written: Record = json.loads(_native.written(self._folder, self._is_addon, self.name))
        return written

    def _read(self, system: str | None) -> Record:
        text = _native.content(self._folder, self._is_addon, self.name, system)
        spellings = self._written["ids"]

        def with_ids(record: dict[str, Any]) -> dict[str, Any]:
            ids = {name: record[name] for name in ID_NAMES if record.get(name)}
            return record | {name: Id(spellings.get(it, it)) for name, it in ids.items()}

        content: Record = json.loads(text, object_hook=with_ids)
        return content

    @cached_property
    def _content(self) -> Record:
        return self._read(None)

    def _systems(self, kind: type[S]) -> Container[S]:
        """By their `Order`, as EUROMOD's interface shows them. Its package goes by the file."""
        orders = dict(self._written["systems"])
        records = self._content["systems"]
        systems = (kind(it, parent=self, order=orders.get(it["name"], "")) for it in records)
        return Container((it.name, it) for it in systems)._ordered_in_euromod(orders)

    def _policies_of(self, system_id: str) -> list[Record]:
        policies: list[Record] = self._read(system_id)["systems"][0]["parts"]
        names = {policy["ID"]: policy["name"] for policy in policies}
        return [{**it, "name": names.get(it["refPolID"], it["name"])} for it in policies]

    @cached_property
    def policies(self) -> Container[Policy]:
        systems = self._content["systems"]
        records = self._policies_of(systems[-1]["ID"]) if systems else []
        policies = (
            shared(ReferencePolicy if it["refPolID"] else Policy, it, self) for it in records
        )
        return Container((policy.ID, policy) for policy in policies)

    @cached_property
    def local_extensions(self) -> Container[Extension]:
        return extensions_in(self._content["extensions"], self)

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
        removes = self._memberships.get(item.lower(), {})
        return Container(
            (item + it.ID, ExtensionSwitch(it._record, parent=it, baseOff=str(off).lower()))
            for it in self.extensions
            if (off := removes.get(it.ID.lower())) is not None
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
    def _renamings(self) -> dict[tuple[str, str], tuple[str, str]]:
        """By a parameter's id and its `name` or `group`: the last text, and its system."""
        return {}

    @cached_property
    def systems(self) -> Container[System]:
        return self._systems(System)

    @cached_property
    def datasets(self) -> Container[Dataset]:
        return Container((it["name"], Dataset(it, parent=self)) for it in self._content["datasets"])

    @cached_property
    def upratefactors(self) -> Container[Factor]:
        indices = (
            Factor(it, parent=self, _series=it["name"].lower()) for it in self._written["indices"]
        )
        return Container((it.name, it) for it in indices)

    @cached_property
    def ct_factors(self) -> Container[Factor]:
        def entry(record: Record) -> tuple[str, Factor]:
            key = f"{record['nameITT']}_{record['coicopCode']}"
            series = f"{key}_c{record['coicopVersion']}".lower()
            described = {"name": key.lower(), "description": record["comment"]}
            return key, Factor(record, parent=self, _series=series, **described)

        return Container(map(entry, self._written["taxes"]))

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
        systems = self.systems._items() if sys_name is None else [self.systems[sys_name]]
        extension_names = {it.ID.lower(): it.shortName for it in extensions}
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
        return Container(
            (str(at), DefaultSwitch(record, parent=self)) for at, record in enumerate(records)
        )

    def load_data(
        self, ID_DATASET: str | os.PathLike[str], PATH_DATA: str | os.PathLike[str] | None = None
    ) -> pd.DataFrame:
        """A dataset's file, by default from the project's `Input`."""
        folder = self._folder / "Input" if PATH_DATA is None else Path(PATH_DATA)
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
        return self._systems(AddonSystem)

    def __getitem__(self, system: SupportsIndex | str) -> AddonSystem:
        return self.systems[system]

    def get_applicable_systems(self, base_system: str | System) -> Container[AddonSystem]:
        systems = (it for it in self.systems._items() if it.is_applicable(base_system))
        return Container((it.name, it) for it in systems)._like(self.systems)
