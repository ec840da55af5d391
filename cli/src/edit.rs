//! `spinec apply` and `spinec system`: the commands that write to a model.

use crate::failure::{Failure, Result, say};
use crate::look::{Model, print};
use spinec_editor::{Edit, Text};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Target {
    #[command(flatten)]
    model: Model,
    /// Check the edit and list its changes, but write nothing
    #[arg(long)]
    dry_run: bool,
}

#[derive(clap::Args)]
pub struct Apply {
    #[command(flatten)]
    target: Target,
    /// Text as `spinec show` prints it, or - for standard input
    file: PathBuf,
    /// The system to change [default: the one that the text names]
    #[arg(long, value_name = "NAME")]
    system: Option<String>,
    /// Let moves and extension marks change the country's other systems too
    #[arg(long)]
    all_systems: bool,
}

#[derive(clap::Subcommand)]
pub enum System {
    /// Add a system as a copy of another
    Add {
        #[command(flatten)]
        target: Target,
        /// The name of the new system
        name: String,
        /// The system to copy
        #[arg(long, value_name = "SYSTEM")]
        from: String,
        /// The new system's year [default: that of the original]
        #[arg(long)]
        year: Option<String>,
    },
    /// Rename a system and its output files
    Rename {
        #[command(flatten)]
        target: Target,
        /// The system to rename
        system: String,
        /// Its new name
        name: String,
    },
    /// Delete a system for good
    Delete {
        #[command(flatten)]
        target: Target,
        /// The system to delete
        system: String,
    },
}

pub fn apply(args: &Apply) -> Result<()> {
    let text = Text::read(&args.file)?;
    let system = args.system.as_deref().or(text.system()).ok_or_else(|| {
        Failure::usage("the text has no line `system NAME`, so name the system with --system")
    })?;
    let country = args.target.model.open(system)?;
    args.target.finish(country.apply(&text, args.all_systems)?)
}

pub fn system(command: &System) -> Result<()> {
    match command {
        System::Add { target, name, from, year } => {
            target.finish(target.model.open(from)?.add_system(name, year.as_deref())?)
        }
        System::Rename { target, system, name } => {
            target.finish(target.model.open(system)?.rename_system(name)?)
        }
        System::Delete { target, system } => target.finish(target.model.open(system)?.delete_system()?),
    }
}

impl Target {
    fn finish(&self, edit: Edit) -> Result<()> {
        edit.warnings.iter().for_each(say);
        if edit.files().next().is_none() {
            return print("Nothing to change\n");
        }
        if !self.dry_run {
            edit.write()?;
        }
        let verb = if self.dry_run { "Would write" } else { "Wrote" };
        let files = edit.files().map(|file| format!("{verb} {}\n", file.display()));
        print(&edit.changes.iter().map(|change| format!("{change}\n")).chain(files).collect::<String>())
    }
}
