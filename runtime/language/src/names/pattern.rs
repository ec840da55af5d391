//! The regular expressions of `RegExp_Def`, which are .NET's. They are rewritten as ECMAScript's,
//! whose engine has look-around and backreferences and is quick to build.

use regress::Regex;

pub struct Pattern(Regex);

impl Pattern {
    /// `$` is a letter of names here. As in EUROMOD the anchors are not grouped, so `a|b` means
    /// "starts with a, or ends with b", and the pattern is put in lower case, so `\D` means `\d`.
    pub fn new(pattern: &str) -> Result<Self, String> {
        let pattern = pattern.to_lowercase().replace('$', r"\$");
        let (mut rest, mut rewritten) = (pattern.as_str(), String::new());
        while !rest.is_empty() {
            rewritten += &next_piece(&mut rest)?;
        }
        Regex::new(&format!("^{rewritten}$")).map(Self).map_err(|cause| cause.to_string().to_lowercase())
    }

    pub fn fits(&self, name: &str) -> bool {
        self.0.find(&super::lower_case(name)).is_some()
    }
}

fn skip(rest: &mut &str, start: &str) -> bool {
    rest.strip_prefix(start).map(|after| *rest = after).is_some()
}

fn up_to<'a>(rest: &mut &'a str, end: char) -> Result<&'a str, String> {
    let before;
    (before, *rest) = rest.split_once(end).ok_or(format!("a {end} is missing"))?;
    Ok(before)
}

fn letter(rest: &mut &str) -> Option<char> {
    rest.chars().next().inspect(|letter| *rest = &rest[letter.len_utf8()..])
}

fn next_piece(rest: &mut &str) -> Result<String, String> {
    if let Some(start) = ["(?>", "(?("].iter().find(|start| rest.starts_with(**start)) {
        return Err(format!("spinec does not implement groups that start with {start}"));
    }
    Ok(match () {
        _ if skip(rest, "(?#") => up_to(rest, ')').map(|_| String::new())?,
        _ if skip(rest, "(?i)") => String::new(),
        _ if skip(rest, "(?i:") => "(?:".into(),
        _ if skip(rest, "(?'") => format!("(?<{}>", up_to(rest, '\'')?),
        _ if skip(rest, r"\k'") => format!(r"\k<{}>", up_to(rest, '\'')?),
        _ if skip(rest, r"\z") => "$".into(),
        _ if skip(rest, "[") => class(rest)?,
        _ => plain(rest)?,
    })
}

/// A letter, which may be escaped.
fn plain(rest: &mut &str) -> Result<String, String> {
    match letter(rest).ok_or("a ] is missing")? {
        '\\' => match letter(rest).ok_or("it ends with a backslash")? {
            odd if odd.is_alphabetic() && !"bcdfknrstuvwx".contains(odd) => {
                Err(format!(r"\{odd} means nothing"))
            }
            escaped => Ok(format!(r"\{escaped}")),
        },
        other => Ok(other.into()),
    }
}

/// After its opening bracket. In `[a-z-[aeiou]]` the second class is taken from the first.
fn class(rest: &mut &str) -> Result<String, String> {
    let negation = if skip(rest, "^") { "^" } else { "" };
    let mut members = if skip(rest, "]") { r"\]".to_owned() } else { String::new() };
    while !skip(rest, "]") {
        if !members.is_empty() && skip(rest, "-[") {
            let excluded = class(rest)?;
            let whole = skip(rest, "]").then(|| format!("(?:(?!{excluded})[{negation}{members}])"));
            return whole.ok_or("a subtraction must come last in its class".into());
        }
        members += &plain(rest)?;
    }
    Ok(format!("[{negation}{members}]"))
}

#[test]
fn what_cannot_be_matched_as_in_dotnet_is_refused() {
    for pattern in [r"x\p{L}", "x[0-9", "(x", "(?>x)y", "(x)?(?(1)a|b)", "x\\", "[a-z-[a]b]", "(?#"] {
        assert!(Pattern::new(pattern).is_err(), "{pattern}");
    }
}
