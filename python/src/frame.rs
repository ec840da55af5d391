//! The columns of a frame, as `_frames.py` hands them over.

use crate::errors::{in_data, in_run};
use numpy::{PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::prelude::*;
use spinec_host::require_room;
use spinec_statistics::internal::{Needs, Output};
use spinec_tables::read::{FrameColumn, Value};

/// With a short text, and while it is converted.
const BYTES_PER_VALUE: usize = 96;

/// The statistics copy a column, and sort and sum it.
const BYTES_PER_MEASURED_CELL: usize = 16;

#[derive(FromPyObject)]
enum Cell {
    Number(f64),
    Text(String),
}

pub fn values(cells: &Bound<PyAny>) -> PyResult<Vec<Value>> {
    require_room(cells.len()? * BYTES_PER_VALUE).map_err(in_run)?;
    let value = |cell| match cell {
        Cell::Number(number) => Value::Number(number),
        Cell::Text(text) => Value::Text(text),
    };
    Ok(cells.extract::<Vec<Cell>>()?.into_iter().map(value).collect())
}

pub enum Array<'py> {
    Floats(PyReadonlyArray1<'py, f64>),
    Whole(PyReadonlyArray1<'py, i64>),
    Singles(PyReadonlyArray1<'py, f32>),
    Values(Vec<Value>),
}

impl<'py> Array<'py> {
    pub fn of(column: &Bound<'py, PyAny>) -> PyResult<Self> {
        Ok(if let Ok(array) = column.cast::<PyArray1<f64>>() {
            Self::Floats(array.try_readonly()?)
        } else if let Ok(array) = column.cast::<PyArray1<i64>>() {
            Self::Whole(array.try_readonly()?)
        } else if let Ok(array) = column.cast::<PyArray1<f32>>() {
            Self::Singles(array.try_readonly()?)
        } else {
            Self::Values(values(column)?)
        })
    }

    pub fn numbers(&self) -> PyResult<FrameColumn<'_>> {
        Ok(match self {
            Self::Floats(array) => FrameColumn::Floats(array.as_slice()?),
            Self::Whole(array) => FrameColumn::Whole(array.as_slice()?),
            Self::Singles(array) => FrameColumn::Singles(array.as_slice()?),
            Self::Values(values) => FrameColumn::Values(values),
        })
    }
}

/// An output or a survey.
#[derive(FromPyObject)]
pub struct NamedFrame<'py> {
    name: String,
    record: String,
    names: Vec<String>,
    /// A function that gives the column at a position.
    column: Bound<'py, PyAny>,
}

impl NamedFrame<'_> {
    pub fn without_columns(&self) -> Output {
        let (name, names, record) = (self.name.clone(), self.names.clone(), self.record.clone());
        Output { name, names, record, ..Output::default() }
    }

    pub fn read(&self, needs: &Needs) -> PyResult<Output> {
        let (positions, mut output) = (needs.positions(&self.names), self.without_columns());
        let array = |position: &usize| Array::of(&self.column.call1((position,))?);
        let arrays = positions.iter().map(array).collect::<PyResult<Vec<_>>>()?;
        let columns = arrays.iter().map(Array::numbers).collect::<PyResult<Vec<_>>>()?;
        let cells: usize = columns.iter().map(|column| column.rows()).sum();
        require_room(cells * BYTES_PER_MEASURED_CELL).map_err(in_run)?;
        output.fill(needs, &positions.into_iter().zip(columns).collect::<Vec<_>>()).map_err(in_data)?;
        Ok(output)
    }
}
