//! Rust expressions, with the brackets that they need and no others.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};

/// How tightly an expression binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Binding {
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

/// An expression, and the statements that come before it in its block.
#[derive(Clone)]
pub struct Term {
    pub before: TokenStream,
    pub value: TokenStream,
    pub binding: Binding,
    /// It is an `f64` or a `bool`, and not a `Num` or a `Mask`.
    pub is_plain: bool,
}

impl Term {
    pub fn new(value: TokenStream, binding: Binding, is_plain: bool) -> Self {
        Self { before: TokenStream::new(), value, binding, is_plain }
    }

    pub fn plain(value: TokenStream) -> Self {
        Self::new(value, Binding::Atom, true)
    }

    pub fn in_lanes(value: TokenStream) -> Self {
        Self::new(value, Binding::Atom, false)
    }

    pub fn after(self, statements: impl ToTokens) -> Self {
        let own = self.before;
        Self { before: quote!(#statements #own), ..self }
    }

    /// The inside of a block that has this value.
    pub fn body(&self) -> TokenStream {
        let Self { before, value, .. } = self;
        if before.is_empty() { value.clone() } else { quote!(#before #value) }
    }

    pub fn within(&self, needed: Binding) -> TokenStream {
        let binding = if self.before.is_empty() { self.binding } else { Binding::Whole };
        if binding < needed { quote!((#self)) } else { self.clone().into_token_stream() }
    }

    pub fn atom(&self) -> TokenStream {
        self.within(Binding::Atom)
    }

    /// Goes on with the value, inside its block.
    pub fn with_value(mut self, work: impl FnOnce(Self) -> Self) -> Self {
        let before = std::mem::take(&mut self.before);
        work(self).after(before)
    }

    pub fn into_num(self) -> Self {
        if self.is_plain { self.with_value(|value| Self::in_lanes(quote!(number(#value)))) } else { self }
    }

    pub fn into_mask(self) -> Self {
        if self.is_plain { self.with_value(|value| Self::in_lanes(quote!(for_all(#value)))) } else { self }
    }
}

impl ToTokens for Term {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.clone().into_token_stream().to_tokens(tokens);
    }

    fn into_token_stream(self) -> TokenStream {
        let Self { before, value, .. } = self;
        if before.is_empty() { value } else { quote!({ #before #value }) }
    }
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

/// A variant of one of the enums that the runtime shares with the compiler.
pub fn variant(value: impl std::fmt::Debug) -> TokenStream {
    format_ident!("{}", format!("{value:?}")).into_token_stream()
}

pub fn optional(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or(quote!(None), |value| quote!(Some(#value)))
}

pub fn index(position: usize) -> Literal {
    Literal::usize_unsuffixed(position)
}

/// The shortest digits that give the number back, with thousands marked from 10,000 on.
pub fn numeral(value: f64) -> Term {
    if value == f64::MIN {
        return Term::plain(quote!(f64::MIN));
    }
    let sign = value.is_sign_negative().then(|| quote!(-));
    let mut text = format!("{:?}", value.abs());
    if let Some(point) = text.find('.').filter(|point| *point > 4 && !text.contains('e')) {
        (1..point - 2).rev().step_by(3).for_each(|position| text.insert(position, '_'));
    }
    let tokens = match text.parse::<Literal>() {
        Ok(literal) => quote!(#sign #literal),
        Err(_) if value.is_nan() => quote!(f64::NAN),
        Err(_) => quote!(#sign f64::INFINITY),
    };
    Term::new(tokens, if sign.is_some() { Binding::Sign } else { Binding::Atom }, true)
}
