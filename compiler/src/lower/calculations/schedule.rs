//! `SchedCalc`. However its bands are written, each is lowered as starting at its lower limit.

use crate::ir::{Expr, Link, Stmt};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Arguments, Group};
use crate::lower::expressions::formulas::commented;
use crate::lower::expressions::operands::Context;
use crate::lower::expressions::resolve::Formula;

impl Lowering<'_> {
    pub(super) fn schedule(&mut self, arguments: &Arguments, context: &Context) -> Expr {
        let mut statements = Vec::new();
        let mut value = |name: &str| Some(self.number(arguments, arguments.formula(name)?, context));
        let mut base = value("Base").unwrap_or(Expr::Number(0.0)).lifted(&mut statements);
        let (mut threshold, mut quotient) = (value("BaseThreshold"), value("Quotient"));
        if let (Some(threshold), Some(quotient)) = (&mut threshold, &mut quotient)
            && quotient.has_effects()
        {
            // The quotient is worked out for those who are exempt too.
            for (name, value) in [("base", &mut base), ("threshold", threshold), ("quotient", quotient)] {
                statements.push(Stmt::Keep(name.into(), std::mem::replace(value, Expr::Kept(name.into()))));
            }
        }
        let start = if arguments.flag("Simple_Prog") { "Schedule::simple_on" } else { "Schedule::on" };
        let mut schedule = Expr::call(start, [base.given_as("Base")]);
        let step = arguments.number("Round_Base");
        for (method, value) in
            [("base_rounded_to", step), ("exempt_below", threshold), ("split_by", quotient)]
        {
            schedule = value.into_iter().fold(schedule, |schedule, value| schedule.then(method, [value]));
        }
        let tax = self.bands(arguments, schedule, context);
        if let Some(average) = arguments.get("Do_Average_Rates").filter(|it| it.is_yes()) {
            self.report(average.place.warning("this has no effect, as in EUROMOD").underlining_name());
        }
        commented(arguments.formula("Base"), tax.after(statements))
    }

    fn bands(&mut self, arguments: &Arguments, mut schedule: Expr, context: &Context) -> Expr {
        let is_simple = arguments.flag("Simple_Prog");
        let bands: Vec<Group> = arguments.groups("band").collect();
        let Some(last) = bands.last() else {
            self.report(arguments.place.error("there is no band; Band_Rate is missing"));
            return schedule;
        };
        let mut ends: Vec<&Formula> = Vec::new();
        for (index, band) in bands.iter().enumerate() {
            let start = match index.checked_sub(1) {
                None => band.formula("Band_LowLim"),
                Some(previous) => self.boundary(bands[previous], *band).inspect(|end| ends.push(end)),
            };
            let open = if is_simple { Expr::Word("f64::MIN") } else { Expr::Number(0.0) };
            let start = start.map_or(open, |start| self.number(arguments, start, context));
            let rate = band.formula("Band_Rate").map(|rate| ("above", rate));
            if let Some((method, charge)) =
                rate.or(band.formula("Band_Amount").map(|amount| ("fixed_from", amount)))
            {
                let link = Link::new(method, [start, self.number(arguments, charge, context)]);
                schedule = schedule.linked(link.below(&band.comment()));
            }
        }
        if let Some(end) = last.formula("Band_UpLim") {
            ends.push(end);
            schedule = schedule.then("up_to", [self.number(arguments, end, context)]);
        }
        self.check_order(&ends);
        self.note_descents(bands[0].formula("Band_LowLim").into_iter().chain(ends).collect());
        schedule.then("total", [])
    }

    /// The limit between two bands, which exactly one of them must give.
    fn boundary<'s, 'f>(&mut self, below: Group<'s, 'f>, above: Group<'s, 'f>) -> Option<&'s Formula<'f>> {
        let (end, start) = (below.formula("Band_UpLim"), above.formula("Band_LowLim"));
        let limits = format!("Band_UpLim[{}] and Band_LowLim[{}]", below.first().group, above.first().group);
        match (end, start) {
            (Some(_), Some(start)) => self.report(start.place.error(format!("give only one of {limits}"))),
            (None, None) => self
                .report(above.first().place.error(format!("one of {limits} is needed")).underlining_name()),
            _ => {}
        }
        end.or(start)
    }

    fn note_descents(&mut self, limits: Vec<&Formula>) {
        for pair in limits.windows(2) {
            let values = self.present_value(pair[0]).zip(self.present_value(pair[1]));
            if let Some((lower, upper)) = values.filter(|(lower, upper)| lower > upper) {
                let [lower, upper] = [lower, upper].map(|limit| (limit * 100.0).round() / 100.0);
                let message = format!(
                    "the bands are out of order: this limit is `{upper}`, and {} is `{lower}`",
                    pair[0].label
                );
                self.program.descending_bands.push(pair[1].place.warning(message));
            }
        }
    }

    /// The simulator checks those limits that are not plain numbers.
    fn check_order(&mut self, ends: &[&Formula]) {
        for pair in ends.windows(2) {
            if pair[0]
                .root
                .constant()
                .zip(pair[1].root.constant())
                .is_some_and(|(lower, upper)| lower > upper)
            {
                let message = format!("this limit is below the one before it, {}", pair[0].label);
                self.report(pair[1].place.error(message));
            }
        }
    }
}
