//! The grammar. From loosest to tightest, all binding to the left:
//! `|`, `&`, comparisons, `+ -`, `* / \`, `^`, `<min> <max>`, one sign or `!` or `<abs>`, footnotes.

use super::lexer::{Token, tokens};
use super::{Binary, Math, Node, Operand, Source, Span, SyntaxError, Tree, Unary};
use spinec_language::names::nearest;
use spinec_language::periods::Period;

/// The most brackets that may be open at once.
const DEEPEST: usize = 100;

/// On one operand, to which each bracket around it can add.
const MOST_FOOTNOTES: usize = 20;

type Result<T> = std::result::Result<T, SyntaxError>;

enum Infix {
    Operator(Binary),
    Function(Math),
}

fn infix(symbol: &str) -> Option<(u8, Infix)> {
    use Infix::{Function, Operator};
    Some(match symbol {
        "|" | "||" => (0, Operator(Binary::Or)),
        "&" | "&&" => (1, Operator(Binary::And)),
        "=" => (2, Operator(Binary::Equal)),
        "!=" => (2, Operator(Binary::Unequal)),
        "<" => (2, Operator(Binary::Less)),
        "<=" => (2, Operator(Binary::LessOrEqual)),
        ">" => (2, Operator(Binary::Greater)),
        ">=" => (2, Operator(Binary::GreaterOrEqual)),
        "+" => (3, Operator(Binary::Add)),
        "-" | "–" => (3, Operator(Binary::Subtract)),
        "*" => (4, Operator(Binary::Multiply)),
        "/" => (4, Operator(Binary::Divide)),
        "\\" => (4, Operator(Binary::Remainder)),
        "^" => (5, Function(Math::Raise)),
        "<min>" => (6, Function(Math::MinOperator)),
        "<max>" => (6, Function(Math::MaxOperator)),
        _ => return None,
    })
}

/// Only a condition may have curly brackets.
pub fn parse(source: &Source, is_condition: bool) -> Result<Tree> {
    let mut parser =
        Parser { tokens: tokens(source)?, next: 0, depth: 0, is_condition, mentions: Vec::new() };
    let mut root = parser.expression(0)?;
    match parser.take() {
        (Token::End, _) => {}
        (Token::Symbol(")" | "}"), span) => {
            return Err(SyntaxError::new(span, "this bracket was never opened"));
        }
        (Token::Symbol(","), span) => {
            return Err(SyntaxError::new(span, "a comma outside a function; the decimal sign is a point"));
        }
        (_, span) => return Err(SyntaxError::new(span, "an operator is missing before this")),
    }
    let mut operands = Vec::new();
    merge_mentions(&mut root, &parser.mentions, &mut operands);
    Ok(Tree { root, operands })
}

/// Makes equal mentions one operand.
fn merge_mentions(node: &mut Node, mentions: &[Operand], operands: &mut Vec<Operand>) {
    match node {
        Node::Number { .. } => {}
        Node::Operand(index) => {
            let new = &mentions[*index];
            let is_same = |old: &Operand| old.name == new.name && old.key() == new.key();
            *index = operands.iter().position(is_same).unwrap_or_else(|| {
                operands.push(new.clone());
                operands.len() - 1
            });
        }
        Node::Unary(_, inner) => merge_mentions(inner, mentions, operands),
        Node::Binary(_, left, right) => {
            merge_mentions(left, mentions, operands);
            merge_mentions(right, mentions, operands);
        }
        Node::Call(_, arguments) => {
            arguments.iter_mut().for_each(|it| merge_mentions(it, mentions, operands))
        }
    }
}

struct Parser {
    tokens: Vec<(Token, Span)>,
    next: usize,
    depth: usize,
    is_condition: bool,
    mentions: Vec<Operand>,
}

impl Parser {
    fn peek(&self) -> &Token {
        &self.tokens[self.next].0
    }

    fn take(&mut self) -> (Token, Span) {
        let token = self.tokens[self.next].clone();
        self.next += usize::from(token.0 != Token::End);
        token
    }

    fn expression(&mut self, loosest: u8) -> Result<Node> {
        let mut left = self.signed()?;
        while let Token::Symbol(symbol) = self.peek()
            && let Some((level, infix)) = infix(symbol).filter(|(level, _)| *level >= loosest)
        {
            self.take();
            let right = self.expression(level + 1)?;
            left = match infix {
                Infix::Operator(operator) => Node::Binary(operator, left.into(), right.into()),
                Infix::Function(function) => Node::Call(function, vec![left, right]),
            };
        }
        Ok(left)
    }

    fn signed(&mut self) -> Result<Node> {
        let sign = match self.peek() {
            Token::Symbol("+") => Some(Unary::Plus),
            Token::Symbol("-" | "–") => Some(Unary::Minus),
            Token::Symbol("!") => Some(Unary::Not),
            Token::Symbol("<abs>") => None,
            _ => return self.footnoted(),
        };
        self.take();
        let inner = self.footnoted()?;
        Ok(match sign {
            Some(sign) => Node::Unary(sign, inner.into()),
            None => Node::Call(Math::Abs, vec![inner]),
        })
    }

    /// A footnote after a bracket goes to each operand inside it.
    fn footnoted(&mut self) -> Result<Node> {
        let first_mention = self.mentions.len();
        let mut node = self.atom()?;
        while let Token::Footnote(label) = self.peek().clone() {
            let (_, span) = self.take();
            let is_numbered = label.starts_with(|c: char| c.is_ascii_digit());
            let fault = match (&mut node, Period::parse(&label)) {
                (Node::Number { period: period @ None, .. }, Some(given)) => {
                    *period = Some(given);
                    continue;
                }
                (_, Some(_)) => "a period can follow only a single number".to_owned(),
                (Node::Number { .. }, None) if is_numbered => "a number cannot have a footnote".to_owned(),
                (_, None)
                    if self.mentions[first_mention..]
                        .iter()
                        .any(|it| it.footnotes.len() >= MOST_FOOTNOTES) =>
                {
                    format!("an operand has more than {MOST_FOOTNOTES} footnotes")
                }
                (_, None) if is_numbered => {
                    self.mentions[first_mention..].iter_mut().for_each(|it| it.footnotes.push(label.clone()));
                    continue;
                }
                (_, None) => format!("#{label} is not a period; they are #m, #y, #q, #w, #d, #l, #s and #c"),
            };
            return Err(SyntaxError::new(span, fault));
        }
        Ok(node)
    }

    fn atom(&mut self) -> Result<Node> {
        match self.take() {
            (Token::Number { value, is_percent }, _) => Ok(Node::Number { value, is_percent, period: None }),
            (Token::Name(name), span) if *self.peek() == Token::Symbol("(") => self.call(&name, span),
            (Token::Name(name), span) => Ok(self.operand(&name, span)),
            (Token::Symbol("{"), span) if !self.is_condition => {
                Err(SyntaxError::new(span, "curly brackets are allowed only in conditions"))
            }
            (Token::Symbol(bracket @ ("(" | "{")), span) => {
                let inner = self.nested(&span)?;
                self.close(if bracket == "(" { ")" } else { "}" }, span)?;
                Ok(inner)
            }
            (Token::End, span) => Err(SyntaxError::new(span, "the formula ends where a value should follow")),
            (_, span) => Err(SyntaxError::new(span, "a value should stand here")),
        }
    }

    fn nested(&mut self, bracket: &Span) -> Result<Node> {
        if self.depth == DEEPEST {
            return Err(SyntaxError::new(bracket.clone(), format!("more than {DEEPEST} brackets are open")));
        }
        self.depth += 1;
        let inner = self.expression(0);
        self.depth -= 1;
        inner
    }

    fn close(&mut self, bracket: &'static str, opened: Span) -> Result<()> {
        match self.take() {
            (Token::Symbol(found), _) if found == bracket => Ok(()),
            (Token::End, _) => Err(SyntaxError::new(opened, "this bracket is never closed")),
            (_, span) => Err(SyntaxError::new(span, format!("an operator or `{bracket}` should stand here"))),
        }
    }

    fn operand(&mut self, text: &str, span: Span) -> Node {
        let mut parts = text.split('#');
        let name = parts.next().unwrap_or_default();
        let (prefix, name) = name.split_once(':').map_or((None, name), |(prefix, name)| (Some(prefix), name));
        self.mentions.push(Operand {
            prefix: prefix.map(str::to_owned),
            name: name.to_owned(),
            footnotes: parts.map(str::to_owned).collect(),
            span,
        });
        Node::Operand(self.mentions.len() - 1)
    }

    fn call(&mut self, name: &str, span: Span) -> Result<Node> {
        let Some((_, function, least, most)) = Math::ALL.into_iter().find(|entry| entry.0 == name) else {
            let near = nearest(name, Math::ALL.map(|entry| entry.0));
            let hint = near.map_or(String::new(), |near| format!("; did you mean `{near}`?"));
            return Err(SyntaxError::new(span, format!("there is no function `{name}`{hint}")));
        };
        let (_, opened) = self.take();
        let mut arguments = vec![self.nested(&opened)?];
        while *self.peek() == Token::Symbol(",") {
            self.take();
            arguments.push(self.nested(&opened)?);
        }
        self.close(")", opened)?;
        if !(least..=most).contains(&arguments.len()) {
            let count = if least == most { least.to_string() } else { format!("{least} or {most}") };
            let message = format!("`{name}` takes {count} in its brackets, not {}", arguments.len());
            return Err(SyntaxError::new(span, message));
        }
        if arguments.len() < most {
            arguments.push(Node::number(if function == Math::Log { 10.0 } else { 0.0 }));
        }
        Ok(Node::Call(function, arguments))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_is_parsed_or_refused_at_a_spot_within_it() {
        let pieces = [
            "yem", "1", ".", "e", "%", "#", "y", "(", ")", "{", "}", ",", "if", "<min>", "<abs>", "-", "!",
            "=", "&", "^", " ", "İ", "–", "amount", "head:", "\n",
        ];
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..50_000 {
            let text: String =
                (0..random.usize(0..12)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            let mut source = Source::new(&text);
            let parsed = source
                .replace_amounts(|label| (label == "1").then(|| ("2#y".to_owned(), true)))
                .and_then(|()| parse(&source, random.bool()));
            let spans = match parsed {
                Ok(tree) => tree.operands.into_iter().map(|operand| operand.span).collect(),
                Err(error) => vec![error.span],
            };
            assert!(spans.into_iter().all(|span| text.get(span).is_some()), "{text}");
        }
    }
}
