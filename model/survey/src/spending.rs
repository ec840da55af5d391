//! How a household spreads its purchases over goods and services.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::random::Random;

/// Purchases per adult equivalent of the household that `data/items.csv` describes.
const TYPICAL_PURCHASES: f64 = 90_000.0;

/// A row of `data/items.csv`.
#[derive(Deserialize)]
pub struct Item {
    /// Four digits of COICOP class, then three for the item.
    pub code: String,
    /// The share of typical households that buy it.
    buyers: f64,
    /// Its weight in the budget of a typical buyer.
    budget_share: f64,
    /// Above 1 for a luxury, below 1 for a necessity.
    elasticity: f64,
    /// Shillings per kilogram, litre or cigarette, for the items whose duty is by quantity.
    pub unit_price: Option<f64>,
}

pub static ITEMS: LazyLock<Vec<Item>> = LazyLock::new(|| {
    csv::Reader::from_reader(include_str!("../data/items.csv").as_bytes())
        .deserialize()
        .collect::<Result<_, _>>()
        .expect("the bundled table of items is valid")
});

/// The spending on each of `ITEMS`, in whole shillings that add up to at most `purchases`.
pub fn draw(purchases: f64, adult_equivalents: f64, random: &mut Random) -> Vec<f64> {
    let affluence = purchases / adult_equivalents / TYPICAL_PURCHASES;
    loop {
        let shares: Vec<f64> = ITEMS.iter().map(|it| it.share(affluence, random)).collect();
        let total: f64 = shares.iter().sum();
        if total > 0.0 {
            let amount = |share: &f64| (purchases * share / total).floor();
            return shares.iter().map(amount).collect();
        }
    }
}

impl Item {
    fn share(&self, affluence: f64, random: &mut Random) -> f64 {
        // Richer households buy more kinds of things, and not only more of each.
        let odds = self.buyers / (1.0 - self.buyers) * libm::pow(affluence, self.elasticity);
        if random.chance(odds / (1.0 + odds)) {
            self.budget_share * libm::pow(affluence, self.elasticity - 1.0) * random.factor(0.5)
        } else {
            0.0
        }
    }
}
