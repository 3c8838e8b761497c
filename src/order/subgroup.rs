//! Subgroups given by generators: a basis for the part of each prime, kept as elements arrive.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};
use trigonal_runtime::Field;

use super::Search;
use super::element::{Factors, expand};
use super::meet::{BYTES_PER_STEP, meet};
use super::plan::Plan;
use super::walk::Axis;
use crate::Class;
use crate::error::Result;

/// A class of order `ℓ^exponent`, and its multiple of order ℓ.
struct Cyclic<F: Field> {
    generator: Class<F>,
    exponent: u32,
    socle: Class<F>,
}

impl<F: Field> Cyclic<F> {
    /// `None` for zero. Needs: the order is a power of `prime`.
    fn new(generator: Class<F>, prime: &BigUint) -> Option<Self> {
        let powers = std::iter::successors(Some(generator.clone()), |power| Some(power * prime));
        let (socle, exponent) = powers.take_while(|power| !power.is_zero()).zip(1..).last()?;
        Some(Self { generator, exponent, socle })
    }
}

/// For each prime, cyclic groups whose sum is direct, because their socles are independent.
pub struct Subgroup<F: Field>(BTreeMap<BigUint, Vec<Cyclic<F>>>);

impl<F: Field> Subgroup<F> {
    pub fn trivial() -> Self {
        Self(BTreeMap::new())
    }

    pub fn order(&self) -> BigUint {
        self.0.iter().flat_map(|(prime, basis)| basis.iter().map(|cyclic| prime.pow(cyclic.exponent))).product()
    }

    /// Adds a class of this order. The part of a prime is skipped if `may_grow` denies that the subgroup can have the order that it would reach.
    pub fn insert(
        &mut self,
        class: &Class<F>,
        order: &Factors,
        may_grow: impl Fn(&BigUint) -> bool,
        search: &Search,
    ) -> Result<()> {
        for (prime, &exponent) in order {
            if may_grow(&(self.order() * prime)) {
                insert(
                    self.0.entry(prime.clone()).or_default(),
                    prime,
                    class * (expand(order) / prime.pow(exponent)),
                    search,
                )?;
            }
        }
        Ok(())
    }

    /// The invariants, each of which divides the next, each with a generator.
    pub fn decompose(&self) -> Vec<(BigUint, Class<F>)> {
        let mut factors: Vec<(BigUint, Class<F>)> = Vec::new();
        for (prime, basis) in &self.0 {
            let mut basis: Vec<_> = basis.iter().collect();
            basis.sort_by_key(|cyclic| std::cmp::Reverse(cyclic.exponent));
            for (n, cyclic) in basis.into_iter().enumerate() {
                match factors.get_mut(n) {
                    Some((order, generator)) => {
                        (*order, *generator) = (&*order * prime.pow(cyclic.exponent), &*generator + &cyclic.generator)
                    }
                    None => factors.push((prime.pow(cyclic.exponent), cyclic.generator.clone())),
                }
            }
        }
        factors.reverse();
        factors
    }
}

fn insert<F: Field>(basis: &mut Vec<Cyclic<F>>, prime: &BigUint, mut class: Class<F>, search: &Search) -> Result<()> {
    while let Some(mut new) = Cyclic::new(class, prime) {
        let Some(logarithm) = socle_logarithm(basis, prime, &new.socle, search)? else {
            basis.push(new);
            break;
        };
        let used = || (0..basis.len()).filter(|&n| !logarithm[n].is_zero());
        class = match used().min_by_key(|&n| basis[n].exponent).filter(|&n| basis[n].exponent < new.exponent) {
            // The new class can stand in for a smaller generator, which then starts over.
            Some(smaller) => {
                std::mem::swap(&mut basis[smaller], &mut new);
                new.generator
            }
            // Otherwise a combination of the basis lowers its order.
            None => used().fold(new.generator, |rest, n| {
                rest - &basis[n].generator * (&logarithm[n] * prime.pow(basis[n].exponent - new.exponent))
            }),
        };
    }
    Ok(())
}

/// The coefficients of `target` on the socles of the basis, or `None` if it is independent of them.
fn socle_logarithm<F: Field>(
    basis: &[Cyclic<F>],
    prime: &BigUint,
    target: &Class<F>,
    search: &Search,
) -> Result<Option<Vec<BigUint>>> {
    if basis.is_empty() {
        return Ok(None);
    }
    let log_size = prime.to_f64().map_or(f64::MAX, f64::log2) * basis.len() as f64;
    let log_babies = (log_size / 2.0).min(((search.table_bytes() / BYTES_PER_STEP) as f64).log2()).min(31.0);
    Plan::of_steps(&target.jacobian, log_size - log_babies + 1.0)?.admit(search)?;
    // Each socle's multiples are split between the baby steps, while there is room for them, and the giant steps.
    let mut room = log_babies.exp2() as u64;
    let (mut babies, mut giants) = (Vec::new(), Vec::new());
    for Cyclic { socle, .. } in basis {
        let count = prime.to_u64().map_or(room, |prime| prime.min(room));
        room /= count;
        giants.push(Axis {
            generator: socle * count,
            count: ((prime + count - 1u8) / count).to_u64().unwrap_or(u64::MAX),
        });
        babies.push(Axis { generator: socle.clone(), count });
    }
    let counts: Vec<_> = babies.iter().map(|axis| axis.count).collect();
    let digits = meet(target, [babies, giants], false, search)?;
    let coefficient =
        |digits: &[u64], n: usize| (BigUint::from(digits[basis.len() + n]) * counts[n] + digits[n]) % prime;
    Ok(digits.map(|digits| (0..basis.len()).map(|n| coefficient(&digits, n)).collect()))
}
