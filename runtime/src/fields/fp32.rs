//! Primes below 2^32.

use std::hint::select_unpredictable;

use num_bigint::{BigInt, BigUint};

use super::binary_gcd::almost_inverse;
use super::{ModulusError, Residue, modulus};
#[cfg(target_arch = "x86_64")]
use crate::lanes::{Backend, Job, Portable, x86_31};
use crate::{Arithmetic, Field};

/// The field of a prime below 2^32.
///
/// An element `a` is held as `a * R` with `R = -2^64`. With so large an R, a product reduces in two
/// multiplications and no correction, and a dot product of any length reduces once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fp32 {
    pub(crate) p: u32,
    /// `1 / p` modulo 2^64.
    pub(crate) p_inverse: u64,
    /// R, R^2 and R^3 modulo p.
    powers: [u32; 3],
}

impl Fp32 {
    /// The field of `p` elements, if `p` is prime.
    pub fn new(p: u32) -> Result<Self, ModulusError> {
        modulus::check(&p.into(), 32)?;
        let wide = u64::from(p);
        let r = if p == 2 { 1 } else { wide - wide.wrapping_neg() % wide };
        let r2 = r * r % wide;
        let powers = [r, r2, r2 * r % wide].map(|power| power as u32);
        Ok(Self { p, p_inverse: modulus::word_inverse(wide), powers })
    }

    /// `t / R`. With `m = t / p` modulo 2^64, `m * p - t` is a multiple of 2^64, and the quotient is below p.
    #[inline(always)]
    fn reduce(&self, t: u64) -> u32 {
        ((u128::from(t.wrapping_mul(self.p_inverse)) * u128::from(self.p)) >> 64) as u32
    }

    /// `t / R`, for `t < p * 2^64`.
    #[inline(always)]
    fn reduce_wide(&self, t: u128) -> Residue<u32> {
        self.sub(&Residue(self.reduce(t as u64)), &Residue((t >> 64) as u32))
    }
}

impl TryFrom<&BigUint> for Fp32 {
    type Error = ModulusError;

    fn try_from(p: &BigUint) -> Result<Self, ModulusError> {
        Self::new(p.try_into().map_err(|_| ModulusError::TooLarge { bits: p.bits(), limit: 32 })?)
    }
}

impl Arithmetic for Fp32 {
    type Elem = Residue<u32>;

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
        Residue(self.reduce(u64::from(a.0) * u64::from(b.0)))
    }

    /// The sum is below `N * p^2`, so below `p * 2^64`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn dot<const N: usize>(&self, a: [&Self::Elem; N], b: [&Self::Elem; N]) -> Self::Elem {
        let mut sum = 0;
        for i in 0..N {
            sum += u128::from(u64::from(a[i].0) * u64::from(b[i].0));
        }
        self.reduce_wide(sum)
    }

    fn inv(&self, a: &Self::Elem) -> Option<Self::Elem> {
        if a.0 == 0 || self.p == 2 {
            return (a.0 != 0).then_some(*a);
        }
        // c / 2^k inverts the stored a * R. Reducing c * 2^(64 - k) gives its negative.
        let (c, k) = almost_inverse(a.0.into(), self.p.into());
        let inverse = self.neg(&self.reduce_wide(u128::from(c) << (64 - k)));
        Some(self.mul(&inverse, &Residue(self.powers[2])))
    }
}

impl Field for Fp32 {
    fn characteristic(&self) -> BigUint {
        self.p.into()
    }

    fn integer(&self, n: &BigInt) -> Self::Elem {
        self.int(modulus::word_residue(n, self.p.into()) as i64)
    }

    #[inline]
    fn int(&self, n: i64) -> Self::Elem {
        self.mul(&Residue(n.rem_euclid(self.p.into()) as u32), &Residue(self.powers[1]))
    }

    fn fraction(&self, a: &Self::Elem) -> (BigInt, BigInt) {
        (self.reduce(a.0.into()).into(), 1.into())
    }

    #[cfg(target_arch = "x86_64")]
    fn with_lanes(&self, backend: Backend, job: impl Job<Self>) {
        if let Some(job) = x86_31::avx512::run(self, backend, job).and_then(|job| x86_31::avx2::run(self, backend, job))
        {
            job.run(&Portable::<_, true>::new(self));
        }
    }
}
