//! The EMConfig file, with the tags that EUROMOD's interface writes and those of its engine.

use super::Request;
use crate::failure::{Failure, Result};
use quick_xml::events::Event;
use std::path::Path;

pub const NO_MODIFICATIONS: &str = "spinec cannot apply a list of parameter modifications; use an add-on with ChangeParam, or `spinec run --set`";

/// These describe the run or tune the engine, and have no effect on EUROMOD's results either.
const WITHOUT_EFFECT: [&str; 16] = [
    "CONFIGPATH",
    "DATACONFIG_FILE",
    "DECSIGN_PARAM",
    "EMVERSION",
    "ERRLOG_FILE",
    "FORCE_AUTO_SEQUENTIAL_RUN",
    "FORCE_SEQUENTIAL_OUTPUT",
    "HEADER_DATE",
    "ISPUBLICVERSION",
    "LAST_RUN",
    "LOG_RUNTIME",
    "LOG_WARNINGS",
    "MAX_RUNTIME_ERRORS",
    "PARAMPATH",
    "UIVERSION",
    "WARN_ABOUT_USELESS_GROUPS",
];

pub fn read(path: &Path, request: &mut Request) -> Result<()> {
    let text = std::fs::read_to_string(path).map_err(Failure::at(path))?;
    let mut settings = settings(&text).map_err(Failure::at(path))?;
    // A switch may name one of the systems.
    settings.sort_by_key(|(tag, _)| tag == "POLICY_SWITCH");
    for (tag, value) in settings {
        let fault = |cause| Failure::usage(format!("{}: {tag}: {cause}", path.display()));
        take(request, &tag, value).map_err(fault)?;
    }
    Ok(())
}

/// The children of the root that have a value.
fn settings(text: &str) -> std::result::Result<Vec<(String, String)>, Box<dyn std::error::Error>> {
    let mut reader = quick_xml::Reader::from_str(text);
    let (mut settings, mut depth) = (Vec::<(String, String)>::new(), 0_usize);
    loop {
        let text = match reader.read_event()? {
            Event::Start(start) => {
                let tag = String::from_utf8_lossy(start.local_name().as_ref()).to_uppercase();
                match depth {
                    0 if tag == "EMCONFIG" => {}
                    0 => return Err("not an EMConfig file".into()),
                    _ => settings.push((tag, String::new())),
                }
                depth += 1;
                continue;
            }
            Event::End(_) if depth == 1 => break,
            Event::End(_) => {
                depth = depth.saturating_sub(1);
                continue;
            }
            Event::Text(text) => text.unescape()?,
            Event::CData(text) => text.decode()?,
            Event::Eof => return Err("not a whole EMConfig file".into()),
            _ => continue,
        };
        if let Some((_, value)) = settings.last_mut().filter(|_| depth > 1) {
            value.push_str(text.trim());
        }
    }
    settings.retain(|(_, value)| !value.is_empty());
    Ok(settings)
}

fn take(request: &mut Request, tag: &str, value: String) -> std::result::Result<(), &'static str> {
    let is_yes = || match &*value.to_lowercase() {
        "yes" | "true" | "1" => Ok(true),
        "no" | "false" | "0" => Ok(false),
        _ => Err("expected yes or no"),
    };
    // EUROMOD's interface writes -1 for no bound.
    let household =
        || value.parse().map(|id: f64| Some(id).filter(|id| *id >= 0.0)).map_err(|_| "expected a number");
    match tag {
        "EMCONTENTPATH" | "PATH_EUROMODFILES" => request.project = Some(value.into()),
        "COUNTRY_FILE" | "COUNTRY" => request.country = Some(value.to_lowercase().replace(".xml", "")),
        "SYSTEM_ID" | "ID_SYSTEM" => request.systems.push(value),
        "DATASET_ID" | "ID_DATASET" => request.dataset = Some(value),
        "DATAPATH" | "PATH_DATA" => request.data_folder = Some(value.into()),
        "OUTPUTPATH" | "PATH_OUTPUT" => request.output = Some(value.into()),
        "PATH_GLOBAL" => request.config_folder = Some(value.into()),
        "IGNORE_PRIVATE" => request.without_private = is_yes()?,
        "FORCE_SEQUENTIAL_RUN" => request.is_sequential = is_yes()?,
        "FORCE_OUTPUT_EURO" => request.in_euro = is_yes()?,
        "DATEEXCHANGE_RATE" => request.rate_date = Some(value),
        "EXCHANGE_RATE_DATE" => (request.in_euro, request.rate_date) = (true, Some(value)),
        "POLICY_SWITCH" => request.extensions.push(policy_switch(&value, &request.systems)?),
        _ if tag.starts_with("EXTENSION_SWITCH") => request.extensions.push((None, value)),
        _ if tag.starts_with("ADDON") => request.addons.push(value),
        "STARTHH" | "FIRST_HH" => request.first_household = household()?,
        "LASTHH" | "LAST_HH" => request.last_household = household()?,
        "FIRST_N_HH_ONLY" => request.households = Some(value.parse().map_err(|_| "expected a whole number")?),
        "OUTFILE_DATE" | "DATE_OUTFILE" if value == "-" => {}
        "OUTFILE_DATE" | "DATE_OUTFILE" => request.date = Some(part_of_name(value)?),
        "STDOUTPUT_FILENAME_SUFFIX" => request.standard_suffix = Some(part_of_name(value)?),
        "PATH_PAR_MODIFICATIONS" | "STRING_PAR_MODIFICATIONS" => return Err(NO_MODIFICATIONS),
        "DATA_PASSWORD" => return Err("spinec cannot read encrypted data; give it a decrypted file"),
        _ if WITHOUT_EFFECT.contains(&tag) => {}
        _ => return Err("spinec does not know this setting"),
    }
    Ok(())
}

fn part_of_name(text: String) -> std::result::Result<String, &'static str> {
    match text.contains(|c: char| c.is_control() || "/\\:*?\"<>|".contains(c)) {
        true => Err("this cannot be part of a file's name"),
        false => Ok(text),
    }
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
