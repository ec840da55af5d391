//! The ranks by which EUROMOD sorts what add-ons insert.
//!
//! An inserted item gets the rank halfway between its neighbours', and a function then runs at
//! 10,000 times its policy's rank plus its own. In a long chain of insertions, policies come so close
//! that their functions mingle. spinec keeps the order that the add-on asks for.

use crate::diagnostics::{Diagnostics, Place};
use crate::model::{Function, Policy};
use crate::select::spine::Spine;

const POLICY_WEIGHT: f64 = 10_000.0;

pub fn of_policy(policy: &Policy) -> f64 {
    policy.inserted_at.unwrap_or(policy.number as f64)
}

pub fn of_function(function: &Function) -> f64 {
    function.inserted_at.unwrap_or(function.number as f64)
}

/// For an item that is about to be inserted at a position.
pub fn between<T>(items: &[T], position: usize, rank: fn(&T) -> f64) -> f64 {
    let before = items[..position].last().map_or(0.0, rank);
    (before + items.get(position).map_or(before + 1.0, rank)) / 2.0
}

/// For a spine that holds only what runs.
pub fn warn_of_overlaps(spine: &Spine, diagnostics: &mut Diagnostics) {
    let functions: Vec<_> = spine.functions().collect();
    let rank = |(policy, function)| of_policy(policy) * POLICY_WEIGHT + of_function(function);
    let is_inserted = |(policy, _): &(&Policy, _)| policy.inserted_at.is_some();
    let overlaps = |pair: &&[_]| pair.iter().any(is_inserted) && rank(pair[0]) >= rank(pair[1]);
    if let Some(&[(policy, function), (next, _)]) = functions.windows(2).find(overlaps) {
        let message = format!(
            "so many policies are inserted here that EUROMOD starts {} before this function, and its result \
             differs; spinec keeps the add-on's order",
            next.name
        );
        let help = "insert some of the policies beside another policy of the country, or join them";
        diagnostics.push(Place::of(policy, function).warning(message).help(help));
    }
}
