//! Writes a study in each format.

mod charts;
mod page;
mod records;
mod tables;

use super::Study;
use crate::render::Format;
use spinec_statistics::internal::plain::{aligned, list, paragraph};
use spinec_statistics::internal::printable;

/// More names that differ only in their numbers, as those of spending do, are given as a range.
const MOST_NUMBERED: usize = 6;

pub fn study(study: &Study, format: Format) -> String {
    match format {
        Format::Csv => records::csv(study),
        Format::Json => records::json(study),
        Format::Html => page::page(study),
        Format::Text | Format::Xlsx => text(study),
    }
}

/// What a format without room for them must say elsewhere.
pub fn notes(study: &Study) -> Vec<String> {
    let stem = |name: &String| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let family = |names: &[String]| match names {
        [first, .., last] if names.len() > MOST_NUMBERED => format!("{} from {first} to {last}", names.len()),
        _ => names.join(", "),
    };
    let names: Vec<String> = study.zeroed.chunk_by(|a, b| stem(a) == stem(b)).map(family).collect();
    let zeroed = (!names.is_empty()).then(|| format!("Inputs left at zero: {}.", names.join(", ")));
    zeroed.into_iter().chain(study.remarks.clone()).collect()
}

fn text(study: &Study) -> String {
    let mut blocks = vec![paragraph("", &tables::subject(study))];
    for curve in &study.curves {
        let mut rows = tables::rows(study, curve);
        rows.iter_mut().flatten().for_each(|cell| *cell = printable(cell));
        blocks.push(format!("{}\n{}", printable(&curve.system), aligned(&rows, 1)));
        let sentence = |[place, kind, change, cause]: [String; 4]| {
            format!("{kind} at {place}: {change}. Cause: {cause}.")
        };
        let breaks: Vec<String> = tables::breaks(curve).into_iter().map(sentence).collect();
        blocks.extend(list("Kinks and cliffs", &breaks));
    }
    blocks.extend(list("Notes", &[tables::method(study), notes(study)].concat()));
    blocks.join("\n")
}
