//! `Loop` and `UnitLoop`, as EUROMOD runs them on one thread.

use super::people::People;
use super::population::Population;
use super::rounds::{Rounds, Tally};
use crate::events::{self, Events, Problem, record};
use crate::lanes::{Column, Mask};
use crate::store::Var;
use crate::units::{Definition, SystemConstants, Unit};

/// A loop whose condition is not met after this many rounds is taken to be endless.
pub const MOST_ROUNDS: u32 = 10_000;

type OfConstants<'a, C, T> = Box<dyn Fn(&C) -> T + Sync + 'a>;
type Test<'a, C> = OfConstants<'a, C, bool>;
type Counter<'a, C> = Box<dyn Fn(&mut C) -> &mut f64 + Sync + 'a>;
type OfUnit<'a, C> = Box<dyn Fn(&Unit, &C) -> Mask + Sync + 'a>;

/// What a loop runs on: the people of a block, or the whole population.
pub trait Crowd {
    /// The greatest of the numbers that `step` gives for the blocks.
    fn most(&mut self, step: &(dyn Fn(&mut People) -> u32 + Sync)) -> u32;

    /// `None` if the crowd is the whole population.
    fn rounds(&mut self) -> Option<&mut Rounds>;

    fn is_stopped(&self) -> bool;

    /// Block by block on this thread.
    fn one_by_one(&mut self, step: &mut dyn FnMut(&mut People));
}

impl Crowd for People<'_> {
    fn most(&mut self, step: &(dyn Fn(&mut People) -> u32 + Sync)) -> u32 {
        step(self)
    }

    fn one_by_one(&mut self, step: &mut dyn FnMut(&mut People)) {
        step(self);
    }

    fn rounds(&mut self) -> Option<&mut Rounds> {
        Some(&mut self.progress.rounds)
    }

    fn is_stopped(&self) -> bool {
        self.binding.surroundings.leash.is_pulled()
    }
}

impl Crowd for Population<'_> {
    fn most(&mut self, step: &(dyn Fn(&mut People) -> u32 + Sync)) -> u32 {
        self.map(&|_, people| step(people)).into_iter().max().unwrap_or(0)
    }

    fn one_by_one(&mut self, step: &mut dyn FnMut(&mut People)) {
        Population::one_by_one(self, step);
    }

    fn rounds(&mut self) -> Option<&mut Rounds> {
        None
    }

    fn is_stopped(&self) -> bool {
        self.binding.surroundings.leash.is_pulled()
    }
}

/// What both kinds of loop have.
struct Frame<'a, C> {
    name: &'static str,
    counter: Counter<'a, C>,
    repeats_if: Test<'a, C>,
    resumes_if: Test<'a, C>,
    ends_outer_round_if: Test<'a, C>,
    precedes_loop_if: Test<'a, C>,
    starts_with: Vec<Outer<'a, C>>,
}

/// A unit loop around this one.
struct Outer<'a, C> {
    unit: &'a dyn Definition,
    marks: Marks,
    round: OfConstants<'a, C, f64>,
    runs: Test<'a, C>,
}

impl<'a, C: SystemConstants> Frame<'a, C> {
    fn new(name: &'static str, counter: Counter<'a, C>) -> Self {
        Self {
            name,
            counter,
            repeats_if: Box::new(|_| true),
            resumes_if: Box::new(|_| false),
            ends_outer_round_if: Box::new(|_| false),
            precedes_loop_if: Box::new(|_| false),
            starts_with: Vec::new(),
        }
    }

    fn ask(&self, test: &Test<C>, c: &C) -> bool {
        events::within(self.name.into(), || test(c))
    }

    fn return_to_start(&self, people: &mut impl Crowd, c: &C) {
        for outer in self.starts_with.iter().filter(|outer| (outer.runs)(c)) {
            people.most(&|people| people.mark_current(outer.unit, c, outer.marks, (outer.round)(c)));
        }
    }

    /// EUROMOD jumps over a loop of no rounds, and so misses the ends and starts of loops at that place.
    fn warn_of_jump(&self, c: &C, ends_outer: bool) {
        if ends_outer || self.ask(&self.ends_outer_round_if, c) {
            record(self.name, "", Problem::JumpEndsOuterLoop, f64::NAN);
        } else if (self.precedes_loop_if)(c) {
            record(self.name, "", Problem::JumpMissesNextLoop, f64::NAN);
        }
    }
}

macro_rules! settings_of_frame {
    () => {
        /// `Run_Cond`, which is asked only after each round.
        pub fn repeats_if(mut self, test: impl Fn(&C) -> bool + Sync + 'a) -> Self {
            self.frame.repeats_if = Box::new(test);
            self
        }

        /// A loop with the very bounds of an outer one is not started anew in that one's later rounds.
        /// As in EUROMOD, it repeats its last round and goes on from there.
        pub fn resumes_if(mut self, test: impl Fn(&C) -> bool + Sync + 'a) -> Self {
            self.frame.resumes_if = Box::new(test);
            self
        }

        /// Whether an outer loop that ends where this one does has more rounds to come.
        pub fn ends_outer_round_if(mut self, test: impl Fn(&C) -> bool + Sync + 'a) -> Self {
            self.frame.ends_outer_round_if = Box::new(test);
            self
        }

        /// An outer unit loop with the same start marks its current units anew whenever this loop repeats.
        pub fn starts_with_unit_loop(
            mut self,
            unit: &'a dyn Definition,
            marks: Marks,
            round: impl Fn(&C) -> f64 + Sync + 'a,
            runs: impl Fn(&C) -> bool + Sync + 'a,
        ) -> Self {
            self.frame.starts_with.push(Outer { unit, marks, round: Box::new(round), runs: Box::new(runs) });
            self
        }

        /// Whether another loop starts where this one ends.
        pub fn precedes_loop_if(mut self, test: impl Fn(&C) -> bool + Sync + 'a) -> Self {
            self.frame.precedes_loop_if = Box::new(test);
            self
        }
    };
}

pub struct Loop<'a, C> {
    frame: Frame<'a, C>,
    times: f64,
    until: Option<Test<'a, C>>,
}

impl<'a, C: SystemConstants> Loop<'a, C> {
    pub fn new(name: &'static str, counter: impl Fn(&mut C) -> &mut f64 + Sync + 'a) -> Self {
        Self { frame: Frame::new(name, Box::new(counter)), times: f64::INFINITY, until: None }
    }

    pub fn times(self, times: f64) -> Self {
        Self { times: times.trunc(), ..self }
    }

    /// Asked before the first round too.
    pub fn until(self, until: impl Fn(&C) -> bool + Sync + 'a) -> Self {
        Self { until: Some(Box::new(until)), ..self }
    }

    settings_of_frame!();

    pub fn run<P: Crowd>(self, people: &mut P, c: &mut C, body: impl Fn(&mut P, &mut C)) {
        let Frame { name, counter, repeats_if, resumes_if, .. } = &self.frame;
        let is_done = |rounds: f64, c: &C| {
            self.until.as_ref().map_or(rounds >= self.times, |until| self.frame.ask(until, c))
        };
        let resumes = self.times >= 1.0 && resumes_if(c);
        let mut rounds = if resumes { *counter(c) - 1.0 } else { 0.0 };
        *counter(c) = rounds + 1.0;
        if !resumes && is_done(rounds, c) {
            return self.frame.warn_of_jump(c, false);
        }
        while !Events::has_failed() && !people.is_stopped() {
            if self.until.is_some() && rounds >= f64::from(MOST_ROUNDS) {
                return record(*name, "", Problem::EndlessLoop, f64::NAN);
            }
            rounds += 1.0;
            *counter(c) = rounds;
            body(people, c);
            if !self.frame.ask(repeats_if, c) || is_done(rounds, c) {
                break;
            }
            self.frame.return_to_start(people, c);
        }
    }
}

/// `nULElig`, `IsULElig`, `IsEligInIter` and `IsCurElig`.
type Marks = [Var; 4];

pub struct UnitLoop<'a, C> {
    frame: Frame<'a, C>,
    unit: &'a dyn Definition,
    marks: Marks,
    is_eligible: OfUnit<'a, C>,
    inside_twin_if: Test<'a, C>,
    count_shows: bool,
}

impl<'a, C: SystemConstants> UnitLoop<'a, C> {
    pub fn new(
        name: &'static str,
        unit: &'a dyn Definition,
        counter: impl Fn(&mut C) -> &mut f64 + Sync + 'a,
        marks: Marks,
    ) -> Self {
        Self {
            frame: Frame::new(name, Box::new(counter)),
            unit,
            marks,
            is_eligible: Box::new(|_, _| true.into()),
            inside_twin_if: Box::new(|_| false),
            count_shows: false,
        }
    }

    pub fn for_units_where(self, is_eligible: impl Fn(&Unit, &C) -> Mask + Sync + 'a) -> Self {
        Self { is_eligible: Box::new(is_eligible), ..self }
    }

    /// Within a unit loop with the same bounds, whose rounds must take place even if nobody is eligible here.
    pub fn inside_twin_if(self, inside_twin_if: impl Fn(&C) -> bool + Sync + 'a) -> Self {
        Self { inside_twin_if: Box::new(inside_twin_if), ..self }
    }

    /// A household's results can depend on how many rounds other households need.
    pub fn in_step_with_all_households(self) -> Self {
        Self { count_shows: true, ..self }
    }

    settings_of_frame!();

    pub fn run<P: Crowd>(self, people: &mut P, c: &mut C, body: impl Fn(&mut P, &mut C)) {
        let Frame { counter, repeats_if, resumes_if, .. } = &self.frame;
        events::at(self.frame.name, "");
        let resumed = resumes_if(c).then(|| *counter(c) as u32);
        let mut needed = people.most(&|people| match resumed {
            Some(round) => Some(people.most_eligible(self.marks))
                .filter(|most| *most > 0)
                .map_or(0, |most| most.max(round)),
            None => people.mark_eligible(self.unit, c, self.marks, &|u| (self.is_eligible)(u, c)),
        });
        let mut planned = needed;
        let turn = people.rounds().map(|rounds| {
            planned = match rounds.known.get(rounds.tally.len()).copied() {
                Some(known) if self.count_shows || known == 0 => known,
                _ => needed.max(1),
            };
            rounds.tally.push(Tally { needed: 0, fewest_run: 0, most_run: 0 });
            rounds.tally.len() - 1
        });
        let mut round = resumed.map_or(0, |round| round.saturating_sub(1));
        *counter(c) = (round + 1).into();
        if planned == 0 {
            let is_passed_over = (self.inside_twin_if)(c);
            self.frame.warn_of_jump(c, is_passed_over);
            if is_passed_over {
                body(people, c);
            }
        }
        let first = round;
        while round < planned {
            if round > first {
                self.frame.return_to_start(people, c);
            }
            round += 1;
            *counter(c) = round.into();
            let repeats = self.frame.ask(repeats_if, c);
            people.most(&|people| people.start_round(self.unit, c, self.marks, round, repeats));
            body(people, c);
            people.most(&|people| people.leave_round());
            if !self.frame.ask(repeats_if, c) {
                needed = needed.min(round);
                break;
            }
        }
        if let Some((rounds, turn)) = people.rounds().zip(turn) {
            let most = if self.count_shows { u32::MAX } else { 1 };
            let run = round.min(most).min(planned);
            rounds.tally[turn] = Tally { needed: needed.min(most), fewest_run: run, most_run: run };
        }
    }
}

impl People<'_> {
    /// Numbers the eligible units of each household, and returns the highest number.
    fn mark_eligible(
        &mut self,
        unit: &dyn Definition,
        c: &dyn SystemConstants,
        [count, is_eligible, round, _]: Marks,
        condition: &dyn Fn(&Unit) -> Mask,
    ) -> u32 {
        let (grouped, eligible, _) = self.everyone().by(unit, c).only(condition).evaluate(&|_| Vec::new());
        let (block, seating) = (&self.cohort.block, grouped.seating());
        let (mut counts, mut rounds, mut most) = (Vec::new(), Vec::new(), 0);
        for seats in block.households.iter() {
            let heads = seating.order[seats.clone()]
                .iter()
                .map(|person| *person as usize)
                .filter(|it| eligible.has(*it));
            let found =
                heads.zip(1..).inspect(|(head, number)| rounds.push((*head, f64::from(*number)))).count()
                    as u32;
            counts.extend(seats.map(|person| (person, f64::from(found))));
            most = most.max(found);
        }
        block.replace(is_eligible, Column::flag(&eligible));
        block.replace(round, Column::from_lanes(block.households.lanes(), rounds));
        block.replace(count, Column::from_lanes(block.households.lanes(), counts));
        most
    }

    fn most_eligible(&self, [count, ..]: Marks) -> u32 {
        let (block, counts) = (&self.cohort.block, self.cohort.block.read(count));
        block.everyone.lanes().map(|person| counts.at(person) as u32).max().unwrap_or(0)
    }

    fn mark_current(
        &mut self,
        unit: &dyn Definition,
        c: &dyn SystemConstants,
        marks: Marks,
        round: f64,
    ) -> u32 {
        let [_, _, own_round, is_current] = marks;
        self.everyone().by(unit, c).set(is_current, |u| Column::flag(&u.get(own_round).values.equals(round)));
        0
    }

    fn start_round(
        &mut self,
        unit: &dyn Definition,
        c: &dyn SystemConstants,
        marks: Marks,
        round: u32,
        repeats: bool,
    ) -> u32 {
        self.mark_current(unit, c, marks, round.into());
        let (block, counts) = (&self.cohort.block, self.cohort.block.read(marks[0]));
        let takes_part = |mut members: std::ops::Range<usize>| {
            round == 1 || (repeats && members.next().is_some_and(|first| counts.at(first) >= round.into()))
        };
        self.progress.taking_part.push(block.households.iter().map(takes_part).collect());
        self.find_resting();
        0
    }

    fn leave_round(&mut self) -> u32 {
        self.progress.taking_part.pop();
        self.find_resting();
        0
    }
}
