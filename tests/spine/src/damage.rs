//! Damages a project's XML as one line of text says, as `oracle/damage.py` does.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// A file's text, and the element of it that the next step works on.
struct Cursor {
    text: String,
    element: Range<usize>,
}

pub fn damage(line: &str, project: &Path) {
    for edit in line.split(" && ") {
        let mut steps = edit.split(" / ");
        let file = steps.next().and_then(|name| find(project, name)).expect("the project has the file");
        let text = fs::read_to_string(&file).expect("the file can be read").replace("\r\n", "\n");
        let text = text.trim_start_matches('\u{feff}').to_owned();
        let mut cursor = Cursor { element: 0..text.len(), text };
        steps.for_each(|step| cursor.step(&step.replace("\\n", "\n")));
        fs::write(file, cursor.text.replace('\n', "\r\n")).expect("the file can be written");
    }
}

fn find(folder: &Path, name: &str) -> Option<PathBuf> {
    let mut paths = folder.read_dir().ok()?.flatten().map(|entry| entry.path());
    paths.find_map(|path| if path.ends_with(name) { Some(path) } else { find(&path, name) })
}

impl Cursor {
    fn spans(&self, tag: &str) -> Vec<Range<usize>> {
        let from = self.element.start + 1;
        let span = |(start, _)| {
            let rest = &self.text[from + start..];
            let is_empty = rest.starts_with(&format!("<{tag} />"));
            let end = if is_empty { "/>".to_owned() } else { format!("</{tag}>") };
            let length = rest.find(&end).filter(|_| is_empty || rest.starts_with(&format!("<{tag}>")))?;
            Some(from + start..from + start + length + end.len())
        };
        self.text[from..self.element.end].match_indices(&format!("<{tag}")).filter_map(span).collect()
    }

    fn replace(&mut self, range: Range<usize>, new: &str) {
        self.element.end = self.element.end + new.len() - range.len();
        self.text.replace_range(range, new);
    }

    fn step(&mut self, step: &str) {
        let (verb, rest) = step.split_once(' ').unwrap_or((step, ""));
        let (field, value) = rest.split_once(' ').unwrap_or((rest, ""));
        let (whole, element) = (self.element.clone(), self.text[self.element.clone()].to_owned());
        match verb {
            "set" => self.replace(self.spans(field)[0].clone(), &format!("<{field}>{value}</{field}>")),
            "drop" if field.is_empty() => self.replace(whole, ""),
            "drop" => self.replace(self.spans(field)[0].clone(), ""),
            "write" => self.replace(whole, &rest.replace("{}", &element)),
            "copy" => {
                self.replace(whole, &format!("{element}\n{element}"));
                self.element.start = self.element.end - element.len();
            }
            "renew" => {
                let ids = element.split("<ID>").skip(1).map(|rest| &rest[..8]);
                let turned = |text: String, id: &str| text.replace(id, &format!("{}{}", &id[1..], &id[..1]));
                self.replace(whole, &ids.fold(element.clone(), turned));
            }
            _ => {
                let (tag, number) = verb.split_once('#').unwrap_or((verb, "1"));
                let mut fitting =
                    self.spans(tag).into_iter().filter(|it| self.text[it.clone()].contains(rest));
                let found = number.parse().ok().and_then(|number: usize| fitting.nth(number - 1));
                self.element = found.unwrap_or_else(|| panic!("there is no {step}"));
            }
        }
    }
}
