//! Primes below 2^64.

use std::hint::select_unpredictable;

use num_bigint::{BigInt, BigUint};

use super::binary_gcd::almost_inverse;
use super::{ModulusError, Residue, modulus};
#[cfg(target_arch = "x86_64")]
use crate::lanes::{Backend, Job, Portable, x86_ifma};
use crate::{Arithmetic, Field};

/// The field of a prime below 2^64, in Montgomery form with `R = 2^64`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fp64 {
    pub(crate) p: u64,
    /// `1 / p` modulo 2^64.
    pub(crate) p_inverse: u64,
    /// R, R^2 and R^3 modulo p.
    powers: [u64; 3],
}

impl Fp64 {
    /// The field of `p` elements, if `p` is prime.
    pub fn new(p: u64) -> Result<Self, ModulusError> {
        modulus::check(&p.into(), 64)?;
        let r = if p == 2 { 1 } else { p.wrapping_neg() % p };
        let times_r = |a: u64| (u128::from(a) * u128::from(r) % u128::from(p)) as u64;
        Ok(Self { p, p_inverse: modulus::word_inverse(p), powers: [r, times_r(r), times_r(times_r(r))] })
    }

    /// `t / R`, for `t < p * 2^64`.
    #[inline(always)]
    fn reduce(&self, t: u128) -> Residue<u64> {
        let m = (t as u64).wrapping_mul(self.p_inverse);
        let high = (u128::from(m) * u128::from(self.p)) >> 64;
        self.sub(&Residue((t >> 64) as u64), &Residue(high as u64))
    }
}

impl TryFrom<&BigUint> for Fp64 {
    type Error = ModulusError;

    fn try_from(p: &BigUint) -> Result<Self, ModulusError> {
        Self::new(p.try_into().map_err(|_| ModulusError::TooLarge { bits: p.bits(), limit: 64 })?)
    }
}

impl Arithmetic for Fp64 {
    type Elem = Residue<u64>;

    #[inline(always)]
    fn zero(&self) -> Self::Elem {
        Residue(0)
    }

    #[inline(always)]
    fn one(&self) -> Self::Elem {
        Residue(self.powers[0])
    }

    #[inline(always)]
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.sub(a, &Residue(self.p.wrapping_sub(b.0)))
    }

    #[inline(always)]
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        let (difference, borrow) = a.0.overflowing_sub(b.0);
        Residue(select_unpredictable(borrow, difference.wrapping_add(self.p), difference))
    }

    #[inline(always)]
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.reduce(u128::from(a.0) * u128::from(b.0))
    }

    /// The high word of a product is at most `p - 2`, so with a carry it is still a residue.
    /// Adding the high words modulo p keeps the sum below `p * 2^64`.
    #[inline]
    fn dot<const N: usize>(&self, a: [&Self::Elem; N], b: [&Self::Elem; N]) -> Self::Elem {
        let (mut low, mut high) = (0u64, Residue(0));
        for i in 0..N {
            let sum = u128::from(a[i].0) * u128::from(b[i].0) + u128::from(low);
            let carried = Residue((sum >> 64) as u64);
            (low, high) = (sum as u64, if i == 0 { carried } else { self.add(&high, &carried) });
        }
        self.reduce(u128::from(high.0) << 64 | u128::from(low))
    }

    fn inv(&self, a: &Self::Elem) -> Option<Self::Elem> {
        if a.0 == 0 || self.p == 2 {
            return (a.0 != 0).then_some(*a);
        }
        // c / 2^k inverts the stored a * R. Each reduction divides by up to 2^64.
        let (c, k) = almost_inverse(a.0, self.p);
        let halve = |c: u64, k: u32| self.reduce(u128::from(c) << (64 - k)).0;
        Some(self.mul(&Residue(halve(halve(c, k / 2), k - k / 2)), &Residue(self.powers[2])))
    }
}

impl Field for Fp64 {
    fn characteristic(&self) -> BigUint {
        self.p.into()
    }

    fn integer(&self, n: &BigInt) -> Self::Elem {
        self.mul(&Residue(modulus::word_residue(n, self.p)), &Residue(self.powers[1]))
    }

    fn fraction(&self, a: &Self::Elem) -> (BigInt, BigInt) {
        (self.reduce(a.0.into()).0.into(), 1.into())
    }

    #[cfg(target_arch = "x86_64")]
    fn with_lanes(&self, backend: Backend, job: impl Job<Self>) {
        if let Some(job) = x86_ifma::run(self, backend, job) {
            job.run(&Portable::<_, true>::new(self));
        }
    }
}
