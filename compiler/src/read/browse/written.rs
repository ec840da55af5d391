//! What a country's file says that the model does not keep: spellings, orders, and the tables' own text.

use crate::read::country::years;
use crate::read::faults::Result;
use spinec_xml::{Record, Stream};
use std::collections::BTreeMap;
use std::path::Path;

#[derive(Default)]
pub struct Written {
    /// By id in lower case, where that is not its spelling.
    pub ids: BTreeMap<String, String>,
    /// Each one's name and `Order`, in the order of the file.
    pub systems: Vec<(String, String)>,
    pub indices: Vec<Row>,
    pub taxes: Vec<Row>,
}

/// Of the uprating indices or the indirect taxes.
pub struct Row {
    pub fields: Record,
    /// Each with its cell, whatever that holds.
    pub years: Vec<(String, String)>,
}

impl Written {
    /// Takes both forms of the file.
    pub(super) fn add_file(&mut self, path: &Path) -> Result<()> {
        let mut years = Vec::new();
        self.add_children(&mut Stream::open(path)?, &mut years)?;
        let mut rows: BTreeMap<String, &mut Row> =
            self.indices.iter_mut().chain(&mut self.taxes).map(|row| (row.fields.lower("ID"), row)).collect();
        for year in years {
            if let Some(row) = rows.get_mut(&(year.lower("UpIndID") + &year.lower("IndTaxID"))) {
                row.years.push((year.owned("Year"), year.owned("Value")));
            }
        }
        Ok(())
    }

    /// In the EM3 form, `years` are rows of their own.
    fn add_children(&mut self, xml: &mut Stream, years: &mut Vec<Record>) -> Result<()> {
        while let Some(element) = xml.next_child()? {
            match &*element.name {
                "ID" => self.add_id(xml.fill(element)?.text.trim()),
                "System" | "SYS" => self.add_system(xml, element)?,
                "UpratingIndex" | "UPIND" => self.indices.push(row(xml.fill(element)?)),
                "IndirectTax" | "INDTAX" => self.taxes.push(row(xml.fill(element)?)),
                "UPIND_YEAR" | "INDTAX_YEAR" => years.push(xml.fill(element)?),
                _ => self.add_children(xml, years)?,
            }
        }
        Ok(())
    }

    fn add_system(&mut self, xml: &mut Stream, mut system: Record) -> Result<()> {
        while let Some(child) = xml.next_child()? {
            match &*child.name {
                // All systems go by the ids of the first.
                "Policy" if self.systems.is_empty() => self.add_children(xml, &mut Vec::new())?,
                "Policy" => xml.skip()?,
                _ => system.children.push(xml.fill(child)?),
            }
        }
        self.add_id(system.field("ID"));
        self.systems.push((system.owned("Name"), system.owned("Order")));
        Ok(())
    }

    fn add_id(&mut self, id: &str) {
        if id.chars().any(char::is_uppercase) {
            self.ids.insert(id.to_lowercase(), id.to_owned());
        }
    }
}

fn row(fields: Record) -> Row {
    let cells = years(fields.field("YearValues")).into_iter().filter(|cells| !cells[0].is_empty());
    Row { years: cells.map(|cells| (cells[0].to_owned(), cells[1].to_owned())).collect(), fields }
}
