//! What the difference between two systems does on a survey, policy by policy.

use super::changes::Change;
use super::comparison::{Comparison, File};
use super::effect::{Effect, Persons};
use spinec_compiler::digest::Policy;
use spinec_host::{Constants, Error, Kind, Request, Result, Results, Session, State, Table};
use spinec_runtime::names::same_name;
use spinec_statistics::internal::Record;
use std::collections::{BTreeMap, BTreeSet};

pub struct Impact {
    /// By file of the comparison.
    pub files: Vec<FileImpact>,
    /// Of the standard output's lists.
    pub totals: Vec<Effect>,
    /// By variable or list.
    pub labels: BTreeMap<String, String>,
    /// What the model wants said with any figure.
    pub caveat: String,
    pub warnings: Vec<String>,
}

#[derive(Default)]
pub struct FileImpact {
    /// Of the variables that a policy changes, as it leaves them. The parts of standard lists come
    /// first, and then the largest.
    pub effects: Vec<Effect>,
    /// The changed constants, lists and units that it uses.
    pub uses: Vec<String>,
    /// The changes in it that affect nobody: the policy itself, or constants, lists and units.
    pub idle: Vec<String>,
}

impl FileImpact {
    /// Why a policy's results differ.
    pub fn cause(&self, file: &File) -> Option<&'static str> {
        file.policy.filter(|_| file.differs() || !self.effects.is_empty())?;
        Some(match (file.differs(), self.uses.is_empty()) {
            (true, _) => "code",
            (false, false) => "definitions",
            (false, true) => "follows",
        })
    }
}

struct Run {
    session: Session,
    results: Results,
    record: Record,
}

/// All the columns of the standard output.
fn request(session: &Session) -> Result<Request> {
    let columns = session.columns_named(&session.outputs()[session.standard_output()?].columns)?;
    Ok(Request { columns, ..Request::default() })
}

impl Run {
    fn of(mut session: Session) -> Result<Self> {
        let results = session.run(Request { keeps_journal: true, ..request(&session)? })?;
        let output = session.standard_output()?;
        let record = Record::of_text(&session.records(&Vec::new())?[output]).map_err(Error::fault)?;
        Ok(Self { session, results, record })
    }

    fn output(&self) -> Option<&Table> {
        self.results.tables.first()
    }

    /// Whether the standard output is the same with this constant. `None` if it cannot be set.
    fn is_same_with(&mut self, constant: (String, f64)) -> Result<Option<bool>> {
        let request = Request { set: vec![constant], is_one_of_many: true, ..request(&self.session)? };
        match self.session.run(request) {
            Ok(other) => {
                Ok(Some(other.tables.first().map(|it| &it.columns) == self.output().map(|it| &it.columns)))
            }
            Err(error) if error.kind == Kind::Stopped => Err(error),
            Err(_) => Ok(None),
        }
    }
}

/// The standard lists, and those that have `changed`.
fn totals(runs: &[Run; 2], changed: &BTreeSet<String>) -> Result<Vec<Effect>> {
    let column = |side: usize, name: &str| runs[side].output()?.column(name).cloned();
    if [0, 1].into_iter().any(|side| column(side, "idhh").and(column(side, "dwt")).is_none()) {
        return Ok(Vec::new());
    }
    let (persons, columns) = (Persons::of(&column)?, runs[1].output().into_iter().flat_map(|it| &it.columns));
    let names = columns.map(|column| column.name.to_lowercase());
    let names = names
        .filter(|name| (name.starts_with("ils_") || changed.contains(name)) && column(0, name).is_some());
    let effect = |name: String| persons.effect(&name, [0, 1].map(|side| column(side, &name)), Some([1.0; 2]));
    names.filter_map(|name| effect(name).transpose()).collect()
}

fn effects(policy: &Policy, runs: [&Run; 2], states: &[State; 2]) -> Result<Vec<Effect>> {
    let persons = Persons::of(&|side, name| states[side].column(name))?;
    let (mut effects, factors) = (Vec::new(), runs.each_ref().map(|run| run.session.traits().output_factor));
    let changed: BTreeMap<&str, bool> =
        runs.iter().flat_map(|run| run.results.journal.changed_by(&policy.name)).collect();
    for (name, is_monetary) in changed {
        let columns = states.each_ref().map(|state| state.column(name));
        // A system that does not read an input does not make it 0.
        let is_input = || {
            runs.iter().any(|run| run.results.journal.at_start().column(name).is_some_and(|it| !it.is_zero()))
        };
        if !(columns.contains(&None) && is_input()) {
            effects.extend(persons.effect(name, columns, is_monetary.then_some(factors))?);
        }
    }
    let mut listed = BTreeSet::new();
    runs.iter().flat_map(|run| run.record.lists.values()).for_each(|parts| listed.extend(parts.keys()));
    let rank = |it: &Effect| (listed.contains(&it.variable), it.yearly_change.map_or(-1.0, f64::abs));
    effects.sort_by(|a, b| rank(b).0.cmp(&rank(a).0).then(rank(b).1.total_cmp(&rank(a).1)));
    Ok(effects)
}

fn by_policy(
    comparison: &Comparison,
    runs: [&Run; 2],
    changed: &BTreeSet<String>,
) -> Result<Vec<FileImpact>> {
    let mut states = runs.each_ref().map(|run| run.results.journal.at_start());
    let mut impacts = Vec::new();
    for file in &comparison.files {
        let Some(policy) = file.policy.filter(|policy| !policy.only_writes_output) else {
            impacts.push(FileImpact::default());
            continue;
        };
        // A system that lacks the policy leaves all as the one before did.
        for (state, run) in states.iter_mut().zip(runs) {
            run.results.journal.after(&policy.name).into_iter().for_each(|after| *state = after);
        }
        let effects = effects(policy, runs, &states)?;
        // A step towards a result, which only one system has, affects nobody by itself.
        let matters = |Effect { variable, .. }: &Effect| {
            states.iter().all(|state| state.column(variable).is_some())
                || runs.iter().any(|run| run.output().is_some_and(|output| output.column(variable).is_some()))
        };
        let is_about_constants = !file.changes.is_empty() && file.changes.iter().all(Change::is_constant);
        let is_idle = file.differs() && !is_about_constants && !effects.iter().any(matters);
        let (uses, idle) =
            (policy.uses.intersection(changed).cloned().collect(), is_idle.then(|| policy.name.clone()));
        impacts.push(FileImpact { effects, uses, idle: idle.into_iter().collect() });
    }
    Ok(impacts)
}

impl Impact {
    /// `on_step` is told how many of how many changes have been tried.
    pub fn of(
        comparison: &Comparison,
        sessions: [Session; 2],
        on_step: &mut dyn FnMut(usize, usize),
    ) -> Result<Self> {
        let [old, new] = sessions.map(Run::of);
        let mut runs = [old?, new?];
        if !runs[0].record.has_input_of(&runs[1].record) {
            let [old, new] = runs.each_ref().map(|run| run.record.input.file.display().to_string());
            return Err(Error::usage(format!(
                "the systems run on different surveys, {old} and {new}; choose one with --input or --dataset"
            )));
        }
        let [old, new] = runs.each_mut().map(|run| run.session.constants(&Vec::new()));
        let (old, new) = (old?, new?);
        let earlier = |name: &str| old.iter().find(|(own, _)| same_name(own, name)).cloned();
        let is_definition = |file: &File, change: &Change| {
            change.is_constant() || (file.policy.is_none() && file.name != "mod.rs")
        };
        let files = comparison.files.iter().enumerate();
        let definitions = files.flat_map(|(at, file)| {
            file.changes.iter().filter(move |it| is_definition(file, it)).map(move |it| (at, it))
        });
        let definitions: Vec<(usize, &Change)> = definitions.collect();
        // A constant that is worked out from another changes with it.
        let derived = new.iter().filter(|(name, value)| earlier(name).is_some_and(|(_, old)| old != *value));
        let changed = definitions.iter().map(|(_, it)| it.name).chain(derived.map(|(name, _)| &**name));
        let changed: BTreeSet<String> = changed.map(str::to_lowercase).collect();

        let warnings = runs.iter().flat_map(|run| run.session.warnings().iter().chain(&run.results.warnings));
        let warnings: BTreeSet<String> = warnings.cloned().collect();
        let (mut files, totals) =
            (by_policy(comparison, runs.each_ref(), &changed)?, totals(&runs, &changed)?);
        // Putting old values back tells the effect of one change from that of the others.
        let reverted = |change: &Change| {
            earlier(change.name).filter(|_| change.status() == "changed" && change.is_constant())
        };
        let mut all_reverted = Constants::new();
        for (done, (file, change)) in definitions.iter().enumerate() {
            on_step(done, definitions.len());
            let name = change.name.to_lowercase();
            let is_felt = files.iter().any(|it| it.uses.contains(&name) && !it.effects.is_empty())
                || totals.iter().any(|total| total.variable == name);
            let is_same =
                reverted(change).map(|constant| runs[1].is_same_with(constant)).transpose()?.flatten();
            all_reverted.extend(reverted(change).filter(|_| is_same == Some(false)));
            if is_same.unwrap_or(!is_felt && change.status() != "removed") {
                files[*file].idle.push(change.name.to_owned());
            }
        }
        if !all_reverted.is_empty() && comparison.differing().any(|file| file.policy.is_some()) {
            let [old, new] = &mut runs;
            new.results = new.session.run(Request {
                set: all_reverted,
                keeps_journal: true,
                ..request(&new.session)?
            })?;
            for (file, alone) in files.iter_mut().zip(by_policy(comparison, [old, new], &changed)?) {
                file.idle.extend(
                    alone.idle.into_iter().filter(|name| !file.idle.contains(name)).collect::<Vec<_>>(),
                );
            }
        }
        Ok(Self {
            files,
            totals,
            labels: runs.iter().flat_map(|run| run.record.labels.clone()).collect(),
            caveat: runs[1].record.caveat.clone(),
            warnings: warnings.into_iter().collect(),
        })
    }
}
