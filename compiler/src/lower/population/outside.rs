//! `DefInput` and `CallProgramme`, which reach outside the simulator.

use crate::ir::{Body, Expr, Stmt};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::model::{Function, without_txt};

/// The value as it is written, with the words that stand for folders marked for the runtime.
fn with_folders(arguments: &Arguments, text: &str) -> String {
    let words = [("RepByEMPath", "<project>"), ("RepByOutputPath", "<output>")];
    words.into_iter().fold(text.to_owned(), |text, (parameter, mark)| match arguments.get(parameter) {
        Some(word) => text.replace(word.source.value.as_str(), mark),
        None => text,
    })
}

fn path(arguments: &Arguments, folder: &str, file: &str) -> String {
    let parts = [folder, file].into_iter().filter_map(|name| arguments.get(name));
    let parts: Vec<&str> = parts.map(|part| part.source.value.trim_matches('"')).collect();
    with_folders(arguments, &parts.join("/"))
}

impl Lowering<'_> {
    pub fn call_program(&mut self, arguments: &Arguments) {
        let words: Vec<&str> =
            arguments.all("Argument").map(|argument| argument.source.value.as_str()).collect();
        let program = Expr::Text(path(arguments, "Path", "Programme"));
        let words = Expr::Text(with_folders(arguments, &words.join(" ")));
        self.declare_call("require_programs", [Self::place_text(arguments)]);
        let call = Expr::Word("population")
            .then("call_program", [program, words, Expr::Truth(arguments.flag("Wait"))]);
        self.program.about.reads_its_output = true;
        self.push_for_population(arguments, "call_program", vec![Stmt::Do(call)]);
    }

    pub fn read_file(&mut self, arguments: &Arguments) {
        let keys = ["RowMergeVar", "ColMergeVar", "InputVar"]
            .map(|name| arguments.get(name).and_then(|argument| self.variable_in(argument)).map(Expr::Slot));
        let (method, keys) = match keys {
            [Some(row), Some(column), Some(target)] => ("look_up", vec![row, column, target]),
            [Some(row), None, None] => ("columns_by", vec![row]),
            [None, ..] => return,
            _ => return self.report(arguments.place.error("ColMergeVar and InputVar go together")),
        };
        let name = arguments.text("File").unwrap_or_default();
        let file = self.new_bound(format!("file {name}"), format!("What {name} holds"), "InputFile");
        if self.may_be_written_in_run(arguments, without_txt(&name)) {
            let steps =
                [Expr::Word("population").then("publish_output", []), Expr::Bound(file).then("forget", [])];
            self.program.about.reads_its_output = true;
            self.push_for_population(arguments, "publish_output", steps.map(Stmt::Do).into());
        }
        let path = Expr::Text(format!("{}.txt", without_txt(&path(arguments, "Path", "File"))));
        let mut reading = Expr::Word("people").then("read", [Expr::Bound(file).borrowed(), path]);
        if let Some(rows) = arguments.get("IgnoreNRows").filter(|it| it.number() != Some(Expr::Number(0.0))) {
            self.report(
                rows.place.warning("EUROMOD skips no rows whatever this says, and neither does spinec"),
            );
        }
        if let Some(columns) = arguments.number("IgnoreNCols") {
            reading = reading.then("skipping_columns", [columns]);
        }
        if let Some(default) = arguments.number("DefaultIfNoMatch") {
            reading = reading.then("or_else", [default]);
        }
        if arguments.flag("DoRanges") {
            reading = reading.then("by_ranges", []);
        }
        self.push(
            arguments,
            &format!("read {}", without_txt(&name)),
            Body::Once(vec![Stmt::Do(reading.then(method, keys))]),
        );
    }

    fn may_be_written_in_run(&self, arguments: &Arguments, file: &str) -> bool {
        let writes = |function: &&Function| {
            let mut files = function.parameters_named("File").map(|name| name.plain_value());
            function.is("CallProgramme")
                || (function.is("DefOutput") && files.any(|name| without_txt(&name) == file))
        };
        let (before, after) = self.functions_around(arguments);
        before.iter().chain(after.iter().filter(|_| !self.symbols.loops.is_empty())).any(writes)
    }
}
