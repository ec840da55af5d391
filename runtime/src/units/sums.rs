//! Sums over units, which are kept until one of their parts is written.

use super::lists::{List, Lists, Part, SystemConstants};
use super::seating::Seating;
use crate::kernels::{self, Index, WORD};
use crate::lanes::Column;
use crate::store::{Block, Time, Var};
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
        let units: Vec<&[u32]> = seating.units().collect();
        let largest = units.iter().map(|members| members.len()).max().unwrap_or(0);
        // By size: how many units are larger, which is where the first of that size goes.
        let mut next = vec![0_u32; largest + 1];
        units.iter().for_each(|members| next[members.len() - 1] += 1);
        (0..largest).rev().for_each(|size| next[size] += next[size + 1]);
        let mut rows: Vec<Vec<u32>> =
            next[..largest].iter().map(|length| vec![0; *length as usize]).collect();
        let mut unit_of = vec![0; seating.order.len()];
        for members in units {
            let position = next[members.len()];
            next[members.len()] += 1;
            for (row, &person) in rows.iter_mut().zip(members) {
                (row[position as usize], unit_of[person as usize]) = (person, position);
            }
        }
        Self { rows: rows.into_iter().map(Index::new).collect(), unit_of: Index::new(unit_of) }
    }

    /// A lane for each unit.
    pub fn add_up(&self, values: &Column) -> Column {
        self.reduce(values, kernels::add_gathered)
    }

    pub fn least(&self, values: &Column) -> Column {
        self.reduce(values, kernels::least_gathered)
    }

    fn reduce(&self, values: &Column, take_in: fn(&[f64], &Index, &mut [f64])) -> Column {
        let Some((heads, others)) = self.rows.split_first().filter(|_| !values.is_zero()) else {
            return Column::ZERO;
        };
        let (values, units) = (&*values.to_lanes(self.unit_of.positions().len()), heads.positions().len());
        Column::filled(units.next_multiple_of(WORD), |out| {
            kernels::gather(values, heads, out);
            out[units..].fill(0.0);
            others.iter().for_each(|row| take_in(values, row, out));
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

struct Sum {
    time: Time,
    by_unit: Column,
    by_person: Option<Column>,
}

#[derive(Default)]
struct Table {
    /// By key: one more than the position in `sums`, or 0.
    positions: Vec<u32>,
    sums: Vec<Sum>,
}

impl Table {
    fn get(&mut self, summed: Summed) -> Option<&mut Sum> {
        self.sums.get_mut((*self.positions.get(summed.key())? as usize).checked_sub(1)?)
    }

    fn insert(&mut self, summed: Summed, sum: Sum) {
        if let Some(old) = self.get(summed) {
            *old = sum;
            return;
        }
        self.sums.push(sum);
        self.positions.resize(self.positions.len().max(summed.key() + 1), 0);
        self.positions[summed.key()] = self.sums.len() as u32;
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
        match self.kept.0.borrow_mut().get(summed) {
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
        if let Some(sum) = self.kept.0.borrow_mut().get(summed)
            && self.block.is_unchanged_since(sum.time, parts)
        {
            sum.time = time;
            return sum.by_unit.clone();
        }
        let by_unit = add_up();
        self.kept.0.borrow_mut().insert(summed, Sum { time, by_unit: by_unit.clone(), by_person: None });
        by_unit
    }
}
