//! Reading a survey that is to be kept.

use crate::error::{Error, Result};
use crate::functions::population::Held;
use crate::run::job::{Job, Survey};
use crate::run::options::Options;
use crate::run::record::Origin;
use crate::run::{input, pipeline};
use crate::system::{About, Runnable};
use crate::wire::{self, FRAME};
use spinec_tables::read::{Findings, Header, Reader, Wanted};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Returns the job, the survey's columns, and what was read of it. The blocks of a frame come later.
pub fn read(
    system: &Arc<dyn Runnable>,
    survey: wire::Survey,
    project: &Path,
    options: &Options,
    warn: &mut dyn FnMut(&About, &str),
) -> Result<(Job, Wanted, Origin, Vec<Held>)> {
    let opened = |path: PathBuf| input::open(&path, options).map(|reader| (path, reader));
    let (path, reader) = match survey {
        wire::Survey::Dataset(()) => opened(input::find(system.about(), project, options)?)?,
        wire::Survey::File(path) => opened(path)?,
        wire::Survey::Sheet((path, text)) => {
            let reader = Reader::of_sheet(std::io::Cursor::new(text.0));
            (path.clone(), reader.map_err(|cause| Error::in_file(&path, cause))?)
        }
        wire::Survey::Frame(names) => {
            let (path, faulty) = (PathBuf::from(FRAME), |cause| Error::in_file(FRAME.as_ref(), cause));
            let mut wanted = Wanted::new(Header::of_frame(&names).map_err(faulty)?);
            let job = Job::new(&**system, &path, &mut wanted, project, options, warn)?;
            wanted.check().map_err(faulty)?;
            return Ok((
                job,
                wanted,
                Origin { path, fingerprint: None, findings: Findings::default() },
                Vec::new(),
            ));
        }
    };
    let mut survey = Survey::new(path, reader, std::slice::from_ref(system), project, options, warn)?;
    let (blocks, findings) = pipeline::hold(&mut survey, options)?;
    let Survey { path, reader, wanted, mut jobs } = survey;
    let fingerprint = Some(input::fingerprint(&path, reader, options)?);
    Ok((jobs.remove(0), wanted, Origin { path, fingerprint, findings }, blocks))
}
