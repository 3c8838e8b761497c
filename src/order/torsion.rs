//! Torsion over Q. Modulo an odd prime of good reduction, the torsion subgroup embeds in the finite group.

use std::collections::HashMap;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};
use trigonal_runtime::{Field, Fp32, Point};

use super::plan::Plan;
use super::subgroup::Subgroup;
use super::{Order, Search};
use crate::algebra::ideal::Ideal;
use crate::algebra::{factor, poly, rational, ring};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::Meter;
use crate::{Class, Jacobian};

/// Points are sought whose coordinate of weight 3 has a numerator and a denominator up to these.
const HEIGHT: (i64, i64) = (50, 12);
/// The most primes that go into a bound, and the estimated seconds that those after the second may take.
const PRIMES: (usize, f64) = (24, 2.0);

/// What is known of the torsion subgroup over Q: a group that contains it, and one that it contains.
#[derive(Clone, Debug)]
pub struct Torsion<F: Field> {
    bound: Vec<BigUint>,
    primes: Vec<BigUint>,
    found: Vec<BigUint>,
    generators: Vec<Class<F>>,
}

impl<F: Field> Torsion<F> {
    /// A proven multiple of the order of the torsion subgroup.
    pub fn bound(&self) -> BigUint {
        self.bound.iter().product()
    }

    /// The invariants of a group in which the torsion subgroup embeds.
    pub fn bound_invariants(&self) -> &[BigUint] {
        &self.bound
    }

    /// The primes that gave the bound.
    pub fn primes(&self) -> &[BigUint] {
        &self.primes
    }

    /// The order of the subgroup that was exhibited. If it equals the bound, that is the whole torsion subgroup.
    pub fn found(&self) -> BigUint {
        self.found.iter().product()
    }

    /// The invariants of the subgroup that was exhibited.
    pub fn found_invariants(&self) -> &[BigUint] {
        &self.found
    }

    /// Classes that generate the subgroup that was exhibited. They need not be independent.
    pub fn generators(&self) -> &[Class<F>] {
        &self.generators
    }
}

fn odd_primes() -> impl Iterator<Item = Fp32> {
    (3..).step_by(2).filter_map(|p| Fp32::new(p).ok())
}

/// The Jacobian and these classes modulo the first of these primes that is good for them all.
/// A monic basis with no p in its denominators reduces to a basis of the reduced divisor.
fn reduce<F: Field>(
    jacobian: &Jacobian<F>,
    classes: &[Class<F>],
    mut primes: impl Iterator<Item = Fp32>,
) -> Vec<Class<Fp32>> {
    let (k, ideals) = (jacobian.curve().field(), classes.iter().map(Class::ideal).collect::<Vec<_>>());
    let reduced = primes.find_map(|target| {
        let modular = jacobian.curve().reduction(target.clone())?.jacobian();
        let class = |ideal: &std::sync::Arc<Ideal<F::Elem>>| {
            let [a, b, c] = ideal.rows.each_ref().map(|row| rational::reduce(k, row, &target));
            Some(modular.reduce(&Ideal { rows: [a?, b?, c?] }))
        };
        ideals.iter().map(class).collect()
    });
    reduced.expect("only finitely many primes are bad")
}

fn reduce_one<F: Field>(class: &Class<F>, primes: impl Iterator<Item = Fp32>) -> Class<Fp32> {
    reduce(&class.jacobian, std::slice::from_ref(class), primes).remove(0)
}

/// Whether `n * class` is zero. Large primes say no cheaply; only a yes takes the exact computation.
fn kills<F: Field>(n: &BigUint, class: &Class<F>) -> Result<bool> {
    let survives =
        [0, 64].into_iter().any(|skip| !(reduce_one(class, rational::large_primes().skip(skip)) * n).is_zero());
    Ok(!survives && class.try_mul(&BigInt::from(n.clone()))?.is_zero())
}

pub fn order<F: Field>(class: &Class<F>, search: &Search) -> Result<Order> {
    let candidate = reduce_one(class, odd_primes()).finite_order(search)?;
    Ok(if kills(&candidate, class)? { Order::Finite(candidate) } else { Order::Infinite })
}

/// The order, if it divides `multiple`.
pub fn order_dividing<F: Field>(class: &Class<F>, multiple: &BigUint) -> Result<Option<BigUint>> {
    match reduce_one(class, rational::large_primes()).order_dividing(multiple) {
        Ok(candidate) => Ok(kills(&candidate, class)?.then_some(candidate)),
        Err(error) if error.kind() == ErrorKind::Mismatch => Ok(None),
        Err(error) => Err(error),
    }
}

impl<F: Field> Jacobian<F> {
    /// Over Q, a proven bound on the torsion subgroup, and the part of it that is easy to exhibit.
    ///
    /// The bound is what the groups modulo several primes have in common. The classes tried are those of
    /// small rational points and of the rational factors of the ramification, with their sums and differences.
    pub fn torsion(&self, search: &Search) -> Result<Torsion<F>> {
        if !self.curve().field().characteristic().is_zero() {
            return Err(Error::new(
                ErrorKind::WrongField,
                "the torsion subgroup is for curves over Q; over F_p it is the whole group",
            ));
        }
        let (bound, primes) = self.torsion_bound(search)?;
        let mut torsion = Torsion { bound, primes, found: Vec::new(), generators: Vec::new() };
        let Some(exponent) = torsion.bound.last().cloned() else { return Ok(torsion) };

        // A sum or a difference is killed by the exponent just when the multiples of its two terms are opposite or equal.
        let places = [vec![self.zero()], self.small_points(), self.ramification()].concat();
        let (mut seen, mut candidates) = (HashMap::<_, &Class<F>>::new(), Vec::new());
        for (place, image) in places.iter().zip(reduce(self, &places, rational::large_primes())) {
            let multiple = image * &exponent;
            candidates.extend(seen.get(&multiple).map(|&other| place - other));
            candidates.extend(seen.get(&-&multiple).map(|&other| place + other));
            seen.entry(multiple).or_insert(place);
        }
        let mut subgroup = Subgroup::trivial();
        for (candidate, image) in candidates.iter().zip(reduce(self, &candidates, rational::large_primes())) {
            if kills(&exponent, candidate)? {
                let before = subgroup.order();
                subgroup.insert(&image, &image.factored_order(&exponent)?, |_| true, search)?;
                torsion.generators.extend((subgroup.order() > before).then(|| candidate.clone()));
            }
        }
        torsion.found = subgroup.decompose().into_iter().map(|(invariant, _)| invariant).collect();
        Ok(torsion)
    }

    /// The invariants of the largest group that embeds modulo each prime tried, and those primes.
    fn torsion_bound(&self, search: &Search) -> Result<(Vec<BigUint>, Vec<BigUint>)> {
        let (mut bound, mut primes, mut seconds) = (None::<Vec<BigUint>>, Vec::new(), 0.0);
        for curve in odd_primes().filter_map(|p| self.curve().reduction(p)).take(PRIMES.0) {
            let plan = Plan::new(&curve.jacobian(), search)?;
            seconds += plan.log_seconds.exp2();
            let is_dear = primes.len() >= 2 && seconds > PRIMES.1 || !primes.is_empty() && plan.admit(search).is_err();
            if is_dear || bound.as_ref().is_some_and(Vec::is_empty) {
                break;
            }
            let invariants = curve.jacobian().group(search)?.invariants().to_vec();
            let old = bound.unwrap_or_else(|| invariants.clone());
            let mut common: Vec<_> = old.iter().rev().zip(invariants.iter().rev()).map(|(a, b)| a.gcd(b)).collect();
            common.retain(|invariant| !invariant.is_one());
            common.reverse();
            bound = Some(common);
            primes.push(curve.field().characteristic());
        }
        Ok((bound.unwrap_or_default(), primes))
    }

    fn small_points(&self) -> Vec<Class<F>> {
        let (k, model) = (self.curve().field(), self.curve().model());
        let fractions =
            (1..=HEIGHT.1).flat_map(|d| (-HEIGHT.0..=HEIGHT.0).filter(move |n| n.gcd(&d) == 1).map(move |n| (n, d)));
        let fibre = |value: F::Elem| {
            let x = self.curve().coordinates().abscissa_to_model(k, &value);
            let roots = factor::roots(k, &[&model.fibre(&x)[..], &[k.one()]].concat());
            roots.into_iter().map(move |y| self.reduce(&Ideal::point(model, &Point { x: x.clone(), y })))
        };
        fractions.filter_map(|(n, d)| k.div(&k.int(n), &k.int(d))).flat_map(fibre).collect()
    }

    /// For each factor h of the discriminant, the common zeros of h and `f_y`. Where three sheets meet, they are twice the point.
    fn ramification(&self) -> Vec<Class<F>> {
        let (k, model) = (self.curve().field(), self.curve().model());
        let [_, by_y] = ring::gradient(model);
        let discriminant = poly::monic(k, ring::determinant(model, &ring::multiples(model, by_y.clone())));
        let above = |factor: Vec<F::Elem>| {
            let (mut ideal, mut meter) = (Ideal::empty(), Meter::new(k));
            ideal.include(model, vec![ring::from_parts(model, &[&factor]), by_y.clone()], &mut meter);
            meter.check().ok().map(|()| self.reduce(&ideal))
        };
        rational::factors(k, &discriminant).into_iter().filter_map(above).collect()
    }
}
