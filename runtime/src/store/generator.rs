//! Knuth's subtractive generator, as .NET seeds it.
//!
//! Seeding takes 275 steps, and a household draws only a few numbers. But every step subtracts modulo
//! a prime, so the n-th number is linear in the seed, with coefficients that all generators share.

const MODULUS: i32 = i32::MAX;
const LAGS: usize = 55;
const GOLDEN: i32 = 161_803_398;

/// The two places where a negative start can overflow as the state is first stirred. That leaves
/// them off by 2, which is linear from there on too.
const OVERFLOWING: [usize; 2] = [23, LAGS - 1];

fn subtract(a: i32, b: i32) -> i32 {
    let difference = a.wrapping_sub(b);
    difference.wrapping_add((difference >> 31) & MODULUS)
}

/// Step by step.
pub struct Generator {
    state: [i32; LAGS],
    next: usize,
}

impl Generator {
    pub fn new(seed: i32) -> Self {
        Self::spread(GOLDEN - seed.saturating_abs(), 1).stirred(0..4 * LAGS)
    }

    fn spread(mut previous: i32, mut current: i32) -> Self {
        let mut state = [previous; LAGS];
        for step in 1..LAGS {
            state[21 * step % LAGS - 1] = current;
            (previous, current) = (current, subtract(previous, current));
        }
        Self { state, next: 0 }
    }

    fn stirred(mut self, steps: std::ops::Range<usize>) -> Self {
        for step in steps {
            self.state[step % LAGS] = subtract(self.state[step % LAGS], self.state[(step + 31) % LAGS]);
        }
        self
    }

    pub fn next(&mut self) -> i32 {
        // Sooner than a remainder.
        let wrapped = |lag: usize| lag.min(lag.wrapping_sub(LAGS));
        let (own, partner) = (self.next, wrapped(self.next + 21));
        self.next = wrapped(own + 1);
        self.state[own] = subtract(self.state[own], self.state[partner]).min(MODULUS - 1);
        self.state[own]
    }
}

/// A generator as its seed and its place in a [`Sequence`].
#[derive(Clone, Copy)]
pub struct Stream {
    start: u32,
    /// A bit for each place that has overflowed.
    overflows: u8,
    drawn: u32,
}

/// The factor on a stream's start, and what is added for each case of overflows.
#[derive(Clone, Copy)]
struct Line(u32, [u32; 4]);

impl Line {
    #[inline(always)]
    fn at(&self, start: u32, overflows: u8) -> i32 {
        let sum = u64::from(self.0) * u64::from(start) + u64::from(self.1[usize::from(overflows % 4)]);
        (sum % MODULUS as u64) as i32
    }
}

/// The numbers of all generators, as far as any has been asked.
pub struct Sequence {
    /// Of a start of 1, of the constant part, and of each overflow.
    parts: [Generator; 4],
    /// The states that are set against a negative start.
    opposed: [Line; 2],
    lines: Vec<Line>,
}

impl Sequence {
    pub fn new() -> Self {
        let [of_start, constant] = [(1, 0), (0, 1)].map(|(start, one)| move || Generator::spread(start, one));
        let state = |steps: usize, place: usize| {
            let [factor, added] = [of_start, constant].map(|it| it().stirred(0..steps).state[place] as u32);
            Line(factor, [added; 4])
        };
        let slip = |place: usize, by: i32| {
            let mut generator = Generator::spread(0, 0);
            generator.state[place] = by;
            generator.stirred(place + 1..4 * LAGS)
        };
        let [first, second] = OVERFLOWING;
        let [a, b] = [of_start, constant].map(|it| it().stirred(0..4 * LAGS));
        Self {
            parts: [a, b, slip(first, MODULUS - 2), slip(second, 2)],
            opposed: [state(first, first), state(second, (second + 31) % LAGS)],
            lines: Vec::new(),
        }
    }

    #[inline]
    pub fn stream(&self, seed: i32) -> Stream {
        let signed = GOLDEN - seed.saturating_abs();
        let start = subtract(signed, 0) as u32;
        let [a, b] = self.opposed.map(|line| line.at(start, 0));
        let overflows =
            u8::from(a.checked_sub(signed).is_none()) | u8::from(signed.checked_sub(b).is_none()) << 1;
        Stream { start, overflows, drawn: 0 }
    }

    /// From 0 up to 1.
    #[inline]
    pub fn draw(&mut self, stream: &mut Stream) -> f64 {
        while self.lines.len() <= stream.drawn as usize {
            self.lengthen();
        }
        let number = self.lines[stream.drawn as usize].at(stream.start, stream.overflows);
        stream.drawn += 1;
        f64::from(number) * (1.0 / f64::from(MODULUS))
    }

    #[cold]
    fn lengthen(&mut self) {
        let [factor, constant, first, second] = self.parts.each_mut().map(|part| part.next() as u64);
        let added =
            [0, first, second, first + second].map(|slip| ((constant + slip) % MODULUS as u64) as u32);
        self.lines.push(Line(factor as u32, added));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stream_gives_the_numbers_of_its_generator() {
        let mut sequence = Sequence::new();
        let ends = [0, GOLDEN - 1, GOLDEN, GOLDEN + 1, MODULUS - 1, MODULUS];
        for seed in (0..MODULUS).step_by(1_000_003).chain(ends) {
            let (mut generator, mut stream) = (Generator::new(seed), sequence.stream(seed));
            for _ in 0..120 {
                let expected = f64::from(generator.next()) * (1.0 / f64::from(MODULUS));
                assert_eq!(sequence.draw(&mut stream), expected, "seed {seed}");
            }
        }
    }
}
