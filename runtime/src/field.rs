//! The two traits that a field implements.

use std::fmt::Debug;
use std::hash::Hash;

use num_bigint::{BigInt, BigUint};

use crate::lanes::{Backend, Job, Portable};

/// The operations that generated formulas call. Any field will do, an extension field included.
///
/// A value of the implementing type is the field itself, so a modulus can be chosen at run time.
pub trait Arithmetic {
    /// An element of the field.
    type Elem: Clone;

    /// 0.
    fn zero(&self) -> Self::Elem;
    /// 1.
    fn one(&self) -> Self::Elem;
    /// `a + b`.
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// `a - b`.
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// `a * b`.
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// `1 / a`, or `None` if `a` is zero.
    fn inv(&self, a: &Self::Elem) -> Option<Self::Elem>;

    /// `-a`.
    #[inline]
    fn neg(&self, a: &Self::Elem) -> Self::Elem {
        self.sub(&self.zero(), a)
    }

    /// `a * a`.
    #[inline]
    fn square(&self, a: &Self::Elem) -> Self::Elem {
        self.mul(a, a)
    }

    /// `a[0] * b[0] + a[1] * b[1] + ...`. Most of a formula's time goes here: override it to reduce once.
    fn dot<const N: usize>(&self, a: [&Self::Elem; N], b: [&Self::Elem; N]) -> Self::Elem {
        let products = a.into_iter().zip(b).map(|(a, b)| self.mul(a, b));
        products.reduce(|sum, product| self.add(&sum, &product)).unwrap_or_else(|| self.zero())
    }
}

/// A prime field or Q: what a curve and its Jacobian are defined over.
///
/// Each element must have one representation, so that `==` on elements is equality in the field.
pub trait Field:
    Arithmetic<Elem: Eq + Hash + Debug + Send + Sync> + Clone + PartialEq + Debug + Send + Sync + 'static
{
    /// Whether elements grow as they are multiplied, as in Q. Formulas with monic pivots then
    /// run in place of fraction-free ones, whose values would swell.
    const GROWS: bool = false;

    /// The prime p, or 0 for Q.
    fn characteristic(&self) -> BigUint;

    /// The image of an integer.
    fn integer(&self, n: &BigInt) -> Self::Elem;

    /// The numerator and the positive denominator of `a`. Modulo p they are a residue in `0..p` and 1.
    fn fraction(&self, a: &Self::Elem) -> (BigInt, BigInt);

    /// The image of a small integer.
    fn int(&self, n: i64) -> Self::Elem {
        self.integer(&n.into())
    }

    /// Whether `a` is 0.
    #[inline]
    fn is_zero(&self, a: &Self::Elem) -> bool {
        *a == self.zero()
    }

    /// `a / b`, or `None` if `b` is zero.
    fn div(&self, a: &Self::Elem, b: &Self::Elem) -> Option<Self::Elem> {
        Some(self.mul(a, &self.inv(b)?))
    }

    /// `a` to the power `n`.
    fn pow(&self, a: &Self::Elem, n: &BigUint) -> Self::Elem {
        (0..n.bits()).rev().fold(self.one(), |power, bit| {
            let square = self.square(&power);
            if n.bit(bit) { self.mul(&square, a) } else { square }
        })
    }

    /// The bits in the longer of the numerator and the denominator of `a`.
    #[doc(hidden)]
    fn bits(&self, a: &Self::Elem) -> u64 {
        let (numerator, denominator) = self.fraction(a);
        numerator.bits().max(denominator.bits())
    }

    /// Runs `job` on this field's lanes, with vector instructions up to `backend`.
    #[doc(hidden)]
    fn with_lanes(&self, _backend: Backend, job: impl Job<Self>) {
        job.run(&Portable::<_, false>::new(self));
    }
}
