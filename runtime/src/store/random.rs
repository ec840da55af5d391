//! EUROMOD's random numbers. `RandSeed` starts one generator, whose n-th number seeds the generator
//! of the n-th household in the file.

use super::generator::{Generator, Sequence, Stream};
use super::households::Households;
use std::cell::RefCell;
use std::ops::Range;

/// Used until the first `RandSeed`, where EUROMOD cannot be repeated.
const DEFAULT_SEED: i32 = 1;

/// The generator of one `RandSeed`, and the household seeds that it gave last.
struct Seeder {
    seed: i32,
    generator: Generator,
    households: Range<usize>,
    seeds: Vec<i32>,
}

impl Seeder {
    fn new(seed: i32) -> Self {
        Self { seed, generator: Generator::new(seed), households: 0..0, seeds: Vec::new() }
    }

    fn seeds(&mut self, households: Range<usize>) -> &[i32] {
        if households != self.households {
            if households.start < self.households.end {
                *self = Self::new(self.seed);
            }
            for _ in self.households.end..households.start {
                self.generator.next();
            }
            self.seeds.clear();
            self.seeds.extend(households.clone().map(|_| self.generator.next()));
            self.households = households;
        }
        &self.seeds
    }
}

thread_local! {
    /// A thread takes its blocks in the order of the file, so these go on from where they were.
    static SEEDERS: RefCell<Vec<Seeder>> = const { RefCell::new(Vec::new()) };
    static SEQUENCE: RefCell<Sequence> = Sequence::new().into();
}

/// The generators of a block's households.
#[derive(Clone, Default)]
pub struct Random {
    /// The block's households, counted from the start of the file without those that were dropped.
    in_file: Range<usize>,
    /// By household of the block: whether it is among those.
    is_counted: Vec<bool>,
    generators: Vec<Stream>,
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

    fn seeded(&self, seed: i32) -> Vec<Stream> {
        let seeds: Vec<i32> = SEEDERS.with_borrow_mut(|seeders| {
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
        SEQUENCE.with_borrow(|sequence| seeds.iter().map(|seed| sequence.stream(*seed)).collect())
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
            self.generators[*household] = fresh[*household];
        }
    }

    #[inline]
    fn seed_by_default(&mut self) {
        if self.generators.is_empty() {
            self.generators = self.seeded(DEFAULT_SEED);
        }
    }

    /// The next number of its household for each of the persons, and zero for the others.
    pub fn draw(&mut self, households: &Households, persons: &[u32], out: &mut [f64]) {
        self.seed_by_default();
        out.fill(0.0);
        let (generators, household_of) = (&mut self.generators[..], households.by_person());
        SEQUENCE.with_borrow_mut(move |sequence| {
            for person in persons.iter().map(|person| *person as usize) {
                out[person] = sequence.draw(&mut generators[household_of[person] as usize]);
            }
        });
    }
}
