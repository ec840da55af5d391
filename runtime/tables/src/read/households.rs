//! Finding the households of each chunk, and checking that they are whole.

use super::table::Parsed;
use super::{Fault, Wanted};
use crate::limits::{INEXACT, LARGEST_HOUSEHOLD};
use spinec_kernels::with_best_instructions;
use std::collections::HashSet;

/// The households seen so far.
#[derive(Default)]
pub struct Households {
    /// Runs of consecutive ids, while the ids ascend: little memory for the usual file.
    runs: Vec<(f64, f64)>,
    others: HashSet<u64>,
    pub count: usize,
}

impl Households {
    /// Takes note of the next chunk's households.
    pub fn add(&mut self, table: &Parsed, starts: &[u32]) -> Result<(), Fault> {
        for &start in &starts[..starts.len() - 1] {
            let id = table.columns[0][start as usize];
            if !self.insert(id) {
                return Err(Fault {
                    line: table.line_of(start as usize),
                    cause: format!("household {id} has rows further up too; sort the rows by idhh"),
                });
            }
            self.count += 1;
        }
        Ok(())
    }

    fn insert(&mut self, id: f64) -> bool {
        match self.runs.last_mut() {
            Some((_, last)) if id == *last + 1.0 && id.fract() == 0.0 => *last = id,
            Some((_, last)) if id <= *last => {
                let (first, last) = self.runs[self.runs.partition_point(|(_, last)| *last < id)];
                let in_run = id == last || (id >= first && id.fract() == 0.0);
                return !in_run && self.others.insert(id.to_bits());
            }
            _ => self.runs.push((id, id)),
        }
        true
    }
}

/// The first row of each household in the table, and then the number of rows.
pub fn find(table: &Parsed, wanted: &Wanted, starts: &mut Vec<u32>) -> Result<(), Fault> {
    let (ids, idperson) = (table.columns[0], wanted.position("idperson"));
    starts.clear();
    starts.resize(ids.len() + 1, 0);
    // Without a branch, which could not be foreseen.
    let mut count = ids.len().min(1);
    for (row, pair) in (1..).zip(ids.windows(2)) {
        starts[count] = row;
        count += usize::from(pair[0] != pair[1]);
    }
    starts[count] = ids.len() as u32;
    starts.truncate(count + 1);
    let persons = idperson.map_or(&[][..], |column| table.columns[column]);
    if is_plainly_sound(ids, persons, starts) {
        return Ok(());
    }
    let mut start = 0;
    for members in table.columns[0].chunk_by(|a, b| a == b) {
        let persons = idperson.map(|column| &table.columns[column][start..start + members.len()]);
        check_members(members, persons.unwrap_or_default())
            .map_err(|(row, cause)| Fault { line: table.line_of(start + row), cause })?;
        start += members.len();
    }
    Ok(())
}

/// A quick test that passes most files: those whose members are in order, or few.
fn is_plainly_sound(idhh: &[f64], idperson: &[f64], starts: &[u32]) -> bool {
    const FEW: usize = 32;
    with_best_instructions(
        #[inline(always)]
        || {
            let are_exact = |ids: &[f64]| ids.iter().fold(true, |all, id| all & (id.abs() < INEXACT));
            let largest = starts.windows(2).fold(0, |most, pair| most.max(pair[1] - pair[0])) as usize;
            let are_unlike = |distance| all_housemates(idhh, idperson, distance, |a, b| a != b);
            are_exact(idhh)
                && are_exact(idperson)
                && largest <= LARGEST_HOUSEHOLD
                && (all_housemates(idhh, idperson, 1, |a, b| a < b)
                    || (largest <= FEW && (1..largest).all(are_unlike)))
        },
    )
}

/// Whether a test holds for the numbers of all who live together and stand so many rows apart.
#[inline(always)]
fn all_housemates(idhh: &[f64], idperson: &[f64], distance: usize, holds: impl Fn(f64, f64) -> bool) -> bool {
    let [later_idhh, later_idperson] = [idhh, idperson].map(|ids| ids.get(distance..).unwrap_or_default());
    let pairs = idhh.iter().zip(later_idhh).zip(idperson.iter().zip(later_idperson));
    pairs.fold(0, |faults, ((own, later), (a, b))| faults | u64::from((own == later) & !holds(*a, *b))) == 0
}

fn check_members(idhh: &[f64], idperson: &[f64]) -> Result<(), (usize, String)> {
    let too_long = |name: &str| format!("column {name}: the identifier is too long to be held exactly");
    let household = idhh[0];
    if household.abs() >= INEXACT {
        return Err((0, too_long("idhh")));
    }
    if idhh.len() > LARGEST_HOUSEHOLD {
        return Err((0, format!("household {household} has more than {LARGEST_HOUSEHOLD} members")));
    }
    let ascending = idperson.is_sorted_by(|a, b| a < b);
    for (row, id) in idperson.iter().enumerate() {
        if id.abs() >= INEXACT {
            return Err((row, too_long("idperson")));
        }
        if !ascending && idperson[..row].contains(id) {
            return Err((row, format!("person {id} is in household {household} twice")));
        }
    }
    Ok(())
}
