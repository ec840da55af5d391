//! What differs between two systems, in the model's terms.

use crate::notation::rounded;
use similar::{Algorithm, DiffTag, capture_diff_slices};
use spinec_compiler::digest::{Output, Provision};
use spinec_runtime::monthly_amount;
use spinec_statistics::internal::number::grouped;

const PERIODS: [(&str, &str); 7] = [
    ("m", "a month"),
    ("y", "a year"),
    ("q", "a quarter"),
    ("w", "a week"),
    ("d", "a day"),
    ("l", "a working day"),
    ("s", "a day of a six-day week"),
];

pub struct Change<'a> {
    /// Of the constant, function, list or unit.
    pub name: &'a str,
    /// `None` on the side that lacks it.
    pub sides: [Option<&'a Provision>; 2],
}

/// The items that are not on both sides, in pairs where `key` finds one on each.
fn differing<'a, T: Ord + std::hash::Hash, K: PartialEq>(
    [old, new]: [Vec<&'a T>; 2],
    key: impl Fn(&'a T) -> K,
) -> Vec<[Option<&'a T>; 2]> {
    let mut pairs = Vec::new();
    for step in
        capture_diff_slices(Algorithm::Patience, &old, &new).iter().filter(|it| it.tag() != DiffTag::Equal)
    {
        let mut removed = old[step.old_range()].to_vec();
        for added in &new[step.new_range()] {
            let partner = removed.iter().position(|it| key(it) == key(added));
            pairs.push([partner.map(|at| removed.remove(at)), Some(*added)]);
        }
        pairs.extend(removed.into_iter().map(|it| [Some(it), None]));
    }
    pairs
}

pub fn in_file<'a>(file: &str, sides: [&'a [Provision]; 2]) -> Vec<Change<'a>> {
    let sides = sides.map(|all| all.iter().filter(|it| it.file == file).collect());
    let change =
        |sides: [Option<&'a Provision>; 2]| Some(Change { name: &sides[1].or(sides[0])?.name, sides });
    differing(sides, |it| it.name.to_lowercase()).into_iter().filter_map(change).collect()
}

/// With commas between its thousands, and no more decimals than it needs.
fn figure(value: f64) -> String {
    let digits = rounded(value, (value.abs().log10().max(5.0) as usize + 3).min(15)).to_string();
    grouped(value, digits.split_once('.').map_or(0, |(_, decimals)| decimals.len()), false)
}

/// A plain number, as it is a month and as it is written, each with its period.
fn amounts(text: &str) -> Option<[(String, &'static str); 2]> {
    let (monthly, text) = (monthly_amount(text).ok()?, text.replace(' ', "").to_lowercase());
    let (number, suffix) = text.split_once('#').unwrap_or((&text, ""));
    let period = PERIODS.iter().find(|(letter, _)| *letter == suffix.trim_end_matches('r'));
    let written = number.parse().map_or(number.to_owned(), figure);
    Some(match period {
        Some((_, period)) => [
            (
                figure(if monthly.abs() < 1.0 { monthly } else { (100.0 * monthly).round() / 100.0 }),
                PERIODS[0].1,
            ),
            (written, *period),
        ],
        None => [(written.clone(), ""), (written, "")],
    })
}

/// As in `235,000 -> 335,000 a month (2,820,000 -> 4,020,000 a year)`.
fn values(texts: &[&str]) -> String {
    let Some(amounts) = texts.iter().map(|text| amounts(text)).collect::<Option<Vec<_>>>() else {
        return texts.join(" -> ");
    };
    let [monthly, written] = [0, 1].map(|form| {
        let last = amounts.len() - 1;
        let text = |(at, amount): (usize, &[(String, &str); 2])| match &amount[form] {
            (number, period) if at < last && *period == amounts[last][form].1 => number.clone(),
            (number, period) => format!("{number} {period}").trim_end().to_owned(),
        };
        amounts.iter().enumerate().map(text).collect::<Vec<_>>().join(" -> ")
    });
    if monthly == written { monthly } else { format!("{monthly} ({written})") }
}

impl Change<'_> {
    pub fn status(&self) -> &'static str {
        status(self.sides.map(|side| side.is_some()))
    }

    pub fn is_constant(&self) -> bool {
        self.sides.iter().flatten().any(|it| it.value.is_some())
    }

    /// A line for each difference.
    pub fn lines(&self) -> Vec<String> {
        let (name, given) = (self.name, self.sides.iter().flatten().flat_map(|it| it.value.as_deref()));
        let given: Vec<&str> = given.collect();
        let [Some(old), Some(new)] = self.sides else {
            let value = if given.is_empty() { String::new() } else { format!(": {}", values(&given)) };
            return vec![format!("{name} {}{value}", self.status())];
        };
        let setting = |pair: [Option<&(String, String)>; 2]| match pair {
            [Some((_, old)), Some((label, new))] => Some(format!("{name}: {label} {}", values(&[old, new]))),
            [None, Some((label, value))] => Some(format!("{name} gains {label} = {value}")),
            [old, None] => old.map(|(label, value)| format!("{name} loses {label} = {value}")),
        };
        let settings = differing([old, new].map(|it| it.settings.iter().collect()), |it| it.0.to_lowercase());
        let value = (old.value != new.value).then(|| format!("{name} {}", values(&given)));
        value.into_iter().chain(settings.into_iter().filter_map(setting)).collect()
    }
}

/// By whether each side has the thing.
pub fn status(sides: [bool; 2]) -> &'static str {
    match sides {
        [false, _] => "added",
        [_, false] => "removed",
        _ => "changed",
    }
}

/// How bookkeeping alone changes the columns of an output. A new result is a column that the law explains.
pub fn of_columns([old, new]: [&Output; 2]) -> Option<String> {
    let has = |output: &Output, name: &str| output.named.iter().any(|(own, _)| own == name);
    let [before, after] = [(old, new), (new, old)].map(|(own, other)| {
        own.named.iter().filter(|(name, is_input)| *is_input || has(other, name)).collect::<Vec<_>>()
    });
    let moved =
        differing([before, after], |(name, _)| name).into_iter().flatten().flatten().map(|(name, _)| name);
    let mut names: Vec<&str> =
        moved.chain(old.passed_on.symmetric_difference(&new.passed_on)).map(|it| &**it).collect();
    names.sort_unstable();
    names.dedup();
    (!names.is_empty())
        .then(|| format!("{}: these columns may come, go or move: {}", new.file, names.join(", ")))
}

#[test]
fn amounts_are_given_by_the_month_and_as_written() {
    assert_eq!(values(&["235000#m", "335000#m"]), "235,000 -> 335,000 a month");
    assert_eq!(values(&["1200#y", "200#m"]), "100 -> 200 a month (1,200 a year -> 200 a month)");
    assert_eq!(values(&["0.1", "12.5%"]), "0.1 -> 12.5%");
    assert_eq!(values(&["$a * 2", "3"]), "$a * 2 -> 3");
}
