//! One page that needs nothing else: a summary with charts, then the tables and the method.

mod charts;
mod figures;
mod summary;
mod tables;

use super::notes;
use super::page::{concat, document, escape, header, list, remarks, typeset};
use crate::report::Report;

pub fn html(report: &Report) -> String {
    let names: Vec<_> = report.files.iter().map(|file| &*file.name).collect();
    let (title, subject) = if report.settings.compare {
        let title = if names.len() == 2 { "What the reform changes" } else { "What the reforms change" };
        (title, format!("{} against {}", names[1..].join(", "), names[0]))
    } else {
        ("Revenue, poverty and inequality", names.join(", "))
    };
    let body = [
        header(title, &subject, &report.method.concept, !report.findings.warnings.is_empty()),
        remarks(report.headnotes()),
        summary::summary(report),
        figures::figures(report),
        tables::tables(report),
        list("method", "Method", &notes::method(report)),
        list("warnings", "Warnings", &report.findings.warnings),
    ];
    document(&format!("{title}: {subject}"), &body)
}
