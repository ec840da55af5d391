//! Sums over units, which are kept until one of their parts is written.

use super::lists::{List, Lists, Part, SystemConstants};
use super::seating::Seating;
use crate::lanes::Column;
use crate::store::{Block, Time, Var};
use spinec_kernels::{self as kernels, Index, WORD};
use std::cell::RefCell;

/// The units from the largest down. The nth row has the nth member of each unit that is so large,
/// so sums run down the rows in EUROMOD's order of members.
pub struct Rows {
    rows: Vec<Index>,
    /// By person: the position of the unit.
    pub unit_of: Index,
}

impl Rows {
    pub fn new(seating: &Seating) -> Self {
        let (order, starts) = (&seating.order, seating.unit_starts());
        let sizes = || starts.windows(2).map(|pair| (pair[1] - pair[0]) as usize);
        let largest = sizes().max().unwrap_or(0);
        // By size: how many units are larger, which is where the first of that size goes.
        let mut next = vec![0; largest + 1];
        sizes().for_each(|size| next[size - 1] += 1);
        (0..largest).rev().for_each(|size| next[size] += next[size + 1]);
        let (lengths, mut sorted) = (next[..largest].to_vec(), vec![0; starts.len() - 1]);
        for (size, start) in sizes().zip(&starts) {
            sorted[next[size]] = *start;
            next[size] += 1;
        }
        let mut unit_of = vec![0; order.len()];
        let row = |(place, length): (usize, usize)| {
            let row: Vec<u32> = sorted[..length].iter().map(|start| order[*start as usize + place]).collect();
            (0..).zip(&row).for_each(|(unit, person)| unit_of[*person as usize] = unit);
            Index::new(row)
        };
        let rows = lengths.into_iter().enumerate().map(row).collect();
        Self { rows, unit_of: Index::new(unit_of) }
    }

    /// A lane for each unit.
    pub fn add_up(&self, values: &Column) -> Column {
        self.reduce(values, kernels::add_rows)
    }

    /// From a lane for each unit to the lanes of their heads. The others hold anything.
    pub fn to_heads(&self, by_unit: &Column) -> Column {
        let (Column::Each(values), Some(heads)) = (by_unit, self.rows.first()) else {
            return by_unit.clone();
        };
        Column::filled(self.unit_of.positions().len().next_multiple_of(WORD), |out| {
            kernels::scatter(values, heads, out)
        })
    }

    pub fn least(&self, values: &Column) -> Column {
        self.reduce(values, kernels::least_of_rows)
    }

    fn reduce(&self, values: &Column, join: fn(&[f64], &[Index], &mut [f64])) -> Column {
        let Some(heads) = self.rows.first().filter(|_| !values.is_zero()) else {
            return Column::ZERO;
        };
        let (values, units) = (&*values.to_lanes(self.unit_of.positions().len()), heads.positions().len());
        Column::filled(units.next_multiple_of(WORD), |out| {
            join(values, &self.rows, out);
            out[units..].fill(0.0);
        })
    }
}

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
    by_unit: Column,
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
    pub rows: Option<&'a Rows>,
    pub kept: &'a KeptSums,
}

impl Adder<'_> {
    /// The sum over each person's unit.
    pub fn by_person(&self, summed: Summed) -> Column {
        let by_unit = self.by_unit(summed);
        let (Some(rows), Column::Each(_)) = (self.rows, &by_unit) else {
            return by_unit;
        };
        match self.kept.0.borrow_mut().in_demand(summed.key(), REQUESTS_TO_KEEP_BY_PERSON) {
            Some(sum) => sum.by_person.get_or_insert_with(|| by_unit.gather(&rows.unit_of)).clone(),
            None => by_unit.gather(&rows.unit_of),
        }
    }

    /// In the order of [`Rows`].
    pub fn by_unit(&self, summed: Summed) -> Column {
        match (summed, self.rows) {
            (Summed::Variable(variable), None) => self.block.read(variable),
            (Summed::Variable(variable), Some(rows)) => {
                self.kept_or(summed, &[variable], || rows.add_up(&self.block.read(variable)))
            }
            (Summed::List(list), _) => {
                let contents = self.lists.contents(list, self.c);
                let add_up = || {
                    let terms = contents.terms.iter().map(|(factor, part)| (*factor, self.part(*part)));
                    Column::weighted_sum(&terms.collect::<Vec<_>>())
                };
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
            Part::Variable(variable) => self.by_unit(Summed::Variable(variable)),
            Part::List(list) => self.by_unit(Summed::List(list)),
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
            return sum.by_unit.clone();
        }
        let by_unit = add_up();
        self.kept.0.borrow_mut().offer(Sum {
            key: summed.key(),
            time,
            by_unit: by_unit.clone(),
            by_person: None,
        });
        by_unit
    }
}
