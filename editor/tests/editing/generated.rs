//! Properties that hold for generated models, full of awkward names, values and orders.

use crate::project::{MODEL, Node, Project, SYSTEMS, base, id};
use fastrand::Rng;

const AWKWARD: &[&str] = &[
    "a",
    "b",
    "x = y",
    "a // b",
    "\"",
    "\"q\"",
    "\\",
    "1\n2",
    "a\tb",
    "]]>",
    "<&>",
    "é",
    "\u{202e}x",
    "+x",
    "[1]",
    " pad\n",
    "end",
    "on",
    "@x",
    "a\u{2028}b",
    "a\u{a0}b",
    "/",
];

fn pick(rng: &mut Rng, choices: &[&str]) -> String {
    choices[rng.usize(..choices.len())].to_owned()
}

/// The policies are off, so that the compiler does not mind what is in them.
fn nodes(rng: &mut Rng, depth: usize) -> Vec<Node> {
    let mut orders: Vec<usize> = (10..20).collect();
    rng.shuffle(&mut orders);
    orders.truncate(rng.usize(1..5));
    let node = |order| {
        let value = |rng: &mut Rng, system| match (depth, rng.u8(..8)) {
            (_, 0 | 1) => "n/a".to_owned(),
            (0, _) => "off".to_owned(),
            (1, _) => pick(rng, &["on", "On", "off", "toggle"]),
            (_, 2) => pick(rng, &["", "N/A", &id(system, 2)]),
            _ => pick(rng, AWKWARD),
        };
        Node {
            name: match depth {
                0 => format!("p{order}_tc"),
                1 => pick(rng, &["ArithOp", "BenCalc"]),
                _ => pick(rng, if order % 2 == 0 { AWKWARD } else { &["Var"] }),
            },
            group: if depth == 2 { pick(rng, &["", "", "1", "a b"]) } else { String::new() },
            values: [value(rng, 0), value(rng, 1)],
            comment: if rng.bool() { pick(rng, AWKWARD) } else { String::new() },
            order,
            is_in_extension: rng.u8(..8) == 0,
            children: if depth < 2 { nodes(rng, depth + 1) } else { Vec::new() },
        }
    };
    orders.into_iter().map(node).collect()
}

pub fn project(rng: &mut Rng) -> Project {
    let project = Project::new(&[base(), nodes(rng, 0)].concat());
    let text = project.read(MODEL).replace('\n', &pick(rng, &["\n", "\r\n"]));
    let bytes = match rng.u8(..4) {
        0 => text.into_bytes(),
        1 => format!("\u{feff}<?xml version=\"1.0\"?>\n{text}\n").into_bytes(),
        2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    };
    project.write(MODEL, bytes);
    project
}

#[test]
fn showing_and_applying_changes_no_byte() {
    for seed in 0..30 {
        let project = project(&mut Rng::with_seed(seed));
        let before = project.files();
        for (system, all) in SYSTEMS.into_iter().flat_map(|system| [(system, false), (system, true)]) {
            project.apply(&project.open(system).show(None, all).unwrap());
            let policy = project.open(system).show(Some("p12_tc"), all);
            policy.into_iter().for_each(|text| project.apply(&text));
            assert!(project.files() == before, "seed {seed}, {system}");
        }
    }
}

#[test]
fn adding_and_deleting_a_system_changes_no_byte() {
    for seed in 0..10 {
        let project = project(&mut Rng::with_seed(seed));
        let (before, original) = (project.files(), SYSTEMS[seed as usize % 2]);
        project.open(original).add_system("TC_new", None).unwrap().write().unwrap();
        let expected = project.show(original).replace(original, "TC_new").replace("= std", "= TC_new_std");
        assert_eq!(project.show("TC_new"), expected, "seed {seed}");
        project.open("TC_new").delete_system().unwrap().write().unwrap();
        assert!(project.files() == before, "seed {seed}");
    }
}

/// Removes, copies, moves or changes one function or parameter of the generated policies.
pub fn mutate(rng: &mut Rng, lines: &mut Vec<String>) {
    let indent = |line: &String| line.len() - line.trim_start().len();
    let start = lines.iter().position(|line| line.starts_with("policy p")).unwrap_or(lines.len());
    let Some(first) = rng.choice((start..lines.len()).filter(|i| indent(&lines[*i]) > 0).collect::<Vec<_>>())
    else {
        return;
    };
    let depth = indent(&lines[first]);
    let length = 1 + lines[first + 1..].iter().take_while(|line| indent(line) > depth).count();
    let mut block = lines[first..first + length].to_vec();
    let action = rng.u8(..4);
    if action < 2 {
        lines.drain(first..first + length);
    }
    if action == 3 {
        block = vec![format!("  Elig  // new {first}"), "    Var = ]]>".into()][depth / 2 - 1..].to_vec();
    }
    let places: Vec<usize> = (start..lines.len()).filter(|i| indent(&lines[*i]) == depth).collect();
    if let Some(place) = rng.choice(places).filter(|_| action > 0) {
        lines.splice(place..place, block);
    }
}

#[test]
fn an_edit_gives_the_text_and_leaves_the_other_system_alone() {
    let mut applied = 0;
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let project = project(&mut rng);
        let (own, other) = if rng.bool() { (SYSTEMS[0], SYSTEMS[1]) } else { (SYSTEMS[1], SYSTEMS[0]) };
        let untouched = project.show(other);
        let mut lines: Vec<String> = project.show(own).lines().map(str::to_owned).collect();
        (0..3).for_each(|_| mutate(&mut rng, &mut lines));
        let text = lines.join("\n") + "\n";
        match project.edit(&text, false) {
            Ok(edit) => edit.write().unwrap(),
            // A value that reads as a label cannot be brought in anew.
            Err(fault) if fault.to_string().contains("no label @x") => continue,
            Err(fault) if fault.to_string().contains("changing the extensions") => continue,
            Err(fault) => panic!("seed {seed}: {fault}\n{text}"),
        }
        applied += 1;
        // A label is shown only while something refers to it.
        let unlabelled = |text: &str| text.replace("DefTu @00000020", "DefTu");
        assert_eq!(unlabelled(&project.show(own)), unlabelled(&text), "seed {seed}");
        assert_eq!(project.show(other), untouched, "seed {seed}");
    }
    assert!(applied > 48, "only {applied} edits were applied");
}
