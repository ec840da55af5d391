//! EUROMOD's random numbers.
//!
//! They come from Knuth's subtractive generator as .NET seeds it. `RandSeed` starts one generator,
//! whose n-th number seeds the generator of the n-th household in the file.

use super::households::Households;
use spinec_kernels::{WORD, positions, with_best_instructions};
use std::cell::RefCell;
use std::ops::Range;

const MODULUS: i32 = i32::MAX;
const LAGS: usize = 55;

/// Seeding costs more than the draws, so this many households are seeded at once, in vectors.
const LANES: usize = 8;

/// Used until the first `RandSeed`, where EUROMOD cannot be repeated.
const DEFAULT_SEED: i32 = 1;

#[inline(always)]
fn subtract(a: i32, b: i32) -> i32 {
    let difference = a.wrapping_sub(b);
    difference.wrapping_add((difference >> 31) & MODULUS)
}

#[inline(always)]
fn subtract_lanes(a: [i32; LANES], b: [i32; LANES]) -> [i32; LANES] {
    std::array::from_fn(|lane| subtract(a[lane], b[lane]))
}

/// Independent generators, side by side.
#[derive(Clone)]
struct Generators {
    state: [[i32; LANES]; LAGS],
    next: [u8; LANES],
}

impl Generators {
    const UNSEEDED: Self = Self { state: [[0; LANES]; LAGS], next: [0; LANES] };

    #[inline(always)]
    fn seed(&mut self, seeds: [i32; LANES]) {
        let state = &mut self.state;
        let mut previous = seeds.map(|seed| 161_803_398 - seed.saturating_abs());
        let mut current = [1; LANES];
        state[LAGS - 1] = previous;
        for step in 1..LAGS {
            state[21 * step % LAGS - 1] = current;
            (previous, current) = (current, subtract_lanes(previous, current));
        }
        for _ in 0..4 {
            for i in 0..24 {
                state[i] = subtract_lanes(state[i], state[i + 31]);
            }
            for i in 24..LAGS {
                state[i] = subtract_lanes(state[i], state[i - 24]);
            }
        }
        self.next = [0; LANES];
    }

    #[inline]
    fn next(&mut self, lane: usize) -> i32 {
        // Sooner than a remainder.
        let wrapped = |lag: usize| lag.min(lag.wrapping_sub(LAGS));
        let i = usize::from(self.next[lane]);
        self.next[lane] = wrapped(i + 1) as u8;
        let partner = self.state[wrapped(i + 21)][lane];
        let number = subtract(self.state[i][lane], partner).min(MODULUS - 1);
        self.state[i][lane] = number;
        number
    }

    fn copy_lane(&mut self, other: &Self, lane: usize) {
        self.next[lane] = other.next[lane];
        for (own, others) in self.state.iter_mut().zip(&other.state) {
            own[lane] = others[lane];
        }
    }
}

/// The generator of one `RandSeed`, and the household seeds that it gave last.
struct Seeder {
    seed: i32,
    generator: Generators,
    households: Range<usize>,
    seeds: Vec<i32>,
}

impl Seeder {
    fn new(seed: i32) -> Self {
        let mut generator = Generators::UNSEEDED;
        generator.seed([seed; LANES]);
        Self { seed, generator, households: 0..0, seeds: Vec::new() }
    }

    fn seeds(&mut self, households: Range<usize>) -> &[i32] {
        if households != self.households {
            if households.start < self.households.end {
                *self = Self::new(self.seed);
            }
            for _ in self.households.end..households.start {
                self.generator.next(0);
            }
            self.seeds.clear();
            self.seeds.extend(households.clone().map(|_| self.generator.next(0)));
            self.households = households;
        }
        &self.seeds
    }
}

thread_local! {
    /// A thread takes its blocks in the order of the file, so these go on from where they were.
    static SEEDERS: RefCell<Vec<Seeder>> = const { RefCell::new(Vec::new()) };
}

/// The generators of a block's households.
#[derive(Clone, Default)]
pub struct Random {
    /// The block's households, counted from the start of the file without those that were dropped.
    in_file: Range<usize>,
    /// By household of the block: whether it is among those.
    is_counted: Vec<bool>,
    generators: Vec<Generators>,
    /// Every household gets the seed of the first in the file.
    pub is_alike: bool,
}

impl Random {
    pub fn start_block(&mut self, in_file: Range<usize>) {
        self.is_counted.clear();
        self.is_counted.resize(in_file.len(), true);
        self.in_file = in_file;
        self.generators.clear();
    }

    /// Returns the number of the next block's first household.
    pub fn renumber(&mut self, first: usize, is_counted: Vec<bool>) -> usize {
        self.in_file = first..first + is_counted.iter().filter(|counted| **counted).count();
        self.is_counted = is_counted;
        self.in_file.end
    }

    fn seeded(&self, seed: i32) -> Vec<Generators> {
        let mut seeds: Vec<i32> = SEEDERS.with_borrow_mut(|seeders| {
            let index = seeders.iter().position(|seeder| seeder.seed == seed).unwrap_or_else(|| {
                seeders.push(Seeder::new(seed));
                seeders.len() - 1
            });
            let in_file = if self.is_alike { 0..1 } else { self.in_file.clone() };
            let mut seeds = seeders[index].seeds(in_file).iter().copied().cycle();
            self.is_counted
                .iter()
                .map(|counted| counted.then(|| seeds.next()).flatten().unwrap_or(0))
                .collect()
        });
        seeds.resize(seeds.len().next_multiple_of(LANES), 0);
        let mut generators = vec![Generators::UNSEEDED; seeds.len() / LANES];
        with_best_instructions(
            #[inline(always)]
            || {
                for (generators, seeds) in generators.iter_mut().zip(seeds.as_chunks().0) {
                    generators.seed(*seeds);
                }
            },
        );
        generators
    }

    /// Seeds the given households of the block.
    pub fn seed(&mut self, seed: i32, households: &[usize]) {
        let fresh = self.seeded(seed);
        if households.len() == self.is_counted.len() {
            self.generators = fresh;
            return;
        }
        self.seed_by_default();
        for household in households {
            self.generators[household / LANES].copy_lane(&fresh[household / LANES], household % LANES);
        }
    }

    #[inline]
    fn seed_by_default(&mut self) {
        if self.generators.is_empty() {
            self.generators = self.seeded(DEFAULT_SEED);
        }
    }

    /// The next number of its household for each of the persons, and zero for the others.
    pub fn draw(&mut self, households: &Households, persons: &[u64], out: &mut [f64]) {
        self.seed_by_default();
        out.fill(0.0);
        for (index, (word, out)) in persons.iter().zip(out.as_chunks_mut::<WORD>().0).enumerate() {
            for lane in positions(*word) {
                let household = households.of(index * WORD + lane);
                let number = self.generators[household / LANES].next(household % LANES);
                out[lane] = f64::from(number) * (1.0 / f64::from(MODULUS));
            }
        }
    }
}
