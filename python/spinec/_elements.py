"""The parts of a model. Their attributes are text, and have the names that EUROMOD gives them.

A `parent` that is a country, an add-on or a model has no static type, since those import this.
"""

from __future__ import annotations

import numbers
from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property
from typing import Any, ClassVar, NoReturn, Protocol, TypeVar

from ._container import Container
from ._ids import ID_NAMES, Id
from .errors import NotSupportedError, UsageError

Record = Mapping[str, Any]
E = TypeVar("E", bound="SpineElement")

SWITCHES = ("on", "off", "n/a")


def as_text(value: object) -> str:
    """A value as a model writes it. Formulas have no exponents."""
    if isinstance(value, str):
        return value
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return format(Decimal(repr(float(value))), "f").removesuffix(".0")
    raise TypeError(f"expected text as in a model, or a number, but not {value!r}")


class SpineOwner(Protocol):
    """What a spine needs of its country or add-on."""

    def _policies_of(self, system_id: str) -> list[Record]: ...

    def _extensions_of(self, item: str) -> Container[ExtensionSwitch]: ...


class Element:
    """Assigning what would not reach a run is an error, and not a silent change of nothing."""

    _assignable: ClassVar[tuple[str, ...]] = ()
    _record: Record
    name: str

    def __init__(self, record: Record, **more: object) -> None:
        texts = {name: value for name, value in record.items() if isinstance(value, str)}
        attributes = texts | more
        ids = {name: Id(attributes[name]) for name in ID_NAMES if name in attributes}
        vars(self).update(attributes | ids, _record=record)

    def __setattr__(self, name: str, value: object) -> None:
        if name in self._assignable:
            value = self._assign(name, value)
        elif name != "comment":
            allowed = " and ".join(self._assignable) or "nothing"
            kind = type(self).__name__
            raise NotSupportedError(
                f"{name} cannot be assigned; of a {kind}, spinec takes {allowed}"
            )
        vars(self)[name] = value

    def _assign(self, name: str, value: object) -> str:
        raise NotImplementedError

    def _names(self) -> list[str]:
        return [self.name]

    def _cells(self) -> list[str]:
        return [self.name, getattr(self, "comment", "")]

    def get_properties(self) -> list[str]:
        names = (name for name in dir(self) if not name.startswith(("_", "parent", "model")))
        return [name for name in names if not callable(getattr(type(self), name, None))]

    def __repr__(self) -> str:
        lines = [type(self).__name__]
        for name in self.get_properties():
            value = vars(self).get(name)
            lines.append(f"  {name}: {value!r}" if isinstance(value, str) else f"  {name}: ...")
        return "\n".join(lines)


class Extension(Element):
    ID: str
    shortName: str
    parent: Any

    def _names(self) -> list[str]:
        return [self.shortName, self.name, self.ID]

    def _cells(self) -> list[str]:
        return [self.shortName, self.name]


class ExtensionSwitch(Extension):
    """That an extension adds an item or, if `baseOff` is `true`, removes it."""

    baseOff: str

    def _cells(self) -> list[str]:
        return [self.shortName, "off" if self.baseOff == "true" else "on"]


class DefaultSwitch(Element):
    """Whether an extension is on for a system with a dataset."""

    parent: Any
    extension_name: str
    data_name: str
    sys_name: str
    value: str

    def _names(self) -> list[str]:
        return [self.extension_name]

    def _cells(self) -> list[str]:
        return [self.extension_name, self.data_name, self.sys_name, self.value]


class Dataset(Element):
    parent: Any
    ID: str
    comment: str
    private: str
    yearCollection: str
    yearInc: str
    currency: str
    decimalSign: str
    coicopVersion: str
    readXVariables: str
    useCommonDefault: str


class DatasetInSystem(Dataset):
    parentSystem: Spine
    dataID: str
    sysID: str
    bestMatch: str

    def _cells(self) -> list[str]:
        return [self.name, "best match" if self.bestMatch == "yes" else ""]


class Factor(Element):
    """An uprating index, or a row of the table of consumption taxes."""

    parent: Any
    description: str
    # What an amendment calls it.
    _series: str

    @cached_property
    def values(self) -> Container[FactorYear]:
        return Container((it["year"], FactorYear(it, parent=self)) for it in self._record["years"])

    def _cells(self) -> list[str]:
        return [self.name, self.description]


class FactorYear(Element):
    """One whose cell is empty has no `value`."""

    _assignable = ("value",)
    parent: Factor
    year: str
    value: str

    def _assign(self, name: str, value: object) -> str:
        years, key = self.parent.parent._years, (self.parent._series, self.year)
        text = years[key] = as_text(value)
        if text == self._record.get("value"):
            del years[key]
        return text

    def _names(self) -> list[str]:
        return [self.year]

    def _cells(self) -> list[str]:
        return [self.year, getattr(self, "value", "")]


class SpineElement(Element):
    """A policy, a function or a parameter."""

    ID: str
    order: str
    comment: str
    private: str
    parent: Any
    _owner: SpineOwner

    @property
    def spineOrder(self) -> str:
        is_part = isinstance(self.parent, SpineElement)
        return f"{self.parent.spineOrder}.{self.order}" if is_part else self.order

    @cached_property
    def extensions(self) -> Container[ExtensionSwitch]:
        return self._owner._extensions_of(self._record["ID"])

    def _names(self) -> list[str]:
        return [self.name, self._record["ID"]]


class Parameter(SpineElement):
    funID: str
    group: str

    def _label(self) -> str:
        return f"{self.name}[{self.group}]" if self.group else self.name

    def _names(self) -> list[str]:
        return [self._label(), *super()._names()]

    def _cells(self) -> list[str]:
        return [self._label(), getattr(self, "value", ""), self.comment]


class Function(SpineElement):
    polID: str

    @cached_property
    def parameters(self) -> Container[Parameter]:
        parts = (shared(Parameter, it, self, funID=self.ID) for it in self._record["parts"])
        return Container((it.ID, it) for it in parts)

    def _cells(self) -> list[str]:
        return [self.name, getattr(self, "switch", ""), self.comment]


class Policy(SpineElement):
    @cached_property
    def functions(self) -> Container[Function]:
        parts = (shared(Function, it, self, polID=self.ID) for it in self._record["parts"])
        return Container((it.ID, it) for it in parts)

    def _names(self) -> list[str]:
        """A name finds the policy itself, and not one that repeats it."""
        return [self._record["ID"]] if self._record["refPolID"] else super()._names()

    def _cells(self) -> list[str]:
        comment = "Runs that policy again" if self._record["refPolID"] else self.comment
        return [self.name, getattr(self, "switch", ""), comment]


class ReferencePolicy(Policy):
    refPolID: str


class InSystem(SpineElement):
    """An item of the spine with what one system makes of it."""

    sysID: str
    parentSystem: Spine

    def _assign(self, name: str, value: object) -> str:
        text = ("on" if value else "off") if isinstance(value, bool) else as_text(value)
        if name == "switch" and text.lower() not in SWITCHES:
            raise UsageError(f"a switch is one of {', '.join(SWITCHES)}, and not {value!r}")
        self.parentSystem._amend(self._record, name, text)
        return text


class ParameterInSystem(InSystem, Parameter):
    _assignable = ("value", "name", "group")
    parID: str
    value: str

    def evaluate(self, var_dict: object = None) -> NoReturn:
        raise NotSupportedError(
            "spinec does not evaluate single parameters; use Prepared.constants"
        )


class FunctionInSystem(InSystem, Function):
    _assignable = ("switch",)
    funID: str
    switch: str

    @cached_property
    def parameters(self) -> Container[ParameterInSystem]:  # type: ignore[override]
        system, parts = self.parentSystem, self._record["parts"]
        made = (own(ParameterInSystem, it, self, system, "parID", funID=self.funID) for it in parts)
        return Container((it.ID, it) for it in made)


class PolicyInSystem(InSystem, Policy):
    _assignable = ("switch",)
    polID: str
    switch: str

    @cached_property
    def functions(self) -> Container[FunctionInSystem]:  # type: ignore[override]
        system, parts = self.parentSystem, self._record["parts"]
        made = (own(FunctionInSystem, it, self, system, "funID", polID=self.polID) for it in parts)
        return Container((it.ID, it) for it in made)


class Spine(Element):
    """What the systems of countries and of add-ons share."""

    ID: str
    order: str
    comment: str
    private: str
    year: str
    headDefInc: str
    currencyParam: str
    currencyOutput: str
    parent: Any

    @cached_property
    def policies(self) -> Container[PolicyInSystem]:
        owner: SpineOwner = self.parent
        records = owner._policies_of(self.ID)
        policies = (own(PolicyInSystem, record, self, self, "polID") for record in records)
        return Container((policy.ID, policy) for policy in policies)

    def _amend(self, record: Record, attribute: str, text: str) -> None:
        raise NotSupportedError("the system of an add-on cannot be changed")


def shared(kind: type[E], record: Record, parent: SpineElement | SpineOwner, **more: str) -> E:
    """An item as all systems share it."""
    common = {name: it for name, it in record.items() if name not in ("switch", "value")}
    owner = parent._owner if isinstance(parent, SpineElement) else parent
    return kind(common, parent=parent, _owner=owner, **more)


def own(
    kind: type[E], record: Record, parent: object, system: Spine, id_name: str, **more: str
) -> E:
    """An item of one system. `id_name` is the attribute for the id that all systems share."""
    more |= {"ID": system.ID + record["ID"], "sysID": system.ID, id_name: record["ID"]}
    return kind(record, parent=parent, parentSystem=system, _owner=system.parent, **more)
