//! Shows a EUROMOD model as text, and edits its XML so that all else stays byte for byte.
//!
//! This crate serves the `spinec` command and has no stable interface of its own. The commands
//! and the text form are stable; `docs/editing.md` in the repository describes them.

mod apply;
mod check;
mod country;
mod damage;
mod edit;
mod error;
mod ids;
mod lookup;
mod overview;
mod reform;
mod spine;
mod systems;
mod text;

#[doc(hidden)]
pub use {
    country::Country,
    edit::Edit,
    error::{Error, Result},
    overview::overview,
    reform::Reforms,
    text::Text,
};
