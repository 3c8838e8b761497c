//! Functions on a curve.

use std::fmt;

use trigonal_runtime::Field;

use crate::algebra::poly;
use crate::algebra::ring::{self, Row};
use crate::{Curve, text};

/// An entire function on a curve: a polynomial, reduced by the curve's equation.
///
/// It prints from the heaviest term down. The alternate form `{:#}` scales a function over Q to
/// coprime integer coefficients, as the paper does.
#[derive(Clone, PartialEq, Eq)]
pub struct Function<F: Field> {
    pub(crate) curve: Curve<F>,
    /// By weight, in the user's scaling.
    row: Row<F>,
}

impl<F: Field> Function<F> {
    pub(crate) fn from_user(curve: &Curve<F>, row: Row<F>) -> Self {
        Self { curve: curve.clone(), row }
    }

    pub(crate) fn from_model(curve: &Curve<F>, row: &[F::Elem]) -> Self {
        Self::from_user(curve, curve.coordinates().row_to_user(curve.model(), row))
    }

    /// A polynomial in the model's x.
    pub(crate) fn from_polynomial(curve: &Curve<F>, polynomial: &[F::Elem]) -> Self {
        Self::from_model(curve, &ring::from_parts(curve.model(), &[polynomial]))
    }

    pub(crate) fn to_model(&self) -> Row<F> {
        self.curve.coordinates().row_to_model(self.curve.model(), &self.row)
    }

    pub(crate) fn monic(self) -> Self {
        Self { row: poly::monic(self.curve.field(), self.row), curve: self.curve }
    }

    /// The Sato weight, which is the number of zeros; `None` for the zero function.
    pub fn weight(&self) -> Option<usize> {
        self.row.len().checked_sub(1)
    }

    /// The nonzero terms `c x^i y^j` as `(i, j, c)`, heaviest first.
    pub fn terms(&self) -> Vec<(usize, usize, F::Elem)> {
        self.curve.coordinates().terms(self.curve.model(), &self.row).into_iter().map(|([i, j], c)| (i, j, c)).collect()
    }

    /// The product of this function's values on the three points of each fibre: a polynomial in the variable of weight 3.
    ///
    /// It is the paper's Z, with the sign of its general formula. The paper's shorter one, for functions linear in y, has the other sign.
    pub fn norm(&self) -> Self {
        let model = self.curve.model();
        Self::from_polynomial(&self.curve, &ring::determinant(model, &ring::multiples(model, self.to_model())))
    }
}

impl<F: Field> fmt::Display for Function<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let coordinates = self.curve.coordinates();
        text::write_polynomial(
            f,
            self.curve.field(),
            &coordinates.variables,
            &coordinates.terms(self.curve.model(), &self.row),
        )
    }
}

impl<F: Field> fmt::Debug for Function<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Function({self})")
    }
}
