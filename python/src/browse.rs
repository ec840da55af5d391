//! Looking at a project without compiling it.

use crate::errors::in_model;
use crate::waiting::abandonable;
use pyo3::prelude::*;
use spinec_compiler::Diagnostic;
use spinec_compiler::browse::{self, Owner};
use spinec_statistics::internal::json_text;
use std::path::PathBuf;

fn owner(is_addon: bool) -> Owner {
    if is_addon { Owner::AddOn } else { Owner::Country }
}

fn read<T: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> Result<T, Diagnostic> + Send + 'static,
) -> PyResult<T> {
    abandonable(py, work)?.map_err(|fault| in_model(&[fault]))
}

#[pyfunction]
pub fn names(py: Python, project: PathBuf, of_addons: bool) -> PyResult<Vec<String>> {
    read(py, move || browse::names(&project, owner(of_addons)))
}

#[pyfunction]
pub fn extensions(py: Python, project: PathBuf) -> PyResult<String> {
    read(py, move || {
        browse::extensions(&project).map(|it| json_text(&crate::content::all(&it, crate::content::extension)))
    })
}

#[pyfunction]
pub fn written(py: Python, project: PathBuf, is_addon: bool, name: String) -> PyResult<String> {
    read(py, move || {
        browse::written(&project, owner(is_addon), &name).map(|it| json_text(&crate::written::of(&it)))
    })
}

/// Of a country or an add-on. Only a system that is named has its policies.
#[pyfunction]
pub fn content(
    py: Python,
    project: PathBuf,
    is_addon: bool,
    name: String,
    system: Option<String>,
) -> PyResult<String> {
    read(py, move || {
        browse::content(&project, owner(is_addon), &name, system)
            .map(|it| json_text(&crate::content::country(&it)))
    })
}
