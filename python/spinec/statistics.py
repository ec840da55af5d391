"""A module of EUROMOD's package that spinec leaves out."""

from .errors import NotSupportedError

raise NotSupportedError("spinec does not have EUROMOD's statistics templates; use spinec.stats")
