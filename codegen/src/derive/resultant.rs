//! The resultants and divisions of Steps 2 and 4.

use anyhow::{Context, Result};

use super::Derivation;
use crate::algebra::{Expr, Term, Variable, X, Y};
use crate::program::Name;

/// `Res_y(B, f)` in symbols for the parts of B and f, and the polynomial that each symbol stands for.
struct Generic {
    resultant: Expr,
    /// `β_x`, `β_y`, P, Q and T.
    parts: Vec<(Variable, Expr)>,
}

impl Generic {
    /// `b` is linear in y, and `tail` is `f - y^3`.
    fn new(d: &mut Derivation, b: &Expr, tail: &Expr) -> Self {
        let mut parts = Vec::new();
        let [b, tail] = [b, tail].map(|function| {
            let terms = function.coefficients(Y).into_iter().enumerate().map(|(j, part)| {
                let symbol = d.unknown(Name::plain("part", None));
                parts.push((symbol, part));
                Expr::var(symbol) * Expr::monomial((0, j))
            });
            terms.sum::<Expr>()
        });
        Self { resultant: (tail + Expr::monomial((0, 3))).resultant(&b, Y), parts }
    }

    fn expand(&self, expr: &Expr) -> Expr {
        expr.substitute(|variable| self.parts.iter().find(|(symbol, _)| *symbol == variable).map(|(_, part)| part))
    }
}

/// The paper's Z: `Res_y(B, f)`, fully expanded.
pub fn full_resultant(d: &mut Derivation, b: &Expr, tail: &Expr) -> Expr {
    let generic = Generic::new(d, b, tail);
    generic.expand(&generic.resultant)
}

/// The monic `Res_y(B, f) / divisor`, with a proof that it is the quotient of the full resultant.
///
/// `letter` is that of B's coefficients, and `stem` names those of the quotient.
pub fn complement(
    d: &mut Derivation,
    b: &Expr,
    tail: &Expr,
    divisor: &Expr,
    [letter, stem]: [&str; 2],
) -> Result<Expr> {
    let generic = Generic::new(d, b, tail);
    let mark = d.mark();
    // The resultant is a cubic form in the parts of B, so each term has just one of their squares.
    let mut staged = Expr::int(0);
    for ((symbol, part), (side, stems)) in generic.parts.iter().zip([("x", ["s", "t"]), ("y", ["u", "v"])]) {
        let divided = generic.resultant.terms().into_iter().filter_map(|term: Term| {
            let at = term.factors.windows(2).position(|pair| pair == [*symbol; 2])?;
            Some(Term { factors: [&term.factors[..at], &term.factors[at + 2..]].concat(), ..term })
        });
        let cofactor = generic.expand(&Expr::from_terms(divided));
        d.stage(format!("{} is {letter}_{side}^2, and {} is what multiplies it in the resultant.", stems[0], stems[1]));
        let square = d.define_each(|w| Name::new(stems[0], w), &part.pow(2));
        staged = staged + square * d.define_each(|w| Name::new(stems[1], w), &cofactor);
    }
    d.stage("The top coefficients of the resultant Z = s t + u v.");
    let z = d.define_each(|w| Name::new("c", w).in_paper(), &staged);
    let sign = z.coefficients(X).pop().context("the resultant is zero")?;
    let low = divisor.coefficients(X).len() - 1;
    let top = |z: &Expr| z.coefficients(X).into_iter().skip(low).collect::<Vec<_>>();
    let full = top(&generic.expand(&generic.resultant));
    let mut facts = Vec::new();
    for (staged, full) in top(&z).iter().zip(&full) {
        facts.push(d.prove(mark, &(staged - full), "the staged resultant is the full one")?);
    }

    d.stage("The monic quotient, from the leading term.");
    let mark = d.mark();
    let quotient = d.quotient(|w| Name::new(stem, w).in_paper(), &(&z * &sign), divisor)?;
    let product = top(&(&quotient * divisor * &sign));
    for (((staged, full), product), is_full) in top(&z).iter().zip(&full).zip(&product).zip(facts) {
        let fact = d.prove(mark, &(staged - product), "the division is right")? - is_full;
        fact.states(&(full - product), "the quotient is that of the full resultant")?;
    }
    Ok(quotient)
}
