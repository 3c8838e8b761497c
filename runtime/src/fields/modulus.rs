//! Checks on a modulus, and constants that Montgomery arithmetic derives from it.

use std::fmt;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::prime::is_prime;

/// The size of the largest modulus.
pub const MAX_MODULUS_BITS: u64 = 4096;

/// Why a number cannot be the characteristic of a field.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModulusError {
    /// The modulus is composite, or below 2.
    NotPrime(BigUint),
    /// The modulus has more bits than the type of field holds.
    TooLarge {
        /// The bits in the modulus.
        bits: u64,
        /// The most bits that the type of field holds.
        limit: u64,
    },
    /// The type of field does not have this characteristic, such as 2 for [`Fp256`](crate::Fp256).
    Unsupported(BigUint),
}

impl fmt::Display for ModulusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotPrime(n) => write!(f, "the modulus {n} is not prime"),
            Self::TooLarge { bits, limit } => write!(f, "the modulus has {bits} bits, past the limit of {limit} bits"),
            Self::Unsupported(n) => write!(f, "this type of field cannot have characteristic {n}"),
        }
    }
}

impl std::error::Error for ModulusError {}

/// Accepts a prime of at most `limit` bits.
pub(super) fn check(p: &BigUint, limit: u64) -> Result<(), ModulusError> {
    if p.bits() > limit {
        Err(ModulusError::TooLarge { bits: p.bits(), limit })
    } else if is_prime(p) {
        Ok(())
    } else {
        Err(ModulusError::NotPrime(p.clone()))
    }
}

/// `1 / p` modulo 2^64, by Newton's iteration.
///
/// 2 has no inverse. With 2^63 in its place, Montgomery's reduction returns the low bit of its
/// input, which is the right arithmetic for F_2 with R = 1.
pub(super) fn word_inverse(p: u64) -> u64 {
    if p == 2 {
        return 1 << 63;
    }
    (0..5).fold(p, |x, _| x.wrapping_mul(2u64.wrapping_sub(p.wrapping_mul(x))))
}

/// `n` modulo `p`, in `0..p`.
pub(super) fn residue(n: &BigInt, p: &BigUint) -> BigUint {
    n.mod_floor(&p.clone().into()).into_parts().1
}

/// `n` modulo a one-word `p`, in `0..p`.
pub(super) fn word_residue(n: &BigInt, p: u64) -> u64 {
    residue(n, &p.into()).iter_u64_digits().next().unwrap_or(0)
}
