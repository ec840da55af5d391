//! What each operation reads, writes and does besides. It is stated here alone, and every analysis builds on it.

mod formulas;
mod functions;
mod start_up;

use crate::ids::{ConstId, LocalId, Part, UnitId};

#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    Reads(Part),
    Writes(Part),
    /// Whichever variables a file or the survey's header names.
    WritesAny,
    /// Roles, ages and family ties, which no formula need name.
    ReadsTies,
    /// The units of a definition are formed, unless they are already.
    Forms(UnitId),
    /// Uses the person that the innermost condition or formula is asked of.
    AsksPerson,
    AsksHead,
    /// Uses a unit that a `Let` has found.
    AsksLevel(UnitId),
    ReadsLocal(LocalId),
    Draws,
    Seeds,
    MayWarn,
    /// It changes more than the values of variables and constants, such as who is in a household.
    Rearranges,
}

pub type Sink<'a> = &'a mut dyn FnMut(Effect);

/// A formula, a function, or any other part of a program.
pub trait Code {
    /// In the order in which they happen. What lists and units read is not among them.
    fn effects(&self, sink: Sink);

    fn has(&self, is_wanted: impl Fn(Effect) -> bool) -> bool {
        let mut is_found = false;
        self.effects(&mut |effect| is_found |= is_wanted(effect));
        is_found
    }

    fn count(&self, wanted: Effect) -> usize {
        let mut count = 0;
        self.effects(&mut |effect| count += usize::from(effect == wanted));
        count
    }

    fn draws(&self) -> bool {
        self.has(|effect| effect == Effect::Draws)
    }

    fn involves_person(&self) -> bool {
        self.has(|effect| effect == Effect::AsksPerson)
    }

    /// Whether it matters when and for whom it is worked out.
    fn shows(&self) -> bool {
        self.has(Effect::shows)
    }

    /// Those that it reads, as often as it does.
    fn constants(&self) -> Vec<ConstId> {
        let mut constants = Vec::new();
        self.effects(&mut |effect| {
            if let Effect::Reads(Part::Constant(constant)) = effect {
                constants.push(constant);
            }
        });
        constants
    }
}

impl Effect {
    pub fn shows(self) -> bool {
        matches!(self, Self::Draws | Self::MayWarn | Self::Forms(_))
    }
}

impl<T: Code> Code for [T] {
    fn effects(&self, sink: Sink) {
        self.iter().for_each(|item| item.effects(sink));
    }
}

impl<T: Code> Code for Option<T> {
    fn effects(&self, sink: Sink) {
        self.as_slice().effects(sink);
    }
}

/// For code that is asked of other persons, perhaps again and again.
fn of_others(code: &impl Code, sink: Sink) {
    code.effects(&mut |effect| match effect {
        Effect::AsksPerson => {}
        Effect::ReadsLocal(_) => [effect; 2].into_iter().for_each(&mut *sink),
        _ => sink(effect),
    });
}
