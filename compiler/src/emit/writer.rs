//! What the code of one function calls things, its local variables included.

use super::names::Names;
use super::print::Page;
use super::syntax::{Term, mentions, parameter};
use crate::ir::{
    Binding, Code, ConstId, Effect, Group, Holder, Let, ListId, LocalId, Person, Program, Truth, UnitId,
    VarId, Variables,
};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use std::collections::BTreeMap;

pub struct Writer<'a> {
    pub program: &'a Program,
    pub names: &'a Names,
    pub page: &'a mut Page,
    /// Whether numbers now go to the page's table, if it has one.
    pub sets_numerals_apart: bool,
    /// The local variables that are in scope.
    scope: Vec<Ident>,
    /// How each is read, and whether it is plain.
    locals: BTreeMap<LocalId, (TokenStream, bool)>,
    /// In the formula of an `IlArithOp`: the local variable for each list's part.
    parts: BTreeMap<ListId, Ident>,
    /// The levels that are found where they are used, each with the code that finds it.
    levels: BTreeMap<UnitId, TokenStream>,
}

impl<'a> Writer<'a> {
    pub fn new(program: &'a Program, names: &'a Names, page: &'a mut Page) -> Self {
        let (locals, parts, levels) = Default::default();
        Self { program, names, page, sets_numerals_apart: false, scope: Vec::new(), locals, parts, levels }
    }

    pub fn slot(&self, variable: VarId) -> TokenStream {
        let name = &self.names.variables[variable.0];
        quote!(var::#name)
    }

    pub fn slots(&self, variables: &[VarId]) -> TokenStream {
        let slots = variables.iter().map(|variable| self.slot(*variable));
        quote!(&[#(#slots),*])
    }

    pub fn variables(&self, variables: &Variables) -> TokenStream {
        match variables {
            Variables::Named(variables) => self.slots(variables),
            Variables::Chosen(selection) => self.borrowed(*selection),
        }
    }

    pub fn list_slot(&self, list: ListId) -> TokenStream {
        let name = &self.names.lists[list.0];
        quote!(il::#name)
    }

    pub fn tax_unit(&self, unit: UnitId) -> TokenStream {
        let name = &self.names.units[unit.0].0;
        quote!(&#name)
    }

    pub fn constant(&self, constant: ConstId) -> TokenStream {
        if self.program[constant].goes_by_name {
            let name = self.program[constant].name.to_lowercase();
            return quote!(c.derived[#name]);
        }
        let name = &self.names.constants[constant.0];
        quote!(c.#name)
    }

    pub fn bound(&self, bound: impl Binding) -> TokenStream {
        let name = &self.names.bound[bound.position()];
        quote!(c.data.#name)
    }

    pub fn borrowed(&self, bound: impl Binding) -> TokenStream {
        let bound = self.bound(bound);
        quote!(&#bound)
    }

    pub fn group(&self, group: Group) -> TokenStream {
        match group {
            Group::Current => quote!(u),
            Group::OfPerson => quote!(p.unit()),
            Group::Level(unit) => self
                .levels
                .get(&unit)
                .cloned()
                .unwrap_or_else(|| self.names.units[unit.0].1.to_token_stream()),
        }
    }

    pub fn person(&self, person: Person) -> TokenStream {
        let (group, method) = match person {
            Person::Asked => return quote!(p),
            Person::HeadOf(group) => (self.group(group), quote!(head)),
            Person::In(level) => (self.group(Group::Level(level)), quote!(member)),
        };
        quote!(#group.#method())
    }

    pub fn holder(&self, holder: Holder) -> TokenStream {
        match holder {
            Holder::Person(person) => self.person(person),
            Holder::Unit(group) => self.group(group),
        }
    }

    /// A name that nothing in scope has.
    pub fn new_local(&mut self, name: &str) -> Ident {
        let ident = self.names.taken.unused(name, &self.scope);
        self.scope.push(ident.clone());
        ident
    }

    pub fn local(&self, local: LocalId) -> Term {
        let (tokens, is_plain) = self.locals[&local].clone();
        Term { is_plain, ..Term::plain(tokens) }
    }

    pub fn part_of(&mut self, list: ListId) -> Ident {
        if !self.parts.contains_key(&list) {
            let ident = self.new_local(&self.program[list].name);
            self.parts.insert(list, ident);
        }
        self.parts[&list].clone()
    }

    /// `value` prints `code`, which is all that can use the `lets`.
    pub fn after(&mut self, lets: &[Let], code: &impl Code, value: impl FnOnce(&mut Self) -> Term) -> Term {
        let (outer_levels, outer_scope) = (self.levels.clone(), self.scope.len());
        let (is_inline, mut statements) = (self.can_inline(lets, code), Vec::new());
        for (position, first) in lets.iter().enumerate() {
            match first {
                Let::Level(level, from) => {
                    let (owner, unit) = (from.map(|group| self.group(group)), self.tax_unit(*level));
                    let found =
                        owner.map_or(quote!(p.unit_at(#unit)), |owner| quote!(#owner.at_level(#unit)));
                    self.levels.remove(level);
                    match is_inline {
                        true => _ = self.levels.insert(*level, found),
                        false => statements.push((self.names.units[level.0].1.clone(), found)),
                    }
                }
                Let::Value(local, number) => {
                    let (number, name) = (self.number(number), self.new_local(&self.program.locals[local.0]));
                    let read = Effect::ReadsLocal(*local);
                    let copy =
                        (lets[position + 1..].count(read) + code.count(read) > 1).then(|| quote!(.clone()));
                    self.locals.insert(*local, (quote!(#name #copy), number.is_plain));
                    statements.push((name, number.into_token_stream()));
                }
                Let::NoteLevel(_) => {}
            }
        }
        let value = value(self);
        self.levels = outer_levels;
        self.scope.truncate(outer_scope);
        statements.into_iter().rfold(value, |later, (name, value)| {
            // Some values are worked out only because that forms a unit or draws a number.
            let is_used = mentions(&later.body(), &name.to_string());
            later.after(if is_used { quote!(let #name = #value;) } else { quote!(let _ = #value;) })
        })
    }

    /// A level that is used once and keeps its units reads best where it is used, if nothing that shows comes first.
    fn can_inline(&self, lets: &[Let], code: &impl Code) -> bool {
        let is_kept = |level: &UnitId| self.program[*level].is_static == Truth::Known(true);
        let level =
            |it: &Let| if let Let::Level(level, _) = it { Some(*level).filter(is_kept) } else { None };
        let Some(levels) =
            lets.iter().map(level).collect::<Option<Vec<UnitId>>>().filter(|it| !it.is_empty())
        else {
            return false;
        };
        let (mut asked, mut has_shown, mut is_in_time) = (Vec::new(), false, true);
        code.effects(&mut |effect| match effect {
            Effect::AsksLevel(level) if levels.contains(&level) => {
                asked.push(level);
                is_in_time &= !has_shown;
            }
            _ => has_shown |= effect.shows(),
        });
        is_in_time && asked == levels
    }
}

/// The parameter of a closure that is asked of a person.
pub fn person_in(code: &impl Code) -> TokenStream {
    if code.involves_person() { quote!(p) } else { quote!(_) }
}

pub fn for_person(code: &impl Code, term: Term) -> TokenStream {
    let p = person_in(code);
    quote!(|#p| #term)
}

pub fn for_unit(term: impl ToTokens) -> TokenStream {
    let u = parameter(&term.to_token_stream(), "u");
    quote!(|#u| #term)
}

/// A closure that the runtime keeps, and gives the constants of the moment after its other parameter.
pub fn stored(subject: Option<TokenStream>, term: impl ToTokens) -> TokenStream {
    let (subject, c) = (subject.into_iter(), parameter(&term.to_token_stream(), "c"));
    quote!(|#(#subject,)* #c| #term)
}
