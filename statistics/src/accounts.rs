//! Settles which columns count as revenue and spending, and which are single taxes and benefits.

use std::collections::BTreeSet;

use crate::source::Source;

/// A row's key in JSON, its label, and its list.
type List = (&'static str, &'static str, &'static str);

const DIRECT_TAXES: List = ("direct_taxes", "Direct taxes", "ils_tax");
const INDIRECT_TAXES: List = ("indirect_taxes", "Indirect taxes", "ils_taxind");
const CONTRIBUTIONS: List = ("contributions", "Social contributions", "ils_sic");
const ALL_BENEFITS: List = ("benefits", "Benefits and pensions", "ils_ben");
const BENEFIT_GROUPS: [List; 6] = [
    ("child", "Child benefits", "ils_bch"),
    ("social_assistance", "Social assistance", "ils_bsa"),
    ("survivor", "Orphan and widow benefits", "ils_bsu"),
    ("disability", "Disability benefits", "ils_bdi"),
    ("unemployment", "Unemployment benefits", "ils_bun"),
    ("pensions", "Pensions", "ils_pen"),
];

/// What the start of a variable's name means by EUROMOD's naming convention.
const MEANINGS: [(&str, &str); 19] = [
    ("tin", "Income tax"),
    ("ttn", "Turnover tax"),
    ("tpr", "Property or rental tax"),
    ("tgv", "Local tax"),
    ("tva", "Value added tax"),
    ("tex", "Excise duty"),
    ("tscee", "Employee contributions"),
    ("tscer", "Employer contributions"),
    ("tscse", "Self-employed contributions"),
    ("bch", "Child benefit"),
    ("bdi", "Disability benefit"),
    ("bed", "Education benefit"),
    ("bfa", "Family benefit"),
    ("bho", "Housing benefit"),
    ("boa", "Old-age benefit"),
    ("bsa", "Social assistance"),
    ("bsu", "Survivor benefit"),
    ("bun", "Unemployment benefit"),
    ("poa", "Old-age pension"),
];

/// A row that sums some columns.
pub struct Item {
    pub key: String,
    pub label: String,
    pub columns: Vec<String>,
}

/// The rows of the two panels that count money.
pub struct Accounts {
    pub revenue: Vec<Item>,
    pub spending: Vec<Item>,
    pub taxes: Vec<Item>,
    pub benefits: Vec<Item>,
    /// Whether `spending` is SOUTHMOD's benefit groups, which should cover `ils_bensim`.
    pub has_benefit_groups: bool,
    /// Sentences on the taxes and benefits that only some files have, as is usual in a reform.
    pub absences: Vec<String>,
}

impl Accounts {
    pub fn choose(sources: &[Source], notes: &mut Vec<String>) -> Self {
        let any_has = |column: &str| sources.iter().any(|source| source.has(column));

        let mut revenue = shared_lists(&[DIRECT_TAXES, INDIRECT_TAXES], sources, notes);
        match contributions_by_payer(sources).filter(|_| !any_has("ils_sic")) {
            Some(item) => {
                let parts = item.columns.join(" + ");
                notes.push(format!("No file has SOUTHMOD's list ils_sic, so contributions are {parts}."));
                revenue.push(item);
            }
            None => revenue.extend(shared_lists(&[CONTRIBUTIONS], sources, notes)),
        }

        // Every EUROMOD model has ils_pen, so that list is no sign of the other five.
        let has_benefit_groups = !any_has("ils_ben")
            || BENEFIT_GROUPS.iter().any(|&(.., list)| list != "ils_pen" && any_has(list));
        let spending = if has_benefit_groups {
            shared_lists(&BENEFIT_GROUPS, sources, notes)
        } else {
            notes.push(
                "No file has SOUTHMOD's benefit groups (ils_bch, ils_bsa, ils_bsu, ils_bdi, ils_bun), \
                 so the Taxes and benefits panel shows all spending as ils_ben."
                    .to_owned(),
            );
            shared_lists(&[ALL_BENEFITS], sources, notes)
        };

        let mut absences = Vec::new();
        let taxes = simulated(&['t'], sources, &mut absences);
        let benefits = simulated(&['b', 'p'], sources, &mut absences);
        if taxes.is_empty() && benefits.is_empty() {
            notes.push(
                "No file has a simulated tax or benefit, such as tin_s or bch_s, which the Payers \
                 and recipients panel needs."
                    .to_owned(),
            );
        }
        Self { revenue, spending, taxes, benefits, has_benefit_groups, absences }
    }

    /// The numeric columns to read where a file has them.
    pub fn columns(&self) -> impl Iterator<Item = &str> {
        [&self.revenue, &self.spending, &self.taxes, &self.benefits]
            .into_iter()
            .flatten()
            .flat_map(|item| item.columns.iter().map(String::as_str))
            .chain(self.has_benefit_groups.then_some("ils_bensim"))
    }
}

/// The lists that every file has. Counting one in some files only would pass for a change in policy.
fn shared_lists(lists: &[List], sources: &[Source], notes: &mut Vec<String>) -> Vec<Item> {
    let mut items = Vec::new();
    for &(key, label, list) in lists {
        match sources.iter().find(|source| !source.has(list)) {
            None => items.push(Item { key: key.into(), label: label.into(), columns: vec![list.into()] }),
            Some(source) => notes.push(format!(
                "{} has no list {list}, which the Taxes and benefits panel needs for {}; the totals leave them out.",
                source.name,
                label.to_lowercase()
            )),
        }
    }
    items
}

/// The contributions of a model that lists them by who pays.
fn contributions_by_payer(sources: &[Source]) -> Option<Item> {
    let all_have = |column: &&str| sources.iter().all(|source| source.has(column));
    // ils_sicdy is a last resort: BRASMOD's includes the employer's part, which would count twice.
    let lists: &[&str] = if all_have(&"ils_sicee") {
        &["ils_sicee", "ils_sicse", "ils_sicot", "ils_sicer"]
    } else {
        &["ils_sicdy", "ils_sicer"]
    };
    let columns: Vec<_> = lists.iter().copied().filter(all_have).map(String::from).collect();
    let (key, label, _) = CONTRIBUTIONS;
    (!columns.is_empty()).then(|| Item { key: key.into(), label: label.into(), columns })
}

/// The simulated variables of some classes, in any file: a reform may bring a new one.
fn simulated(classes: &[char], sources: &[Source], notes: &mut Vec<String>) -> Vec<Item> {
    let names: BTreeSet<_> = (sources.iter().flat_map(|source| &source.header.names))
        .filter(|name| name.starts_with(classes) && name.ends_with("_s") && !is_step_towards_a_tax(name))
        .collect();
    for source in sources {
        let absent: Vec<_> =
            names.iter().map(|name| name.as_str()).filter(|name| !source.has(name)).collect();
        if !absent.is_empty() {
            notes.push(format!(
                "{} has no {}, which the Payers and recipients panel counts as zero there.",
                source.name,
                absent.join(", ")
            ));
        }
    }
    let mut in_order: Vec<_> = names.iter().copied().collect();
    in_order.sort_by_key(|name| name.trim_end_matches("_s"));
    let item =
        |name: &String| Item { key: name.clone(), label: label(name, &names), columns: vec![name.clone()] };
    in_order.into_iter().map(item).collect()
}

/// `tex01_s` stands under `tex_s`, so that nobody adds a part to its whole.
fn label(name: &str, others: &BTreeSet<&String>) -> String {
    let stem = name.trim_end_matches("_s").trim_end_matches(|c: char| c.is_ascii_digit());
    let whole = format!("{stem}_s");
    if whole != name && others.contains(&whole) {
        return format!("- {name}");
    }
    match MEANINGS.iter().find(|(start, _)| name.starts_with(start)) {
        Some((_, meaning)) => format!("{meaning} ({name})"),
        None => name.to_owned(),
    }
}

/// After its first letter a name is made of two-letter acronyms. These four mean a tax's base,
/// allowance, credit and taxable income, which nobody pays.
fn is_step_towards_a_tax(name: &str) -> bool {
    name.strip_prefix('t').is_some_and(|acronyms| {
        acronyms.as_bytes().chunks(2).any(|acronym| matches!(acronym, b"tb" | b"ta" | b"tc" | b"ty"))
    })
}
