//! Add-ons: systems whose control policy says where their other policies go in a country's spine.

// From the bottom up: each module uses only those before it.
mod ranks;

mod insert;

mod identifiers;

mod chosen;

mod switches;

pub use chosen::Chosen;
pub use ranks::warn_of_overlaps;
