//! One page that needs nothing else: a summary with charts, then the tables and the method.

mod charts;
mod figures;
mod summary;
mod tables;

use super::{notes, printable};
use crate::report::Report;

const STYLE: &str = include_str!("style.css");

/// Nothing on the page may run or load, whatever the names in it.
const CONTENT_POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";

pub fn html(report: &Report) -> String {
    let names: Vec<_> = report.files.iter().map(|file| escape(&file.name)).collect();
    let (title, subject) = if report.settings.compare {
        let title = if names.len() == 2 { "What the reform changes" } else { "What the reforms change" };
        (title, format!("{} against {}", names[1..].join(", "), names[0]))
    } else {
        ("Revenue, poverty and inequality", names.join(", "))
    };
    let basis = escape(&report.method.concept);
    let see_warnings = if report.findings.warnings.is_empty() { "" } else { " See the warnings at the end." };
    let remarks = concat(report.headnotes().map(|note| format!("<p>{}</p>", escape(note))));
    let body = [
        format!(
            "<header><h1>{title}</h1><p class=\"subject\">{subject}</p>\
             <p class=\"basis\">Living standards measured by {basis}. Money in the model's currency.{see_warnings}</p></header>"
        ),
        if remarks.is_empty() { remarks } else { format!("<div class=\"remark\">{remarks}</div>") },
        summary::summary(report),
        figures::figures(report),
        tables::tables(report),
        list("method", "Method", &notes::method(report)),
        list("warnings", "Warnings", &report.findings.warnings),
    ];
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{CONTENT_POLICY}\">\n\
         <title>{title}: {subject}</title>\n<style>\n{STYLE}</style>\n</head>\n\
         <body>\n<main>\n{}\n</main>\n</body>\n</html>\n",
        body.join("\n")
    )
}

fn list(class: &str, title: &str, items: &[String]) -> String {
    if items.is_empty() {
        return String::new();
    }
    let items = concat(items.iter().map(|item| format!("<li>{}</li>", escape(item))));
    format!("<section class=\"{class}\"><h2>{title}</h2><ul>{items}</ul></section>")
}

fn concat(parts: impl Iterator<Item = String>) -> String {
    parts.collect::<Vec<_>>().join("\n")
}

fn escape(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Figures with a true minus sign, which is as wide as a plus.
fn typeset(figures: &str) -> String {
    figures.replace('-', "\u{2212}")
}
