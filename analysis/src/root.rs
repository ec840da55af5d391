//! Finding where a function that may jump passes through zero.

use crate::notation::{rounded, steps};

/// As shares of the function's size at the ends of the range, and of the range.
const TOLERANCE: f64 = 1e-10;

/// Every point that is tried can be written down in so many digits.
const DIGITS: usize = 12;

/// If both ends are on one side of zero, so many points are tried, those among them.
const SEARCH_POINTS: usize = 17;

/// A point, and the function's value there.
pub type Point = (f64, f64);

#[derive(Debug, PartialEq)]
pub enum Root {
    At(Point),
    /// The function leaps over zero between the two, of which the first is nearer to it.
    Jump(Point, Point),
    /// The function is this wherever it was tried.
    Flat(f64),
    /// With the least and the greatest of its values.
    Outside(Point, Point),
}

pub fn find<E>(low: f64, high: f64, function: &mut dyn FnMut(f64) -> Result<f64, E>) -> Result<Root, E> {
    let mut at = |x: f64| function(x).map(|y| (x, y));
    let (first, last) = (at(low)?, at(high)?);
    let are_apart = |a: Point, b: Point| a.1 != b.1 && a.1.min(b.1) <= 0.0 && a.1.max(b.1) >= 0.0;
    if are_apart(first, last) {
        return narrow(first, last, &mut at);
    }
    let (mut previous, mut least, mut greatest) = (first, first, first);
    for x in steps(low, high, SEARCH_POINTS).skip(1) {
        let next = if x == high { last } else { at(x)? };
        if are_apart(previous, next) {
            return narrow(previous, next, &mut at);
        }
        least = if next.1 < least.1 { next } else { least };
        greatest = if next.1 > greatest.1 { next } else { greatest };
        previous = next;
    }
    Ok(if least.1 == greatest.1 { Root::Flat(least.1) } else { Root::Outside(least, greatest) })
}

/// Takes the straight line between the ends, which is exact for most rates and amounts, and halves
/// the range whenever that has not.
fn narrow<E>(mut a: Point, mut b: Point, at: &mut dyn FnMut(f64) -> Result<Point, E>) -> Result<Root, E> {
    let (small, short) = (TOLERANCE * a.1.abs().max(b.1.abs()), TOLERANCE * (b.0 - a.0));
    let mut halves = false;
    loop {
        let (nearer, further) = if a.1.abs() <= b.1.abs() { (a, b) } else { (b, a) };
        let (width, inside) = (b.0 - a.0, |x: f64| Some(rounded(x, DIGITS)).filter(|x| a.0 < *x && *x < b.0));
        let on_line = inside(a.0 + width * a.1 / (a.1 - b.1)).filter(|_| !halves);
        let x = match on_line.or(inside(a.0 + width / 2.0)) {
            _ if nearer.1.abs() <= small => return Ok(Root::At(nearer)),
            Some(x) if width > short => x,
            _ => return Ok(Root::Jump(nearer, further)),
        };
        let new = at(x)?;
        *(if (new.1 < 0.0) == (a.1 < 0.0) { &mut a } else { &mut b }) = new;
        halves = !halves && b.0 - a.0 > width / 2.0;
    }
}

#[cfg(test)]
mod tests {
    use super::{Root, find};

    fn root_of(low: f64, high: f64, function: fn(f64) -> f64) -> (Root, usize) {
        let mut calls = 0;
        let mut counted = |x| {
            calls += 1;
            Ok::<_, ()>(function(x))
        };
        (find(low, high, &mut counted).unwrap(), calls)
    }

    #[test]
    fn a_straight_line_takes_three_runs() {
        assert_eq!(root_of(0.0, 1.0, |x| 4.0 * x - 1.0), (Root::At((0.25, 0.0)), 3));
    }

    #[test]
    fn a_curve_is_followed_to_its_root() {
        let (Root::At((x, _)), calls) = root_of(0.0, 5.0, |x| x * x * x - 2.0) else { panic!() };
        assert!((x - 2_f64.cbrt()).abs() < 1e-8 && calls < 40, "{x} after {calls}");
    }

    #[test]
    fn a_root_is_found_between_ends_on_the_same_side() {
        let (Root::At((x, _)), _) = root_of(0.0, 1.0, |x| x * (1.0 - x) - 0.21) else { panic!() };
        assert!((x - 0.3).abs() < 1e-8);
    }

    #[test]
    fn a_jump_is_located_from_its_nearer_side() {
        let (Root::Jump((x, y), (_, beyond)), calls) =
            root_of(0.0, 100.0, |x| if x < 61.0 { -5.0 } else { 2.0 })
        else {
            panic!()
        };
        assert!((61.0..61.000001).contains(&x) && (y, beyond) == (2.0, -5.0) && calls < 80);
    }

    #[test]
    fn no_root_and_no_effect_are_told_apart() {
        assert_eq!(root_of(1.0, 2.0, |x| x).0, Root::Outside((1.0, 1.0), (2.0, 2.0)));
        assert_eq!(root_of(1.0, 2.0, |_| 0.0).0, Root::Flat(0.0));
        assert_eq!(root_of(1.0, 2.0, |x| x - 2.0).0, Root::At((2.0, 0.0)));
    }
}
