//! The records outside the spine.

use super::*;
use crate::model::{plain_number, table_number};

const SHORT_NAME: Field =
    field(&["ShortName"], Literal).or("it has no exchange rate or HICP, and `=cc=` is empty");

pub static COUNTRY: Table =
    Table { tags: &["Country"], noun: "country", title: NAME, fields: &[ID, SHORT_NAME], keys: &[] };

static COUNTRY_IN_TABLE: Table = Table { tags: &["COUNTRY"], fields: &[SHORT_NAME], ..COUNTRY };

pub static SYSTEM: Table = Table {
    tags: &["System", "SYS"],
    noun: "system",
    title: NAME,
    fields: &[
        ID,
        field(NAME, Literal).or("it cannot be chosen by name"),
        field(&["Year"], Literal).holding(Year).or("no index or table has a value for it, as in EUROMOD"),
        currency(&["CurrencyParam"]),
        currency(&["CurrencyOutput"]),
        field(&["HeadDefInc"], Literal),
    ],
    keys: &[ONE_ID, key(&[NAME], "name", Error("rename or remove one"))],
};

pub static DATASET: Table = Table {
    tags: &["DataBase", "DATA"],
    noun: "dataset",
    title: NAME,
    fields: &[
        ID,
        field(NAME, Literal).or("it has no file"),
        field(&["YearInc"], Literal).holding(Year),
        currency(&["Currency"]),
        field(&["CoicopVersion"], Literal),
        field(&["FilePath"], Lenient),
        field(&["ListStringOutVar"], Trimmed),
        flag(&["UseCommonDefault"]),
        flag(&["ReadXVariables"]),
    ],
    keys: &[ONE_ID, key(&[NAME], "name", Warning("the name stands for the first, as in EUROMOD"))],
};

pub static PAIRING: Table = Table {
    tags: &["DBSystemConfig", "SYS_DATA"],
    noun: "link of a dataset to a system",
    title: &[],
    fields: &[
        link(SYSTEM_ID, "system").or(UNREADABLE),
        field(DATASET_ID, Literal).holding(Link("dataset", Warning(UNREADABLE))).or(UNREADABLE),
        field(&["BestMatch"], Literal).holding(Word(&["yes", "no"], "it counts as no, as in EUROMOD")),
    ],
    keys: &[key(&[SYSTEM_ID, DATASET_ID], "system and dataset", Warning("both count, as in EUROMOD"))],
};

const ONE_SWITCH: Key =
    key(&[EXTENSION_ID, SYSTEM_ID, DATASET_ID], "extension, system and dataset", Warning(FIRST));

pub static SWITCH_IN_DATASET: Table = Table {
    tags: &["PolicySwitch"],
    noun: "switch of an extension",
    title: &[],
    fields: &[
        link(EXTENSION_ID, "extension"),
        link(SYSTEM_ID, "system"),
        link(DATASET_ID, "dataset"),
        field(&["Value"], Unwrapped).holding(ON_OR_OFF),
    ],
    keys: &[ONE_SWITCH],
};

static SWITCH_IN_TABLE: Table = Table {
    tags: &["EXTENSION_SWITCH"],
    fields: &[
        link(EXTENSION_ID, "extension"),
        link(SYSTEM_ID, "system"),
        link(DATASET_ID, "dataset"),
        field(&["Value"], Literal).holding(ON_OR_OFF),
    ],
    ..SWITCH_IN_DATASET
};

static EXTENSION: Table = Table {
    tags: &["Extension", "SwitchablePolicy", "EXTENSION"],
    noun: "extension",
    title: &["ShortName", "NamePattern"],
    fields: &[ID, field(&["ShortName"], Lenient), field(&["NamePattern"], Unwrapped)],
    keys: &[
        key(&[&["ID"]], "ID", Warning(FIRST)),
        key(&[&["ShortName", "NamePattern"]], "short name", Warning("the name stands for the first")),
        key(&[&["Name", "LongName"]], "long name", Warning("the name stands for the first")),
    ],
};

static MEMBERSHIP: Table = Table {
    tags: &["Extension_Policy", "Extension_Function", "Extension_Parameter"],
    noun: "extension mark",
    title: &[],
    fields: &[
        field(EXTENSION_ID, Literal)
            .holding(Link("extension", Warning("it acts as if the extension were off, as in EUROMOD")))
            .or(IGNORED),
        link(ITEM_ID, ITEM),
        field(&["BaseOff"], Literal).holding(BASE_OFF).or("EUROMOD and spinec may pass over it"),
    ],
    keys: &[key(&[EXTENSION_ID, ITEM_ID], "extension and item", Warning(FIRST))],
};

static MEMBERSHIP_IN_TABLE: Table =
    Table { tags: &["EXTENSION_POL", "EXTENSION_FUN", "EXTENSION_PAR"], ..MEMBERSHIP };

static INDEX: Table = Table {
    tags: &["UpratingIndex", "UPIND"],
    noun: "uprating index",
    title: REFERENCE,
    fields: &[
        ID,
        field(REFERENCE, Literal).or("nothing can use it"),
        field(&["YearValues"], Trimmed).holding(Series(plain_number, LAST)),
    ],
    keys: &[ONE_ID, key(&[REFERENCE], "name", Warning(MERGED))],
};

static STATISTIC: Table = Table {
    tags: &["ExternalStatistic", "EXSTAT"],
    noun: "external statistic",
    title: REFERENCE,
    fields: &[
        ID,
        field(REFERENCE, Literal),
        field(&["TableName"], Literal),
        field(&["YearValues"], Trimmed).holding(Series(plain_number, LAST)),
    ],
    keys: &[ONE_ID, key(&[REFERENCE], "name", Warning(MERGED))],
};

static TAX: Table = Table {
    tags: &["IndirectTax", "INDTAX"],
    noun: "indirect tax",
    title: &["NameITT"],
    fields: &[
        ID,
        field(&["NameITT"], Literal),
        field(&["CoicopCode"], Literal),
        field(&["CoicopVersion"], Literal),
        field(&["YearValues"], Trimmed).holding(Series(table_number, FIRST)),
    ],
    keys: &[
        ONE_ID,
        key(
            &[&["NameITT"], &["CoicopCode"], &["CoicopVersion"]],
            "name, COICOP code and version",
            Warning(FIRST),
        ),
    ],
};

static INDEX_YEAR: Table = Table {
    tags: &["UPIND_YEAR"],
    noun: "value for the year",
    title: &["Year"],
    fields: &[
        link(SERIES_ID, "uprating index"),
        YEAR,
        field(&["Value"], Trimmed).holding(Number(plain_number)),
    ],
    keys: &[key(&[SERIES_ID, &["Year"]], "series and year", Warning(LAST))],
};

static STATISTIC_YEAR: Table = Table {
    tags: &["EXSTAT_YEAR"],
    fields: &[
        link(SERIES_ID, "external statistic"),
        YEAR,
        field(&["Value"], Trimmed).holding(Number(plain_number)),
        field(&["Number"], Trimmed).holding(Number(plain_number)),
    ],
    ..INDEX_YEAR
};

static TAX_YEAR: Table = Table {
    tags: &["INDTAX_YEAR"],
    fields: &[
        link(SERIES_ID, "indirect tax"),
        YEAR,
        field(&["Value"], Trimmed).holding(Number(table_number)),
    ],
    keys: &[key(&[SERIES_ID, &["Year"]], "series and year", Warning(FIRST))],
    ..INDEX_YEAR
};

static VARIABLE: Table = Table {
    tags: &["Variable", "VAR"],
    noun: "variable",
    title: NAME,
    fields: &[
        ID,
        field(NAME, Unwrapped).or("nothing can use it"),
        field(&["Monetary"], Literal)
            .holding(Word(&["0", "1"], "it counts as monetary, as in EUROMOD"))
            .or("it counts as monetary, as in EUROMOD"),
    ],
    keys: &[
        key(&[&["ID"]], "ID", Warning("the second is left out, as in EUROMOD")),
        key(&[NAME], "name", Warning(FIRST)),
    ],
};

static HICP: Table = Table {
    tags: &["HICP"],
    noun: "HICP",
    title: &["Year"],
    fields: &[
        field(&["Country"], Literal).or(IGNORED),
        YEAR,
        field(&["Value"], Lenient).holding(Number(plain_number)),
    ],
    keys: &[key(&[&["Country"], &["Year"]], "country and year", Warning(LAST))],
};

pub static RATES: Table = Table {
    tags: &["ExchangeRates", "EXRATE"],
    noun: "exchange rate",
    title: &[],
    fields: &[
        field(&["Country"], Literal).or(IGNORED),
        field(&["June30"], Trimmed),
        field(&["YearAverage"], Trimmed),
        field(&["FirstSemester"], Trimmed),
        field(&["SecondSemester"], Trimmed),
        field(&["Default"], Trimmed),
        field(&["ValidFor"], Trimmed),
        field(&["SysName"], Literal),
    ],
    keys: &[],
};

pub static TABLES: &[&Table] = &[
    &COUNTRY,
    &COUNTRY_IN_TABLE,
    &SYSTEM,
    &DATASET,
    &PAIRING,
    &SWITCH_IN_DATASET,
    &SWITCH_IN_TABLE,
    &EXTENSION,
    &MEMBERSHIP,
    &MEMBERSHIP_IN_TABLE,
    &INDEX,
    &STATISTIC,
    &TAX,
    &INDEX_YEAR,
    &STATISTIC_YEAR,
    &TAX_YEAR,
    &VARIABLE,
    &HICP,
    &RATES,
];
