//! What an output file holds.

use crate::lanes::Num;
use crate::store::{MadeId, Var};
use crate::units::{List, Member};
use std::sync::Arc;

#[derive(Clone)]
pub enum Source {
    Variable(Var),
    List(List),
    Made(MadeId),
    /// Asked of the head of each row's unit.
    Computed(Arc<dyn Fn(&Member) -> Num + Send + Sync>),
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
