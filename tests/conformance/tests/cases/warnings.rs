//! Each warning of EUROMOD's needs one of spinec's that says the same of the same place.

use libtest_mimic::Failed;

/// Words of EUROMOD's warning, and of ours.
const KINDS: &[(&str, &str)] = &[
    ("includes non-monetary variable", "is not monetary, but is in an income list"),
    ("no match found for", "the file has no entry for the person"),
    ("Division by zero detected", "division by zero or an infinite result"),
    ("Attempted to divide by zero", "division by zero; the condition is false"),
    ("use of not initialised variable", "is read before anything has set it"),
    ("upper limit overwrites lower limit", "the lower limit is above the upper limit"),
    ("threshold is ignored", "the threshold is outside the limits"),
    ("not found (zero is used as default)", "the data lack"),
    ("insufficient definition of uprating-factor", "the index has no value for the year"),
    ("uprated with default factor", "uprated by the default factor"),
    ("cannot be used as alternative level", "the other unit does not contain this one"),
    ("equal sharing is applied", "the amount is shared equally"),
    ("condition must use global variables only", "the condition differs between persons"),
    ("more than one possible partner", "more than one possible partner"),
    ("faulty definition of exchange rate", "no exchange rate to the euro"),
    ("VOID value found", "the value is void"),
    ("do not sum up", "the parts do not add up to the aggregate"),
    ("didn't match any of the conditions", "not uprated, since none of its conditions holds"),
    ("uprating of non-monetary", "is not monetary, but is uprated"),
    ("No applicable Uprate function", "no Uprate applies"),
    ("Constant names must start with", "the name of a constant should start with $"),
    ("Without a Withdraw_Base", "nothing is withdrawn, since Withdraw_Base is missing"),
    ("Withdraw_Rate will be ignored", "Withdraw_Rate is ignored"),
    ("double definition of", "is defined already"),
    ("no definition of dependent children", "DepChildCond is missing"),
    ("exceeds 'Band_UpLim' of highest band", "the base is above the highest band"),
    ("unused footnote", "no operand uses this footnote"),
    ("using ddilv for the IsDisabled query", "so IsDisabled reads ddilv"),
    ("IsDisabled query will always return 0", "which IsDisabled reads"),
    ("IsCivilServant query will always return 0", "which IsCivilServant reads"),
    ("TUinfo can only be produced", "ProduceTUinfo has no effect"),
    ("unknown extension name", "extension"),
    ("Failed to transform ChangeParam", "ChangeParam"),
    ("Unkown function is ignored", "ChangeParam"),
];

/// EUROMOD writes `warning: 4.5.1 policy/Function/Parameter: text`, or just the text.
struct Warning<'a> {
    policy: &'a str,
    function: &'a str,
    text: &'a str,
}

impl<'a> Warning<'a> {
    fn of(line: &'a str) -> Option<Self> {
        let whole = line.strip_prefix("warning: ")?;
        let placed =
            whole.split_once(": ").filter(|_| whole.starts_with(|first: char| first.is_ascii_digit()));
        let (place, text) = placed.unwrap_or(("", whole));
        let mut path = place.split(' ').nth(1).unwrap_or_default().split('/');
        Some(Self {
            policy: path.next().unwrap_or_default(),
            function: path.next().unwrap_or_default(),
            text,
        })
    }

    /// EUROMOD also tries a look-up table as a file of variables, and warns that this fails. And it
    /// translates an add-on and its country apart, so neither knows the ids in the other.
    fn is_spurious(&self, has_addon: bool) -> bool {
        let is_of_table = self.text.starts_with("merge-variable") || self.text.starts_with(char::is_numeric);
        (has_addon && self.text.contains("Unknown id found: "))
            || (self.function == "DefInput" && is_of_table)
    }

    /// All that our warning must have, in lower case. `None` for a kind that is not known.
    fn words(&self) -> Option<Vec<String>> {
        let (theirs, ours) = KINDS.iter().find(|(theirs, _)| self.text.contains(theirs))?;
        let variable = self.text.split_once(theirs).filter(|_| theirs.ends_with("variable"));
        let mut words = vec![*ours];
        match (variable, self.text.split('\'').nth(1)) {
            // Where a list brings a variable in, we name the list and EUROMOD its user.
            (Some((_, name)), _) => words.push(name.trim()),
            // As the spine runs, we know a unit by its name and not by its policy.
            (_, unit) if self.function == "DefTu" => {
                words.push(unit.filter(|_| theirs.ends_with("partner")).unwrap_or(self.function));
            }
            // What the data lack is said once, and not at each use.
            _ if ours.contains(" reads") => {}
            _ => words.extend([self.policy, self.function]),
        }
        Some(words.into_iter().map(str::to_lowercase).collect())
    }
}

pub fn check(theirs: &str, ours: &[String], has_addon: bool) -> Result<(), Failed> {
    let lower: Vec<String> = ours.iter().map(|line| line.to_lowercase()).collect();
    for line in theirs.lines() {
        let Some(warning) = Warning::of(line).filter(|warning| !warning.is_spurious(has_addon)) else {
            continue;
        };
        let words = warning.words().ok_or(format!("the test does not know this kind of warning:\n{line}"))?;
        if !lower.iter().any(|own| words.iter().all(|word| own.contains(word))) {
            return Err(format!(
                "spinec lacks this warning of EUROMOD's:\n{line}\nIt has:\n{}",
                ours.join("\n")
            )
            .into());
        }
    }
    Ok(())
}
