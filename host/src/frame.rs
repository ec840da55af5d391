//! A survey in the host's memory, made ready for a simulator.

use crate::error::{Error, Result};
use spinec_runtime::wire::{Block, FRAME, Frame, Packed};
use spinec_tables::read::{Header, Missing, Wanted, check_frame};
use std::borrow::Cow;

/// As many as the blocks of a file have, give or take a household.
const BLOCK_PERSONS: u32 = 4096;

/// `columns` are those of the `inputs`. With the frame come the warnings about it.
pub fn packed(
    names: &[String],
    inputs: &[usize],
    columns: &[&[f64]],
    missing_as_zero: bool,
) -> Result<(Frame, Vec<String>)> {
    let mut wanted = Wanted::new(Header::of_frame(names).map_err(Error::at(FRAME.as_ref()))?);
    inputs.iter().for_each(|input| _ = wanted.add_numbers(*input));
    wanted.missing = if missing_as_zero { Missing::AsZero } else { Missing::Refused };
    let mut columns: Vec<Cow<[f64]>> = columns.iter().copied().map(Cow::from).collect();
    let (starts, findings) = check_frame(&wanted, &mut columns).map_err(Error::at(FRAME.as_ref()))?;
    let (mut blocks, mut rest) = (Vec::new(), &starts[..]);
    while let &[first, _, ..] = rest {
        let households = rest.partition_point(|start| start - first < BLOCK_PERSONS).min(rest.len() - 1);
        let rows = first as usize..rest[households] as usize;
        blocks.push(Block {
            starts: rest[..=households].iter().map(|start| start - first).collect(),
            columns: columns.iter().map(|column| Packed::of(&column[rows.clone()])).collect(),
        });
        rest = &rest[households..];
    }
    let filled = findings.filled.iter().map(|(name, count)| format!("{count} in {name}")).collect::<Vec<_>>();
    let filled =
        (!filled.is_empty()).then(|| format!("missing values were read as 0: {}", filled.join(", ")));
    let warnings = findings.warnings.into_iter().chain(filled).map(|warning| format!("{FRAME}: {warning}"));
    Ok((Frame { blocks, filled: findings.filled }, warnings.collect()))
}
