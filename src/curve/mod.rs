//! Curves.

mod coordinates;
mod smooth;

use std::fmt;
use std::sync::Arc;

use trigonal_runtime::equation::Equation;
use trigonal_runtime::{Field, Point};

pub(crate) use coordinates::Coordinates;

use crate::algebra::ideal::Ideal;
use crate::algebra::ring;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{DEFAULT_MAX_DIGITS, Meter};
use crate::text::{self, Reader, Sparse, Variables};
use crate::{Divisor, Function, Jacobian};

/// A smooth curve C3,s over a field. Clones are cheap.
///
/// Its equation is cubic in one variable, which has Sato weight s, and has degree s in the other,
/// which has weight 3. No term is heavier than those two powers. Points, functions and results are
/// all in the coordinates of the equation as it was given.
///
/// ```
/// use trigonal::{Curve, field::Rationals};
///
/// let curve = Curve::new(Rationals, "2y³ = 5x⁴ - 3")?;
/// assert_eq!((curve.genus(), curve.gaps()), (3, vec![1, 2, 5]));
/// assert_eq!(curve.function("y - 1")?.norm().to_string(), "5/2*x^4 - 5/2");
/// # Ok::<(), trigonal::Error>(())
/// ```
#[derive(Clone)]
pub struct Curve<F: Field> {
    shared: Arc<Shared<F>>,
    pub(crate) max_digits: u64,
}

#[derive(PartialEq)]
struct Shared<F: Field> {
    model: Equation<F>,
    coordinates: Coordinates<F>,
}

impl<F: Field> Curve<F> {
    /// The curve of an equation in x and y, such as `y^3 = x^4 + 1`. An expression alone is set to zero.
    pub fn new(k: F, equation: &str) -> Result<Self> {
        Self::with_variables(k, equation, ["x", "y"])
    }

    /// The curve of an equation whose variables, in place of x and y, have these names.
    pub fn with_variables(k: F, equation: &str, names: [&str; 2]) -> Result<Self> {
        let variables = Variables::new(names)?;
        let terms = Reader::new(&k, &variables, DEFAULT_MAX_DIGITS).read(equation, true)?;
        Self::checked(k, variables, terms).map_err(|error| error.at(&(0..equation.len())))
    }

    /// The curve `Σ c x^i y^j = 0`, from its terms `(i, j, c)`.
    pub fn from_terms(k: F, terms: impl IntoIterator<Item = (usize, usize, F::Elem)>) -> Result<Self> {
        let terms = Sparse::from_terms(&k, terms)?;
        Self::checked(k, Variables::new(["x", "y"])?, terms)
    }

    fn checked(k: F, variables: Variables, terms: Sparse<F>) -> Result<Self> {
        let (model, coordinates) = Coordinates::normalise(k, variables, terms)?;
        let curve = Self::assemble(model, coordinates);
        smooth::check(&curve).map(|()| curve)
    }

    fn assemble(model: Equation<F>, coordinates: Coordinates<F>) -> Self {
        Self { shared: Arc::new(Shared { model, coordinates }), max_digits: DEFAULT_MAX_DIGITS }
    }

    /// The same curve, with another limit on the digits of a coefficient over Q. The default is 20,000.
    ///
    /// The limit holds for parsing and for [`Class::try_mul`](crate::Class::try_mul), not for operators.
    pub fn with_max_digits(self, max_digits: u64) -> Self {
        Self { max_digits, ..self }
    }

    /// The monic equation `y^3 + x^s + ...` on which all computing is done.
    #[inline]
    pub(crate) fn model(&self) -> &Equation<F> {
        &self.shared.model
    }

    pub(crate) fn coordinates(&self) -> &Coordinates<F> {
        &self.shared.coordinates
    }

    pub(crate) fn reader(&self) -> Reader<'_, F> {
        Reader::new(self.field(), &self.coordinates().variables, self.max_digits)
    }

    /// The field.
    #[inline]
    pub fn field(&self) -> &F {
        &self.model().k
    }

    /// The s of C3,s.
    pub fn s(&self) -> usize {
        self.model().weights.s
    }

    /// The genus, `s - 1`.
    pub fn genus(&self) -> usize {
        self.model().weights.genus()
    }

    /// The Weierstrass gaps at infinity: the g weights that no function has.
    pub fn gaps(&self) -> Vec<usize> {
        self.model().weights.gaps().collect()
    }

    /// The monomials in the order of their weights, without end. The first g are the numerators of the holomorphic differentials.
    pub fn monomials(&self) -> impl Iterator<Item = Function<F>> {
        let monomial = |weight| Function::from_user(self, ring::monic(self.model(), weight, &[]));
        (0..).filter(|&weight| self.model().weights.monomial(weight).is_some()).map(monomial)
    }

    /// Whether `(x, y)` is on the curve.
    pub fn contains(&self, x: &F::Elem, y: &F::Elem) -> bool {
        self.model().contains(&self.coordinates().point_to_model(self.field(), Point { x: x.clone(), y: y.clone() }))
    }

    /// A point in the coordinates of the model, if it is on the curve.
    pub(crate) fn place(&self, point: Point<F::Elem>) -> Result<Point<F::Elem>> {
        let placed = self.coordinates().point_to_model(self.field(), point.clone());
        if self.model().contains(&placed) {
            return Ok(placed);
        }
        let message = format!("the point {} is not on the curve{}", text::point(self.field(), &point), self.modulo());
        Err(Error::new(ErrorKind::NotOnCurve, message).with_help("check its coordinates, their order, and the field"))
    }

    /// " modulo p", or nothing over Q.
    pub(crate) fn modulo(&self) -> String {
        text::modulo(self.field())
    }

    /// The function that a polynomial such as `3x^2 + 5y - x - 29` gives on the curve.
    pub fn function(&self, polynomial: &str) -> Result<Function<F>> {
        let terms = self.reader().read(polynomial, false)?;
        self.function_of(terms)
    }

    /// The function `Σ c x^i y^j`, from its terms `(i, j, c)`.
    pub fn function_from_terms(&self, terms: impl IntoIterator<Item = (usize, usize, F::Elem)>) -> Result<Function<F>> {
        self.function_of(Sparse::from_terms(self.field(), terms)?)
    }

    fn function_of(&self, terms: Sparse<F>) -> Result<Function<F>> {
        let row = self.coordinates().row(self.model(), &terms, &Ideal::empty(), &mut Meter::new(self.field()))?;
        Ok(Function::from_model(self, &row))
    }

    /// An effective divisor, as it is and not reduced: a sum such as `2*(0, 1) + [x^2 + 1, y - x]`.
    pub fn divisor(&self, text: &str) -> Result<Divisor<F>> {
        Divisor::parse(self, text)
    }

    /// The Jacobian, with generated formulas if this s has them.
    pub fn jacobian(&self) -> Jacobian<F> {
        Jacobian::new(self)
    }

    /// This curve over Q modulo a prime, in the coordinates of the model, if that is a smooth curve.
    pub(crate) fn reduction<T: Field>(&self, target: T) -> Option<Curve<T>> {
        let model = smooth::reduce(self.model(), target)?;
        let coordinates = Coordinates::identity(&model.k, self.coordinates().variables.clone());
        (smooth::singular_locus(&model, &mut Meter::unlimited()).degree(&model) == 0)
            .then(|| Curve::assemble(model, coordinates))
    }
}

impl<F: Field> PartialEq for Curve<F> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.shared, &other.shared) || self.shared == other.shared
    }
}

impl<F: Field> Eq for Curve<F> {}

/// The left side of the equation `f = 0`, with leading coefficient 1. The alternate form `{:#}` clears denominators.
impl<F: Field> fmt::Display for Curve<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = self.coordinates().equation(self.model());
        text::write_polynomial(f, self.field(), &self.coordinates().variables, &terms)
    }
}

impl<F: Field> fmt::Debug for Curve<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Curve({self}{})", self.modulo())
    }
}
