//! The flat records, as serde reads them. Each serves both the original and the EM3 form.

use crate::RateDate;
use crate::model::{self, plain_number, without_txt};
use serde::Deserialize;

/// An id or a keyword, which is compared in lower case.
#[derive(Clone, Default, Deserialize, PartialEq, Eq, Hash)]
#[serde(from = "String")]
pub struct Key(pub String);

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
    currency: Key,
    file_path: String,
    use_common_default: bool,
    read_x_variables: bool,
    list_string_out_var: Key,
    #[serde(rename = "DBSystemConfig")]
    pairings: Vec<Pairing>,
}

/// That a system runs on a dataset. In the EM3 form it is a row by itself, as are its switches.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Pairing {
    #[serde(rename = "SystemID", alias = "SysID")]
    pub system: Key,
    #[serde(rename = "DataID")]
    pub dataset: Key,
    #[serde(rename = "BestMatch")]
    is_best_match: bool,
    #[serde(rename = "PolicySwitch")]
    pub switches: Vec<Switch>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Switch {
    #[serde(rename = "SwitchablePolicyID", alias = "ExtensionID")]
    extension: Key,
    #[serde(rename = "SysID")]
    pub system: Key,
    #[serde(rename = "DataID")]
    pub dataset: Key,
    #[serde(rename = "Value")]
    value: Key,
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
            in_euro: row.currency.0 == "euro",
            folder: row.file_path,
            uses_common_default: row.use_common_default,
            reads_expenditure: row.read_x_variables,
            text_columns: row.list_string_out_var.0.split_whitespace().map(str::to_owned).collect(),
            comment: row.comment,
            systems: row.pairings.into_iter().map(Into::into).collect(),
        }
    }
}

impl From<Pairing> for model::Pairing {
    fn from(row: Pairing) -> Self {
        let switches = row.switches.into_iter().filter(|switch| switch.value.0 != "n/a");
        Self {
            system: row.system.0,
            is_best_match: row.is_best_match,
            switches: switches.map(|switch| (switch.extension.0, switch.value.0 == "on")).collect(),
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
