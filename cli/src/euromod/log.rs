//! The one log that EUROMOD's executable writes for a call, which scripts and its interface read.

use crate::destination::replace_file;
use crate::failure::{Failure, Result};
use crate::launch::Launch;
use serde::Deserialize;
use spinec_runtime::{EUROMOD_VERSION, Moment};
use spinec_tables::RECORD_ENDING;
use spinec_tables::write::NEWLINE;
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufReader};
use std::path::Path;

const UNKNOWN: &str = "n/a";
const RULE_WIDTH: usize = 131;

/// One system's.
pub struct Run {
    id: String,
    /// What was asked for, until a record says better.
    described: Described,
    /// By extension: 1 or 0.
    switches: Vec<(String, &'static str)>,
    times: [Moment; 2],
    has_finished: bool,
    messages: Vec<String>,
    /// Each one's name and hash.
    files: Vec<[String; 2]>,
}

/// As the record of a run has it.
#[derive(Clone, Default, Deserialize)]
struct Described {
    system: String,
    dataset: String,
    addons: BTreeMap<String, String>,
    currency: Option<String>,
    exchange_rate: Option<f64>,
}

/// 32 hexadecimal digits. The standard library seeds each hasher at random.
fn random_digits() -> String {
    [0, 1].map(|half| format!("{:016x}", RandomState::new().hash_one(half))).concat()
}

impl Run {
    pub fn start<'a>(system: &str, dataset: Option<&str>, switches: impl Iterator<Item = &'a str>) -> Self {
        let switch = |(name, value): (&str, &str)| {
            (name.trim().to_owned(), if value.trim().eq_ignore_ascii_case("on") { "1" } else { "0" })
        };
        let digits = random_digits();
        Self {
            id: [0..8, 8..12, 12..16, 16..20, 20..32].map(|part| &digits[part]).join("-"),
            described: Described {
                system: system.into(),
                dataset: dataset.unwrap_or(UNKNOWN).into(),
                ..Described::default()
            },
            switches: switches.filter_map(|it| it.rsplit_once('=')).map(switch).collect(),
            times: [Moment::now(); 2],
            has_finished: false,
            messages: Vec::new(),
            files: Vec::new(),
        }
    }

    /// Keeps a line of the console if it is a warning or an error.
    pub fn hear(&mut self, line: &str) {
        if let Some((kind @ ("warning" | "error"), message)) = line.split_once(": ") {
            self.messages.push(format!("{}: {message}", kind.to_uppercase()));
        }
    }

    /// Waits for the simulator, passes on what it says, and notes what it has written.
    pub fn listen_to(&mut self, launch: Launch) -> Result<()> {
        let (listener, heard) = std::sync::mpsc::channel();
        let noted = launch.with_files(Some(&|line| _ = listener.send(line.to_owned())), |files| {
            let record = files.first().and_then(|(_, file)| record_of(file));
            (record, files.iter().map(|(_, file)| name_and_hash(file)).collect())
        });
        heard.try_iter().for_each(|line| self.hear(&line));
        noted.map(|(record, files)| {
            self.described = record.unwrap_or(self.described.clone());
            self.files = files;
        })
    }

    pub fn ended(mut self, outcome: &Result<()>) -> Self {
        (self.times[1], self.has_finished) = (Moment::now(), outcome.is_ok());
        let message = outcome.as_ref().err().and_then(|failure| failure.message.as_ref());
        self.messages.extend(message.map(|message| format!("ERROR: {message}")));
        self
    }

    fn row(&self, extensions: &[&str]) -> String {
        let Described { system, dataset, addons, currency, exchange_rate } = self.described.clone();
        let status = if self.has_finished { "finished" } else { "aborted" };
        let system = addons.values().fold(system, |all, addon| all + "+" + addon);
        let mut cells = vec![self.id.clone(), status.into(), system, dataset];
        cells.extend(times(self.times));
        cells.extend(
            [currency, exchange_rate.map(|rate| rate.to_string())].map(|it| it.unwrap_or(UNKNOWN.into())),
        );
        let switch =
            |name: &&str| self.switches.iter().rfind(|(own, _)| own == name).map_or("-1", |(_, value)| value);
        cells.extend(extensions.iter().map(switch).chain(["default-settings", "-"]).map(String::from));
        cells.extend(self.files.concat());
        cells.join("\t")
    }
}

fn times([start, end]: [Moment; 2]) -> [String; 3] {
    [start.in_log(), end.in_log(), format!("{:.3}s", end.seconds_since(start))]
}

fn record_of(file: &Path) -> Option<Described> {
    let mut path = file.as_os_str().to_owned();
    path.push(RECORD_ENDING);
    serde_json::from_slice(&fs::read(path).ok()?).ok()
}

fn name_and_hash(file: &Path) -> [String; 2] {
    [
        file.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        md5_of(file).unwrap_or(UNKNOWN.into()),
    ]
}

fn md5_of(path: &Path) -> io::Result<String> {
    let mut context = md5::Context::new();
    io::copy(&mut BufReader::with_capacity(1 << 16, File::open(path)?), &mut context)?;
    Ok(format!("{:x}", context.finalize()))
}

fn heading(runs: &[Run], extensions: &[&str]) -> String {
    let mut cells = vec!["Run-Id\tStatus\tSystem\tDatabase\tStart\tEnd\tDuration\tCurrency\tExchangerate"];
    cells.extend(extensions);
    cells.push(if extensions.is_empty() { "All Extension Switches" } else { "Any other Extension Switches" });
    cells.push("Non-Default Output-Path");
    cells.extend(vec!["Output-File\tOutput-Hash"; runs.iter().map(|run| run.files.len()).max().unwrap_or(0)]);
    cells.join("\t")
}

pub fn write(folder: &Path, runs: &[Run]) -> Result<()> {
    let (Some(first), Some(last)) = (runs.first(), runs.last()) else { return Ok(()) };
    let [start, end, duration] = times([first.times[0], last.times[1]]);
    let mut extensions: Vec<&str> =
        runs.iter().flat_map(|run| &run.switches).map(|(name, _)| &**name).collect();
    extensions.sort_unstable();
    extensions.dedup();
    let rule = "-".repeat(RULE_WIDTH);
    let mut lines = vec![
        "===== EUROMOD LOG =====".to_owned(),
        format!("Software-Version: {EUROMOD_VERSION} (spinec {})", env!("CARGO_PKG_VERSION")),
        format!("Project: {UNKNOWN}"),
        format!("Start: {start}"),
        format!("End: {end}"),
        format!("Duration: {duration}"),
        format!("Output-Path: {}", folder.display()),
        rule.clone(),
        "===== RUN-LOG =====".into(),
        heading(runs, &extensions),
    ];
    lines.extend(runs.iter().map(|run| run.row(&extensions)));
    for (position, run) in runs.iter().filter(|run| !run.messages.is_empty()).enumerate() {
        lines.push(rule.clone());
        lines.extend((position == 0).then(|| "===== ERROR-LOG =====".into()));
        lines.push(format!("Run-Id: {}", run.id));
        lines.extend(run.messages.iter().cloned());
    }
    let path = folder.join(format!("{}_{}_EUROMOD_Log.txt", last.times[1].in_name_of_log(), random_digits()));
    replace_file(&path, &mut (lines.join(NEWLINE) + NEWLINE).as_bytes()).map_err(Failure::at(&path))
}
