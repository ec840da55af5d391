//! `spinec household`: one family along a range of income.

use crate::destination::{Destination, Format, OF_HOUSEHOLDS, formats, replace_file};
use crate::failure::{Failure, Result, say};
use crate::memory::{Baseline, Origin, Running, only_system};
use spinec_analysis::household::{Family, Plan, Study, Varied, render};
use spinec_host::{Error, Session, Start};
use spinec_runtime::prelude::Settings;
use spinec_statistics::internal::Record;
use spinec_tables::read::Missing;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(mut_arg("input", |it| it.requires("copy").conflicts_with("people")))]
pub struct Args {
    #[command(flatten)]
    origin: Origin,
    /// The system; repeat it to lay a reform over its baseline [default: the only one]
    #[arg(long = "system", value_name = "NAME")]
    systems: Vec<String>,
    /// A table with a row for each person, and only the columns that matter
    #[arg(long, value_name = "FILE", required_unless_present = "copy", conflicts_with = "copy")]
    people: Option<PathBuf>,
    /// Take this household from the survey
    #[arg(long, value_name = "IDHH")]
    copy: Option<u64>,
    /// A variable's monthly values, with both ends, or listed as yem=A,B,C
    #[arg(long, value_name = "NAME=FROM..TO:COUNT")]
    vary: Varied,
    /// Whose variable varies, by the person's row in the household
    #[arg(long, value_name = "N", default_value = "1")]
    person: usize,
    /// Replace a constant in the last system; may be repeated
    #[arg(long, value_name = "'$name=VALUE'", value_parser = Settings::parse)]
    set: Vec<(String, f64)>,
    /// Give every row the same random numbers
    #[arg(long)]
    same_draws: bool,
    /// Write the rows' households as a survey, for `spinec explain` or EUROMOD
    #[arg(long, value_name = "FILE")]
    save_input: Option<PathBuf>,
    /// [default: text]
    #[arg(long, value_parser = formats(OF_HOUSEHOLDS))]
    format: Option<Format>,
    /// Write to this file, in the format that its extension names
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    running: Running,
}

pub fn run(args: Args) -> Result<()> {
    let inputs =
        [args.running.inputs(), args.people.iter().cloned().collect(), args.origin.inputs()].concat();
    let destination = Destination::new(args.output.as_deref(), args.format, OF_HOUSEHOLDS, &inputs)?;
    let chosen = |all| {
        if args.systems.is_empty() {
            only_system(all, None).map(|only| vec![only])
        } else {
            Ok(args.systems.clone())
        }
    };
    let (engine, unreformed) = match &args.systems[..] {
        [first, others @ ..] if !others.is_empty() => args.origin.engines(others, Baseline::Named(first))?,
        systems => args.origin.engines(systems, Baseline::Nothing)?,
    };
    let (start, baseline) = (args.running.start(engine), unreformed.map(|engine| args.running.start(engine)));
    let systems = chosen(start.simulator()?.systems()?)?;
    let start_of = |(at, system): (usize, String)| {
        (baseline.as_ref().filter(|_| at == 0).unwrap_or(&start).clone(), system)
    };
    let systems: Vec<(Start, String)> = systems.into_iter().enumerate().map(start_of).collect();
    let (family, survey) = match &args.people {
        Some(file) => (Family::read(file, &mut inputs_of(&systems)?)?, None),
        None => copied(&args, &systems).map(|(family, survey)| (family, Some(survey)))?,
    };
    let Args { origin, vary: varied, person, set, same_draws: draws_alike, .. } = args;
    let study = Plan { project: origin.folder, systems, family, varied, person, set, draws_alike }.study()?;
    let inputs: Vec<PathBuf> = inputs.into_iter().chain(survey).collect();
    args.output.iter().try_for_each(|file| Destination::spare(file, &inputs))?;
    args.save_input.iter().try_for_each(|file| save(&study, file, &inputs))?;
    destination.write(render::study(&study, destination.format).as_bytes())?;
    if destination.format == Format::Csv {
        render::notes(&study).iter().for_each(|note| say(format!("note: {note}")));
    }
    study.warnings.iter().for_each(|warning| say(format!("warning: {warning}")));
    Ok(())
}

/// Gives the variables that the systems read from a survey with some header.
fn inputs_of(
    systems: &[(Start, String)],
) -> Result<impl FnMut(&[String]) -> spinec_host::Result<Vec<String>>> {
    let started = systems.iter().map(|(start, system)| Ok((start.simulator()?, system)));
    let mut simulators = started.collect::<Result<Vec<_>>>()?;
    Ok(move |header: &[String]| {
        let mut names = Vec::new();
        for (simulator, system) in &mut simulators {
            names.extend(simulator.inputs(system, header)?.into_iter().map(|input| input.name));
        }
        Ok(names)
    })
}

/// With the survey's file.
fn copied(args: &Args, systems: &[(Start, String)]) -> Result<(Family, PathBuf)> {
    let file = match &args.running.input {
        Some(file) => file.clone(),
        None => {
            let ((start, system), survey) = (&systems[0], args.running.survey(args.origin.folder.clone()));
            let mut session = Session::open(start.simulator()?, system, &survey)?;
            let output = session.standard_output()?;
            Record::of_text(&session.records(&Vec::new())?[output]).map_err(Error::fault)?.input.file
        }
    };
    let read = &mut inputs_of(systems)?;
    let missing = if args.running.missing_as_zero { Missing::AsZero } else { Missing::RefusedUnlessAsked };
    Ok((Family::copy(&file, args.copy.unwrap_or_default() as f64, missing, read)?, file))
}

fn save(study: &Study, file: &Path, inputs: &[PathBuf]) -> Result<()> {
    for (system, text) in study.inputs() {
        let mut name = file.file_stem().unwrap_or_default().to_owned();
        name.push(format!("_{}.txt", system.replace(|c: char| !c.is_alphanumeric(), "_")));
        let file = if system.is_empty() { file.to_owned() } else { file.with_file_name(name) };
        Destination::spare(&file, inputs)?;
        replace_file(&file, &mut text.as_bytes()).map_err(Failure::at(&file))?;
        say(format!("Wrote {}, with a household for each row", file.display()));
    }
    Ok(())
}
