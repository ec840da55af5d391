//! The files under Config, which all countries share. Only the variable file must exist.

use super::faults::Result;
use super::folders::required;
use super::rows;
use super::series::set_year;
use crate::integrity::File;
use crate::model::{AddOn, Country, Listed, Project, plain_number};
use crate::snapshot::Snapshot;
use spinec_language::names::find_file;
use spinec_xml::{Record, Stream};
use std::collections::{BTreeMap, HashSet};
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

pub fn project_and_files(
    snapshot: &Snapshot,
    folder: &Path,
    countries: Vec<Country>,
    addons: Vec<AddOn>,
) -> Result<(Project, Vec<File>)> {
    let has = |files: &Files| find_file(folder, files.variables.0).is_some();
    let is_em3 = has(&EM3) && !has(&ORIGINAL);
    let files = if is_em3 { EM3 } else { ORIGINAL };
    let mut written = Vec::new();
    type Each<'a> = &'a mut dyn FnMut(&Stream, &Record) -> spinec_xml::Result<()>;
    let mut read = |(name, tag): (&str, &str), each: Each| {
        let Some(path) = find_file(folder, name) else { return Ok(()) };
        let mut file = File::new(&path.as_path().into(), is_em3);
        let keep = |xml: &Stream, mut record: Record| {
            each(xml, &record)?;
            // The labels are most of a real variable file, and nothing checks them.
            record.children.retain(|child| child.name != "CountryLabel");
            record.children.shrink_to_fit();
            file.records.push(record);
            Ok(())
        };
        let xml = snapshot.stream(&path)?;
        let outcome = if is_em3 { xml.rows(tag, keep) } else { xml.records(&[tag], keep) };
        written.push(file);
        outcome
    };
    required(folder, files.variables.0)?;
    let mut project = Project {
        reforms: snapshot.reforms().to_vec(),
        countries,
        addons,
        variables: BTreeMap::new(),
        exchange_rates: Vec::new(),
        hicp: BTreeMap::new(),
        extensions: Vec::new(),
    };
    let mut ids = HashSet::new();
    read(files.variables, &mut |xml, record| {
        let variable: rows::Variable = xml.typed(record)?;
        if !variable.id.is_empty() && !ids.insert(variable.id) {
            return Ok(());
        }
        let is_kept = |(country, label): &(String, String)| {
            !["", "-"].contains(&&**label)
                && project.countries.iter().any(|it| it.short_name.eq_ignore_ascii_case(country))
        };
        let labels = variable.country_label.into_iter().map(|it| (it.country.0, it.label));
        let listed = Listed {
            monetary: variable.monetary != "0",
            label: variable.auto_label,
            country_labels: labels.filter(is_kept).collect(),
        };
        project.variables.entry(variable.name.0).or_insert(listed);
        Ok(())
    })?;
    read(files.rates, &mut |xml, record| {
        xml.typed(record).map(|rates: rows::ExchangeRates| project.exchange_rates.push(rates.into()))
    })?;
    read(files.hicp, &mut |_, hicp| {
        let years = project.hicp.entry(hicp.lower("Country")).or_default();
        // EUROMOD does not take a CDATA section for a number here, and goes without the year.
        let value =
            hicp.child("Value").filter(|value| !value.is_cdata).and_then(|value| plain_number(&value.text));
        value.into_iter().for_each(|value| set_year(years, hicp.field("Year"), value));
        Ok(())
    })?;
    read(files.extensions, &mut |xml, record| {
        xml.typed(record).map(|extension: rows::Extension| project.extensions.push(extension.of(true)))
    })?;
    let mut ids = HashSet::new();
    project.extensions.retain(|extension| ids.insert(extension.id.clone()));
    Ok((project, written))
}
