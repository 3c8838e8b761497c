//! Typed polynomials: from a tree to expanded terms over the field.

use std::collections::BTreeMap;

use num_traits::{Signed, ToPrimitive};
use trigonal_runtime::{Arithmetic, Field};

use super::syntax::{self, Kind, Node};
use super::variables::Variables;
use super::{Span, integer, modulo, syntax_error};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{MAX_DEGREE, Meter, bits_of_digits, limit, too_many_digits};

/// The exponents of the two variables, and a coefficient.
pub type Term<F> = ([usize; 2], <F as Arithmetic>::Elem);

/// The most terms in a typed polynomial, which bounds its memory.
const MAX_TERMS: usize = 1_000_000;

/// A polynomial in the user's two variables, with no zero coefficient.
#[derive(Clone)]
pub struct Sparse<F: Field>(BTreeMap<[usize; 2], F::Elem>);

fn degree_too_high() -> Error {
    limit(format!("the degree of this polynomial is past the limit of {MAX_DEGREE}"))
}

impl<F: Field> Sparse<F> {
    pub fn from_terms(k: &F, terms: impl IntoIterator<Item = (usize, usize, F::Elem)>) -> Result<Self> {
        let mut sum = Self(BTreeMap::new());
        for (i, j, c) in terms {
            if i.saturating_add(j) > MAX_DEGREE {
                return Err(degree_too_high());
            }
            sum.add(k, [i, j], c);
        }
        Ok(sum)
    }

    fn term(k: &F, exponents: [usize; 2], c: F::Elem) -> Self {
        Self((!k.is_zero(&c)).then_some((exponents, c)).into_iter().collect())
    }

    fn add(&mut self, k: &F, exponents: [usize; 2], c: F::Elem) {
        let sum = self.0.entry(exponents).and_modify(|old| *old = k.add(old, &c)).or_insert(c);
        if k.is_zero(sum) {
            self.0.remove(&exponents);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = ([usize; 2], &F::Elem)> {
        self.0.iter().map(|(&exponents, c)| (exponents, c))
    }

    pub fn coefficient(&self, k: &F, exponents: [usize; 2]) -> F::Elem {
        self.0.get(&exponents).cloned().unwrap_or_else(|| k.zero())
    }

    /// The degree in each variable.
    pub fn degrees(&self) -> [usize; 2] {
        [0, 1].map(|n| self.0.keys().map(|exponents| exponents[n]).max().unwrap_or(0))
    }

    /// The highest power of each variable on its own.
    pub fn pure_degrees(&self) -> [usize; 2] {
        [0, 1].map(|n| {
            self.0.keys().filter(|exponents| exponents[1 - n] == 0).map(|exponents| exponents[n]).max().unwrap_or(0)
        })
    }

    /// The total degree; 0 for a constant.
    pub fn degree(&self) -> usize {
        self.0.keys().map(|[i, j]| i + j).max().unwrap_or(0)
    }
}

/// Evaluates trees over a field, within the limits.
pub struct Reader<'a, F: Field> {
    pub(super) k: &'a F,
    variables: &'a Variables,
    max_digits: u64,
    pub(super) meter: Meter,
}

impl<'a, F: Field> Reader<'a, F> {
    pub fn new(k: &'a F, variables: &'a Variables, max_digits: u64) -> Self {
        Self { k, variables, max_digits, meter: Meter::new(k) }
    }

    pub(super) fn parse(&mut self, text: &str, is_equation: bool) -> Result<Node> {
        self.meter.allow_for(text);
        syntax::parse(text, 0, Some(self.variables), is_equation)
    }

    /// A polynomial; or, if it `is_equation`, the left side less the right.
    pub fn read(&mut self, text: &str, is_equation: bool) -> Result<Sparse<F>> {
        let node = self.parse(text, is_equation)?;
        self.polynomial(&node)
    }

    pub(super) fn constant(&mut self, node: &Node) -> Result<F::Elem> {
        let value = self.polynomial(node)?;
        if value.degree() > 0 {
            return Err(syntax_error(&node.span, "expected a number, but this has a variable"));
        }
        Ok(value.coefficient(self.k, [0, 0]))
    }

    pub(super) fn polynomial(&mut self, node: &Node) -> Result<Sparse<F>> {
        self.expand(node).map_err(|error| error.at(&node.span))
    }

    fn expand(&mut self, node: &Node) -> Result<Sparse<F>> {
        let k = self.k;
        let value = match &node.kind {
            Kind::Number(n) => Sparse::term(k, [0, 0], k.integer(n)),
            Kind::Variable(n) => Sparse::term(k, [1 - n, *n], k.one()),
            Kind::Sum(terms) => {
                let mut sum = Sparse(BTreeMap::new());
                for (negative, term) in terms {
                    for (exponents, c) in self.polynomial(term)?.0 {
                        sum.add(k, exponents, if *negative { k.neg(&c) } else { c });
                        self.count(&sum, exponents)?;
                    }
                }
                sum
            }
            Kind::Product(factors) => {
                let mut product = Sparse::term(k, [0, 0], k.one());
                for (divides, factor) in factors {
                    let value = self.polynomial(factor)?;
                    let value = if *divides { self.invert(&value, &factor.span)? } else { value };
                    product = self.multiply(&product, &value)?;
                }
                product
            }
            Kind::Power(parts) => self.power(&parts[0], &parts[1])?,
            // Inside a polynomial, square brackets only group.
            Kind::List(items) if items.len() == 1 => self.polynomial(&items[0])?,
            Kind::Point(_) | Kind::List(_) => {
                return Err(syntax_error(&node.span, "expected a polynomial, but found a divisor"));
            }
        };
        value.0.keys().try_for_each(|&exponents| self.count(&value, exponents))?;
        Ok(value)
    }

    /// Counts the work on one coefficient, and checks the limits on size.
    fn count(&mut self, polynomial: &Sparse<F>, exponents: [usize; 2]) -> Result<()> {
        if polynomial.0.len() > MAX_TERMS {
            return Err(limit(format!("this polynomial is past the limit of {MAX_TERMS} terms")));
        }
        if let Some(c) = polynomial.0.get(&exponents) {
            if F::GROWS && self.k.bits(c) > bits_of_digits(self.max_digits) {
                return Err(too_many_digits(self.max_digits));
            }
            self.meter.spend(self.k, c, 1);
        }
        self.meter.spend_nanoseconds(100)
    }

    fn multiply(&mut self, a: &Sparse<F>, b: &Sparse<F>) -> Result<Sparse<F>> {
        if a.degree() + b.degree() > MAX_DEGREE {
            return Err(degree_too_high());
        }
        let [width, height] = [0, 1].map(|n| a.degrees()[n] + b.degrees()[n] + 1);
        if !F::GROWS && width * height <= MAX_TERMS.min(a.0.len() * b.0.len() / 4) {
            return self.multiply_densely(a, b, [width, height]);
        }
        let mut product = Sparse(BTreeMap::new());
        for ([i, j], c) in a.iter() {
            for ([m, n], d) in b.iter() {
                product.add(self.k, [i + m, j + n], self.k.mul(c, d));
                self.count(&product, [i + m, j + n])?;
            }
        }
        Ok(product)
    }

    /// The product in an array of this width and height, which is far quicker than a map when most of it fills.
    fn multiply_densely(&mut self, a: &Sparse<F>, b: &Sparse<F>, [width, height]: [usize; 2]) -> Result<Sparse<F>> {
        let (k, mut product) = (self.k, vec![self.k.zero(); width * height]);
        let terms: Vec<_> = b.iter().map(|([i, j], c)| (i + width * j, c)).collect();
        for ([i, j], c) in a.iter() {
            self.meter.spend(k, c, 2 * terms.len());
            self.meter.check()?;
            for (offset, d) in &terms {
                let slot = &mut product[i + width * j + offset];
                *slot = k.add(slot, &k.mul(c, d));
            }
        }
        Sparse::from_terms(
            k,
            product.into_iter().enumerate().filter(|(_, c)| !k.is_zero(c)).map(|(n, c)| (n % width, n / width, c)),
        )
    }

    fn invert(&self, value: &Sparse<F>, span: &Span) -> Result<Sparse<F>> {
        if value.degree() > 0 {
            return Err(syntax_error(span, "cannot divide by a polynomial").with_help("multiply through by it"));
        }
        let zero =
            || Error::new(ErrorKind::Denominator, format!("this denominator is zero{}", modulo(self.k))).at(span);
        Ok(Sparse::term(self.k, [0, 0], self.k.inv(&value.coefficient(self.k, [0, 0])).ok_or_else(zero)?))
    }

    fn power(&mut self, base: &Node, exponent: &Node) -> Result<Sparse<F>> {
        let (mut value, n) = (self.polynomial(base)?, integer::evaluate(exponent, &mut self.meter)?);
        if n.is_negative() {
            value = self.invert(&value, &base.span)?;
        }
        if value.degree().saturating_mul(n.magnitude().to_usize().unwrap_or(usize::MAX)) > MAX_DEGREE {
            return Err(degree_too_high());
        }
        let mut power = Sparse::term(self.k, [0, 0], self.k.one());
        for bit in (0..n.bits()).rev() {
            power = self.multiply(&power, &power)?;
            if n.magnitude().bit(bit) {
                power = self.multiply(&power, &value)?;
            }
        }
        Ok(power)
    }
}
