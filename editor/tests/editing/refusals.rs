//! A refused edit names the place and the cause, and loses nothing.

use crate::project::{MODEL, Project, base, node, reform};

#[test]
fn the_project_of_these_tests_has_no_fault_of_its_own() {
    let compiled = spinec_compiler::compile(Project::new(&base()).folder(), &Default::default());
    assert!(!compiled.has_errors(), "{:?}", compiled.diagnostics());
}

#[test]
fn each_fault_has_its_line_and_cause() {
    let bodies = [
        ("polcy tin_tc", 3, "did you mean `policy`"),
        ("  ArithOp", 3, "must belong to a policy"),
        ("policy tin_tc\n    Formula = 1", 4, "must follow a function"),
        ("policy tin_tc\n  ArithOp\n    Formula yem", 5, "a parameter is NAME = VALUE"),
        ("policy tin_tc\n  ArithOp\n    Formula = \"yem", 5, "closing quote"),
        ("policy tin_tc\n  ArithOp\n    Formula =  // none", 5, "value is missing"),
        ("policy tin_tc on off", 3, "one switch"),
        ("policy tin_ct", 3, "did you mean `tin_tc`"),
        ("policy a.b after=tin_tc", 3, "only letters"),
        ("policy a after=tin_tc\npolicy A after=tin_tc", 4, "two policies"),
        ("amend tin_tc off\namend tin_tc on", 4, "already on line 3"),
        ("amend tin_tc +TAU", 3, "did you mean `TUA`"),
        ("amend tin_tc +TUA", 3, "--all-systems"),
        ("amend tin_tc\n  ArithOp\n    Formula = 1", 4, "2 functions"),
        ("amend bch_tc\n  ArithOp\n    Formula = @none", 5, "no label @none"),
        ("amend bch_tc\n  ArithOp\n    Formula = yemm + 1", 5, "yemm"),
        ("reference none_tc after=tin_tc", 3, "no policy none_tc"),
        ("dataset tc_a2", 3, "needs YearInc"),
        ("dataset tc_a1 Currency=dollar", 3, "`national` or `euro`"),
        ("index $f 2018=1,234", 3, "positive number"),
        ("variable bx_s  // a]]>b", 3, "label has `]]>`"),
        ("variable 1x", 3, "a letter"),
        ("end\npolicy tin_tc", 4, "nothing may follow"),
    ];
    let texts = [
        ("", 1, "empty"),
        ("system TC_2019\nend", 1, "`spinec 1`"),
        ("spinec 2\nend", 1, "upgrade"),
        ("spinec 1\nsystem TC_2019\npolicy tin_tc\n", 3, "cut off"),
    ];
    let project = Project::new(&base());
    let bodies = bodies.map(|(body, line, cause)| (reform(body), line, cause));
    for (text, line, cause) in bodies.into_iter().chain(texts.map(|it| (it.0.to_owned(), it.1, it.2))) {
        let message =
            project.edit(&text, false).err().unwrap_or_else(|| panic!("accepted: {text}")).to_string();
        assert!(
            message.contains(&format!("reform.txt:{line}: ")) && message.contains(cause),
            "{text}{message}"
        );
    }
}

#[test]
fn a_shared_setting_is_checked_in_the_other_systems_too() {
    let mut policies = base();
    let parameters = vec![node("Dataset", "*", Vec::new()), node("yem", "$f_pay", Vec::new())];
    let mut uprate = node("uprate_tc", "on", vec![node("Uprate", "on", parameters)]);
    uprate.values[1] = "n/a".into();
    policies.insert(0, uprate);
    let project = Project::new(&policies);
    project.apply(&reform("index $f_pay 2018=100"));
    let warnings = project.edit(&reform("dataset tc_a1 YearInc=2001"), false).unwrap().warnings;
    assert!(warnings.iter().any(|it| it.contains("TC_2018: ") && it.contains("2001")), "{warnings:?}");
}

#[test]
fn a_file_that_changed_meanwhile_or_is_read_only_stops_the_whole_edit() {
    let project = Project::new(&base());
    let edit = project.edit(&reform("variable bun_s\namend bch_tc off"), false).unwrap();
    project.write(MODEL, project.read(MODEL) + "\n");
    let before = project.files();
    assert!(edit.write().unwrap_err().to_string().contains("another program"));
    assert!(project.files() == before);

    let writable = project.path(MODEL).metadata().unwrap().permissions();
    let mut read_only = writable.clone();
    read_only.set_readonly(true);
    std::fs::set_permissions(project.path(MODEL), read_only).unwrap();
    assert!(edit.write().unwrap_err().to_string().contains("read-only"));
    assert!(project.files() == before);
    std::fs::set_permissions(project.path(MODEL), writable).unwrap();
}

#[test]
fn a_broken_model_is_named_with_its_line() {
    let project = Project::new(&base());
    project.write(MODEL, "<CountryConfig>\n<Country>\n</System>");
    let message = project.edit(&reform(""), false).err().unwrap().to_string();
    assert!(message.contains("TC.xml:3: the XML is broken"), "{message}");
}
