//! Every kind of XML file, as editors save it.

use crate::selection::{SAMPLES, copy, emitted, ends_with, files, spinec, with_config};
use crate::support::{utf16, western};
use std::fs;
use std::path::Path;
use tempfile::TempDir;

/// The ways in which editors save XML: the start of the file, its line end, and its bytes.
const FORMS: [(&str, &str, Encode); 10] = [
    ("\u{feff}", "\n", utf8),
    ("", "\r\n", utf8),
    ("", "\r", utf8),
    ("<?xml version=\"1.0\" encoding=\"utf-16\"?>", "\n", utf8),
    ("\u{feff}<?xml version=\"1.0\" encoding=\"utf-16\"?>", "\r\n", little_endian),
    ("", "\n", little_endian),
    ("\u{feff}", "\n", big_endian),
    ("", "\n", big_endian),
    ("<?xml version=\"1.0\" encoding=\"windows-1252\"?>", "\r\n", western),
    ("", "\n", western),
];

type Encode = fn(&str) -> Vec<u8>;

fn utf8(text: &str) -> Vec<u8> {
    text.into()
}

fn little_endian(text: &str) -> Vec<u8> {
    utf16(text, u16::to_le_bytes)
}

fn big_endian(text: &str) -> Vec<u8> {
    utf16(text, u16::to_be_bytes)
}

/// Both forms of the project and a configuration file, with accents in every file and in two names.
fn saved_as((start, line_end, encode): (&str, &str, Encode)) -> TempDir {
    let folder = with_config("<EMCONTENTPATH>HERE</EMCONTENTPATH><OUTPUTPATH>HERE/résultats</OUTPUTPATH>");
    ["original", "translated"].iter().for_each(|sample| copy(sample, folder.path()));
    for (name, text) in files(folder.path()).iter().filter(|(name, _)| name.extension().unwrap() == "xml") {
        let body = text.split_once("?>").map_or(&**text, |(_, body)| body).trim_start_matches('\u{feff}');
        let body = body.replace("secret_tc", "privé_tc").replace("HERE", &folder.path().to_string_lossy());
        let text = format!("{start}<!-- Impôt -->{body}").replace("\r\n", "\n").replace('\n', line_end);
        fs::write(folder.path().join(name), encode(&text)).unwrap();
    }
    folder
}

#[test]
fn every_kind_of_xml_file_is_read_in_every_form() {
    let expected = files(&Path::new(SAMPLES).join("expected/plain")).into_values().next().unwrap();
    let read = |form| {
        let folder = saved_as(form);
        let (out, flags) = (folder.path(), "--addon BONUS --euro=year-average --extension TUA=off");
        ends_with(0, "", "OUT/EMConfig.xml", out);
        let output = fs::read_to_string(out.join("résultats/tc_2018_std.txt")).unwrap();
        assert!(output.lines().eq(expected.lines()));
        let shown = String::from_utf8(spinec("show OUT TC_2018", out).stdout).unwrap();
        (shown, ["", " --em3"].map(|em3| emitted(&format!("OUT {flags}{em3}"), out)))
    };
    let plain = read(("", "\n", utf8));
    assert!(plain.0.contains("privé_tc"));
    for (number, form) in FORMS.into_iter().enumerate() {
        assert!(read(form) == plain, "form {number}");
    }
}
