//! `spinec diff`: the difference in generated code between two systems.

mod html;
mod text;

use crate::compile::{Choices, Warnings, report};
use crate::destination::replace_file;
use crate::failure::{Failure, Result, say};
use crate::look::print;
use similar::{ChangeTag, TextDiff};
use spinec_compiler::{Compilation, compile};
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// Unchanged lines around each change.
const CONTEXT: usize = 3;

#[derive(clap::Args)]
pub struct Args {
    /// A EUROMOD project folder
    project: PathBuf,
    /// The system before the change
    system_a: String,
    /// The system after it [default with --against: SYSTEM_A]
    #[arg(required_unless_present = "against")]
    system_b: Option<String>,
    /// Take the second system from this project, such as a later release
    #[arg(long, value_name = "PROJECT")]
    against: Option<PathBuf>,
    #[command(flatten)]
    choices: Choices,
    /// A unified diff, a line for each policy, or a side-by-side page
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The file to write [default: standard output]
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Summary,
    Html,
}

struct Comparison<'a> {
    /// What the two sides are called.
    titles: [String; 2],
    /// Only those that differ.
    files: Vec<FileDiff<'a>>,
}

struct FileDiff<'a> {
    name: &'a str,
    /// `None` on the side that lacks the file.
    sides: [Option<&'a str>; 2],
    lines: TextDiff<'a, 'a, 'a, str>,
}

impl FileDiff<'_> {
    fn count(&self, tag: ChangeTag) -> usize {
        self.lines.iter_all_changes().filter(|change| change.tag() == tag).count()
    }

    fn status(&self) -> &'static str {
        match self.sides {
            [None, _] => "added",
            [_, None] => "removed",
            _ => "changed",
        }
    }

    /// The first sentence of the file's heading, which for a policy is its name and comment.
    fn subject(&self) -> &str {
        let mut lines = self.sides[1].or(self.sides[0]).unwrap_or_default().lines();
        let heading = lines.find_map(|line| line.strip_prefix("//! ")).unwrap_or_default();
        heading.split_once(". ").map_or(heading, |(first, _)| first).trim_end_matches('.')
    }
}

pub fn run(args: &Args) -> Result<()> {
    let systems = [&args.system_a, args.system_b.as_ref().unwrap_or(&args.system_a)];
    let projects = [&args.project, args.against.as_ref().unwrap_or(&args.project)];
    let compiled = [compiled(args, projects[0], systems[0])?, compiled(args, projects[1], systems[1])?];
    let titles = [0, 1].map(|side| {
        let system = compiled[side].systems().next().unwrap_or(systems[side]);
        let project = projects[side].display().to_string().replace('\\', "/");
        if args.against.is_some() {
            format!("{}/{system}", project.trim_end_matches('/'))
        } else {
            system.into()
        }
    });
    let files = differing([0, 1].map(|side| compiled[side].files_of(systems[side]).collect()));
    let comparison = Comparison { titles, files };
    if comparison.files.is_empty() {
        say(format!("{} and {} have the same code", comparison.titles[0], comparison.titles[1]));
    }
    let output = match args.format {
        Format::Text => text::unified(&comparison, args.output.is_none()),
        Format::Summary => text::summary(&comparison),
        Format::Html => html::page(&comparison),
    };
    match &args.output {
        Some(path) => replace_file(path, &mut output.as_bytes()).map_err(Failure::at(path)),
        None => print(&output),
    }
}

/// Warnings are left to `spinec check`, since they would bury a short diff.
fn compiled(args: &Args, project: &Path, system: &str) -> Result<Compilation> {
    let compiled = compile(project, &args.choices.selection().system(system));
    if compiled.has_errors() {
        report(&compiled, Warnings::Brief)?;
    }
    Ok(compiled)
}

/// In the second system's order, which is that of its spine.
fn differing<'a>(sides: [Vec<(&'a str, &'a str)>; 2]) -> Vec<FileDiff<'a>> {
    let mut seen = HashSet::new();
    let names = sides[1].iter().chain(&sides[0]).map(|(name, _)| *name).filter(|name| seen.insert(*name));
    let file = |name: &'a str| {
        let [old, new] = sides.each_ref().map(|files| files.iter().find(|it| it.0 == name).map(|it| it.1));
        let mut diff = TextDiff::configure();
        diff.algorithm(similar::Algorithm::Patience);
        let lines = || diff.diff_lines(old.unwrap_or_default(), new.unwrap_or_default());
        (old != new).then(|| FileDiff { name, sides: [old, new], lines: lines() })
    };
    names.filter_map(file).collect()
}
