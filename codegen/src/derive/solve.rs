//! Solving linear equations, one named unknown at a time, with no division.

use anyhow::{Context, Result};
use itertools::Itertools;

use super::derivation::{Definition, Derivation, is_unit};
use super::proof::Fact;
use crate::algebra::{Expr, Variable, X};
use crate::program::Name;

/// The value of `unknown` that makes `equation` zero, if it is linear in it with coefficient ±1.
fn isolate(equation: &Expr, unknown: Variable) -> Option<Expr> {
    match &equation.coefficients(unknown)[..] {
        [rest, unit] if is_unit(unit) => Some(-(rest * unit)),
        _ => None,
    }
}

/// Gauss–Jordan elimination with pivots ±1: some of the unknowns, in terms of all else. Earlier ones go first.
pub fn eliminate(mut equations: Vec<Expr>, unknowns: &[Variable]) -> Vec<(Variable, Expr)> {
    let mut solved: Vec<(Variable, Expr)> = Vec::new();
    for &unknown in unknowns {
        let candidates = equations.iter().filter_map(|equation| isolate(equation, unknown));
        if let Some(value) = candidates.min_by_key(|value| value.terms().len()) {
            for expr in equations.iter_mut().chain(solved.iter_mut().map(|(_, value)| value)) {
                *expr = expr.substitute(|variable| (variable == unknown).then_some(&value));
            }
            equations.retain(|equation| !equation.is_zero());
            solved.push((unknown, value));
        }
    }
    solved
}

impl Derivation {
    /// Defines the unknowns so that the equations hold, and proves that those it used do.
    ///
    /// While some equation has a single unknown, the shortest such is solved for it. Unknowns
    /// that are coupled are separated by elimination. There may be more equations than unknowns.
    pub fn solve(&mut self, equations: &[Expr], unknowns: &[Variable]) -> Result<()> {
        let mark = self.mark();
        let mut pending = unknowns.to_vec();
        let mut open: Vec<_> = equations.iter().map(|equation| (equation, equation.terms())).collect();
        open.sort_by_key(|(_, terms)| terms.iter().map(|term| term.factors.len().saturating_sub(1)).sum::<usize>());
        while let Some(&first) = pending.first() {
            let single = open.iter().find_map(|(equation, terms)| {
                let present = pending.iter().filter(|unknown| terms.iter().any(|term| term.factors.contains(unknown)));
                let &unknown = present.exactly_one().ok()?;
                Some((unknown, isolate(equation, unknown)?, Some(*equation)))
            });
            let coupled = || {
                let solved = eliminate(equations.to_vec(), &pending);
                let is_known =
                    |value: &Expr| value.terms().iter().flat_map(|t| &t.factors).all(|v| !pending.contains(v));
                solved.into_iter().find(|(_, value)| is_known(value)).map(|(unknown, value)| (unknown, value, None))
            };
            let found = single.or_else(coupled);
            let (unknown, value, used) =
                found.with_context(|| format!("cannot solve for {}", self.name(first).text))?;
            self.record(unknown, Definition::Polynomial(value));
            pending.retain(|&other| other != unknown);
            if let Some(equation) = used {
                self.prove(mark, equation, "a solved equation holds")?;
            }
        }
        Ok(())
    }

    /// The quotient of two polynomials in x, from the leading term. `divisor` has leading coefficient ±1.
    /// `name` gets the weight of each coefficient.
    pub fn quotient(&mut self, name: impl Fn(i64) -> Name, dividend: &Expr, divisor: &Expr) -> Result<Expr> {
        let (low, high) = (divisor.coefficients(X).len() - 1, dividend.coefficients(X).len());
        let weight = self.weight(dividend) - self.weight(divisor);
        let powers = (0..high.saturating_sub(low)).rev();
        let unknowns: Vec<_> = powers.map(|i| (self.unknown(name(weight - 3 * i as i64)), i)).collect();
        let quotient: Expr = unknowns.iter().map(|&(unknown, i)| Expr::var(unknown) * Expr::monomial((i, 0))).sum();
        let equations = (dividend - &quotient * divisor).coefficients(X);
        for &(unknown, i) in &unknowns {
            self.solve(&equations[low + i..=low + i], &[unknown])?;
        }
        Ok(quotient)
    }

    /// The quotient and the remainder, named by these stems, and the fact
    /// `dividend - quotient * divisor - remainder = 0`.
    pub fn divide(&mut self, stems: [&str; 2], dividend: &Expr, divisor: &Expr) -> Result<(Expr, Expr, Fact)> {
        let mark = self.mark();
        let quotient = self.quotient(|weight| Name::new(stems[0], weight), dividend, divisor)?;
        let rest = dividend - &quotient * divisor;
        let low = rest.coefficients(X).into_iter().take(divisor.coefficients(X).len() - 1).enumerate();
        let low: Expr = low.map(|(i, coefficient)| coefficient * Expr::monomial((i, 0))).sum();
        let remainder = self.define_each(|weight| Name::new(stems[1], weight), &low);
        let fact = self.prove(mark, &(rest - &remainder), "a division leaves its remainder")?;
        Ok((quotient, remainder, fact))
    }
}
