//! What a cell of a small table looks like, before it is known what its column is for.

use crate::number;
use crate::read::Value;

/// The digits of an amount, and what follows them in `18%` and `2400#y`.
pub fn digits_and_unit(text: &str) -> (&str, &str) {
    let (digits, unit) = text.split_at(text.find(['%', '#']).filter(|at| *at > 0).unwrap_or(text.len()));
    (digits.trim(), unit)
}

/// Without its unit.
pub fn number_in(cell: &Value) -> Option<f64> {
    match cell {
        Value::Number(number) => Some(*number),
        Value::Text(text) => number::parse_or_truth(digits_and_unit(text).0.as_bytes()),
        Value::Unusable(_) => None,
    }
}

/// Whether it is meant as one, even if it will be refused for its thousands separators.
pub fn is_amount(cell: &Value) -> bool {
    match cell {
        Value::Text(text) => {
            let (digits, unit) = digits_and_unit(text);
            !unit.contains(' ') && (number_in(cell).is_some() || number::has_groups(digits))
        }
        _ => number_in(cell).is_some(),
    }
}

pub fn word_in(cell: &Value) -> Option<&str> {
    match cell {
        Value::Text(text) if !is_amount(cell) && !number::is_missing(text.as_bytes()) => Some(text),
        _ => None,
    }
}
