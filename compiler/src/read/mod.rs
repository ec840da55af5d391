//! Stage 1: reading a project's files into its model.

// From the bottom up: each module uses only those before it.
mod faults;

mod folders;

mod records;

mod rows;

mod series;

mod datasets;

mod country;

mod em3;

mod globals;

mod project;

pub mod browse;

pub use folders::xml_folder;
pub use project::{addon, project};
