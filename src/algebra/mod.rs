//! Polynomials, functions on a curve, and ideals: the complete law and what it needs.

pub mod factor;
pub mod ideal;
pub mod poly;
pub mod rational;
pub mod ring;
