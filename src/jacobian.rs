//! The Jacobian of a curve, and the ways to make its classes.

use std::fmt;
use std::sync::Arc;

use trigonal_runtime::lanes::Backend;
use trigonal_runtime::{Field, Point};

use crate::algebra::ideal::Ideal;
use crate::class::Form;
use crate::error::{Error, Result};
use crate::limits::Meter;
use crate::text::{self, Combination};
use crate::typical::Typical;
use crate::{Class, Curve, Divisor, Function};

/// The group of divisor classes of degree zero on a curve. Clones are cheap.
///
/// An effective divisor D stands for the class of `D - (deg D) ∞`.
#[derive(Clone)]
pub struct Jacobian<F: Field>(Arc<Shared<F>>);

struct Shared<F: Field> {
    curve: Curve<F>,
    typical: Option<Typical<F>>,
    zero: Arc<Ideal<F::Elem>>,
    backend: Backend,
}

impl<F: Field> Jacobian<F> {
    /// The Jacobian of a curve. It runs generated formulas where they exist and apply, and the complete law elsewhere.
    pub fn new(curve: &Curve<F>) -> Self {
        Self::with_backend(curve, Backend::detect())
    }

    /// The Jacobian of a curve, running the complete law alone: slower, and a second opinion.
    ///
    /// Its classes may not mix with those of [`Jacobian::new`]. [`Class::divisor`] and [`Jacobian::class`] carry one across.
    pub fn without_formulas(curve: &Curve<F>) -> Self {
        Self::assemble(curve, None, Backend::Portable)
    }

    /// The Jacobian of a curve, with batches held to this level of vector instructions.
    #[doc(hidden)]
    pub fn with_backend(curve: &Curve<F>, backend: Backend) -> Self {
        Self::assemble(curve, Typical::new(curve.model()), backend)
    }

    fn assemble(curve: &Curve<F>, typical: Option<Typical<F>>, backend: Backend) -> Self {
        Self(Arc::new(Shared { curve: curve.clone(), typical, zero: Arc::new(Ideal::one(curve.model())), backend }))
    }

    /// The curve.
    #[inline]
    pub fn curve(&self) -> &Curve<F> {
        &self.0.curve
    }

    #[inline]
    pub(crate) fn typical(&self) -> Option<&Typical<F>> {
        self.0.typical.as_ref()
    }

    pub(crate) fn backend(&self) -> Backend {
        self.0.backend
    }

    /// The one form of the class of a reduced, canonical ideal.
    pub(crate) fn form(&self, ideal: Ideal<F::Elem>) -> Form<F> {
        match self.typical().and_then(|typical| typical.store(self.curve().model(), &ideal)) {
            Some(stored) => Form::Typical(stored),
            None => Form::General(Arc::new(ideal)),
        }
    }

    /// The class of any ideal.
    pub(crate) fn reduce(&self, ideal: &Ideal<F::Elem>) -> Class<F> {
        Class { jacobian: self.clone(), form: self.form(ideal.reduced(self.curve().model())) }
    }

    /// The identity.
    pub fn zero(&self) -> Class<F> {
        Class { jacobian: self.clone(), form: Form::General(self.0.zero.clone()) }
    }

    /// The class of the point `(x, y)` minus the point at infinity.
    pub fn point(&self, x: F::Elem, y: F::Elem) -> Result<Class<F>> {
        Ok(self.reduce(&Ideal::point(self.curve().model(), &self.curve().place(Point { x, y })?)))
    }

    /// The class of an effective divisor.
    pub fn class(&self, divisor: &Divisor<F>) -> Result<Class<F>> {
        if divisor.curve == *self.curve() { Ok(self.reduce(&divisor.ideal)) } else { Err(Error::different_curves()) }
    }

    /// The class of the common zeros of these functions, with multiplicity. `[H, I]` is the paper's form.
    ///
    /// They must have a common zero, unless they are the one constant that stands for the zero class.
    pub fn from_generators(&self, generators: &[Function<F>]) -> Result<Class<F>> {
        let model = self.curve().model();
        if generators.iter().any(|generator| generator.curve != *self.curve()) {
            return Err(Error::different_curves());
        }
        let mut ideal = Ideal::empty();
        ideal.include(model, generators.iter().map(Function::to_model).collect(), &mut Meter::unlimited());
        text::check_zeros(self.curve(), &ideal, matches!(generators, [only] if only.weight() == Some(0)))?;
        Ok(self.reduce(&ideal))
    }

    /// The class of a divisor in text, such as `2*((0, 1) - [x^2 + 1, y - x])`.
    ///
    /// `(a, b)` is a point minus the point at infinity, `[f1, f2, ...]` is the common zeros of the
    /// polynomials, and `0` is the zero class. They combine by `+`, `-` and integer multiples.
    pub fn parse(&self, text: &str) -> Result<Class<F>> {
        self.evaluate(&Combination::read(self.curve(), text)?).map_err(|error| error.at(&(0..text.len())))
    }

    fn evaluate(&self, sum: &Combination<F>) -> Result<Class<F>> {
        let class = match sum {
            Combination::Point(point) => self.reduce(&Ideal::point(self.curve().model(), point)),
            Combination::Ideal(ideal) => self.reduce(ideal),
            Combination::Sum(terms) => {
                let mut total = self.zero();
                for (multiplier, term) in terms {
                    total += self.evaluate(term)?.try_mul(multiplier)?;
                    total.check_digits()?;
                }
                total
            }
        };
        class.check_digits().map(|()| class)
    }
}

impl<F: Field> PartialEq for Jacobian<F> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || self.curve() == other.curve() && self.typical().is_some() == other.typical().is_some()
    }
}

impl<F: Field> Eq for Jacobian<F> {}

impl<F: Field> fmt::Debug for Jacobian<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Jacobian").field(self.curve()).finish()
    }
}
