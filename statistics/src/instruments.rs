//! The single taxes and benefits, for the Payers and recipients panel.

use std::collections::{BTreeMap, BTreeSet};

use crate::accounts::Item;
use crate::record::Record;
use crate::source::Source;
use crate::survey::Survey;

/// The standard lists of what is paid, between spaces.
pub const TAX_LISTS: &str =
    "ils_tax ils_taxind ils_taxco ils_sic ils_sicee ils_sicse ils_sicot ils_sicer ils_sicct ils_sicdy";
/// Those of what is received.
pub const BENEFIT_LISTS: &str =
    "ils_ben ils_bensim ils_benki ils_benco ils_pen ils_bch ils_bsa ils_bsu ils_bdi ils_bun";

const LONGEST_LABEL: usize = 50;

/// A guess is dropped if more than this share of those who have it have nothing in the lists. A few
/// may, where a deduction cancels it.
const MOST_OUTSIDE_LISTS: f64 = 0.02;

pub struct Instruments {
    pub taxes: Vec<Item>,
    pub benefits: Vec<Item>,
    /// Some file has no record, so they are chosen by their names.
    pub are_guessed: bool,
    /// By name, the whole of each that stands there only as a numbered part of it.
    wholes: BTreeMap<String, String>,
    /// Sentences on those that only some files have, as is usual in a reform.
    pub absences: Vec<String>,
}

/// By variable: its factor in the standard lists.
type Parts<'a> = BTreeMap<&'a str, f64>;

impl Instruments {
    pub fn choose(sources: &[Source]) -> Self {
        let columns: BTreeSet<&str> =
            sources.iter().flat_map(|it| &it.header.names).map(String::as_str).collect();
        let records: Option<Vec<&Record>> = sources.iter().map(|source| source.record.as_ref()).collect();
        let mut wholes = BTreeMap::new();
        let [taxes, benefits] = [(TAX_LISTS, "t"), (BENEFIT_LISTS, "bp")].map(|(lists, initials)| {
            let mut parts =
                records.as_ref().map_or_else(|| guessed(&columns, initials), |it| recorded(it, lists));
            parts.retain(|name, _| columns.contains(name));
            let listed = parts.clone();
            for (name, whole) in columns.iter().filter_map(|name| Some((*name, whole_of(name)?))) {
                if let Some(factor) =
                    listed.get(&*whole).filter(|_| records.is_none() || !listed.contains_key(name))
                {
                    parts.insert(name, *factor);
                    wholes.insert(name.to_owned(), whole);
                }
            }
            let records = records.as_deref().unwrap_or_default();
            let item = |(name, factor): (&str, f64)| Item {
                key: name.into(),
                label: label(name, factor, wholes.contains_key(name), records),
                columns: vec![name.into()],
                factor,
            };
            let mut items: Vec<Item> = parts.into_iter().map(item).collect();
            items.sort_by(|a, b| a.key.trim_end_matches("_s").cmp(b.key.trim_end_matches("_s")));
            items
        });
        Self { taxes, benefits, are_guessed: records.is_none(), wholes, absences: Vec::new() }
    }

    /// `taxes` and `benefits` are the standard lists that were read.
    pub fn sift(
        &mut self,
        surveys: &[Survey],
        taxes: &[&str],
        benefits: &[&str],
        warnings: &mut Vec<String>,
    ) {
        let adds_up = |whole: &String| {
            let parts: Vec<&str> =
                self.wholes.iter().filter(|(_, own)| *own == whole).map(|(name, _)| &**name).collect();
            surveys.iter().all(|survey| parts_add_up(survey, &parts, whole))
        };
        let true_wholes: BTreeSet<&String> =
            self.wholes.values().collect::<BTreeSet<_>>().into_iter().filter(|it| adds_up(it)).collect();
        for (items, lists) in [(&mut self.taxes, taxes), (&mut self.benefits, benefits)] {
            items.retain(|item| match self.are_guessed {
                true => surveys.iter().all(|survey| could_be_in(survey, &item.key, lists)),
                false => self.wholes.get(&item.key).is_none_or(|whole| true_wholes.contains(whole)),
            });
        }
        let names = || self.taxes.iter().chain(&self.benefits).map(|item| &*item.key);
        if names().next().is_none() {
            warnings.push("No file has a single tax or benefit, such as tin_s or bch_s, which the Payers and recipients panel needs.".into());
        } else if self.are_guessed {
            warnings.push(
                "Without the record that spinec leaves beside each output, the rows of Payers and recipients are a \
                 guess from the variables' names. Some may be steps of a calculation, or parts of others."
                    .into(),
            );
        }
        let absences = surveys.iter().filter_map(|Survey { table, .. }| {
            let absent: Vec<&str> = names().filter(|name| table.column(name).is_none()).collect();
            let (file, list) = (&table.name, absent.join(", "));
            (!absent.is_empty()).then(|| {
                format!("{file} has no {list}, which the Payers and recipients panel counts as zero there.")
            })
        });
        self.absences = absences.collect();
    }
}

fn recorded<'a>(records: &[&'a Record], lists: &str) -> Parts<'a> {
    let mut parts = Parts::new();
    for list in records.iter().flat_map(|record| lists.split(' ').filter_map(|name| record.lists.get(name))) {
        list.iter().for_each(|(name, factor)| _ = parts.entry(name).or_insert(*factor));
    }
    parts
}

fn guessed<'a>(columns: &BTreeSet<&'a str>, initials: &str) -> Parts<'a> {
    let fits = |name: &&&str| {
        name.starts_with(|c| initials.contains(c)) && name.ends_with("_s") && !is_step_towards_a_tax(name)
    };
    columns.iter().filter(fits).map(|name| (*name, 1.0)).collect()
}

/// After its first letter a name is made of two-letter acronyms. These four mean a tax's base,
/// allowance, credit and taxable income, which nobody pays.
fn is_step_towards_a_tax(name: &str) -> bool {
    name.strip_prefix('t').is_some_and(|acronyms| {
        acronyms.as_bytes().chunks(2).any(|acronym| matches!(acronym, b"tb" | b"ta" | b"tc" | b"ty"))
    })
}

/// `tex_s` for `tex01_s`.
fn whole_of(name: &str) -> Option<String> {
    let stem = name.strip_suffix("_s")?;
    Some(stem.trim_end_matches(|c: char| c.is_ascii_digit()))
        .filter(|it| *it != stem)
        .map(|it| format!("{it}_s"))
}

/// A part is marked, so that nobody adds it to its whole.
fn label(name: &str, factor: f64, is_part: bool, records: &[&Record]) -> String {
    let mark = match (is_part, factor < 0.0) {
        (true, _) => "- ",
        (false, true) => "Less: ",
        (false, false) => "",
    };
    match records.iter().find_map(|record| record.labels.get(name)) {
        Some(label) if label.chars().count() > LONGEST_LABEL => {
            format!("{mark}{label:.0$}… ({name})", LONGEST_LABEL - 1)
        }
        Some(label) => format!("{mark}{label} ({name})"),
        None => format!("{mark}{name}"),
    }
}

fn parts_add_up(Survey { table, .. }: &Survey, parts: &[&str], whole: &str) -> bool {
    let slack = (parts.len() + 1) as f64 * table.rounding(parts.iter().copied().chain([whole]));
    let parts: Vec<&[f64]> = parts.iter().filter_map(|name| table.column(name)).collect();
    table.column(whole).into_iter().flatten().enumerate().all(|(row, total)| {
        (parts.iter().map(|part| part[row]).sum::<f64>() - total).abs() <= slack + 1e-9 * total.abs()
    })
}

fn could_be_in(survey: &Survey, name: &str, lists: &[&str]) -> bool {
    let lists: Vec<&[f64]> = lists.iter().filter_map(|list| survey.table.column(list)).collect();
    let Some(amounts) = survey.table.column(name).filter(|_| !lists.is_empty()) else {
        return true;
    };
    let has = |column: &[f64], members: &std::ops::Range<usize>| {
        column[members.clone()].iter().any(|it| *it != 0.0)
    };
    let holders = survey.households.iter().map(|it| &it.members).filter(|members| has(amounts, members));
    let outside = holders.clone().filter(|members| !lists.iter().any(|list| has(list, members)));
    outside.count() as f64 <= MOST_OUTSIDE_LISTS * holders.count() as f64
}
