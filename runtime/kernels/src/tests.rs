//! The version of each kernel that this processor runs, against the portable one and against the
//! formula for one lane.

use super::scalar::{self, Arithmetic::*, Test::*};
use super::*;
use fastrand::Rng;

type Versions<'a, T> = [&'a dyn Fn(&mut [T]); 2];

const ODD: [f64; 14] = [
    0.0,
    -0.0,
    f64::NAN,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::MAX,
    f64::MIN,
    f64::MIN_POSITIVE,
    5e-324,
    1e-12,
    -1e-12,
    1.0,
    0.005,
    2_147_483_648.0,
];

/// What kernels must leave in the lanes that they do not fill.
const UNTOUCHED: f64 = -123.0;

fn number(random: &mut Rng) -> f64 {
    match random.u8(..4) {
        0 => ODD[random.usize(..ODD.len())],
        1 => f64::from(random.i8(-3..4)),
        2 => f64::from(random.i32(..)) / 10_f64.powi(random.i32(0..9)),
        _ => f64::from_bits(random.u64(..)),
    }
}

/// Some words and perhaps a part of one, as a block's last rows are.
struct Sample {
    lanes: usize,
    columns: [Vec<f64>; 6],
    same: [Option<f64>; 6],
    mask: Vec<u64>,
}

impl Sample {
    fn operands<const N: usize>(&self) -> [Operand<'_>; N] {
        std::array::from_fn(|index| {
            self.same[index].map_or(Operand::Each(&self.columns[index]), Operand::Same)
        })
    }

    fn lane<const N: usize>(&self, lane: usize) -> [f64; N] {
        std::array::from_fn(|index| self.same[index].unwrap_or(self.columns[index][lane]))
    }

    fn is_chosen(&self, lane: usize) -> bool {
        self.mask[lane / WORD] >> (lane % WORD) & 1 == 1
    }

    fn whole_words(&self) -> usize {
        self.lanes / WORD * WORD
    }

    /// Which of two NaNs a processor passes on is not defined, so all count as one.
    #[track_caller]
    fn check(&self, filled: usize, versions: Versions<f64>, formula: impl Fn(usize) -> f64) {
        let bits = |value: f64| if value.is_nan() { u64::MAX } else { value.to_bits() };
        let expected: Vec<u64> = (0..self.lanes)
            .map(|lane| if lane < filled { formula(lane) } else { UNTOUCHED })
            .map(bits)
            .collect();
        for version in versions {
            let mut out = vec![UNTOUCHED; self.lanes];
            version(&mut out);
            assert_eq!(out.into_iter().map(bits).collect::<Vec<_>>(), expected);
        }
    }

    #[track_caller]
    fn check_bits(&self, versions: Versions<u64>, holds: impl Fn(usize) -> bool) {
        let word =
            |index: usize| (0..WORD).filter(|lane| holds(index * WORD + lane)).map(|lane| 1 << lane).sum();
        for version in versions {
            let mut out = vec![u64::MAX / 3; self.lanes / WORD];
            version(&mut out);
            assert_eq!(out, (0..self.lanes / WORD).map(word).collect::<Vec<u64>>());
        }
    }
}

fn for_samples(seed: u64, check: impl Fn(&Sample, &mut Rng)) {
    let mut random = Rng::with_seed(seed);
    for _ in 0..400 {
        let lanes = random.usize(0..4) * WORD + if random.bool() { random.usize(..WORD) } else { 0 };
        let sample = Sample {
            lanes,
            columns: std::array::from_fn(|_| (0..lanes).map(|_| number(&mut random)).collect()),
            same: std::array::from_fn(|_| random.bool().then(|| number(&mut random))),
            mask: (0..lanes / WORD).map(|_| random.u64(..) << random.u32(..64)).collect(),
        };
        check(&sample, &mut random);
    }
}

macro_rules! versions {
    ($kernel:ident($($argument:expr),*)) => {
        [&|out| $kernel($($argument,)* out), &|out| portable::$kernel($($argument,)* out)]
    };
}

#[test]
fn arithmetic_and_comparisons_agree() {
    for_samples(1, |sample, _| {
        let [a, b] = sample.operands();
        for operation in [Add, Subtract, Multiply, Divide, Min, Max] {
            let formula = |[a, b]: [f64; 2]| operation.of(a, b);
            sample.check(sample.whole_words(), versions!(arithmetic(operation, a, b)), |lane| {
                formula(sample.lane(lane))
            });
        }
        for test in [Above, AtLeast, Is, Equal, Less, LessOrEqual, Smaller] {
            let holds = |[a, b]: [f64; 2]| test.of(a, b);
            sample.check_bits(versions!(compare(test, a, b)), |lane| holds(sample.lane(lane)));
        }
    });
}

#[test]
fn masked_kernels_agree() {
    for_samples(2, |sample, _| {
        let ([a, b], filled) = (sample.operands(), sample.whole_words());
        sample.check(filled, versions!(choose(&sample.mask, a, b)), |lane| {
            sample.lane::<2>(lane)[usize::from(!sample.is_chosen(lane))]
        });
        sample.check(filled, versions!(add_where(&sample.mask, a, b)), |lane| {
            let [total, amount] = sample.lane(lane);
            total + if sample.is_chosen(lane) { amount } else { 0.0 }
        });
        sample.check(filled, versions!(add_product_where(&sample.mask, sample.operands())), |lane| {
            let [total, a, b] = sample.lane(lane);
            total + if sample.is_chosen(lane) { a * b } else { 0.0 }
        });
    });
}

#[test]
fn fused_kernels_agree() {
    for_samples(3, |sample, random| {
        let filled = sample.whole_words();
        sample.check(filled, versions!(limit(sample.operands())), |lane| scalar::limit(sample.lane(lane)));
        let ([amount], lower, upper) = (sample.operands(), number(random), number(random));
        let usual = [amount, Operand::Same(lower), Operand::Same(upper), Operand::Same(f64::MIN)];
        sample.check(filled, versions!(limit(usual)), |lane| {
            scalar::limit([sample.lane::<1>(lane)[0], lower, upper, f64::MIN])
        });
        sample.check(filled, versions!(add_band(sample.operands())), |lane| {
            scalar::add_band(sample.lane(lane))
        });
        sample.check(filled, versions!(round(sample.operands())), |lane| scalar::round(sample.lane(lane)));
        let terms = sample.operands::<6>().map(|part| ([1.0, -1.0, 0.3][random.usize(..3)], part));
        let goes_on = random.bool();
        sample.check(filled, versions!(weighted_sum(&terms, goes_on)), |lane| {
            let start = if goes_on { UNTOUCHED } else { 0.0 };
            terms
                .iter()
                .zip(sample.lane::<6>(lane))
                .fold(start, |total, ((factor, _), part)| total + factor * part)
        });
    });
}

#[test]
fn gathers_agree() {
    for_samples(4, |sample, random| {
        let (values, filled) = (&sample.columns[0], random.usize(..=sample.lanes));
        let index = Index::new((0..filled).map(|_| random.u32(..sample.lanes as u32)).collect());
        sample.check(filled, versions!(gather(values, &index)), |lane| {
            values[index.positions()[lane] as usize]
        });
    });
}

#[test]
#[should_panic = "bound"]
fn an_index_never_reaches_past_the_values() {
    gather(&[1.0; 3], &Index::new(vec![0, 3]), &mut [0.0; 2]);
}

#[test]
fn relations_agree() {
    for_samples(5, |sample, random| {
        let household = |_| random.u64(..1 << (MARGIN + 1)) << random.usize(..WORD - MARGIN);
        let related: Vec<u64> = (0..sample.lanes).map(household).collect();
        let count = |lane: usize| {
            let others =
                positions(related[lane]).filter_map(|other| (lane / 32 * 32 + other).checked_sub(MARGIN));
            others.filter(|other| *other < sample.whole_words() && sample.is_chosen(*other)).count()
        };
        sample.check_bits(versions!(any_related(&related, &sample.mask)), |lane| count(lane) > 0);
        sample.check(sample.whole_words(), versions!(count_related(&related, &sample.mask)), |lane| {
            count(lane) as f64
        });
    });
}

fn text(digits: &Digits) -> &[u8] {
    &digits[..digits[15].into()]
}

#[test]
fn digits_agree() {
    for_samples(6, |sample, random| {
        let (values, is_whole_only) = (sample.columns[0].as_chunks().0, random.bool());
        let [mut chosen, mut expected] = [(); 2].map(|()| vec![[[1; 16]; 4]; values.len()]);
        two_decimals(values, is_whole_only, &mut chosen);
        portable::two_decimals(values, is_whole_only, &mut expected);
        assert_eq!(chosen, expected);

        let mut whole = || f64::from(random.u32(..100_000_000) >> random.u32(..28));
        let wholes: Vec<[f64; 4]> = values.iter().map(|quad| quad.map(|_| whole())).collect();
        for version in [whole_numbers, portable::whole_numbers] {
            assert!(version(&wholes, &mut chosen));
            for (digits, whole) in chosen.as_flattened().iter().zip(wholes.as_flattened()) {
                assert_eq!(text(digits), whole.to_string().as_bytes());
            }
            for value in values.as_flattened() {
                let is_whole = (0.0..1e8).contains(value) && value.fract() == 0.0;
                assert_eq!(version(&[[1.0, *value, 2.0, 3.0]], &mut chosen), is_whole, "{value}");
            }
        }
    });
}

#[test]
fn numerals_agree() {
    let mut random = Rng::with_seed(7);
    for _ in 0..20_000 {
        let mut byte = || match random.u8(..12) {
            0 => random.u8(..),
            1..=3 => b".,-"[random.usize(..3)],
            _ => random.u8(b'0'..=b'9'),
        };
        let words = [[(); 4].map(|()| u64::from_le_bytes([(); 8].map(|()| byte())))];
        let lengths =
            [[(); 4].map(|()| if random.u8(..9) == 0 { random.u32(..66) } else { random.u32(..10) })];
        let sign = [None, Some(b'.'), Some(b',')][random.usize(..3)];
        let accepted = numerals::Accepted { sign, could_group: random.bool() };
        let [mut chosen, mut expected] = [[[0.0; 4]]; 2];
        parse_words(&words, &lengths, accepted, &mut chosen);
        portable::parse_words(&words, &lengths, accepted, &mut expected);
        assert_eq!(chosen[0].map(f64::to_bits), expected[0].map(f64::to_bits), "{words:x?} {lengths:?}");
    }
}

#[test]
fn tiles_agree() {
    let mut random = Rng::with_seed(8);
    for _ in 0..500 {
        let (width, rows, first) =
            (random.usize(0..14), random.usize(0..4) * tile::TILE_ROWS, random.usize(..9));
        let cells: Vec<f64> = (0..width * rows).map(|_| number(&mut random)).collect();
        for version in [to_columns, portable::to_columns] {
            let mut columns = vec![vec![UNTOUCHED; first + rows + random.usize(..9)]; width];
            version(&cells, first, &mut columns.iter_mut().map(|it| &mut it[..]).collect::<Vec<_>>());
            for (position, column) in columns.iter().enumerate() {
                for (lane, value) in column.iter().enumerate() {
                    let is_filled = (first..first + rows).contains(&lane);
                    let expected =
                        if is_filled { cells[(lane - first) * width + position] } else { UNTOUCHED };
                    assert_eq!(value.to_bits(), expected.to_bits());
                }
            }
        }
    }
}
