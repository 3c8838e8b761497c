//! The library and the command, as users meet them. One binary, so that the formulas compile once.
#![cfg(feature = "all-curves")]

mod allocation;
mod batches;
#[cfg(feature = "cli")]
mod command;
mod costs;
mod laws;
mod orders;
mod paper;
#[cfg(feature = "serde")]
mod stored;
mod support;
mod text;
#[cfg(feature = "cli")]
mod vectors;
