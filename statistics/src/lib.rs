//! Revenue, poverty and inequality from the output files of a EUROMOD or SOUTHMOD model.
//!
//! ```no_run
//! use spinec_statistics::{Report, Settings};
//!
//! let mut settings = Settings::default();
//! settings.compare = true;
//! let report = Report::from_files(&["ug_2018_std.txt", "ug_2018_reform_std.txt"], &settings)?;
//! print!("{}", report.to_text());
//! # Ok::<(), spinec_statistics::Error>(())
//! ```

#![warn(missing_docs)]

mod accounts;
mod bootstrap;
mod caveats;
mod design;
mod distribution;
mod domain;
mod error;
mod findings;
mod frame;
mod gauge;
mod instruments;
mod living;
#[allow(missing_docs, reason = "it is public only in `internal`")]
mod measure;
mod method;
mod names;
mod panels;
mod parallel;
mod random;
#[allow(missing_docs, reason = "it is public only in `internal`")]
mod record;
#[allow(missing_docs, reason = "it is public only in `internal`")]
mod render;
mod report;
mod settings;
mod source;
mod study;
mod survey;
mod table;

pub use error::Error;
pub use report::Report;
pub use settings::{Basis, Line, Scale, Settings};

/// For the other crates of the same version of spinec: outputs in memory, and the look of a report.
#[doc(hidden)]
pub mod internal {
    pub use crate::frame::{Needs, SurveyFrames};
    pub use crate::gauge::Gauge;
    pub use crate::instruments::{BENEFIT_LISTS, TAX_LISTS};
    pub use crate::measure::{Figure, Unit};
    pub use crate::record::Record;
    pub use crate::render::{
        Document, canvas, heading_format, json_document, json_text, notes_sheet, number, page, plain,
        printable,
    };
    pub use crate::report::Notes;
    pub use crate::source::Output;
    pub use crate::table::Columns;
}
