//! What EUROMOD's Python package makes of an entry of `constantsToOverwrite`.
//!
//! It wants a name and a group letter for letter, and otherwise runs the baseline. spinec takes more.

use super::{Defining, Definitions};
use crate::select::Spine;
use spinec_language::names::same_name;

/// The parameters of a `DefConst` that define nothing. Footnotes are such too.
const SETTINGS: [&str; 6] =
    ["run_cond", "condition", "const_monetary", "const_dataset", "const_systemyear", "isliteral"];

/// Names are as they are written.
#[derive(Default)]
pub struct Tables {
    system_year: String,
    indices: Vec<String>,
    taxes: Vec<String>,
}

impl Tables {
    pub fn of(spine: &Spine) -> Self {
        Self {
            system_year: spine.system.year.clone(),
            indices: spine.country.indices.iter().map(|index| index.name.clone()).collect(),
            taxes: spine.country.indirect_taxes.iter().map(|tax| tax.spelling.clone()).collect(),
        }
    }

    /// The constant of a tax, which may end in a COICOP version or a year, as EUROMOD spells it.
    fn tax_constant(&self, name: &str) -> Option<String> {
        let name = format!("${}", name.trim_start_matches('$').to_lowercase());
        self.taxes.iter().find_map(|tax| Some(format!("{tax}{}", ending_after(&name, tax)?.to_uppercase())))
    }
}

/// `name` is in lower case.
fn ending_after<'a>(name: &'a str, tax: &str) -> Option<&'a str> {
    let (start, ending) = name.split_at_checked(tax.len())?;
    (start.eq_ignore_ascii_case(tax) && (ending.is_empty() || ending.starts_with('_'))).then_some(ending)
}

impl Defining {
    /// EUROMOD reads it as a number, so that `07` is `7`.
    fn group_in_euromod(&self) -> String {
        self.group.parse::<i32>().map_or(self.group.clone(), |number| number.to_string())
    }

    fn is_constant(&self) -> bool {
        !SETTINGS.contains(&&*self.name) && !self.name.starts_with('#')
    }
}

fn ignored(remedy: String) -> Option<String> {
    Some(format!("EUROMOD would ignore this overwrite, and spinec applies it. {remedy}"))
}

fn write_instead(name: &str, group: &str) -> Option<String> {
    ignored(format!("For EUROMOD, write ('{name}', '{group}')"))
}

impl Definitions {
    /// The parameters whose values EUROMOD replaces.
    pub fn overwritten_in_euromod(&self, name: &str, group: &str) -> Vec<&Defining> {
        let is_meant =
            |it: &&Defining| it.spelling == name && it.is_constant() && it.group_in_euromod() == group;
        self.parameters.iter().filter(is_meant).collect()
    }

    /// A warning, if EUROMOD would give other results for an overwrite that spinec takes.
    pub fn unlike_euromod(&self, name: &str, group: &str, value: &str) -> Option<String> {
        self.difference(name, group, value).map(|difference| format!("('{name}', '{group}'): {difference}"))
    }

    fn difference(&self, name: &str, group: &str, value: &str) -> Option<String> {
        if !self.overwritten_in_euromod(name, group).is_empty() {
            return None;
        }
        let Tables { system_year, indices, .. } = &self.tables;
        let constants = self.parameters.iter().filter(|it| it.is_constant() && same_name(&it.name, name));
        if let Some(constant) = constants.min_by_key(|it| it.group != group) {
            return write_instead(&constant.spelling, &constant.group_in_euromod());
        }
        if let Some(index) = indices.iter().find(|index| same_name(index, name)) {
            return match (index == name, group) {
                (_, "") => ignored(format!(
                    "For EUROMOD, give the index of a year, as in ('{index}', '{system_year}')"
                )),
                (false, _) => write_instead(index, group),
                (true, _) => unlike_as_number(value),
            };
        }
        match self.tables.tax_constant(name) {
            Some(tax) if tax == name && group == system_year => {
                unlike_as_number(value).or_else(|| self.other_names_of(name))
            }
            Some(tax) if group.is_empty() || group == system_year => write_instead(&tax, system_year),
            Some(_) => {
                ignored(format!("EUROMOD takes a tax only with the year of the system, {system_year}"))
            }
            None => {
                ignored("EUROMOD takes only the constants of a DefConst, uprating indices and taxes".into())
            }
        }
    }

    /// spinec changes a tax in the table, and with it the constants that name its version or year.
    fn other_names_of(&self, tax: &str) -> Option<String> {
        let year = &self.tables.system_year;
        let is_of_this_year = |ending: &str| {
            ending.split('_').skip(1).all(|part| part == year || part.starts_with('c')) && !ending.is_empty()
        };
        let other = self.settable.iter().find(|name| ending_after(name, tax).is_some_and(is_of_this_year));
        let other = other.filter(|_| self.tables.taxes.iter().any(|own| own == tax))?;
        Some(format!("EUROMOD would leave {other} as it is, and spinec changes that too"))
    }
}

/// For an index or a tax, EUROMOD takes only a plain number.
fn unlike_as_number(value: &str) -> Option<String> {
    match value.trim().replace(',', "").parse::<f64>() {
        Err(_) => ignored(format!("EUROMOD takes only a plain number here, and not {value}")),
        Ok(number) if value.contains(',') => Some(format!(
            "EUROMOD would read {value} as {number}, and spinec takes the comma for a decimal point"
        )),
        Ok(_) => None,
    }
}
