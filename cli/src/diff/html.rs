//! The side-by-side page. It has no scripts and loads nothing.

use super::impact::{self, HEADINGS, METHOD, Shown, sections};
use similar::{ChangeTag, TextDiff};
use spinec_analysis::review::{Comparison, File, Hunk, Impact, Line, Tag};
use spinec_statistics::internal::page::{escape, styled_document, typeset};

const NO_LINE: &str = "<td class=\"none\" colspan=\"2\"></td>";

/// Lines that have less in common are not marked word by word.
const LEAST_LIKENESS: f32 = 0.6;

pub fn page(comparison: &Comparison, impact: Option<&Impact>) -> String {
    let [old, new] = &comparison.titles;
    let (title, mut contents, mut body) = (format!("{old} → {new}"), String::new(), Vec::new());
    for (file, shown) in sections(comparison, impact) {
        contents += &overview(file, shown.as_ref());
        let (name, subject) = (escape(file.name), escape(&file.subject()));
        let changes: String =
            file.summary().iter().map(|line| format!("<li>{}", escape(line).replace("-&gt;", "→"))).collect();
        body.push(format!(
            "<section id=\"{name}\">\n<h2>{name} <small>{subject}</small></h2>\n<ul class=\"changes\">{changes}</ul>\n{}{}</section>",
            shown.as_ref().map_or(String::new(), results),
            code(file, &comparison.titles)
        ));
    }
    let contents = match contents.is_empty() {
        true => "<p>The two systems have the same code.</p>".to_owned(),
        false => format!("<table class=\"contents\">\n{contents}</table>"),
    };
    let top = [format!("<h1>{}</h1>", escape(&title)), contents].into_iter().chain(impact.map(totals));
    styled_document(&title, include_str!("page.css"), &top.chain(body).collect::<Vec<_>>())
}

fn overview(file: &File, shown: Option<&Shown>) -> String {
    let (name, subject, status) = (escape(file.name), escape(&file.subject()), file.status());
    let lines = match file.differs() {
        true => format!(
            "<td class=\"plus\">+{}<td class=\"minus\">−{}",
            file.count(Tag::Added),
            file.count(Tag::Removed)
        ),
        false => "<td><td>".to_owned(),
    };
    let has_alarm = shown.is_some_and(|it| !it.alarms.is_empty());
    let alarm = if has_alarm { " <span class=\"alarm\">a change affects nobody</span>" } else { "" };
    let status = if file.differs() { status } else { "other results" };
    format!("<tr><td><a href=\"#{name}\">{name}</a><td>{status}{lines}<td>{subject}{alarm}\n")
}

fn table(rows: &[Vec<String>]) -> String {
    let row = |cells: &Vec<String>| {
        let figures: String = cells[1..].iter().map(|cell| format!("<td>{}", typeset(cell))).collect();
        format!("<tr><th scope=\"row\">{}{figures}\n", escape(&cells[0]))
    };
    let headings = HEADINGS.map(|heading| format!("<th scope=\"col\">{heading}")).concat();
    let body: String = rows.iter().map(row).collect();
    if rows.is_empty() {
        body
    } else {
        format!("<table class=\"effects\"><thead><tr>{headings}<tbody>\n{body}</table>\n")
    }
}

fn results(Shown { cause, rows, rest, alarms }: &Shown) -> String {
    let [cause, rest] =
        [cause, rest].map(|text| text.as_ref().map_or(String::new(), |it| format!("<p>{}.</p>", escape(it))));
    let alarms: String =
        alarms.iter().map(|it| format!("<p><span class=\"alarm\">{}</span></p>", escape(it))).collect();
    format!("<div class=\"impact\">{alarms}{cause}{}{rest}</div>\n", table(rows))
}

fn totals(impact: &Impact) -> String {
    let rows = impact::rows(&impact.totals, impact);
    let table =
        if rows.is_empty() { "<p>No standard list of the output changes.</p>".into() } else { table(&rows) };
    let notes = escape(&format!("{} {}", METHOD.replace('`', ""), impact.caveat));
    format!(
        "<section><h2>Impact in all</h2><div class=\"impact\">{table}<p class=\"note\">{notes}</p></div></section>"
    )
}

fn code(file: &File, titles: &[String; 2]) -> String {
    let [old, new] = titles.each_ref().map(|title| escape(title));
    let hunks: String = file.hunks.iter().map(hunk).collect();
    let head = format!("<thead><tr><th colspan=\"2\">{old}<th colspan=\"2\">{new}</thead>");
    match file.differs() {
        true => format!(
            "<table class=\"code\">\n<col class=\"number\"><col><col class=\"number\"><col>\n{head}\n{hunks}</table>\n"
        ),
        false => String::new(),
    }
}

/// Replaced lines stand beside their replacements.
fn hunk(Hunk { items, lines }: &Hunk) -> String {
    let mut html =
        format!("<tbody>\n<tr><td class=\"item\" colspan=\"4\">{}</td></tr>\n", escape(&items.join(", ")));
    for run in lines.chunk_by(|a, b| (a.tag == Tag::Same) == (b.tag == Tag::Same)) {
        let sides: [Vec<&Line>; 2] = [0, 1].map(|side| run.iter().filter(|line| line.is_on(side)).collect());
        for row in 0..sides[0].len().max(sides[1].len()) {
            let pair = [0, 1].map(|side| sides[side].get(row).copied());
            html += &format!("<tr>{}{}</tr>\n", cells(pair, 0), cells(pair, 1));
        }
    }
    html
}

fn cells(pair: [Option<&Line>; 2], side: usize) -> String {
    let Some(line) = pair[side] else {
        return NO_LINE.into();
    };
    let class = match line.tag {
        Tag::Removed => "removed",
        Tag::Added => "added",
        Tag::Same => "same",
    };
    let text = pair[0].zip(pair[1]).and_then(|(old, new)| marked([old.text, new.text], side));
    let text = text.unwrap_or_else(|| escape(line.text));
    format!("<td class=\"line\">{}</td><td class=\"{class}\">{text}</td>", line.before[side] + 1)
}

/// One of two lines, with the words marked that the other lacks.
fn marked(lines: [&str; 2], side: usize) -> Option<String> {
    let [old, new] = lines.map(words);
    let diff = TextDiff::from_slices(&old, &new);
    let other = [ChangeTag::Insert, ChangeTag::Delete][side];
    let parts =
        diff.iter_all_changes().filter(|change| change.tag() != other).map(|change| match change.tag() {
            ChangeTag::Equal => escape(change.value()),
            _ => format!("<mark>{}</mark>", escape(change.value())),
        });
    (diff.ratio() >= LEAST_LIKENESS).then(|| parts.collect())
}

fn words(line: &str) -> Vec<&str> {
    let is_sign = |c: char| c.is_ascii_whitespace() || "(),;".contains(c);
    let halves =
        line.split_inclusive(is_sign).map(|part| part.split_at(part.trim_end_matches(is_sign).len()));
    halves.flat_map(<[&str; 2]>::from).filter(|word| !word.is_empty()).collect()
}
