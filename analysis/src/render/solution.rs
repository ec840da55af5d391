//! A solution, with the report of its reform.

use super::Format;
use super::records::Named;
use crate::solve::Solution;
use serde::Serialize;
use spinec_host::{Error, Result};
use spinec_statistics::internal::{Document, json_document, json_text, printable};

#[derive(Serialize)]
struct Solved<'a> {
    value: f64,
    target: Target<'a>,
    remainder: f64,
    set: Named<'a>,
    #[serde(flatten)]
    report: Document<'a>,
}

#[derive(Serialize)]
struct Target<'a> {
    measure: &'a str,
    value: f64,
    is_met: bool,
}

pub fn solution(solution: Solution, format: Format) -> Result<Vec<u8>> {
    let Solution { value, remainder, is_met, target, set, summary, mut report, warnings } = solution;
    if format == Format::Text {
        // Not wrapped, so that the flags can be copied.
        let lines: String = summary.iter().map(|line| printable(line) + "\n").collect();
        return Ok(format!("{lines}\n{}", report.to_text()).into());
    }
    report.add_remarks(summary);
    match format {
        Format::Xlsx => report.to_xlsx().map_err(Error::fault),
        Format::Html => Ok(report.to_html().into()),
        _ => {
            let mut document = json_document(&report);
            document.warnings.extend(&warnings);
            let target = Target { measure: &target.measure, value: target.value, is_met };
            Ok(json_text(&Solved { value, target, remainder, set: Named::of(&set), report: document }).into())
        }
    }
}
