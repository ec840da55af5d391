//! The reader of families and scenarios, on the forms in which such tables are saved.

use crate::support::*;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use spinec_runtime::monthly_amount;
use spinec_tables::read::SmallTable;

const TABLE: &str = "name,rate,grant\nLöw,0.16,25000\nHigh,0.2,40000\n";

/// The labels, the amounts by column, and the warnings.
type Content = (Vec<String>, Vec<Vec<Option<f64>>>, String);

fn read(bytes: impl AsRef<[u8]>) -> Result<Content, String> {
    let (folder, is_known) = (Folder::new(), &|name: &str| ["rate", "grant", "yem"].contains(&name));
    folder.write("table", bytes);
    let mut table = SmallTable::read(&folder.path("table"), is_known)?;
    let label = table.column_of_labels(&["name"], is_known);
    let columns = table.amounts(is_known, label.as_slice(), monthly_amount)?;
    let labels = label.map_or(Ok(Vec::new()), |column| table.texts(column))?;
    Ok((labels, columns.into_iter().map(|column| column.values).collect(), table.warnings.join("\n")))
}

fn first_column(bytes: impl AsRef<[u8]>) -> Vec<f64> {
    read(bytes).unwrap().1.remove(0).into_iter().flatten().collect()
}

/// The table from B3 on, behind a sheet of notes.
fn workbook(change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let notes = [["name", "meaning"], ["rate", "Of VAT"], ["grant", "A month"]];
    workbook.add_worksheet().write_row_matrix(0, 0, notes).unwrap();
    let sheet = workbook.add_worksheet().write_row(2, 1, ["name", "rate", "grant"]).unwrap();
    sheet.write_column(3, 1, ["Löw", "High"]).unwrap();
    change(sheet.write_row_matrix(3, 2, [[0.16, 25e3], [0.2, 40e3]]).unwrap());
    workbook.save_to_buffer().unwrap()
}

fn merge(sheet: &mut Worksheet, [row, column, last_row, last_column]: [u16; 4], text: &str) {
    sheet.merge_range(row.into(), column, last_row.into(), last_column, text, &Format::new()).unwrap();
}

/// The table with more before and after each line.
fn framed(before: [&str; 3], after: [&str; 3]) -> Vec<u8> {
    let lines = TABLE.lines().zip(before).zip(after);
    lines.flat_map(|((line, before), after)| format!("{before}{line}{after}\n").into_bytes()).collect()
}

#[track_caller]
fn expect_the_table(name: &str, file: &[u8], warning: &str) {
    let (labels, amounts, warnings) = read(file).unwrap_or_else(|cause| panic!("{name}: {cause}"));
    assert_eq!(labels, ["Löw", "High"], "{name}");
    assert_eq!(amounts, [[0.16, 0.2].map(Some), [25e3, 40e3].map(Some)], "{name}");
    assert!(warnings.contains(warning) && warnings.is_empty() == warning.is_empty(), "{name}: {warnings}");
}

#[test]
fn every_form_reads_as_the_clean_table() {
    let european = TABLE.replace(',', ";").replace('.', ",");
    for (name, file) in [
        ("UTF-16", utf16(&format!("\u{feff}{TABLE}"), u16::to_le_bytes)),
        ("Windows-1252", western(TABLE)),
        ("gzip", gzip(TABLE)),
        ("CR", TABLE.replace('\n', "\r").into()),
        ("tabs", TABLE.replace(',', "\t").replace('\n', "\t\r\n").into()),
        ("semicolons", european.clone().into()),
        ("a line for Excel", format!("sep=;\r\n{european}").into()),
        ("bars", format!("\"sep=|\"\n{}", TABLE.replace(',', "|")).into()),
        ("titles", format!("\"Options, 2025; a, b, c, d\n\nYear,2025\nrate,Of VAT\n,,\n{TABLE}").into()),
        ("units", TABLE.replace("0.16", "16\u{a0}%").replace("25000", "300000 #Y").into()),
        ("pandas' index", framed([",", "0,", "7,"], [""; 3])),
        ("an index that was read again", framed(["Unnamed: 0,", "0,", "1,"], [""; 3])),
        ("labels in the index", TABLE.replace("name", "").into()),
        ("labels under another name", TABLE.replace("name", "Option").into()),
        ("remarks", framed([""; 3], [",why,why", ",2 points less,", ",,a"])),
        ("remarks without a name", framed([""; 3], ["", ",as now, or so", ""])),
        ("remarks with line ends", framed([""; 3], [",\"our\nnotes\"", ",\"a\n20,000 each\"", ",\"stray"])),
        ("a workbook", workbook(|_| {})),
        ("a merged title", workbook(|sheet| merge(sheet, [0, 0, 1, 5], "2025 budget"))),
        ("a merged remark", workbook(|sheet| merge(sheet.write(2, 4, "why").unwrap(), [3, 4, 4, 4], "Both"))),
        (
            "a note beside the table",
            workbook(|sheet| {
                _ = sheet.write(7, 8, "check this").unwrap().write(8, 9, "a").unwrap().write(8, 10, "b")
            }),
        ),
        ("a formula", workbook(|sheet| _ = sheet.write(4, 3, Formula::new("=D4*1.6").set_result("40000")))),
    ] {
        expect_the_table(name, &file, "");
    }
}

#[test]
fn what_is_left_out_is_named() {
    let below = |row: &str| format!("{TABLE}{row}\n").into_bytes();
    let sum = |sheet: &mut Worksheet| _ = sheet.write(5, 3, Formula::new("=SUM(D4:D5)").set_result("65000"));
    for (file, warning) in [
        (below("Total,0.36,65000"), "line 4: the row is taken for a total"),
        (below("\nGRAND TOTAL:,,1"), "line 5: the row is taken for a total"),
        (below("Total of both,36%,65000"), "line 4: the row is taken for a total"),
        (below(",0.36,65000"), "line 4: the row is taken for a total"),
        (workbook(sum), "row 6: the row is taken for a total"),
        (workbook(|sheet| _ = sheet.write(5, 1, "Total").unwrap().write_formula(5, 3, "=D4+D5")), "a total"),
        (below("Source: the budget"), "line 4: the row is taken for a note below the table"),
        (
            workbook(|sheet| merge(sheet, [6, 1, 6, 3], "All in shillings")),
            "row 7: the row is taken for a note",
        ),
        (workbook(|sheet| _ = sheet.write(3, 6, 12)), "row 4: `12` is in column 7, which has no name"),
        (framed([",", "5000,", "9000,"], [""; 3]), "line 2: `5000` is in column 1, which has no name"),
        (framed([""; 3], [",grnat", ",5", ",many"]), "line 2: column grnat: `5` is not used"),
    ] {
        expect_the_table(warning, &file, warning);
    }
    assert_eq!(first_column("rate,grant\n1,5\n2,6\nTotal,11\n"), [1.0, 2.0]);
    assert!(
        read("name,rate,grant\nLow,0.16\n").unwrap().2.contains("line 2: column grant: the row ends before")
    );
    assert!(read("rate,why\n1,a\n,b\n").unwrap().2.contains("line 3: the row has only remarks"));
}

#[test]
fn rows_that_only_look_like_totals_are_kept() {
    assert_eq!(first_column("rate\n10\n20\n30\n"), [10.0, 20.0, 30.0]);
    assert_eq!(first_column("name,rate\na,10\nb,20\nc,30\nTotal exemption,0\n"), [10.0, 20.0, 30.0, 0.0]);
    assert_eq!(first_column("name,rate,grant\na,1,\nb,,2\nTotal package,1,2\n"), [1.0, 1.0]);
    assert_eq!(read(format!("{TABLE}As it is,,\n")).unwrap().1[0], [Some(0.16), Some(0.2), None]);
}

#[test]
fn labels_may_look_like_amounts() {
    let (labels, amounts, warnings) = read("Reform,rate\nAs now,\n-10%,0.162\n2030,0.2\n").unwrap();
    assert_eq!(labels, ["As now", "-10%", "2030"]);
    assert_eq!((amounts, warnings), (vec![vec![None, Some(0.162), Some(0.2)]], String::new()));
}

#[test]
fn signs_and_truth_values_are_read_as_in_a_survey() {
    assert_eq!(first_column("rate\n0,125\n1,250\n"), [0.125, 1.25]);
    assert_eq!(first_column("rate\nTRUE\nFalse\nWAHR\n"), [1.0, 0.0, 1.0]);
    let typed = workbook(|sheet| _ = sheet.write(3, 2, true).unwrap().write(4, 2, 1.125));
    assert!(first_column(&typed) == [1.0, 1.125] && read(typed).unwrap().2.is_empty());
    for file in ["grant\n600.000\n".into(), workbook(|sheet| _ = sheet.write(3, 3, "600.000"))] {
        assert!(read(file).unwrap().2.contains("column grant: `600.000` is read with a decimal point"));
    }
}

#[test]
fn a_stata_file_is_a_table_too() {
    let survey = include_str!("../../../runtime/tables/tests/stata/survey.txt");
    let (_, amounts, _) = read(crate::stata::file("118-little.dta")).unwrap();
    assert!(amounts.contains(&column(survey, "yem").into_iter().map(Some).collect()), "{amounts:?}");
}

#[test]
fn faults_are_placed_and_explained() {
    for (file, words) in [
        ("rate;grant\n1;600.000\n".into(), "line 2: column grant: `600.000` is ambiguous"),
        ("rate;grant\n1;3.600#y\n".into(), "line 2: column grant: `3.600` is ambiguous"),
        ("rate\tgrant\n0,5\t600.000\n".into(), "`600.000` is ambiguous, since line 2 writes 0,5"),
        ("grant\n1.200.000#y\n".into(), "`1.200.000` is not a plain number"),
        ("grant\n5\nmany\n".into(), "line 3: column grant: `many` is not a number"),
        ("grant\nNA\n".into(), "`NA` marks a missing value"),
        ("grant\n5#x\n".into(), "line 2: column grant: #x is not a period"),
        ("name,rate\nLow,0,16\n".into(), "line 2: the row has 3 cells, but the header has 2"),
        ("name,rate,note\nLow,0,16,less\n".into(), "line 2: the row has 4 cells, but the header has 3"),
        ("rate,,grant\n1,2,3\n".into(), "line 2: `2` is in column 2, which has no name"),
        ("rate,RATE\n1,2\n".into(), "line 1: there are two columns called RATE"),
        ("rate\nTotal\n".into(), "there are no rows below the header"),
        (Vec::new(), "the file is empty"),
        (b"\xd0\xcf\x11\xe0".into(), "this is an old or encrypted Excel workbook"),
        (
            workbook(|sheet| merge(sheet, [3, 3, 4, 3], "1")),
            "row 5: column grant: the cell is part of the merged cell D4:D5",
        ),
        (
            workbook(|sheet| merge(sheet, [3, 2, 3, 3], "1")),
            "row 4: column grant: the cell is part of the merged cell C4:D4",
        ),
        (
            workbook(|sheet| _ = sheet.write_formula(4, 3, "=D4*2")),
            "row 5: column grant: the formula in D5 has not",
        ),
        (
            include_bytes!("formula_without_result.xlsx").into(),
            "row 3: column yem: the formula in C3 has not",
        ),
    ] {
        let cause = read(file).unwrap_err();
        assert!(cause.contains(words), "{cause}, not {words}");
    }
}

#[test]
fn a_damaged_table_is_read_or_refused() {
    let table =
        String::from_utf8(framed([",", "0,", "1,"], [",why", ",\"a\nb\"", ",c\n\n,Total,0.36,65000"]))
            .unwrap();
    let damaged = table.char_indices().flat_map(|(at, _)| {
        ["\"", "\n", ",", ";", "#", "%", "é"].map(|extra| format!("{}{extra}{}", &table[..at], &table[at..]))
    });
    let cut = table.char_indices().map(|(at, _)| table[..at].to_owned());
    for (labels, amounts, _) in damaged.chain(cut).filter_map(|text| read(text).ok()) {
        assert!(amounts.iter().all(|column| labels.is_empty() || column.len() == labels.len()));
    }
}
