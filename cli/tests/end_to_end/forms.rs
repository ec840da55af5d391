//! The forms in which a file may be saved, and its faults. Each goes to `run` and to `stats`.

use crate::support::*;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, IntoExcelData, Workbook, Worksheet};

enum Expected {
    /// What the clean file gives, without a warning.
    Clean,
    Warning(&'static str),
    Error(&'static str),
}
use Expected::*;

fn map_cells(delimiter: &str, change: impl Fn(&str) -> String) -> String {
    SURVEY
        .lines()
        .map(|row| row.split('\t').map(&change).collect::<Vec<_>>().join(delimiter) + "\n")
        .collect()
}

/// The survey with further cells, which nothing reads, before or after those of each line.
fn with_cells(delimiter: &str, before: [&str; 4], after: [&str; 4]) -> Vec<u8> {
    let lines = SURVEY.lines().zip(before).zip(after);
    let text: String = lines.map(|((line, before), after)| format!("{before}{line}{after}\n")).collect();
    text.replace('\t', delimiter).into()
}

/// The survey on a second sheet, below a title and from the second column on.
pub fn workbook(change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    behind(&[&["Notes"]], change)
}

/// One cell for both members of the first household.
pub fn merge(sheet: &mut Worksheet, column: u16, value: impl IntoExcelData) {
    sheet.merge_range(3, column, 4, column, "", &Format::new()).unwrap().write(3, column, value).unwrap();
}

/// With these rows on the first sheet.
fn behind(first: &[&[&str]], change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_row_matrix(0, 0, first.iter().map(|row| row.iter().copied())).unwrap();
    let sheet = workbook.add_worksheet();
    sheet.write(0, 0, "A \"title").unwrap().write(4, 14, "a remark beside the table").unwrap();
    for (line, row) in SURVEY.lines().zip(2..) {
        for (cell, column) in line.split('\t').zip(1..) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
    change(sheet);
    workbook.save_to_buffer().unwrap()
}

fn readable() -> Vec<(&'static str, Vec<u8>)> {
    let (header, rows) = SURVEY.split_once('\n').unwrap();
    let marked = format!("\u{feff}{SURVEY}");
    let scientific = |cell: &str| cell.parse::<f64>().map_or(cell.to_owned(), |value| format!("{value:E}"));
    let padded = |cell: &str| cell.parse::<f64>().map_or(cell.to_owned(), |_| format!(" {cell} "));
    let after = |delimiter, cells| with_cells(delimiter, [""; 4], cells);
    let before = |delimiter, cells| with_cells(delimiter, cells, [""; 4]);
    vec![
        ("byte-order mark", marked.clone().into()),
        ("UTF-16, little-endian", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16, big-endian", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16(SURVEY, u16::to_le_bytes)),
        ("Windows-1252", western(SURVEY)),
        ("gzip", gzip(SURVEY)),
        ("gzip in two parts", [gzip(&SURVEY[..20]), gzip(&SURVEY[20..])].concat()),
        ("gzip of UTF-16", gzip(utf16(&marked, u16::to_le_bytes))),
        ("gzip padded with zeros", [gzip(SURVEY), vec![0; 100_000]].concat()),
        ("CRLF", SURVEY.replace('\n', "\r\n").into()),
        ("CR", SURVEY.replace('\n', "\r").into()),
        ("CR with a last LF", SURVEY.replacen('\n', "\r", 3).into()),
        ("CR twice before LF", SURVEY.replace('\n', "\r\r\n").into()),
        ("commas", SURVEY.replace('\t', ",").into()),
        ("decimal commas", SURVEY.replace('.', ",").into()),
        ("both decimal signs", changed(SURVEY, "1300.5", "1300,5").into()),
        ("semicolons", SURVEY.replace('\t', ";").replace('.', ",").into()),
        ("quoted cells", map_cells(",", |cell| format!("\"{}\"", cell.replace('.', ","))).into()),
        ("capitals", format!("{}\n{rows}", header.to_uppercase()).into()),
        ("a padded header", format!(" {} \n{rows}", header.replace('\t', " \t ")).into()),
        ("padded numbers", map_cells("\t", padded).into()),
        ("a title", format!("\"Survey, 2018; by idhh\n\n{SURVEY}").into()),
        ("empty rows", SURVEY.replace('\n', "\n\n\t\t\n").into()),
        ("trailing separators", SURVEY.replace('\n', "\t\t\n").into()),
        ("trailing separators in the rows alone", format!("{header}\n{}", rows.replace('\n', "\t\n")).into()),
        ("trailing separators in the header alone", format!("{header}\t\n{rows}").into()),
        ("no last newline", SURVEY.trim_end().into()),
        ("scientific notation", map_cells("\t", scientific).into()),
        ("anything in an unused column", after("\t", ["\tother", "\tNA 1,234", "\t\0\x1f\x1e", "\t2.5E+11"])),
        ("unused names that differ in case", after("\t", ["\tArea\tarea", "\t1\t2", "\t1\t2", "\t1\t2"])),
        ("a quote that is never closed", after("\t", ["\tshop", "\tx", "\t\"Mama's", "\tx"])),
        ("a quote in the last line", after(",", ["\tshop", "\tx", "\tx", "\t\"Mama's"])),
        ("stray quotes in neighbouring rows", after("\t", ["\tshop", "\t\"Big", "\t12\"", "\tx"])),
        ("stray quotes a row apart", before(",", ["shop\t", "\"Big\t", "x\t", "12\"\t"])),
        ("stray quotes in one row", after("\t", ["\ta\tb", "\t\"Big\t12\"", "\tx\tx", "\tx\tx"])),
        ("a quote in a name", after("\t", ["\t\"shop", "\tx", "\t12\"", "\tx"])),
        (
            "line breaks in the last cell",
            after(",", ["\tremark", "\t\"a\n\nb, \"\"c\"\"\n\"", "\tx", "\t\"a\r\nb\""]),
        ),
        ("line breaks in the first cell", before(";", ["remark\t", "\"a\nb\"\t", "\"a\n7;b\"\t", "x\t"])),
        ("line breaks in two cells", before("\t", ["a\tb\t", "\"a\nb\"\t\"c\nd\"\t", "x\tx\t", "x\tx\t"])),
        ("a line break in a name", before(",", ["a\t\"two\nlines\"\t", "x\tx\t", "x\tx\t", "x\tx\t"])),
        ("a workbook", workbook(|_| {})),
        ("a number as text in a workbook", workbook(|sheet| _ = sheet.write(5, 6, "80"))),
        (
            "a codebook",
            behind(&[&["variable", "meaning"], &["idhh", "Household"], &["idperson", "Person"]], |_| {}),
        ),
        ("a codebook on its side", behind(&[&["idhh", "idperson"], &["Household", "Person"]], |_| {})),
        ("a sheet of households", behind(&[&["idhh", "rent"], &["1", "500"]], |_| {})),
        ("a title with a cell idhh", workbook(|sheet| _ = sheet.write_row(1, 0, ["Sorted by", "idhh"]))),
        ("a merged title", workbook(|sheet| _ = sheet.merge_range(1, 0, 1, 9, "2018", &Format::new()))),
        ("a merged idhh", workbook(|sheet| merge(sheet, 1, 1))),
        (
            "a calculated formula",
            workbook(|sheet| _ = sheet.write(5, 6, Formula::new("=960/12").set_result("80"))),
        ),
        (
            "an uncalculated formula that is not used",
            workbook(|sheet| _ = sheet.write_formula(5, 12, "=1+1")),
        ),
        ("a truth value", workbook(|sheet| _ = sheet.write(4, 6, false))),
        ("a truth value in text", changed(SURVEY, "\t0\t-20", "\tFalse\t-20").into()),
        ("a line for Excel", format!("sep=;\n{}", SURVEY.replace('\t', ";")).into()),
    ]
}

fn doubtful_and_faulty() -> Vec<(Vec<u8>, Expected)> {
    let edit = |old, new: &str| changed(SURVEY, old, new).into_bytes();
    let yem = |cell| edit("\t80\t", &format!("\t{cell}\t"));
    let whole = SURVEY.replace(".25", "").replace(".5", "");
    let households = |first, second| {
        SURVEY.replace("\n1\t", &format!("\n{first}\t")).replace("\n2\t", &format!("\n{second}\t"))
    };
    let (packed, date) = (gzip(SURVEY), ExcelDateTime::from_ymd(2018, 5, 1).unwrap());
    let as_date = Format::new().set_num_format("d-mmm");
    vec![
        (
            changed(&whole, "\t80\t", "\t640.000\t").into(),
            Warning("line 4: column yem: `640.000` is read with a decimal point"),
        ),
        (
            households("2.56104E+11", "2.56104E+11").into(),
            Warning("line 2: column idhh: `2.56104E+11` is in scientific notation"),
        ),
        (households("99999999999", "1E+11").into(), Warning("line 4: column idhh: `1E+11` is in scientific")),
        (
            households("1.23e+08", "1.24e+08").into(),
            Warning("line 2: column idhh: `1.23e+08` is in scientific"),
        ),
        (
            SURVEY.replace("101", "2.56104E+13").replace("102", "2.56104E+13").into(),
            Error("twice. See line 2: column idperson: `2.56104E+13`"),
        ),
        (yem("many"), Error("line 4: column yem: `many` is not a number")),
        (yem("inf"), Error("line 4: column yem: `inf` is not a number")),
        (yem(""), Error("line 4: column yem: the cell is empty")),
        (yem("."), Error("line 4: column yem: `.` marks a missing value")),
        (yem("NA"), Error("line 4: column yem: `NA` marks a missing value")),
        (yem("1.234,5"), Error("line 4: column yem: `1.234,5` is not a plain number")),
        (yem("1 234"), Error("line 4: column yem: `1 234` is not a plain number")),
        (yem("1,234"), Error("line 4: column yem: `1,234` is ambiguous, since line 2 writes 664.25")),
        (yem("\"80"), Error("line 4: column yem: `\"80` is not a number")),
        (
            changed(&changed(SURVEY, "Ann", "\"A\n\nn\""), "\t80", "\tx").into(),
            Error("line 6: column yem: `x`"),
        ),
        (
            changed(&whole.replace('\t', ";"), ";80;", ";1.250;").into(),
            Error("line 4: column yem: `1.250` is ambiguous"),
        ),
        (
            edit("\t0\t-20\tAnn\tb", ""),
            Error("line 3: column yem: the row is cut off after 5 of its 9 cells"),
        ),
        (edit("0\tBo\tc\n", ""), Error("line 4: column name: the row is cut off")),
        (edit("\tb\n", "\tb\t7\n"), Error("line 3: the row has 10 cells, but the header has 9")),
        (edit("1\t101\t", "2\t101\t"), Error("line 4: household 2 has rows further up too")),
        (edit("\n1\t102", "\n1\t101"), Error("line 3: person 101 is in household 1 twice")),
        (edit("yse", "YEM"), Error("line 1: there are two columns called yem")),
        (edit("201", "9007199254740993"), Error("line 4: column idperson: the identifier is too long")),
        (edit("idhh", "hh"), Error("no header with a column idhh")),
        (large_survey(0).into(), Error("there are no rows")),
        (Vec::new(), Error("the file is empty")),
        (b"\xff\xfei\0d".into(), Error("cannot be read: the file is cut off in the middle of a character")),
        (packed[..packed.len() - 4].into(), Error("cannot be read: the gzip file is damaged or cut off")),
        ([&packed[..], b"\0\0rest"].concat(), Error("cannot be read: the gzip file is damaged or cut off")),
        (b"<stata_dta><header>".into(), Error("cannot be read: the Stata file is cut off")),
        (b"PAR1\x15".into(), Error("cannot be read: this is a Parquet file")),
        (b"ARROW1\0\0".into(), Error("cannot be read: this is a Feather or Arrow file")),
        (b"$FL3@(#)".into(), Error("cannot be read: this is a compressed SPSS file")),
        ([&[0; 12][..], b"\xc2\xea\x81\x60"].concat(), Error("cannot be read: this is a SAS file")),
        (b"PK\x03\x04".into(), Error("cannot be read: this is a damaged workbook or another zip archive")),
        (
            workbook(|sheet| _ = sheet.write(2, 1, "hh")),
            Error("no sheet of the workbook has a header with a column idhh"),
        ),
        (
            behind(&[&["idhh", "idperson"], &["1", "101"]], |_| {}),
            Error("the sheets `Sheet1` and `Sheet2` both have"),
        ),
        (
            workbook(|sheet| merge(sheet, 6, 80)),
            Error("row 5: column yem: the cell is part of the merged cell G4:G5"),
        ),
        (
            workbook(|sheet| merge(sheet, 8, 7)),
            Error("row 5: column name: the cell is part of the merged cell I4:I5"),
        ),
        (
            workbook(|sheet| _ = sheet.write_formula(5, 6, "=960/12")),
            Error("row 6: column yem: the formula in G6 has not been calculated; open the workbook"),
        ),
        (workbook(|sheet| _ = sheet.write(5, 6, "many")), Error("row 6: column yem: `many` is not a number")),
        (
            workbook(|sheet| _ = sheet.write_datetime_with_format(5, 6, &date, &as_date)),
            Error("row 6: column yem: `2018-05-01`"),
        ),
    ]
}

/// The output of a run, and the report on the same file.
fn both(folder: &Folder, file: &[u8]) -> [Outcome; 2] {
    folder.write("file", file);
    let mut run = folder.spinec("run . --input file");
    run.printed = folder.output(STANDARD);
    [run, folder.spinec("stats file --income yem --line 100 --scale per-capita --by name --format json")]
}

fn check(cases: impl IntoIterator<Item = (String, Vec<u8>, Expected)>) {
    let folder = Folder::with_model(MODEL);
    let clean = both(&folder, SURVEY.as_bytes()).map(|outcome| outcome.succeeds().printed);
    assert_eq!(column(&clean[0], "tin_s"), [(1300.5 - 100.0) * 0.25, 0.0, (80.0 + 420.0 - 100.0) * 0.25]);
    assert!(clean[0].contains("\tZoë\ta\n") && clean[1].contains("\"Zoë\"") && clean[1].contains("1340.5"));
    for (name, file, expected) in cases {
        for (Outcome { status, printed, messages }, clean) in both(&folder, &file).into_iter().zip(&clean) {
            let holds = match expected {
                Clean => status == Some(0) && printed == *clean && !messages.contains("warning"),
                Warning(words) => status == Some(0) && (messages.contains(words) || printed.contains(words)),
                Error(words) => {
                    status == Some(1) && messages.contains("error: file: ") && messages.contains(words)
                }
            };
            assert!(holds, "{name}: {status:?}\n{messages}\n{printed:.300}");
        }
    }
}

#[test]
fn every_form_reads_as_the_clean_file() {
    check(readable().into_iter().map(|(name, file)| (name.to_owned(), file, Clean)));
}

#[test]
fn doubts_and_faults_are_placed_and_explained() {
    check(
        doubtful_and_faulty()
            .into_iter()
            .zip(1..)
            .map(|((file, expected), row)| (format!("row {row}"), file, expected)),
    );
}

#[test]
fn numbers_that_only_look_doubtful_get_no_warning() {
    let folder = Folder::with_model(MODEL);
    let as_r_writes =
        SURVEY.replace("\n1\t", "\n1199999\t").replace("\n2\t", "\n1.2e+06\t").replace("201", "1e+05");
    let three_decimals = workbook(|sheet| {
        [(3, 5), (4, 5), (3, 6)].into_iter().for_each(|(row, column)| _ = sheet.write(row, column, 1.125))
    });
    for file in [as_r_writes.into(), three_decimals] {
        for outcome in both(&folder, &file).map(Outcome::succeeds) {
            assert!(!outcome.messages.contains("warning") && !outcome.printed.contains("save the file"));
        }
    }
}
