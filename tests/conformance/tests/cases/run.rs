//! Running a case's simulator.

use libtest_mimic::Failed;
use spinec_runtime::Trial;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

/// By name.
pub type Files = BTreeMap<String, String>;

#[derive(Clone, Copy, Debug)]
pub enum Way {
    Built,
    Direct,
    /// Direct, as the program that an explanation follows a household through.
    Explained,
}

pub struct Simulator {
    pub program: PathBuf,
    _folder: TempDir,
}

pub struct Run {
    pub status: Option<i32>,
    /// Its standard error.
    pub said: String,
    pub files: Files,
    /// Those beside the files.
    pub records: Files,
    /// The lines of its error log, which has the compiler's warnings too.
    pub log: Vec<String>,
}

impl Simulator {
    pub fn of(case: &str, way: Way, trials: &[Trial]) -> Result<Self, Failed> {
        let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
        let name = trials
            .iter()
            .fold(format!("{}+{way:?}", case.replace('/', "_")), |name, trial| format!("{name}+{trial:?}"));
        let program = folder.path().join(name).with_extension(std::env::consts::EXE_EXTENSION);
        fs::hard_link(env!("CARGO_BIN_EXE_cases"), &program)?;
        Ok(Self { program, _folder: folder })
    }

    pub fn run(&self, threads: usize) -> Result<Run, Failed> {
        let output = tempfile::tempdir()?;
        let mut command = Command::new(&self.program);
        command.args(["--system", "TC_2018", &format!("--threads={threads}"), "--output"]).arg(output.path());
        let ended = command.output()?;
        let log = read(output.path(), |name| name.ends_with("_errlog.txt")).into_values().collect::<String>();
        Ok(Run {
            status: ended.status.code(),
            said: String::from_utf8(ended.stderr)?,
            files: tables(output.path()),
            records: read(output.path(), |name| name.ends_with(".record.json")),
            // Each run has a folder of its own.
            log: log.replace(&*output.path().to_string_lossy(), "").lines().map(str::to_owned).collect(),
        })
    }
}

fn read(folder: &Path, is_wanted: impl Fn(&str) -> bool) -> Files {
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    let named = files.map(|file| (file.file_name().to_string_lossy().into_owned(), file.path()));
    named
        .filter(|(name, _)| is_wanted(name))
        .map(|(name, path)| (name, fs::read_to_string(path).unwrap().replace("\r\n", "\n")))
        .collect()
}

/// The results in an output folder.
pub fn tables(folder: &Path) -> Files {
    let others = ["messages.log", "_EMHeader.txt", "_errlog.txt", ".record.json"];
    read(folder, |name| !name.starts_with('.') && !others.iter().any(|end| name.ends_with(end)))
}

/// `source` says who wrote the expected files.
pub fn compare(source: &str, expected: &Files, actual: &Files) -> Result<(), Failed> {
    if !expected.keys().eq(actual.keys()) {
        return Err(format!("{source} wrote {:?}, and not {:?}", expected.keys(), actual.keys()).into());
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
            faults.entry(position).or_insert(format!("{column}, line {line}: {source} has {a}, and not {b}"));
        }
    }
    let faults: Vec<String> = faults.into_values().take(8).collect();
    Err(format!("{name} differs\n{}", faults.join("\n")).into())
}
