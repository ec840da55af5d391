//! The family under each of the systems, with all that a reader must be told.

use super::copies::Copies;
use super::curve::Curve;
use super::family::{Family, LINKS};
use crate::unknown;
use spinec_host::{Constants, Error, Result, Start};
use spinec_runtime::names::nearest;
use std::path::PathBuf;
use std::str::FromStr;

/// Of all the copies together.
const MOST_PERSONS: usize = 100_000;

#[derive(Clone)]
pub struct Varied {
    pub name: String,
    values: Vec<f64>,
    warning: Option<String>,
}

impl FromStr for Varied {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let (name, values) =
            text.split_once('=').ok_or("expected a variable and its values, as in yem=0..5000:51")?;
        match &*name.trim().to_lowercase() {
            name if name.is_empty() || name.starts_with('$') => {
                Err("this must name a variable of the survey, such as yem".into())
            }
            name if ["idhh", "idperson"].contains(&name) || LINKS.contains(&name) => {
                Err("identifiers cannot be varied".into())
            }
            name => {
                let (values, warning) = unknown::values(values.trim())?;
                Ok(Self { name: name.to_owned(), values, warning: warning.map(|it| format!("{name}: {it}")) })
            }
        }
    }
}

pub struct Plan {
    pub project: Option<PathBuf>,
    /// Each with what runs it. The first is the baseline.
    pub systems: Vec<(Start, String)>,
    pub family: Family,
    pub varied: Varied,
    /// From 1.
    pub person: usize,
    /// For the last system.
    pub set: Constants,
    /// Every row has the random numbers of the first.
    pub draws_alike: bool,
}

pub struct Study {
    pub(super) variable: String,
    pub(super) person: usize,
    pub(super) family: Family,
    pub(super) curves: Vec<Curve>,
    /// Whether the rows lie on the curves' shapes, which random draws can prevent.
    pub(super) has_one_shape: bool,
    pub zeroed: Vec<String>,
    pub remarks: Vec<String>,
    pub warnings: Vec<String>,
}

impl Plan {
    fn check(&self) -> Result<()> {
        let (persons, count) = (self.family.persons, self.varied.values.len());
        if !(1..=persons).contains(&self.person) {
            return Err(Error::usage(format!("--person counts from 1, and the household has {persons}")));
        }
        match persons * count > MOST_PERSONS {
            true => Err(Error::usage(format!(
                "{count} copies of this household have more than {MOST_PERSONS} persons"
            ))),
            false => Ok(()),
        }
    }

    /// A misspelt name would otherwise pass for an input of 0.
    fn unread(&self, all: &[Copies]) -> Result<Vec<String>> {
        let read = || all.iter().flat_map(|copies| &copies.inputs).map(|input| &*input.name);
        let mut systems: Vec<&str> = self.systems.iter().map(|(_, name)| &**name).collect();
        systems.dedup();
        let sentence = |name: &String| {
            let hint = nearest(name, read()).map_or(String::new(), |near| format!(" Did you mean {near}?"));
            (!read().any(|own| own == name))
                .then(|| format!("{name} is not among the inputs of {}.{hint}", systems.join(" or ")))
        };
        match sentence(&self.varied.name) {
            Some(fault) => Err(Error::usage(fault)),
            None => Ok(self
                .family
                .typed
                .iter()
                .filter_map(sentence)
                .map(|it| format!("{}: {it}", self.family.origin))
                .collect()),
        }
    }

    fn doubts(&self, copies: &Copies, curve: &Curve) -> Vec<String> {
        let (system, traits) = (&curve.system, copies.session.traits());
        let astray = copies.astray.iter().map(|name| {
            format!("{system}: its Uprate does not leave {name} as given. If it works that out from parts, give those.")
        });
        let totals = format!(
            "{system} works with totals over the whole population, and here that is the copies of this family. So \
             one household's result depends on the others, and would differ in a survey."
        );
        let draws = match self.draws_alike {
            true => format!(
                "{system} draws random numbers, and every row has those of the first household in a file. On the saved input, the others get their own."
            ),
            false => format!(
                "{system} draws random numbers, so a household's result depends on its place among the others, and each row has its own \
                 draws. Kinks and cliffs are found with those of the first. --same-draws gives those to every row."
            ),
        };
        let currency = format!(
            "{system}: amounts are given in the currency of its parameters, and results are in that of its output."
        );
        let others = [
            (traits.holds_population, totals),
            (traits.draws_random_numbers, draws),
            (traits.output_factor != 1.0, currency),
        ];
        astray.chain(others.into_iter().filter(|(applies, _)| *applies).map(|(_, text)| text)).collect()
    }

    pub fn study(self) -> Result<Study> {
        self.check()?;
        let varied = (&*self.varied.name, self.person - 1);
        let copies = |(start, system): &(Start, String)| {
            Copies::new(start.simulator()?, system, self.project.clone(), &self.family, varied)
        };
        let mut all: Vec<Copies> = self.systems.iter().map(copies).collect::<Result<_>>()?;
        let (mut warnings, mut remarks, mut curves) =
            (self.unread(&all)?, self.family.remarks.clone(), Vec::<Curve>::new());
        warnings.splice(..0, self.family.warnings.iter().chain(&self.varied.warning).cloned());
        for (position, copies) in all.iter_mut().enumerate() {
            let set = if position + 1 == self.systems.len() { self.set.clone() } else { Vec::new() };
            let mut curve = Curve::of(copies, &self.varied.values, &set, self.draws_alike)?;
            warnings.extend([self.doubts(copies, &curve), curve.warnings.clone()].concat());
            if curves.iter().any(|other| other.system == curve.system) {
                curve.system += " reformed";
            }
            remarks.extend(curve.record.reformed(&curve.system));
            let values: Vec<String> = set.iter().map(|(name, value)| format!("{name}={value}")).collect();
            remarks.extend(
                (!values.is_empty()).then(|| format!("{} runs with {}.", curve.system, values.join(", "))),
            );
            let ignored = |size| {
                format!(
                    "{} has too many small steps to list, so those below {size:.2} are left out.",
                    curve.system
                )
            };
            remarks.extend(curve.shape.ignored.map(ignored));
            curves.push(curve);
        }
        remarks.extend(
            curves.last().map(|curve| curve.record.caveat.clone()).filter(|caveat| !caveat.is_empty()),
        );
        let mut zeroed: Vec<String> = all.iter().flat_map(|copies| copies.zeroed.clone()).collect();
        zeroed.sort();
        zeroed.dedup();
        let has_one_shape =
            self.draws_alike || !all.iter().any(|copies| copies.session.traits().draws_random_numbers);
        Ok(Study {
            variable: self.varied.name,
            person: self.person,
            family: self.family,
            curves,
            has_one_shape,
            zeroed,
            remarks,
            warnings,
        })
    }
}

impl Study {
    /// The survey that gives the rows, as text with tabs. Systems that uprate differently have one each, with their names.
    pub fn inputs(&self) -> Vec<(&str, String)> {
        let text = |(names, columns): &(Vec<String>, Vec<Vec<f64>>)| {
            let row = |row: usize| {
                columns.iter().map(|column| column[row].to_string()).collect::<Vec<_>>().join("\t") + "\n"
            };
            names.join("\t") + "\n" + &(0..columns[0].len()).map(row).collect::<String>()
        };
        let covers = |own: &Curve, other: &Curve| {
            let is_same = |(name, column): (&String, &Vec<f64>)| {
                own.input.0.iter().zip(&own.input.1).any(|it| it == (name, column))
            };
            other.input.0.iter().zip(&other.input.1).all(is_same)
        };
        match self.curves.iter().find(|own| self.curves.iter().all(|other| covers(own, other))) {
            Some(curve) => vec![("", text(&curve.input))],
            None => self.curves.iter().map(|curve| (&*curve.system, text(&curve.input))).collect(),
        }
    }
}
