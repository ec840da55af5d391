//! A solution, with the report of its reform.

use super::Format;
use crate::solve::Solution;
use serde_json::{Map, json};
use spinec_host::{Error, Result};
use spinec_statistics::internal::{json_document, printable};

pub fn solution(solution: Solution, format: Format) -> Result<Vec<u8>> {
    let Solution { value, remainder, is_met, target, set, summary, mut report, warnings } = solution;
    if format == Format::Text {
        // Not wrapped, so that the flags can be copied.
        let lines: String = summary.iter().map(|line| printable(line) + "\n").collect();
        return Ok(format!("{lines}\n{}", report.to_text()).into());
    }
    report.add_remarks(summary);
    match format {
        Format::Xlsx => report.to_xlsx().map_err(Error::fault),
        Format::Html => Ok(report.to_html().into()),
        _ => {
            let mut document = json_document(&report);
            document["value"] = json!(value);
            document["target"] = json!({"measure": target.measure, "value": target.value, "is_met": is_met});
            document["remainder"] = json!(remainder);
            document["set"] =
                set.into_iter().map(|(name, value)| (name, json!(value))).collect::<Map<_, _>>().into();
            document["warnings"]
                .as_array_mut()
                .into_iter()
                .for_each(|all| all.extend(warnings.iter().map(|it| json!(it))));
            Ok(format!("{document:#}\n").into())
        }
    }
}
