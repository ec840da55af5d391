//! A page that needs no other file, no network and no scripts.

use super::canvas::colour;
use super::printable;

const STYLE: &str = include_str!("style.css");

/// Nothing on the page may run or load, whatever the names in it.
const CONTENT_POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";

pub fn document(title: &str, body: &[String]) -> String {
    styled_document(title, STYLE, body)
}

pub fn styled_document(title: &str, style: &str, body: &[String]) -> String {
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{CONTENT_POLICY}\">\n\
         <title>{}</title>\n<style>\n{style}</style>\n</head>\n\
         <body>\n<main>\n{}\n</main>\n</body>\n</html>\n",
        escape(title),
        body.join("\n")
    )
}

/// `concept` is what measures living standards.
pub fn header(title: &str, subject: &str, concept: &str, has_warnings: bool) -> String {
    let [title, subject, concept] = [title, subject, concept].map(escape);
    let see_warnings = if has_warnings { " See the warnings at the end." } else { "" };
    format!(
        "<header><h1>{title}</h1><p class=\"subject\">{subject}</p>\
         <p class=\"basis\">Living standards measured by {concept}. Money in the model's currency.{see_warnings}</p></header>"
    )
}

pub fn remarks<'a>(remarks: impl IntoIterator<Item = &'a String>) -> String {
    let remarks = concat(remarks.into_iter().map(|note| format!("<p>{}</p>", escape(note))));
    if remarks.is_empty() { remarks } else { format!("<div class=\"remark\">{remarks}</div>") }
}

/// Each entry of the legend has the number of its colour.
pub fn with_legend(title: &str, unit: &str, legend: &[(usize, &str)], chart: &str) -> String {
    let entry = |(number, name): &(usize, &str)| {
        format!("<li><i style=\"background:{}\"></i>{}</li>", colour(*number), escape(name))
    };
    let legend = match legend {
        [] => String::new(),
        _ => format!("<ul class=\"legend\">{}</ul>", concat(legend.iter().map(entry))),
    };
    format!(
        "<figure><figcaption><h3>{}</h3><p>{}</p></figcaption>{legend}{chart}</figure>",
        escape(title),
        escape(unit)
    )
}

pub fn list(class: &str, title: &str, items: &[String]) -> String {
    if items.is_empty() {
        return String::new();
    }
    let items = concat(items.iter().map(|item| format!("<li>{}</li>", escape(item))));
    format!("<section class=\"{class}\"><h2>{title}</h2><ul>{items}</ul></section>")
}

pub fn concat(parts: impl Iterator<Item = String>) -> String {
    parts.collect::<Vec<_>>().join("\n")
}

pub fn escape(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Figures with a true minus sign, which is as wide as a plus.
pub fn typeset(figures: &str) -> String {
    figures.replace('-', "\u{2212}")
}
