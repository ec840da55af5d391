//! A test for each case. `NAME/` beside `NAME.spine` holds what EUROMOD wrote, with its warnings
//! and errors in `messages.log`. Comments in the case can ask for more:
//!
//! - `// spinec says: WORDS` is part of a message.
//! - `// spinec gives: COLUMN = 1 2 3` has the first values of a column where the engines differ.
//! - `// spinec fails: WORDS` is part of an error where EUROMOD gives another or none.

mod direct;
mod in_memory;
mod run;
mod trials;
mod warnings;

use libtest_mimic::{Arguments, Failed, Trial};
use run::{Files, Simulator, Way, compare, tables};
use std::fs;
use std::path::Path;

fn main() {
    let trial = |(name, path): (String, std::path::PathBuf)| {
        Trial::test(name.clone(), move || check(&name, &path.with_extension("")))
    };
    let trials = spinec_spine::cases(env!("CASES").as_ref()).into_iter().map(trial).collect();
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn check(name: &str, expected: &Path) -> Result<(), Failed> {
    let run = Simulator::of(name, Way::Built, &[])?.run(2)?;
    let (ours, succeeded) = (&run.said, run.status == Some(0));
    trials::check(name, &run)?;
    direct::check(name, &run)?;
    if succeeded {
        in_memory::check(name, &run.files)?;
    }
    let project = Path::new(env!("OUT_DIR")).join(name);
    let theirs = fs::read_to_string(expected.join("messages.log")).unwrap_or_default();
    let compiler = fs::read_to_string(project.join("messages.txt"))?;

    let case = fs::read_to_string(expected.with_extension("spine"))?;
    let comments = |start| case.lines().filter_map(move |line| line.strip_prefix(start));
    let said = format!("{compiler}\n{ours}");
    if let Some(words) = comments("// spinec says: ").find(|words| !said.contains(words)) {
        return Err(format!("spinec does not say `{words}`:\n{said}").into());
    }
    if let Some(words) = comments("// spinec fails: ").next() {
        let fails = run.status == Some(1) && ours.contains(words) && run.files.is_empty();
        return fails.then_some(()).ok_or(said.into());
    }
    if comments("// spinec gives: ").next().is_some() {
        assert!(succeeded, "{said}");
        assert!(tables(expected) != run.files, "EUROMOD gives the same");
        return comments("// spinec gives: ").try_for_each(|column| check_column(column, &run.files));
    }

    if let Some(error) = theirs.lines().find(|line| line.starts_with("error")) {
        return match run.status {
            Some(1) if names_the_place(ours, error) && run.files.is_empty() => Ok(()),
            status => Err(format!("EUROMOD: {error}\nspinec ended with {status:?}: {ours}").into()),
        };
    }
    if !succeeded || run.files.is_empty() {
        return Err(said.into());
    }
    match (compare("EUROMOD", &tables(expected), &run.files), said.contains("result differs")) {
        (Err(_), true) => Err(format!("spinec warns that EUROMOD's result differs\n{ours}").into()),
        // A random system may hide the difference, but a written case must not raise a false alarm.
        (Ok(()), true) if !name.starts_with("random/") => Err(format!("a needless warning:\n{said}").into()),
        (outcome, _) => outcome
            .and_then(|()| warnings::check(&theirs, &run.log, project.join("XMLParam/AddOns").exists())),
    }
}

fn check_column(expected: &str, tables: &Files) -> Result<(), Failed> {
    let (name, values) = expected.split_once(" = ").ok_or("expected COLUMN = VALUES")?;
    let values: Vec<&str> = values.split(' ').collect();
    let column = tables.values().find_map(|table| {
        let position = table.lines().next()?.split('\t').position(|it| it == name)?;
        table.lines().skip(1).take(values.len()).map(|row| row.split('\t').nth(position)).collect()
    });
    assert_eq!(column, Some(values), "{name}");
    Ok(())
}

/// EUROMOD writes `error: 4.1.2 policy/Function/Parameter: ...`.
fn names_the_place(ours: &str, theirs: &str) -> bool {
    let path = theirs.split_whitespace().nth(2).filter(|path| path.contains('/')).unwrap_or_default();
    ours.contains("TC_2018") && path.trim_end_matches(':').split('/').all(|part| ours.contains(part))
}
