//! The paper's objects, as structs of coefficients and as polynomials.

use std::collections::BTreeMap;
use std::rc::Rc;

use itertools::Itertools;
use trigonal_runtime::equation::Weights;

use crate::algebra::{Expr, X, Y};
use crate::program::{Module, Name, Shape, Visibility};

/// A function with a leading coefficient 1, stored as its other coefficients, heaviest monomial first.
#[derive(Clone)]
pub struct Monic {
    weights: Weights,
    /// The weight of the leading monomial.
    pub weight: usize,
    /// The weights of the other monomials.
    pub lower: Vec<usize>,
}

impl Monic {
    /// A function of this weight, with every lighter monomial.
    pub fn function(weights: Weights, weight: usize) -> Self {
        Self { weights, weight, lower: weights.below(weight).collect() }
    }

    /// A polynomial in x.
    pub fn polynomial(weights: Weights, degree: usize) -> Self {
        Self { weights, weight: 3 * degree, lower: (0..degree).rev().map(|i| 3 * i).collect() }
    }

    /// I, G or K of a reduced basis, for `n` = 0, 1 or 2: a leading monomial and the g lightest.
    pub fn basis(weights: Weights, n: usize) -> Self {
        Self { weight: 2 * weights.genus() + n, ..Self::function(weights, 2 * weights.genus()) }
    }

    pub fn with(&self, coefficients: &[Expr]) -> Expr {
        monomial(self.weights, self.weight) + combination(self.weights, &self.lower, coefficients)
    }

    pub fn coefficients(&self, function: &Expr) -> Vec<Expr> {
        coefficients_at(self.weights, &self.lower, function)
    }

    /// Each coefficient's name, with a doc that gives its monomial. `of` ends the doc.
    pub fn fields(&self, stem: &str, of: &str) -> Vec<(Name, String)> {
        let field = |&weight: &usize| {
            let doc = format!("The coefficient of `{}`{of}.", monomial_text(self.weights, weight));
            (Name::new(stem, (self.weight - weight) as i64), doc)
        };
        self.lower.iter().map(field).collect()
    }

    /// The function in plain text, shortened in the middle.
    fn text(&self, stem: &str) -> String {
        let term = |&weight: &usize| {
            format!("{stem}{} {}", self.weight - weight, monomial_text(self.weights, weight)).replace(" 1", "")
        };
        let mut terms = self.lower.iter().map(term).collect_vec();
        if terms.len() > 5 {
            terms.splice(2..terms.len() - 1, ["...".to_owned()]);
        }
        format!("{} + {}", monomial_text(self.weights, self.weight), terms.join(" + "))
    }
}

fn exponents(weights: Weights, weight: usize) -> (usize, usize) {
    weights.monomial(weight).expect("the weight is not a gap")
}

/// The monomial of this weight.
pub fn monomial(weights: Weights, weight: usize) -> Expr {
    Expr::monomial(exponents(weights, weight))
}

/// The monomial of this weight, as in `x^2 y`.
pub fn monomial_text(weights: Weights, weight: usize) -> String {
    let (i, j) = exponents(weights, weight);
    let powers = [("x", i), ("y", j)].into_iter().filter(|(_, n)| *n > 0);
    let text = powers.map(|(letter, n)| if n == 1 { letter.to_owned() } else { format!("{letter}^{n}") }).join(" ");
    if text.is_empty() { "1".to_owned() } else { text }
}

/// The function with these coefficients at the monomials of these weights.
pub fn combination(weights: Weights, at: &[usize], coefficients: &[Expr]) -> Expr {
    at.iter().zip(coefficients).map(|(&weight, coefficient)| coefficient * monomial(weights, weight)).sum()
}

/// The nonzero coefficients of a function, by the weights of their monomials.
pub fn by_weight(weights: Weights, function: &Expr) -> BTreeMap<usize, Expr> {
    function.collect([X, Y]).into_iter().map(|([i, j], coefficient)| (3 * i + weights.s * j, coefficient)).collect()
}

/// The coefficients of a function at the monomials of these weights.
pub fn coefficients_at(weights: Weights, at: &[usize], function: &Expr) -> Vec<Expr> {
    let all = by_weight(weights, function);
    at.iter().map(|weight| all.get(weight).cloned().unwrap_or(Expr::int(0))).collect()
}

/// A monic function together with the struct that holds it.
pub struct Object {
    pub monic: Monic,
    pub shape: Rc<Shape>,
}

/// The structs that one curve's formulas share.
pub struct Notation {
    pub weights: Weights,
    /// `f - y^3`.
    pub curve: Object,
    pub h: Object,
    pub i: Object,
    pub f: Object,
    pub g: Object,
    pub point: Rc<Shape>,
    pub basis: Rc<Shape>,
}

/// The stems of the coefficients of I, G and K.
pub const BASIS_STEMS: [&str; 3] = ["alpha", "gamma", "kappa"];

impl Notation {
    pub fn new(weights: Weights) -> Self {
        let (s, genus) = (weights.s, weights.genus());
        let shape =
            |module, name, doc, fields| Rc::new(Shape { module, name, doc, fields, visibility: Visibility::Public });
        let object = |name, stem, monic: Monic, before: &str, after: &str| {
            let doc = format!("{before}{}{after}", monic.text(stem));
            Object { shape: shape(Module::Types, name, doc, monic.fields(stem, "")), monic }
        };
        let (polynomial, function) = (|n| Monic::polynomial(weights, n), |w| Monic::function(weights, w));
        let basis =
            (0..3).flat_map(|n| Monic::basis(weights, n).fields(BASIS_STEMS[n], [" in I", " in G", " in K"][n]));
        let [i, g, k] = [0, 1, 2].map(|n| monomial_text(weights, 2 * genus + n));
        let basis_doc = format!(
            "The reduced basis `I = {i} + ...`, `G = {g} + ...`, `K = {k} + ...` of the ideal of a typical class. \
             No leading monomial appears in the other two."
        );
        let coordinates =
            [("x", 3), ("y", s as i64)].map(|(name, weight)| (Name::plain(name, Some(weight)), String::new()));
        Self {
            weights,
            curve: object("Curve", "lambda", function(3 * s), "The curve `y^3 + ", " = 0`."),
            h: object("H", "h", polynomial(genus), "`H = ", "`, whose zeros are the x of a divisor of degree g."),
            i: object("I", "alpha", function(2 * genus), "`I = ", "`, the minimal function of a divisor of degree g."),
            f: object("F", "f", polynomial(s), "`F = ", "`, whose zeros are the x of a divisor of degree g + 1."),
            g: object(
                "G",
                "gamma",
                function(2 * genus + 1),
                "`G = ",
                "`, the minimal function of a divisor of degree g + 1.",
            ),
            point: shape(Module::Runtime, "Point", String::new(), coordinates.into()),
            basis: shape(Module::Types, "Basis", basis_doc, basis.collect()),
        }
    }
}
