//! A test for each case. `NAME/` beside `NAME.spine` holds what EUROMOD wrote, with its warnings
//! and errors in `messages.log`. Comments in the case can ask for more:
//!
//! - `// spinec says: WORDS` is part of a message.
//! - `// spinec gives: COLUMN = 1 2 3` has the first values of a column where the engines differ.
//! - `// spinec fails: WORDS` is part of an error where EUROMOD gives another or none.

mod in_memory;

use libtest_mimic::{Arguments, Failed, Trial};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

fn main() {
    let trial = |(name, path): (String, std::path::PathBuf)| {
        Trial::test(name.clone(), move || check(&name, &path.with_extension("")))
    };
    let trials = spinec_spine::cases(env!("CASES").as_ref()).into_iter().map(trial).collect();
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn check(name: &str, expected: &Path) -> Result<(), Failed> {
    let output = tempfile::tempdir()?;
    let links = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let program = links.path().join(name.replace('/', "_")).with_extension(std::env::consts::EXE_EXTENSION);
    fs::hard_link(env!("CARGO_BIN_EXE_cases"), &program)?;
    let run = Command::new(&program).args(["--system", "TC_2018", "--output"]).arg(output.path()).output()?;
    let ours = String::from_utf8(run.stderr)?;
    if run.status.success() {
        in_memory::check(&program, &tables(output.path()))?;
    }
    let theirs = fs::read_to_string(expected.join("messages.log")).unwrap_or_default();
    let compiler = fs::read_to_string(Path::new(env!("OUT_DIR")).join(name).join("messages.txt"))?;

    let case = fs::read_to_string(expected.with_extension("spine"))?;
    let comments = |start| case.lines().filter_map(move |line| line.strip_prefix(start));
    let said = format!("{compiler}\n{ours}");
    if let Some(words) = comments("// spinec says: ").find(|words| !said.contains(words)) {
        return Err(format!("spinec does not say `{words}`:\n{said}").into());
    }
    if let Some(words) = comments("// spinec fails: ").next() {
        let fails = run.status.code() == Some(1) && ours.contains(words) && tables(output.path()).is_empty();
        return fails.then_some(()).ok_or(said.into());
    }
    if comments("// spinec gives: ").next().is_some() {
        let (theirs, ours) = (tables(expected), tables(output.path()));
        assert!(run.status.success(), "{said}");
        assert!(theirs != ours, "EUROMOD gives the same");
        return comments("// spinec gives: ").try_for_each(|column| check_column(column, &ours));
    }

    if let Some(error) = theirs.lines().find(|line| line.starts_with("error")) {
        return match run.status.code() {
            Some(1) if names_the_place(&ours, error) && tables(output.path()).is_empty() => Ok(()),
            status => Err(format!("EUROMOD: {error}\nspinec ended with {status:?}: {ours}").into()),
        };
    }
    if !run.status.success() {
        return Err(said.into());
    }
    // EUROMOD also tries a look-up table as a file of variables, and warns that this fails. And it
    // translates an add-on and its country apart, so neither knows the ids in the other.
    let has_addon = Path::new(env!("OUT_DIR")).join(name).join("XMLParam/AddOns").exists();
    let is_spurious = |line: &str| {
        (has_addon && line.contains(": Unknown id found: "))
            || line.contains("/DefInput: merge-variable")
            || line
                .split_once("/DefInput: ")
                .is_some_and(|(_, text)| text.starts_with(|c: char| c.is_ascii_digit()))
    };
    if theirs.lines().any(|line| line.starts_with("warning") && !is_spurious(line))
        && !ours.contains("_errlog.txt")
    {
        return Err(format!("spinec has no warning, but EUROMOD has:\n{theirs}").into());
    }
    match (compare(&tables(expected), &tables(output.path())), said.contains("result differs")) {
        (Err(_), true) => Err(format!("spinec warns that EUROMOD's result differs\n{ours}").into()),
        // A random system may hide the difference, but a written case must not raise a false alarm.
        (Ok(()), true) if !name.starts_with("random/") => Err(format!("a needless warning:\n{said}").into()),
        (outcome, _) => outcome,
    }
}

fn check_column(expected: &str, tables: &BTreeMap<String, String>) -> Result<(), Failed> {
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

fn tables(folder: &Path) -> BTreeMap<String, String> {
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    let named = files.map(|file| (file.file_name().to_string_lossy().into_owned(), file.path()));
    named
        .filter(|(name, _)| {
            !["messages.log", "_EMHeader.txt", "_errlog.txt", ".record.json"]
                .iter()
                .any(|end| name.ends_with(end))
        })
        .map(|(name, path)| (name, fs::read_to_string(path).unwrap().replace("\r\n", "\n")))
        .collect()
}

fn compare(expected: &BTreeMap<String, String>, actual: &BTreeMap<String, String>) -> Result<(), Failed> {
    if expected.is_empty() || !expected.keys().eq(actual.keys()) {
        return Err(format!("EUROMOD wrote {:?}, spinec {:?}", expected.keys(), actual.keys()).into());
    }
    let Some((name, theirs)) = expected.iter().find(|(name, theirs)| actual[*name] != **theirs) else {
        return Ok(());
    };
    let columns: Vec<&str> = theirs.lines().next().unwrap_or_default().split('\t').collect();
    let mut faults = BTreeMap::new();
    for ((theirs, ours), line) in theirs.lines().zip(actual[name].lines()).zip(1..) {
        for (position, (a, b)) in
            theirs.split('\t').zip(ours.split('\t')).enumerate().filter(|(_, (a, b))| a != b)
        {
            let column = columns.get(position).unwrap_or(&"");
            faults.entry(position).or_insert(format!("{column}, line {line}: EUROMOD {a}, spinec {b}"));
        }
    }
    let faults: Vec<String> = faults.into_values().take(8).collect();
    Err(format!("{name} differs\n{}", faults.join("\n")).into())
}
