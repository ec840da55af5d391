//! `IlArithOp`: one formula for each part of a list, with the like-named parts of other lists.
//!
//! The formula is written out for each part, unless the parts depend on the input's header.

use crate::catalog::{ParameterSpec, Type};
use crate::ir::{Action, Body, List, ListId, Name, Part, Term};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments};
use crate::lower::expressions::operands::Context;
use crate::lower::expressions::resolve::{Formula, Reach};
use crate::lower::names::families::Family;
use crate::lower::names::symbols::Symbol;
use spinec_language::Kind;
use spinec_language::names::Affixes;

/// A list that the formula refers to by any of some words.
pub struct Operand {
    pub list: ListId,
    pub names: String,
    words: Vec<String>,
}

pub struct Operation<'s, 'a> {
    pub arguments: &'s Arguments<'a>,
    formula: &'s Argument<'a>,
    /// The base comes first.
    pub operands: Vec<Operand>,
    pub family: Family,
    pub result: String,
    pub result_exists: bool,
}

impl Operation<'_, '_> {
    /// Whether a formula of constants gives constants. `As_Variables` has no say, as in EUROMOD.
    pub fn may_make_constants(&self) -> bool {
        self.family.results.starts_with('$')
    }
}

fn names(prefix: Option<&Argument>, postfix: Option<&Argument>) -> String {
    let [prefix, postfix] =
        [prefix, postfix].map(|it| it.map(|it| it.source.plain_value()).unwrap_or_default());
    format!("{prefix}*{postfix}")
}

impl<'a> Lowering<'a> {
    pub fn list_arithmetic(&mut self, arguments: &Arguments<'a>) {
        let Some(operation) = self.operation(arguments) else {
            return arguments.list.iter().for_each(|argument| argument.is_used.set(true));
        };
        let parts = self.parts(operation.operands[0].list);
        match parts.iter().any(Term::depends_on_header) {
            true => self.for_parts_in_header(operation),
            false => self.for_each_part(&operation, &parts),
        }
    }

    fn operation<'s>(&mut self, arguments: &'s Arguments<'a>) -> Option<Operation<'s, 'a>> {
        let sources = names(arguments.get("Base_Prefix"), arguments.get("Base_Postfix"));
        let list = self.list_in(arguments.get("Base_ILName")?)?;
        let mut operands =
            vec![Operand { list, names: sources.clone(), words: vec!["base_il_component".into()] }];
        for group in arguments.groups("list") {
            let name = group.get("ILName")?;
            let words =
                [name.source.plain_value(), name.group.to_string()].map(|it| format!("il_component[{it}]"));
            let names = names(group.get("Prefix"), group.get("Postfix"));
            operands.push(Operand { list: self.list_in(name)?, names, words: words.into() });
        }
        let (result, formula) = (arguments.get("Out_ILName")?, arguments.get("Formula")?);
        let results = names(arguments.get("Out_Prefix"), arguments.get("Out_Postfix"));
        let existing = self.list_named(&result.source.plain_value(), result.place);
        operands.extend(existing.map(|list| Operand {
            list,
            names: results.clone(),
            words: vec!["out_il_component".into()],
        }));
        if existing.is_none() && formula.source.plain_value().contains("out_il_component") {
            self.report(
                result.place.error("the formula reads OUT_IL_COMPONENT, so this list must exist already"),
            );
            return None;
        }
        let mut is_sound = self.check_new_name(&result.source.plain_value(), result.place)
            && self.check_new_name(&results.replacen('*', "_", 1), arguments.place);
        for Operand { list, names, .. } in &operands {
            let parts = self.parts(*list);
            if let Some(odd) =
                parts.iter().find(|it| !it.name.is_empty() && Affixes::of(names).core(&it.name).is_none())
            {
                let message = format!(
                    "{} holds {}, which is not named like {names}",
                    self.program[*list].name, odd.name
                );
                self.report(arguments.place.error(message));
                is_sound = false;
            }
        }
        let forced = [("ForceMonetaryOutput", true), ("ForceNonMonetaryOutput", false)];
        let monetary =
            forced.into_iter().find(|(flag, _)| arguments.flag(flag)).map(|(_, monetary)| monetary);
        is_sound.then(|| Operation {
            arguments,
            formula,
            operands,
            family: Family::new(results, sources, monetary),
            result: result.source.plain_value(),
            result_exists: existing.is_some(),
        })
    }

    /// The formula with a name in the place of each operand's words.
    pub(super) fn formula_on(&mut self, operation: &Operation<'_, 'a>, names: &[String]) -> Formula<'a> {
        let words = operation.operands.iter().zip(names);
        self.substitutions =
            words.flat_map(|(it, name)| it.words.iter().map(|word| (word.clone(), name.clone()))).collect();
        let Argument { spec, place, source, .. } = operation.formula;
        let formula = self.formula(
            operation.arguments,
            *place,
            &ParameterSpec { kind: Type::Formula, ..**spec },
            &source.value,
        );
        self.substitutions.clear();
        formula
    }

    fn for_each_part(&mut self, operation: &Operation<'_, 'a>, parts: &[Term]) {
        let Operation { arguments, family, operands, .. } = operation;
        let contents: Vec<Vec<Term>> = operands.iter().map(|operand| self.parts(operand.list)).collect();
        let may_be_constant = operation.may_make_constants();
        // What the formulas read comes to be known before any result.
        let mut formulas = Vec::new();
        for term in parts {
            let core = Affixes::of(&family.sources).core(&term.name).unwrap_or_default();
            let names: Vec<String> =
                operands.iter().map(|operand| Affixes::of(&operand.names).around(core)).collect();
            let lacks = |(content, name): &(&Vec<Term>, &String)| {
                !content.iter().any(|it| it.depends_on_header() || it.name.eq_ignore_ascii_case(name))
            };
            if let Some(index) = contents.iter().zip(&names).position(|it| lacks(&it)) {
                let list = &self.program[operands[index].list].name;
                self.report(
                    arguments.place.error(format!("{list} lacks {} to go with {}", names[index], term.name)),
                );
                continue;
            }
            formulas.push((term, self.formula_on(operation, &names)));
        }
        let (mut made, mut definitions, mut steps) = (Vec::new(), Vec::new(), Vec::new());
        for (term, formula) in formulas {
            let is_global = self.reach(&formula) != Reach::Person;
            self.subject = Some(Name::of(&family.result_for(&term.name)));
            match self.result_of(operation, term, may_be_constant && is_global, &mut made) {
                Some(Part::Variable(variable)) => {
                    let value = self.number(arguments, &formula, &Context::alone()).given_as("Formula");
                    steps.push(Action::Set(variable, value));
                }
                Some(Part::Constant(constant)) if is_global => {
                    let value = self.uniform(arguments, &formula);
                    definitions.push(self.definition(constant, value, arguments.place, true));
                }
                Some(_) => _ = self.symbols.written_constants.insert(family.result_for(&term.name)),
                None => {}
            }
        }
        self.subject = None;
        if !operation.result_exists {
            self.list_of_results(operation, operands[0].list, operation.result.clone());
        }
        if !definitions.is_empty() {
            self.push(arguments, &format!("make {}", operation.result), Body::Constants(definitions));
        }
        self.push(arguments, &format!("make {}", operation.result), Body::each_person(steps));
    }

    /// `made` holds the names that this function has made so far.
    pub(super) fn result_of(
        &mut self,
        operation: &Operation,
        source: &Term,
        as_constant: bool,
        made: &mut Vec<String>,
    ) -> Option<Part> {
        let (name, place) = (operation.family.result_for(&source.name), operation.arguments.place);
        let is_repeated = !operation.result_exists && !made.contains(&name);
        made.push(name.clone());
        let part = match self.known_symbol(&name).or_else(|| self.variable_from_header(&name)) {
            Some(Symbol::Variable(variable)) => Part::Variable(variable),
            Some(Symbol::Constant(constant)) if self.can_redefine(constant) => Part::Constant(constant),
            Some(_) => {
                self.report(place.error(format!("{name} cannot be changed")));
                return None;
            }
            None if as_constant && !self.is_personal_constant(&name) => {
                let constant = self.new_constant(&name, "");
                self.offer_constant(constant, false);
                return Some(Part::Constant(constant));
            }
            None if self.is_of_constant_family(&name) => {
                self.symbols.written_constants.insert(name);
                return None;
            }
            None => {
                let as_source = source.variable().is_some_and(|variable| self.program[variable].monetary);
                let variable = self.new_variable(
                    &name,
                    "",
                    Kind::Simulated,
                    operation.family.monetary.unwrap_or(as_source),
                );
                self.symbols.defined.insert(variable);
                self.symbols.made.insert(variable);
                return Some(Part::Variable(variable));
            }
        };
        if is_repeated && operation.arguments.flag("WarnIfDuplicateDefinition") {
            self.report(place.warning(format!("{name} exists already, and is overwritten")));
        }
        Some(part)
    }

    /// A list of the same shape as `base`, of the results for its parts.
    pub(super) fn list_of_results(&mut self, operation: &Operation, base: ListId, name: String) -> ListId {
        let (family, mut terms) = (&operation.family, Vec::new());
        for term in self.program[base].terms.clone() {
            let name = family.result_for(&term.name);
            let part = match (term.part, self.symbols.get(&name)) {
                (Part::List(inner), _) => Part::List(self.list_of_results(operation, inner, name)),
                (Part::Selection(sources), _) => Part::Selection(self.results_for(family, sources)),
                (_, Some(Symbol::Variable(variable))) => Part::Variable(variable),
                (_, Some(Symbol::Constant(constant))) => Part::Constant(constant),
                _ => continue,
            };
            terms.push(Term { name: self.name_of(part), part, comment: String::new(), ..term });
        }
        self.add_list(List { name, comment: operation.arguments.function.comment.clone(), terms })
    }
}
