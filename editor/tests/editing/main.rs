//! The editor on small projects, whose XML the tests write themselves.

mod fuzz;
mod generated;
mod looking;
mod project;
mod references;
mod refusals;
mod spine;
mod systems;
