//! A sweep as a table for a terminal.

use super::digest;
use crate::sweep::{Row, Sweep};
use spinec_statistics::internal::plain::{aligned, list, paragraph};
use spinec_statistics::internal::printable;

pub fn text(sweep: &Sweep, rows: &[Row]) -> String {
    let mut blocks: Vec<String> = sweep.notes.remarks.iter().map(|remark| paragraph("", remark)).collect();
    let mut lines = digest::table(sweep, &digest::figures(sweep, rows), &rows.iter().collect::<Vec<_>>());
    lines.iter_mut().flatten().for_each(|cell| *cell = printable(cell));
    blocks.extend([paragraph("", &digest::subject(sweep)), aligned(&lines, 2)]);
    blocks.extend(list("Method", &digest::method(sweep)));
    blocks.extend(list("Warnings", sweep.caveats()));
    blocks.join("\n")
}
