//! Names that Stata allows.

use std::collections::HashSet;

const LONGEST: usize = 32;

const RESERVED: &str = "_all _b byte _coef _cons double float if in int long _n _N _pi _pred _rc _se _skip \
    strL using with";

fn is_reserved(name: &str) -> bool {
    let is_type = name.strip_prefix("str").is_some_and(|width| width.parse::<u16>().is_ok());
    is_type || RESERVED.split(' ').any(|word| word == name)
}

fn allowed(name: &str) -> String {
    let mut allowed: String = name.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
    if !allowed.starts_with(|c: char| !c.is_ascii_digit()) || is_reserved(&allowed) {
        allowed.insert(0, '_');
    }
    allowed.truncate(LONGEST);
    allowed
}

/// All distinct. A name that needs no change is kept, the first time that it comes.
pub fn for_stata(names: &[&str]) -> Vec<String> {
    let mut taken = HashSet::new();
    let are_kept: Vec<bool> =
        names.iter().map(|name| allowed(name) == *name && taken.insert(name.to_string())).collect();
    let mut free = |base: String| {
        let numbered = (2..).map(|number: usize| {
            let suffix = format!("_{number}");
            format!("{base:.0$}{suffix}", LONGEST - suffix.len())
        });
        [base.clone()].into_iter().chain(numbered).find(|name| taken.insert(name.clone())).unwrap_or_default()
    };
    names
        .iter()
        .zip(are_kept)
        .map(|(name, is_kept)| if is_kept { name.to_string() } else { free(allowed(name)) })
        .collect()
}

#[test]
fn names_become_allowed_and_distinct() {
    let long = "a".repeat(40);
    let names = for_stata(&["$rate", "_rate", "in", "str9", "9a", "yem", "yem", &long, &long]);
    assert_eq!(names[..7], ["_rate_2", "_rate", "_in", "_str9", "_9a", "yem", "yem_2"]);
    assert_eq!(names[7..], ["a".repeat(32), "a".repeat(30) + "_2"]);
}
