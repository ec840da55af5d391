//! Reading the notation.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use uuid::Uuid;

pub type Pairs = Vec<(String, String)>;

/// A policy, function or parameter. The value of the first two is their switch.
pub struct Node {
    pub name: String,
    pub id: String,
    pub value: String,
    pub group: String,
    pub extensions: Vec<String>,
    pub children: Vec<Node>,
}

pub struct AddOn {
    pub file: PathBuf,
    pub selection: String,
}

#[derive(Default)]
pub struct Case {
    pub system: String,
    pub dataset: String,
    pub system_options: BTreeMap<String, String>,
    pub dataset_options: BTreeMap<String, String>,
    pub data: Option<PathBuf>,
    pub tables: Vec<PathBuf>,
    pub addons: Vec<AddOn>,
    pub indices: Vec<(String, Pairs)>,
    pub extensions: Pairs,
    pub monetary: BTreeMap<String, bool>,
    pub policies: Vec<Node>,
}

/// The same id as the oracle gives, so that an add-on can hold it.
pub fn guid(label: &str) -> String {
    Uuid::new_v5(&Uuid::NAMESPACE_OID, label.as_bytes()).to_string()
}

fn pairs(words: &[&str]) -> Pairs {
    words
        .iter()
        .filter_map(|word| word.split_once('='))
        .map(|(name, value)| (name.into(), value.into()))
        .collect()
}

fn node(name: &str, marks: &[&str], serial: &str) -> Node {
    let label = marks.iter().find(|mark| mark.starts_with('@'));
    let switch = marks.iter().find(|mark| !mark.starts_with(['@', '+', '-']));
    Node {
        name: name.into(),
        id: guid(label.unwrap_or(&serial)),
        value: switch.unwrap_or(&"on").to_string(),
        group: String::new(),
        extensions: marks
            .iter()
            .filter(|mark| mark.starts_with(['+', '-']))
            .map(|mark| mark.to_string())
            .collect(),
        children: Vec::new(),
    }
}

fn with_ids(value: &str) -> String {
    let mut parts = value.split('@');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| {
        let (label, rest) =
            part.split_at(part.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(part.len()));
        text + &guid(&format!("@{label}")) + rest
    })
}

impl Case {
    pub fn read(path: &Path) -> Self {
        let mut case = Self::default();
        case.include(path, &mut 0);
        case
    }

    fn include(&mut self, path: &Path, serial: &mut usize) {
        let text =
            std::fs::read_to_string(path).unwrap_or_else(|cause| panic!("{}: {cause}", path.display()));
        for line in text.lines().filter(|line| !line.starts_with("//")) {
            *serial += 1;
            let place = format!("{} {serial}", path.file_name().unwrap_or_default().display());
            let line = line.split(" //").next().unwrap_or_default().trim_end();
            let words: Vec<&str> = line.split_whitespace().collect();
            let beside = |name: &str| path.with_file_name("").join(name);
            match words[..] {
                [] => {}
                _ if line.starts_with("    ") => self.parameter(line, &place),
                [name, ref marks @ ..] if line.starts_with("  ") => {
                    self.policy().children.push(node(name, marks, &place))
                }
                ["policy", name, ref marks @ ..] => self.policies.push(node(name, marks, &place)),
                ["include", file] => self.include(&beside(file), serial),
                ["data", file] => self.data = Some(beside(file)),
                ["table", file] => self.tables.push(beside(file)),
                ["addon", file, ref system @ ..] => {
                    let name = Path::new(file).file_stem().unwrap_or_default().to_string_lossy();
                    self.addons.push(AddOn {
                        file: beside(file),
                        selection: [&[&*name], system].concat().join("|"),
                    });
                }
                [kind, ref rest @ ..] => self.setting(kind, rest),
            }
        }
    }

    fn policy(&mut self) -> &mut Node {
        self.policies.last_mut().expect("a function needs a policy")
    }

    fn parameter(&mut self, line: &str, serial: &str) {
        let (left, value) = line.split_once(" = ").unwrap_or((line, ""));
        let words: Vec<&str> = left.split_whitespace().collect();
        let (name, group) = words[0].trim_end_matches(']').split_once('[').unwrap_or((words[0], ""));
        let parameter =
            Node { group: group.into(), value: with_ids(value.trim()), ..node(name, &words[1..], serial) };
        self.policy().children.last_mut().expect("a parameter needs a function").children.push(parameter);
    }

    fn setting(&mut self, kind: &str, words: &[&str]) {
        let name = words[0].to_owned();
        match kind {
            "system" => {
                self.system = name;
                self.system_options.extend(pairs(words));
            }
            "dataset" => {
                self.dataset = name;
                self.dataset_options.extend(pairs(words));
            }
            "index" => match self.indices.iter_mut().find(|(known, _)| *known == name) {
                Some((_, years)) => *years = pairs(words),
                None => self.indices.push((name, pairs(words))),
            },
            "extension" => self.extensions.push((name, words[1].into())),
            "monetary" | "nonmonetary" => {
                self.monetary.extend(words.iter().map(|name| (name.to_string(), kind == "monetary")))
            }
            _ => panic!("cannot read a line that starts with {kind}"),
        }
    }
}
