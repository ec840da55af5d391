//! The taxes and benefits that respondents report for 2016.
//!
//! Simulated consumption replaces these with the model's own results. As in a real survey they
//! follow the law only in part: few businesses pay, and some people miss their grant.

use crate::area::Area;
use crate::family::Member;
use crate::random::Random;
use crate::work::Work;

/// Amudat, Moroto, Nakapiripirit and Napak.
const KARAMOJA_PILOT: [u32; 4] = [306, 320, 322, 323];

/// Apac, Kaberamaido, Katakwi, Kiboga, Kole, Kyankwanzi, Kyegegwa, Kyenjojo, Nebbi, Yumbe, Zombo.
const OTHER_PILOT: [u32; 11] = [308, 213, 217, 110, 315, 111, 417, 418, 324, 329, 330];

/// Where each monthly band of income tax starts. Each adds ten points to the rate.
const TAX_BANDS: [f64; 4] = [235_000.0, 335_000.0, 410_000.0, 10_000_000.0];

pub struct Reported {
    pub income_tax: f64,
    pub contribution: f64,
    pub presumptive_tax: f64,
    pub senior_grant: f64,
}

impl Reported {
    pub fn net_transfer(&self) -> f64 {
        self.senior_grant - self.income_tax - self.contribution - self.presumptive_tax
    }
}

pub fn draw(member: &Member, work: &Work, area: &Area, random: &mut Random) -> Reported {
    let formal_wage = if work.formal { work.wage } else { 0.0 };
    let above = |start: &f64| (formal_wage - start).max(0.0);
    let taxed_turnover = work
        .business
        .filter(|it| it.trade.is_presumptive() && (10e6..150e6).contains(&(12.0 * it.turnover)))
        .filter(|_| random.chance(0.02))
        .map_or(0.0, |it| it.turnover);
    let district = area.district.code;
    let in_pilot = (member.age >= 60 && KARAMOJA_PILOT.contains(&district))
        || (member.age >= 65 && OTHER_PILOT.contains(&district));
    let paid = in_pilot && work.pension == 0.0 && random.chance(0.9);
    Reported {
        income_tax: (0.1 * TAX_BANDS.iter().map(above).sum::<f64>()).round(),
        contribution: (0.05 * formal_wage).round(),
        presumptive_tax: (0.01 * taxed_turnover).round(),
        senior_grant: if paid { 25_000.0 } else { 0.0 },
    }
}
