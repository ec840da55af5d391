//! Sums over units, which are kept if they will be wanted again before one of their parts is written.

use super::forecast::Occasion;
use super::lists::{Contents, List, Lists, Part, SystemConstants};
use super::members::Members;
use crate::lanes::{Column, Total};
use crate::store::{Block, Time, Var};
use crate::trial::Trial;
use std::cell::RefCell;

#[derive(Clone, Copy)]
pub enum Summed {
    Variable(Var),
    List(List),
}

impl Summed {
    fn key(self, is_by_person: bool) -> usize {
        let own = match self {
            Self::Variable(variable) => 2 * variable.slot(),
            Self::List(list) => 2 * list.0 as usize + 1,
        };
        2 * own + usize::from(is_by_person)
    }
}

/// For each definition. More would crowd the variables out of the processor's cache.
const MOST_KEPT: usize = 32;

/// The last request for a sum.
#[derive(Clone, Copy, Default)]
struct Request {
    /// One more than the time, or 0 if there has been none.
    after: Time,
    occasion: Occasion,
    /// Of the sum, if it is kept.
    position: Option<u8>,
}

struct Sum {
    key: usize,
    /// When it should be wanted next.
    due: Time,
    values: Column,
}

#[derive(Default)]
struct Table {
    /// By key.
    requests: Vec<Request>,
    sums: Vec<Sum>,
}

impl Table {
    #[inline]
    fn remove(&mut self, position: u8) -> Column {
        let sum = self.sums.swap_remove(position.into());
        if let Some(moved) = self.sums.get(usize::from(position)) {
            self.requests[moved.key].position = Some(position);
        }
        self.requests[sum.key].position = None;
        sum.values
    }

    /// Without room, the sum goes that is furthest from its time, whether early or late.
    #[inline]
    fn offer(&mut self, sum: Sum, now: Time) {
        if self.sums.len() >= MOST_KEPT {
            let distances = self.sums.iter().map(|kept| kept.due.abs_diff(now)).zip(0..);
            match distances.max().filter(|(distance, _)| *distance >= sum.due - now) {
                Some((_, position)) => _ = self.remove(position),
                None => return,
            }
        }
        self.requests[sum.key].position = Some(self.sums.len() as u8);
        self.sums.push(sum);
    }
}

#[derive(Default)]
pub struct KeptSums(RefCell<Table>);

/// All that it takes to add something up over the units of one definition.
pub struct Adder<'a> {
    pub block: &'a Block,
    pub lists: &'a Lists,
    pub c: &'a dyn SystemConstants,
    /// `None` if each person is a unit.
    pub members: Option<&'a Members>,
    pub kept: &'a KeptSums,
    /// Tells these units from others in a forecast.
    pub definition: usize,
}

impl Adder<'_> {
    /// The sum over each person's unit.
    pub fn by_person(&self, summed: Summed) -> Column {
        let Some(members) = self.members else {
            return self.by_head(summed);
        };
        let (key, spread) = (summed.key(true), || self.by_head(summed).gather(&members.head_of));
        match summed {
            Summed::Variable(variable) => self.kept_or(key, &[variable], spread),
            Summed::List(list) => self.kept_list_or(key, &self.lists.contents(list, self.c), spread),
        }
    }

    /// The sum over each head's unit. The other lanes hold anything.
    pub fn by_head(&self, summed: Summed) -> Column {
        match summed {
            Summed::Variable(variable) => match (self.block.read(variable), self.members) {
                (own, Some(members)) if !own.is_zero() => {
                    self.kept_or(summed.key(false), &[variable], || members.add_up(&own))
                }
                (own, _) => own,
            },
            Summed::List(list) => {
                let contents = self.lists.contents(list, self.c);
                let terms = contents.terms.iter().map(|(factor, part)| (*factor, self.part(*part)));
                self.kept_list_or(summed.key(false), &contents, || Total::of(terms))
            }
        }
    }

    /// A constant counts once, however many members there are.
    fn part(&self, part: Part) -> Column {
        match part {
            Part::Variable(variable) => self.by_head(Summed::Variable(variable)),
            Part::List(list) => self.by_head(Summed::List(list)),
            constant => Column::Same(constant.value(self.c).unwrap_or_default()),
        }
    }

    #[inline]
    fn kept_list_or(&self, key: usize, contents: &Contents, add_up: impl FnOnce() -> Column) -> Column {
        if contents.has_constants { add_up() } else { self.kept_or(key, &contents.variables, add_up) }
    }

    #[inline]
    fn kept_or(&self, key: usize, parts: &[Var], add_up: impl FnOnce() -> Column) -> Column {
        let (kept, wait) = self.request(key, parts);
        let (values, now) = (kept.unwrap_or_else(add_up), self.block.now());
        if let Some(wait) = wait {
            self.kept.0.borrow_mut().offer(Sum { key, due: now + wait, values: values.clone() }, now);
        }
        values
    }

    /// Takes out the sum, if it is kept and still holds. With it comes when it should be wanted again.
    fn request(&self, key: usize, parts: &[Var]) -> (Option<Column>, Option<Time>) {
        let (table, now) = (&mut *self.kept.0.borrow_mut(), self.block.now());
        if key >= table.requests.len() {
            table.requests.resize(key + 1, Request::default());
        }
        let last = table.requests[key];
        let kept = last.position.map(|position| table.remove(position));
        let since = last.after.checked_sub(1).filter(|time| self.block.is_unchanged_since(*time, parts));
        since.inspect(|time| last.occasion.note_wait(now - time));
        let occasion = last.occasion.next(self.definition, key);
        table.requests[key] = Request { after: now + 1, occasion, position: None };
        (kept.filter(|_| since.is_some() && !Trial::NoKeptSums.is_on()), occasion.take_wait())
    }
}
