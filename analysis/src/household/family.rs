//! The persons of the household, typed in a small table or copied from a survey.

use spinec_host::{Error, Result};
use spinec_runtime::monthly_amount;
use spinec_tables::limits::LARGEST_HOUSEHOLD;
use spinec_tables::read::{Amounts, Columns, Missing, SmallTable, Wanted, workbook};
use std::collections::BTreeMap;
use std::path::Path;

/// They hold the position of a person, from 1, and 0 for nobody.
pub const LINKS: [&str; 3] = ["idpartner", "idmother", "idfather"];

/// What a table may have even if no system reads it.
const OWN_COLUMNS: [&str; 6] = ["idhh", "idperson", "dwt", "dhh", "dag", "dgn"];

/// The names of the variables that the systems read from a survey with this header.
pub type InputsOf<'a> = &'a mut dyn FnMut(&[String]) -> Result<Vec<String>>;

const ADULT_AGE: f64 = 18.0;

/// Two adults who are further apart are taken for parent and child.
const WIDEST_COUPLE: f64 = 17.0;

pub struct Family {
    pub persons: usize,
    /// By name in lower case, without `idhh` and `idperson`.
    pub columns: BTreeMap<String, Vec<f64>>,
    /// The names that were typed, whose amounts are in the prices of the system's year.
    pub typed: Vec<String>,
    /// Where it comes from.
    pub origin: String,
    /// What was assumed.
    pub remarks: Vec<String>,
    /// Of what may have been misread.
    pub warnings: Vec<String>,
}

/// Tells the name of a variable from that of a remark, in a table that has these names.
fn test_for_variables(names: &[String], inputs_of: InputsOf) -> Result<impl Fn(&str) -> bool + use<>> {
    let own = OWN_COLUMNS.into_iter().chain(LINKS).map(String::from);
    let mut header: Vec<String> = own.clone().chain(names.iter().map(|name| name.to_lowercase())).collect();
    header.sort();
    header.dedup();
    header.retain(|name| !name.is_empty());
    let known: Vec<String> = own.chain(inputs_of(&header)?).collect();
    Ok(move |name: &str| known.iter().any(|own| own.eq_ignore_ascii_case(name)))
}

fn in_file(path: &Path, warnings: &[String]) -> Vec<String> {
    warnings.iter().map(|warning| format!("{}: {warning}", path.display())).collect()
}

impl Family {
    pub fn read(path: &Path, inputs_of: InputsOf) -> Result<Self> {
        let mut table =
            SmallTable::read(path, &test_for_variables(&[], inputs_of)?).map_err(Error::at(path))?;
        // A pattern in the model makes inputs of some names only once it meets them.
        let is_variable = test_for_variables(&table.names, inputs_of)?;
        let columns = table.amounts(&is_variable, &[], monthly_amount).map_err(Error::at(path))?;
        let places = table.places();
        if columns.is_empty() {
            return Err(Error::at(path)(
                "no column has the name of a variable, such as dag, or holds numbers",
            ));
        } else if places.len() > LARGEST_HOUSEHOLD {
            return Err(Error::at(path)(format!("a household has at most {LARGEST_HOUSEHOLD} persons")));
        }
        let filled = |Amounts { name, values }| {
            (name.to_lowercase(), values.into_iter().map(Option::unwrap_or_default).collect())
        };
        let mut family =
            Self::linked(columns.into_iter().map(filled).collect(), &places, path.display().to_string())
                .map_err(Error::at(path))?;
        (family.remarks, family.warnings) = (table.remarks, in_file(path, &table.warnings));
        family.typed = family.columns.keys().filter(|name| !LINKS.contains(&&***name)).cloned().collect();
        family.derive_links();
        family.columns.entry("dwt".into()).or_insert(vec![1.0; family.persons]);
        family
            .columns
            .entry("dhh".into())
            .or_insert((0..family.persons).map(|it| f64::from(it == 0)).collect());
        Ok(family)
    }

    pub fn copy(path: &Path, id: f64, missing: Missing, inputs_of: InputsOf) -> Result<Self> {
        let reader = workbook::open(path).map_err(Error::at(path))?;
        let mut wanted = Wanted::new(reader.header().clone());
        wanted.missing = missing;
        let positions: Vec<usize> =
            inputs_of(&wanted.header.names)?.iter().filter_map(|it| wanted.header.position(it)).collect();
        positions.into_iter().for_each(|position| _ = wanted.add_numbers(position));
        let Columns { numbers, lines, findings, .. } =
            Columns::read(reader, &wanted).map_err(Error::at(path))?;
        let rows: Vec<usize> = (0..lines.len()).filter(|row| numbers[0][*row] == id).collect();
        if rows.is_empty() {
            return Err(Error::usage(format!("{} has no household with idhh {id}", path.display())));
        }
        let names = wanted.numbers().iter().map(|position| wanted.header.names[*position].to_lowercase());
        let mut columns: BTreeMap<String, Vec<f64>> =
            names.zip(numbers.iter().map(|all| rows.iter().map(|row| all[*row]).collect())).collect();
        // A relative outside the household counts for nothing.
        let members = columns.get("idperson").cloned().unwrap_or_default();
        let links =
            columns.iter_mut().filter(|(name, _)| LINKS.contains(&&***name)).flat_map(|(_, links)| links);
        links.filter(|link| !members.contains(link)).for_each(|link| *link = 0.0);
        let places: Vec<String> = rows.iter().map(|row| wanted.header.place(lines[*row])).collect();
        let family = Self::linked(columns, &places, format!("household {id} of the survey"));
        Ok(Self { warnings: in_file(path, &findings.warnings), ..family.map_err(Error::at(path))? })
    }

    /// Links name an `idperson`, or the number of a row if there is no such column.
    fn linked(
        mut columns: BTreeMap<String, Vec<f64>>,
        places: &[String],
        origin: String,
    ) -> std::result::Result<Self, String> {
        let households = columns.remove("idhh").unwrap_or_default();
        if let Some(row) = households.iter().position(|id| *id != households[0]) {
            return Err(format!("{}: this is another household; the table must have one", places[row]));
        }
        let ids = columns.remove("idperson").unwrap_or((1..=places.len()).map(|it| it as f64).collect());
        if let Some(row) = (0..ids.len()).find(|row| ids[..*row].contains(&ids[*row])) {
            return Err(format!("{}: another person has this idperson", places[row]));
        }
        for (name, links) in columns.iter_mut().filter(|(name, _)| LINKS.contains(&&***name)) {
            for (row, link) in links.iter_mut().enumerate().filter(|(_, link)| **link != 0.0) {
                let other = ids.iter().position(|id| id == link).filter(|other| *other != row);
                let fault =
                    || format!("{}: column {name}: no other person has the number {link}", places[row]);
                *link = (other.ok_or_else(fault)? + 1) as f64;
            }
        }
        let (typed, remarks, warnings) = Default::default();
        Ok(Self { persons: places.len(), columns, typed, origin, remarks, warnings })
    }

    fn value(&self, name: &str, person: usize) -> f64 {
        self.columns.get(name).and_then(|column| column.get(person)).copied().unwrap_or(0.0)
    }

    fn link(&mut self, name: &str, person: usize, other: usize) {
        self.columns.entry(name.to_owned()).or_insert(vec![0.0; self.persons])[person] = (other + 1) as f64;
    }

    /// Only those that the table has no column for. A partnership holds both ways.
    fn derive_links(&mut self) {
        let ages: Vec<f64> = (0..self.persons).map(|person| self.value("dag", person)).collect();
        let is_couple = matches!(ages[..], [first, second, ..] if first.min(second) >= ADULT_AGE && (first - second).abs() <= WIDEST_COUPLE);
        if is_couple && !self.columns.contains_key(LINKS[0]) {
            self.link(LINKS[0], 0, 1);
            self.remarks.push("Persons 1 and 2 are taken to be partners.".into());
        }
        for person in 0..self.persons {
            let partner = (self.value(LINKS[0], person) as usize).checked_sub(1);
            partner
                .filter(|it| self.value(LINKS[0], *it) == 0.0)
                .into_iter()
                .for_each(|it| self.link(LINKS[0], it, person));
        }
        let partner = (self.value(LINKS[0], 0) as usize).checked_sub(1);
        let is_child = |it: &usize| {
            Some(*it) != partner
                && ages[0] >= ADULT_AGE
                && (ages[*it] < ADULT_AGE || ages[0] - ages[*it] > WIDEST_COUPLE)
        };
        let children: Vec<usize> = (1..self.persons).filter(is_child).collect();
        if children.is_empty() || LINKS[1..].iter().any(|name| self.columns.contains_key(*name)) {
            return;
        }
        let [own, other] =
            if self.value("dgn", 0) == 0.0 { [LINKS[1], LINKS[2]] } else { [LINKS[2], LINKS[1]] };
        for child in &children {
            self.link(own, *child, 0);
            partner.into_iter().for_each(|partner| self.link(other, *child, partner));
        }
        let numbers: Vec<String> = children.iter().map(|child| (child + 1).to_string()).collect();
        let parents = partner.map_or("person 1".into(), |partner| format!("persons 1 and {}", partner + 1));
        self.remarks.push(format!("Taken to be children of {parents}: {}.", numbers.join(", ")));
    }
}
