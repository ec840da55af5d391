//! A run in memory must give what the files hold. One that leaves out the functions that its constants
//! do not affect must give what a whole one does.

use crate::run::{Files, Simulator, Way, tables};
use libtest_mimic::Failed;
use spinec_host::{Constants, Engine, Request, Results, Session, Start, Survey};
use spinec_runtime::Trial;
use std::collections::BTreeSet;

/// Each constant is changed by itself, and then together with the one before it.
const MOST_CONSTANTS: usize = 30;

pub fn check(case: &str, files: &Files) -> Result<(), Failed> {
    check_with(&Simulator::of(case, Way::Built, &[])?, files, MOST_CONSTANTS)?;
    check_with(&Simulator::of(case, Way::Direct, &[])?, files, MOST_CONSTANTS)?;
    check_with(
        &Simulator::of(case, Way::Built, &[Trial::TinyBlocks, Trial::Sparse, Trial::Poisoned])?,
        files,
        1,
    )
}

fn check_with(simulator: &Simulator, files: &Files, most_constants: usize) -> Result<(), Failed> {
    let start = Start {
        engine: Engine::Built(simulator.program.clone()),
        threads: 1.try_into().ok(),
        allows_programs: false,
    };
    let folder = tempfile::tempdir()?;
    let survey = Survey { folder: Some(folder.path().into()), ..Survey::default() };
    let open = |survey| Session::open(start.simulator()?, "TC_2018", survey);
    let default = Survey::default();
    let (mut whole, mut remembering) = (open(&survey)?, open(&default)?);
    let request = Request { columns: whole.all_columns(), ..Request::default() };
    let first = whole.run(Request { writes_files: true, ..request.clone() })?;
    if tables(folder.path()) != *files {
        return Err("a run in memory writes other files".into());
    }
    are_as_written(&first, files)?;

    let mut constants = whole.constants(&Vec::new())?;
    constants.retain(|constant| whole.records(&vec![constant.clone()]).is_ok());
    let changed =
        |(name, value): &(String, f64)| (name.clone(), if *value == 0.0 { 1.0 } else { value * 2.0 });
    let changed: Constants = constants.iter().rev().take(most_constants).map(changed).collect();
    for set in [&[][..]].into_iter().chain(changed.chunks(1)).chain(changed.windows(2)).chain([&[][..]]) {
        let request = Request { set: set.to_vec(), ..request.clone() };
        let expected = digest(whole.run(request.clone()));
        let actual = digest(remembering.run(Request { is_one_of_many: true, ..request }));
        if let Some((expected, actual)) = expected.iter().zip(&actual).find(|(a, b)| a != b) {
            return Err(
                format!("in memory with {set:?}, a whole run gives\n{expected}\nand not\n{actual}").into()
            );
        }
    }
    Ok(())
}

fn digest(outcome: spinec_host::Result<Results>) -> Vec<String> {
    let results = match outcome {
        Ok(results) => results,
        // Each has a folder of its own.
        Err(error) => return vec![format!("{:?}", error.kind)],
    };
    let columns = results.tables.iter().flat_map(|table| &table.columns);
    let warnings =
        results.warnings.iter().filter(|warning| !warning.contains("/DefInput")).collect::<Vec<_>>();
    let start = format!("{} columns; {warnings:?}", columns.clone().count());
    [start].into_iter().chain(columns.map(|it| format!("{} {:?}", it.name, it.to_vec().unwrap()))).collect()
}

/// As far as the decimals of each cell tell.
fn are_as_written(results: &Results, files: &Files) -> Result<(), Failed> {
    if !results.tables.iter().map(|table| &table.file).collect::<BTreeSet<_>>().into_iter().eq(files.keys()) {
        return Err("a run in memory has other tables than there are files".into());
    }
    for table in &results.tables {
        let mut lines =
            files[&table.file].lines().map(|line| line.split('\t').collect::<Vec<_>>()).peekable();
        lines.next_if(|cells| cells[0].parse::<f64>().is_err());
        let all: Vec<Vec<&str>> = lines.collect();
        // A table has one width, so rows of another width that are appended start it anew.
        let rows = all.chunk_by(|a, b| a.len() == b.len()).last().unwrap_or_default();
        if rows.len() != table.rows {
            return Err(
                format!("{} has {} rows, and {} in memory", table.file, rows.len(), table.rows).into()
            );
        }
        for (position, column) in table.columns.iter().enumerate() {
            for (value, cell) in column.to_vec()?.into_iter().zip(rows.iter().map(|row| row[position])) {
                if !is_written_as(value, cell) {
                    let (file, name) = (&table.file, &column.name);
                    return Err(format!("{file}: {name} is {value} in memory, and {cell} there").into());
                }
            }
        }
    }
    Ok(())
}

fn is_written_as(value: f64, cell: &str) -> bool {
    let margin = 0.5 / 10_f64.powi(cell.split_once('.').map_or(0, |(_, it)| it.len() as i32));
    match cell.parse::<f64>() {
        Ok(written) if written.is_finite() => (written - value).abs() <= margin + 1e-12 * written.abs(),
        _ => !value.is_finite() || value.abs() == f64::MAX,
    }
}
