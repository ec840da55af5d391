//! Rows that are about the table and not part of it: totals and footnotes.

use super::cell::{number_in, word_in};
use super::grid::Row;
use std::collections::BTreeMap;

/// What spreadsheets and their users call a row of totals, in lower case.
const TOTALS: [&str; 16] = [
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sub-total",
    "sum",
    "total général",
    "total general",
    "total geral",
    "totale",
    "totaal",
    "summe",
    "gesamt",
    "insgesamt",
    "ergebnis",
    "gesamtergebnis",
];

/// The same in other languages, but these are names of people and places too.
const DOUBTFUL_TOTALS: [&str; 4] = ["somme", "suma", "soma", "jumla"];

const FOOTNOTES: [&str; 7] = ["source:", "sources:", "note:", "notes:", "* ", "# ", "```"];

/// By column: the sum of the rows so far, and how many have added to it.
#[derive(Default)]
struct Sums(BTreeMap<usize, (f64, usize)>);

impl Sums {
    fn numbers(row: &Row, first: usize) -> impl Iterator<Item = (usize, f64)> {
        row.cells.range(first..).filter_map(|(column, cell)| {
            Some((*column, number_in(cell)? / if cell.text().ends_with('%') { 100.0 } else { 1.0 }))
        })
    }

    fn add(&mut self, row: &Row, first: usize) {
        for (column, number) in Self::numbers(row, first) {
            let (sum, count) = self.0.entry(column).or_default();
            (*sum, *count) = (*sum + number, *count + usize::from(number != 0.0));
        }
    }

    /// A row that only joins one value from each of the others is a package of them, and no total.
    fn are_in(&self, row: &Row, first: usize) -> bool {
        let pairs = || Self::numbers(row, first).map(|(at, own)| (own, self.0.get(&at).unwrap_or(&(0.0, 0))));
        pairs().all(|(own, (sum, _))| (own - sum).abs() <= 1e-6 * sum.abs())
            && pairs().any(|(_, (_, count))| *count > 1)
    }
}

/// Takes those rows out, and says for each one's line what it is. `first` is the first column with a name.
pub fn take_out(rows: &mut Vec<Row>, first: usize) -> Vec<(usize, &'static str)> {
    let mut taken: Vec<_> =
        rows.drain(start_of_footnotes(rows)..).map(|row| (row.line, "a note below the table")).collect();
    let (mut sums, mut are_labelled) = (Sums::default(), true);
    rows.retain(|row| {
        let label = row.cells.values().find_map(word_in).map(str::to_lowercase);
        let name = label.as_deref().unwrap_or_default().trim_matches(|c: char| !c.is_alphanumeric());
        // "Total exemption" may be a scenario, and so may 30 below 10 and 20. Only both signs together decide.
        let may_be_total = row.has_sum
            || (are_labelled && label.is_none())
            || name
                .split(|c: char| !c.is_alphabetic())
                .any(|word| TOTALS.contains(&word) || DOUBTFUL_TOTALS.contains(&word));
        let is_total = TOTALS.contains(&name) || (may_be_total && sums.are_in(row, first));
        if is_total {
            taken.push((row.line, "a total"));
        } else {
            sums.add(row, first);
            are_labelled &= label.is_some();
        }
        !is_total
    });
    taken.sort_unstable();
    taken
}

/// Footnotes are single texts that start as such, or that stand apart from a table without other gaps.
fn start_of_footnotes(rows: &[Row]) -> usize {
    fn lone_text(row: &Row) -> Option<&str> {
        row.cells.values().find_map(word_in).filter(|_| row.cells.len() - row.covered == 1)
    }
    let tail = rows.iter().rposition(|row| lone_text(row).is_none()).map_or(1, |last| last + 1);
    let first_gap = (1..rows.len()).find(|at| rows[*at].line > rows[at - 1].last_line + 1);
    let starts = |at: &usize| {
        let text = lone_text(&rows[*at]).unwrap_or_default().to_lowercase();
        (first_gap == Some(*at) && text.contains(' '))
            || FOOTNOTES.iter().any(|start| text.starts_with(start))
    };
    (tail..rows.len()).find(starts).unwrap_or(rows.len())
}
