//! The complete law: ideals of O as modules of rank 3 over k[x]. It holds for every divisor, in every characteristic.
//!
//! In a basis whose weights differ modulo 3, leading terms never cancel. Let Y be the matrix of
//! multiplication by y in such a basis `e` of A. On the curve, the adjugate of `y - Y` is `e wᵀ`, where
//! `w` is the dual basis of `A^-1`. The lightest element of `A^-1` is dual to the heaviest of A, so
//! that column of the adjugate is the reduced ideal of A's class. The row of the lightest `e` is the
//! reduced ideal of its negative.

use trigonal_runtime::equation::Equation;
use trigonal_runtime::{Field, Point};

use super::factor;
use super::poly::{self, Poly, sub_multiple, trim};
use super::ring::{self, Row};
use crate::error::Result;
use crate::limits::Meter;

/// An ideal, or a submodule on its way to being one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ideal<E> {
    /// Row j is monic, with `y^j` in its leading monomial; or empty, while the rank is below 3.
    pub rows: [Vec<E>; 3],
}

impl<E: Clone + PartialEq> Ideal<E> {
    pub fn empty() -> Self {
        Self { rows: Default::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.iter().all(Vec::is_empty)
    }

    /// The ideal with this basis, whose weights differ modulo 3.
    pub fn from_basis<F: Field<Elem = E>>(curve: &Equation<F>, basis: [Row<F>; 3]) -> Self {
        let mut ideal = Self::empty();
        basis.into_iter().for_each(|row| ideal.insert(curve, row, &mut Meter::unlimited()));
        ideal
    }

    /// O itself.
    pub fn one<F: Field<Elem = E>>(curve: &Equation<F>) -> Self {
        Self::from_basis(curve, ring::multiples(curve, vec![curve.k.one()]))
    }

    /// `(u(x), y - v(x))`, for a monic u that divides `f(x, v(x))`.
    pub fn place<F: Field<Elem = E>>(curve: &Equation<F>, u: &[E], v: &[E]) -> Self {
        let k = &curve.k;
        let [minus_v, minus_v2] =
            [v.to_vec(), poly::mul(k, v, v)].map(|a| poly::sub(k, vec![], &poly::div_rem(k, a, u).1));
        let basis: [&[&[E]]; 3] = [&[u], &[&minus_v, &[k.one()]], &[&minus_v2, &[], &[k.one()]]];
        Self::from_basis(curve, basis.map(|parts| ring::from_parts(curve, parts)))
    }

    pub fn point<F: Field<Elem = E>>(curve: &Equation<F>, point: &Point<E>) -> Self {
        Self::place(curve, &[curve.k.neg(&point.x), curve.k.one()], std::slice::from_ref(&point.y))
    }

    /// The dimension of `O / self`.
    pub fn degree<F: Field<Elem = E>>(&self, curve: &Equation<F>) -> usize {
        (self.rows.iter().map(Vec::len).sum::<usize>() - 3) / 3 - curve.weights.s
    }

    /// The rows, lightest first.
    pub fn by_weight(&self) -> [&Vec<E>; 3] {
        let mut rows = self.rows.each_ref();
        rows.sort_by_key(|row| row.len());
        rows
    }

    /// Adds the multiples of `row` by k[x], by Euclid's algorithm on leading terms.
    fn insert<F: Field<Elem = E>>(&mut self, curve: &Equation<F>, mut row: Row<F>, meter: &mut Meter) {
        let k = &curve.k;
        while let Some(top) = row.last().cloned() {
            let pivot = &mut self.rows[curve.weights.y_power(row.len() - 1)];
            // The pivot's fractions may be far longer than the factor that multiplies them.
            let sample = pivot.first().filter(|c| F::GROWS && k.bits(c) > k.bits(&top)).unwrap_or(&top);
            if !meter.spend(k, sample, pivot.len().min(row.len()).max(1)) {
                return;
            } else if pivot.is_empty() || row.len() < pivot.len() {
                row = std::mem::replace(pivot, poly::monic(k, row));
            } else {
                let shift = row.len() - pivot.len();
                sub_multiple(k, &mut row, &top, shift, pivot);
                trim(k, &mut row);
            }
        }
    }

    /// Adds the multiples of these functions by O. They all go in before any is multiplied by y: if they
    /// are a basis already, the rest reduces to zero, and no fraction swells on the way.
    pub fn include<F: Field<Elem = E>>(&mut self, curve: &Equation<F>, mut functions: Vec<Row<F>>, meter: &mut Meter) {
        for power in 0..3 {
            for function in &mut functions {
                if power > 0 {
                    *function = ring::times_y(curve, function);
                }
                self.insert(curve, function.clone(), meter);
            }
        }
    }

    /// Cancels each term of `row` below the weight `end` that a leading monomial divides, heaviest first.
    /// `record` gets each term of the quotient: the row of the basis, the power of x and the coefficient.
    pub fn divide<F: Field<Elem = E>>(
        &self,
        curve: &Equation<F>,
        row: &mut Row<F>,
        end: usize,
        meter: &mut Meter,
        mut record: impl FnMut(usize, usize, E),
    ) {
        let k = &curve.k;
        for weight in (0..end).rev() {
            let j = curve.weights.y_power(weight);
            let pivot = &self.rows[j];
            if (1..=weight + 1).contains(&pivot.len()) && !k.is_zero(&row[weight]) {
                let (factor, shift) = (row[weight].clone(), weight + 1 - pivot.len());
                if !meter.spend(k, &factor, pivot.len()) {
                    break;
                }
                sub_multiple(k, row, &factor, shift, pivot);
                record(j, shift / 3, factor);
            }
        }
        trim(k, row);
    }

    /// The same ideal in its one form: no leading monomial divides another term.
    pub fn canonical<F: Field<Elem = E>>(mut self, curve: &Equation<F>) -> Self {
        for j in 0..3 {
            let mut row = self.rows[j].clone();
            self.divide(curve, &mut row, self.rows[j].len() - 1, &mut Meter::unlimited(), |_, _, _| {});
            self.rows[j] = row;
        }
        self
    }

    /// The product, whose divisor is the sum. Its degree is known, so the nine products are seldom all needed.
    pub fn product<F: Field<Elem = E>>(&self, curve: &Equation<F>, other: &Self, meter: &mut Meter) -> Self {
        let degree = self.degree(curve) + other.degree(curve);
        let mut product = Self::empty();
        // The first three products span a multiple of one ideal. The lighter the factor, the less is left for Euclid to do.
        let (light, other) =
            if self.by_weight()[0].len() <= other.by_weight()[0].len() { (self, other) } else { (other, self) };
        for a in light.by_weight() {
            let multiples = ring::multiples(curve, a.clone());
            for b in other.by_weight() {
                let is_full = product.rows.iter().all(|row| !row.is_empty());
                if is_full && product.degree(curve) == degree || !meter.spend(&curve.k, &a[0], a.len() * b.len()) {
                    return product;
                }
                product.insert(curve, ring::product(curve, b, &multiples), meter);
            }
        }
        product
    }

    /// The `n`th power. Fails if the meter runs out.
    pub fn power<F: Field<Elem = E>>(&self, curve: &Equation<F>, n: usize, meter: &mut Meter) -> Result<Self> {
        (0..usize::BITS - n.leading_zeros()).rev().try_fold(Self::one(curve), |power, bit| {
            let square = power.product(curve, &power, meter);
            meter.check()?;
            let power = if n >> bit & 1 == 1 { square.product(curve, self, meter) } else { square };
            meter.check().map(|()| power)
        })
    }

    /// Row i of Y: the quotients of `y * rows[i]` by the basis.
    fn action<F: Field<Elem = E>>(&self, curve: &Equation<F>, i: usize) -> [Poly<F>; 3] {
        let mut quotients: [Poly<F>; 3] = Default::default();
        let mut row = ring::times_y(curve, &self.rows[i]);
        let end = row.len();
        self.divide(curve, &mut row, end, &mut Meter::unlimited(), |j, power, factor| {
            if quotients[j].is_empty() {
                quotients[j].resize(power + 1, curve.k.zero());
            }
            quotients[j][power] = factor;
        });
        quotients
    }

    /// The reduced ideal of this class.
    pub fn reduced<F: Field<Elem = E>>(&self, curve: &Equation<F>) -> Self {
        let heaviest = curve.weights.y_power(self.by_weight()[2].len() - 1);
        let lax = [0, 1, 2].map(|i| if i == heaviest { Default::default() } else { self.action(curve, i) });
        adjugate_column(curve, |i, j| &lax[i][j], heaviest)
    }

    /// The reduced ideal of the negative of this class.
    pub fn negative<F: Field<Elem = E>>(&self, curve: &Equation<F>) -> Self {
        let lightest = curve.weights.y_power(self.by_weight()[0].len() - 1);
        let lax = [0, 1, 2].map(|i| self.action(curve, i));
        adjugate_column(curve, |i, j| &lax[j][i], lightest)
    }

    /// The monic polynomial whose zeros are the x of the divisor's points.
    pub fn norm<F: Field<Elem = E>>(&self, curve: &Equation<F>) -> Poly<F> {
        poly::monic(&curve.k, ring::determinant(curve, &self.rows))
    }

    /// The distinct rational zeros.
    pub fn zeros<F: Field<Elem = E>>(&self, curve: &Equation<F>) -> Vec<Point<E>> {
        let k = &curve.k;
        let fibre = |x: E| {
            let cubic = [&curve.fibre(&x)[..], &[k.one()]].concat();
            let at_x =
                |row: &Row<F>| poly::trimmed(k, ring::parts(curve, row).map(|p| poly::evaluate(k, &p, &x)).to_vec());
            let common = self.rows.iter().fold(cubic, |common, row| poly::gcd(k, common, at_x(row)));
            factor::roots(k, &common).into_iter().map(move |y| Point { x: x.clone(), y })
        };
        factor::roots(k, &self.norm(curve)).into_iter().flat_map(fibre).collect()
    }
}

/// The ideal spanned by column `c` of the adjugate of `y - Y`. Row `c` of Y is not read.
fn adjugate_column<'a, F: Field>(
    curve: &Equation<F>,
    lax: impl Fn(usize, usize) -> &'a Poly<F>,
    c: usize,
) -> Ideal<F::Elem> {
    let (k, a, b) = (&curve.k, (c + 1) % 3, (c + 2) % 3);
    let minor =
        |p: &Poly<F>, q: &Poly<F>, r: &Poly<F>, s: &Poly<F>| poly::sub(k, poly::mul(k, p, q), &poly::mul(k, r, s));
    let linear =
        |a: usize, b: usize| ring::from_parts(curve, &[&minor(lax(a, b), lax(b, c), lax(a, c), lax(b, b)), lax(a, c)]);
    let minus_trace = poly::sub(k, poly::sub(k, Vec::new(), lax(a, a)), lax(b, b));
    let quadratic =
        ring::from_parts(curve, &[&minor(lax(a, a), lax(b, b), lax(a, b), lax(b, a)), &minus_trace, &[k.one()]]);
    Ideal::from_basis(curve, [linear(a, b), linear(b, a), quadratic]).canonical(curve)
}
