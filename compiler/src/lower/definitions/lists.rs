//! `DefIl`: its entries, and what its patterns select.

use crate::catalog::{FunctionSpec, ParameterSpec, Type};
use crate::diagnostics::Place;
use crate::ir::{self, Choice, Part, Term, Uniform, VarId};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments};
use crate::lower::expressions::resolve::Reach;
use crate::lower::names::lists::{Definition, Factor, position};
use crate::lower::names::symbols::Symbol;
use crate::model::plain_number;
use spinec_language::names::Pattern;
use std::rc::Rc;

impl<'a> Lowering<'a> {
    pub fn note_list(&mut self, place: Place<'a>, spec: &'static FunctionSpec) {
        let Some(arguments) = self.prepare(place, spec) else {
            return;
        };
        if self.condition.take().is_some() {
            let message = "the list is defined whether or not this Run_Cond holds, as in EUROMOD";
            self.report(place.warning(message));
        }
        let name = arguments.text("Name").unwrap_or_default();
        if self.lists.has(&name) && self.lists.exists_if(&name).is_none() {
            return self
                .report(place.warning(format!("{name} is defined already; this definition is ignored")));
        }
        let entries = arguments.all("").map(|entry| (entry.place, self.factor(&arguments, entry))).collect();
        let mut patterns = Vec::new();
        for group in arguments.groups("pattern") {
            let factor =
                group.get("RegExp_Factor").map_or((Uniform::ONE, 1.0), |it| self.factor(&arguments, it));
            patterns.extend(group.get("RegExp_Def").map(|pattern| (pattern.place, factor)));
        }
        let definition = Definition {
            place,
            guard: self.guard.take(),
            warns_if_not_monetary: arguments.flag("Warn_If_NonMonetary"),
            entries,
            patterns,
        };
        if !self.lists.has(&name) {
            self.lists.names.push(name.clone());
        }
        self.lists.definitions.entry(name).or_default().push(definition.into());
    }

    fn factor(&mut self, arguments: &Arguments<'a>, entry: &Argument<'a>) -> Factor {
        let text = entry.source.plain_value();
        let signed = matches!(text.as_str(), "+" | "-").then(|| format!("{text}1"));
        if let Some(number) = plain_number(signed.as_ref().unwrap_or(&text)) {
            return (Uniform::plain(number), number);
        }
        let spec = ParameterSpec { kind: Type::Formula, ..*entry.spec };
        let formula =
            text.contains('$').then(|| self.formula(arguments, entry.place, &spec, &entry.source.value));
        match formula.filter(|formula| self.reach(formula) == Reach::Literal) {
            Some(formula) => {
                (self.uniform(arguments, &formula), self.literal(arguments, &formula).unwrap_or(0.0))
            }
            None => {
                self.report(
                    entry.place.error("this must be +, -, a number, or a formula of literal constants"),
                );
                (Uniform::ONE, 1.0)
            }
        }
    }

    pub(super) fn checked_pattern(&mut self, place: Place) -> Option<(String, Pattern)> {
        let text = place.parameter?.plain_value();
        let pattern = Pattern::new(&text)
            .map_err(|cause| self.report(place.error(format!("the pattern is faulty: {cause}"))));
        Some((text, pattern.ok()?))
    }

    /// Where a `DefIl` stands, its patterns choose among the variables known by then.
    pub fn select_for_list(&mut self, place: Place<'a>) {
        let is_here = |definition: &&Rc<Definition>| position(definition.place) == position(place);
        let found = self
            .lists
            .definitions
            .iter()
            .find_map(|(name, all)| Some((name.clone(), all.iter().find(is_here)?.clone())));
        let Some((name, definition)) = found else {
            return;
        };
        self.guard.clone_from(&definition.guard);
        let entries =
            definition.entries.iter().filter_map(|(entry, _)| self.symbols.get(&entry.parameter?.name));
        let named: Vec<_> = entries
            .filter_map(|symbol| if let Symbol::Variable(it) = symbol { Some(it) } else { None })
            .collect();
        let checked = |(place, factor): &(Place<'a>, Factor)| {
            Some((*place, factor.clone(), self.checked_pattern(*place)?))
        };
        let patterns: Vec<_> = definition.patterns.iter().filter_map(checked).collect();
        let known: Option<Vec<_>> =
            patterns.iter().map(|(_, _, (text, pattern))| self.known_to_fit(text, pattern)).collect();
        let (mut terms, mut taken) = (Vec::<Term>::new(), Vec::new());
        for (index, (place, (factor, known_factor), (text, pattern))) in patterns.into_iter().enumerate() {
            let mut parts: Vec<Part> = match &known {
                Some(known) => known[index]
                    .iter()
                    .filter(|it| !named.contains(it))
                    .copied()
                    .map(Part::Variable)
                    .collect(),
                None => {
                    self.mention_made_constants(&pattern);
                    let choice = Choice::Matching {
                        pattern: text.clone(),
                        taken: taken.clone(),
                        named: named.clone(),
                    };
                    let bound =
                        self.select(name.clone(), format!("The variables in {name} that fit {text}"), choice);
                    taken.push(bound);
                    if self.selects_only_constants(&text, &pattern) {
                        self.symbols.of_constants.insert(bound);
                    }
                    vec![Part::Selection(bound)]
                }
            };
            let is_selected =
                |it: &ir::ConstId| known.is_none() && self.is_of_constant_family(&self.program[*it].name);
            parts.extend(self.constants_fitting(&pattern).filter(|it| !is_selected(it)).map(Part::Constant));
            parts.retain(|part| terms.iter().all(|term| term.part != *part));
            let mut comment = place.parameter.map(|it| it.comment.clone()).unwrap_or_default();
            for part in parts {
                let (name, factor, comment) =
                    (self.name_of(part), factor.clone(), std::mem::take(&mut comment));
                terms.push(Term { name, part, factor, known_factor, comment, guard: None });
            }
        }
        self.lists.selected.insert(position(place), terms);
    }

    /// The variables that fit, unless the input's header may add to them. No column has a `$`.
    fn known_to_fit(&self, text: &str, pattern: &Pattern) -> Option<Vec<VarId>> {
        let is_open = match text.starts_with('$') && !text.contains('|') {
            true => self.symbols.families.iter().any(|family| family.results.starts_with('$')),
            false => self.start_up.has_unnamed_variables,
        };
        let variables = (0..self.program.variables.len()).map(VarId);
        let fitting: Vec<VarId> = variables.filter(|it| pattern.fits(&self.program[*it].name)).collect();
        (!is_open && fitting.iter().all(|it| self.start_up.is_mentioned(*it))).then_some(fitting)
    }
}
