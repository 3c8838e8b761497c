//! Dense polynomials in one variable: coefficients from the constant up, with no zero on top.

use num_bigint::BigUint;
use trigonal_runtime::{Arithmetic, Field};

pub type Poly<F> = Vec<<F as Arithmetic>::Elem>;

#[inline]
pub fn trim<F: Field>(k: &F, a: &mut Poly<F>) {
    while a.pop_if(|top| k.is_zero(top)).is_some() {}
}

pub fn trimmed<F: Field>(k: &F, mut a: Poly<F>) -> Poly<F> {
    trim(k, &mut a);
    a
}

/// `a -= factor * t^shift * b`. Leaves any zeros on top.
#[inline]
pub fn sub_multiple<F: Field>(k: &F, a: &mut Poly<F>, factor: &F::Elem, shift: usize, b: &[F::Elem]) {
    if k.is_zero(factor) {
        return;
    }
    if a.len() < shift + b.len() {
        a.resize(shift + b.len(), k.zero());
    }
    for (a, b) in a[shift..].iter_mut().zip(b) {
        *a = k.sub(a, &k.mul(factor, b));
    }
}

pub fn sub<F: Field>(k: &F, mut a: Poly<F>, b: &[F::Elem]) -> Poly<F> {
    sub_multiple(k, &mut a, &k.one(), 0, b);
    trimmed(k, a)
}

pub fn mul<F: Field>(k: &F, a: &[F::Elem], b: &[F::Elem]) -> Poly<F> {
    let mut product = Vec::with_capacity(a.len() + b.len());
    a.iter().enumerate().for_each(|(i, c)| sub_multiple(k, &mut product, &k.neg(c), i, b));
    trimmed(k, product)
}

/// Divides by the leading coefficient.
pub fn monic<F: Field>(k: &F, mut a: Poly<F>) -> Poly<F> {
    if let Some(inverse) = a.last().filter(|&top| *top != k.one()).and_then(|top| k.inv(top)) {
        a.iter_mut().for_each(|c| *c = k.mul(c, &inverse));
    }
    a
}

/// The quotient and the remainder by a monic `b`.
pub fn div_rem<F: Field>(k: &F, mut a: Poly<F>, b: &[F::Elem]) -> (Poly<F>, Poly<F>) {
    let degree = b.len() - 1;
    let mut quotient = Vec::with_capacity(a.len().saturating_sub(degree));
    while a.len() > degree
        && let Some(top) = a.pop()
    {
        let shift = a.len() - degree;
        sub_multiple(k, &mut a, &top, shift, &b[..degree]);
        quotient.push(top);
    }
    quotient.reverse();
    (quotient, trimmed(k, a))
}

/// The monic greatest common divisor.
pub fn gcd<F: Field>(k: &F, mut a: Poly<F>, mut b: Poly<F>) -> Poly<F> {
    while !b.is_empty() {
        b = monic(k, b);
        (a, b) = (b.clone(), div_rem(k, a, &b).1);
    }
    monic(k, a)
}

/// `a^n` modulo a monic `modulus` of positive degree.
pub fn pow_mod<F: Field>(k: &F, a: &[F::Elem], n: &BigUint, modulus: &[F::Elem]) -> Poly<F> {
    let product = |a: &[F::Elem], b: &[F::Elem]| div_rem(k, mul(k, a, b), modulus).1;
    (0..n.bits()).rev().fold(vec![k.one()], |power, bit| {
        let square = product(&power, &power);
        if n.bit(bit) { product(a, &square) } else { square }
    })
}

pub fn evaluate<F: Field>(k: &F, a: &[F::Elem], at: &F::Elem) -> F::Elem {
    a.iter().rev().fold(k.zero(), |value, c| k.add(&k.mul(&value, at), c))
}

pub fn derivative<F: Field>(k: &F, a: &[F::Elem]) -> Poly<F> {
    trimmed(k, a.iter().enumerate().skip(1).map(|(n, c)| k.mul(&k.int(n as i64), c)).collect())
}
