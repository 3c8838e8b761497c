//! What a search would cost, and how to divide it between counting points and taking steps.
//!
//! Costs are rough seconds of one core, from fixed rates, so that a refusal does not depend on the machine.
//! Sizes that may not fit a float are held as their logarithms to base 2.

use trigonal_runtime::Field;

use super::Search;
use super::interval::tail_bound;
use super::meet::BYTES_PER_STEP;
use crate::Jacobian;
use crate::error::Result;
use crate::limits::limit;

/// The longest search that runs unless it is forced.
const REACH: f64 = 7200.0;
/// log2 of the most steps, and of the largest field to count points over, that indices can hold.
const MOST_STEPS: f64 = 60.0;
const LARGEST_EXTENSION: f64 = 30.0;

/// A division of the work.
#[derive(Clone, Copy)]
pub struct Plan {
    /// Points are counted over the fields of `p^1 .. p^counts` elements.
    pub counts: usize,
    /// log2 of the estimated seconds.
    pub log_seconds: f64,
    /// Whether it can be run at all.
    feasible: bool,
}

/// log2 of the sum of two numbers, from theirs.
fn log_sum(a: f64, b: f64) -> f64 {
    if a.min(b) == f64::NEG_INFINITY { a.max(b) } else { a.max(b) + (1.0 + (-(a - b).abs()).exp2()).log2() }
}

/// log2 of the seconds for one step, with its table look-up.
fn log_step<F: Field>(jacobian: &Jacobian<F>, log_p: f64) -> f64 {
    let genus = jacobian.curve().genus() as f64;
    let words = (log_p / 64.0).ceil();
    let (on_lanes, alone) = match log_p {
        ..31.0 => (0.2, 1.0),
        ..50.0 => (0.5, 2.0),
        _ => (2.0 * words * words, 3.0 * words * words),
    };
    let complete = alone * (600.0 * genus + 60.0 * genus * genus);
    // About one class in p / g fails a guard, and goes to the complete law.
    let nanoseconds = match jacobian.typical() {
        Some(_) => on_lanes * 11.0 * genus * genus + complete * (genus / log_p.exp2()).min(1.0),
        None => complete,
    };
    ((nanoseconds + 60.0) * 1e-9).log2()
}

/// log2 of the baby steps for an interval. The order is near the middle, within about `1 / 4g` of the width.
pub fn log_baby_steps(search: &Search, log_width: f64, genus: usize) -> f64 {
    let balanced = (log_width - (2.0 * genus.max(1) as f64).log2()) / 2.0;
    balanced.min(((search.table_bytes() / BYTES_PER_STEP) as f64).log2()).clamp(0.0, 31.0)
}

impl Plan {
    /// The cheapest plan that leaves an interval whose ends are within a factor of two.
    pub fn new<F: Field>(jacobian: &Jacobian<F>, search: &Search) -> Result<Self> {
        let (log_p, genus) = (jacobian.log_p("the order of the group")?, jacobian.curve().genus());
        let largest_extension = (search.table_bytes() as f64 / 12.0).log2().min(LARGEST_EXTENSION);
        let mut counting = f64::NEG_INFINITY;
        let plans = (0..=genus).filter_map(|counts| {
            let log_q = counts as f64 * log_p;
            if counts > 0 {
                let nanoseconds = if counts == 1 { 30.0 + 2.0 * log_q } else { 60.0 + 60.0 * log_q / counts as f64 };
                counting = log_sum(counting, log_q + (nanoseconds * 1e-9).log2());
            }
            let can_count = log_q <= if counts == 1 { MOST_STEPS } else { largest_extension };
            let log_tail = tail_bound(genus, log_p, counts);
            if counts == genus {
                return Some(Self { counts, log_seconds: counting, feasible: can_count });
            }
            let log_width = genus as f64 * log_p + log_tail + 1.0;
            let babies = log_baby_steps(search, log_width, genus);
            let giants = log_width - babies;
            let stepping = log_sum(babies, giants - (genus as f64).log2()) + log_step(jacobian, log_p);
            let feasible = can_count && giants <= MOST_STEPS;
            (log_tail < -1.6).then_some(Self { counts, log_seconds: log_sum(counting, stepping), feasible })
        });
        let best = plans.min_by(|a, b| b.feasible.cmp(&a.feasible).then(a.log_seconds.total_cmp(&b.log_seconds)));
        Ok(best.expect("counting up to the genus is always a plan"))
    }

    /// A plan of this many steps and nothing else.
    pub fn of_steps<F: Field>(jacobian: &Jacobian<F>, log_steps: f64) -> Result<Self> {
        let log_seconds = log_steps + log_step(jacobian, jacobian.log_p("a search")?);
        Ok(Self { counts: 0, log_seconds, feasible: log_steps <= MOST_STEPS })
    }

    /// Refuses a plan that is out of reach.
    pub fn admit(self, search: &Search) -> Result<Self> {
        if self.feasible && (search.force || self.log_seconds <= REACH.log2()) {
            return Ok(self);
        }
        let hours = (self.log_seconds - 3600f64.log2()).exp2();
        let time = match hours {
            ..48.0 => format!("{hours:.1} hours"),
            ..17_520.0 => format!("{:.0} days", hours / 24.0),
            ..1e9 => format!("{:.0} years", hours / 8766.0),
            _ => format!("10^{:.0} years", (self.log_seconds - (8766.0 * 3600f64).log2()) * 2f64.log10()),
        };
        let error = limit(format!(
            "this search is out of reach: it is estimated at {time} of one core, and the limit is 2 hours"
        ));
        Err(error.with_help(if self.feasible {
            "--force runs it anyway; more --memory may shorten it; a known --multiple of the order skips it"
        } else {
            "it is too large even for --force; more --memory may help, and a known --multiple of the order skips it"
        }))
    }
}
