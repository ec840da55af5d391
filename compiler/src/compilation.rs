//! The result of compiling a project.

use crate::definitions::Definitions;
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::digest::Digest;
use crate::emit::{self, Source, SourceFile};
use crate::ir::Program;
use crate::select::Spine;
use crate::slips::{self, Slip};
use crate::trace::{self, Outline};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

/// The Rust source of the systems that compiled, and what was found wrong.
#[derive(Default)]
pub struct Compilation {
    systems: Vec<(String, Source)>,
    diagnostics: Vec<Diagnostic>,
    /// By system: the file of its dataset.
    inputs: Vec<(String, PathBuf)>,
    outline: Option<Outline>,
    pub(crate) slips: Vec<Slip>,
    pub(crate) digest: Option<Digest>,
    pub(crate) definitions: Definitions,
    /// The code has its own checksums, and so is not for review.
    is_stamped: bool,
    /// Nor is it if it has the table of the constants that functions use.
    has_tables: bool,
}

impl Compilation {
    pub(crate) fn failed(fault: Diagnostic) -> Self {
        Self { diagnostics: vec![fault], ..Self::default() }
    }

    pub(crate) fn note_spine(&mut self, spine: &Spine) {
        let file = Path::new(&spine.dataset.folder).join(format!("{}.txt", spine.dataset.name));
        self.inputs.push((spine.system.name.clone(), file));
        self.definitions = Definitions::of(spine);
    }

    /// Those of the last system.
    #[doc(hidden)]
    pub fn definitions(&self) -> &Definitions {
        &self.definitions
    }

    /// The file of a system's dataset: a bare name, unless the dataset has a folder of its own.
    pub fn input_of(&self, system: &str) -> Option<&Path> {
        self.inputs.iter().find(|(name, _)| name.eq_ignore_ascii_case(system)).map(|(_, file)| &**file)
    }

    pub(crate) fn add(&mut self, system: &str, source: Option<Source>, diagnostics: Diagnostics) {
        self.systems.extend(source.map(|files| (system.to_owned(), files)));
        self.diagnostics.extend(diagnostics.into_sorted());
    }

    /// Completes a traced program and keeps its outline. Any other is left as it is.
    pub(crate) fn trace(&mut self, mut program: Program) -> Program {
        self.outline = trace::program(&mut program);
        program
    }

    /// For a traced selection: what the record of its last system refers to.
    #[doc(hidden)]
    pub fn outline(&self) -> Option<&Outline> {
        self.outline.as_ref()
    }

    /// For a digested selection: that of its last system.
    #[doc(hidden)]
    pub fn digest(&self) -> Option<&Digest> {
        self.digest.as_ref()
    }

    /// For a selection with slips: a warning for each.
    #[doc(hidden)]
    pub fn slips(&self) -> impl Iterator<Item = &Diagnostic> {
        self.slips.iter().map(|slip| &slip.diagnostic)
    }

    /// The same, with one warning in place of many that are alike.
    #[doc(hidden)]
    pub fn slips_summed_up(&self) -> Vec<Diagnostic> {
        slips::summed_up(&self.slips)
    }

    /// All errors and warnings, system by system in the order of the spine.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether the project could not be read, or some selected system did not compile.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The names of the systems that compiled.
    pub fn systems(&self) -> impl Iterator<Item = &str> {
        self.systems.iter().map(|(name, _)| name.as_str())
    }

    /// The files of one system, by name; none if it did not compile.
    pub fn files_of(&self, system: &str) -> impl Iterator<Item = (&str, &str)> {
        let found = self.systems.iter().find(|(name, _)| name.eq_ignore_ascii_case(system));
        let files = found.map_or(&[][..], |(_, source)| &source.files);
        files.iter().map(|file| (file.name.as_str(), file.text.as_str()))
    }

    /// Every file with its relative path: a folder for each system, and a `mod.rs` that defines
    /// `MODEL` for `spinec_runtime::main`.
    pub fn files(&self) -> Vec<(PathBuf, String)> {
        let checksums = if self.is_stamped { self.checksums() } else { Vec::new() };
        let tables = self.systems.iter().filter(|_| self.has_tables).map(|(name, it)| (&**name, &it.tables));
        let (root, folders) =
            emit::root(self.systems(), &self.diagnostics, &checksums, &tables.collect::<Vec<_>>());
        let mut files = vec![(PathBuf::from("mod.rs"), root)];
        for (folder, (_, Source { files: sources, .. })) in folders.iter().zip(&self.systems) {
            files.extend(sources.iter().map(|file| (Path::new(folder).join(&file.name), file.text.clone())));
        }
        files
    }

    /// By system, that of its files one after the other, in the order of their names.
    #[doc(hidden)]
    pub fn checksums(&self) -> Vec<(String, String)> {
        let checksum = |system: &str| {
            let mut fingerprint = spinec_tables::Fingerprint::default();
            self.files_of(system)
                .collect::<BTreeMap<_, _>>()
                .values()
                .for_each(|text| fingerprint.add(text.as_bytes()));
            fingerprint.checksum()
        };
        self.systems().map(|system| (system.to_owned(), checksum(system))).collect()
    }

    /// For code that is to be built and not reviewed, and so can have what changes with every other line.
    #[doc(hidden)]
    pub fn stamped(self) -> Self {
        Self { is_stamped: true, has_tables: true, ..self }
    }

    /// The same source without the numbers in its constants, and those as a table for each file.
    #[doc(hidden)]
    pub fn numerals_apart(&self) -> (Self, String) {
        let mut tables = Vec::new();
        let mut apart = |file: &SourceFile| {
            let (file, numbers) = emit::numerals_apart(file, tables.len());
            tables.push(format!("&[{}]", numbers.join(", ")));
            file
        };
        let source = |(name, Source { files, tables, .. }): &(String, Source)| {
            let files = files.iter().map(&mut apart).collect();
            (name.clone(), Source { files, tables: tables.clone(), policies: Vec::new() })
        };
        let (systems, diagnostics) = (self.systems.iter().map(source).collect(), self.diagnostics.clone());
        let rest = Self { systems, diagnostics, has_tables: true, ..Self::default() };
        (rest, format!("&[{}]", tables.join(", ")))
    }

    /// Writes [`Self::files`] into a folder. Unchanged files are left untouched, and files that
    /// spinec generated there for something that is gone are removed.
    pub fn write(&self, folder: &Path) -> io::Result<()> {
        let files = self.files();
        for (name, text) in &files {
            let path = folder.join(name);
            let old = fs::read(&path).ok();
            if old.as_deref().is_some_and(|old| !emit::is_generated(old)) {
                let cause = format!("{} was not generated by spinec; choose another folder", path.display());
                return Err(io::Error::new(io::ErrorKind::AlreadyExists, cause));
            }
            if old.as_deref() != Some(text.as_bytes()) {
                fs::create_dir_all(path.parent().unwrap_or(folder))?;
                fs::write(path, text)?;
            }
        }
        let is_current = |path: &Path| files.iter().any(|(name, _)| folder.join(name) == path);
        for system in fs::read_dir(folder)?.flatten().map(|entry| entry.path()) {
            if fs::read(system.join("mod.rs")).is_ok_and(|text| emit::is_system(&text)) {
                for path in fs::read_dir(&system)?.flatten().map(|entry| entry.path()) {
                    if !is_current(&path) && fs::read(&path).is_ok_and(|text| emit::is_generated(&text)) {
                        fs::remove_file(path)?;
                    }
                }
                // Succeeds only if nothing is left in it.
                let _ = fs::remove_dir(system);
            }
        }
        Ok(())
    }
}
