//! A survey in the host's memory, made ready for a simulator.

use crate::error::{Error, Result};
use crate::parallel;
use spinec_runtime::wire::{Block, FRAME, Frame, Packed};
pub use spinec_tables::read::FrameColumn as Numbers;
use spinec_tables::read::{self, Header, Missing, Wanted};
use std::ops::Range;

/// As many as the blocks of a file have, give or take a household.
const BLOCK_PERSONS: u32 = 4096;

/// A column that is ready to be packed.
#[derive(Clone, Copy)]
enum Sound<'a> {
    Floats(&'a [f64]),
    Whole(&'a [i64]),
}

impl Sound<'_> {
    fn packed(self, rows: Range<usize>) -> Packed {
        match self {
            Self::Floats(values) => Packed::of(&values[rows]),
            Self::Whole(values) => Packed::of(&values[rows].iter().map(|it| *it as f64).collect::<Vec<_>>()),
        }
    }
}

/// `columns` are those of the `inputs`. With the frame come the warnings about it.
pub fn packed<'a>(
    names: &[String],
    inputs: &[usize],
    columns: &[Numbers<'a>],
    missing_as_zero: bool,
) -> Result<(Frame, Vec<String>)> {
    let (faulty, rows) =
        (|cause| Error::at(FRAME.as_ref())(cause), columns.first().map_or(0, |it| it.rows()));
    if columns.len() != inputs.len() || columns.iter().any(|column| column.rows() != rows) {
        return Err(faulty("the columns differ in length".to_owned()));
    }
    let mut wanted = Wanted::new(Header::of_frame(names).map_err(faulty)?);
    wanted.missing = if missing_as_zero { Missing::AsZero } else { Missing::RefusedUnlessAsked };
    // Whole numbers can be at fault only as identifiers.
    let may_be_faulty = |at: &usize| {
        !matches!(columns[*at], Numbers::Whole(_)) || wanted.header.names[inputs[*at]].starts_with("id")
    };
    let doubted: Vec<usize> = (0..columns.len()).filter(may_be_faulty).collect();
    doubted.iter().for_each(|at| _ = wanted.add_numbers(inputs[*at]));
    let given: Vec<Numbers> = doubted.iter().map(|at| columns[*at]).collect();
    let checked = read::Frame::read(&wanted, &given).map_err(faulty)?;
    let (starts, findings) = checked.check().map_err(faulty)?;
    let as_given =
        |column: &Numbers<'a>| Sound::Whole(if let Numbers::Whole(values) = *column { values } else { &[] });
    let mut columns: Vec<Sound> = columns.iter().map(as_given).collect();
    doubted.iter().zip(&checked.numbers).for_each(|(at, values)| columns[*at] = Sound::Floats(values));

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
            columns: columns.iter().map(|column| column.packed(rows.clone())).collect(),
        }
    };
    let blocks = parallel::map(cuts, rows * columns.len(), block);
    let filled = findings.filled.iter().map(|(name, count)| format!("{count} in {name}")).collect::<Vec<_>>();
    let filled =
        (!filled.is_empty()).then(|| format!("missing values were read as 0: {}", filled.join(", ")));
    let warnings = findings.warnings.into_iter().chain(findings.warnings_for_output).chain(filled);
    let warnings = warnings.map(|warning| format!("{FRAME}: {warning}"));
    Ok((Frame { blocks, filled: findings.filled, draws_alike: false }, warnings.collect()))
}
