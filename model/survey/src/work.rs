//! What each person does for a living, and earns.

use crate::area::Area;
use crate::family::{Member, Sex};
use crate::random::Random;

/// The values are the codes of `deh`.
#[derive(Clone, Copy)]
pub enum Education {
    None = 0,
    Primary = 1,
    Secondary = 3,
    Tertiary = 5,
}

impl Education {
    fn earning_power(self) -> f64 {
        match self {
            Self::None => 0.8,
            Self::Primary => 1.0,
            Self::Secondary => 1.5,
            Self::Tertiary => 3.2,
        }
    }

    fn chance_of_formal_job(self) -> f64 {
        match self {
            Self::None => 0.02,
            Self::Primary => 0.12,
            Self::Secondary => 0.45,
            Self::Tertiary => 0.8,
        }
    }
}

/// The values are the codes of `les`.
#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    PreSchool,
    Farmer,
    SelfEmployed,
    Employee,
    Pensioner,
    Unemployed,
    Student,
    Inactive,
}

/// The values are the codes of `lbt`.
#[derive(Clone, Copy)]
pub enum Trade {
    General = 1,
    Carpentry,
    Garage,
    Salon,
    Restaurant,
    DrugShop,
    Other,
    Profession,
    Construction,
}

impl Trade {
    pub fn is_presumptive(self) -> bool {
        !matches!(self, Self::Profession | Self::Construction)
    }
}

#[derive(Clone, Copy)]
pub struct Business {
    pub trade: Trade,
    pub turnover: f64,
    pub profit: f64,
    pub keeps_records: bool,
}

pub struct Work {
    pub education: Education,
    pub status: Status,
    pub formal: bool,
    pub pays_local_service_tax: bool,
    pub wage: f64,
    pub business: Option<Business>,
    pub farm_sales: f64,
    pub pension: f64,
}

impl Work {
    pub fn income(&self) -> f64 {
        self.wage + self.business.map_or(0.0, |it| it.profit) + self.farm_sales + self.pension
    }

    /// The code of `loc`: the ISCO major group that is typical of the work.
    pub fn occupation(&self) -> i8 {
        match self.status {
            Status::Employee if self.formal => 2,
            Status::SelfEmployed => 5,
            Status::Farmer => 6,
            Status::Employee => 9,
            _ => -1,
        }
    }
}

/// `prosperity` is the household's factor on all incomes.
pub fn draw(member: &Member, area: &Area, prosperity: f64, random: &mut Random) -> Work {
    let education = education(member.age, area.urban, random);
    let status = status(member, education, area.urban, random);
    let pay_gap = if member.sex == Sex::Male { 1.0 } else { 0.6 };
    let level = prosperity * education.earning_power() * pay_gap;
    let mut work = Work {
        education,
        status,
        formal: false,
        pays_local_service_tax: false,
        wage: 0.0,
        business: None,
        farm_sales: 0.0,
        pension: 0.0,
    };
    match status {
        Status::Employee => {
            work.formal = random.chance(education.chance_of_formal_job());
            // The army, the police and prison staff are exempt.
            work.pays_local_service_tax = work.formal && random.chance(0.92);
            let median = if work.formal { 240_000.0 } else { 122_000.0 };
            work.wage = recalled(median * level * random.factor(0.6));
        }
        Status::Farmer if random.chance(0.55) => {
            work.farm_sales = recalled(70_000.0 * level * random.factor(0.8));
        }
        Status::Pensioner => work.pension = recalled(300_000.0 * random.factor(0.5)),
        _ => {}
    }
    if status == Status::SelfEmployed || (status == Status::Employee && random.chance(0.05)) {
        work.business = Some(business(education, level, random));
    }
    work
}

/// Respondents report round sums, which also puts some of them on the edges of tax bands.
pub fn recalled(amount: f64) -> f64 {
    (amount / 1_000.0).ceil() * 1_000.0
}

fn education(age: u32, urban: bool, random: &mut Random) -> Education {
    let access = if urban { 2.5 } else { 1.0 };
    let from = |least_age, weight| if age >= least_age { weight } else { 0.0 };
    random.pick(&[
        (Education::None, if age < 50 { 30.0 } else { 70.0 }),
        (Education::Primary, from(12, 50.0)),
        (Education::Secondary, from(17, 15.0 * access)),
        (Education::Tertiary, from(22, 4.0 * access * access.sqrt())),
    ])
}

fn status(member: &Member, education: Education, urban: bool, random: &mut Random) -> Status {
    let schooled = matches!(education, Education::Secondary | Education::Tertiary);
    match member.age {
        0..=5 => return Status::PreSchool,
        6..=13 => return Status::Student,
        14..=17 if random.chance(0.8) => return Status::Student,
        18..=22 if random.chance(0.25) => return Status::Student,
        60.. if schooled && random.chance(0.25) => return Status::Pensioner,
        65.. if random.chance(0.4) => return Status::Inactive,
        _ => {}
    }
    let (farm, business, job, idle) = if urban { (14.0, 33.0, 26.0, 20.0) } else { (62.0, 15.0, 14.0, 9.0) };
    let job = match member.age {
        ..18 | 60.. => 0.3 * job,
        _ if schooled => 2.0 * job,
        _ => job,
    };
    let men = if member.sex == Sex::Male { 1.4 } else { 0.7 };
    random.pick(&[
        (Status::Farmer, farm),
        (Status::SelfEmployed, business),
        (Status::Employee, job * men),
        (Status::Unemployed, 0.35 * idle),
        (Status::Inactive, 0.65 * idle / men),
    ])
}

fn business(education: Education, level: f64, random: &mut Random) -> Business {
    let graduate = matches!(education, Education::Tertiary);
    let trade = random.pick(&[
        (Trade::General, 50.0),
        (Trade::Carpentry, 4.0),
        (Trade::Garage, 2.0),
        (Trade::Salon, 5.0),
        (Trade::Restaurant, 11.0),
        (Trade::DrugShop, 2.0),
        (Trade::Other, 23.0),
        (Trade::Profession, if graduate { 15.0 } else { 0.0 }),
        (Trade::Construction, 3.0),
    ]);
    let profit = recalled(108_000.0 * level * random.factor(1.0));
    let turnover = recalled(profit * (1.0 + 2.0 * random.factor(0.8)));
    Business {
        trade,
        turnover,
        profit,
        keeps_records: random.chance(if turnover > 2_000_000.0 { 0.5 } else { 0.2 }),
    }
}
