//! Q.

use std::fmt;

use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use num_bigint::{BigInt, BigUint};

use super::ModulusError;
use crate::{Arithmetic, Field};

/// The field Q, exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals;

/// An element of [`Rationals`], in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rational(RBig);

/// As in `-7/3`.
impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Converts from the integers used inside to those of the interface.
pub fn from_dashu(n: &UBig) -> BigUint {
    BigUint::from_bytes_le(&n.to_le_bytes())
}

/// Accepts the characteristic 0 alone.
impl TryFrom<&BigUint> for Rationals {
    type Error = ModulusError;

    fn try_from(p: &BigUint) -> Result<Self, ModulusError> {
        if p.bits() == 0 { Ok(Self) } else { Err(ModulusError::Unsupported(p.clone())) }
    }
}

impl Rationals {
    #[inline(never)]
    fn sum_of_products(&self, a: &[&Rational], b: &[&Rational]) -> Rational {
        Rational(a.iter().zip(b).fold(RBig::ZERO, |sum, (a, b)| sum + &a.0 * &b.0))
    }
}

impl Arithmetic for Rationals {
    type Elem = Rational;

    fn zero(&self) -> Rational {
        Rational(RBig::ZERO)
    }

    fn one(&self) -> Rational {
        Rational(RBig::ONE)
    }

    #[inline(never)]
    fn add(&self, a: &Rational, b: &Rational) -> Rational {
        Rational(&a.0 + &b.0)
    }

    #[inline(never)]
    fn sub(&self, a: &Rational, b: &Rational) -> Rational {
        if b.0.is_zero() { a.clone() } else { Rational(&a.0 - &b.0) }
    }

    #[inline(never)]
    fn neg(&self, a: &Rational) -> Rational {
        Rational(-&a.0)
    }

    #[inline(never)]
    fn mul(&self, a: &Rational, b: &Rational) -> Rational {
        if a.0.is_zero() || b.0.is_zero() { self.zero() } else { Rational(&a.0 * &b.0) }
    }

    fn dot<const N: usize>(&self, a: [&Rational; N], b: [&Rational; N]) -> Rational {
        self.sum_of_products(&a, &b)
    }

    fn inv(&self, a: &Rational) -> Option<Rational> {
        (!a.0.is_zero()).then(|| Rational(RBig::ONE / &a.0))
    }
}

impl Field for Rationals {
    const GROWS: bool = true;

    fn characteristic(&self) -> BigUint {
        BigUint::ZERO
    }

    fn integer(&self, n: &BigInt) -> Rational {
        Rational(IBig::from_le_bytes(&n.to_signed_bytes_le()).into())
    }

    fn fraction(&self, a: &Rational) -> (BigInt, BigInt) {
        (BigInt::from_signed_bytes_le(&a.0.numerator().to_le_bytes()), from_dashu(a.0.denominator()).into())
    }

    fn bits(&self, a: &Rational) -> u64 {
        a.0.numerator().bit_len().max(a.0.denominator().bit_len()) as u64
    }
}
