//! Weights that gross a sample of any size up to the population.

use std::collections::BTreeMap;

use crate::area::{Area, DISTRICTS, Region};
use crate::household::Household;

/// The population in 2016/17.
const POPULATION: f64 = 37_700_000.0;

/// The urban or the rural part of a region.
type Stratum = (Region, bool);

/// The factor on the design weights of each stratum.
pub struct Weights(BTreeMap<Stratum, f64>);

impl Weights {
    pub fn calibrate(households: impl Iterator<Item = Household>) -> Self {
        let mut sampled = BTreeMap::new();
        for Household { area, persons, .. } in households {
            *sampled.entry(stratum(&area)).or_insert(0.0) += area.design_weight * persons.len() as f64;
        }
        // A tiny sample misses some strata; the others then stand for everyone.
        let covered: f64 = sampled.keys().copied().map(census_population).sum();
        let factor = |(stratum, persons)| {
            let target = POPULATION * census_population(stratum) / covered;
            (stratum, target / persons)
        };
        Self(sampled.into_iter().map(factor).collect())
    }

    pub fn of(&self, area: &Area) -> f64 {
        area.design_weight * self.0[&stratum(area)]
    }
}

fn stratum(area: &Area) -> Stratum {
    (area.district.region(), area.urban)
}

fn census_population((region, urban): Stratum) -> f64 {
    DISTRICTS
        .iter()
        .filter(|district| district.region() == region)
        .map(|district| match urban {
            true => district.population * district.urban_share(),
            false => district.population * (1.0 - district.urban_share()),
        })
        .sum()
}
