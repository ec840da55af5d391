//! Rounded figures for people to read.

use crate::bootstrap::Spread;
use crate::measure::Unit;

pub const UNDEFINED: &str = "n/a";

/// How a set of figures with one unit is written.
#[derive(Clone, Copy)]
pub struct Format {
    unit: Unit,
    pub in_millions: bool,
    pub decimals: usize,
}

impl Format {
    /// Currencies differ a thousandfold, so the precision of money follows the largest figure.
    pub fn to_fit(unit: Unit, values: impl Iterator<Item = f64>) -> Self {
        let largest = values.map(f64::abs).fold(0.0, f64::max);
        let in_millions = unit == Unit::Total && largest >= 1e7;
        let largest_shown = if in_millions { largest / 1e6 } else { largest };
        let decimals = match unit {
            Unit::Persons => 0,
            Unit::Total | Unit::Amount if largest_shown >= 1e4 || largest_shown == 0.0 => 0,
            _ => 2,
        };
        Self { unit, in_millions, decimals }
    }

    pub fn caption(self, title: &str) -> String {
        match self.unit {
            Unit::Total if self.in_millions => format!("{title}, millions a year"),
            Unit::Total => format!("{title}, a year"),
            Unit::Amount => format!("{title}, a year per equivalent adult"),
            Unit::Percent => format!("{title}, %"),
            Unit::Persons => format!("{title}, persons"),
            Unit::Index => title.to_owned(),
        }
    }

    pub fn value(self, value: Option<f64>, signed: bool) -> String {
        value.map_or(UNDEFINED.to_owned(), |value| self.number(value, signed))
    }

    pub fn number(self, value: f64, signed: bool) -> String {
        grouped(if self.in_millions { value / 1e6 } else { value }, self.decimals, signed)
    }

    pub fn interval(self, spread: Spread, signed: bool) -> String {
        format!("{} to {}", self.number(spread.low, signed), self.number(spread.high, signed))
    }
}

/// A number with commas between its thousands. `signed` puts a plus before one above zero.
pub fn grouped(value: f64, decimals: usize, signed: bool) -> String {
    let mut text = format!("{:.decimals$}", value.abs());
    let whole_digits = text.find('.').unwrap_or(text.len());
    for place in (3..whole_digits).step_by(3) {
        text.insert(whole_digits - place, ',');
    }
    if value < 0.0 && (signed || text.contains(|c| !"0.,".contains(c))) {
        text.insert(0, '-');
    } else if signed && value > 0.0 {
        text.insert(0, '+');
    }
    text
}

/// The power of a thousand that suits a value, with its name.
pub fn magnitude(value: f64) -> (f64, &'static str) {
    let named = [(1e12, "trillion"), (1e9, "billion"), (1e6, "million")];
    named.into_iter().find(|(size, _)| value.abs() >= *size).unwrap_or((1.0, ""))
}

/// Three digits or more, such as "1.25 billion" or "48,200".
pub fn in_words(value: f64) -> String {
    let (size, name) = magnitude(value);
    format!("{} {name}", three_digits(value / size, false)).trim_end().to_owned()
}

pub fn three_digits(value: f64, signed: bool) -> String {
    let decimals = match value.abs() {
        0.0 | 100.0.. => 0,
        10.0.. => 1,
        _ => 2,
    };
    grouped(value, decimals, signed)
}

#[cfg(test)]
mod tests {
    use super::{grouped, in_words};

    #[test]
    fn thousands_are_grouped_after_rounding() {
        assert_eq!(grouped(999_999.996, 2, false), "1,000,000.00");
        assert_eq!(grouped(-123_456.0, 0, false), "-123,456");
        assert_eq!(grouped(12.0, 1, true), "+12.0");
        assert_eq!(grouped(-0.0, 0, true), "0");
    }

    #[test]
    fn large_amounts_are_named() {
        assert_eq!(in_words(-1_250_000_000.0), "-1.25 billion");
        assert_eq!(in_words(48_200.4), "48,200");
    }
}
