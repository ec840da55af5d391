"""Frames of pandas and polars as arrays, and back. Polars is used only by those who have it."""

from __future__ import annotations

import numbers
import os
import sys
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeAlias, Union

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .errors import DataError

if TYPE_CHECKING:
    import polars as pl

Frame: TypeAlias = Union[pd.DataFrame, "pl.DataFrame"]
Data: TypeAlias = Union[Frame, str, "os.PathLike[str]"]
Numbers: TypeAlias = NDArray[np.float64]
Column: TypeAlias = NDArray[np.float64 | np.float32 | np.int64] | list[float | str]

# Above it, a float16 rounds neighbouring whole numbers to one.
LARGEST_EXACT_HALF = 2048


def is_polars(data: object) -> bool:
    return "polars" in sys.modules and isinstance(data, sys.modules["polars"].DataFrame)


def frame_in(data: object) -> Any:
    """`None` for a file."""
    if isinstance(data, pd.DataFrame) or is_polars(data):
        return data
    if isinstance(data, str | os.PathLike):
        return None
    raise TypeError(f"expected a frame of pandas or polars, or a file, not {type(data).__name__}")


def snapshot(data: Data) -> Data:
    """One that later changes to the caller's frame leave alone."""
    frame = frame_in(data)
    if frame is None:
        return os.path.abspath(str(data))
    copy: Frame = frame.clone() if is_polars(frame) else frame.copy()
    return copy


def names_in(frame: Frame) -> list[str]:
    names = frame.columns
    return [str(name) for name in (names if isinstance(names, list) else names.tolist())]


def view_of(data: Data) -> Frame | None:
    """The frame with the columns that it has now, without a copy of their values."""
    frame = frame_in(data)
    if frame is None:
        return None
    view: Frame = frame.clone() if is_polars(frame) else frame.copy(deep=False)
    return view


def column_in(frame: Any, position: int) -> Column:
    """What is missing is NaN. A float32 and text stay so, for the checks that a file gets."""
    if not is_polars(frame):
        plain = plain_column_in(frame, position)
        return column_of_pandas(frame.iloc[:, position]) if plain is None else plain
    series, polars = frame.to_series(position), sys.modules["polars"]
    if not series.dtype.is_numeric():
        return [cell_of(it) for it in series.to_list()]
    if series.dtype not in (polars.Float32, polars.Float64):
        is_whole = series.dtype.is_signed_integer() and not series.null_count()
        series = series.cast(int if is_whole else float)
    return np.ascontiguousarray(series.to_numpy())


def plain_column_in(frame: pd.DataFrame, position: int) -> Column | None:
    """The usual kinds, without the cost of a Series. It is `None` if pandas drops the shortcut."""
    array_at = getattr(type(frame), "_get_column_array", None)
    values = array_at(frame, position) if array_at else None
    if isinstance(values, np.ndarray) and values.dtype in (np.float64, np.int64):
        return np.ascontiguousarray(values)
    return None


def column_of_pandas(column: Any) -> Column:
    if isinstance(column.dtype, pd.CategoricalDtype | pd.SparseDtype):
        column = pd.Series(np.asarray(column), name=column.name)
    kind, is_plain = column.dtype.kind, isinstance(column.dtype, np.dtype)
    if kind not in "biuf":
        return [cell_of(it) for it in column]
    size = column.dtype.itemsize if kind == "f" else 8
    if size == 2 and str(column.name).lower().startswith("id"):
        refuse_rounded_identifiers(column)
    dtype = np.float32 if size == 4 else np.int64 if kind == "i" and is_plain else np.float64
    values = column.to_numpy() if is_plain else column.to_numpy(dtype, na_value=np.nan)
    return np.ascontiguousarray(values, dtype=dtype)


def refuse_rounded_identifiers(column: Any) -> None:
    """For a float16, which Rust does not have."""
    for row in np.flatnonzero(column.abs() > LARGEST_EXACT_HALF)[:1]:
        place = f"the data frame: row {row}: column {column.name}"
        raise DataError(f"{place}: the identifier is too long to be held exactly in a float16")


def cell_of(cell: object) -> float | str:
    if cell is None or cell is pd.NA or cell is pd.NaT:
        return np.nan
    if isinstance(cell, bool | np.bool_):
        return float(cell)
    if isinstance(cell, numbers.Real | Decimal) and not isinstance(cell, numbers.Integral):
        return float(cell)
    # Whole numbers too, so that a long code keeps all its digits.
    return cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell)


def cells_in(frame: Any) -> list[tuple[str, list[float | str]]]:
    """Each column with its name. An index that has words comes first, as it would in a file."""
    columns = [
        (name, [cell_of(it) for it in column_in(frame, position)])
        for position, name in enumerate(names_in(frame))
    ]
    if is_polars(frame) or not any(isinstance(it, str) for it in frame.index):
        return columns
    return [("", [cell_of(it) for it in frame.index]), *columns]


@dataclass(frozen=True, eq=False)
class NamedFrame:
    """An output or a survey, of which the statistics take the columns that they need."""

    name: str
    frame: Frame
    record: str = ""

    @staticmethod
    def of_survey(data: Data | None) -> NamedFrame | None:
        """`None` unless it is a frame."""
        frame = None if data is None else frame_in(data)
        return None if frame is None else NamedFrame("the survey's frame", frame)

    @property
    def names(self) -> list[str]:
        return names_in(self.frame)

    def column(self, position: int) -> Column:
        return column_in(self.frame, position)


def frame_like(data: object, names: list[str], columns: Numbers) -> Frame:
    """Without a copy. `columns` has a row for each name."""
    if not is_polars(data):
        return pd.DataFrame(columns.T, columns=names, copy=False)
    frame: Frame = sys.modules["polars"].DataFrame(dict(zip(names, columns, strict=True)))
    return frame


def records_like(data: object, records: list[dict[str, Any]], notes: dict[str, Any]) -> Frame:
    """A pandas frame has the notes as its `attrs`."""
    if is_polars(data):
        polars_frame: Frame = sys.modules["polars"].DataFrame(records, infer_schema_length=None)
        return polars_frame
    frame = pd.DataFrame.from_records(records)
    frame.attrs.update(notes.items())
    return frame
