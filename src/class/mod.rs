//! Divisor classes, and the group law on them.

mod operators;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use trigonal_runtime::Field;

use crate::algebra::ideal::Ideal;
use crate::error::{Error, Result};
use crate::limits::Meter;
use crate::typical::Stored;
use crate::{Divisor, Jacobian};

/// An element of a [`Jacobian`].
///
/// Each class has one form, so `==` and `Hash` mean equality in the group. Classes have `+`, `-`
/// and `*` by any integer, by value and by reference. A class prints as its reduced [`Divisor`].
///
/// # Panics
///
/// An operator has no way to return an error, so `+` and `-` panic on classes of two different
/// Jacobians. [`try_add`](Self::try_add) and [`try_sub`](Self::try_sub) return the error instead.
// A batch on C3,4 modulo a 31-bit prime reads and writes one cache line of each class.
#[derive(Clone)]
#[repr(C, align(64))]
pub struct Class<F: Field> {
    pub(crate) jacobian: Jacobian<F>,
    pub(crate) form: Form<F>,
}

#[derive(Clone)]
#[repr(u32)]
pub(crate) enum Form<F: Field> {
    /// Every typical class of a Jacobian that has formulas.
    Typical(Stored<F>),
    /// Any other: the reduced, canonical ideal.
    General(Arc<Ideal<F::Elem>>),
}

impl<F: Field> Class<F> {
    /// The group that this class belongs to.
    pub fn jacobian(&self) -> &Jacobian<F> {
        &self.jacobian
    }

    /// Whether this is the identity.
    pub fn is_zero(&self) -> bool {
        matches!(&self.form, Form::General(ideal) if ideal.rows[0].len() == 1)
    }

    /// The reduced divisor: the effective one of least degree in the class. That degree is at most g.
    pub fn divisor(&self) -> Divisor<F> {
        Divisor { curve: self.jacobian.curve().clone(), ideal: Arc::unwrap_or_clone(self.ideal()) }
    }

    pub(crate) fn ideal(&self) -> Arc<Ideal<F::Elem>> {
        match (&self.form, self.jacobian.typical()) {
            (Form::General(ideal), _) => ideal.clone(),
            (Form::Typical(stored), Some(typical)) => Arc::new(typical.ideal(self.jacobian.curve().model(), stored)),
            (Form::Typical(_), None) => unreachable!("only a Jacobian with formulas makes this form"),
        }
    }

    /// `self + other`, or an error if they belong to different Jacobians.
    pub fn try_add(&self, other: &Self) -> Result<Self> {
        if self.jacobian == other.jacobian { Ok(self + other) } else { Err(Error::different_curves()) }
    }

    /// `self - other`, or an error if they belong to different Jacobians.
    pub fn try_sub(&self, other: &Self) -> Result<Self> {
        self.try_add(&-other)
    }

    /// `self + self`.
    #[inline]
    pub fn double(&self) -> Self {
        let mut double = self.clone();
        double.double_in_place();
        double
    }

    /// Needs: both belong to one Jacobian.
    #[inline]
    pub(crate) fn add_in_place(&mut self, other: &Self) {
        if let (Form::Typical(a), Form::Typical(b), Some(typical)) =
            (&mut self.form, &other.form, self.jacobian.typical())
            && typical.adder.add(self.jacobian.curve().field(), a, b)
        {
            return;
        }
        self.add_otherwise(other);
    }

    #[inline(never)]
    fn add_otherwise(&mut self, other: &Self) {
        if self.is_zero() {
            self.form = other.form.clone();
        } else if self == other {
            self.double_in_place();
        } else if !other.is_zero() {
            self.compose(&self.ideal(), &other.ideal());
        }
    }

    #[inline]
    pub(crate) fn double_in_place(&mut self) {
        if let (Form::Typical(a), Some(typical)) = (&mut self.form, self.jacobian.typical())
            && typical.adder.double(self.jacobian.curve().field(), a)
        {
            return;
        }
        if !self.is_zero() {
            let ideal = self.ideal();
            self.compose(&ideal, &ideal);
        }
    }

    /// Becomes the class of `a * b`, by the complete law.
    #[inline(never)]
    fn compose(&mut self, a: &Ideal<F::Elem>, b: &Ideal<F::Elem>) {
        let model = self.jacobian.curve().model();
        self.form = self.jacobian.form(a.product(model, b, &mut Meter::unlimited()).reduced(model));
    }

    pub(crate) fn negate_in_place(&mut self) {
        let model = self.jacobian.curve().model();
        match (&mut self.form, self.jacobian.typical()) {
            (Form::Typical(a), Some(typical)) => typical.adder.negate(&model.k, a),
            _ => self.form = self.jacobian.form(self.ideal().negative(model)),
        }
    }

    /// The coefficients that tell this class from the others of its Jacobian.
    #[inline]
    fn identity(&self) -> [&[F::Elem]; 3] {
        match &self.form {
            Form::Typical(stored) => [&stored[..self.jacobian.typical().map_or(0, |t| t.adder.len())], &[], &[]],
            Form::General(ideal) => ideal.rows.each_ref().map(Vec::as_slice),
        }
    }
}

impl<F: Field> PartialEq for Class<F> {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity() && self.jacobian == other.jacobian
    }
}

impl<F: Field> Eq for Class<F> {}

impl<F: Field> Hash for Class<F> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl<F: Field> fmt::Display for Class<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.divisor().fmt(f)
    }
}

impl<F: Field> fmt::Debug for Class<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Class({self})")
    }
}
