//! Taking the values of constants out of generated code, so that a change to one needs no compiling.

use super::SourceFile;
use super::print::BANNER;
use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use quote::quote;

/// The file with a call of `crate::numeral(table, position)` for each number in the value of a
/// constant, and those numbers.
pub fn numerals_apart(file: &SourceFile, table: usize) -> (SourceFile, Vec<String>) {
    let mut found = Numerals { table, numbers: Vec::new() };
    let tokens = file.text.contains(".or(\"").then(|| file.text.parse().ok()).flatten();
    let text = match tokens.map(|tokens| found.take(tokens, false)) {
        Some(tokens) if !found.numbers.is_empty() => format!("{BANNER}\n{tokens}\n"),
        _ => file.text.clone(),
    };
    (SourceFile { name: file.name.clone(), text }, found.numbers)
}

struct Numerals {
    table: usize,
    numbers: Vec<String>,
}

impl Numerals {
    fn take(&mut self, tokens: TokenStream, is_value: bool) -> TokenStream {
        let mut kept: Vec<TokenTree> = Vec::new();
        for token in tokens {
            match token {
                TokenTree::Group(group) => {
                    let is_setting = matches!(&kept[..], [.., TokenTree::Ident(set), _, TokenTree::Ident(method)]
                        if set == "set" && method == "or");
                    let inner = self.take(group.stream(), is_value || is_setting);
                    kept.push(Group::new(group.delimiter(), inner).into());
                }
                TokenTree::Literal(number) if is_value && is_float(&number.to_string()) => {
                    let [table, position] = [self.table, self.numbers.len()].map(Literal::usize_unsuffixed);
                    kept.extend(quote!(crate::numeral(#table, #position)));
                    self.numbers.push(number.to_string());
                }
                other => kept.push(other),
            }
        }
        kept.into_iter().collect()
    }
}

fn is_float(literal: &str) -> bool {
    literal.starts_with(|first: char| first.is_ascii_digit()) && literal.contains(['.', 'e'])
}

#[test]
fn only_the_values_of_constants_are_taken_out() {
    let apart = |rate: &str| {
        let text = format!("fn f() {{ c.a = c.set.or(\"$1.5\", yearly({rate}) - 1e-7); c.b = 2.0; }}");
        numerals_apart(&SourceFile { name: String::new(), text }, 0)
    };
    let ((first, numbers), (second, _)) = (apart("1_200.0"), apart("0.25"));
    assert_eq!(numbers, ["1_200.0", "1e-7"]);
    assert_eq!(first.text, second.text);
    assert!(first.text.contains("\"$1.5\"") && first.text.contains("2.0"));
}
