//! Arithmetic in the Jacobians of trigonal curves C3,s: `y^3 + T(x) y^2 + Q(x) y + P(x) = 0`, with
//! `deg P = s` prime to 3 and genus `g = s - 1`.
//!
//! Pick a [field], make a [`Curve`], take its [`Jacobian`], and compute with [`Class`]es.
//! Generated [formulas] do the work where they apply, and a complete law does it everywhere else.
//!
//! **Nothing here is constant-time.** Running times depend on the values, so do not use this crate
//! on secrets where timing can be observed.
//!
//! Over Q, the last example of Bernatska and Kopeliovich's *Addition via reduction algorithm on trigonal curves*:
//!
//! ```
//! use trigonal::{Curve, field::Rationals};
//!
//! let curve = Curve::new(Rationals, "y^3+y^2*(2*x-1)-y*(4*x^2+3*x+2)+x^4-49*x^3+197*x^2-52*x-334")?;
//! let d = curve.jacobian().parse("(-1, 5) + (3, 1) + (4, -3)")?;
//! let i = d.double().divisor().minimal_function();
//! assert_eq!(format!("{i:#}"), "29634519963*x^2 + 21261894998*y + 289874841784*x + 165783154578");
//! # Ok::<(), trigonal::Error>(())
//! ```
//!
//! Over a prime field, with operators and a proven order:
//!
//! ```
//! use trigonal::field::{Field, Fp32};
//! use trigonal::{Curve, Search};
//!
//! let k = Fp32::new(1031)?;
//! let jacobian = Curve::new(k.clone(), "y^3 = x^4 + 1")?.jacobian();
//! let (a, b) = (jacobian.random(1)?, jacobian.point(k.int(0), k.int(1))?);
//! assert_eq!(&a + &b * 5 - &a, b);
//! assert_eq!(jacobian.parse(&a.to_string())?, a);
//! assert_eq!(*jacobian.group(&Search::new())?.order(), 1099104768u32.into());
//! # Ok::<(), trigonal::Error>(())
//! ```

// With no curve enabled, what runs the formulas has nothing to run.
#![cfg_attr(no_formulas, allow(dead_code))]

mod algebra;
mod batch;
mod class;
mod curve;
mod divisor;
mod erased;
mod error;
mod function;
mod jacobian;
mod limits;
mod multiples;
mod order;
mod random;
#[cfg(feature = "serde")]
mod serialise;
mod steps;
mod table;
mod text;
mod typical;

pub use class::Class;
pub use curve::Curve;
pub use divisor::Divisor;
pub use error::{Error, ErrorKind};
pub use function::Function;
pub use jacobian::Jacobian;
pub use multiples::FixedBase;
pub use num_bigint::{BigInt, BigUint};
pub use order::{Group, Order, Progress, Search, Torsion};
pub use steps::Round;
pub use trigonal_runtime::Point;

/// Fields: the traits, and the implementations that ship.
///
/// | Type | Characteristic |
/// |---|---|
/// | [`Fp32`](field::Fp32) | below 2^32; batches use AVX2 or AVX-512 below 2^31 |
/// | [`Fp64`](field::Fp64) | below 2^64; batches use IFMA below 2^50 |
/// | [`Fp128`](field::Fp128), [`Fp256`](field::Fp256), [`FpWide`](field::FpWide) | odd, of a fixed width |
/// | [`FpBig`](field::FpBig) | up to 4,096 bits |
/// | [`Rationals`](field::Rationals) | 0 |
pub mod field {
    pub use trigonal_runtime::{
        Arithmetic, Field, Fp32, Fp64, Fp128, Fp256, FpBig, FpWide, ModulusError, Rational, Rationals, Residue,
    };
}

/// The generated formulas: a module for each curve whose feature is on.
///
/// They are straight-line, allocate nothing, and work over any [`Arithmetic`](field::Arithmetic).
/// They check nothing but their guards: the input must be what each function says that it needs.
pub mod formulas {
    pub use trigonal_runtime::Guard;

    include!(concat!(env!("OUT_DIR"), "/modules.rs"));
}

/// What the command, the tests and the benchmarks use. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use trigonal_runtime::Coefficients;
    pub use trigonal_runtime::lanes::Backend;

    pub use crate::limits::DEFAULT_MAX_DIGITS;
    pub use crate::text::{exact_point, parse_characteristic, parse_integer};
}
