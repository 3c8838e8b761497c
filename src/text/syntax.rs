//! One grammar for numbers, polynomials and divisors. What a tree means is decided later.
//!
//! Sums and products are flat lists, so the depth of a tree is that of its brackets and exponents, which is limited.

use num_bigint::BigInt;

use super::lexer::{Lexer, Token};
use super::variables::Variables;
use super::{Span, syntax_error};
use crate::error::{Error, Result};
use crate::limits::{MAX_NESTING, limit};

/// The most tokens in one text, which bounds the memory of its tree.
const MAX_TOKENS: usize = 4_000_000;

pub struct Node {
    pub kind: Kind,
    pub span: Span,
}

pub enum Kind {
    Number(BigInt),
    Variable(usize),
    /// Each term, after whether it is subtracted.
    Sum(Vec<(bool, Node)>),
    /// Each factor, after whether it divides.
    Product(Vec<(bool, Node)>),
    Power(Box<[Node; 2]>),
    /// `(a, b)` or `(a : b : c)`.
    Point(Vec<Node>),
    /// `[f1, f2, ...]`.
    List(Vec<Node>),
}

/// The expression that starts at byte `start`. If it may be an `equation`, the right side is subtracted from the left.
pub fn parse(text: &str, start: usize, variables: Option<&Variables>, equation: bool) -> Result<Node> {
    let mut lexer = Lexer::new(text, start, variables);
    let (token, span) = lexer.next()?;
    let mut parser = Parser { lexer, token, span, end: start, depth: 0, tokens: 0 };
    let mut node = parser.sum()?;
    if equation && parser.accept('=')? {
        node = Node { kind: Kind::Sum(vec![(false, node), (true, parser.sum()?)]), span: start..parser.end };
    }
    if parser.token == Token::End { Ok(node) } else { Err(parser.expected("an operator or the end")) }
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token,
    span: Span,
    /// Where the token before this one ended.
    end: usize,
    depth: usize,
    tokens: usize,
}

impl Parser<'_> {
    fn advance(&mut self) -> Result<Token> {
        self.tokens += 1;
        if self.tokens > MAX_TOKENS {
            return Err(limit(format!("the text is past the limit of {MAX_TOKENS} numbers and symbols")).at(&self.span));
        }
        let (token, span) = self.lexer.next()?;
        self.end = std::mem::replace(&mut self.span, span).end;
        Ok(std::mem::replace(&mut self.token, token))
    }

    fn accept(&mut self, symbol: char) -> Result<bool> {
        if self.token == Token::Symbol(symbol) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn expected(&self, what: &str) -> Error {
        let found = match &self.token {
            Token::End => "the end of the text".to_owned(),
            Token::Symbol(symbol) => format!("`{symbol}`"),
            Token::Variable(_) => "a variable".to_owned(),
            Token::Number(_) => "a number".to_owned(),
            Token::Superscript(_) => "an exponent".to_owned(),
        };
        syntax_error(&self.span, format!("expected {what}, but found {found}"))
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_NESTING {
            return Err(limit(format!("the nesting of brackets is past the limit of {MAX_NESTING}")).at(&self.span));
        }
        self.depth += 1;
        let result = inner(self);
        self.depth -= 1;
        result
    }

    /// Reads any signs, and returns whether they negate.
    fn signs(&mut self) -> Result<bool> {
        let mut negative = false;
        while let Token::Symbol(sign @ ('+' | '-')) = self.token {
            negative ^= sign == '-';
            self.advance()?;
        }
        Ok(negative)
    }

    /// The one plain item of a list, or else the list.
    fn collapse(&self, start: usize, mut items: Vec<(bool, Node)>, kind: fn(Vec<(bool, Node)>) -> Kind) -> Node {
        if let [(false, _)] = items[..] { items.remove(0).1 } else { Node { kind: kind(items), span: start..self.end } }
    }

    fn sum(&mut self) -> Result<Node> {
        let (start, mut terms) = (self.span.start, Vec::new());
        while terms.is_empty() || matches!(self.token, Token::Symbol('+' | '-')) {
            terms.push((self.signs()?, self.product()?));
        }
        Ok(self.collapse(start, terms, Kind::Sum))
    }

    fn product(&mut self) -> Result<Node> {
        let (start, mut factors) = (self.span.start, vec![(false, self.power()?)]);
        loop {
            match self.token {
                Token::Symbol(operator @ ('*' | '/')) => {
                    self.advance()?;
                    factors.push((operator == '/', self.signed_power()?));
                }
                Token::Variable(_) | Token::Symbol('(' | '[' | '{') => factors.push((false, self.power()?)),
                _ => return Ok(self.collapse(start, factors, Kind::Product)),
            }
        }
    }

    fn signed_power(&mut self) -> Result<Node> {
        let start = self.span.start;
        let term = (self.signs()?, self.power()?);
        Ok(self.collapse(start, vec![term], Kind::Sum))
    }

    fn power(&mut self) -> Result<Node> {
        let (start, base) = (self.span.start, self.primary()?);
        let exponent = if let Token::Superscript(n) = self.token.clone() {
            let span = self.span.clone();
            self.advance()?;
            Node { kind: Kind::Number(n), span }
        } else if self.accept('^')? {
            self.nested(Self::signed_power)?
        } else {
            return Ok(base);
        };
        Ok(Node { kind: Kind::Power([base, exponent].into()), span: start..self.end })
    }

    fn primary(&mut self) -> Result<Node> {
        let start = self.span.start;
        if !matches!(self.token, Token::Number(_) | Token::Variable(_) | Token::Symbol('(' | '[' | '{')) {
            return Err(self.expected("a number, a variable or a bracket"));
        }
        let kind = match self.advance()? {
            Token::Number(n) => Kind::Number(n),
            Token::Variable(n) => Kind::Variable(n),
            Token::Symbol('[') => self.nested(|parser| parser.bracket(start, ']'))?,
            Token::Symbol('{') => self.nested(|parser| parser.bracket(start, '}'))?,
            _ => self.nested(|parser| parser.bracket(start, ')'))?,
        };
        Ok(Node { kind, span: start..self.end })
    }

    /// What stands inside a bracket, up to and with its end.
    fn bracket(&mut self, start: usize, close: char) -> Result<Kind> {
        let mut items = vec![self.sum()?];
        let separator = if self.token == Token::Symbol(':') { ':' } else { ',' };
        while self.accept(separator)? {
            items.push(self.sum()?);
        }
        if !self.accept(close)? {
            return Err(self.expected(&format!("`{close}`")));
        }
        match (close, separator, items.len()) {
            (_, ':', 3) | (')', ',', 2) => Ok(Kind::Point(items)),
            (']', ',', _) => Ok(Kind::List(items)),
            (_, _, 1) => Ok(items.remove(0).kind),
            _ => Err(syntax_error(&(start..self.end), "a point is `(a, b)` or `(a : b : c)`")
                .with_help("the common zeros of polynomials go in square brackets: [H, I]")),
        }
    }
}
