"""The names of EUROMOD's module `container`."""

from collections.abc import Mapping
from typing import TypeVar

from ._container import Container

__all__ = ["Container", "filter"]

T = TypeVar("T")


def filter(container: Container[T], switches: Mapping[str, bool]) -> Container[T]:
    """See `Container.filter`."""
    return container.filter(switches)
