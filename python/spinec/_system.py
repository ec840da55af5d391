"""The systems of a model, and the variants that their changes lead to."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol

from . import _native
from ._container import Container
from ._elements import Dataset, DatasetInSystem, DefaultSwitch, Extension, Record, Spine
from ._frames import Data
from ._prepared import Prepared, Runnable
from ._sessions import Constants, Options, Overwrites, Variant, VariantMaker, overwrites_in
from ._simulation import Simulation
from .errors import UsageError

AddOns = Iterable[str | Sequence[str | None]]
Switches = Iterable[Sequence[Any]]
ReformFiles = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None

ADDED_OUTPUT = "custom_output"

ONLY_LIST_GROUPS = (
    f"EUROMOD's package ignores requested_ilgroups alone, and has no {ADDED_OUTPUT}.txt then"
)


@dataclass(frozen=True)
class Choice:
    """What is compiled, apart from the changes."""

    project: Path
    country: str
    system: str
    dataset: str | None
    addons: tuple[str, ...]
    switches: tuple[tuple[str, bool], ...]
    euro: bool
    is_public: bool
    reforms: tuple[tuple[Path, bytes], ...]


@dataclass(frozen=True)
class Changes:
    fields: dict[tuple[str, str], str]
    years: dict[tuple[str, str], str]
    last_function: str | None = None
    output: tuple[str, list[tuple[str, str]], bool] | None = None


def reforms_in(reform: ReformFiles) -> tuple[tuple[Path, bytes], ...]:
    """With their contents, so that a file that has changed is compiled again."""
    files = [reform] if isinstance(reform, str | os.PathLike) else reform or ()
    return tuple((Path(file), Path(file).read_bytes()) for file in files)


def is_outdated(known: Choice, new: Choice) -> bool:
    contents = dict(new.reforms)
    return any(contents.get(file, content) != content for file, content in known.reforms)


def addon_name(addon: str | Sequence[str | None]) -> str:
    parts = [addon] if isinstance(addon, str) else list(addon)
    if len(parts) not in (1, 2):
        raise UsageError(f"an add-on is a name, or a name and a system, but not {addon!r}")
    return "|".join(part for part in parts if part)


def switch_of(switch: Sequence[Any]) -> tuple[str, bool]:
    if isinstance(switch, str) or len(switch) != 2 or isinstance(switch[1], str):
        raise UsageError(f"a switch is a name with True or False, but not {switch!r}")
    return switch[0], bool(switch[1])


def listed(items: Iterable[Any]) -> list[Any]:
    """R hands over a list of one as its item."""
    return [items] if isinstance(items, str) else list(items)


class SystemOwner(Protocol):
    """What a system needs of its country."""

    name: str

    @property
    def _folder(self) -> Path: ...

    @property
    def _years(self) -> dict[tuple[str, str], str]: ...

    @property
    def _renamings(self) -> dict[tuple[str, str], tuple[str, str]]: ...

    @property
    def datasets(self) -> Container[Dataset]: ...

    @property
    def extensions(self) -> Container[Extension]: ...

    def get_switch_value(
        self, ext_name: str | None, dataset_name: str | None, sys_name: str | None
    ) -> Container[DefaultSwitch]: ...


class AddonSystem(Spine):
    def _patterns(self, name: str) -> list[str]:
        return [
            parameter.value
            for policy in self.policies
            for function in policy.functions
            if function.name.lower() == "addon_applic" and policy.switch == function.switch == "on"
            for parameter in function.parameters
            if parameter.name.lower() == name and parameter.value != "n/a"
        ]

    @property
    def applies_to_patterns(self) -> list[str]:
        return self._patterns("sys")

    @property
    def not_applicable_patterns(self) -> list[str]:
        return self._patterns("sysna")

    def is_applicable(self, base_system: str | System) -> bool:
        name = (base_system if isinstance(base_system, str) else base_system.name).lower()
        fits, is_excepted = (
            any(fnmatchcase(name, pattern.lower()) for pattern in patterns)
            for patterns in (self.applies_to_patterns, self.not_applicable_patterns)
        )
        return fits and not is_excepted


class System(Spine, Runnable):
    """What is assigned to its policies, functions and parameters holds for its later runs."""

    @property
    def _country(self) -> SystemOwner:
        country: SystemOwner = self.parent
        return country

    @cached_property
    def _fields(self) -> dict[tuple[str, str], str]:
        return {}

    @cached_property
    def _variants(self) -> dict[Choice, _native.Variants]:
        return {}

    def __getstate__(self) -> dict[str, Any]:
        """So that it can be copied, or sent to another process."""
        return vars(self) | {"_variants": {}}

    def _amend(self, record: Record, attribute: str, text: str) -> None:
        key = (record["ID"].lower(), attribute)
        self._fields[key] = text
        if attribute in ("name", "group"):
            self._country._renamings[key] = (text, self.name)
        if text == record[attribute]:
            del self._fields[key]
            self._country._renamings.pop(key, None)

    def _unlike_euromod(self) -> list[str]:
        """The assignments with which EUROMOD's package would give other results."""
        years = [
            f"EUROMOD's package loses the value that is assigned to {name} for {year}, and fails "
            "or takes 1 in its place. spinec uses it. To get the same from both, put it in "
            "constantsToOverwrite"
            for name, year in self._country._years
        ]
        renamings = [
            f"a parameter's {key[1]} is changed to {text} in {system}. EUROMOD's package would "
            f"change it in {self.name} too, and spinec does not"
            for key, (text, system) in self._country._renamings.items()
            if self._fields.get(key) != text
        ]
        return years + renamings

    @cached_property
    def datasets(self) -> Container[DatasetInSystem]:
        parents = {"parent": self, "parentSystem": self}
        datasets = (
            DatasetInSystem({**it._record, **pairing}, ID=self.ID + it.ID, dataID=it.ID, **parents)
            for it in self._country.datasets
            for pairing in it._record["pairings"]
            if pairing["sysID"] == self.ID
        )
        return Container((it.ID, it) for it in datasets)

    @cached_property
    def bestmatch_datasets(self) -> Container[DatasetInSystem]:
        return Container((it.name, it) for it in self.datasets if it.bestMatch == "yes")

    def get_default_extensions(self, dataset: str) -> dict[str, bool]:
        switches = self._country.get_switch_value(None, dataset.removesuffix(".txt"), self.name)
        off = dict.fromkeys(self._country.extensions.keys(), False)
        return off | {switch.extension_name: switch.value == "on" for switch in switches}

    def _variant_maker(
        self,
        dataset_id: str | os.PathLike[str] | None,
        addons: AddOns = (),
        switches: Switches = (),
        euro: bool = False,
        public_components_only: bool = False,
        reform: ReformFiles = None,
        last_function: str | None = None,
        output: tuple[str, list[tuple[str, str]], bool] | None = None,
    ) -> VariantMaker:
        """It keeps the changes as they are now."""
        choice = Choice(
            self._country._folder,
            self._country.name,
            self.name,
            None if dataset_id is None else Path(dataset_id).name.removesuffix(".txt"),
            tuple(map(addon_name, listed(addons))),
            tuple(map(switch_of, switches)),
            bool(euro),
            bool(public_components_only),
            reforms_in(reform),
        )
        variants = self._variants.get(choice)
        if variants is None:
            for known in [it for it in list(self._variants) if is_outdated(it, choice)]:
                self._variants.pop(known, None)
            variants = self._variants.setdefault(choice, _native.Variants(choice))
        changes = Changes(dict(self._fields), dict(self._country._years), last_function, output)
        unlike = self._unlike_euromod()

        def variant(overwrites: Overwrites) -> Variant:
            program, amounts, warnings = variants.get(changes, overwrites)
            return Variant(self.name, program, amounts, unlike + warnings)

        return variant

    def prepare(
        self,
        data: Data,
        dataset_id: str | os.PathLike[str] | None = None,
        addons: AddOns = (),
        switches: Switches = (),
        euro: bool = False,
        public_components_only: bool = False,
        reform: ReformFiles = None,
        **options: Any,
    ) -> Prepared:
        """Reads the survey once for many runs, of the system as it is now."""
        choice = (dataset_id, listed(addons), list(switches), euro, public_components_only)
        make_variant, make_baseline = (
            self._variant_maker(*choice, reform),
            self._variant_maker(*choice),
        )
        return Prepared(make_variant, data, Options(**options), make_baseline)

    def run(
        self,
        data: Data,
        dataset_id: str | os.PathLike[str] | None = None,
        constantsToOverwrite: Constants | None = None,
        verbose: bool = True,
        outputpath: str | os.PathLike[str] = "",
        addons: AddOns = (),
        switches: Switches = (),
        nowarnings: bool = False,
        euro: bool = False,
        public_components_only: bool = False,
        requested_vars: Iterable[str] = (),
        requested_incomelists: Iterable[str] = (),
        requested_vargroups: Iterable[str] = (),
        requested_ilgroups: Iterable[str] = (),
        suppress_other_output: bool = False,
        breakfun_id: str | None = None,
        keep_clr_data: bool = True,
        reform: ReformFiles = None,
        **options: Any,
    ) -> Simulation:
        """Runs the system on a pandas or polars frame, or on a file.

        The arguments are those of EUROMOD's package, apart from `reform`: one or more files that
        change the system for this run as `spinec apply` would. The options are `missing_as_zero`,
        `threads` and `allow_programs`.
        """
        given = {
            "Var": listed(requested_vars),
            "IL": listed(requested_incomelists),
            "VarGroup": listed(requested_vargroups),
            "ILGroup": listed(requested_ilgroups),
        }
        output = None
        if any(given.values()):
            requested = given | {
                "Var": given["Var"] + ["idperson"] * ("idperson" not in given["Var"])
            }
            columns = [(kind, name) for kind, names in requested.items() for name in names]
            output = (ADDED_OUTPUT, columns, bool(suppress_other_output))
        last = breakfun_id.lower().removeprefix(self.ID.lower()) if breakfun_id else None
        choice = (dataset_id, addons, switches, euro, public_components_only)
        variant = self._variant_maker(*choice, reform, last, output)(
            overwrites_in(constantsToOverwrite)
        )
        if output and not any(given[kind] for kind in ("Var", "IL", "VarGroup")):
            variant.warnings.insert(0, ONLY_LIST_GROUPS)
        is_verbose = verbose and not nowarnings
        return Simulation._of(
            variant, data, constantsToOverwrite, outputpath, is_verbose, Options(**options)
        )
