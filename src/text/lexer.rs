//! Splits text into tokens, and folds the many ways to write each into one.

use dashu_int::UBig;
use num_bigint::BigInt;
use trigonal_runtime::from_dashu;

use super::variables::{Variables, is_letter};
use super::{Span, integer, syntax_error};
use crate::error::{Error, Result};
use crate::limits::MAX_MULTIPLIER_DIGITS;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(BigInt),
    /// An exponent in superscript digits.
    Superscript(BigInt),
    Variable(usize),
    /// One of `+ - * / ^ = , : ( ) [ ] { }`.
    Symbol(char),
    End,
}

/// Longer spellings come before their prefixes. A space stands for nothing at all.
const SPELLINGS: [(&str, char); 21] = [
    ("**", '^'),
    ("==", '='),
    ("−", '-'),
    ("–", '-'),
    ("‐", '-'),
    ("‑", '-'),
    ("·", '*'),
    ("⋅", '*'),
    ("×", '*'),
    ("∗", '*'),
    ("⁄", '/'),
    ("\\cdot", '*'),
    ("\\times", '*'),
    ("\\left", ' '),
    ("\\right", ' '),
    ("\\,", ' '),
    ("\\;", ' '),
    ("$", ' '),
    ("\u{feff}", ' '),
    ("\u{200b}", ' '),
    ("\u{2060}", ' '),
];

/// Thin spaces, with which papers group digits in threes.
const DIGIT_SEPARATORS: [&str; 3] = ["\\,", "\u{2009}", "\u{202f}"];

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub struct Lexer<'a> {
    text: &'a str,
    position: usize,
    variables: Option<&'a Variables>,
}

impl<'a> Lexer<'a> {
    /// Statements pasted from Magma or PARI end in a semicolon, which is dropped.
    pub fn new(text: &'a str, position: usize, variables: Option<&'a Variables>) -> Self {
        Self { text: text.trim_end().trim_end_matches(';'), position, variables }
    }

    fn rest(&self) -> &'a str {
        self.text.get(self.position..).unwrap_or("")
    }

    pub fn next(&mut self) -> Result<(Token, Span)> {
        loop {
            self.position += self.rest().len() - self.rest().trim_start().len();
            let (start, rest) = (self.position, self.rest());
            let Some(first) = rest.chars().next() else { return Ok((Token::End, start..start)) };
            let token = if first.is_ascii_digit() {
                self.number()?
            } else if let Some(&(spelling, symbol)) = SPELLINGS.iter().find(|(spelling, _)| rest.starts_with(spelling))
            {
                self.position += spelling.len();
                Token::Symbol(symbol)
            } else if "+-*/^=,:()[]{}".contains(first) {
                self.position += 1;
                Token::Symbol(first)
            } else if SUPERSCRIPTS.contains(&first) {
                let digits = rest.chars().map_while(|c| SUPERSCRIPTS.iter().position(|&digit| digit == c));
                let digits: String =
                    digits.inspect(|&d| self.position += SUPERSCRIPTS[d].len_utf8()).map(|d| d.to_string()).collect();
                Token::Superscript(decimal(&digits, &(start..self.position))?)
            } else if let Some((variable, length)) = self.variables.and_then(|variables| variables.at_start_of(rest)) {
                self.position += length;
                Token::Variable(variable)
            } else {
                return Err(self.unknown(first));
            };
            if token != Token::Symbol(' ') {
                return Ok((token, start..self.position));
            }
        }
    }

    fn number(&mut self) -> Result<Token> {
        let (start, mut digits) = (self.position, String::new());
        let run = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        loop {
            digits += &self.rest()[..run(self.rest())];
            self.position += run(self.rest());
            match DIGIT_SEPARATORS
                .iter()
                .find(|separator| self.rest().strip_prefix(**separator).is_some_and(|rest| run(rest) == 3))
            {
                Some(separator) => self.position += separator.len(),
                None => return Ok(Token::Number(decimal(&digits, &(start..self.position))?)),
            }
        }
    }

    fn unknown(&self, first: char) -> Error {
        let length = if is_letter(first) {
            self.rest().find(|c| !is_letter(c)).unwrap_or(self.rest().len())
        } else {
            first.len_utf8()
        };
        let (span, found) =
            (self.position..self.position + length, super::shorten(self.rest()[..length].escape_debug().to_string()));
        match (self.variables.map(Variables::names), first) {
            (Some([x, y]), _) if is_letter(first) => syntax_error(&span, format!("unknown variable `{found}`"))
                .with_help(format!("the variables are {x} and {y}; --vars gives them other names")),
            (_, '.') => syntax_error(&span, "a decimal point is not exact").with_help("write a fraction, such as 3/2"),
            _ => syntax_error(&span, format!("unexpected `{found}`")),
        }
    }
}

/// `num-bigint` reads decimals in quadratic time, which a million digits would feel.
fn decimal(digits: &str, span: &Span) -> Result<BigInt> {
    if digits.trim_start_matches('0').len() as u64 > MAX_MULTIPLIER_DIGITS {
        return Err(integer::too_long(span));
    }
    digits.parse::<UBig>().map(|n| from_dashu(&n).into()).map_err(|_| syntax_error(span, "this is not a number"))
}
