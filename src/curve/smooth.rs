//! The test for singular points. The point at infinity is always a single place, so only affine ones matter.

use trigonal_runtime::Field;
use trigonal_runtime::equation::Equation;

use super::Curve;
use crate::algebra::ideal::Ideal;
use crate::algebra::{poly, rational, ring};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::Meter;
use crate::{Function, text};

/// The ideal of the two partial derivatives. One of them is nonzero, because p does not divide both 3 and s.
pub fn singular_locus<F: Field>(model: &Equation<F>, meter: &mut Meter) -> Ideal<F::Elem> {
    let mut ideal = Ideal::empty();
    ideal.include(model, ring::gradient(model).into(), meter);
    ideal
}

/// An equation over Q modulo a prime that divides none of its denominators.
pub fn reduce<F: Field, T: Field>(model: &Equation<F>, target: T) -> Option<Equation<T>> {
    Some(Equation { tail: rational::reduce(&model.k, &model.tail, &target)?, k: target, weights: model.weights })
}

pub fn check<F: Field>(curve: &Curve<F>) -> Result<()> {
    let (k, model) = (curve.field(), curve.model());
    let over_q = k.characteristic().bits() == 0;
    // Smooth modulo one prime is smooth over Q, and spares a computation whose fractions swell.
    let primes = || rational::large_primes().filter(|p| reduce(model, p.clone()).is_some()).take(3);
    if over_q && primes().any(|p| curve.reduction(p).is_some()) {
        return Ok(());
    }
    let mut meter = if over_q { Meter::new(k) } else { Meter::unlimited() };
    let locus = singular_locus(model, &mut meter);
    let place = if meter.check().is_err() {
        let primes: Vec<_> = primes().map(|p| p.characteristic().to_string()).collect();
        format!("modulo each of {}, and is too large to test over Q itself", primes.join(", "))
    } else if locus.degree(model) == 0 {
        return Ok(());
    } else {
        format!("{}{}", describe(curve, &locus), curve.modulo())
    };
    let help = if over_q { "a C3,s curve must be smooth" } else { "a C3,s curve must be smooth; try another prime" };
    Err(Error::new(ErrorKind::Singular, format!("the curve is singular {place}")).with_help(help))
}

fn describe<F: Field>(curve: &Curve<F>, locus: &Ideal<F::Elem>) -> String {
    let (k, model) = (curve.field(), curve.model());
    // Finding roots takes time in the square of the degree and the cube of the size of p.
    let is_quick = (locus.degree(model) as u64).pow(2) * k.characteristic().bits().pow(3) < 1 << 41;
    match is_quick.then(|| locus.zeros(model).into_iter().next()).flatten() {
        Some(point) => format!("at {}", text::point(k, &curve.coordinates().point_to_user(k, &point))),
        None => {
            let norm = locus.norm(model);
            let simple = poly::div_rem(k, norm.clone(), &poly::gcd(k, poly::derivative(k, &norm), norm.clone())).0;
            // In characteristic p, a pth power has no simple part.
            let norm = Function::from_polynomial(curve, if simple.len() > 1 { &simple } else { &norm }).monic();
            format!("where {} = 0", text::shorten(format!("{norm:#}")))
        }
    }
}
