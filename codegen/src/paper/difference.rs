//! How a printed formula differs from the derived one: in which terms, and at which small input.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::Serialize;
use trigonal_runtime::{Arithmetic, Field, Rationals};

use super::fraction::{Fraction, Fractions};
use crate::algebra::{Expr, Term, Variable};
use crate::derive::Derivation;
use crate::program::{Name, signed_sum};

/// Writes polynomials with the names of a derivation.
pub struct Printer<'a>(pub &'a Derivation);

impl Printer<'_> {
    fn terms(&self, terms: &[Term], power: fn(&Name, usize) -> String, times: &str) -> String {
        let powers =
            |term: &Term| term.factors.iter().dedup_with_count().map(|(n, &v)| power(self.0.name(v), n)).collect();
        signed_sum(terms.iter().map(|term| (term.coefficient, powers(term))), times)
    }

    fn plain(&self, terms: &[Term]) -> String {
        self.terms(terms, |name, n| if n == 1 { name.text.clone() } else { format!("{}^{n}", name.text) }, "*")
    }

    pub fn tex(&self, terms: &[Term]) -> String {
        self.terms(terms, |name, n| if n == 1 { name.tex.clone() } else { format!("{}^{{{n}}}", name.tex) }, " ")
    }

    pub fn fraction(&self, fraction: &Fraction) -> String {
        let [numerator, denominator] =
            [&fraction.numerator, &fraction.denominator].map(|part| self.plain(&part.terms()));
        if denominator == "1" { numerator } else { format!("({numerator})/({denominator})") }
    }
}

#[derive(Serialize)]
pub struct Difference {
    /// The terms of the printed numerator that the derived one lacks, over their common denominator.
    pub printed_terms: String,
    /// The terms of the derived numerator that the printed one lacks.
    pub derived_terms: String,
    pub example: Example,
    /// The same two lists in TeX.
    #[serde(skip)]
    pub tex: [String; 2],
    #[serde(skip)]
    wrong: Vec<Term>,
    #[serde(skip)]
    denominator: Expr,
}

/// An input on which the two formulas differ.
#[derive(Serialize)]
pub struct Example {
    /// The symbols that are not zero.
    pub input: BTreeMap<String, i64>,
    pub printed: String,
    pub derived: String,
    /// The input in TeX.
    #[serde(skip)]
    pub tex: Vec<String>,
}

impl Difference {
    /// `None` if the two are equal.
    pub fn between(printed: &Fraction, derived: &Fraction, printer: &Printer<'_>) -> Option<Self> {
        let (over_printed, over_derived) = printed.denominator.over(&derived.denominator);
        let [ours, theirs] =
            [&printed.numerator * &over_derived, &derived.numerator * over_printed].map(|side| side.terms());
        let only =
            |these: &[Term], those: &[Term]| these.iter().filter(|term| !those.contains(term)).cloned().collect_vec();
        let (wrong, missing) = (only(&ours, &theirs), only(&theirs, &ours));
        let term = wrong.iter().chain(&missing).min_by_key(|term| term.factors.iter().dedup().count())?;
        let denominator = &printed.denominator * over_derived;
        Some(Self {
            printed_terms: printer.plain(&wrong),
            derived_terms: printer.plain(&missing),
            example: Example::find([printed, derived], term, &denominator, printer),
            tex: [printer.tex(&wrong), printer.tex(&missing)],
            wrong,
            denominator,
        })
    }

    /// Whether a summand of the printed formula holds a wrong term.
    pub fn touches(&self, summand: &Fraction) -> bool {
        let terms = Fractions.mul(summand, &self.denominator.clone().into()).numerator.terms();
        terms.iter().any(|term| self.wrong.iter().any(|wrong| wrong.factors == term.factors))
    }
}

impl Example {
    /// Gives small values to the variables of a differing term, to the leading coefficients and to those of the
    /// denominator, and zero to the rest. What is left of the difference still has that term, so some values show it.
    fn find(sides: [&Fraction; 2], term: &Term, denominator: &Expr, printer: &Printer<'_>) -> Self {
        let k = Rationals;
        let factors = |expr: &Expr| expr.terms().into_iter().flat_map(|term| term.factors).collect_vec();
        let leading =
            sides.iter().flat_map(|side| factors(&side.numerator)).filter(|&v| printer.0.name(v).weight == Some(0));
        let variables: Vec<Variable> =
            leading.chain(term.factors.clone()).chain(factors(denominator)).sorted().dedup().collect();
        let grids = (1..).flat_map(|top| variables.iter().map(move |_| 1..=top).multi_cartesian_product());
        let found = { grids }.find_map(|values: Vec<i64>| {
            let value = |v: &Variable| variables.iter().position(|known| known == v).map_or(0, |n| values[n]);
            let at = |expr: &Expr| {
                k.int(expr.terms().iter().map(|t| t.coefficient * t.factors.iter().map(value).product::<i64>()).sum())
            };
            let [printed, derived] =
                sides.map(|side| Some(k.mul(&at(&side.numerator), &k.inv(&at(&side.denominator))?)));
            Some((printed?, derived?))
                .filter(|(printed, derived)| printed != derived)
                .map(|results| (values.clone(), results))
        });
        let (values, (printed, derived)) = found.expect("a nonzero polynomial is nonzero somewhere");
        let named = variables.iter().map(|&v| printer.0.name(v)).zip(values);
        Self {
            input: named.clone().map(|(name, value)| (name.text.clone(), value)).collect(),
            printed: printed.to_string(),
            derived: derived.to_string(),
            tex: named.map(|(name, value)| format!("{} = {value}", name.tex)).collect(),
        }
    }
}
