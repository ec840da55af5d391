//! `UpdateTu`.

use crate::ir::{BlockWork, Body};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::units::State;

impl<'a> Lowering<'a> {
    pub fn update_units(&mut self, arguments: &Arguments) {
        self.units.formed.clear();
        let unit = match arguments.get("Name").map(|name| (name.place, name.source.plain_value())) {
            _ if arguments.flag("Update_All") => None,
            None => return self.report(arguments.place.error("Name or Update_All is missing")),
            Some((place, name)) => match self.units.by_name.get(&name) {
                Some(State::Checked(Some(unit), _)) => Some(*unit),
                // A unit that has not been used is not formed yet, unless this is a loop's later round.
                Some(_) if self.symbols.loops.is_empty() => return,
                Some(_) => {
                    let position = self.push(arguments, "update_units", Body::Nothing);
                    return self.units.early_updates.push((position, name));
                }
                None => {
                    let known = self.units.by_name.keys().map(String::as_str);
                    return self.report(
                        place.warning(format!("there is no unit `{name}`")).suggesting(&name, known),
                    );
                }
            },
        };
        self.push_for_blocks(arguments, "update_units", BlockWork::UpdateUnits(unit));
    }

    pub fn finish_updates(&mut self) {
        for ((policy, function), name) in std::mem::take(&mut self.units.early_updates) {
            if let Some(State::Checked(Some(unit), _)) = self.units.by_name.get(&name) {
                self.program.policies[policy].functions[function].body =
                    Body::Block(BlockWork::UpdateUnits(Some(*unit)));
            }
        }
    }
}
