//! Settles how living standards and poverty are measured, from the settings and the headers.

use crate::error::{Error, Result};
use crate::findings::Findings;
use crate::names::{self, are_same, nor};
use crate::settings::{Basis, Line, Scale, Settings};
use crate::source::Source;

const DISTRIBUTION_PANELS: &str = "the Poverty and Inequality panels need";

/// One of SOUTHMOD's living standards, with the line that is meant for it.
struct Standard {
    basis: Basis,
    is_after_indirect_taxes: bool,
    list: &'static str,
    line: &'static str,
}

const STANDARDS: [Standard; 4] = [
    Standard { basis: Basis::Consumption, is_after_indirect_taxes: false, list: "ils_xhh_s", line: "spl" },
    Standard { basis: Basis::Consumption, is_after_indirect_taxes: true, list: "ils_xhh02_s", line: "spl01" },
    Standard { basis: Basis::Income, is_after_indirect_taxes: false, list: "ils_dispy2", line: "spl" },
    Standard { basis: Basis::Income, is_after_indirect_taxes: true, list: "ils_dispy3", line: "spl01" },
];

const DISPOSABLE: &str = "ils_dispy";

/// One definition for all the files, so that their figures can stand in one table.
pub struct Method {
    /// The column that measures living standards, as the first file spells it.
    pub income: String,
    /// What that column is, in words.
    pub concept: String,
    pub scale: Scale,
    pub line: Line,
    pub before: Option<Before>,
    pub by: Option<String>,
}

/// The living standard before taxes and benefits.
pub struct Before {
    /// Columns, each with its sign.
    pub terms: Vec<(f64, String)>,
    pub line: Line,
}

impl Method {
    pub fn choose(sources: &[Source], settings: &Settings, findings: &mut Findings) -> Result<Self> {
        let spelling = |name: &str| names::spelling(&sources[0].header, name).to_owned();
        let said = &mut findings.substitutions;
        let income = living_standard(sources, settings, said);
        let standard = STANDARDS.iter().find(|it| are_same(it.list, &income));
        let concept = match standard {
            Some(Standard { basis, is_after_indirect_taxes, .. }) => format!(
                "{} {} indirect taxes",
                if *basis == Basis::Consumption { "consumption" } else { "income" },
                if *is_after_indirect_taxes { "after" } else { "before" }
            ),
            None if settings.income.is_none() => "disposable income".to_owned(),
            None => income.clone(),
        };
        let scale = scale(sources, settings, standard, said);
        let line = match line(sources, settings, standard, &income, said) {
            Line::Variable(name) => Line::Variable(spelling(&name)),
            line => line,
        };
        said.extend(mismatch(&line, &scale, standard, &spelling(&income)));
        let before = before(sources, standard, &income, &line, settings.line.is_some());
        let before = before.map_err(|lacking| findings.warnings.extend(lacking)).ok();
        let by = settings.by.as_deref().map(str::to_lowercase);
        let method = Self { income: spelling(&income), concept, scale, line, before, by };
        for (index, source) in sources.iter().enumerate() {
            let is_reform = settings.compare && index > 0;
            method.check(source, is_reform)?;
            if !is_reform {
                note_missing_household_types(source, &mut findings.warnings);
            }
        }
        Ok(method)
    }

    /// The numeric columns to read where a file has them.
    pub fn columns(&self) -> Vec<&str> {
        let mut columns = vec!["idhh", "idperson", "dwt", "dhh", "dag", "dgn", &self.income];
        if let Scale::Variable(name) = &self.scale {
            columns.push(name);
        }
        columns.extend(self.line.variable());
        for before in self.before.iter() {
            columns.extend(before.terms.iter().map(|(_, name)| &**name).chain(before.line.variable()));
        }
        columns
    }

    fn check(&self, source: &Source, is_reform: bool) -> Result<()> {
        let require = |column: &str, needed_by: &str, advice: &str| {
            if !column.is_empty() && source.has(column) {
                return Ok(());
            }
            Err(Error::in_file(
                &source.path,
                format!("no column {column}, which {needed_by}{}; {advice}", nor(column)),
            ))
        };
        let add_or = |flag: &str| format!("add it to the model's output, or choose another with {flag}");
        require(
            "idperson",
            "every panel needs",
            "use the output with a row for each person, not each household",
        )?;
        require("dwt", "every panel needs", "add the weight to the model's output")?;
        require(&self.income, DISTRIBUTION_PANELS, &add_or("--basis or --income"))?;
        match &self.scale {
            Scale::Variable(name) => require(name, DISTRIBUTION_PANELS, &add_or("--scale"))?,
            Scale::ModifiedOecd => require(
                "dag",
                &format!("{DISTRIBUTION_PANELS} for the modified OECD scale"),
                &add_or("--scale"),
            )?,
            Scale::PerCapita | Scale::SquareRoot => {}
        }
        if let Line::Variable(name) = &self.line {
            require(name, "the Poverty panel needs", &add_or("--line"))?;
        }
        match &self.by {
            Some(name) if !is_reform => require(name, "the breakdown of every panel needs", &add_or("--by")),
            _ => Ok(()),
        }
    }
}

fn any_has(sources: &[Source], column: &str) -> bool {
    sources.iter().any(|source| source.has(column))
}

fn living_standard(sources: &[Source], settings: &Settings, said: &mut Vec<String>) -> String {
    if let Some(name) = &settings.income {
        return name.to_lowercase();
    }
    let is_there = |basis: &Basis| STANDARDS.iter().any(|it| it.basis == *basis && any_has(sources, it.list));
    let basis = settings.basis.or([Basis::Consumption].into_iter().find(is_there)).unwrap_or(Basis::Income);
    let chosen = STANDARDS
        .iter()
        .find(|it| it.basis == basis && it.is_after_indirect_taxes == settings.after_indirect_taxes);
    let list = chosen.map_or(DISPOSABLE, |it| it.list);
    if basis == Basis::Income && !settings.after_indirect_taxes && !any_has(sources, list) {
        let lacking = if settings.basis.is_some() {
            format!("list {list}{}", nor(list))
        } else {
            "lists of consumption or income".into()
        };
        said.push(format!(
            "No file has SOUTHMOD's {lacking}, so living standards are measured by {DISPOSABLE} (--income chooses another)."
        ));
        return DISPOSABLE.to_owned();
    }
    if basis == Basis::Income && settings.basis.is_none() {
        said.push(
            "No file has ils_xhh_s or ils_con, so living standards are measured by income, not consumption."
                .into(),
        );
    }
    list.to_owned()
}

/// A SOUTHMOD line only makes sense with its own scale, so that is not replaced unasked.
fn scale(
    sources: &[Source],
    settings: &Settings,
    standard: Option<&Standard>,
    said: &mut Vec<String>,
) -> Scale {
    match &settings.scale {
        Some(Scale::Variable(name)) => Scale::Variable(name.to_lowercase()),
        Some(scale) => scale.clone(),
        None if any_has(sources, "ses") || (standard.is_some() && settings.income.is_none()) => {
            Scale::Variable("ses".to_owned())
        }
        None => {
            said.push("No file has SOUTHMOD's equivalence scale ses, so the modified OECD scale is used (--scale chooses another).".into());
            Scale::ModifiedOecd
        }
    }
}

fn line(
    sources: &[Source],
    settings: &Settings,
    standard: Option<&Standard>,
    income: &str,
    said: &mut Vec<String>,
) -> Line {
    let reason = match (&settings.line, standard) {
        (Some(Line::Variable(name)), _) => return Line::Variable(name.to_lowercase()),
        (Some(line), _) => return line.clone(),
        (None, Some(it)) if settings.income.is_none() || any_has(sources, it.line) => {
            return Line::Variable(it.line.to_owned());
        }
        (None, None) if any_has(sources, "spl") => {
            format!("SOUTHMOD's poverty line spl is not meant for {income}")
        }
        (None, _) => {
            format!("No file has SOUTHMOD's poverty line {}", standard.map_or("spl", |it| it.line))
        }
    };
    said.push(format!("{reason}, so the line is 60% of the median (--line chooses another)."));
    Line::PercentOfMedian(60.0)
}

/// Only the user's own choices lead to one.
fn mismatch(line: &Line, scale: &Scale, standard: Option<&Standard>, income: &str) -> Option<String> {
    let name = line.variable().filter(|name| STANDARDS.iter().any(|it| are_same(it.line, name)))?;
    if !standard.is_some_and(|it| are_same(it.line, name)) {
        return Some(format!(
            "SOUTHMOD's poverty line {name} is not meant for {income}, but is used as you asked."
        ));
    }
    (*scale != Scale::Variable("ses".into())).then(|| {
        format!("SOUTHMOD's poverty line {name} is meant for the scale ses, but another scale is used here.")
    })
}

/// As SOUTHMOD's presenter has it. The error is a warning, unless there is no such definition.
fn before(
    sources: &[Source],
    standard: Option<&Standard>,
    income: &str,
    line: &Line,
    is_line_chosen: bool,
) -> std::result::Result<Before, Option<String>> {
    let (needed, optional): (&[_], &[_]) = match standard.map(|it| it.basis) {
        Some(Basis::Consumption) => (
            &[(1.0, "ils_xhh_s"), (-1.0, "ils_ben"), (1.0, "ils_tax"), (1.0, "ils_sicee")],
            &[(1.0, "ils_sicse")],
        ),
        Some(_) => (&[(1.0, "ils_origy")], &[(1.0, "xivot")]),
        None if income == DISPOSABLE => (&[(1.0, "ils_origy")], &[]),
        None => return Err(None),
    };
    // Indirect taxes have not been paid yet, so the line that allows for them does not fit.
    let line = match line {
        Line::Variable(_) if !is_line_chosen => Line::Variable("spl".into()),
        _ => line.clone(),
    };
    for column in needed.iter().map(|(_, name)| *name).chain(line.variable()) {
        if let Some(source) = sources.iter().find(|source| !source.has(column)) {
            let (file, nor) = (&source.name, nor(column));
            return Err(Some(format!(
                "{file} has no column {column}, which the Effect of the system panel needs{nor}."
            )));
        }
    }
    let optional = optional.iter().filter(|(_, name)| sources.iter().all(|source| source.has(name)));
    let spelt = |(sign, name): &(f64, &str)| (*sign, names::spelling(&sources[0].header, name).to_owned());
    Ok(Before { terms: needed.iter().chain(optional).map(spelt).collect(), line })
}

fn note_missing_household_types(source: &Source, notes: &mut Vec<String>) {
    let needs = [
        ("dhh", "male-headed and female-headed households"),
        ("dgn", "male-headed and female-headed households"),
        ("dag", "households with children and with older persons"),
    ];
    for (column, rows) in needs.into_iter().filter(|(column, _)| !source.has(column)) {
        let file = &source.name;
        notes.push(format!("{file} has no column {column}, which the Poverty panel needs for {rows}."));
    }
}
