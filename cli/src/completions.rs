//! `spinec completions`: a script with which a shell completes commands and flags.

use crate::failure::Result;
use crate::look;

#[derive(clap::Args)]
pub struct Args {
    shell: clap_complete::Shell,
}

pub fn print(args: &Args, mut command: clap::Command) -> Result<()> {
    // The generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "spinec", &mut script);
    look::print(&String::from_utf8_lossy(&script))
}
