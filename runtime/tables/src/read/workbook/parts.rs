//! A look through the parts of a workbook before calamine opens it.

use super::{Result, damaged};
use crate::limits::LONGEST_TEXT;
use memchr::memmem;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;

/// How a script says that it has not worked out the formulas. A spreadsheet drops these when it saves.
const UNCALCULATED: [&str; 4] =
    ["fullCalcOnLoad=\"1", "fullCalcOnLoad=\"true", "calcOnSave=\"0", "calcOnSave=\"false"];

/// More than any word that is looked for, so that none is missed between two reads.
const OVERLAP: usize = 32;

#[derive(Default)]
pub struct Traits {
    /// If not, a further pass over each sheet is spared.
    pub has_merged_cells: bool,
    pub awaits_calculation: bool,
}

/// Refuses what is too large: calamine holds in memory all but the sheets, and each text of those.
pub fn look_through(path: &Path) -> Result<Traits> {
    let mut archive = zip::ZipArchive::new(BufReader::new(File::open(path)?)).map_err(damaged)?;
    let mut traits = Traits::default();
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let is_sheet = name.starts_with("xl/worksheets/") && name.ends_with(".xml");
        if !is_sheet
            && !["strings.xml", "styles.xml", "workbook.xml", ".rels"].iter().any(|end| name.ends_with(end))
        {
            continue;
        }
        let (mut bytes, mut held) = (Vec::new(), 0);
        while let length @ 1.. = part.by_ref().take(1 << 16).read_to_end(&mut bytes).map_err(damaged)? {
            let has = |words: &[&str]| words.iter().any(|it| memmem::find(&bytes, it.as_bytes()).is_some());
            traits.has_merged_cells |= is_sheet && has(&["mergeCell"]);
            traits.awaits_calculation |= name.ends_with("workbook.xml") && has(&UNCALCULATED);
            held = if is_sheet && has(&["</c>", ":c>", "row>"]) { 0 } else { held + length };
            if held > LONGEST_TEXT {
                let limit = LONGEST_TEXT >> 20;
                return Err(format!(
                    "the workbook's texts are longer than {limit} MiB; save it as delimited text"
                )
                .into());
            }
            bytes.drain(..bytes.len().saturating_sub(OVERLAP));
        }
    }
    Ok(traits)
}
