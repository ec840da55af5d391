//! Compiled systems that the evaluator runs in this process.

use crate::error::{Error, Result};
use spinec_compiler::{Compilation, Compiled};
use spinec_evaluator::{Evaluator, Explanation};
use spinec_runtime::direct::{Call, Finished, Runnable, Systems, Trace, thread_builder};
use std::ffi::OsString;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) const BUG: &str =
    "the run has ended at a bug in spinec. This is no fault of the model or the survey";

#[derive(Clone)]
pub struct Direct {
    pub(crate) systems: Systems,
    /// Where datasets are looked for.
    pub(crate) project: PathBuf,
}

impl Direct {
    pub fn new(project: &Path, compiled: &Compilation) -> Self {
        Self::explaining(project, compiled, None)
    }

    /// With a trace, for a selection that was traced.
    pub fn explaining(project: &Path, compiled: &Compilation, trace: Option<Arc<Trace>>) -> Self {
        let evaluator = |system: &Arc<Compiled>| {
            let explanation = compiled.outline().cloned().zip(trace.clone());
            let explanation = explanation.map(|(outline, trace)| Explanation { outline, trace });
            Arc::new(Evaluator::new(system.program.clone(), explanation)) as Arc<dyn Runnable>
        };
        let (programs, warnings) = (compiled.programs().to_vec(), compiled.warnings());
        let checksum = move |name: &str| programs.iter().find(|it| it.name() == name).map(|it| it.checksum());
        let systems = Systems {
            sound: compiled.programs().iter().map(evaluator).collect(),
            faulty: Vec::new(),
            warnings,
            checksum: if trace.is_some() { Arc::new(|_| None) } else { Arc::new(checksum) },
        };
        Self { systems, project: project.canonicalize().unwrap_or(project.to_owned()) }
    }

    /// Equal for clones, and different for all others that exist.
    pub fn identity(&self) -> usize {
        Arc::as_ptr(&self.systems.checksum).addr()
    }

    /// The record of a run has the checksum of the system's code, which takes printing that. This starts
    /// on it while the survey is read.
    pub fn prepare_records(&self) {
        let Systems { sound, checksum, .. } = self.systems.clone();
        let _ = std::thread::Builder::new()
            .spawn(move || sound.iter().for_each(|it| _ = checksum(it.about().name)));
    }

    /// Does what a simulator does with these arguments. The inner error is the exit status of a run that has
    /// said its faults.
    pub fn call(
        &self,
        arguments: Vec<OsString>,
        sheet: Option<File>,
        say: &(dyn Fn(&str) + Sync),
    ) -> Result<std::result::Result<Finished, u8>> {
        std::thread::scope(|scope| {
            let work = || self.systems.call(&self.project, Call { arguments, sheet, say });
            let thread = thread_builder().spawn_scoped(scope, work).map_err(Error::no_thread)?;
            thread.join().map_err(|_| Error::stopped(BUG))
        })
    }
}
