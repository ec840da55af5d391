//! Changes to a system that are made in memory, and leave its XML alone.

use crate::diagnostics::Diagnostic;
use crate::model::{Country, Function, Project, System, plain_number, table_number};
use std::collections::BTreeMap;

#[derive(Clone, Default, PartialEq)]
pub struct Amendments {
    /// By the id of a policy, function or parameter, in lower case.
    pub fields: BTreeMap<(String, Field), String>,
    /// By the name of an uprating index or an indirect tax, in lower case, and a year. A tax's name may
    /// end in its COICOP version, as that of its constant may.
    pub years: BTreeMap<(String, String), String>,
    /// By the id of a parameter: a value that holds after add-ons and `ChangeParam`.
    pub final_values: BTreeMap<String, String>,
    /// The id of the function after which the spine ends, with an output of all that is known.
    pub last_function: Option<String>,
    pub output: Option<AddedOutput>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    Switch,
    Value,
    Name,
    Group,
}

/// One more `DefOutput` at the end of the spine, with a row for each person.
#[derive(Clone, Default, PartialEq)]
pub struct AddedOutput {
    pub file: String,
    /// Parameters, each with its value.
    pub columns: Vec<(String, String)>,
    /// The system's own outputs are left out.
    pub is_alone: bool,
}

impl Amendments {
    /// Drops the parameters that are n/a after them.
    pub(crate) fn apply(&self, project: &mut Project) -> Result<(), Diagnostic> {
        for country in &mut project.countries {
            self.change_years(country)?;
            country
                .systems
                .iter_mut()
                .filter(|_| !self.fields.is_empty())
                .for_each(|system| self.change(system));
        }
        let own = project.countries.iter_mut().flat_map(|country| &mut country.systems);
        for system in own.chain(project.addons.iter_mut().flat_map(|addon| &mut addon.systems)) {
            let functions = system.policies.iter_mut().flat_map(|policy| &mut policy.functions);
            functions.for_each(|function| function.parameters.retain(|parameter| parameter.applies()));
        }
        Ok(())
    }

    fn new_text(&self, id: &str, field: Field) -> Option<&str> {
        self.fields.get(&(id.to_owned(), field)).map(|text| text.trim())
    }

    fn change(&self, system: &mut System) {
        for policy in &mut system.policies {
            policy.switch = self.new_text(&policy.id, Field::Switch).map_or(policy.switch, Into::into);
            policy.functions.iter_mut().for_each(|function| self.change_function(function));
        }
    }

    fn change_function(&self, function: &mut Function) {
        function.switch = self.new_text(&function.id, Field::Switch).map_or(function.switch, Into::into);
        for it in &mut function.parameters {
            for (field, text) in
                [(Field::Value, &mut it.value), (Field::Name, &mut it.name), (Field::Group, &mut it.group)]
            {
                self.new_text(&it.id, field).inspect(|new| *text = new.to_string());
            }
        }
    }

    fn change_years(&self, country: &mut Country) -> Result<(), Diagnostic> {
        let Some(origin) = country.systems.first().map(|system| &system.origin) else {
            return Ok(());
        };
        // So that the name without a version, which a run's overwrite has, comes last.
        for ((name, year), text) in self.years.iter().rev() {
            let indices = country.indices.iter_mut().filter(|index| index.name.eq_ignore_ascii_case(name));
            let taxes = country.indirect_taxes.iter_mut().filter(|tax| {
                tax.rates.name == *name || format!("{}_c{}", tax.rates.name, tax.coicop_version) == *name
            });
            let indices = indices.map(|index| (index, plain_number(text)));
            for (index, value) in indices.chain(taxes.map(|tax| (&mut tax.rates, table_number(text)))) {
                let fault = || {
                    Diagnostic::at(
                        origin,
                        format!("`{text}` is no number, as {} needs for {year}", index.name),
                    )
                };
                let value = value.ok_or_else(fault)?;
                index.years.retain(|(given, _)| given != year);
                index.years.push((year.clone(), value));
            }
        }
        Ok(())
    }
}
