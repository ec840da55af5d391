//! The rows of a workbook's sheets, one at a time.

use super::merged::{Merged, address};
use super::parts::{self, Traits};
use super::{Result, damaged};
use crate::limits::LONGEST_TEXT;
use crate::read::Value;
use calamine::{DataRef, Dimensions, Reader as _, SheetType, SheetVisible, Xlsx, XlsxError};
use calamine::{XlsxCellFormulaMetadataRecord as Record, XlsxFormulaMetadata as Formula};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

/// Excel's own limits.
const MOST_ROWS: u32 = 1 << 20;
const MOST_COLUMNS: u32 = 1 << 14;

pub struct Book {
    workbook: Xlsx<BufReader<File>>,
    traits: Traits,
    /// By sheet, once they are known.
    merged: BTreeMap<String, Vec<Dimensions>>,
}

#[derive(Default)]
pub struct SheetRow {
    /// From 0.
    pub position: u32,
    /// Those that are not empty, by column.
    pub cells: BTreeMap<u32, Value>,
    /// Whether a formula in it adds up other cells.
    pub has_sum: bool,
    pub merged: Merged,
}

impl SheetRow {
    /// `None` if it is empty.
    pub fn cell(&self, column: u32) -> Option<Cow<'_, Value>> {
        self.cells.get(&column).map(Cow::Borrowed).or_else(|| self.merged.refusal(column).map(Cow::Owned))
    }
}

impl Book {
    pub fn open(path: &Path) -> Result<Self> {
        let traits = parts::look_through(path)?;
        Ok(Self {
            workbook: calamine::open_workbook(path).map_err(damaged)?,
            traits,
            merged: BTreeMap::new(),
        })
    }

    /// The names of those that have cells, with the hidden ones last.
    pub fn sheets(&self) -> Vec<String> {
        let mut sheets: Vec<_> =
            self.workbook.sheets_metadata().iter().filter(|it| it.typ == SheetType::WorkSheet).collect();
        sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
        sheets.into_iter().map(|sheet| sheet.name.clone()).collect()
    }

    fn merged_in(&mut self, sheet: &str) -> Result<Merged> {
        if self.traits.has_merged_cells && !self.merged.contains_key(sheet) {
            self.merged
                .insert(sheet.into(), self.workbook.merge_cells_by_sheet_name(sheet).map_err(damaged)?);
        }
        Ok(Merged::new(self.merged.get(sheet).cloned().unwrap_or_default()))
    }

    /// Visits the rows that are not empty, for as long as `visit` says true.
    pub fn each_row(&mut self, sheet: &str, visit: &mut dyn FnMut(&SheetRow) -> Result<bool>) -> Result<()> {
        let (mut current, mut bytes) =
            (SheetRow { merged: self.merged_in(sheet)?, ..SheetRow::default() }, 0);
        let mut reader = match self.workbook.worksheet_cells_reader(sheet) {
            Err(XlsxError::NotAWorksheet(_)) => return Ok(()),
            reader => reader.map_err(damaged)?,
        };
        loop {
            let cell = reader.next_cell_with_formula_metadata().map_err(damaged)?;
            let (row, column) = cell.as_ref().map_or((u32::MAX, 0), |cell| cell.pos);
            if row != current.position && !current.cells.is_empty() {
                current.merged.enter(current.position, &mut current.cells);
                if !current.cells.is_empty() && !visit(&current)? {
                    return Ok(());
                }
                (current.cells, current.has_sum, bytes) = (BTreeMap::new(), false, 0);
            }
            let Some(cell) = cell else { return Ok(()) };
            if !(current.position..MOST_ROWS).contains(&row) || column >= MOST_COLUMNS {
                return Err(damaged("a cell is out of place").into());
            }
            current.position = row;
            let Some(value) = value_of(&cell, &self.traits) else { continue };
            bytes += if let Value::Text(text) = &value { text.len() } else { 0 };
            if bytes > LONGEST_TEXT {
                return Err(format!("row {} is longer than {} MiB", row + 1, LONGEST_TEXT >> 20).into());
            }
            current.has_sum |= is_sum(&cell);
            current.cells.insert(column, value);
        }
    }
}

fn is_sum(cell: &Record) -> bool {
    let Some(Formula::Normal { formula } | Formula::Shared { formula, .. }) = &cell.formula else {
        return false;
    };
    formula.split_once('(').is_some_and(|(name, _)| ["SUM", "SUBTOTAL"].contains(&&*name.to_uppercase()))
}

/// A script stores no result of a formula, or a 0 in its place.
fn is_uncalculated(cell: &Record, traits: &Traits) -> bool {
    cell.formula.is_some()
        && match &cell.value {
            DataRef::Empty => true,
            DataRef::Float(number) => traits.awaits_calculation && *number == 0.0,
            DataRef::String(text) => traits.awaits_calculation && matches!(&**text, "" | "0"),
            _ => false,
        }
}

fn value_of(cell: &Record, traits: &Traits) -> Option<Value> {
    if is_uncalculated(cell, traits) {
        return Some(Value::Unusable(format!(
            "the formula in {} has not been calculated; open the workbook in a spreadsheet program and save it",
            address(cell.pos)
        )));
    }
    let text = match &cell.value {
        DataRef::Float(number) => return Some(Value::Number(*number)),
        DataRef::Int(number) => &number.to_string(),
        DataRef::SharedString(text) => *text,
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text,
        DataRef::Bool(true) => "TRUE",
        DataRef::Bool(false) => "FALSE",
        // Excel makes dates of entries such as 1.5, and their numbers must not pass for amounts.
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            &format!("{year}-{month:02}-{day:02}")
        }
        DataRef::Error(error) => &error.to_string(),
        DataRef::Empty => "",
    };
    (!text.is_empty()).then(|| Value::Text(text.replace(|c: char| c.is_ascii_control(), " ")))
}
