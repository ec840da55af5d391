//! `DefOutput`: the columns are declared at start-up, and the rows are written by the spine.

use crate::catalog::{Answer, Query, Takes};
use crate::ir::{Body, Columns, Declared, Expr, Holder, ListId, Part, Stmt, Subject, UnitId, VarId};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments, Group};
use crate::lower::expressions::operands::Context;
use crate::lower::names::symbols::Symbol;
use spinec_runtime::names::fits_wildcard;
use std::collections::HashSet;

const IDPERSON: VarId = VarId(1);

const KINDS_OF_COLUMN: [&str; 5] = ["Var", "IL", "VarGroup", "ILGroup", "DefIL"];

fn file(method: &'static str, arguments: impl Into<Vec<Expr>>) -> Stmt {
    Stmt::Do(Expr::Word("file").then(method, arguments))
}

fn role_of(file: &str, system: &str) -> String {
    let file = file.to_lowercase().replace(&system.to_lowercase(), "");
    let role = file.trim_end_matches(".txt").trim_matches(|c: char| !c.is_alphanumeric());
    if role.is_empty() { "output" } else { role }.to_owned()
}

/// Removes the columns that are named already, and groups that this leaves empty.
fn drop_repeats(columns: &mut Vec<Stmt>, named: &mut HashSet<String>) {
    columns.retain_mut(|column| {
        let Stmt::Do(Expr::Chain(_, links)) = column else {
            return true;
        };
        match &mut links[0].arguments[..] {
            [Expr::Text(name), _] => named.insert(name.clone()),
            [Expr::Steps(_, group)] => {
                drop_repeats(group, named);
                !group.is_empty()
            }
            _ => true,
        }
    });
}

impl<'a> Lowering<'a> {
    pub fn output(&mut self, arguments: &Arguments<'a>) {
        let (Some(unit), Some(name)) = (arguments.unit("TAX_UNIT"), self.file_name(arguments)) else {
            return;
        };
        let context = self.context_on(unit, true);
        let policy = &arguments.place.policy.name;
        let role = role_of(&name, &self.spine.system.name);
        let bound = self.new_bound(format!("file {role}"), format!("A file that {policy} writes"), "Output");
        let units = Expr::Word("people").then("by", [Expr::TaxUnit(unit), Expr::Word("c")]);
        let mut rows = self.who_is_eligible(arguments, &context).into_iter().fold(units, Expr::linked).then(
            "rows_of",
            [Expr::Bound(bound), arguments.number("nDecimals").unwrap_or(Expr::Number(2.0))],
        );
        let system = self.spine.system;
        let factors = [
            self.conversion(system.parameters_in_euro, system.output_in_euro),
            self.monetary_factor(arguments),
        ];
        for factor in factors.into_iter().flatten() {
            rows = rows.then("monetary_times", [factor]);
        }
        if self.symbols.loops.iter().any(|names| names.marks.is_some()) {
            let optional =
                |value: Option<Expr>| value.map_or(Expr::Word("None"), |it| Expr::call("Some", [it]));
            let warns = Expr::Truth(!arguments.flag("Suppress_Void_Message"));
            rows = rows.then("voids", [optional(arguments.number("Replace_Void_By")), warns]);
        }
        self.start_up.has_unnamed_variables |= arguments.get("VarGroup").is_some();
        let (policy, function) =
            self.push(arguments, "write", Body::Once(vec![Stmt::Do(rows.then("write", []))]));
        // The wildcards come first: they do not see the variables that only an ILGroup brings in.
        self.declare(Declared::Output(bound, policy, function));
        let columns = Columns { file: name, role, statements: self.columns(arguments, unit) };
        self.program.policies[policy].functions[function].columns = Some(columns);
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

    fn monetary_factor(&mut self, arguments: &Arguments) -> Option<Expr> {
        let factor = arguments.formula("MultiplyMonetaryBy")?;
        if self.reach(factor) == crate::lower::expressions::resolve::Reach::Person {
            self.report(factor.place.error("this must be the same for everyone"));
        }
        Some(self.number(arguments, factor, &Context::nobody()))
    }

    fn columns(&mut self, arguments: &Arguments<'a>, unit: UnitId) -> Vec<Stmt> {
        let mut statements =
            vec![Stmt::LetMut("file", crate::lower::names::start_up::model("output", [Expr::Word("name")]))];
        statements.extend(arguments.flag("Append").then(|| file("appends", [])));
        // A column goes to the request that comes first in the file, and stands at that one's `Order`.
        if !arguments.all("VarGroup").is_sorted_by_key(|group| group.source.number) {
            let wildcards = arguments.all("VarGroup").map(|group| Expr::Text(group.source.plain_value()));
            statements.push(file("choose_groups_in_order", [Expr::Array(wildcards.collect()).borrowed()]));
        }
        let mut requests = Vec::new();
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
            statements.extend(Stmt::comment(&argument.source.comment).filter(|_| !columns.is_empty()));
            statements.extend(columns);
        }
        for group in arguments.groups("information") {
            statements.extend(self.unit_information(group, unit));
        }
        statements
    }

    fn requested(&mut self, argument: &Argument<'a>) -> Vec<Stmt> {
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
                let column = file("var", [Expr::Text(text), Expr::Slot(variable)]);
                Stmt::guarded(self.is_stored_if(Part::Variable(variable)), vec![column])
            }
            ("Var", Some(Symbol::Constant(constant))) => self.part_columns(&text, Part::Constant(constant)),
            ("Var" | "IL", Some(Symbol::List(list))) => {
                Stmt::guarded(self.is_stored_if(Part::List(list)), vec![self.list_column(list)])
            }
            ("DefIL", Some(Symbol::List(list))) => {
                vec![file(
                    "parts_of_list",
                    [Expr::Steps(&["file"], self.part_columns(&text, Part::List(list)))],
                )]
            }
            ("VarGroup", _) => vec![file("var_group", [Expr::Text(text)])],
            ("ILGroup", _) => self.list_group(argument, &text),
            ("StringVar", _) => vec![file("text", [Expr::Text(text)])],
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

    fn list_column(&self, list: ListId) -> Stmt {
        file("list", [Expr::text(&self.program[list].name), Expr::ListSlot(list)])
    }

    fn list_group(&mut self, argument: &Argument<'a>, wildcard: &str) -> Vec<Stmt> {
        let names: Vec<String> =
            self.lists.names().filter(|name| fits_wildcard(wildcard, name)).map(str::to_owned).collect();
        let mut columns = Vec::new();
        for name in names {
            let column = self.list_named(&name, argument.place).map(|list| self.list_column(list));
            columns.extend(Stmt::guarded(self.lists.exists_if(&name), column.into_iter().collect()));
        }
        (!columns.is_empty())
            .then(|| file("list_group", [Expr::Steps(&["file"], columns)]))
            .into_iter()
            .collect()
    }

    /// A list stands for its parts.
    fn part_columns(&self, name: &str, part: Part) -> Vec<Stmt> {
        let column = match part {
            Part::Variable(variable) => file("var", [Expr::text(name), Expr::Slot(variable)]),
            Part::Constant(constant) => {
                file("constant", [Expr::text(name), Expr::Stored(None, Expr::Constant(constant).into())])
            }
            Part::Selection(selection) => file("selected", [Expr::Bound(selection).borrowed()]),
            Part::List(list) => {
                let terms = self.program[list].terms.iter();
                return terms
                    .flat_map(|term| {
                        Stmt::guarded(term.guard.clone(), self.part_columns(&term.name, term.part))
                    })
                    .collect();
            }
        };
        vec![column]
    }

    fn unit_information(&mut self, group: Group, unit: UnitId) -> Vec<Stmt> {
        let Some(level) = group.get("UnitInfo_TU").and_then(Argument::unit) else {
            return Vec::new();
        };
        let context = self.context_on(level, true);
        let mut requests: Vec<&Argument> = group.all("UnitInfo_Id").collect();
        requests.sort_by_key(|argument| argument.source.number);
        let mut columns = Vec::new();
        for id in requests.into_iter().filter_map(Argument::category) {
            // Here alone, IsLoneParent is the role.
            let query = Query::named(if id == "IsLoneParent" { "IsLoneParentOfDepChild" } else { id });
            self.note_roles(&context, query.map_or(&[], |query| query.roles));
            let ages =
                Vec::from_iter(query.filter(|it| it.takes == Takes::Ages).map(|_| Expr::Ages(None, None)));
            let value = match query.map(|query| query.answer) {
                Some(Answer::ForUnit(method)) => Expr::Query(Holder::Level(level), method, ages),
                Some(Answer::OwnRow(method) | Answer::YesNo(method)) => {
                    Expr::call("flag", [Expr::Query(Holder::PersonIn(level), method, Vec::new())])
                }
                _ => Expr::Variable(IDPERSON, Holder::Level(level).head()),
            };
            let source = if self.is_individual(unit) { Holder::Person } else { Holder::OwnUnit };
            let value = value.after(vec![Stmt::Level(level, source)]);
            let name = format!("{}_{id}", self.program[level].name);
            columns.push(file(
                "unit_info",
                [Expr::Text(name), Expr::Stored(Some(Subject::Person), value.into())],
            ));
        }
        columns
    }
}
