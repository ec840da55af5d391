//! Income lists as generated code defines them.

use crate::store::{Derived, DerivedId, Selection, Var};
use crate::trial::Trial;
use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

/// A system's constants, as far as the runtime needs to know them.
pub trait SystemConstants: Any + Sync {
    fn derived(&self) -> &Derived;

    fn derived_mut(&mut self) -> &mut Derived;

    /// By its position among the other constants.
    fn value(&self, position: usize) -> f64;

    /// Lists depend on constants for their factors, and for what their patterns have selected.
    fn define(&self, list: List, terms: &mut Terms);
}

impl dyn SystemConstants {
    pub fn typed<C: Any>(&self) -> &C {
        (self as &dyn Any).downcast_ref().expect("generated code passes its own system's constants")
    }

    pub(crate) fn terms(&self, list: List) -> Vec<(f64, Part)> {
        let mut terms = Terms(Vec::new());
        self.define(list, &mut terms);
        terms.0
    }
}

#[derive(Clone, Copy)]
pub struct List(pub u32);

#[derive(Clone, Copy)]
pub enum Part {
    Variable(Var),
    List(List),
    Constant(f64),
    Derived(DerivedId),
    /// A constant in [`Derived`].
    Named(&'static str),
}

macro_rules! parts {
    ($($type:ty => $variant:ident),*) => {$(
        impl From<$type> for Part {
            fn from(part: $type) -> Self {
                Self::$variant(part)
            }
        }
    )*};
}

parts!(Var => Variable, List => List, f64 => Constant, &'static str => Named);

impl Part {
    /// `None` unless it is a constant.
    pub(crate) fn value(self, c: &dyn SystemConstants) -> Option<f64> {
        match self {
            Self::Constant(value) => Some(value),
            Self::Derived(id) => Some(c.derived().values()[id.0]),
            Self::Named(name) => Some(c.derived()[name]),
            Self::Variable(_) | Self::List(_) => None,
        }
    }
}

/// The parts of a list with their factors, in the order in which they are added up.
pub struct Terms(Vec<(f64, Part)>);

impl Terms {
    pub fn add(&mut self, part: impl Into<Part>) {
        self.push(1.0, part.into());
    }

    pub fn subtract(&mut self, part: impl Into<Part>) {
        self.push(-1.0, part.into());
    }

    pub fn add_times(&mut self, factor: f64, part: impl Into<Part>) {
        self.push(factor, part.into());
    }

    pub fn add_all(&mut self, factor: f64, selection: &Selection) {
        self.0.extend(selection.iter().map(|variable| (factor, Part::Variable(*variable))));
        self.0.extend(selection.constants.iter().map(|constant| (factor, Part::Derived(*constant))));
    }

    #[inline(never)]
    fn push(&mut self, factor: f64, part: Part) {
        self.0.push((factor, part));
    }
}

pub struct Contents {
    pub terms: Vec<(f64, Part)>,
    /// Those of inner lists too.
    pub variables: Vec<Var>,
    /// Nothing tells when a constant changes, so such a list is never kept.
    pub has_constants: bool,
}

/// By list, once it has been used.
#[derive(Default)]
pub struct Lists(RefCell<Vec<Option<Rc<Contents>>>>);

impl Lists {
    pub fn contents(&self, list: List, c: &dyn SystemConstants) -> Rc<Contents> {
        let index = list.0 as usize;
        if let Some(Some(known)) = self.0.borrow().get(index) {
            return known.clone();
        }
        let (terms, mut variables, mut has_constants) = (c.terms(list), Vec::new(), false);
        for (_, part) in &terms {
            match part {
                Part::Variable(variable) => variables.push(*variable),
                Part::List(inner) => {
                    let inner = self.contents(*inner, c);
                    variables.extend(&inner.variables);
                    has_constants |= inner.has_constants;
                }
                _ => has_constants = true,
            }
        }
        // Lists that share inner lists could otherwise double at each level.
        variables.sort_unstable_by_key(|variable| variable.0);
        variables.dedup();
        let contents = Rc::new(Contents { terms, variables, has_constants });
        if !has_constants && !Trial::NoKeptLists.is_on() {
            let known = &mut *self.0.borrow_mut();
            known.resize(known.len().max(index + 1), None);
            known[index] = Some(contents.clone());
        }
        contents
    }
}

/// Defines the module `il`, which names a system's lists, from the functions that define them.
#[doc(hidden)]
#[macro_export]
macro_rules! lists {
    ($($list:ident,)*) => {
        pub const DEFINITIONS: &[fn(&mut $crate::prelude::Terms, &Constants)] = &[$($list,)*];

        #[allow(dead_code, non_camel_case_types, non_upper_case_globals, clippy::all)]
        pub mod il {
            enum Position { $($list,)* }
            $(pub const $list: $crate::prelude::List = $crate::prelude::List(Position::$list as u32);)*
        }

        /// Each list added up for a person, or over a unit.
        #[allow(dead_code, clippy::all)]
        pub trait Totals {
            $(fn $list(&self) -> $crate::prelude::Num;)*
        }

        impl Totals for $crate::prelude::Holder<'_> {
            $(#[inline] fn $list(&self) -> $crate::prelude::Num { self.list(il::$list) })*
        }
    };
}
