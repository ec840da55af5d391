//! Finding the straight pieces of a curve, and the kinks and cliffs between them.

use spinec_host::Result;

const FIRST_SEGMENTS: usize = 200;

/// Where a segment is tested. They are not round, so that even steps do not look like a line.
const PROBES: [f64; 2] = [0.381_966, std::f64::consts::FRAC_1_SQRT_2];

/// As shares of the range: how closely a break is found, and the shortest piece between two.
const PRECISION: f64 = 1e-10;
const SHORTEST_PIECE: f64 = 1e-6;

/// With more bends than this, the curve is rounded or smooth, and the smaller ones are ignored.
const MOST_BENDS: usize = 150;

#[derive(Clone)]
pub struct Point {
    pub at: f64,
    pub values: Vec<f64>,
}

/// A kink, or a cliff if something jumps.
pub struct Break {
    pub at: f64,
    /// By value, and all 0 at a kink.
    pub jumps: Vec<f64>,
    /// Below and above it.
    pub slopes: [Vec<f64>; 2],
}

pub struct Shape {
    /// The ends of the straight pieces.
    pub corners: Vec<Point>,
    pub breaks: Vec<Break>,
    /// Steps of up to this size are not among the breaks.
    pub ignored: Option<f64>,
}

impl Break {
    pub fn is_cliff(&self) -> bool {
        self.jumps.iter().any(|jump| *jump != 0.0)
    }
}

struct Line {
    through: Point,
    slopes: Vec<f64>,
}

impl Line {
    fn between(a: &Point, b: &Point) -> Self {
        let slopes = a.values.iter().zip(&b.values).map(|(low, high)| (high - low) / (b.at - a.at));
        Self { through: a.clone(), slopes: slopes.collect() }
    }

    fn values(&self, at: f64) -> impl Iterator<Item = f64> {
        self.through
            .values
            .iter()
            .zip(&self.slopes)
            .map(move |(value, slope)| value + slope * (at - self.through.at))
    }

    fn distance(&self, point: &Point) -> f64 {
        self.values(point.at).zip(&point.values).map(|(own, other)| (own - other).abs()).fold(0.0, f64::max)
    }
}

/// How far the inner points lie from the line through the outer ones.
fn bend(points: &[Point]) -> f64 {
    let [first, inner @ .., last] = points else {
        return 0.0;
    };
    let line = Line::between(first, last);
    inner.iter().map(|point| line.distance(point)).fold(0.0, f64::max)
}

type Evaluate<'a> = &'a mut dyn FnMut(&[f64]) -> Result<Vec<Point>>;

/// Splits each segment that bends, all in one run for each round. It raises the tolerance if need be.
fn refined(mut points: Vec<Point>, span: f64, tolerance: &mut f64, evaluate: Evaluate) -> Result<Vec<Point>> {
    let mut open: Vec<[Point; 2]> =
        points.windows(2).map(|pair| [pair[0].clone(), pair[1].clone()]).collect();
    while !open.is_empty() {
        let probes: Vec<f64> =
            open.iter().flat_map(|[a, b]| PROBES.map(|share| a.at + share * (b.at - a.at))).collect();
        let found = evaluate(&probes)?;
        let segments = open
            .into_iter()
            .zip(found.chunks_exact(2))
            .map(|([a, b], inner)| [a, inner[0].clone(), inner[1].clone(), b]);
        let mut bent: Vec<[Point; 4]> = segments.filter(|segment| bend(segment) > *tolerance).collect();
        while bent.len() > MOST_BENDS {
            *tolerance *= 10.0;
            bent.retain(|segment| bend(segment) > *tolerance);
        }
        let parts =
            bent.iter().flat_map(|segment| segment.windows(2)).map(|pair| [pair[0].clone(), pair[1].clone()]);
        open = parts.filter(|[a, b]| b.at - a.at > (PRECISION * span).max(1e-14 * a.at.abs())).collect();
        points.extend(found);
    }
    points.sort_by(|a, b| a.at.total_cmp(&b.at));
    points.dedup_by(|a, b| a.at == b.at);
    Ok(points)
}

/// The positions at which straight pieces end, from the first point to the last.
fn corners(points: &[Point], tolerance: f64) -> Vec<usize> {
    let (mut corners, mut start) = (vec![0], 0);
    while start + 1 < points.len() {
        let ends = (start + 1..points.len()).take_while(|end| bend(&points[start..=*end]) <= 2.0 * tolerance);
        start = ends.last().unwrap_or(start + 1);
        corners.push(start);
    }
    corners
}

/// The number with the fewest digits within `radius` of `value`.
fn roundest(value: f64, radius: f64) -> f64 {
    let candidates = (1..17).map(|digits| crate::notation::rounded(value, digits));
    [0.0].into_iter().chain(candidates).find(|round| (round - value).abs() <= radius).unwrap_or(value)
}

/// `gap` runs from the last point of one piece to the first of the next.
fn join(lines: [&Line; 2], gap: &[Point], span: f64, tolerance: f64) -> Option<Break> {
    let ([below, above], (low, high)) = (lines, (gap.first()?.at, gap.last()?.at));
    let jumps = |at| above.values(at).zip(below.values(at)).map(|(new, old)| new - old).collect::<Vec<_>>();
    let turns: Vec<f64> = above.slopes.iter().zip(&below.slopes).map(|(new, old)| new - old).collect();
    let (middle, slopes) = ((low + high) / 2.0, lines.map(|line| line.slopes.clone()));
    let exceeds = |(jump, turn): (&f64, &f64)| jump.abs() > turn.abs() * (high - low) + 20.0 * tolerance;
    if jumps(middle).iter().zip(&turns).any(exceeds) {
        let step = |pair: &&[Point]| {
            Line { through: pair[0].clone(), slopes: below.slopes.clone() }.distance(&pair[1])
        };
        let pair = gap.windows(2).max_by(|a, b| step(a).total_cmp(&step(b))).unwrap_or(gap);
        let at = roundest(pair[0].at, 10.0 * PRECISION * span);
        let jumps = jumps(at).into_iter().map(|jump| if jump.abs() > 20.0 * tolerance { jump } else { 0.0 });
        return Some(Break { at, jumps: jumps.collect(), slopes });
    }
    let (jump, turn) = jumps(middle).into_iter().zip(turns).max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
    let at = roundest(middle - jump / turn, (10.0 * PRECISION * span).max(tolerance));
    (turn.abs() * span > 1000.0 * tolerance).then(|| Break {
        at,
        jumps: vec![0.0; below.slopes.len()],
        slopes,
    })
}

/// `evaluate` gives the values at many places at once.
pub fn between(low: f64, high: f64, evaluate: Evaluate) -> Result<Shape> {
    let (span, first) =
        (high - low, evaluate(&crate::notation::steps(low, high, FIRST_SEGMENTS + 1).collect::<Vec<_>>())?);
    let largest =
        first.iter().flat_map(|point| &point.values).fold(span, |largest, value| value.abs().max(largest));
    let mut tolerance = PRECISION * largest;
    let points = refined(first, span, &mut tolerance, evaluate)?;
    let mut ends = corners(&points, tolerance);
    while ends.len() > 4 * MOST_BENDS {
        tolerance *= 10.0;
        ends = corners(&points, tolerance);
    }
    let is_long = |piece: &&[usize]| {
        piece[1] - piece[0] >= 3
            && points[piece[1]].at - points[piece[0]].at > (SHORTEST_PIECE * span).max(30.0 * tolerance)
    };
    // The ends of a piece may lie just beyond a kink.
    let piece =
        |ends: &[usize]| (ends[0], Line::between(&points[ends[0] + 1], &points[ends[1] - 1]), ends[1]);
    let mut pieces: Vec<(usize, Line, usize)> = ends.windows(2).filter(is_long).map(piece).collect();
    if let Some((1.., Line { slopes, .. }, _)) = pieces.first() {
        pieces.insert(0, (0, Line { through: points[0].clone(), slopes: slopes.clone() }, 0));
    }
    let joined = |pair: &[(usize, Line, usize)]| {
        join([&pair[0].1, &pair[1].1], &points[pair[0].2..=pair[1].0], span, tolerance)
    };
    Ok(Shape {
        breaks: pieces.windows(2).filter_map(joined).collect(),
        corners: ends.iter().map(|end| points[*end].clone()).collect(),
        ignored: (tolerance > 1e4 * PRECISION * largest).then_some(20.0 * tolerance),
    })
}

#[cfg(test)]
fn breaks_of(high: f64, curve: fn(f64) -> f64) -> Vec<(f64, f64)> {
    let evaluate = &mut |places: &[f64]| {
        Ok(places.iter().map(|at| Point { at: *at, values: vec![curve(*at)] }).collect())
    };
    let shape = between(0.0, high, evaluate).unwrap();
    shape.breaks.iter().map(|it| (it.at, (it.jumps[0] * 1e4).round() / 1e4)).collect()
}

#[test]
fn breaks_are_found_exactly_however_close_they_lie() {
    let curve = |x: f64| {
        x - 0.1 * (x - 235.5).max(0.0) - 5.0 * f64::from(x > 236.0)
            + 2.0 * f64::from(x >= 700.25)
            + f64::from(x > 0.0)
    };
    assert_eq!(breaks_of(1000.0, curve), [(0.0, 1.0), (235.5, 0.0), (236.0, -5.0), (700.25, 2.0)]);
    assert_eq!(breaks_of(1000.0, |x| 0.3 * x), []);
}

#[test]
fn rounding_to_cents_is_no_cliff() {
    let found =
        breaks_of(5000.0, |x| (20.0 * (x - 1000.0).max(0.0)).round() / 100.0 + 50.0 * f64::from(x > 3000.0));
    let [(kink, 0.0), (3000.0, jump)] = found[..] else { panic!("{found:?}") };
    assert!((kink - 1000.0).abs() < 0.5 && (jump - 50.0).abs() < 0.1, "{found:?}");
}
