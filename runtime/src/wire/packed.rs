//! A run of numbers in few bytes. Most of a survey and of its results are zeros and small codes.

use super::codec::{self, Wire};
use spinec_kernels::{self as kernels, Operand, Test, WORD, positions, with_best_instructions};
use std::io::{self, Read, Write};
use std::sync::Arc;

const BYTES: usize = size_of::<f64>();

#[derive(Clone)]
pub enum Packed {
    Same(f64),
    /// A byte for each, where all are whole numbers from 0 to 255.
    Small(Arc<Vec<u8>>),
    /// For every 64 numbers, a word that marks those that are not zero, and then those.
    Marked(Arc<Vec<u8>>),
}

/// `None` unless all are small.
#[inline(always)]
fn as_small(values: &[f64]) -> Option<Vec<u8>> {
    // The sum has a whole number in its lowest bits. Unlike a cast, that works in vectors.
    let byte = |value: &f64| (value + (1_u64 << 52) as f64).to_bits() as u8;
    let is_small =
        |values: &[f64]| values.iter().fold(true, |all, value| all & (f64::from(byte(value)) == *value));
    values.chunks(WORD).all(is_small).then(|| values.iter().map(byte).collect())
}

fn marked(values: &[f64]) -> Vec<u8> {
    let (whole, rest) = values.as_chunks::<WORD>();
    let mut marks = vec![0; whole.len()];
    kernels::compare(Test::Equal, Operand::Each(whole.as_flattened()), Operand::Same(0.0), &mut marks);
    marks.iter_mut().for_each(|word| *word = !*word);
    if !rest.is_empty() {
        marks.push(rest.iter().rev().fold(0, |word, value| word << 1 | u64::from(*value != 0.0)));
    }
    let mut words = Vec::with_capacity(marks.iter().map(|word| 1 + word.count_ones() as usize).sum());
    for (mark, values) in marks.into_iter().zip(values.chunks(WORD)) {
        words.push(mark.to_le_bytes());
        match mark {
            u64::MAX => words.extend(values.iter().map(|value| value.to_le_bytes())),
            _ => positions(mark).for_each(|at| words.push(values[at].to_le_bytes())),
        }
    }
    words.into_flattened()
}

fn unmark(mut words: &[[u8; BYTES]], out: &mut [f64]) -> bool {
    let mut unpack = |out: &mut [f64]| {
        let mark = u64::from_le_bytes(*words.split_off_first()?);
        let values = words.split_off(..mark.count_ones() as usize)?.iter().map(|it| f64::from_le_bytes(*it));
        (WORD - mark.leading_zeros() as usize <= out.len()).then(|| match mark {
            u64::MAX => out.iter_mut().zip(values).for_each(|(out, value)| *out = value),
            _ => {
                out.fill(0.0);
                positions(mark).zip(values).for_each(|(at, value)| out[at] = value);
            }
        })
    };
    out.chunks_mut(WORD).all(|out| unpack(out).is_some()) && words.is_empty()
}

impl Packed {
    pub fn of(values: &[f64]) -> Self {
        with_best_instructions(
            #[inline(always)]
            || match as_small(values) {
                Some(bytes) if bytes.iter().fold(0, |all, byte| all | byte) == 0 => Self::Same(0.0),
                Some(bytes) => Self::Small(bytes.into()),
                None => Self::Marked(marked(values).into()),
            },
        )
    }

    /// False if the numbers do not fit.
    #[must_use]
    pub fn unpack(&self, out: &mut [f64]) -> bool {
        match self {
            Self::Same(value) => out.fill(*value),
            Self::Small(bytes) if bytes.len() != out.len() => return false,
            Self::Small(bytes) => with_best_instructions(
                #[inline(always)]
                || out.iter_mut().zip(bytes.iter()).for_each(|(out, byte)| *out = f64::from(*byte)),
            ),
            Self::Marked(bytes) => return unmark(bytes.as_chunks().0, out),
        }
        true
    }
}

impl PartialEq for Packed {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Same(a), Self::Same(b)) => a.to_bits() == b.to_bits(),
            (Self::Small(a), Self::Small(b)) | (Self::Marked(a), Self::Marked(b)) => {
                Arc::ptr_eq(a, b) || a == b
            }
            _ => false,
        }
    }
}

impl Wire for Packed {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Same(value) => b'='.send(to).and_then(|()| value.send(to)),
            Self::Small(bytes) => b's'.send(to).and_then(|()| codec::send_bytes(bytes, to)),
            Self::Marked(bytes) => b'm'.send(to).and_then(|()| codec::send_bytes(bytes, to)),
        }
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        match u8::receive(from)? {
            b'=' => f64::receive(from).map(Self::Same),
            b's' => Ok(Self::Small(codec::receive_bytes(from)?.into())),
            b'm' => Ok(Self::Marked(codec::receive_bytes(from)?.into())),
            _ => Err(codec::garbled()),
        }
    }
}

#[test]
fn numbers_arrive_as_they_were_sent() {
    let some = |row: usize| [0.0, f64::NAN, 0.0, -1.5, f64::INFINITY][row % 5];
    let patterns: [&dyn Fn(usize) -> f64; 5] =
        [&|_| 0.0, &|row| row as f64 + 57.0, &|row| row as f64 / 2.0, &|row| row as f64 + 1.0, &some];
    for (rows, pattern) in [0, 1, 63, 64, 65, 200].into_iter().flat_map(|rows| patterns.map(|it| (rows, it)))
    {
        let (values, mut sent): (Vec<f64>, _) = ((0..rows).map(pattern).collect(), Vec::new());
        Packed::of(&values).send(&mut sent).unwrap();
        let (packed, mut out) = (Packed::receive(&mut &sent[..]).unwrap(), vec![7.0; rows]);
        assert!(packed.unpack(&mut out));
        assert_eq!(format!("{out:?}"), format!("{values:?}"));
    }
    assert!([1.0, 0.5].iter().all(|value| !Packed::of(&[*value; 70]).unpack(&mut [0.0; 69])));
}
