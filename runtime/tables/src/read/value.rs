//! A cell of a workbook, a frame or a small table, which may know that it holds a number.

use crate::encoding::text_of;
use crate::number;
use std::borrow::Cow;

/// Starts the cause of a [`Value::Unusable`] in the text that a sheet is turned into. No text of a
/// sheet keeps its control characters.
const UNUSABLE: u8 = 0x1d;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Stored as a number, so its decimal sign is beyond doubt. NaN is a missing value.
    Number(f64),
    Text(String),
    /// Why the cell is an error wherever it is used.
    Unusable(String),
}

impl Value {
    /// Empty for a missing number.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Number(number) if number.is_nan() => "".into(),
            Self::Number(number) => number.to_string().into(),
            Self::Text(text) | Self::Unusable(text) => text.into(),
        }
    }

    /// As a cell between tabs.
    pub fn push_to(&self, line: &mut Vec<u8>) {
        match self {
            Self::Number(number) => number::push_typed(number, line),
            Self::Text(text) => line.extend(text.bytes()),
            Self::Unusable(cause) => line.extend([UNUSABLE].into_iter().chain(cause.bytes())),
        }
    }
}

/// For a cell that [`Value::push_to`] has written.
pub(super) fn why_unusable(cell: &[u8]) -> Option<Cow<'_, str>> {
    cell.strip_prefix(&[UNUSABLE]).map(text_of)
}
