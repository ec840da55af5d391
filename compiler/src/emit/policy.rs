//! A file for each policy, with a Rust function for each of its functions.

use super::code::{Writer, mentions, parameter, word};
use super::constants;
use super::names::{Names, Scope};
use super::print::Page;
use crate::ir::{
    Body, Calculation, Columns, Components, Expr, Function, Gives, Place, Policy, Program, RunCondition,
    Stmt, Subject,
};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

const IN_ORDER: &str = "// Its functions run from top to bottom.";

pub struct Module<'a> {
    pub name: String,
    pub text: String,
    /// By function: the call that declares its output, if it has one.
    pub declarations: Vec<Option<TokenStream>>,
    pub entries: Vec<Entry>,
    /// Those that are Rust functions, each with its kind and name there.
    pub functions: Vec<(String, &'a Function)>,
}

/// What the spine calls: the whole policy, unless loops or stages cut it into stretches.
pub struct Entry {
    pub name: Ident,
    /// The position of its first function in the policy.
    pub first: usize,
    pub needs_population: bool,
}

/// The modules, and which of them each policy is. A policy that runs again is the same module,
/// and one that only defines things has none.
pub fn modules<'a>(program: &'a Program, names: &Names) -> (Vec<Module<'a>>, Vec<Option<usize>>) {
    let (mut modules, mut scope) = (Vec::<Module>::new(), Scope::for_modules());
    let mut end = 0;
    let mut position = |policy: &'a Policy| {
        let start = end;
        end += policy.functions.len();
        let cuts = program.loops.iter().flat_map(|it| [it.functions.start, it.functions.end]);
        let cuts: Vec<usize> = cuts.filter_map(|cut| cut.checked_sub(start)).collect();
        let new = policy.functions.iter().any(has_code).then(|| file(program, names, policy, &cuts))?;
        modules.iter().position(|module| module.text == new.text).or_else(|| {
            modules.push(Module { name: scope.claim(&policy.name), ..new });
            Some(modules.len() - 1)
        })
    };
    let spine = program.policies.iter().map(&mut position).collect();
    (modules, spine)
}

fn has_code(function: &Function) -> bool {
    match &function.body {
        Body::Constants(definitions) => !definitions.is_empty(),
        Body::Once(statements) | Body::EachPerson(statements) => !statements.is_empty(),
        Body::Calculation(_) | Body::Population(_) | Body::Components(_) => true,
    }
}

/// A loop starts or ends before each of the functions in `cuts`.
fn file<'a>(program: &Program, names: &Names, policy: &'a Policy, cuts: &[usize]) -> Module<'a> {
    let separator = if policy.comment.is_empty() { "" } else { ": " };
    let mut page = Page::new(&format!("{}{separator}{}", policy.name, policy.comment));
    page.item(quote!(
        use super::*;
    ));
    page.preamble(&format!("{IN_ORDER}\npolicy! {{ {}", Literal::string(&policy.name)));
    let (mut scope, mut entries, mut functions) = (names.taken.clone(), Vec::<Entry>::new(), Vec::new());
    for (position, function) in policy.functions.iter().enumerate().filter(|(_, it)| has_code(it)) {
        let name = names.taken.clone().ident(&function.name);
        let needs_population = matches!(function.body, Body::Population(_));
        let goes_on = |entry: &Entry| {
            entry.needs_population == needs_population
                && !cuts.iter().any(|cut| (entry.first + 1..=position).contains(cut))
        };
        if !entries.last().is_some_and(goes_on) {
            let entry = if entries.is_empty() {
                format_ident!("run")
            } else {
                scope.ident(&format!("run from {name}"))
            };
            let crowd = if needs_population { "population: &mut Population" } else { "people: &mut People" };
            page.preamble(&format!("pub fn {entry}({crowd}, c: &mut Constants);"));
            entries.push(Entry { name: entry, first: position, needs_population });
        }
        functions
            .extend(step(&mut Writer::new(program, names, &mut page), &name, function).zip(Some(function)));
    }
    page.preamble("}");
    let declaration = |function: &Function| {
        let columns = function.columns.as_ref()?;
        let name = scope.ident(&format!("columns of {}", columns.role));
        let (item, call) = columns_of(&mut Writer::new(program, names, &mut page), &name, columns);
        page.item(item);
        Some(call)
    };
    let declarations = policy.functions.iter().map(declaration).collect();
    Module { name: String::new(), text: page.finish(), declarations, entries, functions }
}

/// Writes a function to the page. Returns its kind and name, if it has become a Rust function.
fn step(writer: &mut Writer, name: &Ident, function: &Function) -> Option<String> {
    if let Some(statement) = reset(writer, function) {
        writer.page.statements(statement);
        return None;
    }
    // The step that closes a trace is of no kind.
    let kind = format_ident!("{}", if function.kind.is_empty() { "End" } else { function.kind });
    let item = definition(writer, name, function);
    let [before, after] = function.around.each_ref().map(|statements| {
        let statements = writer.statements(statements);
        if statements.is_empty() { statements } else { quote!({ #statements }) }
    });
    writer.page.statements(before);
    writer.page.documented(&function.comment, quote!(#[step(#kind)] #item));
    writer.page.statements(after);
    Some(format!("{kind} {name}"))
}

/// A function that only makes variables 0 is a single line, unless it is traced.
fn reset(writer: &mut Writer, function: &Function) -> Option<TokenStream> {
    let (Body::EachPerson(statements), None, false, []) =
        (&function.body, &function.condition, function.includes_resting, &function.around[0][..])
    else {
        return None;
    };
    let zeroed =
        statements.iter().filter(|it| !matches!(it, Stmt::Comment(_))).map(|statement| match statement {
            Stmt::Assign(Place::Field(variable), Expr::Number(0.0)) => Some(*variable),
            _ => None,
        });
    let variables = writer.expr(&Expr::slots(&zeroed.collect::<Option<Vec<_>>>()?));
    let comment = writer.page.comment(&function.comment);
    Some(quote!(#comment people.reset(#variables);))
}

fn definition(writer: &mut Writer, name: &Ident, function: &Function) -> TokenStream {
    let body = match &function.body {
        Body::Components(components) => self::components(writer, components),
        Body::Once(statements) | Body::Population(statements) => writer.statements(statements),
        Body::Constants(definitions) => {
            definitions.iter().map(|it| constants::assignment(writer, it, "c.set")).collect()
        }
        Body::EachPerson(statements) => {
            let steps = writer.statements(statements);
            let p = parameter(&steps, "p");
            quote!(people.for_each(c, |#p| { #steps });)
        }
        Body::Calculation(calculation) => self::calculation(writer, calculation),
    };
    let everyone = function.includes_resting.then(|| quote!(let people = &mut people.everyone();));
    let body = conditional(writer, function.condition.as_ref(), body);
    let body = quote!(#everyone #body);
    let writes_constants = match &function.body {
        Body::Population(statements) => statements.iter().any(|it| matches!(it, Stmt::Assign(..))),
        body => body.sets_constants(),
    };
    let constants_type = if writes_constants { quote!(&mut Constants) } else { quote!(&Constants) };
    let taken = [
        (format_ident!("people"), quote!(&mut People)),
        (format_ident!("population"), quote!(&mut Population)),
        (format_ident!("c"), constants_type),
    ];
    let (words, types): (Vec<_>, Vec<_>) =
        taken.into_iter().filter(|(word, _)| mentions(&body, &word.to_string())).unzip();
    quote!(fn #name(#(#words: #types),*) { #body })
}

/// The function and a call of it, which has the name of the file.
fn columns_of(writer: &mut Writer, name: &Ident, columns: &Columns) -> (TokenStream, TokenStream) {
    let Columns { file, statements: columns, .. } = columns;
    let body = writer.statements(columns);
    let is_bound = |expr: &Expr| expr.any(&mut |part| matches!(part, Expr::Bound(_)));
    let reads_header = columns.iter().flat_map(Stmt::expressions).any(is_bound);
    let (parameter, argument) = reads_header.then(|| (quote!(, c: &Constants), quote!(, c))).unzip();
    let item = quote!(pub fn #name(model: &mut Declarations, name: &'static str #parameter) -> Output { #body file.finish() });
    (item, quote!(#name(model, #file #argument)))
}

fn conditional(writer: &mut Writer, condition: Option<&RunCondition>, body: TokenStream) -> TokenStream {
    let Some(RunCondition { test, is_personal, forms }) = condition else {
        return body;
    };
    let form = forms.map(|unit| writer.expr(&Expr::TaxUnit(unit))).map(|unit| quote!(people.form(#unit, c);));
    if *is_personal {
        let test = writer.expr(&test.clone().for_person());
        return quote!(#form let people = &mut people.in_households_where(c, &#test); #body);
    }
    let (test, otherwise) = (writer.expr(test), form.map(|form| quote!(else { #form })));
    quote!(if #test { #body } #otherwise)
}

fn components(writer: &mut Writer, components: &Components) -> TokenStream {
    let (bound, formula) = (writer.expr(&Expr::Bound(components.bound)), writer.formula(&components.formula));
    let mut parts: Vec<Ident> = Vec::new();
    for list in &components.lists {
        let part = writer.part_of(*list);
        let is_needed = mentions(&formula, &part.to_string()) && !parts.contains(&part);
        parts.push(if is_needed { part } else { format_ident!("_") });
    }
    if components.makes_constants {
        let c = parameter(&formula, "c");
        return quote!(define_parts(#bound.clone(), c, |#c, [#(#parts),*]| #formula););
    }
    let p = parameter(&formula, "p");
    quote!(people.for_parts(&#bound, c, |#p, [#(#parts),*]| #formula);)
}

fn calculation(writer: &mut Writer, calculation: &Calculation) -> TokenStream {
    let Calculation { unit, target, adds, copy, subject, eligibility, gives, result } = calculation;
    let (method, target) = match (gives, adds, Expr::Slot(*target)) {
        (Gives::Amount, false, target) => ("set", target),
        (Gives::Amount, true, target) => ("add_to", target),
        (_, _, target) => {
            let target = if *adds { Expr::call("add_to", [target]) } else { target };
            (if *gives == Gives::Marks { "mark" } else { "share" }, target)
        }
    };
    let kind = if *subject == Subject::Person { "each" } else { "by" };
    let mut call = Expr::Word("people").then(kind, [Expr::TaxUnit(*unit), Expr::Word("c")]);
    call = eligibility.iter().cloned().fold(call, Expr::linked);
    call = copy.iter().fold(call, |call, copy| call.then("with_result_in", [Expr::Slot(*copy)]));
    let (call, method, target, formula) =
        (writer.expr(&call), word(method), writer.expr(&target), writer.formula(result));
    let subject = match subject {
        Subject::Person if result.involves_person() => quote!(p),
        Subject::Person => quote!(_),
        Subject::Unit => parameter(&formula, "u"),
    };
    quote!(#call.#method(#target, |#subject| #formula);)
}
