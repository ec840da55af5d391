//! A run in memory must give what the files hold. One that leaves out the functions that its constants
//! do not affect must give what a whole one does.

use libtest_mimic::Failed;
use spinec_host::{Constants, Request, Results, Session, Start, Survey};
use std::collections::BTreeMap;
use std::path::Path;

/// Each constant is changed by itself, and then together with the one before it.
const MOST_CONSTANTS: usize = 30;

pub fn check(program: &Path, files: &BTreeMap<String, String>) -> Result<(), Failed> {
    let start = Start { program: program.into(), threads: 1.try_into().ok(), allows_programs: false };
    let folder = tempfile::tempdir()?;
    let survey = Survey { folder: Some(folder.path().into()), ..Survey::default() };
    let open = |survey| Session::open(start.simulator()?, "TC_2018", survey);
    let default = Survey::default();
    let (mut whole, mut remembering) = (open(&survey)?, open(&default)?);
    let request = Request { columns: whole.all_columns(), ..Request::default() };
    let first = whole.run(Request { writes_files: true, ..request.clone() })?;
    if super::tables(folder.path()) != *files {
        return Err("a run in memory writes other files".into());
    }
    are_as_written(&first, files)?;

    let mut constants = whole.constants(&Vec::new())?;
    constants.retain(|constant| whole.records(&vec![constant.clone()]).is_ok());
    let changed =
        |(name, value): &(String, f64)| (name.clone(), if *value == 0.0 { 1.0 } else { value * 2.0 });
    let changed: Constants = constants.iter().rev().take(MOST_CONSTANTS).map(changed).collect();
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
fn are_as_written(results: &Results, files: &BTreeMap<String, String>) -> Result<(), Failed> {
    for table in &results.tables {
        let mut lines =
            files[&table.file].lines().map(|line| line.split('\t').collect::<Vec<_>>()).peekable();
        lines.next_if(|names| names[0] == table.columns[0].name);
        // Another function may have appended rows of another width.
        let rows: Vec<Vec<&str>> = lines.collect();
        for (position, column) in table.columns.iter().enumerate().filter(|_| rows.len() == table.rows) {
            for (value, cell) in column.to_vec()?.into_iter().zip(rows.iter().map(|row| row[position])) {
                let margin = 0.5 / 10_f64.powi(cell.split_once('.').map_or(0, |(_, it)| it.len() as i32));
                if cell.parse::<f64>().is_ok_and(|it| (it - value).abs() > margin + 1e-12 * it.abs()) {
                    return Err(format!(
                        "{}: {} is {value} in memory, and {cell} there",
                        table.file, column.name
                    )
                    .into());
                }
            }
        }
    }
    Ok(())
}
