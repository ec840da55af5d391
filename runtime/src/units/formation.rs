//! `DefTu`: dividing households into units.
//!
//! Each round forms the next unit of every household that has persons left. Its conditions see
//! those persons as one unit, in the order of the file until a head moves to the front.

use super::cohort::Cohort;
use super::definition::{Definition, Grouping, Partners, Shape};
use super::grouped::{Grouped, Key};
use super::holder::{Holder, Member, Scene, View};
use super::seating::{Role, Seating};
use crate::events::{self, Place, Problem};
use crate::lanes::{Bits, focus, has_lane, set_lane};
use crate::store::Var;
use spinec_kernels::Test;
use std::ops::Range;
use std::rc::Rc;

/// The roles that are settled before members are chosen, in their order.
const PASSES: [Role; 7] = [
    Role::Partner,
    Role::OwnChild,
    Role::DepChild,
    Role::OwnDepChild,
    Role::DepParent,
    Role::LooseDepChild,
    Role::DepRelative,
];

const DEPENDANTS: [Role; 6] = [
    Role::DepChild,
    Role::OwnDepChild,
    Role::DepParent,
    Role::LooseDepChild,
    Role::DepRelative,
    Role::WithDependant,
];

impl Cohort {
    /// The units of a definition as they stand, formed or not.
    pub fn units_of(&self, definition: &dyn Definition) -> Rc<Grouped> {
        let shape = definition.shape();
        self.grouped(Key::Defined(std::ptr::from_ref(shape).addr()), is_individual(shape))
    }
}

impl Scene<'_> {
    /// The units of a definition, formed if need be in the households of those in focus.
    pub fn form(self, definition: &dyn Definition) -> Rc<Grouped> {
        self.form_in(definition, self.cohort.units_of(definition))
    }

    pub(super) fn form_level(self, definition: &dyn Definition) -> Rc<Grouped> {
        let shape = definition.shape();
        if definition.is_static(self.c) {
            return self.form(definition);
        }
        let key = Key::Level(std::ptr::from_ref(shape).addr());
        self.form_in(definition, self.cohort.grouped(key, is_individual(shape)))
    }

    fn form_in(self, definition: &dyn Definition, grouped: Rc<Grouped>) -> Rc<Grouped> {
        let (shape, block) = (definition.shape(), &self.cohort.block);
        let waiting = focus::within(&grouped.not_formed(block));
        if !waiting.is_empty() {
            let persons = if waiting == block.everyone { waiting } else { block.households.around(&waiting) };
            let p = Member(Holder { is_foreign: true, ..self.holder(grouped.clone(), View::Person) });
            let forming = Forming { definition, shape, grouped: &grouped, p };
            events::within(Place("DefTu", shape.name), || forming.run(persons.clone()));
            grouped.seating_mut().set_formed(&persons, definition.is_static(self.c));
            self.cohort.note_formed(&grouped, &persons);
        }
        grouped
    }
}

fn is_individual(shape: &Shape) -> bool {
    matches!(shape.grouping, Grouping::Individual)
}

struct Forming<'a> {
    definition: &'a dyn Definition,
    shape: &'a Shape,
    grouped: &'a Grouped,
    p: Member<'a>,
}

impl Forming<'_> {
    fn run(&self, left: Bits) {
        if is_individual(self.shape) {
            let _persons = focus::on(left);
            return self.p.scene.cohort.in_order(self.grouped, &mut || {
                self.forget_roles();
                self.settle_final_roles();
            });
        }
        // Lone parents can wait for the last round, unless that would change the order of draws.
        if self.p.scene.cohort.at_once(|| self.form_all(left.clone(), true)).is_none() {
            self.form_all(left, false);
        }
    }

    fn form_all(&self, mut left: Bits, are_lone_parents_last: bool) {
        let is_left = |seats: &Range<usize>| !seats.is_empty() && left.has(seats.start);
        let mut open: Vec<Range<usize>> = self.p.households().iter().filter(is_left).collect();
        let _persons = focus::on(left.clone());
        self.forget_roles();
        let mut seating = self.grouped.reseat();
        open.iter().for_each(|seats| seating.gather_in_file_order(seats.clone()));
        drop(seating);
        while !open.is_empty() {
            let _left = focus::on(left.clone());
            left = self.round(&mut open);
            if !are_lone_parents_last {
                let _members = focus::narrow(&!&left);
                self.settle(Role::LoneParent, true);
            }
        }
        if are_lone_parents_last {
            self.settle(Role::LoneParent, true);
        }
    }

    /// `open` holds the seats of those who are left, household by household. Returns who is left then.
    fn round(&self, open: &mut Vec<Range<usize>>) -> Bits {
        self.shape.provisional.iter().for_each(|role| self.settle(*role, false));
        self.choose_heads(open);
        if let Grouping::Household = self.shape.grouping {
            // Subgroups keep what was provisional, which their conditions can see.
            self.forget_roles();
        }
        self.settle_final_roles();
        let left = match self.shape.grouping {
            Grouping::Subgroup(members) => self.gather(members, open),
            _ => Bits::NONE,
        };
        open.retain(|seats| !left.is_empty() && !seats.is_empty());
        left
    }

    fn forget_roles(&self) {
        let (persons, seating) = (focus::active(), &mut *self.grouped.seating_mut());
        let others = [Role::LoneParent, Role::Head, Role::WithDependant];
        PASSES.into_iter().chain(others).for_each(|role| seating.set_role(role, &persons, &Bits::NONE));
        if self.shape.is_settled[Role::Partner as usize] {
            match persons == self.p.block().everyone {
                true => seating.partner.fill(None),
                false => persons.lanes().for_each(|person| seating.partner[person] = None),
            }
        }
    }

    fn settle_final_roles(&self) {
        let heads = focus::within(&self.grouped.heads(self.p.block()));
        self.grouped.seating_mut().set_role(Role::Head, &heads, &Bits::ALL);
        PASSES.into_iter().for_each(|role| self.settle(role, true));
    }

    fn qualified(&self, role: Role) -> Bits {
        self.p.ask("".into(), &|p| self.definition.qualifies(role, p))
    }

    fn settle(&self, role: Role, is_final: bool) {
        if !self.shape.is_settled[role as usize] {
            return;
        }
        let mut qualified = self.qualified(role);
        if role == Role::Partner {
            return self.choose_partners(&qualified, is_final);
        }
        for barred in [Role::Head, Role::Partner] {
            if role == Role::DepChild && self.shape.is_never_dep_child[barred as usize] {
                qualified = qualified.without(&self.grouped.role(barred));
            }
        }
        self.grouped.seating_mut().set_role(role, &focus::active(), &qualified);
    }

    fn choose_partners(&self, qualified: &Bits, is_final: bool) {
        let (heads, words) = (self.grouped.heads(self.p.block()), self.p.households().words());
        let seating = &mut *self.grouped.seating_mut();
        seating.set_role(Role::Partner, &focus::active().without(qualified), &Bits::NONE);
        let (mut is_taken, mut surplus) = (vec![0; words], Vec::new());
        // In the order of the seats, where the head comes first.
        for person in (qualified & &heads).lanes().chain(qualified.without(&heads).lanes()) {
            let head = seating.head[person] as usize;
            if has_lane(&is_taken, head) {
                surplus.push(person);
                continue;
            }
            set_lane(&mut is_taken, head, self.shape.partners != Partners::Allow);
            set_lane(&mut seating.roles[Role::Partner as usize], person, true);
            seating.partner[head].get_or_insert(person as u32);
        }
        if is_final && self.shape.partners == Partners::Warn && !surplus.is_empty() {
            let surplus = Bits::from_lanes(words, surplus);
            focus::warn_at(self.shape.name.into(), "".into(), Problem::SeveralPartners, &surplus);
        }
    }

    fn choose_heads(&self, open: &[Range<usize>]) {
        let (households, qualified) = (self.p.households(), self.qualified(Role::Head));
        let preferred = &*qualified.to_words(households.words());
        let incomes = &*self.definition.head_income(&self.p).values.to_lanes(households.lanes());
        let ages = &*self.p.read(Var::DAG).to_lanes(households.lanes());
        let (seating, mut headless) = (&mut *self.grouped.reseat(), Vec::new());
        for seats in open.iter().filter(|seats| seats.len() > 1 || self.shape.head_required.is_some()) {
            let mut best = (seats.start, (false, f64::NEG_INFINITY, f64::NEG_INFINITY));
            for seat in seats.clone() {
                let person = seating.order[seat] as usize;
                let (is_preferred, income, age) =
                    (has_lane(preferred, person), incomes[person], ages[person]);
                let (was_preferred, most, oldest) = best.1;
                // Incomes that differ only by rounding are equal, as in formulas.
                let (is_peer, is_tie) = (is_preferred == was_preferred, Test::Is.of(income, most));
                let beats = if is_tie | (income == most) { age > oldest } else { income > most };
                if (is_preferred & !was_preferred) | (is_peer & beats) {
                    best = (seat, (is_preferred, if is_peer & is_tie { most } else { income }, age));
                }
            }
            if best.0 != seats.start {
                seating.move_up(best.0, seats.start);
                seating.join(seats.clone());
            }
            if self.shape.head_required.is_some() && !best.1.0 {
                headless.push(seating.order[seats.start] as usize);
            }
        }
        if let Some(place) = self.shape.head_required {
            let headless = Bits::from_lanes(households.words(), headless);
            focus::warn_at(place.into(), self.shape.name.into(), Problem::NoHead, &headless);
        }
    }

    /// Seats the members after their heads, and takes those seats out of `open`. Returns the others.
    fn gather(&self, members: &[Role], open: &mut [Range<usize>]) -> Bits {
        let households = self.p.households();
        let ids = [Var::IDPERSON, Var::IDPARTNER, Var::IDMOTHER, Var::IDFATHER]
            .map(|variable| self.p.read(variable).to_lanes(households.lanes()));
        let (seating, mut left) = (&mut *self.grouped.reseat(), vec![0; households.words()]);
        for seats in open {
            let mut end = seats.start + 1;
            for role in members.iter().filter(|_| seats.len() > 1) {
                end = admit(seating, end..seats.end, |seating, person| seating.has(person, *role));
            }
            if end < seats.end && (self.shape.partners_of_dependants || self.shape.children_of_dependants) {
                end =
                    self.admit_with_dependants(seating, seats.clone(), end, ids.each_ref().map(|it| &it[..]));
            }
            seats.start = end;
            seating.join(seats.clone());
            seating.order[seats.clone()]
                .iter()
                .for_each(|person| set_lane(&mut left, *person as usize, true));
        }
        Bits::from_words(&left)
    }

    fn admit_with_dependants(
        &self,
        seating: &mut Seating,
        seats: Range<usize>,
        mut end: usize,
        [id, partner, mother, father]: [&[f64]; 4],
    ) -> usize {
        let mut seat = seats.start;
        while seat < end {
            let member = seating.order[seat] as usize;
            if DEPENDANTS.iter().any(|role| seating.has(member, *role)) {
                let grown = admit(seating, end..seats.end, |seating, p| {
                    let is_child = mother[p] == id[member] || father[p] == id[member];
                    (self.shape.partners_of_dependants && partner[p] == id[member])
                        || (self.shape.children_of_dependants && is_child && seating.has(p, Role::DepChild))
                });
                for person in &seating.order[end..grown] {
                    set_lane(&mut seating.roles[Role::WithDependant as usize], *person as usize, true);
                }
                end = grown;
            }
            seat += 1;
        }
        end
    }
}

/// Moves those who join to the front of the seats, and returns the first seat after them.
#[inline]
fn admit(seating: &mut Seating, seats: Range<usize>, joins: impl Fn(&Seating, usize) -> bool) -> usize {
    let mut end = seats.start;
    for seat in seats {
        if joins(seating, seating.order[seat] as usize) {
            seating.move_up(seat, end);
            end += 1;
        }
    }
    end
}
