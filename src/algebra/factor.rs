//! Factoring over a prime field, by Cantor and Zassenhaus's method.

use num_bigint::{BigUint, RandBigInt};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use trigonal_runtime::Field;

use super::poly::{self, Poly};
use super::rational;

pub fn random_element<F: Field>(k: &F, rng: &mut impl Rng) -> F::Elem {
    k.integer(&rng.gen_biguint_below(&k.characteristic()).into())
}

/// For each degree up to `limit`, the product of the distinct irreducible factors of that degree, if there are any.
pub fn by_degree<F: Field>(k: &F, f: &[F::Elem], limit: usize) -> Vec<(usize, Poly<F>)> {
    let (p, x) = (k.characteristic(), [k.zero(), k.one()]);
    let (mut rest, mut frobenius, mut parts) = (poly::monic(k, f.to_vec()), x.to_vec(), Vec::new());
    for degree in 1..=limit {
        if rest.len() <= 2 * degree {
            parts.extend((2..=limit + 1).contains(&rest.len()).then(|| (rest.len() - 1, rest)));
            break;
        }
        frobenius = poly::pow_mod(k, &frobenius, &p, &rest);
        let mut common = poly::gcd(k, rest.clone(), poly::sub(k, frobenius.clone(), &x));
        parts.extend((common.len() > 1).then(|| (degree, common.clone())));
        while common.len() > 1 {
            rest = poly::div_rem(k, rest, &common).0;
            common = poly::gcd(k, rest.clone(), common);
        }
    }
    parts
}

/// The factors of a monic product of distinct irreducibles of this degree.
pub fn split<F: Field>(k: &F, f: Poly<F>, degree: usize, rng: &mut impl Rng) -> Vec<Poly<F>> {
    let p = k.characteristic();
    let (mut pending, mut factors) = (vec![f], Vec::new());
    while let Some(f) = pending.pop() {
        if f.len() == degree + 1 {
            factors.push(f);
            continue;
        }
        // Modulo each factor, this is zero for half of all a: the trace for p = 2, else the quadratic character less 1.
        let a = poly::trimmed(k, f[1..].iter().map(|_| random_element(k, rng)).collect());
        let test = if p == BigUint::from(2u8) {
            (1..degree).fold(a.clone(), |trace, _| poly::sub(k, poly::pow_mod(k, &trace, &p, &f), &a))
        } else {
            poly::sub(k, poly::pow_mod(k, &a, &(p.pow(degree as u32) >> 1), &f), &[k.one()])
        };
        let part = poly::gcd(k, f.clone(), test);
        pending.extend([poly::div_rem(k, f, &part).0, part].into_iter().filter(|part| part.len() > 1));
    }
    factors
}

/// The distinct irreducible factors of degree up to `limit`.
pub fn irreducibles<F: Field>(k: &F, f: &[F::Elem], limit: usize) -> Vec<Poly<F>> {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    by_degree(k, f, limit).into_iter().flat_map(|(degree, part)| split(k, part, degree, &mut rng)).collect()
}

/// The distinct roots of a nonzero polynomial, in a prime field or in Q, in no particular order.
pub fn roots<F: Field>(k: &F, f: &[F::Elem]) -> Vec<F::Elem> {
    if k.characteristic().bits() == 0 { rational::roots(k, f) } else { modular_roots(k, f) }
}

pub fn modular_roots<F: Field>(k: &F, f: &[F::Elem]) -> Vec<F::Elem> {
    irreducibles(k, f, 1).iter().map(|linear| k.neg(&linear[0])).collect()
}
