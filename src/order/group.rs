//! The whole group over F_p.

use num_bigint::BigUint;
use trigonal_runtime::Field;

use super::Search;
use super::interval::Interval;
use super::subgroup::Subgroup;
use crate::error::Result;
use crate::{Class, Jacobian};

/// The Jacobian over F_p as a direct sum of cyclic groups.
#[derive(Clone, Debug)]
pub struct Group<F: Field> {
    order: BigUint,
    invariants: Vec<BigUint>,
    generators: Vec<Class<F>>,
}

impl<F: Field> Group<F> {
    /// The number of classes.
    pub fn order(&self) -> &BigUint {
        &self.order
    }

    /// The orders of the cyclic summands. Each exceeds 1 and divides the next.
    pub fn invariants(&self) -> &[BigUint] {
        &self.invariants
    }

    /// A generator of each summand, in the order of the invariants.
    pub fn generators(&self) -> &[Class<F>] {
        &self.generators
    }
}

impl<F: Field> Jacobian<F> {
    /// The order, the invariants and generators of the group over F_p, with proof.
    ///
    /// Point counts place the order in an interval. Random classes then enlarge a subgroup until its
    /// order is its own only multiple there, which makes it the whole group. Chance decides how long
    /// that takes, and never the answer. A search that is out of reach is refused at once.
    pub fn group(&self, search: &Search) -> Result<Group<F>> {
        let interval = Interval::new(self, search)?;
        let mut subgroup = Subgroup::trivial();
        for seed in 0.. {
            let known = subgroup.order();
            if &known * 2u8 > interval.high {
                break;
            }
            let class = self.random(seed)?;
            let order = class.factored_order(&class.multiple_of_order(&interval, &known, search)?)?;
            subgroup.insert(&class, &order, |larger| interval.multiples(larger).is_some(), search)?;
        }
        let (invariants, generators) = subgroup.decompose().into_iter().unzip();
        Ok(Group { order: subgroup.order(), invariants, generators })
    }
}
