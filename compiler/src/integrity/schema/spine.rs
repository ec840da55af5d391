//! Policies, functions and parameters.

use super::*;

/// The noun by which a link leads to any row of a spine.
pub const ITEM: &str = "policy, function or parameter";

const VALUE: Field = field(&["Value"], Lenient).or("it counts as n/a, though EUROMOD may refuse it");

pub static POLICY: Table = Table {
    tags: &["Policy"],
    noun: "policy",
    title: NAME,
    fields: &[ID, field(NAME, Literal), field(&["ReferencePolID"], Literal), ORDER, SWITCH, PRIVATE],
    keys: &[],
};

pub static FUNCTION: Table = Table {
    tags: &["Function"],
    noun: "function",
    title: NAME,
    fields: &[ID, field(&["PolicyID"], Literal).or(UNREADABLE), field(NAME, Trimmed), ORDER, SWITCH, PRIVATE],
    keys: &[],
};

pub static PARAMETER: Table = Table {
    tags: &["Parameter"],
    noun: "parameter",
    title: NAME,
    fields: &[
        ID,
        field(&["FunctionID"], Literal).or(UNREADABLE),
        field(NAME, Trimmed),
        field(&["Group"], Trimmed),
        VALUE,
        ORDER,
        PRIVATE,
    ],
    keys: &[],
};

pub static TRANSLATED_POLICY: Table =
    Table { tags: &["POL"], fields: &[ID, field(NAME, Literal), PRIVATE], keys: &[ONE_ID], ..POLICY };

pub static TRANSLATED_REFERENCE: Table =
    Table { tags: &["REFPOL"], fields: &[ID, link(&["RefPolID"], "policy")], ..TRANSLATED_POLICY };

pub static TRANSLATED_FUNCTION: Table = Table {
    tags: &["FUN"],
    fields: &[ID, link(&["PolID"], "policy"), field(NAME, Trimmed).or("it cannot run"), PRIVATE],
    keys: &[ONE_ID],
    ..FUNCTION
};

pub static TRANSLATED_PARAMETER: Table = Table {
    tags: &["PAR"],
    fields: &[ID, link(&["FunID"], "function"), field(NAME, Trimmed), field(&["Group"], Trimmed), PRIVATE],
    keys: &[ONE_ID],
    ..PARAMETER
};

const fn item(names: Names, noun: &'static str) -> Field {
    field(names, Literal).holding(Link(noun, Error("restore it, or remove this row"))).or(IGNORED)
}

/// The translation has turned `toggle` and `switch` into `off`.
const TRANSLATED_SWITCH: Field = SWITCH.holding(Word(&["on", "off", "n/a"], NOT_APPLICABLE));

pub static POLICY_SETTING: Table = Table {
    tags: &["SYS_POL"],
    noun: "row of a policy",
    title: &[],
    fields: &[link(SYSTEM_ID, "system"), item(&["PolID"], "policy"), ORDER, TRANSLATED_SWITCH],
    keys: &[key(&[SYSTEM_ID, ITEM_ID], "system and item", Error("remove one"))],
};

pub static FUNCTION_SETTING: Table = Table {
    tags: &["SYS_FUN"],
    noun: "row of a function",
    fields: &[link(SYSTEM_ID, "system"), item(&["FunID"], "function"), ORDER, TRANSLATED_SWITCH],
    ..POLICY_SETTING
};

pub static PARAMETER_SETTING: Table = Table {
    tags: &["SYS_PAR"],
    noun: "row of a parameter",
    fields: &[link(SYSTEM_ID, "system"), item(&["ParID"], "parameter"), ORDER, VALUE],
    ..POLICY_SETTING
};

pub static TRANSLATED: &[&Table] = &[
    &TRANSLATED_POLICY,
    &TRANSLATED_REFERENCE,
    &TRANSLATED_FUNCTION,
    &TRANSLATED_PARAMETER,
    &POLICY_SETTING,
    &FUNCTION_SETTING,
    &PARAMETER_SETTING,
];
