//! The fields that ship with the library.

mod big;
mod binary_gcd;
mod fp32;
mod fp64;
mod modulus;
mod prime;
mod rationals;
mod wide;

pub use big::FpBig;
pub use fp32::Fp32;
pub use fp64::Fp64;
pub use modulus::{MAX_MODULUS_BITS, ModulusError};
pub use rationals::{Rational, Rationals, from_dashu};
pub use wide::{Fp128, Fp256, FpWide};

/// An element of a prime field, in that field's own representation.
///
/// [`Field::integer`](crate::Field::integer) makes one and [`Field::fraction`](crate::Field::fraction) reads it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Residue<T>(pub(crate) T);
