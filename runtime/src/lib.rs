//! What the generated formulas of `trigonal` run on: fields, vector lanes, and the loop of Steps 1–4.
//!
//! Depend on `trigonal`, which re-exports the documented items. Items hidden from these docs
//! serve `trigonal` and its generator alone, and may change in any release.
//!
//! Nothing here is constant-time.

mod field;
mod fields;
mod formula;

#[doc(hidden)]
pub mod determinant;
#[doc(hidden)]
pub mod equation;
#[doc(hidden)]
pub mod lanes;
#[doc(hidden)]
pub mod steps;

pub use field::{Arithmetic, Field};
pub use fields::{Fp32, Fp64, Fp128, Fp256, FpBig, FpWide, ModulusError, Rational, Rationals, Residue};
#[doc(hidden)]
pub use fields::{MAX_MODULUS_BITS, from_dashu};
#[doc(hidden)]
pub use formula::Coefficients;
pub use formula::{Guard, Point};
