//! `BenCalc`.

use crate::ir::{Expr, Holder, Link};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Arguments, Group};
use crate::lower::expressions::operands::Context;

impl Lowering<'_> {
    pub(super) fn benefit(&mut self, arguments: &Arguments, context: &Context) -> Expr {
        let mut benefit = Expr::call("Benefit::new", []);
        if arguments.groups("component").next().is_none() {
            self.report(arguments.place.error("there is no component; Comp_Cond is missing"));
        }
        for (group, number) in arguments.groups("component").zip(1..) {
            let links = self.component(arguments, group, number, context);
            benefit = links.into_iter().flatten().fold(benefit, Expr::linked);
        }
        self.check_withdrawal(arguments);
        self.withdrawal(arguments, context).into_iter().flatten().fold(benefit, Expr::linked)
    }

    /// The condition and the payment. The runtime's messages know a component by its number.
    fn component(
        &mut self,
        arguments: &Arguments,
        group: Group,
        number: usize,
        context: &Context,
    ) -> Option<[Link; 2]> {
        let per_member = group.formula("Comp_perElig");
        let (formula, amount) = group.formula("Comp_Cond").zip(per_member.or(group.formula("Comp_perTU")))?;
        let (condition, label) =
            (self.asked_of_members(arguments, formula, context), format!("Comp_Cond[{number}]"));
        let is_of_members =
            per_member.is_some() || condition.test.involves_person() || condition.test.draws();
        let when = match condition.test {
            _ if is_of_members && !context.is_single => {
                Link::new("when_member", [Expr::Holder(Holder::Unit), condition.closure(&label)])
            }
            Expr::Truth(true) => Link::new("always", []),
            test => Link::new("when", [test.given_as(&label).in_mask().after(condition.common)]),
        };
        let (method, parameter) =
            if per_member.is_some() { ("pay_each", "Comp_perElig") } else { ("pay", "Comp_perTU") };
        let limits = ["Comp_LowLim", "Comp_UpLim"].map(|name| group.formula(name));
        let mut statements = Vec::new();
        let amount = self.number(arguments, amount, context).lifted(&mut statements);
        let amount = self.limited(arguments, amount, limits, None, &formula.label, context);
        let amount = amount.given_as(&format!("{parameter}[{number}]")).after(statements);
        Some([when.below(&group.comment()), Link::new(method, [amount])])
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

    fn withdrawal(&mut self, arguments: &Arguments, context: &Context) -> Option<Vec<Link>> {
        let mut link = |name: &str, method| {
            let formula = arguments.formula(name)?;
            Some(Link::new(method, [self.number(arguments, formula, context)]).below(formula.comment()))
        };
        let mut links = vec![link("Withdraw_Base", "withdrawn_on")?];
        links.extend(link("Withdraw_Start", "starting_at"));
        let rate = link("Withdraw_End", "ending_at").or_else(|| link("Withdraw_Rate", "at_rate"));
        links.push(rate.unwrap_or(Link::new("at_rate", [Expr::Number(0.0)])));
        Some(links)
    }
}
