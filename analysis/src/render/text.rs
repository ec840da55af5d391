//! A sweep as a table for a terminal.

use super::digest;
use crate::sweep::{Row, Sweep};
use spinec_statistics::internal::plain::{Widths, list, paragraph};
use spinec_statistics::internal::printable;
use std::io::{self, Write};

const LINES_OF_HEADINGS: usize = 2;

pub fn write(sweep: &Sweep, rows: &[Row], out: &mut dyn Write) -> io::Result<()> {
    for text in sweep.notes.remarks.iter().chain([&digest::subject(sweep)]) {
        writeln!(out, "{}", paragraph("", text))?;
    }
    let (figures, rows) = (digest::figures(sweep, rows), rows.iter().collect::<Vec<_>>());
    // The lines are made twice, since keeping them would take three times the memory of the rows.
    let lines = || {
        digest::table(sweep, &figures, &rows)
            .map(|cells| cells.iter().map(|it| printable(it)).collect::<Vec<_>>())
    };
    let mut widths = Widths::default();
    lines().for_each(|cells| widths.fit(&cells));
    for (position, cells) in lines().enumerate() {
        let rule = if position == LINES_OF_HEADINGS { widths.rule() } else { String::new() };
        write!(out, "{rule}{}", widths.line(&cells))?;
    }
    let mut lists =
        list("Method", &digest::method(sweep)).into_iter().chain(list("Warnings", sweep.caveats()));
    lists.try_for_each(|list| write!(out, "\n{list}"))
}
