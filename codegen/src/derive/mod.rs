//! Derivations: from the curve's s to proved programs.

mod bezout;
pub mod block;
pub mod classes;
mod derivation;
mod lax;
pub mod notation;
mod proof;
pub mod relations;
pub mod resultant;
mod solve;
pub mod steps;

pub use derivation::{Derivation, Rigour};
