//! `CallProgramme`, and the paths that it shares with `DefInput`.

use super::population::Population;
use crate::bind::Surroundings;
use crate::events::{Problem, place, record};
use spinec_language::names::find_file;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// What the compiler puts where a model's path has its own word for a folder.
const PROJECT: &str = "<project>";
const OUTPUT: &str = "<output>";

impl Surroundings {
    fn with_folders(&self, text: &str) -> String {
        let folder = |path: &Path| format!("{}{}", path.display(), std::path::MAIN_SEPARATOR);
        text.replace(PROJECT, &folder(&self.project)).replace(OUTPUT, &folder(&self.output))
    }

    /// Models are written on Windows, where either slash and any letter case will do.
    pub(super) fn path(&self, text: &str) -> PathBuf {
        let path = PathBuf::from(self.with_folders(&text.replace('\\', "/")));
        path.components().fold(PathBuf::new(), |folder, part| {
            let found = part.as_os_str().to_str().and_then(|name| find_file(&folder, name));
            found.unwrap_or_else(|| folder.join(part))
        })
    }
}

/// Split at spaces outside double quotes, as Windows does. No shell sees them.
fn words(line: &str) -> Vec<String> {
    let mut is_quoted = false;
    let words = line.split(|c: char| {
        is_quoted ^= c == '"';
        c.is_whitespace() && !is_quoted
    });
    words.filter(|word| !word.is_empty()).map(|word| word.replace('"', "")).collect()
}

impl Population<'_> {
    pub fn call_program(&mut self, program: &'static str, arguments: &str, waits: bool) {
        let surroundings = &self.binding.surroundings;
        if !surroundings.allows_programs {
            return;
        }
        self.publish_output();
        let mut command = Command::new(surroundings.path(program));
        command
            .args(words(arguments).iter().map(|word| surroundings.with_folders(word)))
            .stdin(Stdio::null());
        crate::output::hand_over(&surroundings.output, &mut command);
        if surroundings.is_standard_output_taken {
            command.stdout(std::io::stderr());
        }
        let succeeded = match waits {
            true => command.status().is_ok_and(|status| status.success()),
            false => command.spawn().is_ok(),
        };
        if !succeeded {
            record(place(), program, Problem::ProgramFailed, f64::NAN);
        }
    }
}
