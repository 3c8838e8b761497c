//! Quotients of polynomials, as a field that programs and printed formulas can both be evaluated in.

use trigonal_runtime::Arithmetic;

use crate::algebra::Expr;

/// In lowest terms.
#[derive(Clone, Debug)]
pub struct Fraction {
    pub numerator: Expr,
    pub denominator: Expr,
}

impl From<Expr> for Fraction {
    fn from(numerator: Expr) -> Self {
        Self { numerator, denominator: Expr::int(1) }
    }
}

impl Fraction {
    pub fn new(numerator: Expr, denominator: &Expr) -> Self {
        if *denominator == Expr::int(1) || numerator.is_zero() {
            return numerator.into();
        }
        let (numerator, denominator) = numerator.over(denominator);
        Self { numerator, denominator }
    }

    /// The value, if it is an integer.
    pub fn integer(&self) -> Option<i64> {
        self.numerator.constant().filter(|_| self.denominator == Expr::int(1))
    }
}

pub struct Fractions;

impl Fractions {
    pub fn power(&self, a: &Fraction, n: i64) -> Option<Fraction> {
        let [numerator, denominator] = [&a.numerator, &a.denominator].map(|part| part.pow(n.unsigned_abs() as usize));
        let power = Fraction { numerator, denominator };
        if n < 0 { self.inv(&power) } else { Some(power) }
    }
}

impl Arithmetic for Fractions {
    type Elem = Fraction;

    fn zero(&self) -> Fraction {
        Expr::int(0).into()
    }

    fn one(&self) -> Fraction {
        Expr::int(1).into()
    }

    fn add(&self, a: &Fraction, b: &Fraction) -> Fraction {
        if a.denominator == b.denominator {
            return Fraction::new(&a.numerator + &b.numerator, &a.denominator);
        }
        let (over_a, over_b) = a.denominator.over(&b.denominator);
        Fraction::new(&a.numerator * &over_b + &b.numerator * over_a, &(&a.denominator * over_b))
    }

    fn sub(&self, a: &Fraction, b: &Fraction) -> Fraction {
        self.add(a, &Fraction { numerator: -&b.numerator, denominator: b.denominator.clone() })
    }

    fn mul(&self, a: &Fraction, b: &Fraction) -> Fraction {
        Fraction::new(&a.numerator * &b.numerator, &(&a.denominator * &b.denominator))
    }

    fn inv(&self, a: &Fraction) -> Option<Fraction> {
        (!a.numerator.is_zero()).then(|| Fraction::new(a.denominator.clone(), &a.numerator))
    }
}
