//! A survey in the host's memory, made ready for a simulator.

use crate::error::{Error, Result};
use crate::parallel;
use spinec_runtime::wire::{Block, FRAME, Frame, Packed};
use spinec_tables::read::{Header, Missing, Wanted, check_frame};
use std::borrow::Cow;
use std::ops::Range;

/// As many as the blocks of a file have, give or take a household.
const BLOCK_PERSONS: u32 = 4096;

/// A column. What is missing is NaN.
#[derive(Clone, Copy)]
pub enum Numbers<'a> {
    Floats(&'a [f64]),
    Whole(&'a [i64]),
}

impl<'a> Numbers<'a> {
    fn len(self) -> usize {
        match self {
            Self::Floats(values) => values.len(),
            Self::Whole(values) => values.len(),
        }
    }

    fn floats(self, rows: Range<usize>) -> Cow<'a, [f64]> {
        match self {
            Self::Floats(values) => values[rows].into(),
            Self::Whole(values) => values[rows].iter().map(|value| *value as f64).collect(),
        }
    }
}

/// `columns` are those of the `inputs`. With the frame come the warnings about it.
pub fn packed(
    names: &[String],
    inputs: &[usize],
    columns: &[Numbers],
    missing_as_zero: bool,
) -> Result<(Frame, Vec<String>)> {
    let (faulty, rows) = (|cause| Error::at(FRAME.as_ref())(cause), columns.first().map_or(0, |it| it.len()));
    if columns.len() != inputs.len() || columns.iter().any(|column| column.len() != rows) {
        return Err(faulty("the columns differ in length".to_owned()));
    }
    let mut wanted = Wanted::new(Header::of_frame(names).map_err(faulty)?);
    wanted.missing = if missing_as_zero { Missing::AsZero } else { Missing::Refused };
    // Whole numbers can be at fault only as identifiers.
    let may_be_faulty = |at: &usize| {
        matches!(columns[*at], Numbers::Floats(_)) || wanted.header.names[inputs[*at]].starts_with("id")
    };
    let doubted: Vec<usize> = (0..columns.len()).filter(may_be_faulty).collect();
    doubted.iter().for_each(|at| _ = wanted.add_numbers(inputs[*at]));
    let mut checked: Vec<Cow<[f64]>> = doubted.iter().map(|at| columns[*at].floats(0..rows)).collect();
    let (starts, findings) = check_frame(&wanted, &mut checked).map_err(faulty)?;
    let mut columns = columns.to_vec();
    doubted.iter().zip(&checked).for_each(|(at, values)| columns[*at] = Numbers::Floats(values));

    let (mut cuts, mut rest) = (Vec::new(), &starts[..]);
    while let &[first, _, ..] = rest {
        let households = rest.partition_point(|start| start - first < BLOCK_PERSONS).min(rest.len() - 1);
        cuts.push(&rest[..=households]);
        rest = &rest[households..];
    }
    let block = |starts: &[u32]| {
        let rows = starts[0] as usize..starts[starts.len() - 1] as usize;
        Block {
            starts: starts.iter().map(|start| start - starts[0]).collect(),
            columns: columns.iter().map(|column| Packed::of(&column.floats(rows.clone()))).collect(),
        }
    };
    let blocks = parallel::map(cuts, rows * columns.len(), block);
    let filled = findings.filled.iter().map(|(name, count)| format!("{count} in {name}")).collect::<Vec<_>>();
    let filled =
        (!filled.is_empty()).then(|| format!("missing values were read as 0: {}", filled.join(", ")));
    let warnings = findings.warnings.into_iter().chain(filled).map(|warning| format!("{FRAME}: {warning}"));
    Ok((Frame { blocks, filled: findings.filled, draws_alike: false }, warnings.collect()))
}
