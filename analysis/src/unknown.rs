//! One number that decides one or more constants.

use crate::notation::{self, Ends, tidy};
use spinec_host::Constants;
use spinec_runtime::monthly_amount;
use spinec_runtime::names::same_name;
use std::fmt;
use std::str::FromStr;

/// The most in one sweep. Beyond it, a slip of the finger is likelier than a wish.
pub const MOST_SCENARIOS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    Sets,
    Adds,
    Scales,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Unknown {
    /// Each with the value that it has otherwise, once that is known.
    pub constants: Constants,
    pub effect: Effect,
}

impl Unknown {
    pub fn setting(name: &str) -> Self {
        Self { constants: vec![(name.to_owned(), 0.0)], effect: Effect::Sets }
    }

    /// Reads `$a,$b=`, `$a,$b+=` or `$a,$b*=`, and returns the rest too.
    fn split<'a>(text: &'a str, form: &str) -> Result<(Self, &'a str), String> {
        let expected = || format!("expected '$name={form}', in single quotes so that the shell keeps the $");
        let (names, rest) = text.split_once('=').ok_or_else(expected)?;
        let (names, effect) =
            match names.trim_end().split_at_checked(names.trim_end().len().saturating_sub(1)) {
                Some((names, "+")) => (names, Effect::Adds),
                Some((names, "*")) => (names, Effect::Scales),
                _ => (names, Effect::Sets),
            };
        let constants: Constants = names.split(',').map(|name| (name.trim().to_owned(), 0.0)).collect();
        match constants.iter().any(|(name, _)| name.is_empty()) {
            true => Err(expected()),
            false => Ok((Self { constants, effect }, rest.trim())),
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.constants.iter().map(|(name, _)| name.as_str())
    }

    /// Says which constants a warning about values is for.
    pub fn warning(&self, warning: Option<&String>) -> Option<String> {
        Some(format!("{}: {}", self.names().collect::<Vec<_>>().join(", "), warning?))
    }

    /// Takes the spelling and the values of the system's own constants. A `$` tells each from a measure.
    pub fn fit(&mut self, own: &Constants) {
        for constant in &mut self.constants {
            if let Some((name, value)) = own.iter().find(|(name, _)| same_name(name, &constant.0)) {
                *constant = (format!("${}", name.trim_start_matches('$')), *value);
            }
        }
    }

    pub fn at(&self, value: f64) -> impl Iterator<Item = (String, f64)> {
        let changed = move |own: f64| match (self.effect, value) {
            (Effect::Sets, _) => value,
            (Effect::Adds, 0.0) | (Effect::Scales, 1.0) => own,
            (Effect::Adds, _) => tidy(own + value),
            (Effect::Scales, _) => tidy(own * value),
        };
        self.constants.iter().map(move |(name, own)| (name.clone(), changed(*own)))
    }
}

impl fmt::Display for Unknown {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let names = self.names().collect::<Vec<_>>().join(", ");
        match self.effect {
            Effect::Sets => f.write_str(&names),
            Effect::Adds => write!(f, "the addition to {names}"),
            Effect::Scales => write!(f, "the factor on {names}"),
        }
    }
}

/// An unknown with the values that a sweep gives it.
#[derive(Clone, Debug)]
pub struct Axis {
    pub(crate) unknown: Unknown,
    /// NaN where a scenario leaves the constant unchanged.
    pub(crate) values: Vec<f64>,
    /// Of what may have been meant otherwise.
    pub(crate) warning: Option<String>,
}

impl Axis {
    /// `unknown` is what stands before the values, up to the `=`. Each item is meant as one value.
    pub fn listed(unknown: &str, items: &[String]) -> Result<Self, String> {
        let mut axis: Self = format!("{unknown}{}", items.join(",")).parse()?;
        if !items.iter().any(|item| item.contains("..")) {
            axis.warning =
                items.iter().find(|item| item.contains(',')).map(|it| notation::warning_of_split(it));
        }
        Ok(axis)
    }
}

/// `FROM..TO:COUNT` or `A,B,C`, and a warning if they may have been meant otherwise.
pub fn values(text: &str) -> Result<(Vec<f64>, Option<String>), String> {
    let (range, count) =
        text.split_once(':').map_or((text, None), |(range, count)| (range, Some(count.trim())));
    let Some(ends) = notation::ends(range) else {
        let is_group =
            |item: &str| item.len() > 1 && item.starts_with('0') && item.as_bytes()[1].is_ascii_digit();
        if text.split(',').skip(1).any(is_group) {
            return Err("commas separate the values, so write amounts without them".into());
        }
        let values: Vec<f64> = text.split(',').map(monthly_amount).collect::<Result<_, _>>()?;
        let warning = notation::likely_amount_in(text, &values).map(|it| notation::warning_of_split(&it));
        return Ok((values, warning));
    };
    let (Ends { from, to, warning }, count) =
        (ends?, count.ok_or("a range needs the number of its values, as in 0..100:11")?);
    match count.parse::<usize>() {
        Ok(1) if from == to => Ok((vec![from], warning)),
        Ok(_) if from == to => Err("both ends of the range are the same".into()),
        Ok(count @ 2..=MOST_SCENARIOS) => Ok((notation::steps(from, to, count).collect(), warning)),
        _ => Err(format!(
            "the number of values includes both ends, and is from 2 to {MOST_SCENARIOS}, not `{count}`"
        )),
    }
}

impl FromStr for Axis {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (unknown, rest) = Unknown::split(text, "FROM..TO:COUNT")?;
        values(rest).map(|(values, warning)| Self { unknown, values, warning })
    }
}

/// An unknown with the range in which it is looked for.
#[derive(Clone, Debug)]
pub struct Interval {
    pub(crate) unknown: Unknown,
    pub(crate) low: f64,
    pub(crate) high: f64,
    warning: Option<String>,
}

impl Interval {
    /// Of what may have been meant otherwise.
    pub fn warning(&self) -> Option<String> {
        self.unknown.warning(self.warning.as_ref())
    }
}

impl FromStr for Interval {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (unknown, rest) = Unknown::split(text, "LOW..HIGH")?;
        match notation::ends(rest).ok_or("expected a range, as in 0.1..0.3")?? {
            Ends { from: low, to: high, warning } if low < high => Ok(Self { unknown, low, high, warning }),
            _ => Err("the first end of the range must be below the second".into()),
        }
    }
}
