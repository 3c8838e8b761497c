//! Polynomials over Z, computed by Symbolica. This is the only module that names it.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::iter::Sum;
use std::ops::{Add, Mul, Neg, Sub};

use symbolica::atom::{Atom, AtomCore, AtomView, Symbol};
use symbolica::domains::integer::Z;
use symbolica::domains::rational::Q;
use symbolica::symbol;

/// A variable. What it stands for is up to the derivation that uses it.
pub type Variable = usize;

/// The coordinate x.
pub const X: Variable = 0;
/// The coordinate y.
pub const Y: Variable = 1;

thread_local! {
    static SYMBOLS: RefCell<(Vec<Symbol>, HashMap<Symbol, Variable>)> = RefCell::default();
}

fn atom(variable: Variable) -> Atom {
    SYMBOLS.with_borrow_mut(|(symbols, variables)| {
        for next in symbols.len()..=variable {
            symbols.push(symbol!(format!("v{next}")));
            variables.insert(symbols[next], next);
        }
        Atom::var(symbols[variable])
    })
}

/// An integer times a product of variables.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    /// In ascending order, with repeats.
    pub factors: Vec<Variable>,
    pub coefficient: i64,
}

impl Term {
    fn absorb(&mut self, factor: AtomView<'_>) {
        let integer = |n: AtomView<'_>| i64::try_from(n).expect("coefficients and exponents are small integers");
        match factor {
            AtomView::Var(v) => self.factors.push(SYMBOLS.with_borrow(|(_, variables)| variables[&v.get_symbol()])),
            AtomView::Mul(product) => product.iter().for_each(|factor| self.absorb(factor)),
            AtomView::Pow(power) => {
                let (base, exponent) = power.get_base_exp();
                (0..integer(exponent)).for_each(|_| self.absorb(base));
            }
            number => self.coefficient *= integer(number),
        }
    }

    /// Takes out each factor `variable`, and returns how many there were.
    fn remove(&mut self, variable: Variable) -> usize {
        self.factors.extract_if(.., |factor| *factor == variable).count()
    }

    fn product(&self, value: impl Fn(Variable) -> Atom) -> Atom {
        self.factors.iter().fold(Atom::num(self.coefficient), |product, &factor| product * value(factor))
    }
}

/// An expanded polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expr(Atom);

impl Expr {
    pub fn int(n: i64) -> Self {
        Self(Atom::num(n))
    }

    pub fn var(variable: Variable) -> Self {
        Self(atom(variable))
    }

    /// `x^i y^j`.
    pub fn monomial((i, j): (usize, usize)) -> Self {
        Self::var(X).pow(i) * Self::var(Y).pow(j)
    }

    pub fn from_terms(terms: impl IntoIterator<Item = Term>) -> Self {
        terms.into_iter().map(|term| Self(term.product(atom))).sum()
    }

    pub fn pow(&self, n: usize) -> Self {
        if n == 0 { Self::int(1) } else { Self(self.0.pow(Atom::num(n as i64)).expand()) }
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// The value, if there is no variable.
    pub fn constant(&self) -> Option<i64> {
        i64::try_from(self.0.as_view()).ok()
    }

    /// The terms, in an order that depends on the variables' numbers alone.
    pub fn terms(&self) -> Vec<Term> {
        let read = |view| {
            let mut term = Term { factors: Vec::new(), coefficient: 1 };
            term.absorb(view);
            term.factors.sort_unstable();
            term
        };
        let mut terms = match self.0.as_view() {
            AtomView::Add(sum) => sum.iter().map(read).collect(),
            _ if self.is_zero() => Vec::new(),
            single => vec![read(single)],
        };
        terms.sort_unstable();
        terms
    }

    /// The nonzero coefficients, by the exponents of these variables.
    pub fn collect<const N: usize>(&self, variables: [Variable; N]) -> BTreeMap<[usize; N], Self> {
        let mut groups = BTreeMap::<_, Vec<Term>>::new();
        for mut term in self.terms() {
            groups.entry(variables.map(|variable| term.remove(variable))).or_default().push(term);
        }
        groups.into_iter().map(|(exponents, terms)| (exponents, Self::from_terms(terms))).collect()
    }

    /// The coefficients of the powers of `variable`, lowest first, up to the degree.
    pub fn coefficients(&self, variable: Variable) -> Vec<Self> {
        let mut dense = Vec::new();
        for ([power], coefficient) in self.collect([variable]) {
            dense.resize(power, Self::int(0));
            dense.push(coefficient);
        }
        dense
    }

    /// The coefficient of `variable^power`.
    pub fn coefficient(&self, variable: Variable, power: usize) -> Self {
        Self::from_terms(
            self.terms().into_iter().filter_map(|mut term| (term.remove(variable) == power).then_some(term)),
        )
    }

    /// Replaces, all at once, each variable for which `value` has one.
    pub fn substitute<'a>(&self, value: impl Fn(Variable) -> Option<&'a Self>) -> Self {
        let factor = |variable| value(variable).map_or_else(|| atom(variable), |value| value.0.clone());
        self.terms().iter().map(|term| Self(term.product(factor).expand())).sum()
    }

    /// The resultant of two polynomials in `variable`, which both must contain.
    pub fn resultant(&self, other: &Self, variable: Variable) -> Self {
        let [mut a, mut b] = [self, other].map(|expr| expr.0.to_polynomial::<_, u16>(&Z, None));
        a.unify_variables(&mut b);
        let index = a.get_vars_ref().iter().position(|v| v.to_atom() == atom(variable));
        let index = index.expect("the polynomials contain the variable");
        Self(a.to_univariate(index).resultant(&b.to_univariate(index)).to_expression().expand())
    }

    /// `self / denominator` in lowest terms, as a numerator and a denominator.
    pub fn over(&self, denominator: &Self) -> (Self, Self) {
        let ratio = (&self.0 / &denominator.0).to_rational_polynomial::<_, _, u16>(&Q, &Z, None);
        (Self(ratio.numerator.to_expression().expand()), Self(ratio.denominator.to_expression().expand()))
    }
}

impl Sum for Expr {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        let atoms: Vec<Atom> = terms.map(|term| term.0).collect();
        if atoms.is_empty() { Self::int(0) } else { Self(Atom::add_many(&atoms)) }
    }
}

/// Implements an operator for every mix of values and references.
macro_rules! operator {
    ($trait:ident, $method:ident, |$a:ident, $b:ident| $atom:expr) => {
        impl<B: std::borrow::Borrow<Expr>> $trait<B> for &Expr {
            type Output = Expr;

            fn $method(self, other: B) -> Expr {
                let ($a, $b) = (&self.0, &other.borrow().0);
                Expr($atom)
            }
        }

        impl<B: std::borrow::Borrow<Expr>> $trait<B> for Expr {
            type Output = Expr;

            fn $method(self, other: B) -> Expr {
                (&self).$method(other)
            }
        }
    };
}

operator!(Add, add, |a, b| a + b);
operator!(Sub, sub, |a, b| a + (-b).expand());
operator!(Mul, mul, |a, b| (a * b).expand());

impl Neg for &Expr {
    type Output = Expr;

    fn neg(self) -> Expr {
        Expr((-&self.0).expand())
    }
}

impl Neg for Expr {
    type Output = Expr;

    fn neg(self) -> Expr {
        -&self
    }
}
