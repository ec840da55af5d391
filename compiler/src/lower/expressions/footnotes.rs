//! Limits on footnotes within footnotes. A footnote's formula is written out wherever an operand names
//! it, so a few short lines could otherwise multiply until they fill the memory.

use super::arguments::Arguments;
use super::resolve::Formula;
use crate::formula::{Node, Operand};
use crate::lower::Lowering;
use std::collections::HashMap;

const DEEPEST: usize = 8;

/// The numbers, names and operators that footnotes may add to one function.
const MOST_TERMS: usize = 50_000;

/// Those that hold a formula.
const FORMULAS: [&str; 5] = ["#_LowLim", "#_UpLim", "#_Income", "#_Info", "#_Val"];

#[derive(Clone, Copy, Default)]
struct Extent {
    terms: usize,
    depth: usize,
}

struct Measuring<'s, 'a> {
    arguments: &'s Arguments<'a>,
    /// One that is still being measured is in a circle, and so counts as too deep.
    known: HashMap<*const Formula<'a>, Extent>,
}

impl<'s, 'a> Measuring<'s, 'a> {
    /// What the footnotes add to a formula.
    fn added_to(&mut self, formula: &Formula<'a>, depth: usize) -> Extent {
        let by_operand: Vec<Extent> =
            formula.operands.iter().map(|(it, _)| self.of_operand(it, depth)).collect();
        let mentioned = formula.root.parts().filter_map(|node| match node {
            Node::Operand(index) => Some(by_operand[*index]),
            _ => None,
        });
        mentioned.fold(Extent::default(), Extent::and)
    }

    fn of_operand(&mut self, operand: &Operand, depth: usize) -> Extent {
        let arguments = self.arguments;
        let footnotes = FORMULAS.iter().filter_map(|name| arguments.find_footnote(name, &operand.footnotes));
        let formulas = footnotes.filter_map(|footnote| footnote.formula());
        formulas.map(|formula| self.written_out(formula, depth)).fold(Extent::default(), Extent::and)
    }

    fn written_out(&mut self, formula: &Formula<'a>, depth: usize) -> Extent {
        let too_deep = Extent { terms: 0, depth: DEEPEST + 1 };
        if let Some(known) = self.known.get(&std::ptr::from_ref(formula)) {
            return *known;
        }
        self.known.insert(formula, too_deep);
        let added = if depth < DEEPEST { self.added_to(formula, depth + 1) } else { too_deep };
        let terms = added.terms.saturating_add(formula.root.parts().count());
        let extent = Extent { terms, depth: added.depth + 1 };
        self.known.insert(formula, extent);
        extent
    }
}

impl Extent {
    fn and(self, other: Self) -> Self {
        Self { terms: self.terms.saturating_add(other.terms), depth: self.depth.max(other.depth) }
    }
}

impl Lowering<'_> {
    /// For a parameter's own formula, before it is lowered. If its footnotes pass a limit, that is reported.
    pub(super) fn has_room_for_footnotes(&mut self, arguments: &Arguments, formula: &Formula) -> bool {
        let Extent { terms, depth } = Measuring { arguments, known: HashMap::new() }.added_to(formula, 0);
        arguments.written_out.set(arguments.written_out.get().saturating_add(terms));
        let message = match () {
            _ if depth > DEEPEST => {
                format!("the footnotes refer to each other in a circle, or more than {DEEPEST} deep")
            }
            _ if terms > 0 && arguments.written_out.get() > MOST_TERMS => format!(
                "written out wherever they are named, the footnotes add more than {MOST_TERMS} numbers, names \
                 and operators to this function; work the limits out in functions of their own"
            ),
            _ => return true,
        };
        let noted = formula.operands.iter().find(|(operand, _)| !operand.footnotes.is_empty());
        self.report(
            noted.iter().fold(formula.place.error(message), |fault, it| fault.underlining(it.0.span.clone())),
        );
        arguments.list.iter().for_each(|argument| argument.is_used.set(true));
        false
    }
}
