"""Frames of pandas and polars as arrays, and back. Polars is used only by those who have it."""

from __future__ import annotations

import os
import sys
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

# As in files.
MISSING = ["", ".", "na", "n/a", "#n/a", "nan", "null"]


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
    return [str(name) for name in frame.columns]


def numbers_in(frame: Any, position: int) -> Numbers:
    return np.ascontiguousarray(column_in(frame, position), np.float64)


def column_in(frame: Any, position: int) -> NDArray[np.float64 | np.int64]:
    """What is missing is NaN. Truth values are 1 and 0, and text must hold numbers."""
    if is_polars(frame):
        series = frame.to_series(position)
        if series.dtype.is_numeric():
            is_whole = series.dtype.is_signed_integer() and not series.null_count()
            return np.ascontiguousarray(series.cast(int if is_whole else float).to_numpy())
        column = pd.Series(series.to_list(), name=series.name, dtype=object)
    else:
        column = frame.iloc[:, position]
    if isinstance(column.dtype, np.dtype) and column.dtype.kind in "biuf":
        kind = np.int64 if column.dtype.kind == "i" else np.float64
        return np.ascontiguousarray(column.to_numpy(), dtype=kind)
    if column.dtype.kind in "biuf":
        return np.ascontiguousarray(column.to_numpy(np.float64, na_value=np.nan))
    return np.array([number_in(it, row, column.name) for row, it in enumerate(column)], np.float64)


def number_in(cell: Any, row: int, column: object) -> float:
    if cell is None or cell is pd.NA or (isinstance(cell, str) and cell.strip().lower() in MISSING):
        return np.nan
    try:
        return float(cell)
    except (TypeError, ValueError):
        place = f"the data frame: row {row}: column {column}"
        raise DataError(f"{place}: {cell!r} is not a number") from None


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
