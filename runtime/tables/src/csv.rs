//! Text in a cell of a CSV file.
//!
//! A spreadsheet works out a cell that starts with `=`, `+`, `-` or `@`, even between quotes. So
//! such text is written after an apostrophe, which our readers take off again.

use crate::number;

const MARK: u8 = b'\'';

/// Text that looks marked already is marked once more, so that it too is read back as it was.
fn needs_mark(text: &[u8]) -> bool {
    let rest = text[text.iter().take_while(|byte| **byte == MARK).count()..].trim_ascii_start();
    match rest.first() {
        Some(b'-') => number::parse(rest).is_none(),
        first => matches!(first, Some(b'=' | b'+' | b'@')),
    }
}

/// Adds a cell that holds text to a line.
pub fn push_text(text: &[u8], delimiter: u8, line: &mut Vec<u8>) {
    let quote = text.iter().any(|byte| [delimiter, b'"', b'\r', b'\n'].contains(byte)).then_some(b'"');
    line.extend(quote);
    line.extend(needs_mark(text).then_some(MARK));
    text.iter().for_each(|byte| line.extend(std::iter::repeat_n(byte, 1 + usize::from(*byte == b'"'))));
    line.extend(quote);
}

/// The text of a cell that has lost its quotes. Between tabs, as in EUROMOD's files, nothing is marked.
pub(crate) fn unmarked(cell: &[u8], delimiter: u8) -> &[u8] {
    cell.strip_prefix(&[MARK]).filter(|text| delimiter != b'\t' && needs_mark(text)).unwrap_or(cell)
}

#[test]
fn only_what_a_spreadsheet_would_work_out_is_marked_and_all_is_read_back() {
    for (text, cell) in [
        ("=1+1", "'=1+1"),
        ("+2 points", "'+2 points"),
        ("-2 points", "'-2 points"),
        ("@SUM(1)", "'@SUM(1)"),
        (" =1", "' =1"),
        ("+256700", "'+256700"),
        ("-2+3", "'-2+3"),
        ("'=1", "''=1"),
        ("-2.5", "-2.5"),
        ("'-2.5", "'-2.5"),
        ("'s Gravenhage", "'s Gravenhage"),
        ("a=b", "a=b"),
        ("", ""),
    ] {
        let mut line = Vec::new();
        push_text(text.as_bytes(), b',', &mut line);
        assert_eq!((&line[..], unmarked(&line, b',')), (cell.as_bytes(), text.as_bytes()), "{text}");
        assert_eq!(unmarked(&line, b'\t'), line);
    }
}
