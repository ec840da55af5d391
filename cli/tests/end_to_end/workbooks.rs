//! A sweep's workbook, as another library reads it.

use crate::support::*;
use calamine::{Data, Reader, Xlsx};
use std::fs::File;

#[test]
fn the_scenarios_are_those_of_the_csv() {
    let folder = Folder::with_uganda();
    let rows: String = (1..=300).map(|row| format!("R&D <{row}> é,0.{row:03}\n")).collect();
    folder.write("rates.csv", format!("name,$vat_rate\n{rows}"));
    for file in ["a.csv", "a.xlsx"] {
        folder
            .spinec(&format!("sweep model --system UG_2018 --scenarios rates.csv --output {file}"))
            .succeeds();
    }
    let mut workbook: Xlsx<_> = calamine::open_workbook(folder.path("a.xlsx")).unwrap();
    assert_eq!(workbook.sheet_names(), ["Scenarios", "Baseline", "Notes"]);
    let sheet = workbook.worksheet_range("Scenarios").unwrap();
    assert_eq!(sheet.rows().nth(300).unwrap()[..2], [Data::String("R&D <300> é".into()), Data::Float(0.3)]);
    let line = |row: &[Data]| row.iter().map(Data::to_string).collect::<Vec<_>>().join(",");
    assert_eq!(sheet.rows().map(line).collect::<Vec<_>>(), folder.read("a.csv").lines().collect::<Vec<_>>());

    let mut parts = zip::ZipArchive::new(File::open(folder.path("a.xlsx")).unwrap()).unwrap();
    let mut part = |name| std::io::read_to_string(parts.by_name(name).unwrap()).unwrap();
    let (xml, styles) = (part("xl/worksheets/sheet1.xml"), part("xl/styles.xml"));
    let last = rust_xlsxwriter::utility::row_col_to_cell(300, sheet.width() as u16 - 1);
    assert!(xml.contains(&format!(r#"<dimension ref="A1:{last}"/>"#)));
    let format_of = |heading: &str| {
        let column = sheet.rows().next().unwrap().iter().position(|it| *it == heading).unwrap();
        let cell = format!(r#"r="{}" s=""#, rust_xlsxwriter::utility::row_col_to_cell(1, column as u16));
        let style: usize = xml.split_once(&cell).unwrap().1.split('"').next().unwrap().parse().unwrap();
        let formats = styles.split_once("<cellXfs").unwrap().1;
        let id = formats.split(r#"numFmtId=""#).nth(style + 1).unwrap().split('"').next().unwrap();
        let code = styles.split_once(&format!(r#"numFmtId="{id}" formatCode=""#));
        code.and_then(|(_, code)| code.split('"').next())
    };
    assert_eq!(["$vat_rate", "net_cost", "gini"].map(format_of), [None, Some("#,##0"), Some("0.00")]);
}
