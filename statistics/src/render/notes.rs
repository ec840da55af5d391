//! The sentences that say how the figures were made.

use super::number::{grouped, three_digits};
use crate::living::{ADULT_AGE, OLDER_AGE};
use crate::report::Report;
use crate::settings::{Line, Scale, Settings};

/// Those on the budget, poverty and inequality.
pub fn main_notes(report: &Report) -> Vec<String> {
    vec![samples(report), living_standard(report), poverty(report)]
}

pub fn method(report: &Report) -> Vec<String> {
    let mut notes = main_notes(report);
    if report.settings.compare {
        notes.push(format!(
            "A change is the reform less the baseline, {}, before rounding; for a percentage it is \
             in points. Deciles, household types and the poor whom benefits reach are those of the baseline. The net cost is \
             the rise in spending less the rise in revenue.",
            report.files[0].name
        ));
    }
    notes.extend(effects(report));
    notes.extend(incidence(report));
    notes.extend(report.accounts.instruments.absences.iter().cloned());
    if let Some(by) = &report.method.by {
        notes.push(format!(
            "People are grouped by their own value of {by}. Within a group, deciles and a relative \
             poverty line are still those of the whole population."
        ));
    }
    notes.extend((report.settings.replicates > 0).then(|| sampling(&report.settings)));
    notes
}

fn sampling(settings: &Settings) -> String {
    let within =
        settings.strata.as_ref().map(|name| format!(" within the strata of {name}")).unwrap_or_default();
    let (drawn, ignored) = match (&settings.cluster, &settings.strata) {
        (None, None) => ("resamples of households".to_owned(), "the survey's strata and clusters, and "),
        (None, Some(_)) => {
            (format!("rescaled resamples of households{within}"), "the survey's clusters, and ")
        }
        (Some(name), None) => {
            (format!("rescaled resamples of the clusters of {name}"), "the survey's strata, and ")
        }
        (Some(name), Some(_)) => (format!("rescaled resamples of the clusters of {name}{within}"), ""),
    };
    format!(
        "Standard errors and 95% intervals come from {} {drawn} with seed {}{}. They ignore {ignored}any error in \
         the model or the data.",
        settings.replicates,
        settings.seed,
        if settings.compare { ", the same for baseline and reform" } else { "" }
    )
}

fn effects(report: &Report) -> Option<String> {
    let before = report.method.before.as_ref()?;
    let signed =
        before.terms.iter().map(|(sign, name)| format!(" {} {name}", if *sign < 0.0 { '-' } else { '+' }));
    let line = before.line.variable().map_or("the same line".to_owned(), |name| format!("the line {name}"));
    let whose = if report.settings.compare { ", and is the baseline's in every column" } else { "" };
    let formula = &signed.collect::<String>()[" + ".len()..];
    Some(format!(
        "Before taxes and benefits, a household's total is {formula}{whose}. It is held against {line}."
    ))
}

fn incidence(report: &Report) -> Option<String> {
    (report.accounts.paid.len() + report.accounts.received.len() > 0).then(|| {
        "Shares by decile rank people by their living standard after taxes and benefits. Own contributions leave \
         out those of employers."
            .to_owned()
    })
}

/// The size of each file's sample, or of the one that they all have.
fn samples(report: &Report) -> String {
    let sizes: Vec<_> = (report.files.iter())
        .map(|file| {
            let (persons, households) =
                (grouped(file.persons as f64, 0, false), grouped(file.households as f64, 0, false));
            format!("{persons} persons in {households} households")
        })
        .collect();
    let sample = if sizes.iter().all(|size| *size == sizes[0]) {
        sizes[0].clone()
    } else {
        let named = sizes.iter().zip(&report.files).map(|(size, file)| format!("{size} ({})", file.name));
        named.collect::<Vec<_>>().join("; ")
    };
    format!(
        "Sample: {sample}, weighted by dwt. Money is in the model's currency, at twelve times the monthly amount."
    )
}

fn living_standard(report: &Report) -> String {
    let method = &report.method;
    let scale = match &method.scale {
        Scale::ModifiedOecd => "the modified OECD scale".to_owned(),
        Scale::PerCapita => "the number of members".to_owned(),
        Scale::SquareRoot => "the square root of the number of members".to_owned(),
        Scale::Variable(name) => format!("the equivalence scale {name}"),
    };
    let column =
        if method.concept == method.income { String::new() } else { format!(" ({})", method.income) };
    format!("A person's living standard is the household's {}{column}, divided by {scale}.", method.concept)
}

fn poverty(report: &Report) -> String {
    let line = match &report.method.line {
        Line::PercentOfMedian(percent) if report.settings.compare => {
            format!("{percent}% of the baseline's median")
        }
        Line::PercentOfMedian(percent) => format!("{percent}% of the median"),
        Line::Monthly(amount) => {
            format!("{amount} a month, or {} a year", three_digits(12.0 * amount, false))
        }
        Line::Variable(name) => format!("the model's line, {name}"),
    };
    let margin = if report.files[0].is_rounded { ", by more than the rounding of the file" } else { "" };
    format!(
        "The poor are those below {line}{margin}. The poverty gap is the shortfall as a share of the line, \
         averaged over poor and others alike. A household type counts the people who live in it; \
         children are under {ADULT_AGE}, and older persons {OLDER_AGE} or over."
    )
}
