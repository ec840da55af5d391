//! A file for each policy, with a Rust function for each of its functions.

use super::code::{Writer, mentions, parameter, parameters, word};
use super::constants;
use super::names::{Names, Scope, snake_case};
use super::print::Page;
use crate::ir::{
    Body, Calculation, Components, Expr, Function, Gives, Place, Policy, Program, RunCondition, Stmt, Subject,
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// How much of a comment goes into a name that would otherwise be shared.
const WORDS_IN_NAME: usize = 4;

pub struct Module<'a> {
    pub name: String,
    pub text: String,
    /// By function: the call that declares its output, if it has one.
    pub declarations: Vec<Option<TokenStream>>,
    pub entries: Vec<Entry>,
    /// Those that have code, each with its name there.
    pub functions: Vec<(Ident, &'a Function)>,
}

/// What the spine calls: the whole policy, unless loops or stages cut it into stretches.
pub struct Entry {
    pub name: Ident,
    /// The position of its first function in the policy.
    pub first: usize,
    pub needs_population: bool,
    calls: TokenStream,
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

/// Functions with the same output are told apart by their comments, and failing that by number.
fn function_name(function: &Function, policy: &Policy, scope: &mut Scope) -> Ident {
    let namesakes = policy.functions.iter().filter(|other| has_code(other) && other.name == function.name);
    if namesakes.count() == 1 || function.comment.is_empty() {
        return scope.ident(&function.name);
    }
    let comment = snake_case(&format!("x {}", function.comment));
    let words: Vec<&str> = comment.split('_').skip(1).take(WORDS_IN_NAME).collect();
    scope.ident(&format!("{} {}", function.name, words.join(" ")))
}

/// A loop starts or ends before each of the functions in `cuts`.
fn file<'a>(program: &Program, names: &Names, policy: &'a Policy, cuts: &[usize]) -> Module<'a> {
    let separator = if policy.comment.is_empty() { "" } else { ": " };
    let mut page = Page::new(&format!("{}{separator}{}", policy.name, policy.comment));
    let (mut scope, mut entries) = (names.taken.clone(), Vec::<Entry>::new());
    let (mut items, mut declarations, mut functions) = (Vec::new(), Vec::new(), Vec::new());
    for (position, function) in policy.functions.iter().enumerate() {
        declarations.push(None);
        if !has_code(function) {
            continue;
        }
        let name = function_name(function, policy, &mut scope);
        functions.push((name.clone(), function));
        let mut writer = Writer::new(program, names, &mut page);
        let calls = reset(&mut writer, function).unwrap_or_else(|| {
            let (item, call) = definition(&mut writer, &name, function);
            // The step that closes a trace is of no kind.
            let kind = format_ident!("{}", if function.kind.is_empty() { "End" } else { function.kind });
            items.push((function.comment.as_str(), item));
            quote!(step!(#kind, #call);)
        });
        if let Some(columns) = &function.columns {
            let (item, call) = columns_of(&mut writer, &scope.ident(&format!("columns_to_{name}")), columns);
            items.push(("", item));
            *declarations.last_mut().unwrap_or(&mut None) = Some(call);
        }
        let [before, after] = function.around.each_ref().map(|statements| writer.statements(statements));
        let calls = quote!(#before #calls #after);
        let needs_population = matches!(function.body, Body::Population(_));
        let goes_on = |entry: &&mut Entry| {
            entry.needs_population == needs_population
                && !cuts.iter().any(|cut| (entry.first + 1..=position).contains(cut))
        };
        if let Some(entry) = entries.last_mut().filter(goes_on) {
            entry.calls.extend(calls);
        } else {
            let name = if entries.is_empty() {
                format_ident!("run")
            } else {
                scope.ident(&format!("run from {name}"))
            };
            entries.push(Entry { name, first: position, needs_population, calls });
        }
    }
    page.item(quote!(
        use super::*;
    ));
    if !items.is_empty() {
        let name = &policy.name;
        page.item(quote!(const POLICY: &str = #name;));
    }
    for Entry { name, needs_population, calls, .. } in &entries {
        let parameters = match needs_population {
            true => {
                let c = parameter(calls, "c");
                quote!(population: &mut Population, #c: &mut Constants)
            }
            false => parameters(calls, quote!(&mut People), quote!(&mut Constants)),
        };
        page.item(quote!(pub fn #name(#parameters) { #calls }));
    }
    items.into_iter().for_each(|(comment, item)| page.documented(comment, item));
    Module { name: String::new(), text: page.finish(), declarations, entries, functions }
}

/// A function that only makes variables 0 is a line of its policy's `run`.
fn reset(writer: &mut Writer, function: &Function) -> Option<TokenStream> {
    let (Body::EachPerson(statements), None, false) =
        (&function.body, &function.condition, function.includes_resting)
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

/// The function and a call of it.
fn definition(writer: &mut Writer, name: &Ident, function: &Function) -> (TokenStream, TokenStream) {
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
    (quote!(fn #name(#(#words: #types),*) { #body }), quote!(#name(#(#words),*)))
}

fn columns_of(writer: &mut Writer, name: &Ident, columns: &[Stmt]) -> (TokenStream, TokenStream) {
    let body = writer.statements(columns);
    let is_bound = |expr: &Expr| expr.any(&mut |part| matches!(part, Expr::Bound(_)));
    let reads_header = columns.iter().flat_map(Stmt::expressions).any(is_bound);
    let (parameter, argument) = reads_header.then(|| (quote!(, c: &Constants), quote!(, c))).unzip();
    let item = quote!(pub fn #name(model: &mut Declarations #parameter) -> Output { #body file.finish() });
    (item, quote!(#name(model #argument)))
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
