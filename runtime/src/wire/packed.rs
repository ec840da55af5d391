//! A run of numbers without its zeros, which are most of a survey and of its results.

use super::codec::{self, Wire};
use spinec_kernels::{self as kernels, Operand, Test, WORD, positions};
use std::io::{self, Read, Write};
use std::sync::Arc;

const BYTES: usize = size_of::<f64>();

#[derive(Clone)]
pub enum Packed {
    Same(f64),
    /// For every 64 numbers, a word that marks those that are not zero, and then those.
    Each(Arc<Vec<u8>>),
}

impl Packed {
    pub fn of(values: &[f64]) -> Self {
        let (whole, rest) = values.as_chunks::<WORD>();
        let mut marks = vec![0; whole.len()];
        kernels::compare(Test::Equal, Operand::Each(whole.as_flattened()), Operand::Same(0.0), &mut marks);
        marks.iter_mut().for_each(|word| *word = !*word);
        if !rest.is_empty() {
            marks.push(rest.iter().rev().fold(0, |word, value| word << 1 | u64::from(*value != 0.0)));
        }
        let count: usize = marks.iter().map(|word| word.count_ones() as usize).sum();
        if count == 0 {
            return Self::Same(0.0);
        }
        let mut words = vec![[0; BYTES]; marks.len() + count];
        let mut room = &mut words[..];
        for (mark, values) in marks.into_iter().zip(values.chunks(WORD)) {
            let own;
            (own, room) = room.split_at_mut(1 + mark.count_ones() as usize);
            own[0] = mark.to_le_bytes();
            match mark {
                u64::MAX => {
                    own[1..].iter_mut().zip(values).for_each(|(out, value)| *out = value.to_le_bytes())
                }
                _ => own[1..]
                    .iter_mut()
                    .zip(positions(mark))
                    .for_each(|(out, at)| *out = values[at].to_le_bytes()),
            }
        }
        Self::Each(words.into_flattened().into())
    }

    /// `out` holds zeros. False if the numbers do not fit it.
    #[must_use]
    pub fn unpack(&self, out: &mut [f64]) -> bool {
        let mut words = match self {
            Self::Same(0.0) => return true,
            Self::Same(value) => {
                out.fill(*value);
                return true;
            }
            Self::Each(bytes) => bytes.as_chunks::<BYTES>().0,
        };
        let mut unpack = |out: &mut [f64]| {
            let mark = u64::from_le_bytes(*words.split_off_first()?);
            let values =
                words.split_off(..mark.count_ones() as usize)?.iter().map(|it| f64::from_le_bytes(*it));
            (WORD - mark.leading_zeros() as usize <= out.len()).then(|| match mark {
                u64::MAX => out.iter_mut().zip(values).for_each(|(out, value)| *out = value),
                _ => positions(mark).zip(values).for_each(|(at, value)| out[at] = value),
            })
        };
        out.chunks_mut(WORD).all(|out| unpack(out).is_some()) && words.is_empty()
    }
}

impl PartialEq for Packed {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Same(a), Self::Same(b)) => a.to_bits() == b.to_bits(),
            (Self::Each(a), Self::Each(b)) => Arc::ptr_eq(a, b) || a == b,
            _ => false,
        }
    }
}

impl Wire for Packed {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        matches!(self, Self::Same(_)).send(to)?;
        match self {
            Self::Same(value) => value.send(to),
            Self::Each(bytes) => codec::send_bytes(bytes, to),
        }
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        Ok(match bool::receive(from)? {
            true => Self::Same(f64::receive(from)?),
            false => Self::Each(codec::receive_bytes(from)?.into()),
        })
    }
}

#[test]
fn numbers_arrive_as_they_were_sent() {
    let some = |row: usize| [0.0, f64::NAN, 0.0, -1.5, f64::INFINITY][row % 5];
    let patterns: [&dyn Fn(usize) -> f64; 3] = [&|_| 0.0, &|row| row as f64 + 1.0, &some];
    for (rows, pattern) in [0, 1, 63, 64, 65, 200].into_iter().flat_map(|rows| patterns.map(|it| (rows, it)))
    {
        let (values, mut sent): (Vec<f64>, _) = ((0..rows).map(pattern).collect(), Vec::new());
        Packed::of(&values).send(&mut sent).unwrap();
        let (packed, mut out) = (Packed::receive(&mut &sent[..]).unwrap(), vec![0.0; rows]);
        assert!(packed.unpack(&mut out));
        assert_eq!(format!("{out:?}"), format!("{values:?}"));
    }
    assert!(!Packed::of(&[1.0; 70]).unpack(&mut [0.0; 69]));
}
