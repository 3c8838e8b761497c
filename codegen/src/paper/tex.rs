//! Evaluates a formula in the paper's TeX.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use trigonal_runtime::Arithmetic;

use super::fraction::{Fraction, Fractions};
use crate::algebra::Expr;

/// What each symbol stands for, by names such as `gammabar1`, `C7`, `d-12` and `I`.
pub type Scope = BTreeMap<String, Fraction>;

/// Commands and single characters, without spaces, dots, sizes of brackets, or the arguments of functions.
fn tokens(tex: &str) -> Vec<String> {
    let tex = tex.replace("}(x,y)", "}").replace("}(x)", "}");
    let (mut tokens, mut rest) = (Vec::new(), tex.trim_start());
    while let Some(first) = rest.chars().next() {
        let letters = if first == '\\' { rest[1..].chars().take_while(char::is_ascii_alphabetic).count() } else { 0 };
        let (token, after) = rest.split_at(first.len_utf8() + letters);
        tokens.extend((!["\\big", "\\Big", "\\cdot"].contains(&token)).then(|| token.to_owned()));
        rest = after.trim_start();
    }
    tokens
}

/// The value of a formula. `indices` gives the letters, such as k, that stand for integers.
pub fn evaluate(tex: &str, scope: &Scope, indices: &BTreeMap<String, i64>) -> Result<Fraction> {
    let mut parser = Parser { tokens: tokens(tex), position: 0, scope, indices: indices.clone() };
    let value = parser.sum()?;
    match parser.peek() {
        "" => Ok(value),
        ")" => bail!("a closing bracket has no opening one"),
        other => bail!("`{other}` is out of place"),
    }
}

/// The name of the symbol that `tex` starts with, and its TeX with the subscript worked out.
pub fn symbol(tex: &str, indices: &BTreeMap<String, i64>) -> Result<(String, String)> {
    let mut parser = Parser { tokens: tokens(tex), position: 0, scope: &Scope::new(), indices: indices.clone() };
    let (stem, subscript) = parser.symbol()?;
    let letter = tex.split('_').next().unwrap_or(tex);
    Ok(subscript.map_or((stem.clone(), tex.to_owned()), |n| (format!("{stem}{n}"), format!("{letter}_{{{n}}}"))))
}

/// The formula without the brackets that have no partner.
pub fn balanced(tex: &str) -> String {
    let (mut open, mut stray) = (Vec::new(), Vec::new());
    for (at, bracket) in tex.match_indices(['(', ')']) {
        if bracket == "(" { open.push(at) } else { stray.extend(open.pop().is_none().then_some(at)) }
    }
    tex.char_indices().map(|(at, c)| if open.contains(&at) || stray.contains(&at) { ' ' } else { c }).collect()
}

/// Cuts a formula before each `+` or `-` that is inside none of the brackets `open`.
pub fn cut<'a>(tex: &'a str, open: &[char]) -> Vec<&'a str> {
    let (mut depth, mut start, mut pieces) = (0, 0, Vec::new());
    for (at, c) in tex.char_indices() {
        match c {
            '(' | '{' if open.contains(&c) => depth += 1,
            ')' if open.contains(&'(') => depth -= 1,
            '}' if open.contains(&'{') => depth -= 1,
            '+' | '-' if depth == 0 && tex[start..at].trim_end().ends_with(|c| !"=(".contains(c)) => {
                pieces.push(&tex[std::mem::replace(&mut start, at)..at])
            }
            _ => {}
        }
    }
    pieces.push(&tex[start..]);
    pieces
}

struct Parser<'a> {
    tokens: Vec<String>,
    position: usize,
    scope: &'a Scope,
    indices: BTreeMap<String, i64>,
}

impl Parser<'_> {
    fn peek(&self) -> &str {
        self.tokens.get(self.position).map_or("", String::as_str)
    }

    fn next(&mut self) -> String {
        let token = self.peek().to_owned();
        self.position += 1;
        token
    }

    fn accept(&mut self, token: &str) -> bool {
        let found = self.peek() == token;
        self.position += usize::from(found);
        found
    }

    fn expect(&mut self, token: &str) -> Result<()> {
        ensure!(self.accept(token), "`{token}` is missing");
        Ok(())
    }

    fn sum(&mut self) -> Result<Fraction> {
        let (k, mut sum) = (Fractions, None);
        while sum.is_none() || ["+", "-"].contains(&self.peek()) {
            let (before, subtract) = (sum.unwrap_or(k.zero()), !self.accept("+") && self.accept("-"));
            let term = self.product()?;
            sum = Some(if subtract { k.sub(&before, &term) } else { k.add(&before, &term) });
        }
        sum.context("a sum is empty")
    }

    fn product(&mut self) -> Result<Fraction> {
        let mut product = self.power()?;
        while !["", "+", "-", ")", "}"].contains(&self.peek()) {
            product = Fractions.mul(&product, &self.power()?);
        }
        Ok(product)
    }

    fn power(&mut self) -> Result<Fraction> {
        let base = self.atom()?;
        if self.accept("^") { Fractions.power(&base, self.script()?).context("zero is inverted") } else { Ok(base) }
    }

    /// A subscript or an exponent: one digit, or an integer expression in braces.
    fn script(&mut self) -> Result<i64> {
        if !self.accept("{") {
            return self.next().parse().context("a subscript or an exponent is missing");
        }
        let value = self.sum()?.integer().context("a subscript or an exponent is not an integer")?;
        self.expect("}").map(|()| value)
    }

    fn atom(&mut self) -> Result<Fraction> {
        if self.accept("(") {
            let value = self.sum()?;
            return self.expect(")").map(|()| value);
        } else if self.accept("\\sum") {
            return self.indexed_sum();
        }
        let mut digits = String::new();
        while self.peek().starts_with(|c: char| c.is_ascii_digit()) {
            digits += &self.next();
        }
        if !digits.is_empty() {
            return Ok(Expr::int(digits.parse()?).into());
        }
        let (stem, subscript) = self.symbol()?;
        let name = subscript.map_or(stem.clone(), |n| format!("{stem}{n}"));
        let index = self.indices.get(&name).map(|&n| Expr::int(n).into());
        index
            .or_else(|| self.scope.get(&name).cloned())
            .with_context(|| format!("`{name}` has no meaning in this step"))
    }

    /// The stem of a symbol, with any accent as a suffix, and its subscript.
    fn symbol(&mut self) -> Result<(String, Option<i64>)> {
        let token = self.next();
        let mut stem = token.trim_start_matches('\\').to_owned();
        if self.accept("{") {
            let accent = ["bar", "tilde"].into_iter().find(|accent| stem.ends_with(accent)).unwrap_or("");
            stem = self.symbol()?.0 + accent;
            self.expect("}")?;
        }
        Ok((stem, if self.accept("_") { Some(self.script()?) } else { None }))
    }

    /// `_{i=a}^{b}`, then the product to be summed.
    fn indexed_sum(&mut self) -> Result<Fraction> {
        ["_", "{"].into_iter().try_for_each(|token| self.expect(token))?;
        let index = self.next();
        self.expect("=")?;
        let first = self.script()?;
        ["}", "^"].into_iter().try_for_each(|token| self.expect(token))?;
        let (last, start, mut sum) = (self.script()?, self.position, Fractions.zero());
        for value in first..=last {
            self.position = start;
            self.indices.insert(index.clone(), value);
            sum = Fractions.add(&sum, &self.product()?);
        }
        Ok(sum)
    }
}
