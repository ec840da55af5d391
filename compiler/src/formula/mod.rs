//! The syntax of formulas and conditions.

#[cfg(test)]
mod fuzz;
mod lexer;
mod parser;
mod source;
mod tree;

pub use parser::parse;
pub use source::Source;
pub use tree::{Binary, Math, Meaning, Node, Operand, Tree, Unary};

use std::ops::Range;

/// Bytes of the parameter's value.
pub type Span = Range<usize>;

#[derive(Debug)]
pub struct SyntaxError {
    pub span: Span,
    pub message: String,
}

impl SyntaxError {
    fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }
}
