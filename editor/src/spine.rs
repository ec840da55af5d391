//! A system as a tree of items, which the XML and the text form are both read into.

use crate::country::{Country, item_field};
use crate::error::{Error, Result};
use spinec_xml::Element;
use std::collections::{HashMap, HashSet};

pub const NOT_APPLICABLE: &str = "n/a";

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Policy,
    Function,
    Parameter,
}

impl Level {
    pub fn tag(self) -> &'static str {
        ["Policy", "Function", "Parameter"][self as usize]
    }

    pub fn parent_field(self) -> &'static str {
        ["SystemID", "PolicyID", "FunctionID"][self as usize]
    }

    pub fn value_field(self) -> &'static str {
        if self == Self::Parameter { "Value" } else { "Switch" }
    }

    pub fn below(self) -> Option<Self> {
        [Some(Self::Function), Some(Self::Parameter), None][self as usize]
    }

    /// The value, or the switch as EUROMOD understands it.
    pub fn value(self, element: &Element) -> String {
        if self == Self::Parameter {
            return element.field("Value");
        }
        switch(&element.field("Switch")).unwrap_or(NOT_APPLICABLE).to_owned()
    }

    /// The `Order` and the place in the file of each item, in the order of the spine.
    pub fn ranked(self, parent: &Element) -> std::result::Result<Vec<(i64, usize)>, &Element> {
        let items = parent.children().iter().zip(0..).filter(|(child, _)| child.name() == self.tag());
        let ranked = items.map(|(item, index)| Ok((item.field("Order").parse().map_err(|_| item)?, index)));
        let mut ranked = ranked.collect::<std::result::Result<Vec<_>, &Element>>()?;
        ranked.sort_unstable();
        Ok(ranked)
    }

    /// Visits the items of this level in a parent, and all below them.
    pub fn visit(self, parent: &mut Element, each: &mut impl FnMut(Level, &mut Element)) {
        for item in parent.all_mut(self.tag()) {
            each(self, item);
            if let Some(below) = self.below() {
                below.visit(item, each);
            }
        }
    }
}

pub fn switch(text: &str) -> Option<&'static str> {
    ["on", "off", "toggle", "switch", NOT_APPLICABLE].into_iter().find(|it| it.eq_ignore_ascii_case(text))
}

pub fn applies(value: &str) -> bool {
    !value.is_empty() && !value.eq_ignore_ascii_case(NOT_APPLICABLE)
}

/// A policy, function or parameter.
#[derive(Clone, Debug, Default)]
pub struct Item {
    /// For a reference, that of the policy which it repeats.
    pub name: String,
    pub group: String,
    /// The switch of a policy or function.
    pub value: String,
    pub comment: String,
    /// A policy's `Type`. Empty in a text that leaves it as it is.
    pub kind: String,
    pub is_reference: bool,
    /// Extensions, as `+NAME` or `-NAME`, sorted.
    pub marks: Vec<String>,
    /// With its `@`, if some value stands for this item.
    pub label: String,
    pub children: Vec<Item>,
    /// In the text; 0 for an item of the model.
    pub line: usize,
}

impl Item {
    pub fn applies(&self) -> bool {
        applies(&self.value)
    }

    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    /// As in `Comp_Cond[2]`.
    pub fn title(&self) -> String {
        if self.group.is_empty() { self.name.clone() } else { format!("{}[{}]", self.name, self.group) }
    }

    pub fn is_named_like(&self, other: &Self) -> bool {
        self.is(&other.name) && self.group == other.group && self.is_reference == other.is_reference
    }

    pub fn applicable(&self) -> impl Iterator<Item = &Item> + Clone {
        self.children.iter().filter(|child| child.applies())
    }

    /// Whether `text` is this item as shown, with or without what is n/a.
    pub fn is_shown_as(&self, text: &Self) -> bool {
        let same = |own: Vec<&Item>| {
            own.len() == text.children.len() && own.iter().zip(&text.children).all(|(a, b)| a.is_shown_as(b))
        };
        self.is_named_like(text)
            && (&self.value, &self.comment, &self.marks) == (&text.value, &text.comment, &text.marks)
            && (text.label.is_empty() || self.label == text.label)
            && (text.kind.is_empty() || self.kind == text.kind)
            && (same(self.applicable().collect()) || same(self.children.iter().collect()))
    }
}

pub struct Spine {
    pub policies: Vec<Item>,
    /// The id, in this system, of each item that has a label.
    pub labelled: HashMap<String, String>,
}

struct Reader<'a> {
    country: &'a Country,
    /// By the id in the first system.
    marks: HashMap<String, Vec<String>>,
    /// The own and the shared id of each item, in the order of the spine.
    ids: Vec<(String, String)>,
}

impl Country {
    /// As in the engine, names, groups, references and extensions are those of the first system in the file.
    pub(crate) fn spine(&self) -> Result<Spine> {
        let mut reader = Reader { country: self, marks: HashMap::new(), ids: Vec::new() };
        for record in self.model.root().children().iter().filter(|it| it.name().starts_with("Extension_")) {
            let sign = if record.field("BaseOff") == "true" { '-' } else { '+' };
            if let Some(field) = item_field(record) {
                let mark = format!("{sign}{}", self.extension_name(&record.field("ExtensionID")));
                reader.marks.entry(record.lower(field)).or_default().push(mark);
            }
        }
        let mut policies = reader.items(Level::Policy, self.system(), self.systems().next())?;
        let labelled = link(&mut policies, &reader.ids);
        Ok(Spine { policies, labelled })
    }
}

impl Reader<'_> {
    fn ranked(&self, level: Level, parent: &Element) -> Result<Vec<(i64, usize)>> {
        level.ranked(parent).map_err(|item| {
            let cause =
                format!("the {} `{}` has no whole number as its Order", level.tag(), item.field("Name"));
            Error::at(&self.country.model.path, item.line(), cause)
        })
    }

    fn items(&mut self, level: Level, parent: &Element, first: Option<&Element>) -> Result<Vec<Item>> {
        let mut shared = HashMap::new();
        if let Some(first) = first.filter(|first| !std::ptr::eq(*first, parent)) {
            let ranked = self.ranked(level, first)?.into_iter().rev();
            shared.extend(ranked.map(|(order, index)| (order, &first.children()[index])));
        }
        let mut items = Vec::new();
        for (order, index) in self.ranked(level, parent)? {
            let own = &parent.children()[index];
            let first = shared.get(&order).copied().unwrap_or(own);
            self.ids.push((own.field("ID"), first.lower("ID")));
            let mut item = Item { value: level.value(own), comment: own.field("Comment"), ..Item::default() };
            item.name = first.field("Name");
            item.marks = self.marks.get(&first.lower("ID")).cloned().unwrap_or_default();
            item.marks.sort();
            item.marks.dedup();
            match (level, first.field("ReferencePolID")) {
                (Level::Policy, id) if !id.is_empty() => (item.name, item.is_reference) = (id, true),
                (Level::Policy, _) => item.kind = own.field("Type"),
                (Level::Function, _) => {}
                (Level::Parameter, _) => item.group = first.field("Group"),
            }
            if let Some(below) = level.below() {
                item.children = self.items(below, own, Some(first))?;
            }
            items.push(item);
        }
        Ok(items)
    }
}

pub fn each_item(items: &mut [Item], each: &mut impl FnMut(&mut Item)) {
    for item in items {
        each(item);
        each_item(&mut item.children, each);
    }
}

/// Replaces ids by names and labels. A label is the start of the shared id, so it is the same in
/// every system and in later releases.
fn link(policies: &mut [Item], ids: &[(String, String)]) -> HashMap<String, String> {
    let mut places = HashMap::new();
    for ((own, shared), place) in ids.iter().zip(0_usize..) {
        places.extend([(own.to_lowercase(), place), (shared.clone(), place)]);
    }
    let mut names = Vec::new();
    each_item(policies, &mut |item| names.push(item.name.clone()));
    let mut labels: HashMap<usize, String> = HashMap::new();
    let mut taken = HashSet::new();
    each_item(policies, &mut |item| {
        if let Some(place) = places.get(&item.name.to_lowercase()).filter(|_| item.is_reference) {
            item.name.clone_from(&names[*place]);
        }
        if let Some(&place) = places.get(&item.value.to_lowercase()).filter(|_| item.value.len() == 36) {
            let digits: String = ids[place].1.chars().filter(char::is_ascii_alphanumeric).collect();
            item.value.clone_from(labels.entry(place).or_insert_with(|| {
                let short = format!("@{digits:.8}");
                if taken.insert(short.clone()) { short } else { format!("@{digits}") }
            }));
        }
    });
    let mut place = 0;
    each_item(policies, &mut |item| {
        item.label = labels.get(&place).cloned().unwrap_or_default();
        place += 1;
    });
    labels.into_iter().map(|(place, label)| (label, ids[place].0.clone())).collect()
}
