"""Runs EUROMOD and SOUTHMOD models.

`from spinec import Model` takes the place of `from euromod import Model`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from . import _absent, _native

if TYPE_CHECKING:
    from ._built import BuiltSystem, Simulator
    from ._container import Container
    from ._elements import (
        Dataset,
        DatasetInSystem,
        Extension,
        ExtensionSwitch,
        Function,
        FunctionInSystem,
        Parameter,
        ParameterInSystem,
        Policy,
        PolicyInSystem,
        ReferencePolicy,
    )
    from ._model import Addon, Country, Model, is_valid_model
    from ._prepared import Prepared, Solution
    from ._simulation import Simulation, stats
    from ._system import AddonSystem, System
    from .errors import (
        BuildError,
        DataError,
        EuromodWarning,
        ModelError,
        NotSupportedError,
        RunError,
        SpinecError,
        UnknownNameError,
        UsageError,
    )

__version__: str = _native.VERSION
software_version: str = _native.EUROMOD_VERSION

__all__ = [
    "Addon",
    "AddonSystem",
    "BuildError",
    "BuiltSystem",
    "Container",
    "Country",
    "DataError",
    "Dataset",
    "DatasetInSystem",
    "EuromodWarning",
    "Extension",
    "ExtensionSwitch",
    "Function",
    "FunctionInSystem",
    "Model",
    "ModelError",
    "NotSupportedError",
    "Parameter",
    "ParameterInSystem",
    "Policy",
    "PolicyInSystem",
    "Prepared",
    "ReferencePolicy",
    "RunError",
    "Simulation",
    "Simulator",
    "Solution",
    "SpinecError",
    "System",
    "UnknownNameError",
    "UsageError",
    "is_valid_model",
    "software_version",
    "stats",
]


_HOMES = (
    "errors",
    "_model",
    "_elements",
    "_system",
    "_container",
    "_built",
    "_prepared",
    "_simulation",
)


def __getattr__(name: str) -> object:
    """Names are imported at their first use, so that the command does not wait for pandas."""
    if name in _absent.ABSENT:
        _absent.refuse(name)
    if name in ("container", "errors"):
        return import_module(f".{name}", __name__)
    for home in _HOMES if name in __all__ else ():
        module = import_module(f".{home}", __name__)
        if hasattr(module, name):
            return getattr(module, name)
    raise AttributeError(f"module 'spinec' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
