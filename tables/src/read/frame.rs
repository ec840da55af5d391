//! Columns in memory, which get the checks of a file.

use super::doubts::Doubts;
use super::table::{Parsed, Rows};
use super::{Findings, Missing, Tally, Wanted, households};
use spinec_kernels::with_best_instructions;
use std::borrow::Cow;
use std::collections::BTreeMap;

/// Takes the wanted numbers, of which those that are NaN are missing, and fills those in if it may.
/// Returns the first row of each household and then the number of rows, and what they have shown.
pub fn check_frame(wanted: &Wanted, columns: &mut [Cow<[f64]>]) -> Result<(Vec<u32>, Findings), String> {
    let (count, mut filled) = (columns.first().map_or(0, |idhh| idhh.len()), BTreeMap::new());
    if u32::try_from(count).is_err() || columns.iter().any(|column| column.len() != count) {
        return Err("the columns differ in length, or are too long".into());
    }
    for (values, &column) in columns.iter_mut().zip(&wanted.numbers) {
        if with_best_instructions(
            #[inline(always)]
            || values.iter().fold(true, |all, value| all & value.is_finite()),
        ) {
            continue;
        }
        let could_be_zero = wanted.could_be_zero(column, b"");
        for (row, value) in values.to_mut().iter_mut().enumerate().filter(|(_, value)| !value.is_finite()) {
            let cause = match (value.is_nan(), could_be_zero, wanted.missing) {
                (true, true, Missing::AsZero) => {
                    filled.entry(column).or_insert((0, row)).0 += 1;
                    *value = 0.0;
                    continue;
                }
                (true, true, _) => "the value is missing; fill it in, or pass missing_as_zero=True",
                (true, false, _) => "the value is missing",
                (false, ..) => "the value is infinite",
            };
            return Err(format!(
                "{}: column {}: {cause}",
                wanted.header.place(row + 1),
                wanted.header.names[column]
            ));
        }
    }
    let (rows, mut starts, mut tally) = (Rows::without_text(count, filled), Vec::new(), Tally::default());
    let table = Parsed::without_text(&rows, columns.iter().map(|column| &**column).collect());
    let found = households::find(&table, wanted, &mut starts);
    tally.add_parsed(&table, found.map(|()| &starts[..]), Doubts::of(&table, wanted), wanted)?;
    Ok((starts, tally.finish(wanted)?))
}
