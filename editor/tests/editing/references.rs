//! The keys of EUROMOD's schemas, which its editor relies on.

use crate::generated::{mutate, project};
use crate::project::{DATA, MODEL, Project, SYSTEMS, base, reform};
use fastrand::Rng;
use std::collections::HashSet;

/// The file, in whichever encoding a generated project has it. Ids and tags are ASCII.
fn ascii(project: &Project, file: &str) -> String {
    let bytes = &project.files()[&project.path(file)];
    bytes.iter().filter(|byte| (1..128).contains(*byte)).map(|byte| char::from(*byte)).collect()
}

fn contents<'a>(xml: &'a str, tag: &str) -> Vec<&'a str> {
    let (start, end) = (format!("<{tag}>"), format!("</{tag}>"));
    xml.split(&start).skip(1).map(|rest| rest.split(&end).next().unwrap()).collect()
}

fn first_fields<'a>(xml: &'a str, record: &str, field: &str) -> Vec<&'a str> {
    contents(xml, record).into_iter().map(|record| contents(record, field)[0]).collect()
}

fn faults(project: &Project) -> Vec<String> {
    let (model, data, mut faults) = (ascii(project, MODEL), ascii(project, DATA), Vec::new());
    let mut keys = vec![contents(&model, "ID"), first_fields(&data, "DBSystemConfig", "SystemID")];
    for kind in ["System", "Policy", "Function", "Parameter"] {
        let (ids, field) = (first_fields(&model, kind, "ID"), format!("{kind}ID"));
        let references = [&model, &data].into_iter().flat_map(|xml| contents(xml, &field));
        faults.extend(references.filter(|id| !ids.contains(id)).map(|id| format!("no {kind} {id}")));
        keys.extend(["LookGroup", "Extension"].map(|table| contents(&model, &format!("{table}_{kind}"))));
    }
    for keys in keys {
        let mut seen = HashSet::new();
        faults.extend(keys.into_iter().filter(|key| !seen.insert(*key)).map(|key| format!("twice: {key}")));
    }
    let names = first_fields(&model, "System", "Name");
    let unknown = contents(&data, "SystemName").into_iter().filter(|name| !names.contains(name));
    faults.extend(unknown.map(|name| format!("no system {name}")));
    faults
}

#[test]
fn no_reference_dangles_after_a_series_of_edits() {
    let mut written = 0;
    for seed in 0..12 {
        let mut rng = Rng::with_seed(seed);
        let (project, mut systems) = (project(&mut rng), Vec::from(SYSTEMS.map(String::from)));
        for step in 0..12 {
            let (at, new, action) = (rng.usize(..systems.len()), format!("TC_s{step}"), rng.u8(..7));
            let country = project.open(&systems[at]);
            let edit = match action {
                0 => country.add_system(&new, None),
                1 => country.rename_system(&new),
                2 => country.delete_system(),
                _ => {
                    let mut lines = project.show(&systems[at]).lines().map(String::from).collect();
                    (0..3).for_each(|_| mutate(&mut rng, &mut lines));
                    project.edit(&lines.join("\n"), rng.bool())
                }
            };
            let Ok(edit) = edit else { continue };
            edit.write().unwrap();
            match action {
                0 => systems.push(new),
                1 => systems[at] = new,
                2 => drop(systems.remove(at)),
                _ => {}
            }
            written += 1;
            assert_eq!(faults(&project), [""; 0], "seed {seed}, step {step}");
        }
    }
    assert!(written > 100, "only {written} edits were written");
}

#[test]
fn a_copy_of_a_system_is_in_the_originals_groups() {
    let mut policies = base();
    policies[0].order = 1;
    policies[0].children[0].order = 1;
    policies[0].children[0].children[0].order = 1;
    let project = Project::new(&policies);
    let members = || {
        ["Policy", "Function", "Parameter"]
            .map(|kind| contents(&project.read(MODEL), &format!("LookGroup_{kind}")).len())
    };
    project.open("TC_2018").add_system("TC_2020", None).unwrap().write().unwrap();
    assert_eq!((members(), faults(&project)), ([3; 3], vec![]));
    project.open("TC_2019").delete_system().unwrap().write().unwrap();
    assert_eq!((members(), faults(&project)), ([2; 3], vec![]));
}

#[test]
fn a_row_has_one_comment_for_all_systems() {
    let project = Project::new(&base());
    project.apply(&reform("amend bch_tc  // For children\n  ArithOp\n    Formula = 30  // A month"));
    let other = project.show("TC_2018");
    assert!(other.contains("bch_tc  // For children") && other.contains("= 25  // A month"), "{other}");
}
