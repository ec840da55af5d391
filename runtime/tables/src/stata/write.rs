//! Rows of text with tabs, as a Stata file. A first pass finds the type that holds each column exactly.

use super::names::for_stata;
use super::read::MISSING_DOUBLE;
use crate::limits::MOST_COLUMNS;
use crate::number;
use std::io::{self, BufRead, Seek, Write};

const MOST_VARIABLES_OF_118: usize = 32_767;
const LONGEST_FIXED_TEXT: usize = 2045;
const LABEL_CHARACTERS: usize = 80;
const LONGS: std::ops::RangeInclusive<f64> = -2_147_483_647.0..=2_147_483_620.0;
const MISSING_LONG: i32 = 2_147_483_621;

/// What comes before the text of a `strL`: its mark, key, kind and length.
const LONG_TEXT_HEAD: usize = 3 + 4 + 8 + 1 + 4;

pub struct Variable<'a> {
    pub name: &'a str,
    pub label: &'a str,
    pub is_text: bool,
}

/// Each kind of number holds all that those before it do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Long,
    WholeDouble,
    Double,
    Text { longest: usize, as_long_texts: usize },
}

impl Kind {
    fn with(self, cell: &[u8]) -> Self {
        match self {
            Self::Text { longest, as_long_texts } => Self::Text {
                longest: longest.max(cell.len()),
                as_long_texts: as_long_texts
                    + if cell.is_empty() { 0 } else { LONG_TEXT_HEAD + cell.len() + 1 },
            },
            Self::Double => self,
            _ => self.max(match value_of(cell) {
                Some(value) if value.fract() != 0.0 || value.abs() >= 1e16 => Self::Double,
                Some(value) if !LONGS.contains(&value) => Self::WholeDouble,
                _ => Self::Long,
            }),
        }
    }

    /// Stata's code for the type, its width, and a display format that shows whole numbers in full.
    fn stored(self) -> (u16, usize, &'static str) {
        match self {
            Self::Long => (65_528, 4, "%12.0g"),
            Self::WholeDouble => (65_526, 8, "%17.0f"),
            Self::Double => (65_526, 8, "%12.0g"),
            Self::Text { longest: longest @ ..=LONGEST_FIXED_TEXT, .. } => (longest as u16, longest, "%20s"),
            Self::Text { .. } => (32_768, 8, "%20s"),
        }
    }
}

/// `None` for what Stata has no number for.
#[inline]
fn value_of(cell: &[u8]) -> Option<f64> {
    match cell {
        [digit @ b'0'..=b'9'] => Some((digit - b'0').into()),
        _ => number::parse(cell).filter(|value| value.abs() < MISSING_DOUBLE),
    }
}

fn each_row(
    rows: &mut (impl BufRead + Seek),
    mut visit: impl FnMut(&[u8]) -> io::Result<()>,
) -> io::Result<()> {
    rows.rewind()?;
    let mut line = Vec::new();
    while rows.read_until(b'\n', &mut line)? > 0 {
        let row = line.strip_suffix(b"\n").unwrap_or(&line);
        visit(row.strip_suffix(b"\r").unwrap_or(row))?;
        line.clear();
    }
    Ok(())
}

/// `rows` has no header.
pub fn write(
    variables: &[Variable],
    rows: &mut (impl BufRead + Seek),
    out: &mut dyn Write,
) -> io::Result<()> {
    if !(1..=MOST_COLUMNS).contains(&variables.len()) {
        return Err(io::Error::other(format!("a Stata file holds from 1 to {MOST_COLUMNS} variables")));
    }
    let first =
        |it: &Variable| if it.is_text { Kind::Text { longest: 1, as_long_texts: 0 } } else { Kind::Long };
    let (mut kinds, mut observations) = (variables.iter().map(first).collect::<Vec<_>>(), 0);
    each_row(rows, |row| {
        observations += 1;
        let mut cells = row.split(|byte| *byte == b'\t');
        let count = kinds.iter_mut().zip(&mut cells).map(|(kind, cell)| *kind = kind.with(cell)).count();
        match count == variables.len() && cells.next().is_none() {
            true => Ok(()),
            false => Err(io::Error::other("rows with other columns cannot be appended to a Stata file")),
        }
    })?;
    let is_wide = variables.len() > MOST_VARIABLES_OF_118;
    out.write_all(&top(variables, &kinds, observations, is_wide))?;
    let (mut bytes, mut long_texts, mut observation) = (Vec::new(), Vec::new(), 0_u64);
    each_row(rows, |row| {
        observation += 1;
        for ((kind, cell), variable) in kinds.iter().zip(row.split(|byte| *byte == b'\t')).zip(1_u32..) {
            match *kind {
                Kind::Long => bytes.extend(value_of(cell).map_or(MISSING_LONG, |it| it as i32).to_le_bytes()),
                Kind::WholeDouble | Kind::Double => {
                    bytes.extend(value_of(cell).unwrap_or(MISSING_DOUBLE).to_le_bytes())
                }
                Kind::Text { longest: longest @ ..=LONGEST_FIXED_TEXT, .. } => {
                    bytes.extend(padded(cell, longest))
                }
                Kind::Text { .. } if cell.is_empty() => bytes.extend([0; 8]),
                Kind::Text { .. } => {
                    bytes.extend(
                        (u64::from(variable) | observation << if is_wide { 24 } else { 16 }).to_le_bytes(),
                    );
                    let length = (cell.len() as u32 + 1).to_le_bytes();
                    let (variable, observation) = (variable.to_le_bytes(), observation.to_le_bytes());
                    long_texts
                        .extend([b"GSO", &variable[..], &observation, &[130], &length, cell, &[0]].concat());
                }
            }
        }
        if bytes.len() >= 1 << 18 {
            out.write_all(&bytes)?;
            bytes.clear();
        }
        Ok(())
    })?;
    out.write_all(&[&bytes, &b"</data><strls>"[..], &long_texts, b"</strls>", LABELS, END].concat())
}

const LABELS: &[u8] = b"<value_labels></value_labels>";
const END: &[u8] = b"</stata_dta>";

fn padded(bytes: &[u8], width: usize) -> impl Iterator<Item = u8> {
    bytes.iter().copied().chain(std::iter::repeat(0)).take(width)
}

/// All before the first observation. It has no time, so that equal results give equal files.
fn top(variables: &[Variable], kinds: &[Kind], observations: u64, is_wide: bool) -> Vec<u8> {
    let (format, count_width) = if is_wide { (119, 4) } else { (118, 2) };
    let names = for_stata(&variables.iter().map(|it| it.name).collect::<Vec<_>>());
    let label = |(variable, name): (&Variable, &String)| {
        let renamed = (variable.name != name).then_some(variable.name);
        let parts: Vec<&str> =
            renamed.into_iter().chain(Some(variable.label).filter(|it| !it.is_empty())).collect();
        let label: String = parts.join(": ").chars().take(LABEL_CHARACTERS).collect();
        padded(label.as_bytes(), 321).collect::<Vec<u8>>()
    };
    let sections: [(&str, Vec<u8>); 7] = [
        ("variable_types", kinds.iter().flat_map(|kind| kind.stored().0.to_le_bytes()).collect()),
        ("varnames", names.iter().flat_map(|name| padded(name.as_bytes(), 129)).collect()),
        ("sortlist", vec![0; (names.len() + 1) * count_width]),
        ("formats", kinds.iter().flat_map(|kind| padded(kind.stored().2.as_bytes(), 57)).collect()),
        ("value_label_names", vec![0; names.len() * 129]),
        ("variable_labels", variables.iter().zip(&names).flat_map(label).collect()),
        ("characteristics", Vec::new()),
    ];
    let sections =
        sections.map(|(tag, bytes)| [format!("<{tag}>").into(), bytes, format!("</{tag}>").into()].concat());
    let header = [
        format!("<stata_dta><header><release>{format}</release><byteorder>LSF</byteorder><K>").as_bytes(),
        &names.len().to_le_bytes()[..count_width],
        b"</K><N>",
        &observations.to_le_bytes(),
        b"</N><label>\0\0</label><timestamp>\0</timestamp></header>",
    ]
    .concat();
    let data = observations as usize * kinds.iter().map(|kind| kind.stored().1).sum::<usize>();
    let long_texts = kinds.iter().map(|kind| match *kind {
        Kind::Text { longest, as_long_texts } if longest > LONGEST_FIXED_TEXT => as_long_texts,
        _ => 0,
    });
    let lengths = [0, header.len(), "<map></map>".len() + 14 * 8]
        .into_iter()
        .chain(sections.iter().map(Vec::len))
        .chain([
            "<data></data>".len() + data,
            "<strls></strls>".len() + long_texts.sum::<usize>(),
            LABELS.len(),
            END.len(),
        ]);
    let map = lengths.scan(0, |offset, length| {
        *offset += length as u64;
        Some(offset.to_le_bytes())
    });
    [header, b"<map>".into(), map.flatten().collect(), b"</map>".into(), sections.concat(), b"<data>".into()]
        .concat()
}
