//! Assessment units and income lists: how households are divided, and what formulas can ask of them.

mod answers;
mod cohort;
mod definition;
mod forecast;
mod formation;
mod grouped;
mod holder;
mod levels;
mod lists;
mod members;
mod queries;
mod ranking;
mod seating;
mod sums;

pub use cohort::{Cohort, ParkedCohort};
pub use definition::{Definition, Grouping, Shape, TaxUnit};
pub use grouped::{Grouped, Key, Layout};
pub use holder::{Holder, Member, Scene, Unit, constants_of};
pub use lists::{List, Part, SystemConstants, Terms};
pub use queries::Ages;
pub use seating::Role;
