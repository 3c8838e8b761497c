//! Effective divisors.

use std::fmt;

use num_traits::{Signed, ToPrimitive};
use trigonal_runtime::{Field, Point};

use crate::algebra::ideal::Ideal;
use crate::algebra::poly;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{MAX_DEGREE, Meter, limit};
use crate::text::{self, Combination};
use crate::{Curve, Function};

/// An effective divisor away from infinity: points with multiplicities, not necessarily rational.
///
/// It prints as the reduced, monic Gröbner basis of its ideal, which [`Curve::divisor`] and
/// [`Jacobian::parse`](crate::Jacobian::parse) read back. The alternate form `{:#}` clears denominators.
///
/// ```
/// use trigonal::{Curve, field::Rationals};
///
/// let divisor = Curve::new(Rationals, "y^3 = x^4 + 1")?.divisor("3*(0, 1)")?;
/// assert_eq!(divisor.to_string(), "[y - 1, x^3]");
/// assert!(divisor.is_special());
/// # Ok::<(), trigonal::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Divisor<F: Field> {
    pub(crate) curve: Curve<F>,
    /// Canonical.
    pub(crate) ideal: Ideal<F::Elem>,
}

impl<F: Field> Divisor<F> {
    pub(crate) fn parse(curve: &Curve<F>, text: &str) -> Result<Self> {
        let ideal = effective(curve, &Combination::read(curve, text)?, &mut Meter::new(curve.field()));
        Ok(Self {
            curve: curve.clone(),
            ideal: ideal.map_err(|error| error.at(&(0..text.len())))?.canonical(curve.model()),
        })
    }

    /// The number of points, with multiplicity.
    pub fn degree(&self) -> usize {
        self.ideal.degree(self.curve.model())
    }

    /// The paper's H: the monic polynomial that has a zero for the fibre of each point.
    pub fn norm(&self) -> Function<F> {
        Function::from_polynomial(&self.curve, &self.ideal.norm(self.curve.model())).monic()
    }

    /// The paper's I: the lightest monic function that vanishes on the divisor.
    pub fn minimal_function(&self) -> Function<F> {
        Function::from_model(&self.curve, self.ideal.by_weight()[0]).monic()
    }

    /// The reduced, monic Gröbner basis of the ideal, lightest first.
    pub fn generators(&self) -> Vec<Function<F>> {
        let (rows, s) = (&self.ideal.rows, self.curve.s());
        // A row is needed unless a power of y times an earlier row's leading monomial divides its own.
        let mut needed: Vec<_> =
            (0..3).filter(|&j| (0..j).all(|i| rows[j].len() < rows[i].len() + (j - i) * s)).collect();
        needed.sort_by_key(|&j| rows[j].len());
        needed.into_iter().map(|j| Function::from_model(&self.curve, &rows[j]).monic()).collect()
    }

    /// The paper's rank criterion: whether the first g monomials are linearly dependent on the divisor.
    pub fn is_special(&self) -> bool {
        self.ideal.by_weight()[0].len() < 2 * self.curve.genus()
    }

    /// The rational points, each with its multiplicity, in ascending order.
    pub fn points(&self) -> Vec<(Point<F::Elem>, usize)> {
        let (k, model) = (self.curve.field(), self.curve.model());
        let in_user_coordinates =
            |point| (self.curve.coordinates().point_to_user(k, &point), self.multiplicity(&point));
        let mut points: Vec<_> = self.ideal.zeros(model).into_iter().map(in_user_coordinates).collect();
        let compare = |a: &F::Elem, b: &F::Elem| {
            let ((a, over_a), (b, over_b)) = (k.fraction(a), k.fraction(b));
            (a * over_b).cmp(&(b * over_a))
        };
        points.sort_by(|(a, _), (b, _)| compare(&a.x, &b.x).then_with(|| compare(&a.y, &b.y)));
        points
    }

    /// The degree of the common zeros of the divisor and a multiple of the point that exceeds it there.
    fn multiplicity(&self, point: &Point<F::Elem>) -> usize {
        let (k, model, meter) = (self.curve.field(), self.curve.model(), &mut Meter::unlimited());
        let linear = [k.neg(&point.x), k.one()];
        let quotients = std::iter::successors(Some(self.ideal.norm(model)), |norm| {
            Some(poly::div_rem(k, norm.clone(), &linear))
                .filter(|(_, rest)| rest.is_empty())
                .map(|(quotient, _)| quotient)
        });
        let Ok(mut common) = Ideal::point(model, point).power(model, quotients.count() - 1, meter) else { return 0 };
        common.include(model, self.ideal.rows.to_vec(), meter);
        common.degree(model)
    }
}

/// The product of the ideals in a sum with no negative multiplier.
fn effective<F: Field>(curve: &Curve<F>, sum: &Combination<F>, meter: &mut Meter) -> Result<Ideal<F::Elem>> {
    let model = curve.model();
    match sum {
        Combination::Point(point) => Ok(Ideal::point(model, point)),
        Combination::Ideal(ideal) => Ok(ideal.clone()),
        Combination::Sum(terms) => terms.iter().try_fold(Ideal::one(model), |total, (multiplier, term)| {
            if multiplier.is_negative() {
                let error =
                    Error::new(ErrorKind::Syntax, "this divisor is not effective: it has a negative multiplier");
                return Err(error.with_help("reduce it first, and use the ideal that results"));
            }
            let term = effective(curve, term, meter)?;
            let degree = multiplier * term.degree(model) + total.degree(model);
            if degree > MAX_DEGREE.into() {
                return Err(limit(format!("the degree of this divisor is past the limit of {MAX_DEGREE}")));
            }
            let product = total.product(model, &term.power(model, multiplier.to_usize().unwrap_or(0), meter)?, meter);
            meter.check().map(|()| product)
        }),
    }
}

impl<F: Field> fmt::Display for Divisor<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::write_list(f, &self.generators())
    }
}

impl<F: Field> fmt::Debug for Divisor<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Divisor({self})")
    }
}
