//! The ring `O = k[x, y] / f` of functions on a curve.
//!
//! A function is the list of its coefficients by Sato weight, with zeros at the gaps and none on top.
//! So its length gives its weight, and multiplying by x shifts it by three.

use trigonal_runtime::Field;
use trigonal_runtime::equation::{Equation, Weights};

use super::poly::{self, Poly, sub_multiple, trimmed};

/// A function, by weight.
pub type Row<F> = Poly<F>;

/// The function `Σ parts[j](x) * y^j`.
pub fn from_parts<F: Field>(curve: &Equation<F>, parts: &[&[F::Elem]]) -> Row<F> {
    let s = curve.weights.s;
    let length = parts.iter().enumerate().map(|(j, part)| j * s + 3 * part.len()).max().unwrap_or(0);
    let mut row = vec![curve.k.zero(); length];
    for (j, part) in parts.iter().enumerate() {
        row[j * s..].iter_mut().step_by(3).zip(*part).for_each(|(slot, c)| *slot = c.clone());
    }
    trimmed(&curve.k, row)
}

/// The coefficients of 1, y and y^2, as polynomials in x.
pub fn parts<F: Field>(curve: &Equation<F>, row: &[F::Elem]) -> [Poly<F>; 3] {
    [0, 1, 2].map(|j| trimmed(&curve.k, row.iter().skip(j * curve.weights.s).step_by(3).cloned().collect()))
}

/// The monic function of this weight that has these coefficients, heaviest first, at the lightest monomials.
pub fn monic<F: Field>(curve: &Equation<F>, weight: usize, coefficients: &[F::Elem]) -> Row<F> {
    let mut row = vec![curve.k.zero(); weight + 1];
    curve.weights.below(weight).rev().zip(coefficients.iter().rev()).for_each(|(w, c)| row[w] = c.clone());
    row[weight] = curve.k.one();
    row
}

/// The coefficients at the monomials below `weight`, heaviest first.
pub fn below<E: Clone>(weights: Weights, row: &[E], weight: usize) -> impl Iterator<Item = E> {
    weights.below(weight).map(|w| row[w].clone())
}

pub fn times_y<F: Field>(curve: &Equation<F>, row: &[F::Elem]) -> Row<F> {
    let (k, s) = (&curve.k, curve.weights.s);
    let mut product = Vec::with_capacity(row.len() + s);
    product.resize(s, k.zero());
    product.extend_from_slice(row);
    // Each x^i y^2 has become x^i y^3, which is -x^i (f - y^3).
    for weight in (2 * s..row.len()).step_by(3) {
        product[weight + s] = k.sub(&product[weight + s], &row[weight]);
        sub_multiple(k, &mut product, &row[weight], weight - 2 * s, &curve.tail);
    }
    trimmed(k, product)
}

/// `[b, y b, y^2 b]`: a basis over k[x] of the multiples of b.
pub fn multiples<F: Field>(curve: &Equation<F>, b: Row<F>) -> [Row<F>; 3] {
    let once = times_y(curve, &b);
    let twice = times_y(curve, &once);
    [b, once, twice]
}

/// `a * b`, from the `multiples` of b.
pub fn product<F: Field>(curve: &Equation<F>, a: &[F::Elem], b: &[Row<F>; 3]) -> Row<F> {
    let k = &curve.k;
    let mut product = Vec::with_capacity(a.len() + b[0].len());
    for (weight, c) in a.iter().enumerate().rev() {
        if let Some((i, j)) = curve.weights.monomial(weight) {
            sub_multiple(k, &mut product, &k.neg(c), 3 * i, &b[j]);
        }
    }
    trimmed(k, product)
}

/// The determinant of three functions as vectors over k[x]. For the `multiples` of b it is the norm of b.
pub fn determinant<F: Field>(curve: &Equation<F>, rows: &[Row<F>; 3]) -> Poly<F> {
    let (k, [a, b, c]) = (&curve.k, rows.each_ref().map(|row| parts(curve, row)));
    (0..3).fold(Vec::new(), |sum, j| {
        let (next, last) = ((j + 1) % 3, (j + 2) % 3);
        let negated_cofactor = poly::sub(k, poly::mul(k, &b[last], &c[next]), &poly::mul(k, &b[next], &c[last]));
        poly::sub(k, sum, &poly::mul(k, &a[j], &negated_cofactor))
    })
}

/// The partial derivatives of f by x and by y.
pub fn gradient<F: Field>(curve: &Equation<F>) -> [Row<F>; 2] {
    let (k, parts) = (&curve.k, parts(curve, &curve.tail));
    let [p, q, t] = parts.each_ref().map(|part| poly::derivative(k, part));
    let twice_t = poly::mul(k, &[k.int(2)], &parts[2]);
    [from_parts(curve, &[&p, &q, &t]), from_parts(curve, &[&parts[1], &twice_t, &[k.int(3)]])]
}
