"""Runs EUROMOD and SOUTHMOD models, compiled to Rust.

`from spinec import Model` takes the place of `from euromod import Model`.
"""

from importlib import import_module
from typing import NoReturn

from . import _native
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


def __getattr__(name: str) -> NoReturn:
    if name in ("Statistics", "StatisticsResult"):
        import_module(".statistics", __name__)
    if name in ("calibrate", "introspect", "statistics"):
        import_module(f".{name}", __name__)
    raise AttributeError(f"module 'spinec' has no attribute {name!r}")
