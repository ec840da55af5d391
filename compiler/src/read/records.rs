//! The records that are alike in the original and the EM3 form.

use crate::model::{Membership, Origin, System, is_euro};
use spinec_xml::{Record, Stream};

/// The systems to keep.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    /// By name or id; all if there are none.
    Named(&'a [String]),
    /// All, without their policies.
    Titles,
}

impl Wanted<'_> {
    pub fn has_policies_of(self, system: &Record) -> bool {
        matches!(self, Self::Named(_)) && self.has(system)
    }

    pub fn has(self, system: &Record) -> bool {
        let keys = [system.field("Name"), system.field("ID")];
        let Self::Named(names) = self else { return true };
        names.is_empty() || names.iter().any(|wanted| keys.iter().any(|key| wanted.eq_ignore_ascii_case(key)))
    }
}

pub fn origin(xml: &Stream, element: &Record) -> Origin {
    Origin { file: xml.file.clone(), line: element.line, whereabouts: None }
}

/// Without its policies.
pub fn system(xml: &Stream, element: &Record, is_translated: bool) -> System {
    System {
        id: element.lower("ID"),
        name: element.owned("Name"),
        origin: origin(xml, element),
        comment: element.owned("Comment"),
        year: element.owned("Year"),
        head_income: element.owned("HeadDefInc"),
        parameters_in_euro: is_euro(element.child("CurrencyParam"), is_translated),
        output_in_euro: is_euro(element.child("CurrencyOutput"), is_translated),
        is_private: element.is_yes("Private"),
        policies: Vec::new(),
    }
}

/// What has no whole number comes last.
pub fn order(element: &Record) -> i64 {
    element.field("Order").parse().unwrap_or(i64::MAX)
}

/// `item` names the field that holds the member's id.
pub fn membership(element: &Record, item: &str) -> Option<Membership> {
    Some(Membership {
        extension: element.child("ExtensionID")?.text.trim().to_lowercase(),
        item: element.lower(item),
        removes: element.field("BaseOff") == "true",
    })
}
