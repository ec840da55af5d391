"""What EUROMOD's package has at its top level and spinec lacks. `hasattr` says so quietly."""

import sys
from importlib import import_module
from importlib.abc import MetaPathFinder

from .errors import NotSupportedError

# By name: the module whose import explains it.
ABSENT = {
    "Statistics": "statistics",
    "StatisticsResult": "statistics",
    "calibrate": "calibrate",
    "introspect": "introspect",
    "statistics": "statistics",
}


class AbsentError(NotSupportedError, AttributeError):
    """`hasattr` and `getattr` with a default take it for a missing attribute."""


def refuse(name: str) -> None:
    try:
        import_module(f"{__package__}.{ABSENT[name]}")
    except NotSupportedError as cause:
        raise AbsentError(str(cause)) from None


class Explainer(MetaPathFinder):
    """`from spinec import X` drops an `AttributeError`, and then looks for a module called X."""

    def find_spec(self, fullname: str, path: object = None, target: object = None) -> None:
        package, _, name = fullname.partition(".")
        if package == __package__ and name in ABSENT and name != ABSENT[name]:
            refuse(name)


sys.meta_path.append(Explainer())
