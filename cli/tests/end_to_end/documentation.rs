//! The README and the docs, on a copy of the bundled model: their commands succeed, and print what the
//! pages show.

use crate::support::*;
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};

/// The tests of editing run this page, with the files that it describes.
const RUN_ELSEWHERE: [&str; 1] = ["editing.md"];

/// What stands for something of the reader's own.
const PLACEHOLDERS: [&str; 3] = ["PROJECT", "EMConfig.xml", "URL"];

/// A block of text that starts so says how to call a program. Any other is output, so a page marks
/// an input file otherwise, as with `csv`.
const USAGES: [&str; 3] = ["spinec ", "oracle/", "cargo "];

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn page(name: &str) -> String {
    fs::read_to_string(root().join(name)).unwrap().replace('\r', "")
}

fn run(folder: &Folder, line: &str) -> Option<Outcome> {
    let line = line.split(" #").next().unwrap().replace('\'', "");
    match line.split_once(' ').filter(|_| !PLACEHOLDERS.iter().any(|it| line.contains(it)))? {
        ("spinec", arguments) => Some(folder.spinec(arguments)),
        ("./uganda", arguments) => Some(Outcome::of(&mut folder.command(folder.path("uganda"), arguments))),
        _ => None,
    }
}

/// Whole lines, one after the other.
fn has_lines(printed: &str, shown: &str) -> bool {
    let lines = |text: &str| text.lines().flat_map(|line| ["\n", line.trim_end()]).collect::<String>() + "\n";
    lines(printed).contains(&lines(shown))
}

/// What a run says of a survey that has `NA` where the page about data says.
fn refusal(folder: &Folder) -> String {
    let survey = folder.read("model/Input/ug_2016_synthetic.txt");
    let mut rows: Vec<Vec<&str>> = survey.lines().map(|line| line.split('\t').collect()).collect();
    let column = rows[0].iter().position(|name| *name == "yem").unwrap();
    rows[3][column] = "NA";
    folder.write("survey.txt", rows.iter().map(|row| row.join("\t") + "\n").collect::<String>());
    folder.spinec("run model --system UG_2018 --input survey.txt").ends(1, "").messages
}

/// Runs a page from top to bottom. Output must be that of a command since the output before it.
/// Returns how many commands and pieces of output there were.
fn follow(folder: &Folder, text: &str) -> Result<[usize; 2], String> {
    let (mut printed, mut counts) = (String::new(), [0, 0]);
    for (position, part) in text.split("```").enumerate() {
        let (language, block) = if position % 2 == 0 { ("", part) } else { part.split_once('\n').unwrap() };
        let quoted = || block.split('`').skip(1).step_by(2).filter(|_| position % 2 == 0);
        let is_on_the_model = |code: &&str| code.split(' ').nth(2) == Some("model");
        for line in block.lines().filter(|_| language == "sh").chain(quoted().filter(is_on_the_model)) {
            let Some(outcome) = run(folder, line) else { continue };
            if outcome.status != Some(0) {
                return Err(format!("{line} fails:\n{}", outcome.messages));
            }
            printed += &(outcome.printed + &outcome.messages);
            counts[0] += 1;
        }
        // A sentence may quote a change, as the summary of a diff gives it.
        for change in quoted().filter(|code| code.starts_with('$') && code.contains(" -> ")) {
            counts[1] += printed.contains(change).then_some(1).ok_or(format!("nothing prints {change}"))?;
        }
        let is_output =
            ["text", "diff"].contains(&language) && !USAGES.iter().any(|it| block.starts_with(it));
        // A page without commands has only pictures.
        if is_output && (counts[0] > 0 || text.contains("```sh")) {
            let printed =
                if block.starts_with("error: ") { refusal(folder) } else { std::mem::take(&mut printed) };
            if !has_lines(&printed, block) {
                return Err(format!("it shows\n{block}\nbut its commands print\n{printed}"));
            }
            counts[1] += 1;
        }
    }
    Ok(counts)
}

#[test]
fn the_documented_commands_succeed_and_print_what_the_pages_show() {
    let folder = Folder::with_uganda();
    // The figures of the full survey have the test below.
    fs::copy(root().join("model/Input/ug_2016_synthetic.txt"), folder.path("full.txt")).unwrap();
    let family = page("docs/household.md");
    folder.write("family.csv", family.split("```csv\n").nth(1).unwrap().split("```").next().unwrap());
    let names =
        root().join("docs").read_dir().unwrap().map(|it| it.unwrap().file_name().into_string().unwrap());
    let names = names.filter(|name| name.ends_with(".md") && !RUN_ELSEWHERE.contains(&&**name));
    let (mut commands, mut outputs) = (0, 0);
    for name in names.map(|name| format!("docs/{name}")).chain(["README.md".into()]) {
        let counts = follow(&folder, &page(&name)).unwrap_or_else(|fault| panic!("{name}: {fault}"));
        (commands, outputs) = (commands + counts[0], outputs + counts[1]);
    }
    assert!(commands >= 25 && outputs >= 7, "only {commands} commands and {outputs} outputs were found");
}

#[test]
fn a_page_with_a_wrong_figure_is_caught() {
    let folder = Folder::with_uganda();
    let page = |row: &str| {
        format!(
            "```sh\nspinec run model --system UG_2018 --list constants\n```\n```text\nUG_2018\t{row}\n```\n"
        )
    };
    assert_eq!(follow(&folder, &page("$vat_rate\t0.18")), Ok([1, 1]));
    assert!(follow(&folder, &page("$vat_rate\t0.1")).is_err());
}

/// Positions in a row, each with the year of its system.
type Cells = &'static [(usize, u32)];

/// By row of the page's tables: its label and cells, the measure, and what the page divides that by.
const OF_UGANDA: &[(&str, Cells, &str, f64)] = &[
    ("People", &[(1, 2016)], "population", 1e6),
    ("Poverty", &[(1, 2016)], "poverty_rate.all", 1.0),
    ("Gini", &[(1, 2016)], "gini", 1.0),
    ("Synthetic, bn", &[(1, 2016), (2, 2017), (3, 2018), (4, 2019)], "paid.ttn_s", 1e9),
    ("Synthetic payers", &[(1, 2016), (2, 2017), (3, 2018), (4, 2019)], "payers.ttn_s", 1.0),
    ("Direct taxes", BOTH_YEARS, "revenue.direct_taxes", 1e9),
    ("of which presumptive", BOTH_YEARS, "paid.ttn_s", 1e9),
    ("Contributions", BOTH_YEARS, "revenue.contributions", 1e9),
    ("Indirect taxes", BOTH_YEARS, "revenue.indirect_taxes", 1e9),
    ("All revenue", BOTH_YEARS, "revenue.total", 1e9),
    ("Senior Citizens Grant", BOTH_YEARS, "received.boa_s", 1e9),
    ("Poverty, %", BOTH_YEARS, "poverty_rate.all", 1.0),
    ("Gini", BOTH_YEARS, "gini", 1.0),
    ("P80/P20", BOTH_YEARS, "p80_p20", 1.0),
];

const BOTH_YEARS: Cells = &[(1, 2016), (2, 2020)];

/// The page has them from EUROMOD's output.
#[test]
fn the_figures_of_uganda_are_those_of_its_page() {
    let (folder, page) = (Folder::with_uganda(), page("docs/uganda.md"));
    let statistics = |arguments: &str| {
        let arguments = format!("run model {arguments} --stats --basis consumption --format json");
        let report: Value = serde_json::from_str(&folder.spinec(&arguments).succeeds().printed).unwrap();
        move |year: u32, measure: &str| {
            let is_meant = |it: &&Value| it["file"] == format!("UG_{year}") && it["measure"] == measure;
            report["figures"].as_array().unwrap().iter().find(is_meant).unwrap()["value"].as_f64().unwrap()
        }
    };
    let sample = statistics("--system UG_2016");
    let [poverty, gini] = ["poverty_rate.all", "gini"].map(|measure| sample(2016, measure));
    assert!(
        page.contains(&format!("poverty of {poverty:.1}% and a Gini of {gini:.1}.")),
        "{poverty}, {gini}"
    );

    let survey = spinec_survey::Survey { persons: 74_000, ..spinec_survey::SAMPLE };
    survey.write(fs::File::create(folder.path("full.txt")).unwrap()).unwrap();
    let systems: String = (2016..=2020).map(|year| format!("--system UG_{year} ")).collect();
    let full = statistics(&(systems + "--input full.txt"));
    let mut rows = page.split_once("### Calibration").unwrap().1.lines();
    for (label, cells, measure, unit) in OF_UGANDA {
        let row = rows.find(|row| row.starts_with(&format!("| {label} |"))).unwrap();
        for (cell, year) in *cells {
            let shown = row.split('|').nth(cell + 1).unwrap().replace([' ', ',', '%', 'm'], "");
            let decimals = shown.split_once('.').map_or(0, |(_, digits)| digits.len());
            assert_eq!(format!("{:.decimals$}", full(*year, measure) / unit), shown, "{label} in {year}");
        }
    }
}
