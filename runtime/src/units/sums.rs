//! Sums over units, which are kept until one of their parts is written.

use super::lists::{List, Lists, Part, SystemConstants};
use super::members::Members;
use crate::lanes::{Column, Total};
use crate::store::{Block, Time, Var};
use std::cell::RefCell;

#[derive(Clone, Copy)]
pub enum Summed {
    Variable(Var),
    List(List),
}

impl Summed {
    fn key(self) -> usize {
        match self {
            Self::Variable(variable) => 2 * variable.slot(),
            Self::List(list) => 2 * list.0 as usize + 1,
        }
    }
}

/// Fetching a sum from far-off memory takes longer than adding it up again, so only those are kept
/// that are asked for often, and only so many for each definition.
const MOST_KEPT: usize = 24;
const REQUESTS_TO_KEEP: u8 = 3;
const REQUESTS_TO_KEEP_BY_PERSON: u8 = 5;

struct Sum {
    key: usize,
    /// When it was last known to hold.
    time: Time,
    by_head: Column,
    by_person: Option<Column>,
}

#[derive(Clone, Copy, Default)]
struct Demand {
    requests: u8,
    position: Option<u8>,
}

#[derive(Default)]
struct Table {
    /// By key.
    demand: Vec<Demand>,
    sums: Vec<Sum>,
}

impl Table {
    /// Counts a request, and returns the sum if one is kept.
    fn request(&mut self, key: usize) -> Option<&mut Sum> {
        if key >= self.demand.len() {
            self.demand.resize(key + 1, Demand::default());
        }
        let demand = &mut self.demand[key];
        demand.requests = demand.requests.saturating_add(1);
        self.sums.get_mut(usize::from(demand.position?))
    }

    fn in_demand(&mut self, key: usize, requests: u8) -> Option<&mut Sum> {
        let demand = self.demand.get(key).filter(|demand| demand.requests >= requests)?;
        self.sums.get_mut(usize::from(demand.position?))
    }

    /// Takes the place of an outdated sum, or else of the one that has gone unused the longest.
    fn offer(&mut self, sum: Sum) {
        let Demand { requests, position } = self.demand[sum.key];
        if requests < REQUESTS_TO_KEEP {
            return;
        }
        let oldest = || {
            (0..self.sums.len()).min_by_key(|it| self.sums[*it].time).filter(|_| self.sums.len() >= MOST_KEPT)
        };
        let (key, position) = (sum.key, position.map(usize::from).or_else(oldest).unwrap_or(self.sums.len()));
        match self.sums.get_mut(position) {
            Some(old) => self.demand[std::mem::replace(old, sum).key].position = None,
            None => self.sums.push(sum),
        }
        self.demand[key].position = Some(position as u8);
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
}

impl Adder<'_> {
    /// The sum over each person's unit.
    pub fn by_person(&self, summed: Summed) -> Column {
        let by_head = self.by_head(summed);
        let (Some(members), Column::Each(_) | Column::Few(_)) = (self.members, &by_head) else {
            return by_head;
        };
        match self.kept.0.borrow_mut().in_demand(summed.key(), REQUESTS_TO_KEEP_BY_PERSON) {
            Some(sum) => sum.by_person.get_or_insert_with(|| by_head.gather(&members.head_of)).clone(),
            None => by_head.gather(&members.head_of),
        }
    }

    /// The sum over each head's unit. The other lanes hold anything.
    pub fn by_head(&self, summed: Summed) -> Column {
        match (summed, self.members) {
            (Summed::Variable(variable), None) => self.block.read(variable),
            (Summed::Variable(variable), Some(members)) => {
                self.kept_or(summed, &[variable], || members.add_up(&self.block.read(variable)))
            }
            (Summed::List(list), _) => {
                let contents = self.lists.contents(list, self.c);
                let add_up =
                    || Total::of(contents.terms.iter().map(|(factor, part)| (*factor, self.part(*part))));
                if contents.has_constants {
                    add_up()
                } else {
                    self.kept_or(summed, &contents.variables, add_up)
                }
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
    fn kept_or(&self, summed: Summed, parts: &[Var], add_up: impl FnOnce() -> Column) -> Column {
        let time = self.block.now();
        if let Some(sum) = self.kept.0.borrow_mut().request(summed.key())
            && self.block.is_unchanged_since(sum.time, parts)
        {
            sum.time = time;
            return sum.by_head.clone();
        }
        let by_head = add_up();
        self.kept.0.borrow_mut().offer(Sum {
            key: summed.key(),
            time,
            by_head: by_head.clone(),
            by_person: None,
        });
        by_head
    }
}
