//! Printers of a curve's functions.

pub mod costs;
mod layout;
pub mod rust;
