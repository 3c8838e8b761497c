//! Primes of a few words.

use std::hint::select_unpredictable;

use num_bigint::{BigInt, BigUint};
use ruint::Uint;

use super::{ModulusError, Residue, modulus};
use crate::{Arithmetic, Field};

/// The field of an odd prime below 2^128.
pub type Fp128 = FpWide<128, 2>;

/// The field of an odd prime below 2^256.
pub type Fp256 = FpWide<256, 4>;

/// The field of an odd prime below `2^BITS`, in Montgomery form with `R = 2^BITS`.
///
/// `BITS` must be `64 * LIMBS`, as in `FpWide<384, 6>`; anything else does not compile.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FpWide<const BITS: usize, const LIMBS: usize> {
    p: [u64; LIMBS],
    /// `-1 / p` modulo 2^64.
    minus_p_inverse: u64,
    /// R, R^2 and R^3 modulo p.
    powers: [[u64; LIMBS]; 3],
}

impl<const BITS: usize, const LIMBS: usize> FpWide<BITS, LIMBS> {
    /// The field of `p` elements, if `p` is an odd prime that fits.
    pub fn new(p: &BigUint) -> Result<Self, ModulusError> {
        const { assert!(BITS == 64 * LIMBS && LIMBS > 0) };
        modulus::check(p, BITS as u64)?;
        if !p.bit(0) {
            return Err(ModulusError::Unsupported(p.clone()));
        }
        let powers = [1, 2, 3].map(|n| limbs(&((BigUint::from(1u8) << (n * BITS)) % p)));
        let p = limbs(p);
        Ok(Self { p, minus_p_inverse: modulus::word_inverse(p[0]).wrapping_neg(), powers })
    }

    /// Subtracts p from `low + high * R` until it is below p.
    #[inline(always)]
    fn settle(&self, mut low: [u64; LIMBS], mut high: u64) -> Residue<[u64; LIMBS]> {
        loop {
            let (less, borrow) = subtract(&low, &self.p);
            if high == 0 && borrow {
                return Residue(low);
            }
            (low, high) = (less, high - u64::from(borrow));
        }
    }

    #[inline(never)]
    fn product(&self, a: &[u64; LIMBS], b: &[u64; LIMBS]) -> Residue<[u64; LIMBS]> {
        self.sum_of_products([a], [b])
    }

    /// Montgomery's product, one limb at a time, with all N products added before each reduction
    /// step. The running sum stays below `(N + 1) * p`, so it needs one limb more than p, and
    /// another until the step's shift.
    #[inline(always)]
    fn sum_of_products<const N: usize>(&self, a: [&[u64; LIMBS]; N], b: [&[u64; LIMBS]; N]) -> Residue<[u64; LIMBS]> {
        let (mut low, mut high) = ([0; LIMBS], 0u128);
        for limb in 0..LIMBS {
            for (a, b) in a.iter().zip(&b) {
                high += u128::from(add_multiple(&mut low, a, b[limb]));
            }
            let m = low[0].wrapping_mul(self.minus_p_inverse);
            high += u128::from(add_multiple(&mut low, &self.p, m));
            low = std::array::from_fn(|j| if j + 1 < LIMBS { low[j + 1] } else { high as u64 });
            high >>= 64;
        }
        if N > 1 {
            return self.settle(low, high as u64);
        }
        // One product is below 2p. Whether it is below p is a coin toss for a large p, so do not branch on it.
        let (less, borrow) = subtract(&low, &self.p);
        let is_reduced = borrow & (high == 0);
        Residue(std::array::from_fn(|j| select_unpredictable(is_reduced, low[j], less[j])))
    }
}

fn limbs<const LIMBS: usize>(n: &BigUint) -> [u64; LIMBS] {
    let mut digits = n.iter_u64_digits();
    std::array::from_fn(|_| digits.next().unwrap_or(0))
}

fn natural(limbs: &[u64]) -> BigUint {
    BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
}

/// `sum += a * factor`; returns the limb that overflows.
#[inline(always)]
fn add_multiple<const LIMBS: usize>(sum: &mut [u64; LIMBS], a: &[u64; LIMBS], factor: u64) -> u64 {
    let mut carry = 0;
    for j in 0..LIMBS {
        (sum[j], carry) = a[j].carrying_mul_add(factor, sum[j], carry);
    }
    carry
}

/// `a - b`, and whether it borrows.
#[inline(always)]
fn subtract<const LIMBS: usize>(a: &[u64; LIMBS], b: &[u64; LIMBS]) -> ([u64; LIMBS], bool) {
    let (mut difference, mut borrow) = ([0; LIMBS], false);
    for j in 0..LIMBS {
        (difference[j], borrow) = a[j].borrowing_sub(b[j], borrow);
    }
    (difference, borrow)
}

impl<const BITS: usize, const LIMBS: usize> TryFrom<&BigUint> for FpWide<BITS, LIMBS> {
    type Error = ModulusError;

    fn try_from(p: &BigUint) -> Result<Self, ModulusError> {
        Self::new(p)
    }
}

// All but the shortest operations stay out of line: inlined into a formula, they would multiply its build time.
impl<const BITS: usize, const LIMBS: usize> Arithmetic for FpWide<BITS, LIMBS> {
    type Elem = Residue<[u64; LIMBS]>;

    fn zero(&self) -> Self::Elem {
        Residue([0; LIMBS])
    }

    fn one(&self) -> Self::Elem {
        Residue(self.powers[0])
    }

    #[inline(never)]
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.sub(a, &Residue(subtract(&self.p, &b.0).0))
    }

    #[inline(never)]
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        let (mut difference, borrow) = subtract(&a.0, &b.0);
        let (mask, mut carry) = (select_unpredictable(borrow, u64::MAX, 0), false);
        for (limb, p) in difference.iter_mut().zip(self.p) {
            (*limb, carry) = limb.carrying_add(p & mask, carry);
        }
        Residue(difference)
    }

    #[inline]
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        if LIMBS <= 2 { self.sum_of_products([&a.0], [&b.0]) } else { self.product(&a.0, &b.0) }
    }

    #[inline(never)]
    fn dot<const N: usize>(&self, a: [&Self::Elem; N], b: [&Self::Elem; N]) -> Self::Elem {
        self.sum_of_products(a.map(|a| &a.0), b.map(|b| &b.0))
    }

    fn inv(&self, a: &Self::Elem) -> Option<Self::Elem> {
        let inverse = Uint::<BITS, LIMBS>::from_limbs(a.0).inv_mod(Uint::from_limbs(self.p))?;
        Some(self.mul(&Residue(inverse.into_limbs()), &Residue(self.powers[2])))
    }
}

impl<const BITS: usize, const LIMBS: usize> Field for FpWide<BITS, LIMBS> {
    fn characteristic(&self) -> BigUint {
        natural(&self.p)
    }

    fn integer(&self, n: &BigInt) -> Self::Elem {
        self.mul(&Residue(limbs(&modulus::residue(n, &self.characteristic()))), &Residue(self.powers[1]))
    }

    fn fraction(&self, a: &Self::Elem) -> (BigInt, BigInt) {
        let unit = Residue(std::array::from_fn(|j| u64::from(j == 0)));
        (natural(&self.mul(a, &unit).0).into(), 1.into())
    }
}
