//! The answers to queries about units and relatives, kept until roles, ages or identifiers change.

use crate::lanes::{Bits, Column};
use crate::store::{Block, Ties, Time};
use std::cell::{Cell, RefCell};

/// The name of a query, and its two numbers if it has any.
pub type Question = (&'static str, [Option<f64>; 2]);

type Known<T> = RefCell<Vec<(Question, T)>>;

#[derive(Default)]
pub struct Answers {
    time: Cell<Time>,
    numbers: Known<Column>,
    truths: Known<Bits>,
}

impl Answers {
    pub fn forget(&self) {
        self.numbers.borrow_mut().clear();
        self.truths.borrow_mut().clear();
    }

    pub fn number(&self, block: &Block, question: Question, find: &dyn Fn() -> Column) -> Column {
        self.known_or(&self.numbers, block, question, find)
    }

    pub fn truth(&self, block: &Block, question: Question, find: &dyn Fn() -> Bits) -> Bits {
        self.known_or(&self.truths, block, question, find)
    }

    fn known_or<T: Clone>(
        &self,
        known: &Known<T>,
        block: &Block,
        question: Question,
        find: &dyn Fn() -> T,
    ) -> T {
        if !block.is_unchanged_since(self.time.replace(block.now()), &Ties::SOURCES) {
            self.forget();
        }
        if let Some((_, answer)) =
            known.borrow().iter().find(|(asked, _)| asked.1 == question.1 && asked.0 == question.0)
        {
            return answer.clone();
        }
        let answer = find();
        known.borrow_mut().push((question, answer.clone()));
        answer
    }
}
