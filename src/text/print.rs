//! Printing, in a form that the parser reads back.

use std::fmt::{self, Display, Formatter};

use num_bigint::BigInt;
use num_traits::{One, Signed};
use trigonal_runtime::{Field, Point};

use super::polynomial::Term;
use super::variables::Variables;
use crate::algebra::rational;

/// Cuts the middle out of text that is too long for a message.
pub fn shorten(text: String) -> String {
    let count = text.chars().count();
    if count <= 200 {
        return text;
    }
    text.chars().take(100).chain(" ... ".chars()).chain(text.chars().skip(count - 40)).collect()
}

/// " modulo p", or nothing over Q.
pub fn modulo<F: Field>(k: &F) -> String {
    let p = k.characteristic();
    if p.bits() == 0 { String::new() } else { format!(" modulo {}", shorten(p.to_string())) }
}

fn fraction((numerator, denominator): &(BigInt, BigInt)) -> String {
    if denominator.is_one() { numerator.to_string() } else { format!("{numerator}/{denominator}") }
}

/// A point, as in `(1/2, -7/3)`.
pub fn exact_point<F: Field>(k: &F, point: &Point<F::Elem>) -> String {
    format!("({}, {})", fraction(&k.fraction(&point.x)), fraction(&k.fraction(&point.y)))
}

/// A point, short enough for a message.
pub fn point<F: Field>(k: &F, point: &Point<F::Elem>) -> String {
    shorten(exact_point(k, point))
}

/// The terms in their order. Over Q, the alternate form scales them to coprime integers.
pub fn write_polynomial<F: Field>(
    f: &mut Formatter<'_>,
    k: &F,
    variables: &Variables,
    terms: &[Term<F>],
) -> fmt::Result {
    let values: Vec<_> = terms.iter().map(|(_, c)| c.clone()).collect();
    let fractions: Vec<_> = if f.alternate() && k.characteristic().bits() == 0 {
        rational::primitive(k, &values).into_iter().map(|n| (n, BigInt::one())).collect()
    } else {
        values.iter().map(|c| k.fraction(c)).collect()
    };
    for (n, ((exponents, _), (numerator, denominator))) in terms.iter().zip(fractions).enumerate() {
        let sign = [["", "-"], [" + ", " - "]][n.min(1)][usize::from(numerator.is_negative())];
        match (fraction(&(numerator.abs(), denominator)).as_str(), variables.monomial(*exponents).as_str()) {
            (only, "") | ("1", only) => write!(f, "{sign}{only}")?,
            (size, monomial) => write!(f, "{sign}{size}*{monomial}")?,
        }
    }
    if terms.is_empty() { f.write_str("0") } else { Ok(()) }
}

/// `[a, b, c]`, with the formatter's flags passed on.
pub fn write_list(f: &mut Formatter<'_>, items: &[impl Display]) -> fmt::Result {
    for (n, item) in items.iter().enumerate() {
        f.write_str(if n == 0 { "[" } else { ", " })?;
        item.fmt(f)?;
    }
    f.write_str("]")
}
