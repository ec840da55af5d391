//! Columns in memory, which get the checks of a file.

use super::doubts::{Doubts, Signs};
use super::table::{Parsed, Rows};
use super::{Findings, Missing, Tally, Value, Wanted, households};
use crate::limits::LARGEST_EXACT_FLOAT;
use crate::number;
use spinec_kernels::with_best_instructions;
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

/// A column as its owner holds it. What is missing is NaN.
#[derive(Clone, Copy)]
pub enum FrameColumn<'a> {
    Floats(&'a [f64]),
    /// Those of single precision, as Stata's `float` is.
    Singles(&'a [f32]),
    Whole(&'a [i64]),
    /// Text, or text among numbers.
    Values(&'a [Value]),
}

impl FrameColumn<'_> {
    pub fn rows(self) -> usize {
        match self {
            Self::Floats(values) => values.len(),
            Self::Singles(values) => values.len(),
            Self::Whole(values) => values.len(),
            Self::Values(values) => values.len(),
        }
    }

    /// Its cells as a file would have them, with nothing for a missing value.
    pub fn texts(self) -> Vec<String> {
        let known = |text: String| if text == "NaN" { String::new() } else { text };
        match self {
            Self::Floats(values) => values.iter().map(f64::to_string).map(known).collect(),
            Self::Singles(values) => values.iter().map(f32::to_string).map(known).collect(),
            Self::Whole(values) => values.iter().map(i64::to_string).collect(),
            Self::Values(values) => values.iter().map(|value| value.text().into_owned()).collect(),
        }
    }
}

/// The wanted numbers of a frame.
pub struct Frame<'a> {
    pub numbers: Vec<Cow<'a, [f64]>>,
    wanted: &'a Wanted,
    /// By position in the header: the columns that have text.
    texts: BTreeMap<usize, &'a [Value]>,
    /// Those of them that have scientific notation.
    scientific: BTreeSet<usize>,
    /// By column: how many missing values were read as 0, and the row of the first.
    filled: BTreeMap<usize, (usize, usize)>,
    doubt_of_signs: Option<String>,
}

/// A row, and what is wrong in it.
type Fault = (usize, String);

impl<'a> Frame<'a> {
    /// Takes the columns in the order of the wanted numbers, and fills in missing values if it may.
    pub fn read(wanted: &'a Wanted, columns: &[FrameColumn<'a>]) -> Result<Self, String> {
        let (header, count) = (&wanted.header, columns.first().map_or(0, |idhh| idhh.rows()));
        if u32::try_from(count).is_err() || columns.iter().any(|column| column.rows() != count) {
            return Err("the columns differ in length, or are too long".into());
        }
        wanted.check()?;
        let (numbers, texts, scientific, filled, mut signs) = Default::default();
        let mut frame = Self { numbers, wanted, texts, scientific, filled, doubt_of_signs: None };
        for (given, &column) in columns.iter().zip(&wanted.numbers) {
            let numbers =
                frame.numbers_in(*given, column, &mut signs).and_then(|it| frame.filled_in(it, column));
            frame.numbers.push(numbers.map_err(|(row, cause)| {
                format!("{}: column {}: {cause}", header.place(row + 1), header.names[column])
            })?);
        }
        frame.doubt_of_signs = signs.judge(header.form, header.delimiter, &header.names)?;
        Ok(frame)
    }

    fn numbers_in(
        &mut self,
        given: FrameColumn<'a>,
        column: usize,
        signs: &mut Signs,
    ) -> Result<Cow<'a, [f64]>, Fault> {
        match given {
            FrameColumn::Floats(values) => Ok(values.into()),
            FrameColumn::Whole(values) => Ok(values.iter().map(|value| *value as f64).collect()),
            FrameColumn::Singles(values) => {
                let ids = if number::joins_persons(&self.wanted.header.names[column]) { values } else { &[] };
                let cause = "the identifier is too long to be held exactly in a float of 32 bits, so different \
                             ones may have become one; take it from its source as a whole number or a float64";
                match ids.iter().position(|id| id.is_finite() && id.abs() > LARGEST_EXACT_FLOAT) {
                    Some(row) => Err((row, cause.into())),
                    None => Ok(values.iter().copied().map(f64::from).collect()),
                }
            }
            FrameColumn::Values(values) => {
                self.texts.insert(column, values);
                let number = |(row, value): (usize, &Value)| match value {
                    Value::Number(number) => Ok(*number),
                    Value::Text(text) if number::is_missing(text.as_bytes()) => Ok(f64::NAN),
                    Value::Text(text) => {
                        signs.note(text, row + 1, column);
                        self.scientific.extend(text.contains(['e', 'E']).then_some(column));
                        number::parse_or_truth(text.as_bytes())
                            .ok_or_else(|| (row, number::why_not(text.as_bytes())))
                    }
                    Value::Unusable(cause) => Err((row, cause.clone())),
                };
                values.iter().enumerate().map(number).collect()
            }
        }
    }

    fn filled_in(&mut self, mut values: Cow<'a, [f64]>, column: usize) -> Result<Cow<'a, [f64]>, Fault> {
        if with_best_instructions(
            #[inline(always)]
            || values.iter().fold(true, |all, value| all & value.is_finite()),
        ) {
            return Ok(values);
        }
        let could_be_zero = self.wanted.could_be_zero(column, b"");
        for (row, value) in values.to_mut().iter_mut().enumerate().filter(|(_, value)| !value.is_finite()) {
            let cause = match (value.is_nan(), could_be_zero, self.wanted.missing) {
                (true, true, Missing::AsZero) => {
                    self.filled.entry(column).or_insert((0, row)).0 += 1;
                    *value = 0.0;
                    continue;
                }
                (true, true, Missing::RefusedUnlessAsked) => {
                    "the value is missing; fill it in, or pass missing_as_zero=True"
                }
                (true, ..) => "the value is missing",
                (false, ..) => "the value is infinite",
            };
            return Err((row, cause.into()));
        }
        Ok(values)
    }

    /// Returns the first row of each household and then the number of rows, and what they have shown.
    pub fn check(&self) -> Result<(Vec<u32>, Findings), String> {
        self.check_rows(self.numbers.iter().map(|column| &**column).collect(), Vec::new())
    }

    /// For a caller who gathers the households itself. One in two places then gets only a warning.
    pub fn check_in_any_order(&self) -> Result<Findings, String> {
        let refusal = match self.check() {
            Ok((_, findings)) => return Ok(findings),
            Err(refusal) => refusal,
        };
        let idhh = self.numbers.first().ok_or_else(|| refusal.clone())?;
        let mut order: Vec<usize> = (0..idhh.len()).collect();
        order.sort_by(|a, b| idhh[*a].total_cmp(&idhh[*b]));
        let sorted: Vec<Vec<f64>> =
            self.numbers.iter().map(|column| order.iter().map(|row| column[*row]).collect()).collect();
        let (_, mut findings) = self.check_rows(sorted.iter().map(Vec::as_slice).collect(), order)?;
        findings.warnings.push(format!("{refusal}. All rows with one idhh are taken for one household"));
        Ok(findings)
    }

    /// `order` has the frame's row for each of the columns', unless they are the same.
    fn check_rows(&self, columns: Vec<&[f64]>, order: Vec<usize>) -> Result<(Vec<u32>, Findings), String> {
        let (wanted, mut starts, mut tally) = (self.wanted, Vec::new(), Tally::default());
        let rows = Rows::of_frame(order, self.filled.clone(), self.scientific.clone());
        let table = Parsed::of_frame(&rows, columns, self.texts.clone());
        let found = households::find(&table, wanted, &mut starts);
        tally.add_parsed(&table, found.map(|()| &starts[..]), Doubts::of(&table, wanted), wanted)?;
        let mut findings = tally.finish(wanted)?;
        findings.warnings.splice(..0, self.doubt_of_signs.clone());
        Ok((starts, findings))
    }
}
