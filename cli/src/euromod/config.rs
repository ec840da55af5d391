//! The EMConfig file, with the tags that EUROMOD's interface writes and those of its engine.

use super::Request;
use crate::failure::{Failure, Result};
use serde::Deserialize;
use serde::de::IgnoredAny;
use spinec_xml::{Record, Stream};
use std::path::{Path, PathBuf};

pub const NO_MODIFICATIONS: &str = "spinec cannot apply a list of parameter modifications; use an add-on with ChangeParam, or `spinec run --set`";

/// Tags that can stand many times, each with an ending of its own.
const NUMBERED: [&str; 2] = ["EXTENSION_SWITCH", "ADDON"];

/// Each under the tag of the interface, and then that of the engine.
#[derive(Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
enum Setting {
    #[serde(rename = "EMCONTENTPATH", alias = "PATH_EUROMODFILES")]
    Project(PathBuf),
    #[serde(alias = "COUNTRY")]
    CountryFile(String),
    #[serde(alias = "ID_SYSTEM")]
    SystemId(String),
    #[serde(alias = "ID_DATASET")]
    DatasetId(String),
    #[serde(rename = "DATAPATH", alias = "PATH_DATA")]
    DataFolder(PathBuf),
    #[serde(rename = "OUTPUTPATH", alias = "PATH_OUTPUT")]
    OutputFolder(PathBuf),
    PathGlobal(PathBuf),
    IgnorePrivate(Flag),
    ForceSequentialRun(Flag),
    ForceOutputEuro(Flag),
    DateexchangeRate(String),
    ExchangeRateDate(String),
    PolicySwitch(String),
    ExtensionSwitch(String),
    Addon(String),
    #[serde(rename = "STARTHH", alias = "FIRST_HH")]
    FirstHousehold(Bound),
    #[serde(rename = "LASTHH", alias = "LAST_HH")]
    LastHousehold(Bound),
    #[serde(rename = "FIRST_N_HH_ONLY")]
    Households(String),
    #[serde(alias = "DATE_OUTFILE")]
    OutfileDate(PartOfName),
    StdoutputFilenameSuffix(PartOfName),
    #[serde(alias = "STRING_PAR_MODIFICATIONS")]
    PathParModifications(IgnoredAny),
    DataPassword(IgnoredAny),
    /// These describe the run or tune the engine, and have no effect on EUROMOD's results either.
    #[serde(rename = "CONFIGPATH", alias = "DATACONFIG_FILE", alias = "DECSIGN_PARAM", alias = "EMVERSION")]
    #[serde(alias = "ERRLOG_FILE", alias = "FORCE_AUTO_SEQUENTIAL_RUN", alias = "FORCE_SEQUENTIAL_OUTPUT")]
    #[serde(alias = "HEADER_DATE", alias = "ISPUBLICVERSION", alias = "LAST_RUN", alias = "LOG_RUNTIME")]
    #[serde(alias = "LOG_WARNINGS", alias = "MAX_RUNTIME_ERRORS", alias = "PARAMPATH", alias = "UIVERSION")]
    #[serde(alias = "WARN_ABOUT_USELESS_GROUPS")]
    WithoutEffect(IgnoredAny),
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Flag(bool);

impl TryFrom<String> for Flag {
    type Error = &'static str;

    fn try_from(text: String) -> std::result::Result<Self, Self::Error> {
        match &*text.to_lowercase() {
            "yes" | "true" | "1" => Ok(Self(true)),
            "no" | "false" | "0" => Ok(Self(false)),
            _ => Err("expected yes or no"),
        }
    }
}

/// On `idhh`. EUROMOD's interface writes -1 for none.
#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Bound(Option<f64>);

impl TryFrom<String> for Bound {
    type Error = &'static str;

    fn try_from(text: String) -> std::result::Result<Self, Self::Error> {
        text.parse().map(|id: f64| Self(Some(id).filter(|id| *id >= 0.0))).map_err(|_| "expected a number")
    }
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct PartOfName(String);

impl TryFrom<String> for PartOfName {
    type Error = &'static str;

    fn try_from(text: String) -> std::result::Result<Self, Self::Error> {
        match text.contains(|c: char| c.is_control() || "/\\:*?\"<>|".contains(c)) {
            true => Err("this cannot be part of a file's name"),
            false => Ok(Self(text)),
        }
    }
}

pub fn read(path: &Path, request: &mut Request) -> Result<()> {
    let mut records = records(path)?;
    // A switch may name one of the systems.
    records.sort_by_key(|record| record.name.eq_ignore_ascii_case("POLICY_SWITCH"));
    for record in records {
        let tag = record.name.to_uppercase();
        let fault =
            |cause: String| Failure::usage(format!("{}:{}: {tag}: {cause}", path.display(), record.line));
        let name = NUMBERED.into_iter().find(|start| tag.starts_with(start)).unwrap_or(&tag);
        let setting = record.to_variant(name).map_err(|cause| fault(cause.to_string()))?;
        take(request, setting).map_err(|cause| fault(cause.into()))?;
    }
    Ok(())
}

/// Those that have a value, at whatever depth.
fn records(path: &Path) -> Result<Vec<Record>> {
    let (mut xml, mut records) = (Stream::open(path).map_err(Failure::fault)?, Vec::new());
    if !xml.root.eq_ignore_ascii_case("EMConfig") {
        return Err(Failure::at(path)("not an EMConfig file"));
    }
    let mut pending = xml.fill(Record::default()).map_err(Failure::fault)?.children;
    while let Some(mut record) = pending.pop() {
        pending.append(&mut record.children);
        records.extend((!record.text.trim().is_empty()).then_some(record));
    }
    records.reverse();
    Ok(records)
}

fn take(request: &mut Request, setting: Setting) -> std::result::Result<(), &'static str> {
    match setting {
        Setting::Project(folder) => request.project = Some(folder),
        Setting::CountryFile(name) => request.country = Some(name.to_lowercase().replace(".xml", "")),
        Setting::SystemId(system) => request.systems.push(system),
        Setting::DatasetId(dataset) => request.dataset = Some(dataset),
        Setting::DataFolder(folder) => request.data_folder = Some(folder),
        Setting::OutputFolder(folder) => request.output = Some(folder),
        Setting::PathGlobal(folder) => request.config_folder = Some(folder),
        Setting::IgnorePrivate(Flag(flag)) => request.without_private = flag,
        Setting::ForceSequentialRun(Flag(flag)) => request.is_sequential = flag,
        Setting::ForceOutputEuro(Flag(flag)) => request.in_euro = flag,
        Setting::DateexchangeRate(date) => request.rate_date = Some(date),
        Setting::ExchangeRateDate(date) => (request.in_euro, request.rate_date) = (true, Some(date)),
        Setting::PolicySwitch(text) => request.extensions.push(policy_switch(&text, &request.systems)?),
        Setting::ExtensionSwitch(switch) => request.extensions.push((None, switch)),
        Setting::Addon(addon) => request.addons.push(addon),
        Setting::FirstHousehold(Bound(id)) => request.first_household = id,
        Setting::LastHousehold(Bound(id)) => request.last_household = id,
        Setting::Households(count) => {
            request.households = Some(count.parse().map_err(|_| "expected a whole number")?)
        }
        Setting::OutfileDate(PartOfName(date)) if date == "-" => {}
        Setting::OutfileDate(PartOfName(date)) => request.date = Some(date),
        Setting::StdoutputFilenameSuffix(PartOfName(suffix)) => request.standard_suffix = Some(suffix),
        Setting::PathParModifications(_) => return Err(NO_MODIFICATIONS),
        Setting::DataPassword(_) => {
            return Err("spinec cannot read encrypted data; give it a decrypted file");
        }
        Setting::WithoutEffect(_) => {}
    }
    Ok(())
}

/// The manual has `NAME=SYSTEM=on`, and the interface writes `NAME=EXTENSION_ID=on`.
fn policy_switch(
    text: &str,
    systems: &[String],
) -> std::result::Result<(Option<String>, String), &'static str> {
    let [name, id, value] = text.split('=').map(str::trim).collect::<Vec<_>>()[..] else {
        return Err("expected NAME=ID=on or NAME=ID=off");
    };
    Ok(match systems.iter().any(|system| system.eq_ignore_ascii_case(id)) {
        true => (Some(id.to_owned()), format!("{name}={value}")),
        false => (None, format!("{id}={value}")),
    })
}
