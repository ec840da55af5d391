"""The exceptions and the warning of spinec."""

import inspect
import re
import warnings
from collections.abc import Sequence


class EuromodWarning(UserWarning):
    """EUROMOD's package would give something else for this line of the script."""


def warn_of_euromod(message: str) -> None:
    """At the line of the script that has led here."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, EuromodWarning, stacklevel=level)


class SpinecError(Exception):
    """Any fault that spinec reports."""

    def __str__(self) -> str:
        return str(self.args[0])

    def _found(self, pattern: str) -> str | None:
        match = re.search(pattern, str(self))
        return match[1] if match else None


class UsageError(SpinecError, ValueError):
    """An argument makes no sense, or names something that the model does not have."""


class UnknownNameError(UsageError, KeyError):
    """A container has nothing of this name."""


class NotSupportedError(SpinecError, NotImplementedError):
    """EUROMOD's package has this, and spinec does not."""


class BuildError(SpinecError):
    """No run raises it, since none builds anything. It is here for scripts that catch it."""


class ModelError(SpinecError):
    """The model has faults. The attributes are those of the first."""

    def __init__(self, message: str, file: str, line: int | None, place: Sequence[str]) -> None:
        super().__init__(message, file, line, place)
        self.file = file
        self.line = line
        self.policy, self.function, self.parameter = [*place, None, None, None][:3]


class DataError(SpinecError, ValueError):
    """The survey has a fault."""

    @property
    def row(self) -> int | None:
        """The position in a frame, from 0."""
        row = self._found(r"^[^:]*: row (\d+):")
        return int(row) if row else None

    @property
    def column(self) -> str | None:
        return self._found(r": column ([^:]+):")


class RunError(SpinecError):
    """A function has failed on these data, the memory is too small, or the run was stopped."""

    @property
    def place(self) -> str | None:
        """As in `tin_ug/SchedCalc tin_s`."""
        return self._found(r"\w: (\w[^:]*/[^:]*): ")

    @property
    def household(self) -> int | None:
        """The first in which it has failed."""
        household = self._found(r"in household (\d+)\)")
        return int(household) if household else None
