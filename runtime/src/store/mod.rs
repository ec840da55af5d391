//! The persons of a run of whole households: their variables, their ties and their random numbers.

mod block;
mod generator;
mod households;
mod random;
mod relation;
mod selection;
mod ties;
mod variable;

pub use block::{Accesses, Block, ParkedBlock, Time};
pub use households::Households;
pub use random::Random;
pub use relation::Relation;
pub use selection::{Derived, DerivedId, Selection};
pub use ties::{Kin, Tie, Ties};
pub use variable::{Kind, VOID, Var, Variable};
