//! A proven interval for the order of the Jacobian, from point counts.
//!
//! With `s_n = p^n + 1 - #C(F_(p^n))`, the order is `p^g exp(-Σ s_n / (n p^n))`. Weil's bound
//! `|s_n| ≤ 2g p^(n/2)` covers the terms that were not counted. The first g counts give it exactly.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{FromPrimitive, One};
use trigonal_runtime::Field;

use super::plan::Plan;
use super::{Search, count};
use crate::Jacobian;
use crate::error::Result;

/// The order is at least `low` and at most `high`.
#[derive(Clone, Debug)]
pub struct Interval {
    pub low: BigUint,
    pub high: BigUint,
}

/// log2 of a bound on `Σ 2g p^(-n/2) / n` over `n > counts`, by a geometric series.
pub fn tail_bound(genus: usize, log_p: f64, counts: usize) -> f64 {
    let next = (counts + 1) as f64;
    (2.0 * genus as f64 / next / (1.0 - (-log_p / 2.0).exp2())).log2() - next * log_p / 2.0
}

impl Interval {
    /// An interval whose ends are within a factor of two, so that the order is its own only multiple there.
    pub fn new<F: Field>(jacobian: &Jacobian<F>, search: &Search) -> Result<Self> {
        let plan = Plan::new(jacobian, search)?.admit(search)?;
        let (curve, log_p) = (jacobian.curve(), jacobian.log_p("counting points")?);
        let (p, mut sums) = (BigInt::from(curve.field().characteristic()), Vec::new());
        loop {
            // For a tiny group, rounding outwards can leave the planned interval too wide.
            let interval = (sums.len() >= plan.counts).then(|| Self::from_sums(&p, log_p, curve.genus(), &sums));
            match interval.filter(|interval| interval.high < &interval.low * 2u8) {
                Some(interval) => return Ok(interval),
                None => sums.push(count::power_sum(curve.model(), sums.len() + 1, search)?),
            }
        }
    }

    fn from_sums(p: &BigInt, log_p: f64, genus: usize, sums: &[i64]) -> Self {
        if sums.len() == genus {
            let order = from_zeta_function(p, sums);
            return Self { low: order.clone(), high: order };
        }
        let terms = sums.iter().zip(1..).map(|(&sum, n)| -(sum as f64) / f64::from(n) * (-log_p * f64::from(n)).exp2());
        let (centre, size) = terms.fold((0.0, 0.0), |(centre, size), term| (centre + term, size + term.abs()));
        // The margin is a thousand times the rounding error of these few operations.
        let tail = tail_bound(genus, log_p, sums.len()).exp2();
        let radius = tail + 1e-11 * (tail + size);
        let end = |exponent: f64, outward: i32| {
            let offset = BigInt::from_f64(exponent.exp_m1() * 2f64.powi(256)).unwrap_or_default();
            let size = p.pow(genus as u32);
            (((&size * offset) >> 256u32) + size + outward).max(BigInt::one()).into_parts().1
        };
        Self { low: end(centre - radius, -1), high: end(centre + radius, 2) }
    }

    /// The least and the greatest t for which `t * step` is in the interval, if there are any.
    pub fn multiples(&self, step: &BigUint) -> Option<(BigUint, BigUint)> {
        Some((self.low.div_ceil(step), &self.high / step)).filter(|(first, last)| first <= last)
    }
}

/// `L(1)`, from the first g power sums of the roots of L: Newton's identities, then the functional equation.
fn from_zeta_function(p: &BigInt, sums: &[i64]) -> BigUint {
    let mut coefficients = vec![BigInt::one()];
    for n in 1..=sums.len() {
        let sum: BigInt = coefficients.iter().rev().zip(sums).map(|(c, &s)| c * s).sum();
        coefficients.push(-sum / n);
    }
    let terms = coefficients.iter().rev().zip(0..).map(|(c, n)| if n == 0 { c.clone() } else { c * (p.pow(n) + 1) });
    terms.sum::<BigInt>().into_parts().1
}
