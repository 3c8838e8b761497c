//! Random classes, from the whole group.
//!
//! A class is a sum of random places. By Weil's bound, a nontrivial character of the group averages
//! to at most about `2g / p^(d/2)` over the places of degree d. So each place brings the sum that much
//! closer to uniform, and places are added until the estimated distance is below 2^-24.

use num_traits::ToPrimitive;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use trigonal_runtime::Field;
use trigonal_runtime::equation::Equation;

use crate::algebra::factor::{self, random_element};
use crate::algebra::ideal::Ideal;
use crate::algebra::{poly, ring};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::Meter;
use crate::{Class, Jacobian};

impl<F: Field> Jacobian<F> {
    /// A class drawn from the whole group over F_p, nearly uniformly. The same seed gives the same class.
    ///
    /// It is predictable from its seed, so it is no source of secrets. Over Q it is an error.
    pub fn random(&self, seed: u64) -> Result<Class<F>> {
        let (model, genus) = (self.curve().model(), self.curve().genus().max(1) as f64);
        let log_p = self.log_p("a random class")?;
        let log_weil = (2.0 * genus).log2();
        let degree = ((2.0 * log_weil + 6.0) / log_p).ceil() as usize;
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        // Half the bits of the largest order, (1 + √p)^(2g).
        let mut bits_left = genus * (log_p / 2.0 + (1.0 + (-log_p / 2.0).exp2()).log2()) + 24.0;
        let mut sum = Ideal::one(model);
        while bits_left > 0.0 {
            if let Some(place) = random_place(model, degree, &mut rng) {
                bits_left -= (place.degree(model) as f64 * log_p / 2.0 - log_weil).max(0.5);
                sum = sum.product(model, &place, &mut Meter::unlimited());
            }
            if sum.degree(model) > 2 * model.weights.s {
                sum = sum.reduced(model);
            }
        }
        Ok(self.reduce(&sum))
    }

    /// log2 of the characteristic; or, over Q, an error that says what needs a prime field.
    pub(crate) fn log_p(&self, wanted: &str) -> Result<f64> {
        let p = self.curve().field().characteristic();
        let shift = p.bits().saturating_sub(64);
        match (p >> shift).to_f64() {
            Some(top) if top > 0.0 => Ok(top.log2() + shift as f64),
            _ => Err(Error::new(ErrorKind::WrongField, format!("{wanted} needs a prime field, not Q"))),
        }
    }
}

/// One try at a place whose degree is above half of `degree`, and at most that.
fn random_place<F: Field>(model: &Equation<F>, degree: usize, rng: &mut impl Rng) -> Option<Ideal<F::Elem>> {
    let k = &model.k;
    if degree == 1 {
        let x = random_element(k, rng);
        let roots = factor::modular_roots(k, &[&model.fibre(&x)[..], &[k.one()]].concat());
        // A fibre with three points must be three times as likely as one with a single point.
        let y = roots.get(rng.gen_range(0..3u8) as usize)?;
        return Some(Ideal::place(model, &[k.neg(&x), k.one()], std::slice::from_ref(y)));
    }
    // Each place (u, y - v) of such a degree divides y - v for the same share of all v.
    let v = poly::trimmed(k, (0..degree).map(|_| random_element(k, rng)).collect());
    let horner = |value: Vec<_>, part: &Vec<_>| poly::sub(k, poly::mul(k, &value, &v), part);
    let minus_norm = ring::parts(model, &model.tail).iter().rev().fold(vec![k.int(-1)], horner);
    let (found, product) = factor::by_degree(k, &minus_norm, degree).pop().filter(|(found, _)| 2 * found > degree)?;
    factor::split(k, product, found, rng).choose(rng).map(|u| Ideal::place(model, u, &v))
}
