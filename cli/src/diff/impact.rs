//! An impact in words and rounded figures, for the text and the page.

use spinec_analysis::review::{Comparison, Effect, File, FileImpact, Impact};
use spinec_statistics::internal::number::{grouped, magnitude, three_digits};
use spinec_statistics::internal::printable;

/// JSON has them all.
const MOST_ROWS: usize = 12;

const MOST_NAMES: usize = 6;
const LONGEST_LABEL: usize = 44;

pub const HEADINGS: [&str; 5] = ["", "Change a year", "Persons", "In survey", "Household"];

pub const METHOD: &str = "Each variable is taken as its policy leaves it. Changes and persons are weighted. \
    The household has the median change among those affected; pass it to `spinec explain --household`.";

pub struct Shown {
    /// Why the results differ.
    pub cause: Option<String>,
    /// Under [`HEADINGS`].
    pub rows: Vec<Vec<String>>,
    pub rest: Option<String>,
    /// On changes that affect nobody.
    pub alarms: Vec<String>,
}

/// The files that differ in their code or their results.
pub fn sections<'a>(
    comparison: &'a Comparison<'a>,
    impact: Option<&'a Impact>,
) -> impl Iterator<Item = (&'a File<'a>, Option<Shown>)> {
    let section = move |(at, file): (usize, &'a File<'a>)| {
        let shown = impact.map(|impact| shown(file, &impact.files[at], impact));
        let shown = shown.filter(|it| it.cause.is_some() || !it.alarms.is_empty());
        (file.differs() || shown.is_some()).then_some((file, shown))
    };
    comparison.files.iter().enumerate().filter_map(section)
}

fn shown(file: &File, own: &FileImpact, impact: &Impact) -> Shown {
    let mut uses = own.uses[..own.uses.len().min(MOST_NAMES)].join(", ");
    if own.uses.len() > MOST_NAMES {
        uses += &format!(" and {} more", own.uses.len() - MOST_NAMES);
    }
    let cause = |cause| match cause {
        "code" if file.status() == "changed" => "Its code has changed".to_owned(),
        "code" => format!("It is {}", file.status()),
        "definitions" => format!("Its code is the same, but it uses what has changed: {uses}"),
        _ => "It only follows from other changes".to_owned(),
    };
    let rest = own.effects.len().checked_sub(MOST_ROWS).filter(|rest| *rest > 0);
    Shown {
        cause: own.cause(file).filter(|_| !own.effects.is_empty()).map(cause),
        rows: rows(&own.effects[..own.effects.len().min(MOST_ROWS)], impact),
        rest: rest.map(|rest| format!("And {rest} more, which --format json lists")),
        alarms: own
            .idle
            .iter()
            .map(|name| printable(&format!("By itself, the change to {name} affects nobody in the survey")))
            .collect(),
    }
}

pub fn rows(effects: &[Effect], impact: &Impact) -> Vec<Vec<String>> {
    let row = |effect: &Effect| {
        let name = match impact.labels.get(&effect.variable) {
            Some(label) if label.chars().count() > LONGEST_LABEL => {
                format!("{}: {label:.1$}…", effect.variable, LONGEST_LABEL - 1)
            }
            Some(label) => format!("{}: {label}", effect.variable),
            None => effect.variable.clone(),
        };
        let money = |change: f64| {
            let (size, word) = magnitude(change);
            format!("{} {word}", three_digits(change / size, true)).trim_end().to_owned()
        };
        vec![
            printable(&name),
            effect.yearly_change.map_or(String::new(), money),
            grouped(effect.persons, 0, false),
            grouped(effect.sample as f64, 0, false),
            effect.household.to_string(),
        ]
    };
    effects.iter().map(row).collect()
}
