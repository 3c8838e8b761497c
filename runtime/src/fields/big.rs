//! Primes of any size up to the limit.

use std::fmt;
use std::sync::Arc;

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use num_bigint::{BigInt, BigUint};

use super::{MAX_MODULUS_BITS, ModulusError, Residue, from_dashu, modulus};
use crate::{Arithmetic, Field};

/// The field of a prime of up to 4,096 bits. Its elements live on the heap.
#[derive(Clone)]
pub struct FpBig {
    p: UBig,
    divisor: Arc<ConstDivisor>,
}

impl FpBig {
    /// The field of `p` elements, if `p` is prime and within the limit.
    pub fn new(p: &BigUint) -> Result<Self, ModulusError> {
        modulus::check(p, MAX_MODULUS_BITS)?;
        let p = UBig::from_le_bytes(&p.to_bytes_le());
        Ok(Self { divisor: Arc::new(ConstDivisor::new(p.clone())), p })
    }

    fn sum_of_products(&self, a: &[&Residue<UBig>], b: &[&Residue<UBig>]) -> Residue<UBig> {
        Residue(a.iter().zip(b).map(|(a, b)| &a.0 * &b.0).sum::<UBig>() % &*self.divisor)
    }
}

impl TryFrom<&BigUint> for FpBig {
    type Error = ModulusError;

    fn try_from(p: &BigUint) -> Result<Self, ModulusError> {
        Self::new(p)
    }
}

impl PartialEq for FpBig {
    fn eq(&self, other: &Self) -> bool {
        self.p == other.p
    }
}

impl Eq for FpBig {}

impl fmt::Debug for FpBig {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "FpBig({})", self.p)
    }
}

impl Arithmetic for FpBig {
    type Elem = Residue<UBig>;

    fn zero(&self) -> Self::Elem {
        Residue(UBig::ZERO)
    }

    fn one(&self) -> Self::Elem {
        Residue(UBig::ONE)
    }

    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        let sum = &a.0 + &b.0;
        Residue(if sum >= self.p { sum - &self.p } else { sum })
    }

    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        Residue(if a.0 >= b.0 { &a.0 - &b.0 } else { &self.p - (&b.0 - &a.0) % &*self.divisor })
    }

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.sum_of_products(&[a], &[b])
    }

    fn dot<const N: usize>(&self, a: [&Self::Elem; N], b: [&Self::Elem; N]) -> Self::Elem {
        self.sum_of_products(&a, &b)
    }

    fn inv(&self, a: &Self::Elem) -> Option<Self::Elem> {
        Some(Residue(self.divisor.reduce(a.0.clone()).inv()?.residue()))
    }
}

impl Field for FpBig {
    fn characteristic(&self) -> BigUint {
        from_dashu(&self.p)
    }

    fn integer(&self, n: &BigInt) -> Self::Elem {
        Residue(UBig::from_le_bytes(&modulus::residue(n, &self.characteristic()).to_bytes_le()))
    }

    fn fraction(&self, a: &Self::Elem) -> (BigInt, BigInt) {
        (from_dashu(&a.0).into(), 1.into())
    }
}
