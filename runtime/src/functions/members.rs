//! `DropUnit`, `KeepUnit` and `AddHHMembers`, which change who is in a household.

use super::people::People;
use crate::events::{Problem, record};
use crate::lanes::{Bits, Column, Mask, Num, focus};
use crate::store::{Block, Households, Var};
use crate::units::{Definition, Grouped, Member, Scene, SystemConstants, Unit};
use spinec_kernels::Test;
use std::cell::RefCell;
use std::rc::Rc;

/// It stops a loop that doubles a household again and again.
const LARGEST_GROWN_HOUSEHOLD: usize = 10_000;

/// The variables of a person to be added; all others are 0.
type Row = Vec<(Var, f64)>;

impl People<'_> {
    pub fn keep_units(
        &mut self,
        unit: &dyn Definition,
        c: &dyn SystemConstants,
        condition: &dyn Fn(&Unit) -> Mask,
    ) {
        self.drop_units(unit, c, &|u| !condition(u));
    }

    pub fn drop_units(
        &mut self,
        unit: &dyn Definition,
        c: &dyn SystemConstants,
        condition: &dyn Fn(&Unit) -> Mask,
    ) {
        let (grouped, heads, _) = self.everyone().by(unit, c).only(condition).evaluate(&|_| Vec::new());
        let dropped = grouped.any(&self.cohort.block.households, &heads);
        self.rebuild(&dropped, &[]);
    }

    /// A household that changes forms its units anew. One that is left empty keeps its place, and
    /// so the others keep their random numbers. `newcomers` goes by household.
    fn rebuild(&mut self, dropped: &Bits, newcomers: &[Vec<Row>]) {
        if dropped.is_empty() && newcomers.iter().all(Vec::is_empty) {
            return;
        }
        let old = &mut self.cohort.block;
        let (mut starts, mut kept, mut added, mut moved) = (vec![0], Vec::new(), Vec::new(), Vec::new());
        for (household, members) in old.households.iter().enumerate() {
            let rows = newcomers.get(household).map_or(&[][..], |rows| rows);
            let is_same = rows.is_empty() && !members.clone().any(|person| dropped.has(person));
            moved.push(is_same.then_some(members.start));
            for person in members.filter(|person| !dropped.has(*person)) {
                kept.push((kept.len() + added.len(), person));
            }
            rows.iter().for_each(|row| added.push((kept.len() + added.len(), row)));
            starts.push((kept.len() + added.len()) as u32);
        }
        let households = Households::new(starts);
        let mut given = vec![Vec::new(); self.binding.lacking.len()];
        for (person, row) in added {
            row.iter().for_each(|(variable, value)| given[variable.slot()].push((person, *value)));
        }
        let column = |(old, given): (Column, Vec<(usize, f64)>)| {
            let kept = kept.iter().map(|(person, before)| (*person, old.at(*before)));
            let stays = (old.is_zero() && given.is_empty()) || old.is(&Column::EXPIRED);
            if stays {
                old.clone()
            } else {
                Column::from_lanes(households.lanes(), kept.chain(given)).stored(households.persons())
            }
        };
        let columns = old.columns().into_iter().zip(given).map(column).collect();
        let mut texts = vec![Vec::new(); if old.texts.is_empty() { 0 } else { households.persons() }];
        for (person, before) in kept.iter().take(texts.len()) {
            texts[*person] = std::mem::take(&mut old.texts[*before]);
        }
        let block = Block::new(households.into(), columns, texts, std::mem::take(&mut old.random()));
        *self.cohort = self.cohort.carried_over(block, &moved);
        self.find_resting();
    }

    pub fn add_members(
        &mut self,
        c: &dyn SystemConstants,
        dct: Var,
        flag: Option<Var>,
        add: impl FnOnce(&mut Additions),
    ) {
        let mut additions = Additions::new(self.scene(c), dct, flag);
        add(&mut additions);
        let newcomers = additions.finish();
        self.rebuild(&Bits::NONE, &newcomers);
    }
}

/// The variables of new persons, worked out for their households as those were.
#[derive(Default)]
pub struct Newcomers(RefCell<Vec<(Var, Column)>>);

impl Newcomers {
    pub fn set(&self, variable: Var, value: impl Into<Num>) {
        self.0.borrow_mut().push((variable, value.into().settle("Formula")));
    }
}

type Values<'f> = &'f dyn Fn(&Unit, &Newcomers);

/// Households that may get new members. Nobody in them has a role, and the first person stands for the head.
pub struct Additions<'a> {
    scene: Scene<'a>,
    whole: Rc<Grouped>,
    dct: Var,
    flag: Option<Var>,
    /// By household.
    last_ids: Vec<f64>,
    rows: Vec<Vec<Row>>,
}

impl<'a> Additions<'a> {
    fn new(scene: Scene<'a>, dct: Var, flag: Option<Var>) -> Self {
        let (households, ids) = (&scene.cohort.block.households, scene.cohort.block.read(Var::IDPERSON));
        let last_ids =
            households.iter().map(|members| members.map(|person| ids.at(person)).fold(0.0, f64::max));
        let (whole, rows) = (Grouped::households(households).into(), vec![Vec::new(); households.count()]);
        Self { scene, whole, dct, flag, last_ids: last_ids.collect(), rows }
    }

    fn finish(mut self) -> Vec<Vec<Row>> {
        let block = self.block();
        for (members, rows) in block.households.iter().zip(&mut self.rows) {
            if members.len() + rows.len() > LARGEST_GROWN_HOUSEHOLD {
                record(
                    "AddHHMembers",
                    "",
                    Problem::HouseholdTooLarge,
                    block.read(Var::IDHH).at(members.start),
                );
                rows.clear();
            }
        }
        self.rows
    }

    fn block(&self) -> &'a Block {
        &self.scene.cohort.block
    }

    /// Adds a member for each of the persons, of whom no two live together. Returns the new ids.
    fn add(&mut self, persons: Bits, values: Values, relatives: impl Fn(usize) -> Row) -> Column {
        let (block, given) = (self.block(), Newcomers::default());
        let _persons = focus::on(persons.clone());
        values(&self.scene.members(self.whole.clone()).unit(), &given);
        let (given, mut ids) = (given.0.take(), Vec::new());
        for person in persons.lanes() {
            let household = block.households.of(person);
            self.last_ids[household] += 1.0;
            let first = block.households.members(household).start;
            let mut row: Row =
                given.iter().map(|(variable, values)| (*variable, values.at(person))).collect();
            row.extend([Var::IDHH, Var::DWT, self.dct].map(|shared| (shared, block.read(shared).at(first))));
            row.extend(relatives(person));
            row.push((Var::IDPERSON, self.last_ids[household]));
            row.extend(self.flag.map(|flag| (flag, 1.0)));
            self.rows[household].push(row);
            ids.push((person, self.last_ids[household]));
        }
        Column::from_lanes(block.households.lanes(), ids)
    }

    /// Each household's first person, then its second, and so on.
    fn turns(&self) -> Vec<Bits> {
        self.whole.turns(&self.block().households, &self.block().everyone)
    }

    fn who_meets(&self, turn: Bits, condition: &dyn Fn(&Member) -> Mask) -> Bits {
        let _turn = focus::on(turn);
        focus::within(&condition(&self.scene.alone()).settle(""))
    }

    /// With `of_couple`, a partner of the other sex is the other parent.
    pub fn child_of(&mut self, is_parent: &dyn Fn(&Member) -> Mask, of_couple: bool, values: Values) {
        let households = &self.block().households;
        let [ids, sexes, partners] =
            [Var::IDPERSON, Var::DGN, Var::IDPARTNER].map(|it| self.block().read(it));
        let as_parent =
            |person| (if sexes.at(person) == 0.0 { Var::IDMOTHER } else { Var::IDFATHER }, ids.at(person));
        let parents = |person: usize| {
            let (own, partner) = (as_parent(person), partners.at(person));
            let other =
                households.members(households.of(person)).map(as_parent).rfind(|(_, id)| *id == partner);
            vec![own, other.filter(|(role, _)| of_couple && partner > 0.0 && *role != own.0).unwrap_or(own)]
        };
        self.turns()
            .into_iter()
            .for_each(|turn| _ = self.add(self.who_meets(turn, is_parent), values, parents));
    }

    /// Later conditions see that the person has a partner, but not the partner.
    pub fn partner_for(&mut self, gets_partner: &dyn Fn(&Member) -> Mask, values: Values) {
        let (block, ids) = (self.block(), self.block().read(Var::IDPERSON));
        for turn in self.turns() {
            let persons = self.who_meets(turn, gets_partner);
            let partners = self.add(persons.clone(), values, |person| vec![(Var::IDPARTNER, ids.at(person))]);
            let is_single = block.read(Var::IDPARTNER).test(Test::LessOrEqual, &Column::ZERO);
            block.write(Var::IDPARTNER, &(&persons & &is_single), partners);
        }
    }

    pub fn other_if(&mut self, condition: &dyn Fn(&Unit) -> Mask, values: Values) {
        let _heads = focus::on(self.block().households.firsts());
        let heads = focus::within(&condition(&self.scene.units(self.whole.clone())).settle(""));
        self.add(heads, values, |_| Vec::new());
    }
}
