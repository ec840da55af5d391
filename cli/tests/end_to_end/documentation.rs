//! The commands in the README and the docs, on a copy of the bundled model.

use crate::support::*;
use std::fs;
use std::path::Path;

/// The tests of editing run this page, with the files that it describes.
const RUN_ELSEWHERE: [&str; 1] = ["editing.md"];

/// What stands for something of the reader's own.
const PLACEHOLDERS: [&str; 3] = ["PROJECT", "EMConfig.xml", "URL"];

#[test]
fn the_documented_commands_succeed() {
    let (root, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), Folder::with_uganda());
    // The generator of the full survey has its own tests.
    fs::copy(root.join("model/Input/ug_2016_synthetic.txt"), folder.path("full.txt")).unwrap();
    let family = include_str!("../../../docs/household.md").split("```csv\n").nth(1).unwrap();
    folder.write("family.csv", family.split("```").next().unwrap());
    let mut pages: Vec<_> =
        root.join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    pages.retain(|page| page.is_file() && !RUN_ELSEWHERE.iter().any(|name| page.ends_with(name)));
    let mut commands = 0;
    for page in pages.into_iter().chain([root.join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```").skip(1).step_by(2).filter_map(|block| block.strip_prefix("sh"));
        for line in
            blocks.flat_map(str::lines).filter(|line| !PLACEHOLDERS.iter().any(|it| line.contains(it)))
        {
            let line = line.split(" #").next().unwrap().replace('\'', "");
            let outcome = match line.split_once(' ') {
                Some(("spinec", arguments)) => folder.spinec(arguments),
                Some(("./uganda", arguments)) => {
                    Outcome::of(&mut folder.command(folder.path("uganda"), arguments))
                }
                _ => continue,
            };
            assert_eq!(outcome.status, Some(0), "{}: {line}\n{}", page.display(), outcome.messages);
            commands += 1;
        }
    }
    assert!(commands >= 15, "only {commands} commands were found");
}
