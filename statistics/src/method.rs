//! Settles how living standards and poverty are measured, from the settings and the headers.

use crate::error::{Error, Result};
use crate::settings::{Basis, Line, Scale, Settings};
use crate::source::Source;

const DISTRIBUTION_PANELS: &str = "the Poverty and Inequality panels need";

/// One definition for all the files, so that their figures can stand in one table.
pub struct Method {
    /// The column that measures living standards.
    pub income: String,
    /// What that column is, in words.
    pub concept: String,
    pub scale: Scale,
    pub line: Line,
    pub by: Option<String>,
}

impl Method {
    pub fn choose(sources: &[Source], settings: &Settings, notes: &mut Vec<String>) -> Result<Self> {
        let any_has = |column: &str| sources.iter().any(|source| source.has(column));
        let mut fall_back = |lacking: &str, substitute: &str, flag: &str| {
            notes
                .push(format!("No file has SOUTHMOD's {lacking}, so {substitute} ({flag} chooses another)."));
        };

        let net = settings.after_indirect_taxes;
        let (consumption, income, line) =
            if net { ("ils_xhh02_s", "ils_dispy3", "spl01") } else { ("ils_xhh_s", "ils_dispy2", "spl") };
        let when = if net { "after indirect taxes" } else { "before indirect taxes" };
        let on_consumption = match settings.basis {
            Some(basis) => basis == Basis::Consumption,
            None => any_has("ils_xhh_s") || any_has(consumption),
        };
        let (income, concept, southmod) = match &settings.income {
            Some(name) => (name.to_lowercase(), name.to_lowercase(), false),
            None if on_consumption => (consumption.to_owned(), format!("consumption {when}"), true),
            None if net || any_has(income) => (income.to_owned(), format!("income {when}"), true),
            None => {
                let lists =
                    if any_has("ils_xhh_s") { "list ils_dispy2" } else { "lists ils_xhh_s and ils_dispy2" };
                fall_back(lists, "living standards are measured by ils_dispy", "--income");
                ("ils_dispy".to_owned(), "disposable income".to_owned(), false)
            }
        };

        // A SOUTHMOD line only makes sense with its own scale, so neither is replaced unasked.
        let scale = match &settings.scale {
            Some(Scale::Variable(name)) => Scale::Variable(name.to_lowercase()),
            Some(scale) => scale.clone(),
            None if southmod || any_has("ses") => Scale::Variable("ses".to_owned()),
            None => {
                fall_back("equivalence scale ses", "the modified OECD scale is used", "--scale");
                Scale::ModifiedOecd
            }
        };
        let line = match &settings.line {
            Some(Line::Variable(name)) => Line::Variable(name.to_lowercase()),
            Some(line) => line.clone(),
            None if southmod || any_has(line) => Line::Variable(line.to_owned()),
            None => {
                fall_back("poverty line spl", "the line is 60% of the median", "--line");
                Line::PercentOfMedian(60.0)
            }
        };

        let by = settings.by.as_deref().map(str::to_lowercase);
        let method = Self { income, concept, scale, line, by };
        for (index, source) in sources.iter().enumerate() {
            let is_reform = settings.compare && index > 0;
            method.check(source, is_reform)?;
            if !is_reform {
                note_missing_household_types(source, notes);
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
        if let Line::Variable(name) = &self.line {
            columns.push(name);
        }
        columns
    }

    fn check(&self, source: &Source, is_reform: bool) -> Result<()> {
        let require = |column: &str, needed_by: &str, advice: &str| {
            if !column.is_empty() && source.has(column) {
                return Ok(());
            }
            Err(Error::in_file(&source.path, format!("no column {column}, which {needed_by}; {advice}")))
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
