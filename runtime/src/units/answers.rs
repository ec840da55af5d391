//! The answers to queries about units and relatives, kept until roles, ages or identifiers change.

use crate::lanes::{Bits, Column};
use crate::store::{Block, Relation, Ties, Time};
use crate::trial::Trial;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// The name of a query, and its two numbers if it has any.
pub type Question = (&'static str, [Option<f64>; 2]);

/// Of each kind. More would crowd the variables out of the processor's caches.
const MOST_KEPT: usize = 12;

/// The one that was asked last comes last.
type Known<T> = RefCell<Vec<(Question, T)>>;

#[derive(Default)]
pub struct Answers {
    time: Cell<Time>,
    numbers: Known<Column>,
    truths: Known<Bits>,
    relations: Known<Rc<Relation>>,
}

impl Answers {
    pub fn forget(&self) {
        self.numbers.borrow_mut().clear();
        self.truths.borrow_mut().clear();
        self.relations.borrow_mut().clear();
    }

    pub fn number(&self, block: &Block, question: Question, find: &dyn Fn() -> Column) -> Column {
        self.known_or(&self.numbers, block, question, find)
    }

    pub fn truth(&self, block: &Block, question: Question, find: &dyn Fn() -> Bits) -> Bits {
        self.known_or(&self.truths, block, question, find)
    }

    pub fn relation(&self, block: &Block, name: &'static str, find: &dyn Fn() -> Relation) -> Rc<Relation> {
        self.known_or(&self.relations, block, (name, [None; 2]), &|| find().into())
    }

    fn known_or<T: Clone>(
        &self,
        known: &Known<T>,
        block: &Block,
        question: Question,
        find: &dyn Fn() -> T,
    ) -> T {
        if !block.is_unchanged_since(self.time.replace(block.now()), &Ties::SOURCES)
            || Trial::NoKeptAnswers.is_on()
        {
            self.forget();
        }
        let position =
            known.borrow().iter().rposition(|(asked, _)| asked.1 == question.1 && asked.0 == question.0);
        let answer = position.map_or_else(find, |position| known.borrow_mut().remove(position).1);
        let known = &mut *known.borrow_mut();
        known.drain(..usize::from(known.len() == MOST_KEPT));
        known.push((question, answer.clone()));
        answer
    }
}
