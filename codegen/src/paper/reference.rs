//! What the derivation says each symbol of a step is, in the paper's scaling.
//!
//! The generated code keeps everything monic, and the paper does not. So a generated step is run
//! on symbols divided by their leading coefficient, and its result is scaled to the paper's.

use anyhow::{Context, Result};
use trigonal_runtime::Arithmetic;

use super::fraction::{Fraction, Fractions};
use super::tex::Scope;
use crate::algebra::{Expr, X, Y};
use crate::derive::block::BlockMatrix;
use crate::derive::notation::{Monic, combination, monomial};
use crate::derive::resultant::full_resultant;
use crate::derive::{Derivation, Rigour, steps};
use crate::formulas::Formulas;
use crate::program::{Function, Name};

const K: Fractions = Fractions;

/// The symbols of one step of one curve.
pub struct Reference {
    /// The names of the variables.
    pub symbols: Derivation,
    /// What a symbol means on the right of a printed formula. A symbol that the step itself defines has
    /// its derived value, so that a misprint counts against one formula alone.
    pub given: Scope,
    /// What a symbol on the left must equal, where that is not what it is `given` as.
    pub derived: Scope,
    /// The paper's 𝔅, in Steps 1 and 3.
    pub matrix: Option<BlockMatrix>,
}

/// A function or polynomial whose coefficients are all symbols, the leading one too.
struct General {
    form: Monic,
    stem: &'static str,
    /// The leading one first.
    coefficients: Vec<Expr>,
    whole: Expr,
}

impl General {
    fn monic(&self) -> Vec<Fraction> {
        self.coefficients[1..].iter().map(|c| Fraction::new(c.clone(), &self.coefficients[0])).collect()
    }
}

fn subscripts(form: &Monic) -> impl Iterator<Item = usize> {
    [0].into_iter().chain(form.lower.iter().map(|weight| form.weight - weight))
}

fn run(function: &Function, arguments: &[&[Fraction]]) -> Result<Vec<Vec<Fraction>>> {
    function.run(&K, arguments).context("a guard vanishes identically")
}

impl Reference {
    pub fn new(formulas: &Formulas, step: usize) -> Result<Self> {
        let (n, symbols) = (&formulas.notation, Derivation::new(formulas.notation.weights, Rigour::Draft));
        let given = [("x", X), ("y", Y)].map(|(name, variable)| (name.to_owned(), Expr::var(variable).into())).into();
        let mut this = Self { symbols, given, derived: Scope::new(), matrix: None };
        match step {
            1 => this.step1(formulas)?,
            2 => this.division(&n.curve.monic, (&n.g.monic, "gamma"), (&n.f.monic, "f"), (&n.h.monic, "hbar")),
            3 => this.step3(formulas)?,
            _ => this.division(&n.curve.monic, (&n.i.monic, "alphabar"), (&n.h.monic, "hbar"), (&n.h.monic, "htilde")),
        }
        Ok(this)
    }

    fn symbol(&mut self, name: Name) -> Expr {
        let (key, symbol) = (name.text.clone(), Expr::var(self.symbols.unknown(name)));
        self.given.insert(key, symbol.clone().into());
        symbol
    }

    fn general(&mut self, form: &Monic, stem: &'static str) -> General {
        let coefficients: Vec<_> = subscripts(form).map(|n| self.symbol(Name::new(stem, n as i64))).collect();
        let at: Vec<_> = subscripts(form).map(|n| form.weight - n).collect();
        General { whole: combination(self.symbols.weights, &at, &coefficients), form: form.clone(), stem, coefficients }
    }

    /// Records a monic result, scaled to have this leading coefficient, and returns it as a function.
    fn result(&mut self, form: &Monic, stem: &str, lead: &Expr, lower: &[Fraction]) -> Fraction {
        let mut whole = K.zero();
        for (n, value) in subscripts(form).zip([K.one()].iter().chain(lower)) {
            let value = K.mul(value, &lead.clone().into());
            whole = K.add(&whole, &K.mul(&value, &monomial(self.symbols.weights, form.weight - n).into()));
            self.given.insert(format!("{stem}{n}"), value);
        }
        whole
    }

    /// The block matrix of B and H, and the paper's C: the resultant of B's two parts.
    fn block_system(&mut self, b: &General, h: &General, target: usize) {
        self.matrix = Some(BlockMatrix::new(&mut self.symbols, &b.whole, &h.whole, b.form.weight, target));
        let [by_x, by_y] = [0, 1].map(|j| b.whole.coefficient(Y, j));
        if by_y.coefficients(X).len() > 1 {
            let resultant = by_y.resultant(&by_x, X);
            // Its sign is a convention. The paper's term that is free of the y part's leading coefficient is positive.
            let lead = by_y.coefficients(X).pop().and_then(|lead| Some(*lead.terms().first()?.factors.first()?));
            let sign =
                lead.and_then(|lead| Some(resultant.coefficient(lead, 0).terms().first()?.coefficient)).unwrap_or(1);
            self.given.insert(format!("C{}", self.symbols.weight(&resultant)), (resultant * Expr::int(sign)).into());
        }
        self.given.insert("H".to_owned(), h.whole.clone().into());
    }

    fn step1(&mut self, formulas: &Formulas) -> Result<()> {
        let n = &formulas.notation;
        let (h, i) = (self.general(&n.h.monic, "h"), self.general(&n.i.monic, "alpha"));
        let point = [("xbar", 3), ("ybar", n.weights.s as i64)]
            .map(|(name, weight)| self.symbol(Name::plain(name, Some(weight))));
        self.block_system(&i, &h, n.g.monic.weight);
        let lead = &h.coefficients[0];
        let partner = run(&*steps::partner(n)?, &[&h.monic(), &i.monic()])?;
        let partner = self.result(&n.g.monic, "gammabar", lead, &partner[0]);
        let results = run(formulas.get("step1"), &[&h.monic(), &i.monic(), &point.clone().map(Fraction::from)])?;
        self.result(&n.f.monic, "f", lead, &results[0]);
        self.result(&n.g.monic, "gamma", lead, &results[1]);
        let at_point = |function: &Expr| function.substitute(|variable| point.get(variable));
        let c = Fraction::new(at_point(&partner.numerator), &(at_point(&i.whole) * &partner.denominator));
        self.given.extend(
            [("c", c), ("Gtilde", partner), ("I", i.whole.into())].map(|(name, value)| (name.to_owned(), value)),
        );
        Ok(())
    }

    fn step3(&mut self, formulas: &Formulas) -> Result<()> {
        let n = &formulas.notation;
        let (g, h) = (self.general(&n.g.monic, "gamma"), self.general(&n.h.monic, "hbar"));
        self.block_system(&g, &h, n.i.monic.weight);
        let results = run(formulas.get("step3"), &[&h.monic(), &g.monic()])?;
        let i = self.result(&n.i.monic, "alphabar", &h.coefficients[0], &results[0]);
        self.given.extend([("I".to_owned(), i), ("G".to_owned(), g.whole.into())]);
        Ok(())
    }

    /// Steps 2 and 4. The paper divides from the constant term, which is right if it recovers H from the product F H.
    fn division(
        &mut self,
        curve: &Monic,
        b: (&Monic, &'static str),
        divisor: (&Monic, &'static str),
        quotient: (&Monic, &'static str),
    ) {
        let [b, divisor, quotient] = [b, divisor, quotient].map(|(form, stem)| self.general(form, stem));
        let lambdas: Vec<_> = subscripts(curve).skip(1).map(|n| self.symbol(Name::new("lambda", n as i64))).collect();
        let resultant = full_resultant(&mut self.symbols, &b.whole, &curve.with(&lambdas));
        for (scope, z) in [(&mut self.derived, resultant), (&mut self.given, &divisor.whole * &quotient.whole)] {
            scope.extend(
                z.coefficients(X).into_iter().rev().enumerate().map(|(n, c)| (format!("c{}", 3 * n), c.into())),
            );
        }
        // Step 4 on C3,5 prints the coefficients of I* without their bars.
        for (n, c) in subscripts(&b.form).zip(&b.coefficients) {
            self.given.insert(format!("{}{n}", b.stem.trim_end_matches("bar")), c.clone().into());
        }
        // The d are the terms of the series 1 / F(-x).
        let minus_x = -Expr::var(X);
        let reflected = divisor.whole.substitute(|variable| (variable == X).then_some(&minus_x));
        let (mut rest, constant) = (Fraction::from(Expr::int(1)), reflected.coefficient(X, 0));
        for j in 0..divisor.coefficients.len() {
            let d = Fraction::new(rest.numerator.coefficient(X, j), &(&rest.denominator * &constant));
            rest = K.sub(&rest, &K.mul(&d, &(&reflected * Expr::monomial((j, 0))).into()));
            self.given.insert(format!("d-{}", divisor.form.weight + 3 * j), d);
        }
    }
}
