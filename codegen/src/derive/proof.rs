//! Exact proofs, stage by stage.
//!
//! A [`Fact`] is a polynomial that the definitions make zero. There are two ways to get one: unfold
//! the definitions of one stage until nothing is left, or combine facts with polynomial multipliers.
//! A later stage uses the facts of earlier ones and never their definitions, so proofs stay small.

use std::collections::BTreeMap;
use std::iter::Sum;
use std::ops::{Add, Sub};

use anyhow::{Result, bail, ensure};

use super::derivation::{Definition, Derivation, Rigour, signed_variable};
use crate::algebra::{Expr, Variable, X};

/// A polynomial that is known to vanish, identically in x and y. In a draft it is `None`.
#[derive(Clone)]
pub struct Fact(Option<Expr>);

impl Fact {
    pub fn times(&self, multiplier: &Expr) -> Self {
        Self(self.0.as_ref().map(|zero| zero * multiplier))
    }

    /// The coefficient of each power of x below `length`. Each vanishes on its own.
    pub fn by_powers_of_x(&self, length: usize) -> Vec<Self> {
        let mut parts = self.0.as_ref().map_or(Vec::new(), |zero| zero.coefficients(X));
        parts.resize(length, Expr::int(0));
        parts.into_iter().map(|part| Self(self.0.as_ref().map(|_| part))).collect()
    }

    /// Checks that this fact is `claim = 0`, term for term.
    pub fn states(&self, claim: &Expr, what: &str) -> Result<()> {
        ensure!(self.0.as_ref().is_none_or(|zero| zero == claim), "could not prove that {what}");
        Ok(())
    }
}

impl Add for Fact {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.zip(other.0).map(|(a, b)| a + b))
    }
}

impl Sub for Fact {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.zip(other.0).map(|(a, b)| a - b))
    }
}

impl Sum for Fact {
    fn sum<I: Iterator<Item = Self>>(facts: I) -> Self {
        Self(facts.map(|fact| fact.0).sum())
    }
}

/// A point in a derivation, after which the definitions of some stage begin.
#[derive(Clone, Copy)]
pub struct Mark(usize);

impl Derivation {
    pub fn mark(&self) -> Mark {
        Mark(self.definitions.len())
    }

    /// Proves `claim = 0` by unfolding the definitions made since `mark`, deepest first.
    pub fn prove(&self, mark: Mark, claim: &Expr, what: &str) -> Result<Fact> {
        if self.rigour == Rigour::Draft {
            return Ok(Fact(None));
        }
        let mut unfoldable = BTreeMap::<Variable, (usize, &Expr)>::new();
        for (variable, definition, _) in &self.definitions[mark.0..] {
            if let Definition::Polynomial(value) = definition {
                let depth = variables(value).filter_map(|v| Some(unfoldable.get(&v)?.0 + 1)).max().unwrap_or(0);
                unfoldable.insert(*variable, (depth, value));
            }
        }
        for coefficient in claim.coefficients(X) {
            let mut rest = self.clear_denominators(coefficient);
            while !rest.is_zero() {
                let Some(deepest) = variables(&rest).filter_map(|v| Some(unfoldable.get(&v)?.0)).max() else {
                    bail!("could not prove that {what}");
                };
                let value = |v| unfoldable.get(&v).filter(|(depth, _)| *depth == deepest).map(|(_, value)| *value);
                rest = self.clear_denominators(rest.substitute(value));
            }
        }
        Ok(Fact(Some(claim.clone())))
    }

    /// Proves that the symbol `±inverse` is `1 / value`, for later proofs to use.
    pub fn prove_inverse(&mut self, mark: Mark, inverse: &Expr, value: &Expr) -> Result<()> {
        self.prove(mark, &(inverse * value - Expr::int(1)), "an inverse is one")?;
        if let Some((sign, variable)) = signed_variable(inverse) {
            self.inverses.entry(variable).or_insert(value * Expr::int(sign));
        }
        Ok(())
    }

    /// Multiplies by the guards, which are not zero, until no inverse is left.
    fn clear_denominators(&self, mut expr: Expr) -> Expr {
        while let Some(inverse) = variables(&expr).find(|v| self.inverses.contains_key(v)) {
            let powers = expr.coefficients(inverse).into_iter();
            expr = powers.fold(Expr::int(0), |sum, coefficient| sum * &self.inverses[&inverse] + coefficient);
        }
        expr
    }
}

fn variables(expr: &Expr) -> impl Iterator<Item = Variable> + use<> {
    expr.terms().into_iter().flat_map(|term| term.factors)
}
