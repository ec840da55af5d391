"""A sequence whose items can also be had by key or by name."""

import difflib
import html
import re
from collections.abc import ItemsView, Iterable, Iterator, KeysView, Mapping, ValuesView
from typing import Any, Generic, SupportsIndex, TypeVar, overload

from .errors import UnknownNameError, warn_of_euromod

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


def is_switched_in(item: Any, switches: Mapping[str, bool]) -> bool:
    """An extension that adds it and is on decides. Else none may add it, and none remove it."""
    adding = [switches[it.shortName] for it in item.extensions if it.baseOff != "true"]
    removing = [switches[it.shortName] for it in item.extensions if it.baseOff == "true"]
    return any(adding) if adding else not any(removing)


class Keys(KeysView[str]):
    """They are found in any letter case."""

    def __init__(self, container: "Container[Any]") -> None:
        super().__init__(container._by_key)
        self._container = container

    def __contains__(self, key: object) -> bool:
        keys = self._container._by_key
        return isinstance(key, str) and (key in keys or key.lower() in map(str.lower, keys))

    def __iter__(self) -> Iterator[str]:
        self._container._warn_of_order()
        return iter(self._container._by_key)

    def __reversed__(self) -> Iterator[str]:
        return reversed(list(self))

    def __repr__(self) -> str:
        return repr(self._container._by_key.keys())


class Container(Generic[T]):
    """Takes a position, a slice, a key or a name. Keys and names match in any letter case."""

    def __init__(self, entries: Iterable[tuple[str, T]] = ()) -> None:
        self._entries = list(entries)
        self._by_key = dict(self._entries)
        self._in_euromod: list[str] | None = None
        self._is_order_euromods_rule = True

    def _ordered_in_euromod(self, keys: Iterable[str], by_rule: bool = True) -> "Container[T]":
        """Without `by_rule`, that order is one of chance, which a loop cannot depend on."""
        order = list(keys)
        if len(order) >= len(self):
            self._in_euromod, self._is_order_euromods_rule = order, by_rule
        return self

    def _like(self, other: "Container[Any]") -> "Container[T]":
        """For some of the other's items."""
        order = (key for key in other._in_euromod or [] if key in self._by_key)
        return self._ordered_in_euromod(order, other._is_order_euromods_rule)

    def _warn_of_choice(self, which: SupportsIndex | slice) -> None:
        def chosen(keys: list[str]) -> str:
            return ", ".join(keys[which]) if isinstance(which, slice) else keys[which]

        if self._in_euromod:
            ours, theirs = chosen([key for key, _ in self._entries]), chosen(self._in_euromod)
            if ours != theirs:
                warn_of_euromod(
                    f"By position, spinec gives {ours} here, and EUROMOD's package gives {theirs}. "
                    "Use names to get the same from both."
                )

    def _warn_of_order(self) -> None:
        if self._is_order_euromods_rule:
            self._warn_of_choice(slice(None))

    def _items(self) -> Iterator[T]:
        """For a loop whose order does not matter."""
        return (item for _, item in self._entries)

    @overload
    def __getitem__(self, which: SupportsIndex | str) -> T: ...

    @overload
    def __getitem__(self, which: slice) -> "Container[T]": ...

    def __getitem__(self, which: SupportsIndex | str | slice) -> "T | Container[T]":
        if not isinstance(which, str):
            self._warn_of_choice(which)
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
        return any(item is own for own in self._items())

    def __iter__(self) -> Iterator[T]:
        self._warn_of_order()
        return self._items()

    def __len__(self) -> int:
        return len(self._entries)

    def __add__(self, other: "Container[T]") -> "Container[T]":
        order = [key for it in (self, other) for key in it._in_euromod or it._by_key]
        by_rule = self._is_order_euromods_rule and other._is_order_euromods_rule
        return Container(self._entries + other._entries)._ordered_in_euromod(order, by_rule)

    def keys(self) -> KeysView[str]:
        return Keys(self)

    def values(self) -> ValuesView[T]:
        self._warn_of_order()
        return self._by_key.values()

    def items(self) -> ItemsView[str, T]:
        self._warn_of_order()
        return self._by_key.items()

    def filter(self, switches: Mapping[str, bool]) -> "Container[T]":
        """The policies, functions or parameters that remain with these extensions on or off.

        `System.get_default_extensions` gives such a dictionary.
        """
        return Container(entry for entry in self._entries if is_switched_in(entry[1], switches))

    def find(
        self, key: str, pattern: str, return_children: bool = False, case_insentive: bool = True
    ) -> "Container[Any]":
        """The items whose attribute `key` has the regular expression in it.

        A key such as `functions.parameters.name` looks in their parts, and `return_children`
        then gives those. The last argument is spelt as in EUROMOD's package.
        """
        attribute, _, rest = key.partition(".")
        found: list[tuple[str, Any]] = []
        if rest and return_children:
            self._warn_of_order()
        for own_key, item in self._entries:
            value = getattr(item, attribute)
            if not rest:
                if re.search(pattern, value, re.IGNORECASE if case_insentive else 0):
                    found.append((getattr(item, "name", own_key), item))
                elif re.search(pattern, value, re.IGNORECASE):
                    warn_of_euromod(
                        f"EUROMOD's package would find {value} too, since it ignores letter case "
                        "whatever `case_insentive` says."
                    )
            elif parts := value.find(rest, pattern, return_children, case_insentive):
                found += parts._entries if return_children else [(own_key, item)]
        return Container(found)._like(self)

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
