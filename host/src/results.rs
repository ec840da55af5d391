//! What a run in memory gives.

use crate::column::Column;
use crate::error::Result;
use crate::journal::Journal;
use crate::parallel;
use spinec_runtime::wire::{Output, Turn};

pub struct Results {
    pub warnings: Vec<String>,
    /// Those of which columns were asked for, in the order in which their files would be begun.
    pub tables: Vec<Table>,
    /// Empty unless it was asked for.
    pub journal: Journal,
}

/// What an output file would hold, unrounded.
pub struct Table {
    pub file: String,
    pub rows: usize,
    pub columns: Vec<Column>,
}

impl Table {
    pub fn column(&self, name: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.name.eq_ignore_ascii_case(name))
    }

    /// The memory that unpacking fills. Columns of zeros take none.
    pub fn unpacked_bytes(&self) -> usize {
        self.columns.iter().filter(|column| !column.is_zero()).count() * self.rows * size_of::<f64>()
    }

    /// Column after column, on all cores.
    pub fn unpack(&self, out: &mut [f64], holds_zeros: bool) -> Result<()> {
        let (cells, columns) = (out.len(), self.columns.iter().zip(out.chunks_mut(self.rows.max(1))));
        parallel::map(columns.collect(), cells, |(column, out)| column.unpack(out, holds_zeros))
            .into_iter()
            .collect()
    }

    /// `None` if the turn lacks one of the columns.
    fn of(turn: &Turn, output: &Output, positions: &[usize]) -> Option<Self> {
        let column = |(index, position): (usize, &usize)| {
            let parts = turn.parts.iter().map(|part| Some((part.rows, part.columns.get(index)?.clone()?)));
            Some(Column {
                name: output.columns.get(*position)?.clone(),
                parts: parts.collect::<Option<_>>()?,
            })
        };
        let columns = positions.iter().enumerate().map(column).collect::<Option<_>>()?;
        Some(Self { file: output.file.clone(), rows: turn.parts.iter().map(|part| part.rows).sum(), columns })
    }
}

/// As with files, a later turn replaces a table unless it appends to it.
pub(crate) fn tables(turns: &[Turn], outputs: &[Output], wanted: &[Vec<usize>]) -> Option<Vec<Table>> {
    let mut tables: Vec<Table> = Vec::new();
    for turn in turns {
        let (output, positions) =
            (outputs.get(turn.output)?, wanted.get(turn.output).map_or(&[][..], |it| it));
        let new = Table::of(turn, output, positions)?;
        match tables.iter_mut().find(|earlier| earlier.file == new.file) {
            _ if positions.is_empty() => {}
            Some(_) if output.appends && new.rows == 0 => {}
            Some(earlier) if output.appends && earlier.columns.len() == new.columns.len() => {
                earlier.rows += new.rows;
                earlier
                    .columns
                    .iter_mut()
                    .zip(new.columns)
                    .for_each(|(old, new)| old.parts.extend(new.parts));
            }
            Some(earlier) => *earlier = new,
            None => tables.push(new),
        }
    }
    Some(tables)
}
