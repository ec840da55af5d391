//! Where households live: regions, districts and the survey's enumeration areas.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::random::{Random, at_share};

const KAMPALA: u32 = 108;

/// A row of `data/districts.csv`: the 2014 census (Uganda Bureau of Statistics), with later
/// districts counted in their parents. The codes are ours; the hundreds give the region.
#[derive(Deserialize)]
pub struct District {
    pub code: u32,
    pub population: f64,
}

pub static DISTRICTS: LazyLock<Vec<District>> = LazyLock::new(|| {
    csv::Reader::from_reader(include_str!("../data/districts.csv").as_bytes())
        .deserialize()
        .collect::<Result<_, _>>()
        .expect("the bundled table of districts is valid")
});

impl District {
    pub fn region(&self) -> Region {
        match self.code / 100 {
            1 => Region::Central,
            2 => Region::Eastern,
            3 => Region::Northern,
            _ => Region::Western,
        }
    }

    /// Chosen so that 24% of all people are urban.
    pub fn urban_share(&self) -> f64 {
        match self.region() {
            Region::Central if self.code == KAMPALA => 1.0,
            Region::Central => 0.36,
            Region::Eastern => 0.15,
            Region::Northern => 0.14,
            Region::Western => 0.18,
        }
    }
}

/// The values are the codes of `drgn1`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Region {
    Central = 1,
    Eastern,
    Northern,
    Western,
}

impl Region {
    /// Persons per household in the 2014 census.
    pub fn household_size(self) -> f64 {
        match self {
            Self::Central => 4.05,
            Self::Eastern => 5.14,
            Self::Northern => 5.25,
            Self::Western => 4.59,
        }
    }

    /// The level of incomes, which sets the region's poverty rate.
    fn prosperity(self) -> f64 {
        match self {
            Self::Central => 1.15,
            Self::Eastern => 0.88,
            Self::Northern => 0.95,
            Self::Western => 1.29,
        }
    }
}

/// The classes of the presumptive tax grid. The values are the codes of `dpl`.
#[derive(Clone, Copy)]
pub enum Place {
    Kampala = 1,
    Municipality,
    Elsewhere,
}

/// An enumeration area: a village or a block, whose households have much in common.
#[derive(Clone, Copy)]
pub struct Area {
    pub district: &'static District,
    pub urban: bool,
    pub place: Place,
    /// A factor on all incomes.
    pub prosperity: f64,
    /// The weight before calibration. It varies, as in a real survey.
    pub design_weight: f64,
}

/// Draws areas, with districts in proportion to their households.
pub struct Frame {
    districts: Vec<(&'static District, f64)>,
    position: f64,
}

impl Frame {
    pub fn new(random: &mut Random) -> Self {
        let households = |it: &District| it.population / it.region().household_size();
        Self {
            districts: DISTRICTS.iter().map(|it| (it, households(it))).collect(),
            position: random.uniform(),
        }
    }

    pub fn draw(&mut self, random: &mut Random) -> Area {
        // Steps of the golden ratio spread any number of areas evenly over the country.
        self.position = (self.position + 0.618_033_988_749_895).fract();
        let district = *at_share(&self.districts, self.position);
        let urban = random.chance(district.urban_share());
        let (place, premium) = match urban {
            true if district.code == KAMPALA => (Place::Kampala, 2.0),
            true if random.chance(0.45) => (Place::Municipality, 1.55),
            true => (Place::Elsewhere, 1.25),
            false => (Place::Elsewhere, 1.0),
        };
        Area {
            district,
            urban,
            place,
            prosperity: district.region().prosperity() * premium * random.factor(0.15),
            design_weight: random.factor(0.3),
        }
    }
}
