//! `DefInput` and `CallProgramme`, which reach outside the simulator.

use crate::ir::{BlockWork, Declared, PopulationWork, Reading, Uniform};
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
        let (program, words) =
            (path(arguments, "Path", "Programme"), with_folders(arguments, &words.join(" ")));
        self.declare(Declared::RequirePrograms { place: Self::place_text(arguments) });
        self.program.about.reads_its_output = true;
        let call = PopulationWork::CallProgram { program, arguments: words, waits: arguments.flag("Wait") };
        self.push_for_population(arguments, "call_program", call);
    }

    pub fn read_file(&mut self, arguments: &Arguments) {
        let keys = ["RowMergeVar", "ColMergeVar", "InputVar"]
            .map(|name| arguments.get(name).and_then(|argument| self.variable_in(argument)));
        let (row_key, cell) = match keys {
            [Some(row), Some(column), Some(target)] => (row, Some([column, target])),
            [Some(row), None, None] => (row, None),
            [None, ..] => return,
            _ => return self.report(arguments.place.error("ColMergeVar and InputVar go together")),
        };
        let name = arguments.text("File").unwrap_or_default();
        let file = self.new_bound(format!("file {name}"), format!("What {name} holds"));
        if self.may_be_written_in_run(arguments, without_txt(&name)) {
            self.program.about.reads_its_output = true;
            self.push_for_population(arguments, "publish_output", PopulationWork::Publish(file));
        }
        if let Some(rows) = arguments.get("IgnoreNRows").filter(|it| it.number() != Some(Uniform::ZERO)) {
            self.report(
                rows.place.warning("EUROMOD skips no rows whatever this says, and neither does spinec"),
            );
        }
        let reading = Reading {
            file,
            path: format!("{}.txt", without_txt(&path(arguments, "Path", "File"))),
            skipped_columns: arguments.number("IgnoreNCols"),
            default: arguments.number("DefaultIfNoMatch"),
            is_by_ranges: arguments.flag("DoRanges"),
            row_key,
            cell,
        };
        self.push_for_blocks(arguments, &format!("read {}", without_txt(&name)), BlockWork::Read(reading));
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
