"""A sequence whose items can also be had by key or by name."""

import difflib
import html
import re
from collections.abc import ItemsView, Iterable, Iterator, KeysView, ValuesView
from typing import Any, Generic, SupportsIndex, TypeVar, overload

from .errors import UnknownNameError

T = TypeVar("T")

LONGEST_CELL = 70


def cells_of(key: str, item: object) -> list[str]:
    cells = item._cells() if hasattr(item, "_cells") else [key, describe(item)]
    cells = [" ".join(cell.split()) for cell in cells]
    return [it if len(it) <= LONGEST_CELL else it[: LONGEST_CELL - 3] + "..." for it in cells]


def describe(frame: Any) -> str:
    return f"{frame.shape[0]:,} rows, {frame.shape[1]:,} columns"


def names_of(item: object) -> list[str]:
    return list(item._names()) if hasattr(item, "_names") else []


class Container(Generic[T]):
    """Takes a position, a slice, a key or a name. Keys and names match in any letter case."""

    def __init__(self, entries: Iterable[tuple[str, T]] = ()) -> None:
        self._entries = list(entries)
        self._by_key = dict(self._entries)

    @overload
    def __getitem__(self, which: SupportsIndex | str) -> T: ...

    @overload
    def __getitem__(self, which: slice) -> "Container[T]": ...

    def __getitem__(self, which: SupportsIndex | str | slice) -> "T | Container[T]":
        if isinstance(which, slice):
            return Container(self._entries[which])
        if not isinstance(which, str):
            return self._entries[which][1]
        if which in self._by_key:
            return self._by_key[which]
        positions = self._positions(which)
        if len(positions) == 1:
            return self._entries[positions[0]][1]
        if positions:
            listed = ", ".join(map(str, positions))
            raise UnknownNameError(f"several are called {which}; take one by position: {listed}")
        known = [(names_of(item) or [key])[0] for key, item in self._entries]
        near = difflib.get_close_matches(which, known, 1)
        hint = f" Did you mean {near[0]}?" if near else ""
        raise UnknownNameError(f"there is no {which}.{hint}")

    def _positions(self, name: str) -> list[int]:
        return [
            position
            for position, (key, item) in enumerate(self._entries)
            if name.lower() in (it.lower() for it in [key, *names_of(item)])
        ]

    def __contains__(self, item: object) -> bool:
        if isinstance(item, str):
            return bool(self._positions(item))
        return any(item is own for own in self)

    def __iter__(self) -> Iterator[T]:
        return (item for _, item in self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __add__(self, other: "Container[T]") -> "Container[T]":
        return Container(self._entries + other._entries)

    def keys(self) -> KeysView[str]:
        return self._by_key.keys()

    def values(self) -> ValuesView[T]:
        return self._by_key.values()

    def items(self) -> ItemsView[str, T]:
        return self._by_key.items()

    def find(
        self, key: str, pattern: str, return_children: bool = False, case_insentive: bool = True
    ) -> "Container[Any]":
        """The items whose attribute `key` has the regular expression in it.

        A key such as `functions.parameters.name` looks in their parts, and `return_children`
        then gives those. The last argument is spelt as in EUROMOD's package.
        """
        attribute, _, rest = key.partition(".")
        found: list[tuple[str, Any]] = []
        for own_key, item in self._entries:
            value = getattr(item, attribute)
            if not rest:
                if re.search(pattern, value, re.IGNORECASE if case_insentive else 0):
                    found.append((getattr(item, "name", own_key), item))
            elif parts := value.find(rest, pattern, return_children, case_insentive):
                found += parts._entries if return_children else [(own_key, item)]
        return Container(found)

    def _rows(self) -> list[list[str]]:
        return [[f"{at}:", *cells_of(key, item)] for at, (key, item) in enumerate(self._entries)]

    def __repr__(self) -> str:
        rows = self._rows()
        widths = [max(map(len, column)) for column in zip(*rows, strict=False)]
        lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
        return "\n".join(lines) or "(empty)"

    def _repr_html_(self) -> str:
        cell = '<td style="text-align:left">{}</td>'.format
        rows = ("".join(cell(html.escape(text)) for text in row) for row in self._rows())
        return f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
