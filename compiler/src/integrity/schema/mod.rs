//! Every record that a run reads, with its keys and defaults as EUROMOD 3.8.9 treats them.

mod spine;
mod tables;

pub use spine::*;
pub use tables::*;

/// The rows of the original form's spines are not among these, since they are checked system by system.
pub fn table_of(tag: &str) -> Option<&'static Table> {
    TRANSLATED.iter().chain(TABLES).copied().find(|table| table.tags.contains(&tag))
}

/// What the original and the EM3 form call something.
pub type Names = &'static [&'static str];

pub struct Table {
    pub tags: Names,
    pub noun: &'static str,
    /// The field by which messages name a record.
    pub title: Names,
    /// In the original form, EUROMOD starts to read a record at the first of these.
    pub fields: &'static [Field],
    pub keys: &'static [Key],
}

pub struct Field {
    pub names: Names,
    pub reading: Reading,
    pub content: Content,
    /// What follows if it is absent or empty, unless that is ordinary.
    pub if_absent: Option<&'static str>,
}

/// Whether EUROMOD takes spaces at the ends, and a CDATA section's brackets, as part of the text.
#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    Literal,
    Trimmed,
    Unwrapped,
    Lenient,
}

pub enum Content {
    Text,
    /// One of these in any letter case, and what follows otherwise.
    Word(Names, &'static str),
    /// The same, in just this spelling.
    ExactWord(Names, &'static str),
    Number(fn(&str) -> Option<f64>),
    Year,
    WholeNumber,
    /// As in `2016|100°2017|105.6`, and which of two values for a year holds.
    Series(fn(&str) -> Option<f64>, &'static str),
    /// The id of a record with this noun, and what follows if there is none.
    Link(&'static str, Outcome),
}

/// Fields whose values, in any letter case, no two records of a table should share.
pub struct Key {
    pub fields: &'static [Names],
    pub what: &'static str,
    pub outcome: Outcome,
}

pub enum Outcome {
    /// With what to do about it.
    Error(&'static str),
    /// With what follows, in EUROMOD as in spinec.
    Warning(&'static str),
}

use Content::{ExactWord, Link, Number, Series, WholeNumber, Word, Year};
use Outcome::{Error, Warning};
use Reading::{Lenient, Literal, Trimmed, Unwrapped};

const fn field(names: Names, reading: Reading) -> Field {
    Field { names, reading, content: Content::Text, if_absent: None }
}

impl Field {
    const fn holding(self, content: Content) -> Self {
        Self { content, ..self }
    }

    const fn or(self, if_absent: &'static str) -> Self {
        Self { if_absent: Some(if_absent), ..self }
    }
}

const fn link(names: Names, noun: &'static str) -> Field {
    field(names, Literal).holding(Link(noun, Warning(IGNORED))).or(IGNORED)
}

const fn flag(names: Names) -> Field {
    field(names, Literal).holding(Word(&["yes", "no", "1", "0"], "it counts as no, as in EUROMOD"))
}

const fn currency(names: Names) -> Field {
    let words = Word(&["euro", "national"], "it counts as national, as in EUROMOD");
    field(names, Literal).holding(words).or(EURO)
}

const fn key(fields: &'static [Names], what: &'static str, outcome: Outcome) -> Key {
    Key { fields, what, outcome }
}

pub const EURO: &str = "its amounts count as euro, as in EUROMOD";
const IGNORED: &str = "it has no effect, as in EUROMOD";
const UNREADABLE: &str = "EUROMOD may refuse the file or lose the record";
pub const FIRST: &str = "the first holds, as in EUROMOD";
const LAST: &str = "the last holds, as in EUROMOD";
const MERGED: &str = "they are merged, and for each year the last value holds, as in EUROMOD";
const NOT_APPLICABLE: &str = "it counts as n/a, as in EUROMOD";

pub const SYSTEM_ID: Names = &["SystemID", "SysID"];
pub const DATASET_ID: Names = &["DataBaseID", "DataID"];
pub const SETTINGS_OF_COUNTRIES: [&str; 5] =
    ["ShortName", "Year", "CurrencyParam", "CurrencyOutput", "HeadDefInc"];
const NAME: Names = &["Name"];
const REFERENCE: Names = &["Reference", "Name"];
const EXTENSION_ID: Names = &["SwitchablePolicyID", "ExtensionID"];
const ITEM_ID: Names = &["PolicyID", "FunctionID", "ParameterID", "PolID", "FunID", "ParID"];
const SERIES_ID: Names = &["UpIndID", "ExStatID", "IndTaxID"];

const ID: Field = field(&["ID"], Literal).or(UNREADABLE);
pub const ONE_ID: Key = key(&[&["ID"]], "ID", Error("remove one, or give it an ID of its own"));
const ORDER: Field = field(&["Order"], Trimmed).holding(WholeNumber);
const YEAR: Field = field(&["Year"], Literal).holding(Year).or(IGNORED);
const PRIVATE: Field =
    field(&["Private"], Literal).holding(ExactWord(&["yes", "no"], "EUROMOD takes only `yes` as private"));
const SWITCHES: Names = &["on", "off", "n/a", "toggle", "switch"];
const SWITCH: Field = field(&["Switch"], Literal).holding(Word(SWITCHES, NOT_APPLICABLE)).or(NOT_APPLICABLE);
const ON_OR_OFF: Content = Word(&["on", "off", "n/a"], "the extension is not switched on, as in EUROMOD");
const BASE_OFF: Content = ExactWord(&["true", "false"], "it counts as false, as in EUROMOD");
