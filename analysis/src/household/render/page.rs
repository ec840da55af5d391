//! A study as one page.

use super::{Study, charts, notes, tables};
use spinec_statistics::internal::page::{concat, document, escape, list, remarks, typeset};

/// A longer table is for a spreadsheet.
const MOST_ROWS: usize = 500;

pub fn page(study: &Study) -> String {
    let systems: Vec<&str> = study.curves.iter().map(|curve| &*curve.system).collect();
    let (title, subject) = (format!("One family under {}", systems.join(" and ")), tables::subject(study));
    let (of_runs, own): (Vec<String>, Vec<String>) = study
        .warnings
        .iter()
        .cloned()
        .partition(|warning| study.curves.iter().any(|curve| curve.warnings.contains(warning)));
    let mut body = vec![
        format!("<header><h1>{}</h1><p class=\"subject\">{}</p></header>", escape(&title), escape(&subject)),
        remarks(study.remarks.iter().chain(&own)),
    ];
    body.extend(charts::net_income(study).map(|chart| format!("<section class=\"wide\">{chart}</section>")));
    body.push(format!("<section class=\"figures\">{}</section>", concat(charts::small(study).into_iter())));
    for curve in &study.curves {
        let headings = [&*study.variable, "", "What happens", "Cause"].map(String::from).to_vec();
        let breaks: Vec<Vec<String>> =
            [headings].into_iter().chain(tables::breaks(curve).into_iter().map(Vec::from)).collect();
        body.extend(
            (breaks.len() > 1)
                .then(|| table(&format!("Kinks and cliffs in {}", curve.system), "words", &breaks)),
        );
    }
    body.extend(study.curves.iter().map(|curve| table(&curve.system, "", &tables::rows(study, curve))));
    body.extend((!study.family.typed.is_empty()).then(|| table("The family as given", "", &persons(study))));
    let zeroed = notes(study).into_iter().filter(|note| !study.remarks.contains(note));
    body.push(list("method", "Method", &tables::method(study).into_iter().chain(zeroed).collect::<Vec<_>>()));
    body.push(list("warnings", "Warnings", &of_runs));
    document(&title, &body)
}

fn persons(study: &Study) -> Vec<Vec<String>> {
    let family = &study.family;
    let cell = |name: &String, person: usize| match *name == study.variable && person + 1 == study.person {
        true => "varies".to_owned(),
        false => tables::exact(family.columns[name][person]),
    };
    let row = |person: usize| {
        [(person + 1).to_string()]
            .into_iter()
            .chain(family.typed.iter().map(|name| cell(name, person)))
            .collect()
    };
    [[&["Person".to_owned()], &family.typed[..]].concat()]
        .into_iter()
        .chain((0..family.persons).map(row))
        .collect()
}

fn table(title: &str, class: &str, lines: &[Vec<String>]) -> String {
    let row = |cells: &Vec<String>| {
        let cell = |text: &String| {
            format!("<td>{}</td>", if class.is_empty() { typeset(text) } else { escape(text) })
        };
        format!(
            "<tr><th scope=\"row\">{}</th>{}</tr>",
            escape(&cells[0]),
            cells[1..].iter().map(cell).collect::<String>()
        )
    };
    let cut = match lines.len() > MOST_ROWS + 1 {
        true => format!("<p class=\"key\">The first {MOST_ROWS}. The other formats have them all.</p>"),
        false => String::new(),
    };
    format!(
        "<section><h2>{}</h2>{cut}<div class=\"panel\"><table class=\"scenarios {class}\">\
         <thead><tr>{}</tr></thead>\n<tbody>{}</tbody></table></div></section>",
        escape(title),
        lines[0].iter().map(|name| format!("<th scope=\"col\">{}</th>", escape(name))).collect::<String>(),
        concat(lines[1..].iter().take(MOST_ROWS).map(row))
    )
}
