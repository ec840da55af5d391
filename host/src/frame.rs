//! A survey in the host's memory, made ready for a simulator.

use crate::error::{Error, Kind, Result};
use crate::parallel;
use crate::room::require_room;
use spinec_runtime::wire::{Block, FRAME, Frame, Packed};
pub use spinec_tables::read::FrameColumn as Numbers;
use spinec_tables::read::{self, Header, Missing, Wanted};
use std::ops::Range;

/// As many as the blocks of a file have, give or take a household.
const BLOCK_PERSONS: u32 = 4096;

/// What the checks take besides the columns, at most: the households, and their identifiers in a table.
const CHECK_BYTES_PER_ROW: usize = 64;

/// A column that can be packed.
#[derive(Clone, Copy)]
enum Plain<'a> {
    Floats(&'a [f64]),
    Whole(&'a [i64]),
}

impl Plain<'_> {
    /// `None` if a value is missing or infinite.
    fn packed(self, rows: Range<usize>) -> Option<Packed> {
        match self {
            Self::Floats(values) => packed_floats(&values[rows]),
            Self::Whole(values) => Some(packed_whole(&values[rows])),
        }
    }
}

fn packed_floats(values: &[f64]) -> Option<Packed> {
    let are_finite = || values.iter().fold(true, |all, value| all & value.is_finite());
    Some(Packed::of(values)).filter(|packed| !matches!(packed, Packed::Marked(_)) || are_finite())
}

/// Most are zeros or small codes, which need not become floats first.
fn packed_whole(values: &[i64]) -> Packed {
    match values.iter().fold(0, |bits, value| bits | value) {
        0 => Packed::Same(0.0),
        1..=255 => Packed::Small(values.iter().map(|it| *it as u8).collect::<Vec<_>>().into()),
        _ => Packed::of(&values.iter().map(|it| *it as f64).collect::<Vec<_>>()),
    }
}

/// `columns` are those of the `inputs`. With the frame come the warnings about it.
pub fn packed(
    names: &[String],
    inputs: &[usize],
    columns: &[Numbers],
    missing_as_zero: bool,
) -> Result<(Frame, Vec<String>)> {
    // Floats are seldom at fault, and packing finds that out without another pass through memory.
    match attempt(names, inputs, columns, missing_as_zero, true) {
        Err(error) if error.kind == Kind::Fault => attempt(names, inputs, columns, missing_as_zero, false),
        outcome => outcome,
    }
}

fn attempt<'a>(
    names: &[String],
    inputs: &[usize],
    columns: &[Numbers<'a>],
    missing_as_zero: bool,
    trusts_floats: bool,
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
        let is_trusted = match columns[*at] {
            Numbers::Whole(_) => true,
            Numbers::Floats(_) => trusts_floats,
            Numbers::Singles(_) | Numbers::Values(_) => false,
        };
        !is_trusted || wanted.header.names[inputs[*at]].starts_with("id")
    };
    let doubted: Vec<usize> = (0..columns.len()).filter(may_be_faulty).collect();
    doubted.iter().for_each(|at| _ = wanted.add_numbers(inputs[*at]));
    let given: Vec<Numbers> = doubted.iter().map(|at| columns[*at]).collect();
    // The checks copy what is no float, and a column whose gaps they fill.
    let is_copied = |column: &&Numbers| missing_as_zero || !matches!(column, Numbers::Floats(_));
    require_room(rows * (given.iter().filter(is_copied).count() * size_of::<f64>() + CHECK_BYTES_PER_ROW))?;
    let checked = read::Frame::read(&wanted, &given).map_err(faulty)?;
    let (starts, findings) = checked.check().map_err(faulty)?;
    let as_given = |column: &Numbers<'a>| match *column {
        Numbers::Whole(values) => Plain::Whole(values),
        Numbers::Floats(values) => Plain::Floats(values),
        Numbers::Singles(_) | Numbers::Values(_) => Plain::Floats(&[]),
    };
    let mut columns: Vec<Plain> = columns.iter().map(as_given).collect();
    doubted.iter().zip(&checked.numbers).for_each(|(at, values)| columns[*at] = Plain::Floats(values));

    let (mut cuts, mut rest) = (Vec::new(), &starts[..]);
    while let &[first, _, ..] = rest {
        let households = rest.partition_point(|start| start - first < BLOCK_PERSONS).min(rest.len() - 1);
        cuts.push(&rest[..=households]);
        rest = &rest[households..];
    }
    let block = |starts: &[u32]| {
        let rows = starts[0] as usize..starts[starts.len() - 1] as usize;
        require_room(rows.len() * columns.len() * size_of::<f64>())?;
        let columns = columns.iter().map(|column| column.packed(rows.clone())).collect::<Option<_>>();
        Ok(Block {
            starts: starts.iter().map(|start| start - starts[0]).collect(),
            columns: columns.ok_or_else(|| Error::fault("a value is missing or infinite"))?,
        })
    };
    let blocks = parallel::map(cuts, rows * columns.len(), block);
    let blocks = blocks.into_iter().collect::<Result<_>>()?;
    let filled = findings.filled.iter().map(|(name, count)| format!("{count} in {name}")).collect::<Vec<_>>();
    let filled =
        (!filled.is_empty()).then(|| format!("missing values were read as 0: {}", filled.join(", ")));
    let warnings = findings.warnings.into_iter().chain(findings.warnings_for_output).chain(filled);
    let warnings = warnings.map(|warning| format!("{FRAME}: {warning}"));
    Ok((Frame { blocks, filled: findings.filled, draws_alike: false }, warnings.collect()))
}
