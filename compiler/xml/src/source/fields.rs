//! How EUROMOD writes the fields of its records.

/// In the order that its schemas demand, for the records in which an edit may add a field.
const ORDER: [(&str, &str); 10] = [
    (
        "System",
        "ID Name CountryID CurrencyOutput CurrencyParam ExchangeRateEuro HeadDefInc Private Order Year Comment",
    ),
    ("Policy", "ID SystemID ReferencePolID Name Type Comment PrivateComment Order Switch Private Color"),
    ("Function", "ID PolicyID Name Comment PrivateComment Order Switch Private Color"),
    ("Parameter", "ID FunctionID Name Comment PrivateComment Value Order ValueType Group Color Private"),
    ("UpratingIndex", "ID Description Reference Comment YearValues"),
    (
        "DataBase",
        "ID Name Comment YearCollection YearInc Currency FilePath DecimalSign Private UseCommonDefault \
         ReadXVariables ListStringOutVar IndirectTaxTableYear",
    ),
    ("DBSystemConfig", "SystemID SystemName DataBaseID UseDefault UseCommonDefault Uprate BestMatch"),
    ("PolicySwitch", "SwitchablePolicyID SystemID DataBaseID Value"),
    ("Variable", "ID Name Monetary HHLevel AutoLabel"),
    ("CountryLabel", "ID VariableID Country Label"),
];

/// The fields that must follow one.
pub fn after(record: &str, field: &str) -> impl Iterator<Item = &'static str> + Clone + use<> {
    let fields = ORDER.iter().find(|(name, _)| *name == record).map_or("", |(_, fields)| fields).split(' ');
    let position = fields.clone().position(|own| own == field);
    fields.skip(position.map_or(usize::MAX, |position| position + 1))
}

pub fn is_cdata(record: &str, field: &str) -> bool {
    match field {
        "Value" => record == "Parameter",
        "Comment" => record != "DataBase",
        _ => false,
    }
}
