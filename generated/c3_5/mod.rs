// Written by `cargo run -p codegen`. To change it, change the generator.

//! The formulas of C3,5, of genus 4.
//!
//! [`add_point`] is Steps 1 to 4 of Bernatska and Kopeliovich's *Addition via reduction algorithm on
//! trigonal curves*. [`add`], [`double`] and [`negate`] work on whole classes, which [`from_basis`] makes.
//!
//! The suffix of a name is its Sato weight, with x of weight 3 and y of weight 5. Every polynomial is
//! monic. A cost counts inversions I, products M, squares S and additions A.

#![allow(non_snake_case, clippy::type_complexity)]

pub mod long;
mod relations;
mod short;
mod steps;
mod types;

pub use short::*;
pub use steps::*;
pub use types::*;
