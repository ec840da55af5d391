//! `IlArithOp` on a list whose parts depend on the input's header. Its formula is lowered once, with
//! a stand-in for the part of each list.

use super::list_arithmetic::{Operand, Operation};
use crate::ir::{BlockWork, Body, ByParts, ConstId, Declared, Pairing, Part};
use crate::lower::Lowering;
use crate::lower::expressions::operands::Context;
use crate::lower::expressions::resolve::Reach;
use crate::lower::names::families::Members;
use spinec_language::Kind;
use spinec_language::names::{Affixes, expenditure_column};

impl<'a> Lowering<'a> {
    pub(super) fn for_parts_in_header(&mut self, mut operation: Operation<'_, 'a>) {
        let stand_ins: Vec<String> =
            operation.operands.iter().map(|operand| self.stand_in(operand)).collect();
        let formula = self.formula_on(&operation, &stand_ins);
        let is_global = self.reach(&formula) != Reach::Person;
        operation.family.members = self.members_made_by(&operation, is_global);
        let Operation { arguments, family, operands, result, .. } = &operation;
        let makes_constants = family.members == Members::Constants;

        let components = self.new_bound(format!("{result} parts"), format!("What {result} is made from"));
        let pairing = Pairing {
            place: Self::place_text(arguments),
            lists: operands.iter().map(|operand| (operand.list, operand.names.clone())).collect(),
            results: family.results.clone(),
            makes_constants,
            monetary: family.monetary,
        };
        self.declare(Declared::Components(components, pairing));
        self.start_up.has_unnamed_variables |= !makes_constants;

        for term in
            self.parts(operands[0].list).iter().filter(|term| !matches!(term.part, Part::Selection(_)))
        {
            self.result_of(&operation, term, makes_constants, &mut Vec::new());
        }
        if !operation.result_exists {
            self.list_of_results(&operation, operands[0].list, result.clone());
        }
        self.symbols.families.push(family.clone());
        let lists = operands.iter().map(|operand| operand.list).collect();
        let body = if makes_constants {
            Body::ConstantsByParts(ByParts { components, lists, formula: self.uniform(arguments, &formula) })
        } else {
            let formula = self.number(arguments, &formula, &Context::alone()).given_as("Formula");
            Body::Block(BlockWork::VariablesByParts(ByParts { components, lists, formula }))
        };
        self.push(arguments, &format!("make {result}"), body);
    }

    /// Names that the model has used before keep their kind, unless a constant is written to for each person.
    fn members_made_by(&mut self, operation: &Operation, is_global: bool) -> Members {
        let (family, symbols) = (&operation.family, &self.symbols);
        let is_member = |name: &String| self.can_have(family, name);
        let is_sibling = |other: &&crate::lower::names::families::Family| other.results == family.results;
        let earlier = symbols.families.iter().find(is_sibling).map(|other| other.members);
        let members = match earlier {
            Some(members @ (Members::Variables | Members::PersonalConstants)) => members,
            _ if !(is_global && operation.may_make_constants()) => Members::Variables,
            _ if symbols.personal_constants.iter().any(|name| *name == family.results || is_member(name)) => {
                Members::PersonalConstants
            }
            _ if self.program.variables.iter().any(|variable| is_member(&variable.name)) => {
                Members::PersonalConstants
            }
            _ => Members::Constants,
        };
        if members != Members::Constants {
            let constants =
                (0..self.program.constants.len()).map(ConstId).filter(|it| self.can_redefine(*it));
            let mut written: Vec<String> =
                constants.map(|it| self.program[it].name.to_lowercase()).filter(is_member).collect();
            written.extend((earlier == Some(Members::Constants)).then(|| family.results.clone()));
            self.symbols.written_constants.extend(written);
        }
        members
    }

    /// The name of a variable that no wildcard or pattern can find. For a list of constants, a
    /// constant takes its place where there is no person.
    fn stand_in(&mut self, operand: &Operand) -> String {
        let (parts, name) = (self.parts(operand.list), format!("§part_{}", self.program.variables.len()));
        let are_constant: Vec<bool> = parts.iter().map(|term| self.holds_constants(term.part)).collect();
        for term in parts {
            if let Part::Constant(constant) = term.part {
                self.program[constant].goes_by_name = true;
            }
        }
        let is_monetary = !are_constant.contains(&true)
            && expenditure_column(&Affixes::of(&operand.names).around("1")).unwrap_or(true);
        let constant = (!are_constant.contains(&false)).then(|| self.new_constant(&name, ""));
        let variable =
            self.unmentioned(|lowering| lowering.new_variable(&name, "", Kind::Simulated, is_monetary));
        self.start_up.hide(variable);
        self.program[variable].stands_for = Some(operand.list);
        if let Some(constant) = constant {
            self.program[constant].stands_for = Some(operand.list);
            self.symbols.totals.insert(variable, constant);
        }
        name
    }
}
