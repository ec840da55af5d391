//! Puts households together, area by area, until the survey has its size.

use crate::Survey;
use crate::area::{Area, Frame};
use crate::family::{self, Member};
use crate::random::Random;
use crate::reported::{self, Reported};
use crate::spending;
use crate::work::{self, Status, Work, recalled};

/// As in the real survey.
const HOUSEHOLDS_PER_AREA: u64 = 10;

/// What a household without cash income buys per adult equivalent, out of savings and gifts.
const BASIC_PURCHASES: f64 = 41_500.0;

/// The share of cash income that is spent on top of that.
const PROPENSITY_TO_SPEND: f64 = 0.8;

pub struct Person {
    pub member: Member,
    pub work: Work,
    pub reported: Reported,
}

impl Person {
    /// The code of `dec`: primary, secondary or tertiary by age.
    pub fn current_education(&self) -> u8 {
        match (self.work.status, self.member.age) {
            (Status::Student, ..=13) => 2,
            (Status::Student, 14..=19) => 4,
            (Status::Student, _) => 6,
            _ => 0,
        }
    }
}

pub struct Household {
    pub id: u64,
    pub area: Area,
    pub persons: Vec<Person>,
    pub adult_equivalents: f64,
    pub rent_received: f64,
    pub remittances: f64,
    pub own_produce: f64,
    /// One amount for each of `spending::ITEMS`.
    pub spending: Vec<f64>,
}

impl Household {
    fn draw(id: u64, area: Area, random: &mut Random) -> Self {
        // A few wealthy households give consumption a longer tail than a log-normal has.
        let wealth = if random.chance(0.03) { 3.6 } else { 1.0 };
        let prosperity = area.prosperity * wealth * random.factor(0.32);
        let persons = draw_persons(&area, prosperity, random);
        let adult_equivalents = persons.iter().map(|it| it.member.adult_equivalents()).sum();
        let farms = persons.iter().any(|it| it.work.status == Status::Farmer);

        let mut sometimes = |chance, median: f64, spread| match random.chance(chance) {
            true => recalled(median * prosperity * random.factor(spread)),
            false => 0.0,
        };
        let rent_received = sometimes(if area.urban { 0.1 } else { 0.025 }, 110_000.0, 1.0);
        let remittances = sometimes(0.25, 35_000.0, 0.9);
        let harvest = 26_000.0 * adult_equivalents;
        let own_produce = sometimes(if farms { 1.0 } else { 0.25 }, harvest, 0.4);

        let net_income = |it: &Person| it.work.income() + it.reported.net_transfer();
        let cash = persons.iter().map(net_income).sum::<f64>() + rent_received + remittances;
        let basics = BASIC_PURCHASES * prosperity * adult_equivalents;
        let purchases = (basics + PROPENSITY_TO_SPEND * cash) * random.factor(0.2);
        Self {
            id,
            area,
            persons,
            adult_equivalents,
            rent_received,
            remittances,
            own_produce,
            spending: spending::draw(purchases, adult_equivalents, random),
        }
    }

    pub fn consumption(&self) -> f64 {
        self.own_produce + self.spending.iter().sum::<f64>()
    }
}

fn draw_persons(area: &Area, prosperity: f64, random: &mut Random) -> Vec<Person> {
    family::draw(area, random)
        .into_iter()
        .map(|member| {
            let work = work::draw(&member, area, prosperity, random);
            let reported = reported::draw(&member, &work, area, random);
            Person { member, work, reported }
        })
        .collect()
}

/// The households of a survey, in the order of their identifiers.
pub struct Households {
    random: Random,
    frame: Frame,
    area: Area,
    drawn: u64,
    persons_left: usize,
}

impl Households {
    pub fn new(survey: Survey) -> Self {
        let mut random = Random::new(survey.seed);
        let mut frame = Frame::new(&mut random);
        Self { area: frame.draw(&mut random), random, frame, drawn: 0, persons_left: survey.persons as usize }
    }
}

impl Iterator for Households {
    type Item = Household;

    fn next(&mut self) -> Option<Household> {
        while self.persons_left > 0 {
            let household = Household::draw(self.drawn + 1, self.area, &mut self.random);
            // Near the end a household that does not fit is drawn again, so the size is exact.
            if let Some(left) = self.persons_left.checked_sub(household.persons.len()) {
                self.persons_left = left;
                self.drawn += 1;
                if self.drawn.is_multiple_of(HOUSEHOLDS_PER_AREA) {
                    self.area = self.frame.draw(&mut self.random);
                }
                return Some(household);
            }
        }
        None
    }
}
