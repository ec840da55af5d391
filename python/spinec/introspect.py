"""A module of EUROMOD's package that spinec leaves out."""

from .errors import NotSupportedError

raise NotSupportedError(
    "spinec does not have EUROMOD's introspect; use Prepared.constants, or walk the system"
)
