//! Output files, which take their names only when the whole run has succeeded.

use super::{Destination, Piece};
use crate::bind::OutputPlan;
use crate::error::{Error, Result};
use spinec_tables::Fingerprint;
use spinec_tables::write::{Draft, NEWLINE, Variable};
use std::io::{self, Write};
use std::mem::take;
use std::path::{Path, PathBuf};

/// What one run of a `DefOutput` has written.
struct Part {
    draft: Draft,
    output: usize,
    rows: u64,
}

impl Part {
    fn with_draft(self, change: impl FnOnce(Draft) -> io::Result<Draft>) -> io::Result<Self> {
        Ok(Self { draft: change(self.draft)?, ..self })
    }
}

#[derive(Clone)]
pub struct Written {
    pub path: PathBuf,
    /// Its position among the system's outputs.
    pub output: usize,
    pub rows: u64,
    pub fingerprint: Fingerprint,
}

/// One system's output.
pub struct Files {
    destination: Destination,
    translated: Vec<u8>,
    parts: Vec<Part>,
    /// In their place if nothing is written: each one's output and text.
    unwritten_parts: Vec<(usize, Vec<u8>)>,
    /// Whole, but without their names yet.
    complete: Vec<Draft>,
    /// The results, whether or not they have their names.
    pub written: Vec<Written>,
}

impl Files {
    pub fn new(destination: &Destination) -> Self {
        let (translated, parts, unwritten_parts, complete, written) = Default::default();
        Self { destination: destination.clone(), translated, parts, unwritten_parts, complete, written }
    }

    pub fn write(&mut self, pieces: &[Piece], plans: &[OutputPlan]) -> Result<()> {
        for piece in pieces {
            let plan = &plans[piece.output];
            match &self.destination.unwritten {
                None => {
                    self.write_piece(piece, plan).map_err(cannot_write(&self.destination.path(plan.file)))?
                }
                Some(unwritten) if unwritten.is_read_back => self.remember_piece(piece, plan),
                Some(_) => {}
            }
        }
        Ok(())
    }

    fn remember_piece(&mut self, piece: &Piece, plan: &OutputPlan) {
        if piece.turn == self.unwritten_parts.len() {
            self.unwritten_parts
                .push((piece.output, if plan.appends { Vec::new() } else { header(plan).into() }));
        }
        self.unwritten_parts[piece.turn].1.extend(&piece.text);
    }

    fn write_piece(&mut self, piece: &Piece, plan: &OutputPlan) -> io::Result<()> {
        let dialect = self.destination.dialect;
        if piece.turn == self.parts.len() {
            let mut draft = Draft::create(&self.destination.path(plan.file))?;
            if !plan.appends && !self.destination.is_stata {
                let header = header(plan);
                draft.make_room(header.len() + piece.text.len());
                draft.write_all(dialect.translate(header.as_bytes(), usize::MAX, &mut self.translated))?;
            }
            self.parts.push(Part { draft, output: piece.output, rows: 0 });
        }
        let part = &mut self.parts[piece.turn];
        part.rows += piece.rows;
        part.draft.write_all(dialect.translate(&piece.text, plan.texts.len(), &mut self.translated))
    }

    /// Makes whole files of the parts so far. `label` gives that of a column.
    pub fn complete(&mut self, plans: &[OutputPlan], label: &dyn Fn(&str) -> &'static str) -> Result<()> {
        if let Some(unwritten) = &self.destination.unwritten {
            for (output, text) in take(&mut self.unwritten_parts) {
                unwritten.put(&self.destination.path(plans[output].file), text, plans[output].appends);
            }
        }
        for Part { mut draft, output, rows } in self.joined_parts(plans)? {
            let (path, plan) = (draft.target.clone(), &plans[output]);
            if self.destination.is_stata {
                let numbers = plan.names().count() - plan.texts.len();
                let variable =
                    |(position, name)| Variable { name, label: label(name), is_text: position >= numbers };
                let variables: Vec<Variable> = plan.names().enumerate().map(variable).collect();
                draft = draft.into_stata(&variables).map_err(cannot_write(&path))?;
            }
            self.written.retain(|earlier| earlier.path != path);
            self.written.push(Written { path, output, rows, fingerprint: draft.fingerprint.clone() });
            self.add(draft)?;
        }
        Ok(())
    }

    fn joined_parts(&mut self, plans: &[OutputPlan]) -> Result<Vec<Part>> {
        let after_existing =
            if self.destination.is_stata { Draft::after_existing_stata } else { Draft::after_existing };
        let mut joined: Vec<Part> = Vec::new();
        for part in take(&mut self.parts) {
            let (target, appends) = (part.draft.target.clone(), plans[part.output].appends);
            match joined.iter_mut().find(|earlier| earlier.draft.target == target) {
                Some(earlier) if appends => {
                    earlier.rows += part.rows;
                    earlier.draft.append(part.draft).map_err(cannot_write(&target))?;
                }
                Some(earlier) => *earlier = part,
                None if appends => {
                    self.destination.claim.take(&self.destination.folder);
                    joined.push(part.with_draft(after_existing).map_err(cannot_write(&target))?)
                }
                None => joined.push(part),
            }
        }
        Ok(joined)
    }

    /// A small file that takes its name with the results.
    pub fn add_text(&mut self, path: &Path, text: &str) -> Result<()> {
        let mut draft = Draft::create(path).map_err(cannot_write(path))?;
        draft.write_all(text.as_bytes()).map_err(cannot_write(path))?;
        self.add(draft)
    }

    fn add(&mut self, draft: Draft) -> Result<()> {
        draft.check_not_held().map_err(cannot_write(&draft.target))?;
        if self.destination.syncs {
            draft.force_to_disk().map_err(cannot_write(&draft.target))?;
        }
        self.complete.push(draft);
        Ok(())
    }

    /// Gives the complete files their names.
    pub fn keep(&mut self) -> Result<()> {
        if self.destination.unwritten.is_some() {
            return Ok(());
        }
        let folder = &self.destination.folder;
        // A called program may be the first to write to it.
        std::fs::create_dir_all(folder).map_err(cannot_write(folder))?;
        self.destination.claim.take(folder);
        crate::parent::end_if_gone();
        take(&mut self.complete).into_iter().try_for_each(|draft| {
            let target = draft.target.clone();
            draft.keep().map_err(cannot_write(&target))
        })
    }
}

fn header(plan: &OutputPlan) -> String {
    plan.names().collect::<Vec<_>>().join("\t") + NEWLINE
}

fn cannot_write(path: &Path) -> impl FnOnce(io::Error) -> Error {
    move |cause| Error::in_file(path, format!("cannot be written: {cause}"))
}
