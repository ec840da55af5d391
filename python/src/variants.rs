//! From a system, with what was assigned to it, to what runs it.

use crate::errors::{in_edit, in_model, in_run, usage};
use crate::waiting::abandonable;
use pyo3::prelude::*;
use spinec_compiler::{AddedOutput, Amendments, Field, RateDate, Selection, Snapshot};
use spinec_editor::{Reforms, Text};
use spinec_host::{Constants, Engine, Overwrite, Unbuilt};
use std::collections::BTreeMap;
use std::hash::{Hash, Hasher};
use std::path::PathBuf;
use std::sync::Arc;

#[derive(FromPyObject)]
pub struct Choice {
    project: PathBuf,
    country: String,
    system: String,
    dataset: Option<String>,
    addons: Vec<String>,
    switches: Vec<(String, bool)>,
    euro: bool,
    is_public: bool,
    /// Each file with its content.
    reforms: Vec<(PathBuf, Vec<u8>)>,
}

impl Choice {
    /// With the warnings about the files of the reforms.
    fn reformed_project(self) -> spinec_editor::Result<(Snapshot, Vec<String>)> {
        let texts = self.reforms.iter().map(|(file, bytes)| Text::parse(file, bytes));
        let reforms = Reforms(texts.collect::<Result<_, _>>()?);
        let project = reforms.apply(&Snapshot::of(&self.project), Some(&self.country), &[self.system])?;
        Ok((project, reforms.warnings()))
    }
}

#[derive(FromPyObject)]
pub struct Changes {
    /// By id and attribute.
    fields: BTreeMap<(String, String), String>,
    years: BTreeMap<(String, String), String>,
    last_function: Option<String>,
    output: Option<Output>,
}

/// Its file, its columns, and whether it is the only one.
type Output = (String, Vec<(String, String)>, bool);

impl Changes {
    fn amendments(self) -> PyResult<Amendments> {
        let field = |((id, attribute), text): ((String, String), String)| {
            let field = match &*attribute {
                "switch" => Field::Switch,
                "value" => Field::Value,
                "name" => Field::Name,
                "group" => Field::Group,
                _ => return Err(usage(format!("{attribute} cannot be assigned"))),
            };
            Ok(((id, field), text))
        };
        Ok(Amendments {
            fields: self.fields.into_iter().map(field).collect::<PyResult<_>>()?,
            years: self.years,
            final_values: BTreeMap::new(),
            last_function: self.last_function,
            output: self.output.map(|(file, columns, is_alone)| AddedOutput { file, columns, is_alone }),
        })
    }
}

/// A compiled system, which runs in this process.
#[pyclass(frozen, eq, hash)]
pub struct Direct(spinec_host::Direct);

impl PartialEq for Direct {
    fn eq(&self, other: &Self) -> bool {
        self.0.identity() == other.0.identity()
    }
}

impl Hash for Direct {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.identity().hash(state);
    }
}

#[derive(FromPyObject)]
pub enum Program {
    Direct(Py<Direct>),
    Built(PathBuf),
}

impl From<Program> for Engine {
    fn from(program: Program) -> Self {
        match program {
            Program::Direct(direct) => Self::Direct(direct.get().0.clone()),
            Program::Built(file) => Self::Built(file),
        }
    }
}

#[pyclass(frozen)]
pub struct Variants {
    all: Arc<spinec_host::Variants>,
    /// Those of each.
    warnings: Vec<String>,
}

#[pymethods]
impl Variants {
    #[new]
    fn new(py: Python, choice: Choice) -> PyResult<Self> {
        let mut selection = Selection::default().country(&choice.country).system(&choice.system);
        selection = choice.dataset.as_deref().into_iter().fold(selection, Selection::dataset);
        selection = choice.addons.iter().map(String::as_str).fold(selection, Selection::addon);
        selection =
            choice.switches.iter().fold(selection, |selection, (name, on)| selection.extension(name, *on));
        selection =
            choice.euro.then(RateDate::default).into_iter().fold(selection, Selection::output_in_euro);
        let selection = if choice.is_public { selection.without_private() } else { selection };
        let ((project, warnings), selection) = match choice.reforms.is_empty() {
            true => ((Snapshot::streamed(&choice.project), Vec::new()), selection),
            false => (
                abandonable(py, move || choice.reformed_project())?.map_err(in_edit)?,
                selection.with_slips(),
            ),
        };
        Ok(Self { all: spinec_host::Variants::new(project, selection).into(), warnings })
    }

    /// The program, the constants that it must be given, and the warnings.
    fn get(
        &self,
        py: Python,
        changes: Changes,
        overwrites: Vec<(String, Option<String>, String)>,
    ) -> PyResult<(Direct, Constants, Vec<String>)> {
        let (variants, amendments) = (self.all.clone(), changes.amendments()?);
        // A script for EUROMOD has no key without a group.
        let are_pairs: Vec<bool> = overwrites.iter().map(|(_, group, _)| group.is_some()).collect();
        let overwrite = |(name, group, value): (_, Option<_>, _)| Overwrite {
            name,
            group: group.unwrap_or_default(),
            value,
        };
        let overwrites: Vec<_> = overwrites.into_iter().map(overwrite).collect();
        let variant = abandonable(py, move || variants.get(&amendments, &overwrites))?.map_err(
            |unbuilt| match unbuilt {
                Unbuilt::Faulty(faults) => in_model(&faults),
                Unbuilt::Failed(error) => in_run(error),
            },
        )?;
        let warnings = self.warnings.iter().cloned().chain(variant.warnings.iter().map(ToString::to_string));
        let warnings = warnings.map(|it| it.trim_start_matches("warning: ").to_owned());
        let unlike = variant
            .unlike_euromod
            .into_iter()
            .zip(are_pairs)
            .filter_map(|(it, is_pair)| it.filter(|_| is_pair));
        Ok((Direct(variant.direct), variant.set, unlike.chain(warnings).collect()))
    }
}

/// Reads a number as a model writes it.
#[pyfunction]
pub fn amount(text: &str) -> PyResult<f64> {
    spinec_runtime::monthly_amount(text).map_err(usage)
}
