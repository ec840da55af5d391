//! Settles which columns count as revenue and spending.

use crate::findings::Findings;
use crate::instruments::Instruments;
use crate::names::nor;
use crate::source::Source;
use crate::survey::Survey;

/// A row's key in JSON, its label, and its list.
type List = (&'static str, &'static str, &'static str);

const DIRECT_TAXES: List = ("direct_taxes", "Direct taxes", "ils_tax");
const INDIRECT_TAXES: List = ("indirect_taxes", "Indirect taxes", "ils_taxind");
const CONTRIBUTIONS: List = ("contributions", "Social contributions", "ils_sic");
const CASH_BENEFITS: List = ("benefits", "Cash benefits and pensions", "ils_ben");
const NOT_IN_CASH: [List; 2] =
    [("in_kind", "Benefits in kind", "ils_benki"), ("subsidies", "Subsidies", "ils_benco")];
const BENEFIT_GROUPS: [List; 6] = [
    ("child", "Child benefits", "ils_bch"),
    ("social_assistance", "Social assistance", "ils_bsa"),
    ("survivor", "Orphan and widow benefits", "ils_bsu"),
    ("disability", "Disability benefits", "ils_bdi"),
    ("unemployment", "Unemployment benefits", "ils_bun"),
    ("pensions", "Pensions", "ils_pen"),
];

/// The contributions that people pay themselves.
const OWN_CONTRIBUTIONS: [&str; 3] = ["ils_sicee", "ils_sicse", "ils_sicot"];

/// A row that sums some columns.
#[derive(Clone)]
pub struct Item {
    pub key: String,
    pub label: String,
    pub columns: Vec<String>,
    pub factor: f64,
}

impl Item {
    fn new((key, label, _): List, columns: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            key: key.into(),
            label: label.into(),
            columns: columns.into_iter().map(Into::into).collect(),
            factor: 1.0,
        }
    }
}

/// The rows of the panels that count money.
pub struct Accounts {
    pub revenue: Vec<Item>,
    pub spending: Vec<Item>,
    /// SOUTHMOD's benefit groups, where they are not what the total is made of.
    pub purposes: Vec<Item>,
    /// Whether `spending` has the benefit groups, which should then cover `ils_bensim`.
    pub has_benefit_groups: bool,
    /// What households pay and receive, to be shown by decile.
    pub paid: Vec<Item>,
    pub received: Vec<Item>,
    pub instruments: Instruments,
}

/// Chooses among the lists that every file has. Counting one in some files only would pass for a
/// change in policy.
struct Chooser<'a> {
    sources: &'a [Source],
    warnings: &'a mut Vec<String>,
    left_out: Vec<String>,
}

impl Chooser<'_> {
    fn any_has(&self, column: &str) -> bool {
        self.sources.iter().any(|source| source.has(column))
    }

    fn all_have(&self, column: &str) -> bool {
        self.sources.iter().all(|source| source.has(column))
    }

    fn present(&self, lists: &[List]) -> Vec<Item> {
        lists.iter().filter(|list| self.all_have(list.2)).map(|list| Item::new(*list, [list.2])).collect()
    }

    /// As `present`, with a warning for each of the others.
    fn needed(&mut self, lists: &[List]) -> Vec<Item> {
        for (_, label, list) in lists {
            if let Some(source) = self.sources.iter().find(|source| !source.has(list)) {
                let (file, nor, label) = (&source.name, nor(list), label.to_lowercase());
                self.warnings.push(format!(
                    "{file} has no list {list}, which the Taxes and benefits panel needs for {label}{nor}."
                ));
                self.left_out.push(label);
            }
        }
        self.present(lists)
    }

    fn summed(&self, row: List, lists: &[&str]) -> Option<Item> {
        Some(Item::new(row, lists.iter().copied().filter(|list| self.all_have(list))))
            .filter(|it| !it.columns.is_empty())
    }

    fn contributions(&mut self) -> Vec<Item> {
        // ils_sicdy is a last resort: BRASMOD's includes the employer's part, which would count twice.
        let own: &[&str] = if self.all_have("ils_sicee") { &OWN_CONTRIBUTIONS } else { &["ils_sicdy"] };
        let Some(item) =
            self.summed(CONTRIBUTIONS, &[own, &["ils_sicer"]].concat()).filter(|_| !self.any_has("ils_sic"))
        else {
            return self.needed(&[CONTRIBUTIONS]);
        };
        let parts = item.columns.join(" + ");
        self.warnings.push(format!("No file has SOUTHMOD's list ils_sic, so contributions are {parts}."));
        vec![item]
    }
}

impl Accounts {
    pub fn choose(sources: &[Source], findings: &mut Findings) -> Self {
        let mut lists = Chooser { sources, warnings: &mut findings.warnings, left_out: Vec::new() };
        let mut revenue = lists.needed(&[DIRECT_TAXES, INDIRECT_TAXES]);
        revenue.extend(lists.contributions());

        // Today's models put benefits in kind into the groups too, which would then count twice.
        let not_in_cash: Vec<List> = NOT_IN_CASH.into_iter().filter(|list| lists.any_has(list.2)).collect();
        let groups = lists.present(&BENEFIT_GROUPS);
        let has_benefit_groups =
            !lists.all_have("ils_ben") || (groups.len() == BENEFIT_GROUPS.len() && not_in_cash.is_empty());
        let mut spending = lists.needed(if has_benefit_groups { &BENEFIT_GROUPS } else { &[CASH_BENEFITS] });
        if has_benefit_groups && lists.all_have("ils_benki") {
            lists
                .warnings
                .push("Without ils_ben, a benefit that is in a group and in ils_benki counts twice.".into());
        }
        spending.extend(lists.needed(&not_in_cash));
        // Every EUROMOD model has ils_pen, so that list is no sign of the other five.
        let has_purposes = !has_benefit_groups && groups.iter().any(|group| group.key != "pensions");

        let own = ("own_contributions", "Own social contributions", "");
        let mut paid = lists.present(&[DIRECT_TAXES, INDIRECT_TAXES]);
        paid.extend(lists.summed(own, &OWN_CONTRIBUTIONS));
        let cash =
            if lists.all_have("ils_ben") { &["ils_ben"][..] } else { &BENEFIT_GROUPS.map(|list| list.2) };
        let received =
            lists.summed(CASH_BENEFITS, cash).into_iter().chain(lists.present(&NOT_IN_CASH)).collect();

        if !lists.left_out.is_empty() {
            let left_out = lists.left_out.join(", ");
            findings.substitutions.push(format!("For lack of their lists, the totals leave out {left_out}."));
        }
        let (purposes, instruments) =
            (if has_purposes { groups } else { Vec::new() }, Instruments::choose(sources));
        Self { revenue, spending, purposes, has_benefit_groups, paid, received, instruments }
    }

    /// The numeric columns to read where a file has them.
    pub fn columns(&self) -> impl Iterator<Item = &str> {
        let Instruments { taxes, benefits, .. } = &self.instruments;
        [&self.revenue, &self.spending, &self.purposes, &self.paid, &self.received, taxes, benefits]
            .into_iter()
            .flatten()
            .flat_map(|item| item.columns.iter().map(String::as_str))
            .chain(["ils_bensim"])
    }

    /// Drops the rows that the figures themselves rule out.
    pub fn sift(&mut self, surveys: &[Survey], findings: &mut Findings) {
        let has_amounts = |item: &Item| {
            item.columns
                .iter()
                .flat_map(|name| surveys.iter().filter_map(|it| it.table.column(name)))
                .flatten()
                .any(|it| *it != 0.0)
        };
        let taxes: Vec<&str> =
            self.revenue.iter().flat_map(|item| &item.columns).map(String::as_str).collect();
        let benefits = [&self.spending, &self.received].into_iter().flatten().flat_map(|item| &item.columns);
        let benefits: Vec<&str> = benefits.map(String::as_str).chain(["ils_bensim"]).collect();
        self.instruments.sift(surveys, &taxes, &benefits, &mut findings.warnings);
        self.paid.retain(has_amounts);
        self.received.retain(has_amounts);
    }
}
