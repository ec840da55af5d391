//! Who lives in a household, and how they are related.

use std::ops::RangeInclusive;

use crate::area::Area;
use crate::random::Random;

pub const HEAD: usize = 0;
const FERTILE_AGES: RangeInclusive<u32> = 17..=44;

/// Person identifiers leave two digits for the member.
const MOST_MEMBERS: usize = 99;

const HEAD_AGES: [(RangeInclusive<u32>, f64); 7] = [
    (18..=24, 10.5),
    (25..=34, 32.0),
    (35..=44, 24.0),
    (45..=59, 21.0),
    (60..=69, 7.2),
    (70..=79, 3.5),
    (80..=94, 1.8),
];

/// The values are the codes of `dgn`.
#[derive(Clone, Copy, PartialEq)]
pub enum Sex {
    Female,
    Male,
}

/// The values are the codes of `dms`.
#[derive(Clone, Copy)]
pub enum MaritalStatus {
    Single = 1,
    Married = 2,
    Separated = 3,
    Widowed = 5,
}

/// A member of a household. The links are positions in the household.
pub struct Member {
    pub age: u32,
    pub sex: Sex,
    pub marital_status: MaritalStatus,
    pub disabled: bool,
    pub partner: Option<usize>,
    pub mother: Option<usize>,
    pub father: Option<usize>,
}

impl Member {
    fn new(age: u32, sex: Sex, random: &mut Random) -> Self {
        Self {
            age,
            sex,
            marital_status: MaritalStatus::Single,
            disabled: random.chance(if age < 60 { 0.03 } else { 0.25 }),
            partner: None,
            mother: None,
            father: None,
        }
    }

    fn of_either_sex(age: u32, random: &mut Random) -> Self {
        let sex = random.pick(&[(Sex::Female, 0.5), (Sex::Male, 0.5)]);
        Self::new(age, sex, random)
    }

    /// The calorie scale used in research on the survey (bjvca/GAPP, UNHS 2005 tables).
    pub fn adult_equivalents(&self) -> f64 {
        let (male, female) = match self.age {
            0 => (0.33, 0.33),
            1 => (0.46, 0.46),
            2 => (0.54, 0.54),
            3..=4 => (0.62, 0.62),
            5..=6 => (0.74, 0.70),
            7..=9 => (0.84, 0.72),
            10..=11 => (0.88, 0.78),
            12..=13 => (0.96, 0.84),
            14..=15 => (1.06, 0.86),
            16..=17 => (1.14, 0.86),
            18..=29 => (1.04, 0.80),
            30..=59 => (1.00, 0.82),
            60.. => (0.84, 0.74),
        };
        if self.sex == Sex::Male { male } else { female }
    }
}

/// The members of one household, the head first.
pub fn draw(area: &Area, random: &mut Random) -> Vec<Member> {
    let mut members = head_and_partner(random);
    let birth_rate = birth_rate(area) * random.factor(0.25);
    let couple = members.len();
    if let Some(wife) = members.iter().position(|it| it.sex == Sex::Female) {
        add_children(&mut members, wife, birth_rate, random);
    }
    for child in couple..members.len() {
        if members[child].sex == Sex::Female {
            add_children(&mut members, child, birth_rate / 3.0, random);
        }
    }
    add_relatives(&mut members, random);
    members.truncate(MOST_MEMBERS);
    members
}

/// Births per woman and year, scaled to give each region's household size.
fn birth_rate(area: &Area) -> f64 {
    let rate = 0.092 * (area.district.region().household_size() - 2.0);
    if area.urban { 0.8 * rate } else { 1.06 * rate }
}

fn head_and_partner(random: &mut Random) -> Vec<Member> {
    let ages = random.pick(&HEAD_AGES);
    let age = random.within(ages);
    let woman = random.chance(if age < 55 { 0.27 } else { 0.42 });
    let mut head = Member::new(age, if woman { Sex::Female } else { Sex::Male }, random);
    if !random.chance(if woman { 0.18 } else { 0.84 }) {
        head.marital_status = random.pick(&[
            (MaritalStatus::Single, if age < 30 { 6.0 } else { 0.3 }),
            (MaritalStatus::Separated, 1.0),
            (MaritalStatus::Widowed, if age < 50 { 0.3 } else { 3.0 }),
        ]);
        return vec![head];
    }
    let gap = random.within(0..=11);
    let mut partner = if woman {
        Member::new(age + gap, Sex::Male, random)
    } else {
        Member::new((age - gap).max(18), Sex::Female, random)
    };
    (head.partner, partner.partner) = (Some(HEAD + 1), Some(HEAD));
    head.marital_status = MaritalStatus::Married;
    partner.marital_status = MaritalStatus::Married;
    vec![head, partner]
}

/// Goes through a woman's fertile years, and adds the children who still live with her.
fn add_children(members: &mut Vec<Member>, mother: usize, birth_rate: f64, random: &mut Random) {
    let mother_age = members[mother].age;
    for age_at_birth in FERTILE_AGES.take_while(|&age| age <= mother_age) {
        let age = mother_age - age_at_birth;
        let fertility = if age_at_birth < 36 { 1.0 } else { 0.5 };
        let at_home = match age {
            0..=9 => 1.0,
            10..=17 => 0.95,
            18..=22 => 0.6,
            23..=30 => 0.2,
            31.. => 0.03,
        };
        if random.chance(birth_rate * fertility * at_home) {
            members.push(Member {
                mother: Some(mother),
                father: members[mother].partner,
                ..Member::of_either_sex(age, random)
            });
        }
    }
}

/// Fostered children, young relatives, and the head's widowed mother.
fn add_relatives(members: &mut Vec<Member>, random: &mut Random) {
    let head_age = members[HEAD].age;
    while random.chance(if head_age < 50 { 0.17 } else { 0.48 }) {
        let age = random.within(2..=17);
        members.push(Member::of_either_sex(age, random));
    }
    if random.chance(0.1) {
        let age = random.within(18..=28);
        members.push(Member::of_either_sex(age, random));
    }
    if head_age < 60 && random.chance(0.025) {
        let age = head_age + random.within(20..=38);
        members[HEAD].mother = Some(members.len());
        members
            .push(Member { marital_status: MaritalStatus::Widowed, ..Member::new(age, Sex::Female, random) });
    }
}
