//! One file of a project.

use super::element::{Body, Element};
use super::scan::{Fault, scan};
use crate::encoding::{Form, decode};
use crate::error::{Error, Result};
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// Down to the policies of a country file, which the one pass over it can then supply.
const LEVELS_KEPT: usize = 4;

pub struct Document {
    pub path: PathBuf,
    form: Form,
    source: Rc<String>,
    top: Body,
    root: usize,
}

impl Document {
    pub fn of(path: &Path, bytes: &[u8]) -> Result<Self> {
        let (text, form) = decode(bytes).map_err(|cause| Error::in_file(path, cause))?;
        let source = Rc::new(text);
        let line = |offset| source.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1;
        let top = scan(&source, 0..source.len(), LEVELS_KEPT).map_err(|fault| match fault {
            Fault::Broken(offset, cause) => Error::broken(path, line(offset), cause),
            Fault::Conflict { before, lines_back } => Error::conflict(path, line(before) - lines_back),
        })?;
        let root = top.children.iter().position(|child| child.name().starts_with(char::is_alphabetic));
        let root = root.ok_or_else(|| Error::empty(path))?;
        Ok(Self { path: path.to_owned(), form, source, top, root })
    }

    pub fn root(&self) -> &Element {
        &self.top.children[self.root]
    }

    pub fn root_mut(&mut self) -> &mut Element {
        &mut self.top.children[self.root]
    }

    /// Gives the line on which an element stood in the file; none for a new one. It is quick for many.
    pub fn lines(&self) -> impl Fn(&Element) -> Option<usize> {
        let breaks: Vec<usize> = self.source.match_indices('\n').map(|(offset, _)| offset).collect();
        move |element| {
            Rc::ptr_eq(&element.source, &self.source)
                .then(|| breaks.partition_point(|it| *it < element.start) + 1)
        }
    }

    /// The file's new content; `None` if nothing has changed.
    pub fn edited(&self) -> Option<Vec<u8>> {
        let mut text = String::with_capacity(self.source.len() + self.source.len() / 8);
        text.push_str(self.form.mark());
        self.top.children.iter().for_each(|child| child.write(&mut text));
        text.push_str(&self.source[self.top.tail..]);
        (text[self.form.mark().len()..] != **self.source).then(|| self.form.encode(text))
    }
}
