//! What the caller can choose.

use std::str::FromStr;

use crate::error::{Error, Result};

/// The choices behind a report. The default follows SOUTHMOD wherever the files allow it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// Consumption or income. By default consumption, if the files have its list.
    pub basis: Option<Basis>,
    /// Measure living standards after indirect taxes, against the line `spl01` or `splpf`.
    pub after_indirect_taxes: bool,
    /// The variable or list that measures living standards, in place of the one for `basis`.
    pub income: Option<String>,
    /// The equivalence scale. By default `ses`, or the modified OECD scale.
    pub scale: Option<Scale>,
    /// The poverty line. By default SOUTHMOD's for one of its living standards, or 60% of the median.
    pub line: Option<Line>,
    /// Treat the first file as the baseline and the others as its reforms.
    pub compare: bool,
    /// Repeat every panel for each value of this variable.
    pub by: Option<String>,
    /// The number of bootstrap resamples behind the standard errors, or 0 for none.
    pub replicates: u32,
    /// The seed of the bootstrap.
    pub seed: u64,
    /// The variable that gives each household's stratum, for the bootstrap.
    pub strata: Option<String>,
    /// The variable that gives each household's primary sampling unit, for the bootstrap.
    pub cluster: Option<String>,
    /// The survey that has those two variables. By default the output file, or else the input that
    /// its record names.
    pub survey: Option<std::path::PathBuf>,
    /// Surveys in memory, for those two variables.
    #[doc(hidden)]
    pub survey_frames: crate::frame::SurveyFrames,
    /// A remark to print at the top of the report, in place of the model's caveat.
    pub note: Option<String>,
}

/// What living standards are measured by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Basis {
    /// `ils_xhh_s` or `ils_con`, and `ils_xhh02_s` or `ils_con_pf` after indirect taxes.
    Consumption,
    /// `ils_dispy2` or `ils_dispyx`, and `ils_dispy3` or `ils_dispyx_pf` after indirect taxes.
    Income,
}

/// What a household's total is divided by. Parses from `oecd`, `per-capita`, `square-root` or a
/// variable's name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Scale {
    /// 1 for the first member, 0.5 for others aged 14 or over, 0.3 for younger ones.
    ModifiedOecd,
    /// The number of members.
    PerCapita,
    /// The square root of the number of members.
    SquareRoot,
    /// The head's value of this variable.
    Variable(String),
}

/// The poverty line. Parses from a percentage such as `60%`, an amount or a variable's name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Line {
    /// This percentage of the median.
    PercentOfMedian(f64),
    /// This amount a month for each equivalent adult.
    Monthly(f64),
    /// The head's value of this variable, a monthly amount.
    Variable(String),
}

impl FromStr for Scale {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.to_lowercase().as_str() {
            "oecd" => Ok(Self::ModifiedOecd),
            "per-capita" => Ok(Self::PerCapita),
            "square-root" => Ok(Self::SquareRoot),
            name if is_name(name) => Ok(Self::Variable(name.to_owned())),
            _ => Err(Error::new("expected oecd, per-capita, square-root or a variable's name")),
        }
    }
}

impl FromStr for Line {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let line = if is_name(text) {
            Some(Self::Variable(text.to_owned()))
        } else if let Some(percent) = text.strip_suffix('%') {
            percent.trim().parse().ok().map(Self::PercentOfMedian)
        } else {
            text.parse().ok().map(Self::Monthly)
        };
        line.filter(Self::is_valid).ok_or_else(|| {
            Error::new(
                "expected a share of the median such as 60%, a monthly amount above zero such as \
                 1250.50, or a variable's name",
            )
        })
    }
}

impl Line {
    pub(crate) fn variable(&self) -> Option<&str> {
        if let Self::Variable(name) = self { Some(name) } else { None }
    }

    pub(crate) fn is_valid(&self) -> bool {
        match self {
            Self::PercentOfMedian(value) | Self::Monthly(value) => value.is_finite() && *value > 0.0,
            Self::Variable(_) => true,
        }
    }
}

fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}
