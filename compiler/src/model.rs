//! A project as it is written, before anything is selected or checked.

use crate::selection::RateDate;
use spinec_xml::Record;
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Origin {
    pub file: Arc<Path>,
    pub line: usize,
    /// Only if the file was edited in memory, so that nobody can look up its lines.
    pub whereabouts: Option<Whereabouts>,
}

/// Where the user can find an item of a file that was edited in memory.
#[derive(Clone, Debug)]
pub enum Whereabouts {
    /// On this line of the file as it is on the disk.
    InModel(usize),
    /// On this line of the text that has added or changed it.
    InText(Arc<Path>, usize),
}

/// A flaw in the XML, such as a repeated key or an absent field.
pub struct Damage {
    pub origin: Origin,
    /// It names every place that takes part.
    pub message: String,
    pub is_error: bool,
    /// The ids of the only system and the only dataset that it bears on.
    pub system: Option<String>,
    pub dataset: Option<String>,
}

pub struct Project {
    /// Those that were applied in memory, each with its checksum.
    pub reforms: Vec<(String, String)>,
    /// Those with a selected system.
    pub countries: Vec<Country>,
    /// The variable file, by names in lower case.
    pub variables: BTreeMap<String, Listed>,
    pub exchange_rates: Vec<ExchangeRate>,
    /// By country in lower case.
    pub hicp: BTreeMap<String, Years>,
    pub extensions: Vec<Extension>,
    /// The selected add-ons, in the order of the selection.
    pub addons: Vec<AddOn>,
}

/// An entry of the variable file.
pub struct Listed {
    pub monetary: bool,
    pub label: String,
    /// What single countries call it, by their names in lower case.
    pub country_labels: Vec<(String, String)>,
}

pub struct AddOn {
    pub name: String,
    pub file: Arc<Path>,
    /// All its systems, or only the one that the selection names.
    pub systems: Vec<System>,
    pub is_system_named: bool,
    pub damage: Vec<Damage>,
}

/// Values by year, in the order written. No year stands twice.
pub type Years = Vec<(String, f64)>;

pub struct ExchangeRate {
    pub country: String,
    pub systems: Vec<String>,
    /// National currency to the euro, for the dates that have a usable rate.
    pub rates: Vec<(RateDate, f64)>,
}

#[derive(Default)]
pub struct Country {
    pub short_name: String,
    /// The selected systems.
    pub systems: Vec<System>,
    /// The names of all its systems.
    pub system_names: Vec<String>,
    pub indices: Vec<Index>,
    pub indirect_taxes: Vec<IndirectTax>,
    /// The external statistics, under the names of their constants.
    pub statistics: Vec<Index>,
    pub datasets: Vec<Dataset>,
    pub extensions: Vec<Extension>,
    pub memberships: Vec<Membership>,
    /// It was read from the EM3 form.
    pub is_translated: bool,
    /// In its own files, and in those that all countries share.
    pub damage: Vec<Damage>,
}

#[derive(Clone)]
pub struct Index {
    pub name: String,
    pub description: String,
    pub years: Years,
}

/// A row of the indirect-tax table.
pub struct IndirectTax {
    /// Named after the tax and the COICOP code, as in `$tco_t_vat_011`.
    pub rates: Index,
    /// That name as it is written.
    pub spelling: String,
    pub coicop_version: String,
}

pub struct Extension {
    pub id: String,
    pub short_name: String,
    pub long_name: String,
    /// A global extension also takes in the policies whose names fit its short name.
    pub is_global: bool,
}

/// A policy, function or parameter that belongs to an extension.
pub struct Membership {
    pub extension: String,
    pub item: String,
    /// The extension switches the item off rather than on.
    pub removes: bool,
}

#[derive(Default)]
pub struct Dataset {
    pub id: String,
    pub is_private: bool,
    pub name: String,
    pub collection_year: String,
    pub income_year: String,
    pub decimal_sign: String,
    pub coicop_version: String,
    pub in_euro: bool,
    pub folder: String,
    pub uses_common_default: bool,
    pub reads_expenditure: bool,
    pub text_columns: Vec<String>,
    pub comment: String,
    pub systems: Vec<Pairing>,
    /// Systems that it is not ticked for, but has switches for.
    pub other_systems: Vec<Pairing>,
}

/// A system that can run on a dataset.
pub struct Pairing {
    pub system: String,
    pub is_best_match: bool,
    /// By extension id.
    pub switches: Vec<(String, bool)>,
}

pub struct System {
    pub id: String,
    pub name: String,
    pub origin: Origin,
    pub comment: String,
    pub year: String,
    pub head_income: String,
    pub parameters_in_euro: bool,
    pub output_in_euro: bool,
    pub is_private: bool,
    /// In the order of the spine.
    pub policies: Vec<Policy>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Switch {
    On,
    /// An extension or a `ChangeSwitch` can still turn it on.
    Off,
    NotApplicable,
}

/// Ids are in lower case, and are those of the country's first system, which extensions refer to.
#[derive(Clone)]
pub struct Policy {
    pub id: String,
    pub number: usize,
    /// Where an add-on has put it, between the numbers of its neighbours.
    pub inserted_at: Option<f64>,
    pub origin: Origin,
    pub name: String,
    pub comment: String,
    pub switch: Switch,
    pub is_private: bool,
    /// The id of the policy that this one runs again.
    pub repeats: Option<String>,
    /// In the order of the spine.
    pub functions: Vec<Function>,
}

#[derive(Clone)]
pub struct Function {
    pub id: String,
    pub number: usize,
    /// As for a policy.
    pub inserted_at: Option<f64>,
    pub origin: Origin,
    pub name: String,
    pub comment: String,
    pub switch: Switch,
    pub is_private: bool,
    /// In the order of the file, which EUROMOD follows in all but the columns of an output.
    /// Those that are n/a are dropped before anything is selected.
    pub parameters: Vec<Parameter>,
}

#[derive(Clone)]
pub struct Parameter {
    pub id: String,
    pub number: usize,
    pub origin: Origin,
    pub name: String,
    pub group: String,
    pub value: String,
    pub comment: String,
    pub is_private: bool,
}

impl From<&str> for Switch {
    fn from(text: &str) -> Self {
        match &*text.to_lowercase() {
            "on" => Self::On,
            "off" | "toggle" | "switch" => Self::Off,
            _ => Self::NotApplicable,
        }
    }
}

impl From<bool> for Switch {
    fn from(on: bool) -> Self {
        if on { Self::On } else { Self::Off }
    }
}

impl Extension {
    pub fn is_named(&self, name_or_id: &str) -> bool {
        [&self.short_name, &self.long_name, &self.id].iter().any(|it| it.eq_ignore_ascii_case(name_or_id))
    }
}

impl System {
    pub fn is_named(&self, name_or_id: &str) -> bool {
        self.name.eq_ignore_ascii_case(name_or_id) || self.id.eq_ignore_ascii_case(name_or_id)
    }
}

impl Function {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub fn parameters_named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Parameter> {
        self.parameters.iter().filter(move |parameter| parameter.is(name))
    }
}

impl Parameter {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub fn applies(&self) -> bool {
        !self.value.is_empty() && !self.value.eq_ignore_ascii_case("n/a")
    }

    /// The value as EUROMOD reads it: in lower case, without white space.
    pub fn plain_value(&self) -> String {
        self.value.chars().filter(|c| !c.is_whitespace()).flat_map(char::to_lowercase).collect()
    }

    /// As in `Comp_Cond[2]`.
    pub fn label(&self) -> String {
        match self.group.as_str() {
            "" => self.name.clone(),
            group => format!("{}[{group}]", self.name),
        }
    }
}

/// From a currency's field. EUROMOD takes a missing one for euro, and its translation drops an empty one.
pub(crate) fn is_euro(field: Option<&Record>, is_translated: bool) -> bool {
    let is_dropped = |it: &Record| !is_translated && it.text.is_empty() && !it.is_cdata;
    field.is_none_or(|it| is_dropped(it) || it.text.trim().eq_ignore_ascii_case("euro"))
}

/// A number outside a formula, where the decimal sign may be a comma.
pub fn plain_number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

/// In the indirect-tax table, which has percentages too.
pub fn table_number(text: &str) -> Option<f64> {
    match text.strip_suffix('%') {
        Some(percent) => Some(plain_number(percent)? * 0.01),
        None => plain_number(text),
    }
}

/// The name of a dataset, which may be written as that of its file.
pub fn without_txt(name: &str) -> &str {
    match name.rsplit_once('.') {
        Some((stem, extension)) if extension.eq_ignore_ascii_case("txt") => stem,
        _ => name,
    }
}

impl Index {
    pub fn value(&self, year: &str) -> Option<f64> {
        self.years.iter().rfind(|(given, _)| given == year).map(|(_, value)| *value)
    }
}
