//! A sweep as one page.

use super::charts;
use super::digest::{self, COST, GINI, POVERTY, Shown};
use crate::sweep::{Row, Sweep};
use spinec_statistics::internal::page::{concat, document, escape, header, list, remarks, typeset};

/// A longer table is for a spreadsheet.
const MOST_ROWS: usize = 2000;

pub fn page(sweep: &Sweep, rows: &[Row]) -> String {
    let (figures, subject, warnings) =
        (digest::figures(sweep, rows), digest::subject(sweep), digest::warnings(sweep));
    let figure = |name: &str| figures.iter().find(|it| it.name == name);
    let fixed = sweep.goal.as_ref().map(|(goal, _)| &*goal.target.measure);
    let title = if fixed == Some(COST) { "Reforms at one cost" } else { "What the reforms cost and change" };
    let mut body = vec![
        header(title, &subject, &sweep.notes.concept, !warnings.is_empty()),
        remarks(&sweep.notes.remarks),
    ];

    let traded =
        figure(COST).zip(figure(POVERTY)).filter(|(_, it)| fixed != Some(COST) && it.baseline.is_finite());
    let frontier = traded.map_or(Vec::new(), |(cost, poverty)| charts::frontier(rows, cost, poverty));
    let chart =
        traded.map(|(cost, poverty)| charts::cost_against_poverty(sweep, rows, &frontier, cost, poverty));
    body.extend(chart.map(|chart| format!("<section class=\"wide\">{chart}</section>")));

    let solved = sweep.goal.iter().filter_map(|(goal, _)| {
        let value = |row: &Row| row.solution.map_or(f64::NAN, |(value, _)| value);
        charts::along_axis(sweep, rows, "What meets the target", &goal.interval.unknown.to_string(), &value)
    });
    let drawn =
        [COST, POVERTY, GINI, "losers"].into_iter().filter(|name| Some(*name) != fixed).filter_map(figure);
    let small = solved.chain(drawn.filter_map(|figure| charts::figure_along_axis(sweep, rows, figure)));
    body.push(format!("<section class=\"figures\">{}</section>", concat(small)));

    if !frontier.is_empty() && frontier.len() < rows.len() {
        body.push(table("The frontier", sweep, &figures, &frontier));
    }
    body.push(table("All scenarios", sweep, &figures, &rows.iter().collect::<Vec<_>>()));
    body.extend([list("method", "Method", &digest::method(sweep)), list("warnings", "Warnings", &warnings)]);
    document(&format!("{title}: {subject}"), &body)
}

fn table(title: &str, sweep: &Sweep, figures: &[Shown], rows: &[&Row]) -> String {
    let lines: Vec<_> = digest::table(sweep, figures, &rows[..rows.len().min(MOST_ROWS)]).collect();
    let heading = |(name, unit): (&String, &String)| {
        format!("<th scope=\"col\">{}<small>{unit}</small></th>", escape(name))
    };
    let row = |cells: &Vec<String>| {
        let numbers: String = cells[1..].iter().map(|cell| format!("<td>{}</td>", typeset(cell))).collect();
        format!("<tr><th scope=\"row\">{}</th>{numbers}</tr>", escape(&cells[0]))
    };
    let cut = match rows.len() > MOST_ROWS {
        true => format!("<p class=\"key\">The first {MOST_ROWS}. The other formats have them all.</p>"),
        false => String::new(),
    };
    format!(
        "<section><h2>{title}</h2>{cut}<div class=\"panel\"><table class=\"scenarios\">\
         <thead><tr>{}</tr></thead>\n<tbody>{}</tbody></table></div></section>",
        lines[0].iter().zip(&lines[1]).map(heading).collect::<String>(),
        concat(lines[2..].iter().map(row))
    )
}
