//! Writing a case's project folder.

use crate::case::{Case, Node, guid};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

fn element(tag: &str, fields: &[(&str, &str)], children: &str) -> String {
    let field = |&(name, value): &(&str, &str)| match name {
        "Value" => format!("<Value><![CDATA[{value}]]></Value> "),
        _ => format!("<{name}>{}</{name}> ", value.replace('&', "&amp;").replace('<', "&lt;")),
    };
    format!("<{tag}>{}\n{children}</{tag}>\n", fields.iter().map(field).collect::<String>())
}

fn with_options<'a>(
    defaults: &[(&'a str, &'a str)],
    options: &'a BTreeMap<String, String>,
) -> Vec<(&'a str, &'a str)> {
    let kept = defaults.iter().copied().filter(|(name, _)| !options.contains_key(*name));
    kept.chain(options.iter().map(|(name, value)| (name.as_str(), value.as_str()))).collect()
}

/// Leaves an unchanged file alone, so that Cargo sees no change.
fn save(path: &Path, bytes: &[u8]) {
    if fs::read(path).ok().as_deref() != Some(bytes) {
        let saved = fs::create_dir_all(path.with_file_name("")).and_then(|()| fs::write(path, bytes));
        saved.unwrap_or_else(|cause| panic!("{}: {cause}", path.display()));
    }
}

fn copy(source: &Path, target: &Path) {
    save(target, &fs::read(source).unwrap_or_else(|cause| panic!("{}: {cause}", source.display())));
}

pub fn write(case: &Case, project: &Path) {
    let country = case.system.split('_').next().unwrap_or_default().to_uppercase();
    let file = |name: &str, root: &str, content: &str| {
        save(&project.join("XMLParam").join(name), element(root, &[], content).as_bytes());
    };
    file(&format!("Countries/{country}/{country}.xml"), "CountryConfig", &country_config(case, &country));
    file(&format!("Countries/{country}/{country}_DataConfig.xml"), "DataConfig", &data_config(case));
    let variable = |(name, monetary): (&String, &bool)| {
        let monetary = if *monetary { "1" } else { "0" };
        element("Variable", &[("ID", &guid(name)), ("Name", name), ("Monetary", monetary)], "")
    };
    file("Config/VARCONFIG.xml", "VarConfig", &case.monetary.iter().map(variable).collect::<String>());
    let rate = case.system_options.get("ExchangeRateEuro").map_or("1", String::as_str);
    let rates =
        [("Country", &*country), ("June30", rate), ("Default", "June 30"), ("ValidFor", &case.system)];
    file("Config/EXCHANGERATESCONFIG.xml", "ExchangeRatesConfig", &element("ExchangeRates", &rates, ""));
    let hicp = |year: u32| {
        let value = 100 + 2 * (year - 2010);
        element(
            "HICP",
            &[("Country", &country), ("Year", &year.to_string()), ("Value", &value.to_string())],
            "",
        )
    };
    file("Config/HICPCONFIG.xml", "HICPConfig", &(2010..=2030).map(hicp).collect::<String>());
    if let Some(data) = &case.data {
        copy(data, &project.join(format!("Input/{}.txt", case.dataset)));
    }
    for table in &case.tables {
        copy(table, &project.join("Input").join(table.file_name().unwrap_or_default()));
    }
    for addon in &case.addons {
        let name = addon.selection.split('|').next().unwrap_or_default();
        let target = format!("AddOns/{name}/{name}.xml");
        match addon.file.extension().is_some_and(|ending| ending == "xml") {
            true => copy(&addon.file, &project.join("XMLParam").join(target)),
            false => file(&target, "CountryConfig", &country_config(&Case::read(&addon.file), name)),
        }
    }
}

/// `tags` names this level and those below it.
fn items(nodes: &[Node], tags: &[&str], parent: (&str, &str), memberships: &mut String) -> String {
    let item = |(node, order): (&Node, u32)| {
        let tag = tags[0];
        for mark in &node.extensions {
            let removes = mark.starts_with('-').to_string();
            let fields =
                [("ExtensionID", &*guid(&mark[1..])), (&format!("{tag}ID"), &node.id), ("BaseOff", &removes)];
            *memberships += &element(&format!("Extension_{tag}"), &fields, "");
        }
        let value = if tag == "Parameter" { "Value" } else { "Switch" };
        let fields = [
            ("ID", &*node.id),
            parent,
            ("Name", &node.name),
            ("Order", &order.to_string()),
            (value, &node.value),
            ("Group", &node.group),
        ];
        element(
            tag,
            &fields,
            &items(&node.children, &tags[1..], (&format!("{tag}ID"), &node.id), memberships),
        )
    };
    nodes.iter().zip(1..).map(item).collect()
}

fn country_config(case: &Case, country: &str) -> String {
    let mut memberships = String::new();
    let id = guid(&case.system);
    let policies =
        items(&case.policies, &["Policy", "Function", "Parameter"], ("SystemID", &id), &mut memberships);
    let fields = with_options(
        &[
            ("ID", &id),
            ("Name", &case.system),
            ("CurrencyOutput", "national"),
            ("CurrencyParam", "national"),
            ("HeadDefInc", "ils_origy"),
        ],
        &case.system_options,
    );
    let mut xml = element(
        "Country",
        &[("ID", &guid(country)), ("ShortName", country)],
        &element("System", &fields, &policies),
    );
    for (name, years) in &case.indices {
        let years: Vec<String> = years.iter().map(|(year, value)| format!("{year}|{value}")).collect();
        let fields = [("ID", &*guid(name)), ("Reference", name), ("YearValues", &years.join("°"))];
        xml += &element("UpratingIndex", &fields, "");
    }
    xml + &memberships
}

fn data_config(case: &Case) -> String {
    let (mut switches, mut extensions) = (String::new(), String::new());
    let (system, dataset) = (guid(&case.system), guid(&case.dataset));
    let ids = [("SystemID", &*system), ("DataBaseID", &*dataset)];
    for (name, value) in &case.extensions {
        switches += &element(
            "PolicySwitch",
            &[("SwitchablePolicyID", &guid(name)), ids[0], ids[1], ("Value", value)],
            "",
        );
        extensions += &element("Extension", &[("ID", &guid(name)), ("Name", name), ("ShortName", name)], "");
    }
    let pairing = element("DBSystemConfig", &[ids[0], ids[1], ("BestMatch", "yes")], &switches);
    let defaults = [("ID", &*dataset), ("Name", &case.dataset), ("Currency", "national")];
    element("DataBase", &with_options(&defaults, &case.dataset_options), &pairing) + &extensions
}
