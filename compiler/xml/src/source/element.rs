//! An element as a slice of its source. Children are found when first asked for, so an edit costs
//! little in the parts of a file that it does not visit.

use super::fields;
use super::scan::{self, scan};
use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

#[derive(Clone)]
pub struct Element {
    pub(super) source: Rc<String>,
    /// Where the white space before the element starts.
    pub(super) lead: usize,
    pub(super) start: usize,
    pub(super) content: Range<usize>,
    pub(super) end: usize,
    pub(super) body: OnceCell<Body>,
}

#[derive(Clone)]
pub struct Body {
    pub children: Vec<Element>,
    /// Where the text after the last child starts.
    pub tail: usize,
}

impl Element {
    fn assemble(lead: &str, open: &str, content: &str, close: &str) -> Self {
        let source = [lead, open, content, close].concat();
        let content = lead.len() + open.len()..source.len() - close.len();
        let end = source.len();
        Self { source: Rc::new(source), lead: 0, start: lead.len(), content, end, body: OnceCell::new() }
    }

    fn full_name(&self) -> &str {
        let tag = &self.source[self.start + 1..self.content.start];
        tag.split(|c: char| c.is_ascii_whitespace() || c == '/' || c == '>').next().unwrap_or_default()
    }

    pub fn name(&self) -> &str {
        self.full_name().rsplit(':').next().unwrap_or_default()
    }

    /// In the file as it was read.
    pub fn line(&self) -> usize {
        self.source[..self.start].matches('\n').count() + 1
    }

    /// Whether the element, as it was read, holds this text in any letter case.
    pub fn mentions(&self, text: &str) -> bool {
        self.source[self.content.clone()].to_ascii_lowercase().contains(&text.to_ascii_lowercase())
    }

    fn body(&self) -> &Body {
        let childless = |_| Body { children: Vec::new(), tail: self.content.start };
        self.body.get_or_init(|| scan(&self.source, self.content.clone(), 1).unwrap_or_else(childless))
    }

    pub fn children(&self) -> &[Element] {
        &self.body().children
    }

    pub fn children_mut(&mut self) -> &mut Vec<Element> {
        self.body();
        &mut self.body.get_mut().expect("the body was just scanned").children
    }

    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Element> {
        self.children().iter().filter(move |child| child.name() == name)
    }

    pub fn all_mut<'a>(&'a mut self, name: &'a str) -> impl Iterator<Item = &'a mut Element> {
        self.children_mut().iter_mut().filter(move |child| child.name() == name)
    }

    /// The trimmed text of a child; empty if there is none.
    pub fn field(&self, name: &str) -> String {
        let child = self.all(name).next();
        child.map(|child| scan::text(&child.source[child.content.clone()])).unwrap_or_default()
    }

    pub fn has(&self, name: &str, value: &str) -> bool {
        self.field(name).eq_ignore_ascii_case(value)
    }

    pub fn is_yes(&self, name: &str) -> bool {
        crate::record::is_yes(&self.field(name))
    }

    pub fn lower(&self, name: &str) -> String {
        self.field(name).to_lowercase()
    }

    /// Whether the field had to change.
    pub fn set(&mut self, name: &str, value: &str) -> bool {
        if self.field(name) == value {
            return false;
        }
        let is_cdata = fields::is_cdata(self.name(), name);
        match self.children().iter().position(|child| child.name() == name) {
            Some(index) => {
                let old = &self.children()[index];
                let was_cdata = old.source[old.content.clone()].starts_with("<![CDATA[");
                self.children_mut()[index] = old.holding(&self.encoded(value, is_cdata || was_cdata));
            }
            None => {
                let field = self.new_field(name, value);
                self.make_room();
                let later = fields::after(self.name(), name);
                // Fields come before the records that an element holds.
                let follows =
                    |child: &Self| !child.children().is_empty() || later.clone().any(|it| it == child.name());
                let index = self.children().iter().position(follows).unwrap_or(self.children().len());
                self.children_mut().insert(index, field);
            }
        }
        true
    }

    /// The same tags around other content.
    fn holding(&self, content: &str) -> Self {
        let (lead, open) =
            (&self.source[self.lead..self.start], &self.source[self.start..self.content.start]);
        match open.strip_suffix("/>") {
            Some(open) => {
                let close = format!("</{}>", self.full_name());
                Self::assemble(lead, &format!("{}>", open.trim_end()), content, &close)
            }
            None => Self::assemble(lead, open, content, &self.source[self.content.end..self.end]),
        }
    }

    fn make_room(&mut self) {
        if self.content.end == self.end {
            *self = self.holding(self.layout());
        }
    }

    fn encoded(&self, value: &str, as_cdata: bool) -> String {
        let text = match as_cdata {
            true => format!("<![CDATA[{}]]>", value.replace("]]>", "]]]]><![CDATA[>")),
            false => quick_xml::escape::partial_escape(value).into_owned(),
        };
        if self.layout().starts_with("\r\n") { text.replace('\n', "\r\n") } else { text }
    }

    /// The line break and indentation before the element.
    fn layout(&self) -> &str {
        let lead = &self.source[self.lead..self.start];
        let space = &lead[lead.trim_ascii_end().len()..];
        match space.rfind('\n') {
            Some(index) => &space[index - usize::from(space[..index].ends_with('\r'))..],
            None => "",
        }
    }

    fn inner_layout(&self) -> String {
        match (self.children().last(), self.layout()) {
            (Some(child), _) => child.layout().to_owned(),
            (None, "") => String::new(),
            (None, own) => format!("{own}  "),
        }
    }

    fn new_child(&self, name: &str) -> Self {
        let prefix = self.full_name().strip_suffix(self.name()).unwrap_or_default();
        Self::assemble(&self.inner_layout(), &format!("<{prefix}{name} />"), "", "")
    }

    fn new_field(&self, name: &str, value: &str) -> Self {
        let (field, is_cdata) = (self.new_child(name), fields::is_cdata(self.name(), name));
        if value.is_empty() && !is_cdata { field } else { field.holding(&self.encoded(value, is_cdata)) }
    }

    /// A record that is laid out to become a child of this element.
    pub fn new_record(&self, name: &str, fields: &[(&str, &str)]) -> Self {
        let mut record = self.new_child(name);
        record.make_room();
        for (name, value) in fields {
            let field = record.new_field(name, value);
            record.children_mut().push(field);
        }
        record
    }

    /// Puts a child after the last of its kind, or else at the end.
    pub fn add(&mut self, child: Self) -> &mut Self {
        self.make_room();
        let children = self.children_mut();
        let index =
            children.iter().rposition(|it| it.name() == child.name()).map_or(children.len(), |i| i + 1);
        children.insert(index, child);
        &mut children[index]
    }

    pub fn add_record(&mut self, name: &str, fields: &[(&str, &str)]) -> &mut Self {
        self.add(self.new_record(name, fields))
    }

    pub fn remove(&mut self, name: &str, mut is_gone: impl FnMut(&Self) -> bool) {
        self.children_mut().retain(|child| child.name() != name || !is_gone(child));
    }

    pub(super) fn write(&self, out: &mut String) {
        match self.body.get() {
            None => out.push_str(&self.source[self.lead..self.end]),
            Some(body) => {
                out.push_str(&self.source[self.lead..self.content.start]);
                body.children.iter().for_each(|child| child.write(out));
                out.push_str(&self.source[body.tail..self.end]);
            }
        }
    }
}
