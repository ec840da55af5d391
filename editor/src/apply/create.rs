//! New policies, functions and parameters, with the fields that EUROMOD's own editor gives them.

use crate::country::is_plain_name;
use crate::ids::new_id;
use crate::spine::{Item, Level, NOT_APPLICABLE};
use spinec_xml::Element;
use std::collections::HashMap;

/// What can only be settled once every item has its id.
#[derive(Default)]
pub struct Created {
    /// The id that each label stands for.
    pub labelled: HashMap<String, String>,
    /// The labels that were written as values, with their lines.
    pub used_labels: HashMap<String, usize>,
    /// The ids of new references, whose `ReferencePolID` still holds a name.
    pub references: Vec<String>,
    /// The extension marks that the item with this id is to have.
    pub marks: Vec<(Level, String, Vec<String>)>,
    /// The line of the text, by id.
    pub lines: HashMap<String, usize>,
}

impl Created {
    pub fn note(&mut self, id: String, item: &Item) {
        if !item.label.is_empty() {
            self.labelled.insert(item.label.clone(), id.clone());
        }
        self.lines.extend((item.line > 0).then_some((id, item.line)));
    }

    pub fn note_value(&mut self, item: &Item) {
        if item.value.strip_prefix('@').is_some_and(is_plain_name) {
            self.used_labels.insert(item.value.clone(), item.line);
        }
    }

    /// It is n/a unless `is_own`, that is in the system being edited.
    pub fn element(
        &mut self,
        parent: &Element,
        level: Level,
        item: &Item,
        order: i64,
        is_own: bool,
    ) -> Element {
        let (id, parent_id, order) = (new_id(), parent.field("ID"), order.to_string());
        let value = if is_own { &item.value } else { NOT_APPLICABLE };
        let mut fields = vec![("ID", &*id), (level.parent_field(), &parent_id)];
        match (level, item.is_reference) {
            (_, true) => fields.extend([("ReferencePolID", &*item.name), ("Name", ""), ("Type", "")]),
            (Level::Policy, _) => fields.extend([("Name", &*item.name), ("Type", policy_type(item))]),
            _ => fields.push(("Name", &item.name)),
        }
        fields.extend([("Comment", &*item.comment), ("PrivateComment", "")]);
        if level == Level::Parameter {
            let kind = value_type(&parent.lower("Name"), &item.name.to_lowercase());
            fields.extend([("Value", value), ("Order", &order), ("ValueType", kind), ("Group", &item.group)]);
            fields.extend([("Color", "-1"), ("Private", "no")]);
        } else {
            fields.extend([("Order", &*order), ("Switch", value), ("Private", "no"), ("Color", "-1")]);
        }
        let mut element = parent.new_record(level.tag(), &fields);
        if let Some(below) = level.below() {
            for (child, order) in item.children.iter().zip(1..) {
                element.add(self.element(&element, below, child, order, is_own));
            }
        }
        self.references.extend(item.is_reference.then(|| id.clone()));
        self.marks.extend((!item.marks.is_empty()).then(|| (level, id.clone(), item.marks.clone())));
        if is_own {
            self.note_value(item);
            self.note(id, item);
        }
        element
    }
}

/// By EUROMOD's convention for names, unless the text says.
fn policy_type(policy: &Item) -> &str {
    let name = policy.name.to_lowercase();
    let by_name = [("tsc", "sic"), ("t", "tax"), ("b", "ben")].into_iter().find(|it| name.starts_with(it.0));
    if policy.kind.is_empty() { by_name.map_or("def", |it| it.1) } else { &policy.kind }
}

/// The engine ignores it; EUROMOD's editor picks its input field by it.
fn value_type(function: &str, parameter: &str) -> &'static str {
    match (function, parameter) {
        (_, "tax_unit" | "unitinfo_tu") => "taxunit",
        (_, "output_var" | "output_add_var" | "result_var" | "elig_var") | ("defoutput", "var") => "variable",
        (_, "who_must_be_elig" | "limpriority") | ("deftu", "type") => "categorical",
        ("defoutput", "il" | "defil") => "incomelist",
        _ if parameter.ends_with("cond") || parameter.ends_with("condition") => "condition",
        ("defil" | "deftu" | "defoutput" | "uprate" | "updatetu", _) | (_, "dataset") => "string",
        _ => "formula",
    }
}
