//! The comparison as data. Amounts are in single units a year.

use serde::Serialize;
use spinec_analysis::review::{Comparison, Effect, File, FileImpact, Impact, Tag};
use spinec_statistics::internal::json_text;

#[derive(Serialize)]
struct Document<'a> {
    before: &'a str,
    after: &'a str,
    files: Vec<Entry<'a>>,
    #[serde(flatten)]
    impact: Option<Whole<'a>>,
}

#[derive(Serialize)]
struct Whole<'a> {
    totals: Vec<Figures<'a>>,
    caveat: &'a str,
    warnings: &'a [String],
}

#[derive(Serialize)]
struct Entry<'a> {
    file: &'a str,
    policy: Option<&'a str>,
    status: &'static str,
    added_lines: usize,
    removed_lines: usize,
    changes: Vec<String>,
    #[serde(flatten)]
    impact: Option<Results<'a>>,
}

#[derive(Serialize)]
struct Results<'a> {
    cause: Option<&'static str>,
    uses_changed: &'a [String],
    affects_nobody: &'a [String],
    variables: Vec<Figures<'a>>,
}

#[derive(Serialize)]
struct Figures<'a> {
    variable: &'a str,
    yearly_change: Option<f64>,
    persons: f64,
    persons_in_survey: usize,
    household: i64,
}

fn figures(effects: &[Effect]) -> Vec<Figures<'_>> {
    let figures = effects.iter().map(|effect| Figures {
        variable: &effect.variable,
        yearly_change: effect.yearly_change,
        persons: effect.persons,
        persons_in_survey: effect.sample,
        household: effect.household as i64,
    });
    figures.collect()
}

fn entry<'a>(file: &'a File, impact: Option<&'a FileImpact>) -> Option<Entry<'a>> {
    (file.differs() || impact.is_some_and(|it| !it.effects.is_empty())).then(|| Entry {
        file: file.name,
        policy: file.policy.map(|policy| &*policy.name),
        status: file.status(),
        added_lines: file.count(Tag::Added),
        removed_lines: file.count(Tag::Removed),
        changes: file.summary(),
        impact: impact.map(|it| Results {
            cause: it.cause(file),
            uses_changed: &it.uses,
            affects_nobody: &it.idle,
            variables: figures(&it.effects),
        }),
    })
}

pub fn document(comparison: &Comparison, impact: Option<&Impact>) -> String {
    let files = comparison.files.iter().enumerate();
    let document = Document {
        before: &comparison.titles[0],
        after: &comparison.titles[1],
        files: files.filter_map(|(at, file)| entry(file, impact.map(|it| &it.files[at]))).collect(),
        impact: impact.map(|it| Whole {
            totals: figures(&it.totals),
            caveat: &it.caveat,
            warnings: &it.warnings,
        }),
    };
    json_text(&document)
}
