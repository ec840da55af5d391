//! The files under Config, which all countries share. Only the variable file must exist.

use super::xml::{Element, Result, Xml};
use super::{records, required};
use crate::RateDate;
use crate::model::{AddOn, Country, ExchangeRate, Extension, Listed, Project, plain_number};
use spinec_runtime::names::find_file;
use std::collections::BTreeMap;
use std::path::Path;

/// The name of each file, and that of its records.
struct Files {
    variables: (&'static str, &'static str),
    rates: (&'static str, &'static str),
    hicp: (&'static str, &'static str),
    extensions: (&'static str, &'static str),
}

const ORIGINAL: Files = Files {
    variables: ("VarConfig.xml", "Variable"),
    rates: ("ExchangeRatesConfig.xml", "ExchangeRates"),
    hicp: ("HICPConfig.xml", "HICP"),
    extensions: ("SwitchablePolicyConfig.xml", "SwitchablePolicy"),
};

const EM3: Files = Files {
    variables: ("Variables.xml", "VAR"),
    rates: ("Exchangerates.xml", "EXRATE"),
    hicp: ("HICP.xml", "HICP"),
    extensions: ("Extensions.xml", "EXTENSION"),
};

pub fn project(folder: &Path, countries: Vec<Country>, addons: Vec<AddOn>) -> Result<Project> {
    let has = |files: &Files| find_file(folder, files.variables.0).is_some();
    let is_em3 = has(&EM3) && !has(&ORIGINAL);
    let files = if is_em3 { EM3 } else { ORIGINAL };
    let read = |(file, record): (&str, &str), each: &mut dyn FnMut(Element)| match find_file(folder, file) {
        Some(path) if is_em3 => Xml::rows(&path, record, each),
        Some(path) => Xml::records(&path, &[record], each),
        None => Ok(()),
    };
    required(folder, files.variables.0)?;
    let mut project = Project {
        countries,
        addons,
        variables: BTreeMap::new(),
        exchange_rates: Vec::new(),
        hicp: BTreeMap::new(),
        extensions: Vec::new(),
    };
    read(files.variables, &mut |variable| {
        let is_kept = |(country, label): &(String, String)| {
            !["", "-"].contains(&&**label)
                && project.countries.iter().any(|it| it.short_name.eq_ignore_ascii_case(country))
        };
        let labels = variable.all("CountryLabel").map(|it| (it.lower("Country"), it.owned("Label")));
        let listed = Listed {
            monetary: variable.field("Monetary") != "0",
            label: variable.owned("AutoLabel"),
            country_labels: labels.filter(is_kept).collect(),
        };
        project.variables.entry(variable.lower("Name")).or_insert(listed);
    })?;
    read(files.rates, &mut |rates| {
        project.exchange_rates.push(exchange_rate(&rates));
    })?;
    read(files.hicp, &mut |hicp| {
        let years = project.hicp.entry(hicp.lower("Country")).or_default();
        // EUROMOD does not take a CDATA section for a number here, and goes without the year.
        let value =
            hicp.all("Value").find(|value| !value.is_cdata).and_then(|value| plain_number(&value.text));
        years.extend(value.map(|value| (hicp.owned("Year"), value)));
    })?;
    read(files.extensions, &mut |element| {
        let mut extension = Extension { is_global: true, ..records::extension(&element) };
        if !is_em3 {
            extension.short_name = element.owned("NamePattern");
            extension.long_name = element.owned("LongName");
        }
        project.extensions.push(extension);
    })?;
    Ok(project)
}

fn exchange_rate(element: &Element) -> ExchangeRate {
    let dated = |rate: &Element| {
        Some((rate.name.parse().ok()?, plain_number(&rate.text).filter(|rate| *rate > 0.0)?))
    };
    let mut rates: Vec<(RateDate, f64)> = element.children.iter().filter_map(dated).collect();
    let default = rates.iter().find(|(date, _)| element.field("Default").parse() == Ok(*date));
    rates.extend(default.map(|(_, rate)| (RateDate::Default, *rate)));
    let systems =
        element.all("ValidFor").chain(element.all("SysName")).flat_map(|names| names.text.split(','));
    ExchangeRate {
        country: element.lower("Country"),
        systems: systems.map(|name| name.trim().to_lowercase()).collect(),
        rates,
    }
}
