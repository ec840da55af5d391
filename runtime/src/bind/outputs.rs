//! `DefOutput`: choosing and ordering the columns of a file.

use super::plan::{Column, Computed, OutputPlan, Source};
use super::registry::Registry;
use crate::lanes::Num;
use crate::store::{Selection, Var};
use crate::units::{List, Member, SystemConstants};
use std::collections::HashSet;
use std::marker::PhantomData;
use std::sync::Arc;

/// A declared output file.
#[derive(Clone, Copy, Default)]
pub struct Output(pub(crate) usize);

impl Source {
    pub(super) fn constant<C: SystemConstants>(value: fn(&C) -> f64) -> Self {
        Self::Computed(Arc::new(move |p| value(p.scene.c.typed()).into()))
    }
}

/// A name that several parameters ask for stands at the one whose kind comes first here.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Named,
    VarGroup,
    IlGroup,
    DefIl,
}

pub struct Columns<'a> {
    model: &'a mut Registry,
    plan: OutputPlan,
    requests: Vec<(Precedence, Column)>,
    /// The columns of wildcards that have not had their turn.
    chosen: Vec<(String, Vec<Column>)>,
}

/// Adds to [`Columns`] what needs the type of a system's constants.
pub struct OutputBuilder<'a, C>(Columns<'a>, PhantomData<C>);

impl<'a, C: SystemConstants> OutputBuilder<'a, C> {
    pub(super) fn new(model: &'a mut Registry, file: &'static str) -> Self {
        let plan = OutputPlan { file, texts: model.common_texts.clone(), ..OutputPlan::default() };
        Self(Columns { model, plan, requests: Vec::new(), chosen: Vec::new() }, PhantomData)
    }

    pub fn constant(&mut self, name: &str, value: fn(&C) -> f64) {
        self.request(name, Source::constant(value), false);
    }

    /// Asked of the head of each row's unit.
    pub fn unit_info(&mut self, name: &str, value: fn(&Member, &C) -> Num) {
        self.information(name, Arc::new(move |p| value(p, p.scene.c.typed())));
    }

    /// The lists that an `ILGroup` stands for.
    pub fn list_group(&mut self, lists: impl FnOnce(&mut Self)) {
        let first = self.requests.len();
        lists(self);
        self.rank_from(first, Precedence::IlGroup);
    }

    /// The variables that a `DefIL` stands for.
    pub fn parts_of_list(&mut self, parts: impl FnOnce(&mut Self)) {
        let first = self.requests.len();
        parts(self);
        self.rank_from(first, Precedence::DefIl);
    }

    pub fn finish(self) -> Output {
        self.0.declare()
    }
}

impl<'a, C> std::ops::Deref for OutputBuilder<'a, C> {
    type Target = Columns<'a>;

    fn deref(&self) -> &Columns<'a> {
        &self.0
    }
}

impl<C> std::ops::DerefMut for OutputBuilder<'_, C> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl Columns<'_> {
    fn request(&mut self, name: &str, source: Source, monetary: bool) {
        self.requests.push((Precedence::Named, Column { name: name.to_owned(), source, monetary }));
    }

    pub fn computed(&mut self, name: &str, value: Computed) {
        self.request(name, Source::Computed(value), false);
    }

    pub fn information(&mut self, name: &str, value: Computed) {
        self.plan.information.push(Column {
            name: name.to_owned(),
            source: Source::Computed(value),
            monetary: false,
        });
    }

    pub fn appends(&mut self) {
        self.plan.appends = true;
    }

    pub fn var(&mut self, name: &str, variable: Var) {
        let column = self.model.variable_column(variable, Some(name));
        self.requests.push((Precedence::Named, column));
    }

    pub fn list(&mut self, name: &str, list: List) {
        self.request(name, Source::List(list), true);
    }

    /// For wildcards that choose their columns in another order than that in which they stand.
    pub fn choose_groups_in_order(&mut self, wildcards: &[&str]) {
        let mut names = HashSet::new();
        for wildcard in wildcards {
            let mut columns = self.model.group_columns(wildcard);
            columns.retain(|column| names.insert(column.name.clone()));
            self.chosen.push((wildcard.to_string(), columns));
        }
    }

    pub fn var_group(&mut self, wildcard: &str) {
        let chosen = self.chosen.iter().position(|(chosen_by, _)| chosen_by == wildcard);
        let columns =
            chosen.map_or_else(|| self.model.group_columns(wildcard), |it| self.chosen.remove(it).1);
        self.requests.extend(columns.into_iter().map(|column| (Precedence::VarGroup, column)));
    }

    fn rank_from(&mut self, first: usize, precedence: Precedence) {
        self.requests[first..].iter_mut().for_each(|request| request.0 = precedence);
    }

    pub fn selected(&mut self, selection: &Selection) {
        for variable in selection.iter() {
            self.requests.push((Precedence::Named, self.model.variable_column(*variable, None)));
        }
        for id in selection.constants.iter() {
            self.request(&self.model.derived[id.0].0.clone(), Source::Derived(*id), false);
        }
    }

    /// `StringVar`: a column of the data, passed on as text.
    pub fn text(&mut self, name: &str) {
        self.plan.texts.extend(self.model.text_column(name));
    }

    fn declare(mut self) -> Output {
        self.plan.columns = first_requests(self.requests);
        let outputs = &mut self.model.binding.outputs;
        outputs.push(self.plan);
        Output(outputs.len() - 1)
    }
}

fn first_requests(requests: Vec<(Precedence, Column)>) -> Vec<Column> {
    let mut requests: Vec<_> = requests.into_iter().enumerate().collect();
    requests.sort_by_key(|(_, (precedence, _))| *precedence);
    let mut names = HashSet::new();
    requests.retain(|(_, (_, column))| names.insert(column.name.clone()));
    requests.sort_by_key(|(position, _)| *position);
    requests.into_iter().map(|(_, (_, column))| column).collect()
}
