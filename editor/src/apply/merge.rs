//! Bringing the XML of all systems in line with the spine that is intended for one.

use super::align::{Match, align};
use super::create::Created;
use crate::error::Result;
use crate::spine::{Item, Level, NOT_APPLICABLE, applies};
use crate::text::Text;
use spinec_xml::Element;
use std::collections::{HashMap, HashSet};

pub struct Merge<'a> {
    pub text: &'a Text,
    /// Whether moves and extension marks may change the other systems.
    pub may_change_all: bool,
    pub has_changed_all: bool,
    /// Policies that a reference repeats, which must stay in the file.
    pub repeated: Vec<String>,
    pub changes: Vec<String>,
    pub created: Created,
    /// The ids of the items that have left the file.
    pub deleted: HashSet<String>,
}

/// The same policy, function or system in each system, the edited one first.
struct Siblings<'a, 'b> {
    level: Level,
    parents: Vec<&'a mut Element>,
    /// For each parent, its items' `Order` and place in the file.
    ranks: Vec<Vec<(i64, usize)>>,
    /// False if some system has other items here, and has been left out.
    is_shared: bool,
    path: &'b str,
}

impl<'a, 'b> Siblings<'a, 'b> {
    fn new(level: Level, parents: Vec<&'a mut Element>, is_shared: bool, path: &'b str) -> Self {
        let mut siblings = Self { level, parents: Vec::new(), ranks: Vec::new(), is_shared, path };
        for parent in parents {
            let ranked = level.ranked(parent).unwrap_or_default();
            let is_alike =
                |own: &Vec<(i64, usize)>| own.iter().map(|it| it.0).eq(ranked.iter().map(|it| it.0));
            if siblings.ranks.first().is_none_or(is_alike) {
                siblings.parents.push(parent);
                siblings.ranks.push(ranked);
            } else {
                siblings.is_shared = false;
            }
        }
        siblings
    }

    fn items(&mut self, rank: usize) -> Vec<&mut Element> {
        let places = self.parents.iter_mut().zip(&self.ranks);
        places.map(|(parent, ranked)| &mut parent.children_mut()[ranked[rank].1]).collect()
    }

    fn applies_elsewhere(&mut self, rank: usize) -> bool {
        let level = self.level;
        !self.is_shared || self.items(rank)[1..].iter().any(|item| applies(&level.value(item)))
    }

    fn path_of(&self, item: &Item) -> String {
        let kind = if item.is_reference { "reference to " } else { "" };
        // Functions of one kind are told apart by what they define or write to.
        let is_telling = |it: &&Item| ["Name", "Output_Var", "Output_Add_Var"].iter().any(|name| it.is(name));
        let subject = item.applicable().find(is_telling).map(|it| format!(" {}", it.value));
        format!("{}{kind}{}{}", self.path, item.title(), subject.unwrap_or_default())
    }
}

/// One place in the new order.
enum Slot<'a> {
    Kept(usize),
    Moved(usize),
    New(&'a Item),
}

impl Merge<'_> {
    pub fn systems(&mut self, systems: Vec<&mut Element>, old: &[Item], new: &[Item]) -> Result<()> {
        self.items(Siblings::new(Level::Policy, systems, true, ""), old, new)
    }

    fn items(&mut self, mut siblings: Siblings, old: &[Item], new: &[Item]) -> Result<()> {
        let mut matches = align(siblings.level, old, new);
        let moved: Vec<Match> = matches.iter().copied().filter(|it| matches!(it, Match::Moved(_))).collect();
        for (item, found) in new.iter().zip(&mut matches) {
            match *found {
                Match::New => self.changes.push(added(&siblings, item)),
                Match::Moved(_) => self.changes.push(format!("moved {}", siblings.path_of(item))),
                Match::InPlace(_) => {}
            }
            if let Match::Moved(rank) = *found
                && siblings.applies_elsewhere(rank)
            {
                // A copy at the new place leaves the other systems as they are.
                let can_copy = siblings.level != Level::Policy && !has_label(&old[rank]);
                match can_copy && !self.may_change_all {
                    true => {
                        let is_changed = !old[rank].is_shown_as(item);
                        self.changes
                            .extend(is_changed.then(|| format!("changed {}", siblings.path_of(item))));
                        *found = Match::New;
                    }
                    false => self.change_all(item, &format!("moving {}", siblings.path_of(item)))?,
                }
            }
            if let Some(rank) = found.rank().filter(|rank| !old[*rank].is_shown_as(item)) {
                self.update(&mut siblings, rank, &old[rank], item)?;
            }
        }
        let matched: HashMap<usize, Match> =
            matches.iter().filter_map(|it| Some((it.rank()?, *it))).collect();
        let mut gone = HashSet::new();
        for rank in (0..old.len()).filter(|rank| !matched.contains_key(rank) && old[*rank].applies()) {
            if !moved.contains(&Match::Moved(rank)) {
                self.changes.push(format!("removed {}", siblings.path_of(&old[rank])));
            }
            gone.extend(self.remove(&mut siblings, rank, &old[rank]).then_some(rank));
        }
        let misplaced = new.iter().zip(&matches).find(|(_, found)| !matches!(found, Match::InPlace(_)));
        if let Some((item, _)) = misplaced.filter(|_| !siblings.is_shared) {
            let cause = "the country's systems differ in their items here, so none can be added or moved";
            return Err(self.text.fault(item.line, format!("{}: {cause}", siblings.path_of(item))));
        }
        if misplaced.is_some() || !gone.is_empty() {
            let stays =
                |rank: &usize| !gone.contains(rank) && !matches!(matched.get(rank), Some(Match::Moved(_)));
            let slots = slots((0..old.len()).filter(stays), new, &matches);
            self.rearrange(&mut siblings, &slots, &gone);
        }
        Ok(())
    }

    fn change_all(&mut self, item: &Item, change: &str) -> Result<()> {
        self.has_changed_all = true;
        let cause = format!(
            "{change} would change other systems, as they share the spine; `apply --all-systems` allows it"
        );
        if self.may_change_all { Ok(()) } else { Err(self.text.fault(item.line, cause)) }
    }

    fn update(&mut self, siblings: &mut Siblings, rank: usize, old: &Item, new: &Item) -> Result<()> {
        let (level, is_shared, path) = (siblings.level, siblings.is_shared, siblings.path_of(old));
        if old.marks != new.marks && siblings.applies_elsewhere(rank) {
            self.change_all(new, &format!("changing the extensions of {path}"))?;
        }
        let mut items = siblings.items(rank);
        self.created.note(items[0].field("ID"), new);
        if old.marks != new.marks {
            self.created.marks.extend(items.iter().map(|it| (level, it.field("ID"), new.marks.clone())));
            self.changes.push(format!(
                "{path}: extensions [{}] -> [{}]",
                old.marks.join(" "),
                new.marks.join(" ")
            ));
        }
        if old.value != new.value {
            items[0].set(level.value_field(), &new.value);
            self.created.note_value(new);
            self.changes.push(format!("{path}: {} -> {}", old.value, new.value));
        }
        // EUROMOD shows one comment and one type for a row. A text that takes an item into use has
        // not seen its comment, and so does not remove that of the others.
        if items[0].set("Comment", &new.comment) {
            let others = items[1..].iter_mut().filter(|_| old.applies() || !new.comment.is_empty());
            others.for_each(|item| _ = item.set("Comment", &new.comment));
            self.changes.push(format!("{path}: changed the comment"));
        }
        if !new.kind.is_empty() && items[0].set("Type", &new.kind) {
            items[1..].iter_mut().for_each(|item| _ = item.set("Type", &new.kind));
            self.changes.push(format!("{path}: type {} -> {}", old.kind, new.kind));
        }
        let Some(below) = level.below() else { return Ok(()) };
        self.items(Siblings::new(below, items, is_shared, &format!("{path}/")), &old.children, &new.children)
    }

    /// Makes the item n/a. True if no system has anything left in it, so that it can leave the file.
    fn remove(&mut self, siblings: &mut Siblings, rank: usize, old: &Item) -> bool {
        let (level, is_shared) = (siblings.level, siblings.is_shared);
        let is_repeated = level == Level::Policy && !old.is_reference && self.repeated.contains(&old.name);
        let (mut ids, mut is_needed) = (Vec::new(), !is_shared || is_repeated || has_label(old));
        for (item, system) in siblings.items(rank).into_iter().zip(0..) {
            let mut each = |level: Level, item: &mut Element| {
                ids.push(item.lower("ID"));
                match (applies(&level.value(item)), system) {
                    (true, 0) => drop(item.set(level.value_field(), NOT_APPLICABLE)),
                    (applies, _) => is_needed |= applies,
                }
            };
            each(level, item);
            level.below().into_iter().for_each(|below| below.visit(item, &mut each));
        }
        if !is_needed {
            self.deleted.extend(ids);
        }
        !is_needed
    }

    /// Renumbers no more than it must. The engine takes parameters in the order of the file, so a
    /// new or moved one goes after all that the text has above it.
    fn rearrange(&mut self, siblings: &mut Siblings, slots: &[Slot], gone: &HashSet<usize>) {
        let level = siblings.level;
        for ((parent, ranked), system) in siblings.parents.iter_mut().zip(&siblings.ranks).zip(0..) {
            let mut leaving: HashSet<usize> = gone.iter().map(|rank| ranked[*rank].1).collect();
            let mut arriving: HashMap<usize, Vec<Element>> = HashMap::new();
            let mut place = ranked.iter().map(|it| it.1).min().unwrap_or(parent.children().len());
            let mut order = ranked.first().map_or(1, |first| first.0.min(1)).saturating_sub(1);
            for slot in slots {
                order = order.saturating_add(1);
                match *slot {
                    Slot::Kept(rank) => {
                        let (old, index) = ranked[rank];
                        (order, place) = (order.max(old), place.max(index + 1));
                        if order != old {
                            parent.children_mut()[index].set("Order", &order.to_string());
                        }
                    }
                    Slot::Moved(rank) => {
                        let item = &mut parent.children_mut()[ranked[rank].1];
                        item.set("Order", &order.to_string());
                        if level == Level::Parameter {
                            arriving.entry(place).or_default().push(item.clone());
                            leaving.insert(ranked[rank].1);
                        }
                    }
                    Slot::New(item) => {
                        let element = self.created.element(parent, level, item, order, system == 0);
                        arriving.entry(place).or_default().push(element);
                    }
                }
            }
            let children = parent.children_mut();
            for (child, index) in std::mem::take(children).into_iter().zip(0..) {
                children.extend(arriving.remove(&index).into_iter().flatten());
                children.extend((!leaving.contains(&index)).then_some(child));
            }
            children.extend(arriving.into_values().flatten());
        }
    }
}

fn added(siblings: &Siblings, item: &Item) -> String {
    let value = if siblings.level == Level::Parameter { format!(" = {}", item.value) } else { String::new() };
    format!("added {}{value}", siblings.path_of(item))
}

fn has_label(item: &Item) -> bool {
    !item.label.is_empty() || item.children.iter().any(has_label)
}

/// What is new or moved goes just before the next item that is in place.
fn slots<'a>(kept: impl Iterator<Item = usize>, new: &'a [Item], matches: &[Match]) -> Vec<Slot<'a>> {
    let (mut kept, mut slots, mut waiting) = (kept.peekable(), Vec::new(), Vec::new());
    for (item, found) in new.iter().zip(matches) {
        match *found {
            Match::New => waiting.push(Slot::New(item)),
            Match::Moved(rank) => waiting.push(Slot::Moved(rank)),
            Match::InPlace(rank) => {
                slots.extend(std::iter::from_fn(|| kept.next_if(|it| *it < rank)).map(Slot::Kept));
                slots.append(&mut waiting);
                slots.extend(kept.next().map(Slot::Kept));
            }
        }
    }
    slots.extend(kept.map(Slot::Kept).chain(waiting));
    slots
}
