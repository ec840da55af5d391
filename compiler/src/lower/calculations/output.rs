//! `DefOutput`: the columns are declared at start-up, and the rows are written by the spine.

use crate::catalog::{self, Answer};
use crate::ir::{
    self, BlockWork, Body, Column, Condition, Declared, Let, ListId, Number, Output, Part, Person, Query,
    Question, Uniform, UnitId, VarId, Voids,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments, Group};
use crate::lower::expressions::resolve::Reach;
use crate::lower::names::symbols::Symbol;
use spinec_language::names::fits_wildcard;
use std::collections::HashSet;

const IDPERSON: VarId = VarId(1);

const KINDS_OF_COLUMN: [&str; 5] = ["Var", "IL", "VarGroup", "ILGroup", "DefIL"];

const DEFAULT_DECIMALS: Uniform = Uniform::plain(2.0);

fn role_of(file: &str, system: &str) -> String {
    let file = file.to_lowercase().replace(&system.to_lowercase(), "");
    let role = file.trim_end_matches(".txt").trim_matches(|c: char| !c.is_alphanumeric());
    if role.is_empty() { "output" } else { role }.to_owned()
}

/// Removes the columns that are named already, and groups that this leaves empty.
fn drop_repeats(columns: &mut Vec<Column>, named: &mut HashSet<String>) {
    columns.retain_mut(|column| match column {
        Column::Variable(name, _) | Column::List(name, _) | Column::Constant(name, _) => {
            named.insert(name.clone())
        }
        Column::ListGroup(group) | Column::PartsOfList(group) => {
            drop_repeats(group, named);
            !group.is_empty()
        }
        _ => true,
    });
}

impl<'a> Lowering<'a> {
    pub fn output(&mut self, arguments: &Arguments<'a>) {
        let (Some(unit), Some(file)) = (arguments.unit("TAX_UNIT"), self.file_name(arguments)) else {
            return;
        };
        let (system, policy) = (self.spine.system, &arguments.place.policy.name);
        let role = role_of(&file, &system.name);
        let id = self.new_bound(format!("file {role}"), format!("A file that {policy} writes"));
        let eligibility = self.who_is_eligible(arguments, &self.context_on(unit, true));
        let factors = [
            self.conversion(system.parameters_in_euro, system.output_in_euro),
            self.monetary_factor(arguments),
        ];
        let voids = self.symbols.loops.iter().any(|names| names.marks.is_some()).then(|| Voids {
            replacement: arguments.number("Replace_Void_By"),
            warns: !arguments.flag("Suppress_Void_Message"),
        });
        self.start_up.has_unnamed_variables |= arguments.get("VarGroup").is_some();
        let (policy, function) = self.push(arguments, "write", Body::Nothing);
        // The wildcards come first: they do not see the variables that only an ILGroup brings in.
        self.declare(Declared::Output(policy, function));
        // A column goes to the request that comes first in the file, and stands at that one's `Order`.
        let groups = || arguments.all("VarGroup").map(|group| group.source);
        let is_reordered = !groups().is_sorted_by_key(|group| group.number);
        let output = Output {
            id,
            file: self.spine.reformed_file(file),
            role,
            appends: arguments.flag("Append"),
            order_of_groups: is_reordered.then(|| groups().map(|group| group.plain_value()).collect()),
            columns: self.columns(arguments, unit),
            unit,
            eligibility,
            decimals: arguments.number("nDecimals").filter(|decimals| *decimals != DEFAULT_DECIMALS),
            factors: factors.into_iter().flatten().collect(),
            voids,
        };
        self.program.policies[policy].functions[function].body =
            Body::Block(BlockWork::Output(output.into()));
    }

    fn file_name(&mut self, arguments: &Arguments) -> Option<String> {
        let file = arguments.all("File").last()?;
        if arguments.all("File").count() > 1 {
            self.report(file.place.warning("there are several file names; this last one is used"));
        }
        let name = file.source.value.replace('\\', "/");
        let is_outside = |part: &str| matches!(part.trim(), "" | "." | "..");
        if name.split('/').any(is_outside) || name.contains(|c: char| c == ':' || c.is_control()) {
            self.report(file.place.error("an output file must lie within the output folder"));
        }
        let mut name = if name.to_lowercase().ends_with(".txt") { name } else { name + ".txt" };
        let is_standard = arguments.place.policy.name.to_lowercase().starts_with("output_std_")
            && ["*_std.txt", "*_std_hh.txt"].iter().any(|pattern| fits_wildcard(pattern, &name));
        if let (Some(suffix), Some(at), true) = (&self.spine.standard_suffix, name.rfind("_std"), is_standard)
        {
            name.replace_range(at..at + "_std".len(), suffix);
        }
        Some(name)
    }

    fn monetary_factor(&mut self, arguments: &Arguments) -> Option<Uniform> {
        let factor = arguments.formula("MultiplyMonetaryBy")?;
        if self.reach(factor) == Reach::Person {
            self.report(factor.place.error("this must be the same for everyone"));
        }
        Some(self.uniform(arguments, factor))
    }

    fn columns(&mut self, arguments: &Arguments<'a>, unit: UnitId) -> Vec<Column> {
        let (mut all, mut requests) = (Vec::new(), Vec::new());
        for same_kind in arguments.list.chunk_by(|a, b| a.is(b.spec.name)) {
            let mut named = HashSet::new();
            for argument in same_kind {
                let mut columns = self.requested(argument);
                drop_repeats(&mut columns, &mut named);
                requests.push((argument, columns));
            }
        }
        // Those that `AddOn_Par` adds keep their own numbers, so there can be ties.
        let kind = |argument: &Argument| KINDS_OF_COLUMN.iter().position(|kind| argument.is(kind));
        requests.sort_by_key(|(argument, _)| (argument.source.number, kind(argument)));
        for (argument, columns) in requests {
            let comment = Some(&argument.source.comment).filter(|it| !it.is_empty() && !columns.is_empty());
            all.extend(comment.cloned().map(Column::Comment));
            all.extend(columns);
        }
        for group in arguments.groups("information") {
            all.extend(self.unit_information(group, unit));
        }
        all
    }

    fn requested(&mut self, argument: &Argument<'a>) -> Vec<Column> {
        let text = argument.source.plain_value();
        let symbol = argument.formula().and_then(|formula| formula.sole()).map(|(_, symbol)| symbol);
        match (argument.spec.name, symbol) {
            ("Var" | "IL", Some(Symbol::Variable(variable))) if self.awaits_store(variable) => {
                self.report(
                    argument.place.warning(
                        "its Store does not run before this, so the column is left out, as in EUROMOD",
                    ),
                );
                Vec::new()
            }
            ("Var", Some(Symbol::Variable(variable))) => {
                let column = Column::Variable(text, variable);
                Column::guarded(self.is_stored_if(Part::Variable(variable)), vec![column])
            }
            ("Var", Some(Symbol::Constant(constant))) => self.part_columns(&text, Part::Constant(constant)),
            ("Var" | "IL", Some(Symbol::List(list))) => {
                Column::guarded(self.is_stored_if(Part::List(list)), vec![self.list_column(list)])
            }
            ("DefIL", Some(Symbol::List(list))) => {
                vec![Column::PartsOfList(self.part_columns(&text, Part::List(list)))]
            }
            ("VarGroup", _) => vec![Column::Group(text)],
            ("ILGroup", _) => self.list_group(argument, &text),
            ("StringVar", _) => vec![Column::Text(text)],
            (
                name @ ("Var" | "IL" | "DefIL"),
                Some(Symbol::Query(_) | Symbol::Variable(_) | Symbol::Constant(_)),
            ) => {
                let kind = if name == "Var" { "a variable" } else { "an income list" };
                self.report(argument.place.error(format!("this must be {kind}")));
                Vec::new()
            }
            _ => Vec::new(),
        }
    }

    fn list_column(&self, list: ListId) -> Column {
        Column::List(self.program[list].name.clone(), list)
    }

    fn list_group(&mut self, argument: &Argument<'a>, wildcard: &str) -> Vec<Column> {
        let names: Vec<String> =
            self.lists.names().filter(|name| fits_wildcard(wildcard, name)).map(str::to_owned).collect();
        let mut columns = Vec::new();
        for name in names {
            let column = self.list_named(&name, argument.place).map(|list| self.list_column(list));
            columns.extend(Column::guarded(self.lists.exists_if(&name), column.into_iter().collect()));
        }
        Vec::from_iter((!columns.is_empty()).then_some(Column::ListGroup(columns)))
    }

    /// A list stands for its parts.
    fn part_columns(&self, name: &str, part: Part) -> Vec<Column> {
        let column = match part {
            Part::Variable(variable) => Column::Variable(name.to_owned(), variable),
            Part::Constant(constant) => Column::Constant(name.to_owned(), constant),
            Part::Selection(selection) => Column::Selection(selection),
            Part::List(list) => {
                let terms = self.program[list].terms.iter();
                return terms
                    .flat_map(|term| {
                        Column::guarded(term.guard.clone(), self.part_columns(&term.name, term.part))
                    })
                    .collect();
            }
        };
        vec![column]
    }

    fn unit_information(&mut self, group: Group, unit: UnitId) -> Vec<Column> {
        let Some(level) = group.get("UnitInfo_TU").and_then(Argument::unit) else {
            return Vec::new();
        };
        let context = self.context_on(level, true);
        let mut requests: Vec<&Argument> = group.all("UnitInfo_Id").collect();
        requests.sort_by_key(|argument| argument.source.number);
        let mut columns = Vec::new();
        for id in requests.into_iter().filter_map(Argument::category) {
            // Here alone, IsLoneParent is the role.
            let query =
                catalog::Query::named(if id == "IsLoneParent" { "IsLoneParentOfDepChild" } else { id });
            self.note_roles(&context, query.map_or(&[], |query| query.roles));
            let found = ir::Group::Level(level);
            let value = match query.map(|query| query.answer) {
                Some(Answer::CountOf(members)) => Query::Members(found, members, [None, None]).into(),
                Some(Answer::CountOfAll(dependants)) => Query::Dependants(found, dependants).into(),
                Some(Answer::Is(what)) => {
                    Condition::Question(Person::In(level), Question::Is(what).into()).flag()
                }
                _ => Number::Variable(IDPERSON, found.head()),
            };
            let finding = Let::Level(level, (!self.is_individual(unit)).then_some(ir::Group::OfPerson));
            let name = format!("{}_{id}", self.program[level].name);
            columns.push(Column::Information(name, value.after(vec![finding])));
        }
        columns
    }
}
