//! Model files as editors save them, broken ones, and awkward text in them.

use crate::support::*;
use std::fs;

const COUNTRY: &str = "XMLParam/Countries/TC/TC.xml";

fn with_comment(xml: &str, name: &str, comment: &str) -> String {
    let name = format!("<Name>{name}</Name>");
    assert!(xml.contains(&name));
    xml.replace(&name, &format!("{name}<Comment><![CDATA[{comment}]]></Comment>"))
}

#[test]
fn broken_xml_is_named_with_its_line() {
    let folder = Folder::with_model(MODEL);
    let xml = folder.read(COUNTRY);
    let line = xml[..xml.find("</Policy>").unwrap()].matches('\n').count() + 1;
    folder.write(COUNTRY, changed(&xml, "</Policy>", "</Polity>"));
    folder.spinec("check .").ends(1, "the XML is broken").ends(1, &format!("TC.xml:{line}"));
    for (text, cause) in [(&xml[..xml.len() / 2], "the XML is broken"), ("", "holds no XML")] {
        folder.write(COUNTRY, text);
        folder.spinec("check .").ends(1, cause).ends(1, "TC.xml");
    }
}

#[test]
fn a_missing_file_is_named() {
    for (file, name) in [
        (COUNTRY, "TC.xml"),
        ("XMLParam/Countries/TC/TC_DataConfig.xml", "TC_DataConfig.xml"),
        ("XMLParam/Config/VARCONFIG.xml", "VarConfig.xml"),
    ] {
        let folder = Folder::with_model(MODEL);
        fs::remove_file(folder.path(file)).unwrap();
        folder.spinec("check .").ends(1, &format!("{name} is missing"));
    }
}

#[test]
fn income_lists_that_contain_each_other_are_refused() {
    let lists = "    il_other = +\n  DefIl\n    Name = il_other\n    ils_origy = +\n";
    let folder = Folder::with_model(&changed(MODEL, "    yse = +\n", lists));
    folder.spinec("check .").ends(1, "il_other").ends(1, "contain");
}

#[test]
fn awkward_names_compile_and_comments_stay_text() {
    let constants =
        ["$type", "$self", "$Self_", "$2nd", "$_2nd", "$taxé", "$taxe", "$a_b", "$a__b", "$_", "$税"];
    let variables = ["match", "crate", "super", "größe", "grosse", "p", "c", "people", "new"];
    let policies = ["mod", "constants", "fn", "1st", "tax é", "tax-e", "con", "../up", "main", "std"];
    let mut added = "policy names_tc\n  DefConst\n".to_owned();
    constants.iter().zip(1..).for_each(|(name, value)| added += &format!("    {name} = {value}\n"));
    added += "  DefVar\n";
    variables.iter().zip(1..).for_each(|(name, value)| added += &format!("    {name} = {value}00\n"));
    added += "  DefIl\n    Name = loop\n    match = +\n  DefTu\n    Name = impl\n    Type = IND\n";
    let sum = [&constants[..], &variables, &["loop"]].concat().join(" + ");
    for number in 0..policies.len() {
        added += &format!("policy p{number}\n  ArithOp\n    Formula = {sum}\n");
        added += "    Output_Add_Var = tin_s\n    TAX_UNIT = impl\n";
    }
    let folder = Folder::with_model(&changed(MODEL, "policy output_tc", &(added + "policy output_tc")));
    let comment = "\"a\" \\ */ /* // {} \u{202e}b\u{2066}\r\ncompile_error!(\"code\");\r```\n#[x]";
    let mut xml = folder.read(COUNTRY);
    for name in ["tax_tc", "ArithOp", "$rate", "DefIl", "DefTu", "Formula", "TC_2018"] {
        xml = with_comment(&xml, name, comment);
    }
    for (number, name) in policies.iter().enumerate() {
        xml = changed(&xml, &format!("<Name>p{number}<"), &format!("<Name>{name}<"));
    }
    folder.write(COUNTRY, xml);

    folder.spinec("run .").succeeds();
    let each = (1..=constants.len()).sum::<usize>() + 100 * (1..=variables.len()).sum::<usize>() + 100;
    assert_eq!(column(&folder.output(STANDARD), "tin_s")[1], (each * policies.len()) as f64);
    folder.spinec("emit . --output source").succeeds();
    let source = folder.read("source/tc_2018/tax_tc.rs");
    assert!(source.contains("compile_error") && !source.contains(['\u{202e}', '\u{2066}']));
    assert!(!folder.path("source/tc_2018/con.rs").exists(), "Windows has no such files");
}

#[test]
fn an_output_cannot_leave_its_folder() {
    for name in ["../out", "a/../../out", "..\\out", "/tmp/out", "C:\\out", "C:out", "\\\\host\\out"] {
        let folder = Folder::with_model(&changed(MODEL, "TC_2018_tax", name));
        folder.spinec("check .").ends(1, "an output file must lie within the output folder");
    }
}
