//! Expressions and statements as tokens.

use super::layout::BLOCK_MARKER;
use super::names::{Names, Scope};
use super::print::Page;
use crate::ir::{Expr, Holder, Link, ListId, Operator, Place, Program, Stmt, Subject, UnitId};
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use std::collections::{BTreeMap, BTreeSet};

/// How tightly an expression binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Whole,
    Or,
    And,
    Comparison,
    /// `|` and `&`, whose operands get brackets wherever the two meet.
    Lanes,
    Sum,
    Product,
    Sign,
    Atom,
}

pub fn mentions(tokens: &TokenStream, word: &str) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == word,
        TokenTree::Group(group) => mentions(&group.stream(), word),
        _ => false,
    })
}

/// A parameter of a closure, or `_` if the body does without it.
pub fn parameter(body: &TokenStream, word: &str) -> TokenStream {
    if mentions(body, word) { format_ident!("{word}").into_token_stream() } else { quote!(_) }
}

/// The parameters of a function that must take both the people and the constants.
pub fn parameters(body: &TokenStream, people_type: TokenStream, constants_type: TokenStream) -> TokenStream {
    let (people, c) = (parameter(body, "people"), parameter(body, "c"));
    quote!(#people: #people_type, #c: #constants_type)
}

/// Writes the code of one function.
pub struct Writer<'a> {
    pub program: &'a Program,
    pub names: &'a Names,
    pub page: &'a mut Page,
    kept: BTreeMap<String, Ident>,
    /// The kept values that are used more than once.
    shared: BTreeSet<String>,
    /// The levels that are found where they are used, each with the code that finds it.
    levels: BTreeMap<UnitId, TokenStream>,
    scope: Option<Scope>,
}

impl<'a> Writer<'a> {
    pub fn new(program: &'a Program, names: &'a Names, page: &'a mut Page) -> Self {
        Self {
            program,
            names,
            page,
            kept: BTreeMap::new(),
            shared: BTreeSet::new(),
            levels: BTreeMap::new(),
            scope: None,
        }
    }

    /// The local variable for a list's part, in the formula of an `IlArithOp`.
    pub fn part_of(&mut self, list: ListId) -> Ident {
        self.kept(&self.program[list].name)
    }

    fn kept(&mut self, name: &str) -> Ident {
        let scope = self.scope.get_or_insert_with(|| self.names.taken.clone());
        self.kept.entry(name.to_owned()).or_insert_with(|| scope.ident(name)).clone()
    }

    pub fn expr(&mut self, expr: &Expr) -> TokenStream {
        self.within(expr, Binding::Whole)
    }

    /// The inside of a block whose value is the expression.
    pub fn body(&mut self, expr: &Expr) -> TokenStream {
        match expr {
            Expr::Block(statements, value) => self.statements_before(statements, Some(value)),
            _ => self.expr(expr),
        }
    }

    fn list(&mut self, exprs: &[Expr]) -> TokenStream {
        let exprs = exprs.iter().map(|expr| self.expr(expr));
        quote!(#(#exprs),*)
    }

    fn within(&mut self, expr: &Expr, needed: Binding) -> TokenStream {
        let (tokens, binding) = self.bound(expr);
        if binding < needed { quote!((#tokens)) } else { tokens }
    }

    fn bound(&mut self, expr: &Expr) -> (TokenStream, Binding) {
        match expr {
            Expr::Number(number) if number.is_sign_negative() => (self::number(*number), Binding::Sign),
            Expr::Negative(inner) => self.signed(quote!(-), inner),
            Expr::Not(inner) => self.signed(quote!(!), inner),
            Expr::Borrowed(inner) => self.signed(quote!(&), inner),
            Expr::Mutable(inner) => self.signed(quote!(&mut), inner),
            Expr::Binary(operator, left, right) => self.binary(*operator, left, right),
            Expr::If(condition, then, otherwise) => {
                let (condition, then, is_chained) =
                    (self.expr(condition), self.body(then), matches!(**otherwise, Expr::If(..)));
                let otherwise = self.body(otherwise);
                let otherwise = if is_chained { otherwise } else { quote!({ #otherwise }) };
                (quote!(if #condition { #then } else #otherwise), Binding::Whole)
            }
            Expr::Block(statements, value) if self.has_only_levels_to_inline(statements, value) => {
                let outer = self.inline_levels(statements);
                let value = self.bound(value);
                self.levels = outer;
                value
            }
            Expr::Block(..) => {
                let body = self.body(expr);
                (quote!({ #body }), Binding::Whole)
            }
            _ => (self.atom(expr), Binding::Atom),
        }
    }

    fn signed(&mut self, sign: TokenStream, inner: &Expr) -> (TokenStream, Binding) {
        let inner = self.within(inner, Binding::Atom);
        (quote!(#sign #inner), Binding::Sign)
    }

    fn binary(&mut self, operator: Operator, left: &Expr, right: &Expr) -> (TokenStream, Binding) {
        use Binding::{And, Comparison, Lanes, Or, Product, Sign, Sum};
        if matches!(operator, Operator::And | Operator::Or) && !(left.is_uniform() && right.is_uniform()) {
            let goes_on = matches!(left, Expr::Binary(same, ..) if *same == operator) && !left.is_uniform();
            let (left, right) =
                (self.within(left, if goes_on { Lanes } else { Sum }), self.within(right, Sum));
            return (
                if operator == Operator::And { quote!(#left & #right) } else { quote!(#left | #right) },
                Lanes,
            );
        }
        // Floating point is not associative, so a right operand of the same level keeps its brackets.
        let (binding, on_left, on_right) = match operator {
            Operator::Or => (Or, Or, Or),
            Operator::And => (And, And, And),
            Operator::Equal | Operator::Unequal | Operator::Greater => (Comparison, Sum, Sum),
            Operator::Add | Operator::Subtract => (Sum, Sum, Product),
            Operator::Multiply | Operator::Divide | Operator::Remainder => (Product, Product, Sign),
        };
        let (left, symbol, right) =
            (self.within(left, on_left), word(symbol(operator)), self.within(right, on_right));
        (quote!(#left #symbol #right), binding)
    }

    fn atom(&mut self, expr: &Expr) -> TokenStream {
        let names = self.names;
        match expr {
            Expr::Number(value) => number(*value),
            Expr::Truth(truth) => truth.into_token_stream(),
            Expr::Text(text) => text.into_token_stream(),
            Expr::Word(text) => word(text),
            Expr::Kept(name) => {
                let (copy, name) = (self.shared.contains(name).then(|| quote!(.clone())), self.kept(name));
                quote!(#name #copy)
            }
            Expr::Constant(id) => match self.program[*id].stands_for {
                Some(list) => self.part_of(list).into_token_stream(),
                None => self.place_of(&Place::Constant(*id)),
            },
            Expr::Bound(id) => self.place_of(&Place::Bound(*id)),
            Expr::Slot(id) => {
                let name = &names.variables[id.0];
                quote!(var::#name)
            }
            Expr::TaxUnit(id) => {
                let name = &names.units[id.0].0;
                quote!(&#name)
            }
            Expr::Holder(holder) => self.reference(holder),
            Expr::Variable(id, holder) => {
                let (name, owner) = (&names.variables[id.0], self.holder(holder));
                match self.program[*id].stands_for.map(|list| self.part_of(list)) {
                    Some(part) => quote!(#owner.part(#part)),
                    None => quote!(#owner.#name()),
                }
            }
            Expr::List(id, holder) => {
                let (name, holder) = (names.used_list(*id), self.holder(holder));
                quote!(#holder.#name())
            }
            Expr::ListSlot(id) => {
                let name = names.used_list(*id);
                quote!(il::#name)
            }
            Expr::OwnRow(holder, method, arguments) | Expr::Query(holder, method, arguments) => {
                let (holder, method, arguments) = (self.holder(holder), word(method), self.list(arguments));
                quote!(#holder.#method(#arguments))
            }
            Expr::Checked(label, formula) => {
                let formula = self.expr(formula);
                quote!(checked(#label, #formula))
            }
            Expr::Call(function, arguments) => {
                let (function, arguments) = (word(function), self.list(arguments));
                quote!(#function(#arguments))
            }
            Expr::Chain(start, links) => {
                let (start, links) = (self.within(start, Binding::Atom), self.links(links));
                quote!(#start #links)
            }
            Expr::Ages(from, to) => {
                let from = from.as_ref().map(|age| self.within(age, Binding::Sum));
                let to = to.as_ref().map(|age| self.within(age, Binding::Sum));
                if to.is_some() { quote!(#from..=#to) } else { quote!(#from..) }
            }
            Expr::Element(array, index) => {
                let (array, index) = (self.expr(array), Literal::usize_unsuffixed(*index));
                quote!(#array[#index])
            }
            Expr::Array(items) => {
                let items = self.list(items);
                quote!([#items])
            }
            _ => self.closure(expr),
        }
    }

    /// A function's own formula, which starts a line below its unit and its output variable.
    pub fn formula(&mut self, body: &Expr) -> TokenStream {
        let (marker, body) = (word(BLOCK_MARKER), self.body(body));
        quote!({ #marker #body })
    }

    fn closure(&mut self, expr: &Expr) -> TokenStream {
        let subject = |subject: Subject, body: &Expr, tokens: &TokenStream| match subject {
            Subject::Person if body.involves_person() => quote!(p),
            Subject::Person => quote!(_),
            Subject::Unit => parameter(tokens, "u"),
        };
        match expr {
            Expr::For(of, body) => {
                let tokens = self.expr(body);
                let subject = subject(*of, body, &tokens);
                quote!(|#subject| #tokens)
            }
            Expr::Stored(of, body) => {
                let tokens = self.expr(body);
                let subject = of.iter().map(|of| subject(*of, body, &tokens));
                let c = parameter(&tokens, "c");
                quote!(|#(#subject,)* #c| #tokens)
            }
            Expr::Steps(words, statements) => {
                let body = self.statements(statements);
                let parameters = words.iter().map(|word| parameter(&body, word));
                quote!(|#(#parameters),*| { #body })
            }
            other => self.expr(other),
        }
    }

    pub fn links(&mut self, links: &[Link]) -> TokenStream {
        let link = |link: &Link| {
            let comment = link.comment.as_ref().map(|comment| self.page.link_comment(comment));
            let (method, arguments) = (word(link.method), self.list(&link.arguments));
            quote!(#comment .#method(#arguments))
        };
        links.iter().map(link).collect()
    }

    fn holder(&self, holder: &Holder) -> TokenStream {
        match holder {
            Holder::Person => quote!(p),
            Holder::Unit => quote!(u),
            Holder::OwnUnit => quote!(p.unit()),
            // No formula of constants asks for anybody's values.
            Holder::Nobody => TokenStream::new(),
            Holder::Level(unit) => {
                self.levels.get(unit).cloned().unwrap_or_else(|| self.names.units[unit.0].1.to_token_stream())
            }
            Holder::HeadOf(unit) => {
                let unit = self.holder(unit);
                quote!(#unit.head())
            }
            Holder::PersonIn(unit) => {
                let unit = self.holder(&Holder::Level(*unit));
                quote!(#unit.member())
            }
        }
    }

    fn reference(&self, holder: &Holder) -> TokenStream {
        let tokens = self.holder(holder);
        if matches!(holder, Holder::Person | Holder::Unit) { tokens } else { quote!(&#tokens) }
    }

    pub fn place_of(&self, place: &Place) -> TokenStream {
        let (owner, name) = match place {
            Place::Field(id) => {
                let name = &self.names.variables[id.0];
                return quote!(var::#name);
            }
            Place::Constant(id) if self.program[*id].goes_by_name => {
                let name = self.program[*id].name.to_lowercase();
                return quote!(c.made[#name]);
            }
            Place::Constant(id) => (quote!(c), &self.names.constants[id.0]),
            Place::Bound(id) => (quote!(c.data), &self.names.bound[id.0]),
        };
        quote!(#owner.#name)
    }

    pub fn statements(&mut self, statements: &[Stmt]) -> TokenStream {
        self.statements_before(statements, None)
    }

    /// A level that is used once and keeps its units reads best where it is used.
    fn has_only_levels_to_inline(&self, statements: &[Stmt], value: &Expr) -> bool {
        statements.iter().all(|statement| {
            let Stmt::Level(level, _) = statement else {
                return false;
            };
            let mut uses = 0;
            value.any(&mut |part| {
                uses += part.holders().iter().filter(|holder| holder.level() == Some(*level)).count();
                false
            });
            uses == 1 && self.program[*level].is_static == Expr::Truth(true)
        })
    }

    /// Returns the levels as they were.
    fn inline_levels(&mut self, statements: &[Stmt]) -> BTreeMap<UnitId, TokenStream> {
        let outer = self.levels.clone();
        for statement in statements {
            if let Stmt::Level(level, _) = statement {
                let code = self.statement(statement);
                self.levels.insert(*level, code);
            }
        }
        outer
    }

    fn statements_before(&mut self, statements: &[Stmt], value: Option<&Expr>) -> TokenStream {
        let comments = statements.iter().take_while(|it| matches!(it, Stmt::Comment(_))).count();
        if let Some(value) =
            value.filter(|value| self.has_only_levels_to_inline(&statements[comments..], value))
        {
            let (above, outer) = (self.statements(&statements[..comments]), self.inline_levels(statements));
            let value = self.body(value);
            self.levels = outer;
            return quote!(#above #value);
        }
        let (outer, mut parts) = ((self.levels.clone(), self.shared.clone()), Vec::new());
        for (index, statement) in statements.iter().enumerate() {
            parts.push(self.statement(statement));
            match statement {
                Stmt::Level(level, _) => drop(self.levels.remove(level)),
                Stmt::Keep(name, _) => {
                    let later = statements[index + 1..].iter().flat_map(Stmt::expressions).chain(value);
                    match later.map(|code| uses(code, name)).sum() {
                        0..=1 => self.shared.remove(name),
                        _ => self.shared.insert(name.clone()),
                    };
                }
                _ => {}
            }
        }
        // A closure that leaves the block must take the block's values along.
        let takes_along = matches!(value, Some(Expr::For(..))).then(|| quote!(move));
        let value = value.map(|value| self.body(value));
        parts.push(quote!(#takes_along #value));
        (self.levels, self.shared) = outer;
        for (index, statement) in statements.iter().enumerate() {
            // Some values are worked out only because that forms a unit or draws a number.
            let name = match statement {
                Stmt::Level(unit, _) => self.names.units[unit.0].1.clone(),
                Stmt::Keep(name, _) => self.kept(name),
                _ => continue,
            };
            let is_used = parts[index + 1..].iter().any(|later| mentions(later, &name.to_string()));
            let value = &parts[index];
            parts[index] = if is_used { quote!(let #name = #value;) } else { quote!(let _ = #value;) };
        }
        parts.into_iter().collect()
    }

    /// For `Level` and `Keep`, only the value.
    fn statement(&mut self, statement: &Stmt) -> TokenStream {
        match statement {
            Stmt::Comment(text) => self.page.comment(text).unwrap_or_default(),
            Stmt::Let(name, value) | Stmt::LetMut(name, value) => {
                let mutable = matches!(statement, Stmt::LetMut(..)).then(|| quote!(mut));
                let (name, value) = (word(name), self.expr(value));
                quote!(let #mutable #name = #value;)
            }
            Stmt::Keep(_, value) => self.expr(value),
            Stmt::Level(unit, from) => {
                let (owner, unit) = (self.holder(from), self.expr(&Expr::TaxUnit(*unit)));
                if from.is_person() { quote!(#owner.unit_at(#unit)) } else { quote!(#owner.at_level(#unit)) }
            }
            Stmt::Assign(place, value) => {
                let mut before = Vec::new();
                let value = match value {
                    // A comment reads better above the assignment than inside it.
                    Expr::Block(own, _) if own.iter().all(|it| matches!(it, Stmt::Comment(_))) => {
                        value.clone().lifted(&mut before)
                    }
                    _ => value.clone(),
                };
                let (before, target, value) =
                    (self.statements(&before), self.place_of(place), self.expr(&value));
                match place {
                    Place::Field(_) => quote!(#before p.set(#target, #value);),
                    _ => quote!(#before #target = #value;),
                }
            }
            Stmt::If(test, then) => {
                let (condition, then) = (self.expr(test), self.statements(then));
                if test.is_uniform() {
                    quote!(if #condition { #then })
                } else {
                    quote!(p.when(#condition, || { #then });)
                }
            }
            Stmt::Do(call) => {
                let call = self.expr(call);
                quote!(#call;)
            }
        }
    }
}

/// How often a kept value is read. A closure may read it again and again.
fn uses(code: &Expr, name: &str) -> usize {
    let inner: usize = code.children().into_iter().map(|child| uses(child, name)).sum();
    match code {
        Expr::Kept(kept) => usize::from(kept == name),
        Expr::For(..) => 2 * inner,
        _ => inner,
    }
}

/// The compiler's own words, which are always valid tokens.
pub fn word(text: &str) -> TokenStream {
    text.parse().unwrap_or_default()
}

fn symbol(operator: Operator) -> &'static str {
    match operator {
        Operator::Or => "||",
        Operator::And => "&&",
        Operator::Equal => "==",
        Operator::Unequal => "!=",
        Operator::Greater => ">",
        Operator::Add => "+",
        Operator::Subtract => "-",
        Operator::Multiply => "*",
        Operator::Divide => "/",
        Operator::Remainder => "%",
    }
}

/// The shortest digits that give the number back, with thousands marked from 10,000 on.
fn number(value: f64) -> TokenStream {
    let sign = value.is_sign_negative().then(|| quote!(-));
    let mut text = format!("{:?}", value.abs());
    if let Some(point) = text.find('.').filter(|point| *point > 4 && !text.contains('e')) {
        (1..point - 2).rev().step_by(3).for_each(|position| text.insert(position, '_'));
    }
    match text.parse::<Literal>() {
        Ok(literal) => quote!(#sign #literal),
        Err(_) if value.is_nan() => quote!(f64::NAN),
        Err(_) => quote!(#sign f64::INFINITY),
    }
}
