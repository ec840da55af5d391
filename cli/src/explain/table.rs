//! Aligned text: tables with a column for each person, and wrapped comments.

use super::record::Values;

const WIDTH: usize = 100;

/// A longer label takes a line of its own, so that it does not push all columns aside.
pub const LONGEST_LABEL: usize = 44;

/// Small values keep this many significant digits, so that a rate is not shown as zero.
const DIGITS: i32 = 6;

#[derive(Default)]
pub struct Table(Vec<(String, Vec<String>)>);

impl Table {
    pub fn row(&mut self, label: String, cells: impl IntoIterator<Item = String>) {
        self.0.push((label, cells.into_iter().collect()));
    }

    /// Text that runs across the columns.
    pub fn line(&mut self, indent: &str, text: &str) {
        self.0.extend(wrapped(indent, text).lines().map(|line| (line.to_owned(), Vec::new())));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The heading is left out if no row has cells.
    pub fn under(mut self, heading: &[&str]) -> String {
        if self.0.iter().any(|(_, cells)| !cells.is_empty()) {
            self.0.insert(0, (String::new(), heading.iter().map(|it| (*it).to_owned()).collect()));
        }
        let rows = || self.0.iter().filter(|(_, cells)| !cells.is_empty());
        let labels = rows().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
        let width = |column| rows().filter_map(|(_, cells)| cells.get(column).map(String::len)).max();
        let widths: Vec<usize> = (0..heading.len()).filter_map(width).collect();
        let mut text = String::new();
        for (label, cells) in &self.0 {
            let cells: String =
                cells.iter().zip(&widths).map(|(cell, width)| format!("  {cell:>width$}")).collect();
            text += format!("{label:labels$}{cells}").trim_end();
            text.push('\n');
        }
        text
    }
}

/// Text from the model on one line, without anything that a terminal would act on.
pub fn plain(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}

pub fn wrapped(indent: &str, text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in plain(text).split_whitespace() {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < WIDTH) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(format!("{indent}{word}")),
        }
    }
    lines.into_iter().map(|line| line + "\n").collect()
}

/// At least two decimals and six significant digits, without trailing zeros.
pub fn number(value: f64) -> String {
    if !value.is_finite() {
        return if value.is_nan() { "unset" } else { "infinite" }.to_owned();
    }
    let decimals = (f64::from(DIGITS - 1) - value.abs().log10().floor()).clamp(2.0, 10.0) as usize;
    match format!("{value:.decimals$}").trim_end_matches('0').trim_end_matches('.') {
        "-0" => "0".to_owned(),
        digits => digits.to_owned(),
    }
}

pub fn cell(value: f64, is_condition: bool) -> String {
    match is_condition {
        true => if value == 0.0 { "no" } else { "yes" }.to_owned(),
        false => number(value),
    }
}

pub fn cells(members: &[&str], values: &Values, is_condition: bool) -> Vec<String> {
    members.iter().map(|person| values.get(person).map_or(".".into(), |it| cell(*it, is_condition))).collect()
}
