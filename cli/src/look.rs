//! `spinec list`, `show` and `where`: looking at a model.

use crate::compile::ReformFiles;
use crate::failure::{Failure, Result, say};
use spinec_editor::{Country, Reforms};
use std::io::{ErrorKind, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Model {
    /// A EUROMOD project folder
    #[arg(value_name = "PROJECT")]
    folder: PathBuf,
    /// The country's short name [default: all]
    #[arg(long, value_name = "CC")]
    country: Option<String>,
}

#[derive(clap::Args)]
pub struct Show {
    #[command(flatten)]
    model: Model,
    /// The system to print, of a country or an add-on
    system: String,
    /// Print only this policy
    policy: Option<String>,
    /// Also print what is n/a in this system
    #[arg(long)]
    all: bool,
    /// Print this income list instead, fully expanded
    #[arg(long, value_name = "NAME", conflicts_with_all = ["policy", "all"])]
    list: Option<String>,
    #[command(flatten)]
    reforms: ReformFiles,
}

#[derive(clap::Args)]
pub struct Where {
    #[command(flatten)]
    model: Model,
    /// The system to search
    system: String,
    /// A variable, constant, income list or unit
    name: String,
    #[command(flatten)]
    reforms: ReformFiles,
}

impl Model {
    pub fn open(&self, system: &str) -> Result<Country> {
        Ok(Country::open(&self.folder, self.country.as_deref(), system)?)
    }
}

/// To standard output, in colour only on a terminal. A closed pipe is no fault.
pub fn print(text: &str) -> Result<()> {
    let mut out = anstream::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::fault(format!("standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

pub fn list(model: &Model) -> Result<()> {
    print(&spinec_editor::overview(&model.folder, model.country.as_deref())?)
}

fn looked_at(mut country: Country, reforms: Option<Reforms>) -> Result<Country> {
    country.damage()?.iter().for_each(say);
    reforms.iter().try_for_each(|reforms| reforms.change(&mut country))?;
    Ok(country)
}

pub fn show(args: &Show) -> Result<()> {
    let reforms = args.reforms.read()?;
    // The system of an add-on cannot be edited.
    let open = if reforms.is_some() { Country::open } else { Country::open_to_show };
    let country = looked_at(open(&args.model.folder, args.model.country.as_deref(), &args.system)?, reforms)?;
    print(&match &args.list {
        Some(list) => country.expanded_list(list)?,
        None => country.show(args.policy.as_deref(), args.all)?,
    })
}

pub fn places(args: &Where) -> Result<()> {
    let country = looked_at(args.model.open(&args.system)?, args.reforms.read()?)?;
    print(&country.places_of(&args.name)?)
}
