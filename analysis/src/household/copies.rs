//! Running many copies of a family, each with another value of one variable.
//!
//! The system runs as it is, with its uprating. So an amount in the prices of its year goes in
//! deflated, by the factor that a run shows. The same input then gives the same in EUROMOD.

use super::family::{Family, LINKS};
use spinec_host::{
    Column, Error, Input, Journal, Numbers, Request, Result, Session, Simulator, Source, State, Survey, Table,
};
use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

/// Far more than plain factors need. Those of aggregates depend on the amounts.
const MOST_RUNS: usize = 10;

/// A column for each name.
pub type Frame = Vec<Vec<f64>>;

pub struct Copies {
    pub session: Session,
    pub names: Vec<String>,
    /// The inputs that the family lacks, and that are 0.
    pub zeroed: Vec<String>,
    /// What the system reads.
    pub inputs: Vec<Input>,
    /// One copy.
    family: Frame,
    /// The varied column and person.
    varied: (usize, usize),
    /// The columns whose amounts are to be as given after uprating, each with its latest factor by person.
    deflated: Vec<(usize, Vec<f64>)>,
    /// The names of those for which that has failed.
    pub astray: BTreeSet<String>,
}

pub struct Outcome {
    pub input: Frame,
    pub output: Table,
    pub warnings: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Manner {
    /// Amounts are right to the last bit, so that one on a threshold is on it.
    pub is_exact: bool,
    pub draws_alike: bool,
}

/// A state's values, by `idperson`.
fn by_person(state: &State, name: &str) -> Result<HashMap<u64, f64>> {
    let numbers = |name| state.column(name).as_ref().map_or(Ok(Vec::new()), Column::to_vec);
    Ok(numbers("idperson")?.into_iter().map(f64::to_bits).zip(numbers(name)?).collect())
}

/// What the conversion of currency and the `Uprate`s make of a column.
fn uprated(journal: &Journal, name: &str, ids: &[f64]) -> Result<Vec<f64>> {
    let mut values = by_person(&journal.at_start(), name)?;
    for [before, after] in journal.upratings() {
        let (before, after) = (by_person(&before, name)?, by_person(&after, name)?);
        for (id, value) in &mut values {
            if let Some((before, after)) =
                before.get(id).zip(after.get(id)).filter(|(before, _)| **before != 0.0)
            {
                *value = if value == before { *after } else { *value * after / before };
            }
        }
    }
    Ok(ids.iter().map(|id| values.get(&id.to_bits()).copied().unwrap_or(f64::NAN)).collect())
}

impl Copies {
    pub fn new(
        mut simulator: Simulator,
        system: &str,
        project: Option<PathBuf>,
        family: &Family,
        (name, person): (&str, usize),
    ) -> Result<Self> {
        let mut names: Vec<String> = ["idhh", "idperson"]
            .map(String::from)
            .into_iter()
            .chain(family.columns.keys().cloned())
            .collect();
        names.extend((!family.columns.contains_key(name)).then(|| name.to_owned()));
        let mut zeroed = Vec::new();
        // A new column can switch on functions that read others.
        let inputs = loop {
            let (inputs, known) = (simulator.inputs(system, &names)?, names.len());
            for input in
                inputs.iter().filter(|input| !input.has_default).map(|input| input.name.to_lowercase())
            {
                names.extend((!names.contains(&input)).then_some(input));
            }
            zeroed.extend(names[known..].iter().filter(|name| !LINKS.contains(&&***name)).cloned());
            if names.len() == known {
                break inputs;
            }
        };
        zeroed.sort();
        let is_money = |own: &String| inputs.iter().any(|input| input.name == *own && input.is_monetary);
        let is_deflated =
            |at: &usize| (names[*at] == name || family.typed.contains(&names[*at])) && is_money(&names[*at]);
        let survey = Survey { source: Source::Frame(names.clone()), project, ..Survey::default() };
        Ok(Self {
            session: Session::open(simulator, system, &survey)?,
            family: names
                .iter()
                .map(|name| family.columns.get(name).cloned().unwrap_or(vec![0.0; family.persons]))
                .collect(),
            varied: (names.iter().position(|own| own == name).unwrap_or_default(), person),
            // Of a copied column, only the varied person's amount is in the prices of the system's year.
            deflated: (0..names.len())
                .filter(is_deflated)
                .map(|at| {
                    let is_given = |own| own == person || family.typed.contains(&names[at]);
                    (at, (0..family.persons).map(|own| if is_given(own) { 1.0 } else { f64::NAN }).collect())
                })
                .collect(),
            astray: BTreeSet::new(),
            names,
            zeroed,
            inputs,
        })
    }

    pub fn varies_money(&self) -> bool {
        self.deflated.iter().any(|(column, _)| *column == self.varied.0)
    }

    /// With a household for each value, numbered from 1.
    fn frame(&self, values: &[f64]) -> Frame {
        let persons = self.family[0].len();
        let step = if persons < 100 { 100.0 } else { 10_000.0 };
        let cell = |column: usize, household: usize, person: usize| {
            let (id, own) = ((household + 1) as f64, self.family[column][person]);
            match &*self.names[column] {
                "idhh" => id,
                "idperson" => id * step + (person + 1) as f64,
                name if LINKS.contains(&name) && own != 0.0 => id * step + own,
                _ if (column, person) == self.varied => values[household],
                _ => own,
            }
        };
        let column = |column| {
            (0..values.len() * persons).map(|row| cell(column, row / persons, row % persons)).collect()
        };
        (0..self.names.len()).map(column).collect()
    }

    pub fn run(&mut self, values: &[f64], request: &Request, manner: Manner) -> Result<Outcome> {
        let wanted = self.frame(values);
        let (mut input, persons) = (wanted.clone(), self.family[0].len());
        for (column, factors) in &self.deflated {
            let cells = input[*column].iter_mut().zip(factors.iter().cycle());
            cells.filter(|(_, factor)| factor.is_finite()).for_each(|(amount, factor)| *amount /= factor);
        }
        // The amounts that have been a bit too high, and so stay a bit too low if no input gives them exactly.
        let mut overshot = BTreeSet::new();
        let mut runs = 0;
        loop {
            let columns: Vec<Numbers> =
                self.session.inputs().iter().map(|at| Numbers::Floats(&input[*at])).collect();
            self.session.fill_with_draws(&columns, manner.draws_alike)?;
            let results = self.session.run(Request { keeps_journal: true, ..request.clone() })?;
            let mut next = input.clone();
            runs += 1;
            for (column, factors) in &mut self.deflated {
                let (name, actual) =
                    (&self.names[*column], uprated(&results.journal, &self.names[*column], &input[1])?);
                for (row, (wanted, actual)) in wanted[*column].iter().zip(actual).enumerate() {
                    let (amount, factor) = (&mut next[*column][row], &mut factors[row % persons]);
                    let excess = actual / wanted - 1.0;
                    if *wanted == actual || !factor.is_finite() || !excess.is_finite() {
                        continue;
                    } else if actual == 0.0 || (runs == MOST_RUNS && excess.abs() > 1e-9) {
                        self.astray.insert(name.clone());
                    } else if excess.abs() > 1e-14 {
                        *factor = actual / *amount;
                        *amount = wanted / *factor;
                    } else if manner.is_exact && actual > *wanted {
                        overshot.insert((*column, row));
                        *amount = amount.next_down();
                    } else if manner.is_exact && !overshot.contains(&(*column, row)) {
                        *amount = amount.next_up();
                    }
                }
            }
            if next == input || runs == MOST_RUNS {
                let unwritten =
                    || Error::fault(format!("{} has not written its output", self.session.system()));
                let output = results.tables.into_iter().next().ok_or_else(unwritten)?;
                return Ok(Outcome { input, output, warnings: results.warnings });
            }
            input = next;
        }
    }
}
