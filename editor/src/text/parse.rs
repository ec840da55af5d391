//! Reading the text form. Nothing here looks at the model.

use super::words::{Result, Words, fits_xml};
use super::{DATASET_SETTINGS, Declaration, Policy, SYSTEM_SETTINGS, Side, Text, VERSION};
use crate::country::{is_plain_name, without_txt};
use crate::error::unknown;
use crate::spine::{Item, NOT_APPLICABLE, switch};

const KEYWORDS: &[&str] =
    &["system", "complete", "dataset", "variable", "index", "policy", "reference", "amend", "end"];

#[derive(Default)]
struct Parser {
    text: Text,
    line: usize,
    /// That of the first line, so that a text can be pasted from an indented block.
    margin: Option<usize>,
    is_in_policy: bool,
    has_ended: bool,
}

/// A fault comes with its line.
pub fn text(source: &str) -> std::result::Result<Text, (usize, String)> {
    let mut parser = Parser::default();
    for line in source.replace("\r\n", "\n").split_terminator(['\n', '\r']) {
        parser.line += 1;
        parser.read(line).map_err(|cause| (parser.line, cause))?;
    }
    let cause = match (parser.margin, parser.has_ended) {
        (None, _) => "the file is empty",
        (_, false) => "the last line must be `end`; is the file cut off?",
        _ => return Ok(parser.text),
    };
    Err((parser.line.max(1), cause.into()))
}

impl Parser {
    fn read(&mut self, line: &str) -> Result<()> {
        if let Some(c) = line.chars().find(|c| !fits_xml(*c)) {
            return Err(format!("the character {} cannot be stored in a model", c.escape_unicode()));
        }
        if spinec_xml::is_conflict_marker(line.trim_end().as_bytes()) {
            return Err(spinec_xml::CONFLICT.into());
        }
        let content = line.trim_start();
        if content.is_empty() || content.starts_with("//") {
            return Ok(());
        }
        let indent = line.chars().take_while(|c| c.is_whitespace()).count();
        match self.margin {
            _ if self.has_ended => Err("nothing may follow `end`".into()),
            None => version(Words(content)).map(|()| self.margin = Some(indent)),
            Some(margin) if indent > margin => self.indented(Words(content)),
            Some(_) => self.statement(Words(content)),
        }
    }

    fn statement(&mut self, mut words: Words) -> Result<()> {
        let keyword = words.expect("a keyword")?.to_lowercase();
        self.is_in_policy = false;
        match keyword.as_str() {
            "complete" => words.comment().map(|_| self.text.is_complete = true),
            "end" => words.comment().map(|_| self.has_ended = true),
            "system" if self.text.system.line > 0 => Err("a file is about one system only".into()),
            "system" => self.declaration(words, &keyword).map(|system| self.text.system = system),
            "dataset" | "variable" | "index" => {
                let new = self.declaration(words, &keyword)?;
                let list = match keyword.as_str() {
                    "dataset" => &mut self.text.datasets,
                    "variable" => &mut self.text.variables,
                    _ => &mut self.text.indices,
                };
                if let Some(old) = list.iter().find(|old| old.name.eq_ignore_ascii_case(&new.name)) {
                    return Err(format!("the {keyword} {} is already on line {}", new.name, old.line));
                }
                list.push(new);
                Ok(())
            }
            "policy" | "reference" | "amend" => self.policy(words, &keyword),
            _ => Err(unknown("keyword", &keyword, KEYWORDS) + " (functions and parameters are indented)"),
        }
    }

    fn declaration(&self, mut words: Words, keyword: &str) -> Result<Declaration> {
        let name = words.expect(&format!("the name of the {keyword}"))?;
        let mut it = Declaration { line: self.line, name, ..Declaration::default() };
        let (states, settings): (&[&'static str], _) = match keyword {
            "system" => (&[], SYSTEM_SETTINGS),
            "dataset" => (&["best", "usable", NOT_APPLICABLE], DATASET_SETTINGS),
            "variable" => (&["monetary", "nonmonetary"], &[][..]),
            _ => (&[], &[][..]),
        };
        while let Some(word) = words.word()? {
            if words.take('=') {
                let known = settings.iter().find(|name| name.eq_ignore_ascii_case(&word));
                let name = match known {
                    Some(name) => name.to_string(),
                    None if keyword == "index" => word,
                    None => return Err(unknown("setting", &word, settings)),
                };
                if it.settings.iter().any(|(given, _)| *given == name) {
                    return Err(format!("{name} is given twice"));
                }
                let value = words.expect(&format!("the value of {name}"))?;
                it.settings.push((name, value));
            } else if keyword == "dataset" && is_mark(&word) {
                it.marks.push(word);
            } else {
                let state = states.iter().find(|state| state.eq_ignore_ascii_case(&word));
                it.state =
                    Some(state.filter(|_| it.state.is_none()).ok_or_else(|| unexpected(&word, states))?);
            }
        }
        if keyword == "dataset" {
            it.name = without_txt(&it.name).to_owned();
        }
        it.comment = words.comment()?;
        Ok(it)
    }

    fn policy(&mut self, mut words: Words, keyword: &str) -> Result<()> {
        let name = words.expect("the name of the policy")?;
        let mut item =
            Item { name, line: self.line, is_reference: keyword == "reference", ..Item::default() };
        let (is_amendment, mut place) = (keyword == "amend", None);
        while let Some(word) = words.word()? {
            if !words.take('=') {
                switch_or_mark(&mut item, word)?;
                continue;
            }
            let value = words.expect(&format!("the value of {word}"))?;
            match word.to_lowercase().as_str() {
                "type" if item.kind.is_empty() => item.kind = value,
                "before" if place.is_none() => place = Some((Side::Before, value)),
                "after" if place.is_none() => place = Some((Side::After, value)),
                _ => return Err(unexpected(&word, &["one type=", "one before= or after="])),
            }
        }
        finish(&mut item, words, is_amendment)?;
        self.text.policies.push(Policy { item, is_amendment, targets: Vec::new(), place });
        self.is_in_policy = true;
        Ok(())
    }

    /// A parameter is told from a function by its `=`, so the depth of indentation is free.
    fn indented(&mut self, mut words: Words) -> Result<()> {
        let policy = self.text.policies.last_mut().filter(|_| self.is_in_policy);
        let policy = policy.ok_or("an indented line must belong to a policy")?;
        let mut item = Item { name: words.expect("the name")?, line: self.line, ..Item::default() };
        let has_group = words.take('[');
        if has_group {
            item.group = words.expect("the group")?;
            words.take(']').then_some(()).ok_or("the closing ] is missing")?;
        }
        let mut target = None;
        while let Some(word) = words.word()? {
            if word.eq_ignore_ascii_case("for") && policy.is_amendment && target.is_none() {
                target = Some(words.expect("the name after `for`")?);
            } else {
                switch_or_mark(&mut item, word).map_err(|cause| cause + "; a parameter is NAME = VALUE")?;
            }
        }
        if !words.take('=') {
            if has_group {
                return Err("the = after the parameter's name is missing".into());
            }
            finish(&mut item, words, policy.is_amendment)?;
            policy.item.children.push(item);
            policy.targets.push(target);
            return Ok(());
        }
        if !item.value.is_empty() || target.is_some() {
            return Err("only extension marks and a label may stand between a name and its =".into());
        }
        item.value = words.value()?;
        item.comment = words.comment()?.unwrap_or_default();
        policy.item.children.last_mut().ok_or("a parameter must follow a function")?.children.push(item);
        Ok(())
    }
}

fn version(mut words: Words) -> Result<()> {
    let is_ours = words.word().is_ok_and(|word| word.is_some_and(|word| word.eq_ignore_ascii_case("spinec")));
    match words.word().ok().flatten().and_then(|number| number.parse::<u32>().ok()).filter(|_| is_ours) {
        Some(VERSION) => words.comment().map(drop),
        Some(other) if other > VERSION => {
            Err(format!("the file has format {other}, and this spinec reads up to {VERSION}; upgrade spinec"))
        }
        _ => Err(format!("the first line must be `spinec {VERSION}`")),
    }
}

fn finish(item: &mut Item, words: Words, is_amendment: bool) -> Result<()> {
    if item.value.is_empty() && !is_amendment {
        item.value = "on".into();
    }
    item.comment = words.comment()?.unwrap_or_default();
    Ok(())
}

fn is_mark(word: &str) -> bool {
    word.len() > 1 && word.starts_with(['+', '-'])
}

fn switch_or_mark(item: &mut Item, word: String) -> Result<()> {
    match switch(&word) {
        Some(switch) if item.value.is_empty() => item.value = switch.to_owned(),
        None if is_mark(&word) => item.marks.push(word),
        None if item.label.is_empty() && word.strip_prefix('@').is_some_and(is_plain_name) => {
            item.label = word
        }
        _ => {
            return Err(unexpected(
                &word,
                &["one switch (on, off, n/a)", "+EXTENSION", "-EXTENSION", "@label"],
            ));
        }
    }
    Ok(())
}

fn unexpected(word: &str, expected: &[&str]) -> String {
    match expected {
        [] => format!("`{word}` is not expected here, only NAME=VALUE"),
        _ => format!("`{word}` is not expected here, only {}", expected.join(", ")),
    }
}
