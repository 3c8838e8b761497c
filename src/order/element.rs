//! The order of one class.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_prime::{FactorizationConfig, PrimalityTestConfig};
use num_traits::{One, ToPrimitive, Zero};
use trigonal_runtime::Field;

use super::interval::Interval;
use super::meet::meet;
use super::plan::{Plan, log_baby_steps};
use super::walk::Axis;
use super::{Order, Search, torsion};
use crate::Class;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::limit;
use crate::text::shorten;

/// Primes with their exponents.
pub type Factors = BTreeMap<BigUint, u32>;

/// The size of the largest multiple that is factored.
const MAX_MULTIPLE_BITS: u64 = 8192;
/// The runs of Pollard's rho, and the size of the largest multiple that gets them.
const RHO_TRIALS: usize = 2;
const RHO_BITS: u64 = 400;
/// The estimated time that looking for a small order may take.
const SMALL_ORDER_SECONDS: f64 = 0.05;

pub fn expand(factors: &Factors) -> BigUint {
    factors.iter().map(|(prime, &exponent)| prime.pow(exponent)).product()
}

impl<F: Field> Class<F> {
    /// The order, with proof.
    ///
    /// Over F_p it takes baby steps and giant steps through the interval in which point counts
    /// place the order of the group. Over Q it reduces modulo good odd primes, where torsion keeps
    /// its order, and checks the one candidate exactly. A search that is out of reach is refused at once.
    pub fn order(&self, search: &Search) -> Result<Order> {
        if self.is_zero() {
            Ok(Order::Finite(BigUint::one()))
        } else if self.jacobian.curve().field().characteristic().is_zero() {
            torsion::order(self, search)
        } else {
            self.finite_order(search).map(Order::Finite)
        }
    }

    pub(super) fn finite_order(&self, search: &Search) -> Result<BigUint> {
        // A small order shows at once, even where the whole group is out of reach.
        let log_step = Plan::of_steps(&self.jacobian, 0.0)?.log_seconds;
        let steps = (SMALL_ORDER_SECONDS / log_step.exp2()).min(256.0) as u32;
        let small = Interval { low: BigUint::one(), high: BigUint::from(steps * steps) };
        let multiple = match self.multiple_in(&small, &BigUint::one(), search)? {
            Some(multiple) => multiple,
            None => self.multiple_of_order(&Interval::new(&self.jacobian, search)?, &BigUint::one(), search)?,
        };
        self.factored_order(&multiple).map(|factors| expand(&factors))
    }

    /// The order, from a positive multiple of it, with no search. It is an error if that multiple of the class is not zero.
    pub fn order_dividing(&self, multiple: &BigUint) -> Result<BigUint> {
        if multiple.bits() > MAX_MULTIPLE_BITS {
            return Err(limit(format!("the multiple is past the limit of {MAX_MULTIPLE_BITS} bits for factoring")));
        }
        let mismatch = || {
            Error::new(ErrorKind::Mismatch, "that is not a positive multiple of the order: it does not kill the class")
        };
        if multiple.is_zero() {
            return Err(mismatch());
        } else if self.jacobian.curve().field().characteristic().is_zero() {
            return torsion::order_dividing(self, multiple)?.ok_or_else(mismatch);
        } else if !(self * multiple).is_zero() {
            return Err(mismatch());
        }
        self.factored_order(multiple).map(|factors| expand(&factors))
    }

    /// A multiple of the order, given that the interval holds the group's order and that `step` divides that.
    pub(super) fn multiple_of_order(&self, interval: &Interval, step: &BigUint, search: &Search) -> Result<BigUint> {
        Ok(self.multiple_in(interval, step, search)?.expect("the order of the group is in the interval"))
    }

    /// A multiple of `step` that kills the class, if the interval has one. It may lie a little above.
    fn multiple_in(&self, interval: &Interval, step: &BigUint, search: &Search) -> Result<Option<BigUint>> {
        let Some((first, last)) = interval.multiples(step) else { return Ok(None) };
        let (base, width) = (self * step, last - &first + 1u8);
        let target = -(&base * &first);
        if target.is_zero() {
            return Ok(Some(first * step));
        }
        let log_width = width.to_f64().map_or(0.0, f64::log2);
        let babies = log_baby_steps(search, log_width, self.jacobian.curve().genus()).exp2() as u64;
        let giants = Axis { generator: &base * babies, count: (width / babies).to_u64().unwrap_or(u64::MAX >> 2) + 1 };
        let digits = meet(&target, [vec![Axis { generator: base, count: babies }], vec![giants]], true, search)?;
        Ok(digits.map(|digits| (first + digits[0] + BigUint::from(digits[1]) * babies) * step))
    }

    /// The order, from a multiple that kills the class.
    pub(super) fn factored_order(&self, multiple: &BigUint) -> Result<Factors> {
        // The hard factors of the multiple are often not needed, so trial division has the first try.
        let efforts = [0, RHO_TRIALS].into_iter().filter(|&trials| trials == 0 || multiple.bits() <= RHO_BITS);
        let mut attempts = efforts.map(|trials| factor(multiple, trials));
        let found = attempts.find(|primes| expand(primes) == *multiple || (self * expand(primes)).is_zero());
        let mut order = found.ok_or_else(|| {
            limit(format!(
                "the order divides {}, but that is past the limit of factoring",
                shorten(multiple.to_string())
            ))
        })?;
        for (prime, exponent) in order.clone() {
            let (mut part, mut needed) = (self * (expand(&order) / prime.pow(exponent)), 0);
            while needed < exponent && !part.is_zero() {
                (part, needed) = (part * &prime, needed + 1);
            }
            order.insert(prime, needed);
        }
        order.retain(|_, exponent| *exponent > 0);
        Ok(order)
    }
}

/// The prime factors that trial division and this many runs of Pollard's rho find. Below 2^128, that is all of them.
fn factor(n: &BigUint, trials: usize) -> Factors {
    let mut config = FactorizationConfig::default();
    (config.primality_config, config.rho_trials) = (PrimalityTestConfig::bpsw(), trials);
    let (primes, _) = num_prime::nt_funcs::factors(n.clone(), Some(config));
    primes.into_iter().map(|(prime, exponent)| (prime, exponent as u32)).collect()
}
