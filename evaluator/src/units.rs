//! `DefTu`.

use crate::constants::Constants;
use crate::lasting;
use spinec_ir::{self as ir, Program, Role, UnitId};
use spinec_runtime::direct::{self, Grouping, Member, Shape, constants_of};
use spinec_runtime::prelude::{Mask, Num, SystemConstants};

/// Its formulas are found through the constants, which know the program.
pub struct Definition {
    id: UnitId,
    shape: Shape,
}

impl Definition {
    pub fn of(program: &Program, id: UnitId) -> Self {
        let unit = &program[id];
        let shape = Shape {
            name: lasting::text(&unit.name),
            grouping: match &unit.grouping {
                ir::Grouping::Individual => Grouping::Individual,
                ir::Grouping::Household => Grouping::Household,
                ir::Grouping::Subgroup(members) => Grouping::Subgroup(lasting::slice(members.clone())),
            },
            head_required: unit.head_required.as_deref().map(lasting::text),
            is_settled: std::array::from_fn(|at| {
                unit.conditions.iter().any(|(role, _)| *role as usize == at)
            }),
            provisional: lasting::slice(unit.provisional.clone()),
            is_never_dep_child: std::array::from_fn(|at| {
                unit.never_children.iter().any(|role| *role as usize == at)
            }),
            partners: unit.partners,
            partners_of_dependants: unit.has_partners_of_dependants,
            children_of_dependants: unit.has_children_of_dependants,
        };
        Self { id, shape }
    }
}

impl direct::Definition for Definition {
    fn shape(&self) -> &Shape {
        &self.shape
    }

    fn is_static(&self, c: &dyn SystemConstants) -> bool {
        let c: &Constants = c.typed();
        c.scope().truth(&c.plan.program[self.id].is_static)
    }

    fn qualifies(&self, role: Role, p: &Member) -> Mask {
        let c: &Constants = constants_of(p);
        let unit = &c.plan.program[self.id];
        let rule = match role {
            Role::Head => unit.head_condition.as_ref(),
            _ => unit.conditions.iter().find(|(own, _)| *own == role).map(|(_, rule)| rule),
        };
        rule.map_or(true.into(), |rule| c.scope().asking(p).condition(&rule.formula))
    }

    fn head_income(&self, p: &Member) -> Num {
        let c: &Constants = constants_of(p);
        c.plan.program[self.id]
            .head_income
            .as_ref()
            .map_or(0.0.into(), |rule| c.scope().asking(p).number(&rule.formula))
    }
}
