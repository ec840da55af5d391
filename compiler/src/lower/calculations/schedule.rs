//! `SchedCalc`. However its bands are written, each is lowered as starting at its lower limit.

use crate::ir::{Band, Charge, Code, Let, Number, Schedule};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Arguments, Group};
use crate::lower::expressions::operands::Context;
use crate::lower::expressions::resolve::Formula;

impl Lowering<'_> {
    pub(super) fn schedule(
        &mut self,
        arguments: &Arguments,
        context: &Context,
        before: &mut Vec<Let>,
    ) -> Schedule {
        let mut value = |name: &str| Some(self.number(arguments, arguments.formula(name)?, context));
        let mut base = value("Base").unwrap_or(Number::ZERO).lifted(before);
        let (mut threshold, mut quotient) = (value("BaseThreshold"), value("Quotient"));
        if let (Some(threshold), Some(quotient)) = (&mut threshold, &mut quotient)
            && quotient.shows()
        {
            // The quotient is worked out for those who are exempt too.
            for (name, value) in [("base", &mut base), ("threshold", threshold), ("quotient", quotient)] {
                *value = self.kept(name.into(), value.clone(), before);
            }
        }
        let (bands, end) = self.bands(arguments, context);
        if let Some(average) = arguments.get("Do_Average_Rates").filter(|it| it.is_yes()) {
            self.report(average.place.warning("this has no effect, as in EUROMOD").underlining_name());
        }
        Schedule {
            base: base.given_as("Base"),
            is_simple: arguments.flag("Simple_Prog"),
            base_step: arguments.number("Round_Base"),
            exempt_below: threshold.map(|threshold| threshold.given_as("BaseThreshold")),
            quotient: quotient.map(|quotient| quotient.given_as("Quotient")),
            bands,
            end,
        }
    }

    /// With the end of the last, if it has one.
    fn bands(&mut self, arguments: &Arguments, context: &Context) -> (Vec<Band>, Option<Number>) {
        let groups: Vec<Group> = arguments.groups("band").collect();
        let Some(last) = groups.last() else {
            self.report(arguments.place.error("there is no band; Band_Rate is missing"));
            return (Vec::new(), None);
        };
        let (mut bands, mut ends) = (Vec::new(), Vec::<&Formula>::new());
        for (index, band) in groups.iter().enumerate() {
            let start = match index.checked_sub(1) {
                None => band.formula("Band_LowLim"),
                Some(previous) => self.boundary(groups[previous], *band).inspect(|end| ends.push(end)),
            };
            let open = Number::plain(if arguments.flag("Simple_Prog") { f64::MIN } else { 0.0 });
            let start = start.map_or(open, |start| self.number(arguments, start, context));
            let mut value = |name: &str| Some(self.number(arguments, band.formula(name)?, context));
            let charge =
                value("Band_Rate").map(Charge::Rate).or_else(|| value("Band_Amount").map(Charge::Amount));
            bands.extend(charge.map(|charge| Band { comment: band.comment(), start, charge }));
        }
        let end = last.formula("Band_UpLim").inspect(|end| ends.push(end));
        self.check_order(&ends);
        self.note_descents(groups[0].formula("Band_LowLim").into_iter().chain(ends).collect());
        (bands, end.map(|end| self.number(arguments, end, context)))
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
                self.descending_bands.push(pair[1].place.warning(message));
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
