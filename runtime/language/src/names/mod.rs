//! Matching names, by the same rules at compile time and at start-up.

mod pattern;

pub use pattern::Pattern;
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// Whether `name` fits a pattern with `*` and `?`, in any letter case.
pub fn fits_wildcard(pattern: &str, name: &str) -> bool {
    if let (Some(wanted), Some(first)) = (pattern.bytes().next(), name.bytes().next())
        && wanted.is_ascii_alphanumeric()
        && first.is_ascii()
        && !wanted.eq_ignore_ascii_case(&first)
    {
        return false;
    }
    if pattern.is_ascii() && name.is_ascii() {
        return fits(pattern.as_bytes(), name.as_bytes(), |byte| byte.to_ascii_lowercase().into());
    }
    let [pattern, name] = [pattern, name].map(|text| text.to_lowercase().chars().collect::<Vec<_>>());
    fits(&pattern, &name, |letter| *letter)
}

fn fits<T>(pattern: &[T], name: &[T], letter: impl Fn(&T) -> char) -> bool {
    let (mut p, mut n) = (0, 0);
    let mut last_star = None;
    while n < name.len() {
        match (pattern.get(p).map(&letter), last_star) {
            (Some('*'), _) => {
                p += 1;
                last_star = Some((p, n));
            }
            (Some(c), _) if c == '?' || c == letter(&name[n]) => (p, n) = (p + 1, n + 1),
            (_, Some((after_star, taken))) => {
                (p, n) = (after_star, taken + 1);
                last_star = Some((p, n));
            }
            _ => return false,
        }
    }
    pattern[p..].iter().all(|c| letter(c) == '*')
}

/// Tells most names that need no copy in lower case.
fn is_lower_case(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase())
}

pub fn lower_case(name: &str) -> Cow<'_, str> {
    if is_lower_case(name) { name.into() } else { name.to_lowercase().into() }
}

/// The beginning and the end that a family of names shares, written as in `x*_s`.
#[derive(Clone, Copy)]
pub struct Affixes<'a>(&'a str, &'a str);

impl<'a> Affixes<'a> {
    pub fn of(names: &'a str) -> Self {
        let (prefix, postfix) = names.split_once('*').unwrap_or((names, ""));
        Self(prefix, postfix)
    }

    /// What lies between them, if the name is of the family in any letter case.
    pub fn core(self, name: &str) -> Option<&str> {
        let (prefix, rest) = name.split_at_checked(self.0.len())?;
        let (core, postfix) = rest.split_at_checked(rest.len().checked_sub(self.1.len())?)?;
        (prefix.eq_ignore_ascii_case(self.0) && postfix.eq_ignore_ascii_case(self.1)).then_some(core)
    }

    pub fn around(self, core: &str) -> String {
        let name = [self.0, core, self.1].concat();
        if is_lower_case(&name) { name } else { name.to_lowercase() }
    }
}

/// For the name of an expenditure, share, price or quantity column: whether it is monetary.
pub fn expenditure_column(name: &str) -> Option<bool> {
    let prefix = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let coded = prefix.len() < name.len() && matches!(prefix, "x" | "xs" | "p" | "q");
    coded.then_some(prefix == "x")
}

/// The candidate that `name` is most likely a misspelling of.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name = name.to_lowercase();
    let distance = |candidate: &str| strsim::osa_distance(&name, &candidate.to_lowercase());
    let (distance, best) = candidates.into_iter().map(|c| (distance(c), c)).min()?;
    (distance <= name.len().div_ceil(3)).then_some(best)
}

/// Whether the name of a file ends in `_std`, as that of a system's main output does.
pub fn is_standard_output(file: &Path) -> bool {
    file.file_stem().is_some_and(|stem| stem.to_string_lossy().to_lowercase().ends_with("_std"))
}

/// Of constants. The `$` is optional, since shells eat it.
pub fn same_name(a: &str, b: &str) -> bool {
    a.trim_start_matches('$').eq_ignore_ascii_case(b.trim_start_matches('$'))
}

/// What messages call the functions of a policy: by kind and name, with a number if those have come before.
pub fn labels<'a>(functions: impl Iterator<Item = (crate::FunctionKind, &'a str)>) -> Vec<String> {
    let mut counts = std::collections::HashMap::new();
    let numbered = |key @ (kind, name)| match *counts.entry(key).and_modify(|count| *count += 1).or_insert(1)
    {
        1 => format!("{kind} {name}"),
        count => format!("{kind} {name} no. {count}"),
    };
    functions.map(|(kind, name)| (kind.name(), name)).map(numbered).collect()
}

/// The entry of `folder` called `name` in any letter case; an exact match comes first.
pub fn find_file(folder: &Path, name: &str) -> Option<PathBuf> {
    let exact = folder.join(name);
    if exact.exists() {
        return Some(exact);
    }
    let name = name.to_lowercase();
    let entries = folder.read_dir().ok()?.flatten();
    entries
        .filter(|entry| entry.file_name().to_string_lossy().to_lowercase() == name)
        .map(|entry| entry.path())
        .min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wildcards_cover_the_whole_name() {
        assert!(fits_wildcard("tc_20??_*", "TC_2016_a1"));
        assert!(fits_wildcard("*a*b", "aabab"));
        assert!(fits_wildcard("y*", "y"));
        assert!(!fits_wildcard("?_s", "tin_s"));
        assert!(!fits_wildcard("*_s", "a_s1"));
    }

    #[test]
    fn only_close_names_are_suggested() {
        assert_eq!(nearest("yemm", ["yse", "yem"]), Some("yem"));
        assert_eq!(nearest("pension", ["yse", "yem"]), None);
    }
}
