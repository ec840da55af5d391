//! The unified diff and the summary.

use super::impact::{self, HEADINGS, METHOD, Shown, sections};
use clap::builder::styling::{AnsiColor, Style};
use spinec_analysis::review::{Comparison, Impact, Tag};
use spinec_statistics::internal::plain::{aligned, paragraph};
use spinec_statistics::internal::printable;

const INDENT: &str = "    ";

/// No line starts as one of a diff does.
fn indented(text: &str) -> String {
    text.lines().map(|line| format!("{INDENT}{line}\n")).collect()
}

fn table(rows: &[Vec<String>]) -> String {
    let lines = [&[HEADINGS.map(String::from).to_vec()], rows].concat();
    if rows.is_empty() { String::new() } else { aligned(&lines, 1) }
}

fn results(Shown { cause, rows, rest, alarms }: &Shown) -> String {
    let cause: String = cause.iter().map(|cause| paragraph("", cause)).collect();
    let lines = rest.iter().cloned().chain(alarms.iter().map(|alarm| format!("! {alarm}")));
    indented(&(cause + &table(rows) + &lines.map(|line| line + "\n").collect::<String>()))
}

fn totals(impact: &Impact) -> String {
    let rows = impact::rows(&impact.totals, impact);
    let table = if rows.is_empty() { "No standard list of the output changes.".into() } else { table(&rows) };
    let notes = [METHOD, &impact.caveat].into_iter().filter(|it| !it.is_empty()).map(|it| paragraph("", it));
    format!("\nImpact in all\n{}\n{}", indented(&table), notes.collect::<String>())
}

pub fn unified(comparison: &Comparison, impact: Option<&Impact>, in_colour: bool) -> String {
    let line = |style: Style, text: String| {
        let style = if in_colour { style } else { Style::new() };
        format!("{style}{text}{style:#}\n")
    };
    let mut out = String::new();
    for (file, shown) in sections(comparison, impact) {
        for (side, sign) in ["---", "+++"].into_iter().enumerate().filter(|_| file.differs()) {
            let path = file.texts[side].map(|_| format!("{}/{}", comparison.titles[side], file.name));
            out += &line(Style::new().bold(), format!("{sign} {}", path.as_deref().unwrap_or("/dev/null")));
        }
        for hunk in &file.hunks {
            out += &line(AnsiColor::Cyan.on_default(), hunk.header());
            for change in &hunk.lines {
                let (style, sign) = match change.tag {
                    Tag::Removed => (AnsiColor::Red.on_default(), '-'),
                    Tag::Added => (AnsiColor::Green.on_default(), '+'),
                    Tag::Same => (Style::new(), ' '),
                };
                out += &line(style, format!("{sign}{}", change.text));
            }
        }
        if let Some(shown) = shown {
            let subject = file.policy.map_or(file.name, |policy| &policy.name);
            out += &line(AnsiColor::Yellow.on_default(), printable(&format!("Impact of {subject}")));
            out += &results(&shown);
        }
    }
    out + &impact.map_or(String::new(), totals)
}

pub fn summary(comparison: &Comparison, impact: Option<&Impact>) -> String {
    let width = sections(comparison, impact).map(|(file, _)| file.name.len()).max().unwrap_or(0);
    let mut out = String::new();
    for (file, shown) in sections(comparison, impact) {
        let [added, removed] =
            [('+', Tag::Added), ('-', Tag::Removed)].map(|(sign, tag)| format!("{sign}{}", file.count(tag)));
        out += &format!(
            "{:7}  {:width$} {added:>5} {removed:>5}  {}\n",
            file.status(),
            file.name,
            file.subject()
        );
        out.extend(file.summary().iter().map(|line| indented(&printable(line))));
        out.extend(shown.as_ref().map(results));
    }
    out + &impact.map_or(String::new(), totals)
}
