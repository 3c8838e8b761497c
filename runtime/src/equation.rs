//! Sato weights, and the equation of a curve in terms of them.

use crate::{Field, Point};

/// The weights of C3,s: x has weight 3 and y has weight s, which is prime to 3.
///
/// Each weight has one monomial `x^i y^j` with `j < 3`. At the g gaps, its i is negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weights {
    /// The weight of y.
    pub s: usize,
}

impl Weights {
    /// The genus.
    pub fn genus(self) -> usize {
        self.s - 1
    }

    /// The power of y in the monomial of this weight. Modulo 3, s is its own inverse.
    #[inline]
    pub fn y_power(self, weight: usize) -> usize {
        weight * self.s % 3
    }

    /// `(i, j)` of the monomial of this weight, or `None` at a gap.
    #[inline]
    pub fn monomial(self, weight: usize) -> Option<(usize, usize)> {
        let j = self.y_power(weight);
        Some((weight.checked_sub(j * self.s)? / 3, j))
    }

    /// The weights below `top` that are not gaps, heaviest first. A monic function of weight `top` is
    /// stored as its coefficients at these weights.
    pub fn below(self, top: usize) -> impl DoubleEndedIterator<Item = usize> + Clone {
        (0..top).rev().filter(move |&weight| self.monomial(weight).is_some())
    }

    /// The Weierstrass gaps, in ascending order.
    pub fn gaps(self) -> impl Iterator<Item = usize> {
        (0..2 * self.s).filter(move |&weight| self.monomial(weight).is_none())
    }
}

/// The curve `y^3 + x^s + (lighter terms) = 0`.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation<F: Field> {
    /// The field.
    pub k: F,
    /// The weights.
    pub weights: Weights,
    /// `f - y^3`, as its coefficient at each weight from 0 to 3s. The last, of `x^s`, is 1.
    pub tail: Vec<F::Elem>,
}

impl<F: Field> Equation<F> {
    /// The paper's λ, by ascending subscript.
    pub fn lambdas(&self) -> Vec<F::Elem> {
        self.weights.below(3 * self.weights.s).map(|weight| self.tail[weight].clone()).collect()
    }

    /// The terms of f, as `(i, j, coefficient of x^i y^j)`.
    pub fn terms(&self) -> impl Iterator<Item = (usize, usize, F::Elem)> {
        let tail = self.tail.iter().enumerate().filter(|(_, c)| !self.k.is_zero(c));
        let tail = tail.filter_map(|(weight, c)| self.weights.monomial(weight).map(|(i, j)| (i, j, c.clone())));
        tail.chain([(0, 3, self.k.one())])
    }

    /// The coefficients of the cubic `f(x, ·)`, lowest first, without the leading 1.
    pub fn fibre(&self, x: &F::Elem) -> [F::Elem; 3] {
        [0, 1, 2].map(|j| {
            let part = self.tail[j * self.weights.s..].iter().step_by(3).rev();
            part.fold(self.k.zero(), |value, c| self.k.add(&self.k.mul(&value, x), c))
        })
    }

    /// Whether the point is on the curve.
    pub fn contains(&self, point: &Point<F::Elem>) -> bool {
        let k = &self.k;
        k.is_zero(&self.fibre(&point.x).iter().rev().fold(k.one(), |value, c| k.add(&k.mul(&value, &point.y), c)))
    }
}
