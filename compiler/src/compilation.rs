//! The result of compiling a project.

use crate::definitions::Definitions;
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::digest::{self, Digest};
use crate::emit::{self, Source};
use crate::ir::{Outline, Program};
use crate::lower::{self, Lowered};
use crate::select::Spine;
use crate::selection::Selection;
use crate::simplify;
use crate::slips::{self, Slip};
use crate::stack::with_stack;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::{fs, io};

/// A system that compiled. It is printed only if its code is asked for.
#[doc(hidden)]
pub struct Compiled {
    pub program: Arc<Program>,
    source: OnceLock<Source>,
    checksum: OnceLock<String>,
}

impl Compiled {
    pub fn name(&self) -> &str {
        &self.program.about.name
    }

    /// With the names of its reforms, as in `UG_2018+child`.
    pub fn title(&self) -> String {
        self.program
            .about
            .reforms
            .iter()
            .fold(self.name().to_owned(), |title, (reform, _)| title + "+" + reform)
    }

    fn source(&self) -> &Source {
        self.source.get_or_init(|| with_stack(|| emit::system(&self.program)))
    }

    /// That of its files one after the other, in the order of their names.
    pub fn checksum(&self) -> String {
        let checksum = self.checksum.get_or_init(|| {
            let files: BTreeMap<_, _> =
                self.source().files.iter().map(|file| (&file.name, &file.text)).collect();
            let mut fingerprint = spinec_tables::Fingerprint::default();
            files.values().for_each(|text| fingerprint.add(text.as_bytes()));
            fingerprint.checksum()
        });
        checksum.clone()
    }
}

/// The Rust source of the systems that compiled, and what was found wrong.
#[derive(Default)]
pub struct Compilation {
    systems: Vec<Arc<Compiled>>,
    diagnostics: Vec<Diagnostic>,
    /// By system: the file of its dataset.
    inputs: Vec<(String, PathBuf)>,
    outline: Option<Arc<Outline>>,
    slips: Vec<Slip>,
    digest: Option<Digest>,
    definitions: Definitions,
    /// The code has its own checksums, and so is not for review.
    is_stamped: bool,
}

impl Compilation {
    pub(crate) fn failed(fault: Diagnostic) -> Self {
        Self { diagnostics: vec![fault], ..Self::default() }
    }

    pub(crate) fn lower(
        &mut self,
        spine: &Spine,
        selection: &Selection,
        diagnostics: &mut Diagnostics,
    ) -> Option<Compiled> {
        let file = Path::new(&spine.dataset.folder).join(format!("{}.txt", spine.dataset.name));
        self.inputs.push((spine.system.name.clone(), file));
        self.definitions = Definitions::of(spine);
        let Lowered { mut program, notes, descending_bands } =
            lower::program(spine, selection.is_traced, diagnostics)?;
        program.about.unread =
            slips::unread(&program).into_iter().map(|it| program[it].name.clone()).collect();
        if selection.finds_slips {
            self.slips.extend(slips::of(spine, &program, descending_bands));
        }
        simplify::program(&mut program, selection.is_traced);
        emit::name_functions(&mut program);
        self.definitions.note_settable(&program);
        self.outline = notes.map(|notes| Outline::of(&mut program, notes).into());
        let compiled =
            Compiled { program: program.into(), source: OnceLock::new(), checksum: OnceLock::new() };
        self.digest =
            selection.is_digested.then(|| digest::of(spine, &compiled.program, &compiled.source().policies));
        Some(compiled)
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

    pub(crate) fn add(&mut self, system: Option<Compiled>, diagnostics: Diagnostics) {
        self.systems.extend(system.map(Arc::new));
        self.diagnostics.extend(diagnostics.into_sorted());
    }

    /// For a traced selection: what the record of its last system refers to.
    #[doc(hidden)]
    pub fn outline(&self) -> Option<&Arc<Outline>> {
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

    /// Those of them that a reform has written.
    #[doc(hidden)]
    pub fn slips_of_reforms(&self) -> impl Iterator<Item = &Diagnostic> {
        self.slips().filter(|slip| slip.is_in_text())
    }

    /// All slips, with one warning in place of many that are alike.
    #[doc(hidden)]
    pub fn slips_summed_up(&self) -> Vec<Diagnostic> {
        slips::summed_up(&self.slips)
    }

    /// All errors and warnings, system by system in the order of the spine.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Each with its system, as a run's log has them.
    #[doc(hidden)]
    pub fn warnings(&self) -> Vec<(String, String)> {
        let warnings = self.diagnostics.iter().filter(|diagnostic| !diagnostic.is_error());
        warnings.map(|warning| (warning.system().to_owned(), warning.within_system())).collect()
    }

    /// Whether the project could not be read, or some selected system did not compile.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The names of the systems that compiled.
    pub fn systems(&self) -> impl Iterator<Item = &str> {
        self.systems.iter().map(|system| system.name())
    }

    /// Their programs, for the evaluator.
    #[doc(hidden)]
    pub fn programs(&self) -> &[Arc<Compiled>] {
        &self.systems
    }

    /// The files of one system, by name; none if it did not compile.
    pub fn files_of(&self, system: &str) -> impl Iterator<Item = (&str, &str)> {
        let found = self.systems.iter().find(|it| it.name().eq_ignore_ascii_case(system));
        let files = found.map_or(&[][..], |it| &it.source().files);
        files.iter().map(|file| (file.name.as_str(), file.text.as_str()))
    }

    /// Every file with its relative path: a folder for each system, and a `mod.rs` that defines
    /// `MODEL` for `spinec_runtime::main`.
    pub fn files(&self) -> Vec<(PathBuf, String)> {
        let checksums = if self.is_stamped { self.checksums() } else { Vec::new() };
        self.files_from(
            &self.systems.iter().map(|it| it.source()).collect::<Vec<_>>(),
            &checksums,
            self.is_stamped,
        )
    }

    fn files_from(
        &self,
        sources: &[&Source],
        checksums: &[(String, String)],
        is_analysed: bool,
    ) -> Vec<(PathBuf, String)> {
        let analysed = self.systems.iter().zip(sources).filter(|_| is_analysed);
        let analyses: Vec<String> =
            analysed.map(|(system, source)| emit::analysis(&system.program, source)).collect();
        let (root, folders) =
            emit::root(self.systems(), &self.diagnostics, &self.warnings(), checksums, &analyses);
        let mut files = vec![(PathBuf::from("mod.rs"), root)];
        for (folder, source) in folders.iter().zip(sources) {
            files.extend(
                source.files.iter().map(|file| (Path::new(folder).join(&file.name), file.text.clone())),
            );
        }
        files
    }

    /// By system.
    #[doc(hidden)]
    pub fn checksums(&self) -> Vec<(String, String)> {
        self.systems.iter().map(|system| (system.name().to_owned(), system.checksum())).collect()
    }

    /// For code that is to be built and not reviewed, and so can have what changes with every other line.
    #[doc(hidden)]
    pub fn stamped(self) -> Self {
        Self { is_stamped: true, ..self }
    }

    /// The files of a simulator without the numbers in its constants, and those as a slice of tables.
    #[doc(hidden)]
    pub fn numerals_apart(&self) -> (Files, String) {
        with_stack(|| {
            let mut tables = Vec::new();
            let apart =
                |it: &Arc<Compiled>| emit::with_numerals_apart(&it.program, it.source().clone(), &mut tables);
            let sources: Vec<Source> = self.systems.iter().map(apart).collect();
            let files = self.files_from(&sources.iter().collect::<Vec<_>>(), &[], true);
            (Files(files), format!("&[{}]", tables.join(", ")))
        })
    }

    /// Writes [`Self::files`] into a folder. Unchanged files are left untouched, and files that
    /// spinec generated there for something that is gone are removed.
    pub fn write(&self, folder: &Path) -> io::Result<()> {
        Files(self.files()).write(folder)
    }
}

/// Generated files, each with its relative path.
#[doc(hidden)]
pub struct Files(pub Vec<(PathBuf, String)>);

impl Files {
    /// As [`Compilation::write`].
    pub fn write(&self, folder: &Path) -> io::Result<()> {
        let Self(files) = self;
        for (name, text) in files {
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
