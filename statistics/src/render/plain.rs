//! Tables and paragraphs for a terminal.

use unicode_width::UnicodeWidthStr;

use super::printable;

const PARAGRAPH_WIDTH: usize = 88;
const GUTTER: usize = 3;

/// Labels to the left, figures to the right, and a rule under so many lines of headings.
pub fn aligned(lines: &[Vec<String>], headings: usize) -> String {
    let widest =
        |column: usize| lines.iter().filter_map(|cells| cells.get(column)).map(|cell| cell.width()).max();
    let widths: Vec<_> = (0..).map_while(widest).collect();
    let write = |cells: &Vec<String>| {
        let mut line = format!("{}{}", cells[0], " ".repeat(widths[0] - cells[0].width()));
        for (cell, width) in cells.iter().zip(&widths).skip(1) {
            line += &" ".repeat(GUTTER + width - cell.width());
            line += cell;
        }
        format!("{}\n", line.trim_end())
    };
    let mut written: Vec<_> = lines.iter().map(write).collect();
    written.insert(headings, "-".repeat(widths.iter().sum::<usize>() + GUTTER * (widths.len() - 1)) + "\n");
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
