//! Identifiers that have lost digits, or that have more than EUROMOD writes.

use super::Sighting;
use crate::limits::{INEXACT, SIXTEEN_DIGITS};
use crate::number::{is_identifier, joins_persons};
use crate::read::table::Parsed;
use crate::read::{Header, Wanted};
use spinec_kernels::with_best_instructions;
use std::collections::BTreeMap;

/// What one column has shown.
#[derive(Default)]
struct Seen {
    largest_in_full: f64,
    /// The most doubtful cell in scientific notation, and how large an identifier in full would clear it.
    shortened: Option<(f64, Sighting)>,
    /// The first that EUROMOD would round, and whether it is too long for any program.
    long: Option<(bool, Sighting)>,
}

/// By column.
#[derive(Default)]
pub struct Identifiers(BTreeMap<usize, Seen>);

/// For a cell with fewer digits than its number has. R writes 1200000 as `1.2e+06` among others in
/// full, and loses nothing. Excel rounds all that are long, and writes a capital.
fn cleared_by(cell: &[u8], size: f64) -> Option<f64> {
    let exponent = cell.iter().position(|byte| byte.eq_ignore_ascii_case(&b'e'))?;
    let given = cell[..exponent].iter().filter(|byte| byte.is_ascii_digit()).count() as i32;
    let (magnitude, is_small) = (size.log10().floor(), size < 1e6);
    if f64::from(given) > magnitude || (is_small && given == 1) {
        return None;
    }
    Some(if is_small || cell[exponent] == b'e' { 10_f64.powi(magnitude as i32) } else { f64::INFINITY })
}

/// Positive numbers order as their bits do, which unlike floats the compiler may compare in any order.
fn largest(ids: &[f64]) -> f64 {
    with_best_instructions(
        #[inline(always)]
        || f64::from_bits(ids.iter().fold(0, |most, id| most.max(id.abs().to_bits() as i64)) as u64),
    )
}

impl Identifiers {
    pub fn of(table: &Parsed, wanted: &Wanted) -> Self {
        let mut found = Self::default();
        for (&column, ids) in wanted.numbers.iter().zip(&table.columns) {
            let name = &wanted.header.names[column];
            if !is_identifier(name) {
                continue;
            }
            let seen = found.0.entry(column).or_default();
            seen.largest_in_full = largest(ids);
            if seen.largest_in_full >= SIXTEEN_DIGITS {
                let is_rounded =
                    |id: &f64| id.abs() >= INEXACT || (id.abs() >= SIXTEEN_DIGITS && id % 10.0 != 0.0);
                let row = ids.iter().position(is_rounded);
                seen.long = row.map(|row| (ids[row].abs() >= INEXACT, Sighting::of(table, row, column)));
            }
            if joins_persons(name) && table.sightings().scientific.contains(&column) {
                seen.largest_in_full = 0.0;
                for (row, size) in ids.iter().map(|id| id.abs()).enumerate() {
                    match cleared_by(table.bytes(row, column), size) {
                        Some(need) => seen.doubt(need, || Sighting::of(table, row, column)),
                        None => seen.largest_in_full = seen.largest_in_full.max(size),
                    }
                }
            }
        }
        found
    }

    /// Takes in a later chunk, whose first line is `line`.
    pub fn append(&mut self, later: Self, line: usize) {
        for (column, later) in later.0 {
            let seen = self.0.entry(column).or_default();
            seen.largest_in_full = seen.largest_in_full.max(later.largest_in_full);
            seen.long = seen.long.take().or(later.long.map(|(is_inexact, it)| (is_inexact, it.moved(line))));
            if let Some((need, cell)) = later.shortened {
                seen.doubt(need, || cell.moved(line));
            }
        }
    }

    pub fn shortened(&self, header: &Header) -> Option<String> {
        let (_, cell) = self
            .0
            .values()
            .find_map(|it| it.shortened.as_ref().filter(|(need, _)| *need > it.largest_in_full))?;
        Some(format!(
            "{}: `{}` is in scientific notation and has lost digits, so different identifiers may have \
             become one; save the file again from its source, with identifiers in full",
            cell.place(header),
            cell.text
        ))
    }

    pub fn long(&self, header: &Header) -> Vec<String> {
        let first = |is_inexact: bool| {
            self.0
                .values()
                .filter_map(|it| it.long.as_ref())
                .find(|it| it.0 == is_inexact)
                .map(|it| it.1.place(header))
        };
        let exact = first(false).map(|place| {
            format!(
                "{place}: the identifier has 16 digits and is written in full; EUROMOD rounds it to 15, so its \
                 output differs"
            )
        });
        let inexact =
            first(true).map(|place| format!("{place}: the identifier is too long to be written exactly"));
        exact.into_iter().chain(inexact).collect()
    }
}

impl Seen {
    fn doubt(&mut self, need: f64, cell: impl FnOnce() -> Sighting) {
        if self.shortened.as_ref().is_none_or(|(known, _)| need > *known) {
            self.shortened = Some((need, cell()));
        }
    }
}
