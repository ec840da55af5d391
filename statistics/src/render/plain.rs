//! Tables and paragraphs for a terminal.

use unicode_width::UnicodeWidthStr;

use super::printable;

const PARAGRAPH_WIDTH: usize = 88;
const GUTTER: usize = 3;

/// The widths of a table's columns, with labels to the left and figures to the right.
#[derive(Default)]
pub struct Widths(Vec<usize>);

impl Widths {
    pub fn fit(&mut self, cells: &[String]) {
        self.0.resize(self.0.len().max(cells.len()), 0);
        self.0.iter_mut().zip(cells).for_each(|(width, cell)| *width = cell.width().max(*width));
    }

    /// For cells that have been fitted.
    pub fn line(&self, cells: &[String]) -> String {
        let mut line = format!("{}{}", cells[0], " ".repeat(self.0[0] - cells[0].width()));
        for (cell, width) in cells.iter().zip(&self.0).skip(1) {
            line += &" ".repeat(GUTTER + width - cell.width());
            line += cell;
        }
        format!("{}\n", line.trim_end())
    }

    pub fn rule(&self) -> String {
        "-".repeat(self.0.iter().sum::<usize>() + GUTTER * (self.0.len() - 1)) + "\n"
    }
}

/// With a rule under so many lines of headings.
pub fn aligned(lines: &[Vec<String>], headings: usize) -> String {
    let mut widths = Widths::default();
    lines.iter().for_each(|cells| widths.fit(cells));
    let mut written: Vec<_> = lines.iter().map(|cells| widths.line(cells)).collect();
    written.insert(headings, widths.rule());
    written.concat()
}

pub fn paragraph(bullet: &str, text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in printable(text).split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.width() + 1 + word.width() <= PARAGRAPH_WIDTH => *line += &format!(" {word}"),
            Some(_) => lines.push(" ".repeat(bullet.len()) + word),
            None => lines.push(format!("{bullet}{word}")),
        }
    }
    lines.join("\n") + "\n"
}

/// `None` if there are no items.
pub fn list(title: &str, items: &[String]) -> Option<String> {
    let list: String = items.iter().map(|item| paragraph("- ", item)).collect();
    (!items.is_empty()).then(|| format!("{title}\n{list}"))
}
