//! `BenCalc`.

use crate::ir::{
    Benefit, Code, Commented, Component, Condition, MemberCondition, Number, Taper, When, Withdrawal,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Arguments, Group};
use crate::lower::expressions::operands::Context;

impl Lowering<'_> {
    pub(super) fn benefit(&mut self, arguments: &Arguments, context: &Context) -> Benefit {
        if arguments.groups("component").next().is_none() {
            self.report(arguments.place.error("there is no component; Comp_Cond is missing"));
        }
        let groups = arguments.groups("component").zip(1..);
        let components =
            groups.filter_map(|(group, number)| self.component(arguments, group, number, context)).collect();
        self.check_withdrawal(arguments);
        Benefit { components, withdrawal: self.withdrawal(arguments, context) }
    }

    /// The runtime's messages know a component by its number.
    fn component(
        &mut self,
        arguments: &Arguments,
        group: Group,
        number: usize,
        context: &Context,
    ) -> Option<Component> {
        let per_member = group.formula("Comp_perElig");
        let (formula, amount) = group.formula("Comp_Cond").zip(per_member.or(group.formula("Comp_perTU")))?;
        let MemberCondition { common, test } = self.asked_of_members(arguments, formula, context);
        let test = test.given_as(&format!("Comp_Cond[{number}]"));
        let is_of_members = per_member.is_some() || test.involves_person() || test.draws();
        let when = match test {
            test if is_of_members && !context.is_single => When::Member(MemberCondition { common, test }),
            test if test == Condition::known(true) => When::Always,
            test => When::Unit(test.after(common)),
        };
        let parameter = if per_member.is_some() { "Comp_perElig" } else { "Comp_perTU" };
        let (limits, mut lets) = (["Comp_LowLim", "Comp_UpLim"].map(|name| group.formula(name)), Vec::new());
        let amount = self.number(arguments, amount, context).lifted(&mut lets);
        let amount = self.limited(arguments, amount, limits, None, &formula.label, context);
        let amount = amount.given_as(&format!("{parameter}[{number}]")).after(lets);
        Some(Component { comment: group.comment(), when, amount, is_per_member: per_member.is_some() })
    }

    fn check_withdrawal(&mut self, arguments: &Arguments) {
        let given = ["Withdraw_Base", "Withdraw_Start", "Withdraw_Rate", "Withdraw_End"]
            .map(|it| arguments.get(it).is_some());
        let warning = match given {
            [false, start, rate, end] if start || rate || end => {
                "nothing is withdrawn, since Withdraw_Base is missing"
            }
            [true, _, false, false] => {
                "nothing is withdrawn, since both Withdraw_Rate and Withdraw_End are missing"
            }
            [true, _, true, true] => "Withdraw_Rate is ignored, since there is a Withdraw_End",
            _ => return,
        };
        self.report(arguments.place.warning(warning));
    }

    fn withdrawal(&mut self, arguments: &Arguments, context: &Context) -> Option<Withdrawal> {
        let mut formula = |name: &str| self.commented(arguments, name, context);
        let (base, start) = (formula("Withdraw_Base")?, formula("Withdraw_Start"));
        let taper = formula("Withdraw_End").map(Taper::EndingAt).unwrap_or_else(|| {
            Taper::AtRate(
                formula("Withdraw_Rate").unwrap_or(Commented { value: Number::ZERO, comment: String::new() }),
            )
        });
        Some(Withdrawal { base, start, taper })
    }
}
