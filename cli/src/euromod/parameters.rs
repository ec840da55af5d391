//! The executable's named parameters, and its older unnamed ones.

use super::{Request, config};
use crate::failure::{Failure, Result};
use std::ffi::{OsStr, OsString};
use std::path::Path;

const NAMES: [&str; 14] = [
    "-config",
    "-emPath",
    "-sys",
    "-data",
    "-outPath",
    "-dataPath",
    "-globalPath",
    "-addOn",
    "-extSwitch",
    "-forceOutputInEuro",
    "-forceSequentialRun",
    "-forceSequentialOutput",
    "-noTranslate",
    "-pathParModifications",
];

/// The meaning of unnamed parameters, by position.
const UNNAMED: [&str; 5] = ["-emPath", "-sys", "-data", "-dataPath", "-outPath"];

/// One dash and a word, which no flag of spinec's own has.
fn is_named(argument: &OsStr) -> bool {
    matches!(argument.as_encoded_bytes(), [b'-', first, _, ..] if first.is_ascii_alphabetic())
}

/// Scripts number those that may be repeated, as in `-addOn2`.
fn fits(argument: &OsStr, name: &str) -> bool {
    let start = argument.as_encoded_bytes().get(..name.len());
    start.is_some_and(|start| start.eq_ignore_ascii_case(name.as_bytes()))
        && (argument.len() == name.len() || matches!(name, "-addOn" | "-extSwitch"))
}

/// Whether arguments that do not start with a command of spinec's own are meant for EUROMOD.
pub fn is_call(arguments: &[OsString]) -> bool {
    match arguments {
        [first, ..] if is_named(first) => true,
        [file] => Path::new(file).extension().is_some_and(|it| it.eq_ignore_ascii_case("xml")),
        [project, _, _, ..] => {
            arguments.len() <= UNNAMED.len()
                && Path::new(project).is_dir()
                && !arguments.iter().any(|it| it.as_encoded_bytes().starts_with(b"-"))
        }
        _ => false,
    }
}

fn pairs(arguments: &[OsString]) -> Result<Vec<(&str, Option<&OsString>)>> {
    match arguments {
        [first, ..] if is_named(first) => {}
        [file] => return Ok(vec![("-config", Some(file))]),
        _ => return Ok(UNNAMED.into_iter().zip(arguments.iter().map(Some)).collect()),
    }
    let (mut pairs, mut rest) = (Vec::new(), arguments.iter().peekable());
    while let Some(argument) = rest.next() {
        if argument.eq_ignore_ascii_case("-dataPassword") {
            return Err(Failure::usage(
                "-dataPassword: spinec cannot read encrypted data; give it a decrypted file",
            ));
        }
        let name = NAMES.into_iter().find(|name| fits(argument, name)).ok_or_else(|| {
            let argument = argument.to_string_lossy();
            let nearest = spinec_runtime::names::nearest(&argument, NAMES);
            let hint = nearest.map(|name| format!("; did you mean {name}?")).unwrap_or_default();
            Failure::usage(format!("`{argument}` is no parameter of EUROMOD's executable{hint}"))
        })?;
        pairs.push((name, rest.next_if(|value| !is_named(value))));
    }
    Ok(pairs)
}

pub fn read(arguments: &[OsString]) -> Result<Request> {
    let mut pairs = pairs(arguments)?;
    // The other parameters amend the file, wherever they stand.
    pairs.sort_by_key(|(name, _)| *name != "-config");
    let mut request = Request::default();
    for (name, given) in pairs {
        let value = || given.ok_or_else(|| Failure::usage(format!("{name} needs a value")));
        let text = || value().map(|value| value.to_string_lossy().trim().to_owned());
        let flag = || match given {
            Some(value) => {
                Err(Failure::usage(format!("{name} takes no value, but `{}` follows", value.display())))
            }
            None => Ok(true),
        };
        match name {
            "-config" => config::read(value()?.as_ref(), &mut request)?,
            "-emPath" => request.project = Some(value()?.into()),
            "-sys" => request.systems = vec![text()?],
            "-data" => request.dataset = Some(text()?),
            "-outPath" => request.output = Some(value()?.into()),
            "-dataPath" => request.data_folder = Some(value()?.into()),
            "-globalPath" => request.config_folder = Some(value()?.into()),
            "-addOn" => request.addons.push(text()?),
            "-extSwitch" => request.extensions.push((None, text()?)),
            "-forceOutputInEuro" => request.in_euro = flag()?,
            "-forceSequentialRun" => request.is_sequential = flag()?,
            "-noTranslate" => request.em3 = flag()?,
            // It saves memory in EUROMOD; a simulator always writes its output as it goes.
            "-forceSequentialOutput" => _ = flag()?,
            _ => return Err(Failure::usage(format!("{name}: {}", config::NO_MODIFICATIONS))),
        }
    }
    Ok(request)
}
