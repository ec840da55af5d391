//! Listing, expanding and searching.

use crate::project::{MODEL, Project, base};

#[test]
fn the_overview_has_systems_datasets_extensions_and_addons() {
    let project = Project::new(&base());
    project.write("AddOns/MTR/MTR.xml", "<C><Country><System><Name>MTR_A</Name></System></Country></C>");
    let expected = "country TC\n  system TC_2018 Year=2018  // best match tc_a1\n  \
                    system TC_2019 Year=2018  // best match tc_a1\n  dataset tc_a1 YearInc=2018 Currency=national\n  \
                    extension TUA  // Take-up\naddon MTR\n  system MTR_A\n";
    assert_eq!(spinec_editor::overview(project.folder(), None).unwrap(), expected);
}

#[test]
fn factors_multiply_through_nested_lists() {
    let expanded = Project::new(&base()).open("TC_2018").expanded_list("ils_net").unwrap();
    assert_eq!(expanded, "ils_net\n  - 2 * ils_origy\n    - 2 * yem\n    - yse\n  - tin_s\n");
}

#[test]
fn lists_that_contain_each_other_are_named() {
    let project = Project::new(&base());
    project.write(MODEL, project.read(MODEL).replace("<Name>yse<", "<Name>ils_net<"));
    let message = project.open("TC_2018").expanded_list("ils_net").unwrap_err().to_string();
    assert!(message.ends_with("contain each other: ils_net > ils_origy > ils_net"), "{message}");
}

#[test]
fn a_name_is_found_where_it_is_set_and_used_and_only_as_a_whole_word() {
    let country = Project::new(&base()).open("TC_2018");
    let expected =
        "used  1.3.3 def_tc/DefIl ils_net: tin_s = -\nset   2.1.2 tin_tc/ArithOp: Output_Var = tin_s\n";
    assert_eq!(country.places_of("TIN_S").unwrap(), expected);
    assert!(country.places_of("tu_ind").unwrap().starts_with("set   1.1.1 def_tc/DefTu"));
    assert!(country.places_of("tin").unwrap_err().is_about_usage());
}
