//! Limits on input, and the meter that keeps short input from buying a long computation.

use trigonal_runtime::Field;

use crate::error::{Error, ErrorKind, Result};

pub(crate) const MAX_S: usize = 200;
pub(crate) const MAX_DEGREE: usize = 10_000;
pub(crate) const MAX_NESTING: usize = 200;
pub(crate) const MAX_MULTIPLIER_DIGITS: u64 = 1_000_000;
/// The most digits in a coefficient over Q, unless the user raises it.
pub const DEFAULT_MAX_DIGITS: u64 = 20_000;

/// The most bits that a number of this many digits has.
pub(crate) fn bits_of_digits(digits: u64) -> u64 {
    (digits as f64 * std::f64::consts::LOG2_10).ceil() as u64
}

pub(crate) fn limit(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Limit, message)
}

pub(crate) fn too_many_digits(max_digits: u64) -> Error {
    limit(format!("a coefficient over Q would have more than {max_digits} digits, which is the limit"))
        .with_help("digits grow as n^2 in n*A; raise --max-digits, or work modulo a prime")
}

/// Counts work, in rough nanoseconds. The count is deterministic, so a refusal does not depend on the machine.
pub(crate) struct Meter {
    /// `None` for no limit.
    left: Option<u64>,
    /// The cost of one multiply-and-add, if it is the same for all elements.
    fixed: u64,
}

impl Meter {
    const ALLOWANCE: u64 = 2_000_000_000;

    pub fn new<F: Field>(k: &F) -> Self {
        let words = k.characteristic().bits().div_ceil(64);
        let fixed = match words {
            _ if std::mem::needs_drop::<F::Elem>() => 150 + 3 * words * words,
            _ => 2 * (size_of::<F::Elem>() as u64 / 8 + 1).pow(2),
        };
        Self { left: Some(Self::ALLOWANCE), fixed }
    }

    /// Allows for a text that spells out its own size, such as a printed result. Work on a number grows as the square of its digits.
    pub fn allow_for(&mut self, text: &str) {
        let digits = text.split(|c: char| !c.is_ascii_digit()).map(|number| number.len() as u64);
        let extra = digits.fold(0u64, |sum, digits| sum.saturating_add(digits * (4000 + 20 * digits)));
        self.left = self.left.map(|left| left.saturating_add(extra));
    }

    pub fn unlimited() -> Self {
        Self { left: None, fixed: 0 }
    }

    /// Counts `count` products with `factor`. Returns whether work may go on.
    #[inline]
    pub fn spend<F: Field>(&mut self, k: &F, factor: &F::Elem, count: usize) -> bool {
        let Some(left) = &mut self.left else { return true };
        let each = if F::GROWS {
            // Fractions are kept in lowest terms, by a quadratic gcd. Integers need none.
            let words = k.bits(factor) / 64;
            let is_integer = words > 0 && k.fraction(factor).1.bits() == 1;
            100 + if is_integer { 20 * words + words * words / 2 } else { 1000 * words + 12 * words * words }
        } else {
            self.fixed
        };
        *left = left.saturating_sub(each.saturating_mul(count as u64));
        *left > 0
    }

    /// Counts work that is not field arithmetic.
    pub fn spend_nanoseconds(&mut self, nanoseconds: u64) -> Result<()> {
        self.left = self.left.map(|left| left.saturating_sub(nanoseconds));
        self.check()
    }

    /// Fails if the allowance has run out. A computation that it cut short has no meaning.
    pub fn check(&self) -> Result<()> {
        if self.left == Some(0) {
            let error = limit("expanding and reducing this input is past the limit on work, which is a few seconds");
            return Err(error.with_help("use polynomials of lower degree, or with smaller coefficients"));
        }
        Ok(())
    }
}
