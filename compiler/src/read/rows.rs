//! The flat records, as serde reads them. Each serves both the original and the EM3 form.

use crate::model::{self, plain_number, without_txt};
use crate::selection::RateDate;
use serde::Deserialize;

/// An id or a keyword, which is compared in lower case.
#[derive(Default, Deserialize)]
#[serde(from = "String")]
pub struct Key(pub String);

impl Key {
    /// EUROMOD does not take `true`.
    fn is_yes(&self) -> bool {
        matches!(&*self.0, "yes" | "1")
    }
}

impl From<String> for Key {
    fn from(text: String) -> Self {
        Self(text.to_lowercase())
    }
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
pub struct Dataset {
    #[serde(rename = "ID")]
    id: Key,
    name: String,
    comment: String,
    private: bool,
    year_collection: String,
    year_inc: String,
    decimal_sign: String,
    coicop_version: String,
    file_path: String,
    use_common_default: Key,
    read_x_variables: Key,
    list_string_out_var: Key,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
pub struct Extension {
    #[serde(rename = "ID")]
    id: Key,
    short_name: String,
    name: String,
    /// The names that those of all countries have in the original form.
    name_pattern: String,
    long_name: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
pub struct Variable {
    #[serde(rename = "ID")]
    pub id: String,
    pub name: Key,
    pub monetary: String,
    pub auto_label: String,
    pub country_label: Vec<CountryLabel>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
pub struct CountryLabel {
    pub country: Key,
    pub label: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "PascalCase")]
pub struct ExchangeRates {
    country: Key,
    june30: String,
    year_average: String,
    first_semester: String,
    second_semester: String,
    default: String,
    valid_for: Vec<Key>,
    sys_name: Vec<Key>,
}

impl From<Dataset> for model::Dataset {
    fn from(row: Dataset) -> Self {
        Self {
            id: row.id.0,
            is_private: row.private,
            name: without_txt(&row.name).to_owned(),
            collection_year: row.year_collection,
            income_year: row.year_inc,
            decimal_sign: row.decimal_sign,
            coicop_version: row.coicop_version,
            folder: row.file_path,
            uses_common_default: row.use_common_default.is_yes(),
            reads_expenditure: row.read_x_variables.is_yes(),
            text_columns: row.list_string_out_var.0.split_whitespace().map(str::to_owned).collect(),
            comment: row.comment,
            ..Self::default()
        }
    }
}

impl Extension {
    pub fn of(self, is_global: bool) -> model::Extension {
        let either = |old: String, new: String| if old.is_empty() { new } else { old };
        model::Extension {
            id: self.id.0,
            short_name: either(self.name_pattern, self.short_name),
            long_name: either(self.long_name, self.name),
            is_global,
        }
    }
}

impl From<ExchangeRates> for model::ExchangeRate {
    fn from(row: ExchangeRates) -> Self {
        let given = [
            (RateDate::June30, row.june30),
            (RateDate::YearAverage, row.year_average),
            (RateDate::FirstSemester, row.first_semester),
            (RateDate::SecondSemester, row.second_semester),
        ];
        let dated =
            |(date, text): (RateDate, String)| Some((date, plain_number(&text).filter(|rate| *rate > 0.0)?));
        let mut rates: Vec<(RateDate, f64)> = given.into_iter().filter_map(dated).collect();
        let default = rates.iter().find(|(date, _)| row.default.parse() == Ok(*date));
        rates.extend(default.map(|(_, rate)| (RateDate::Default, *rate)));
        let systems = row.valid_for.iter().chain(&row.sys_name).flat_map(|names| names.0.split(','));
        Self { country: row.country.0, systems: systems.map(|name| name.trim().to_owned()).collect(), rates }
    }
}
