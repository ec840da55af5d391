//! What each name stands for, and what the simulator is told of it at start-up.

mod constants;
pub mod copies;
pub mod families;
pub mod lists;
pub mod parts;
pub mod readings;
pub mod start_up;
pub mod symbols;
