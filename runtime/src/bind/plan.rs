//! What an output file holds.

use crate::lanes::Num;
use crate::store::{DerivedId, Var};
use crate::units::{List, Member};
use std::sync::Arc;

pub type Computed = Arc<dyn Fn(&Member) -> Num + Send + Sync>;

#[derive(Clone)]
pub enum Source {
    Variable(Var),
    List(List),
    Derived(DerivedId),
    /// Asked of the head of each row's unit.
    Computed(Computed),
}

pub struct Column {
    pub name: String,
    pub source: Source,
    pub monetary: bool,
}

#[derive(Default)]
pub struct OutputPlan {
    pub file: &'static str,
    pub appends: bool,
    pub columns: Vec<Column>,
    /// Unit information, which follows the other numbers and is not rounded.
    pub information: Vec<Column>,
    /// Each with its position among the binding's text columns.
    pub texts: Vec<(String, usize)>,
}

impl OutputPlan {
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let numbers = self.columns.iter().chain(&self.information).map(|column| &*column.name);
        numbers.chain(self.texts.iter().map(|(name, _)| name.as_str()))
    }
}
