//! Polynomials over Q, by way of prime fields: reduction, roots and factors.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use trigonal_runtime::{Field, Fp32, FpBig, MAX_MODULUS_BITS};

use super::factor;
use super::poly::{self, Poly};

/// Prime fields from 2^31 down.
pub fn large_primes() -> impl Iterator<Item = Fp32> {
    (3..1 << 31).rev().step_by(2).filter_map(|p| Fp32::new(p).ok())
}

/// The images of rational numbers in `target`, unless its characteristic divides a denominator.
pub fn reduce<F: Field, T: Field>(k: &F, values: &[F::Elem], target: &T) -> Option<Poly<T>> {
    values
        .iter()
        .map(|value| k.fraction(value))
        .map(|(n, d)| target.div(&target.integer(&n), &target.integer(&d)))
        .collect()
}

/// Coprime integers in the same ratios as these rational numbers, with the same signs.
pub fn primitive<F: Field>(k: &F, values: &[F::Elem]) -> Vec<BigInt> {
    let fractions: Vec<_> = values.iter().map(|value| k.fraction(value)).collect();
    // Each gcd starts with a division, which usually ends it: the binary gcd alone is slow on long numbers.
    let gcd = |a: &BigInt, b: &BigInt| {
        if b.is_zero() { a.abs() } else { Some(a % b).filter(|r| !r.is_zero()).map_or(b.abs(), |r| r.gcd(b)) }
    };
    let denominator = fractions.iter().fold(BigInt::one(), |lcm, (_, d)| d / gcd(&lcm, d) * lcm);
    let content = fractions.iter().fold(BigInt::zero(), |content, (n, _)| gcd(n, &content)).max(BigInt::one());
    fractions.iter().map(|(n, d)| n / &content * (&denominator / d)).collect()
}

fn image<T: Field>(target: &T, integers: &[BigInt]) -> Poly<T> {
    integers.iter().map(|c| target.integer(c)).collect()
}

/// Whether an integer polynomial keeps its degree in `target`, and has no repeated factor there.
fn stays_squarefree<T: Field>(target: &T, integers: &[BigInt]) -> bool {
    let f = poly::trimmed(target, image(target, integers));
    f.len() == integers.len() && poly::gcd(target, poly::derivative(target, &f), f).len() == 1
}

/// The primitive polynomial with the same roots as `f`, each once.
fn squarefree<F: Field>(k: &F, f: &[F::Elem]) -> Vec<BigInt> {
    let integers = primitive(k, f);
    if large_primes().take(1).all(|target| stays_squarefree(&target, &integers)) {
        return integers;
    }
    primitive(k, &poly::div_rem(k, f.to_vec(), &poly::gcd(k, f.to_vec(), poly::derivative(k, f))).0)
}

fn symmetric(n: BigInt, modulus: &BigInt) -> BigInt {
    let residue = n.mod_floor(modulus);
    if &residue * 2 > *modulus { residue - modulus } else { residue }
}

/// The distinct rational roots. Each root modulo a prime is lifted by Newton's iteration until it
/// determines `lead * root`, an integer no larger than twice the largest coefficient.
pub fn roots<F: Field>(k: &F, f: &[F::Elem]) -> Vec<F::Elem> {
    let integers = squarefree(k, f);
    let Some((lead, target)) = integers.last().zip(large_primes().find(|t| stays_squarefree(t, &integers))) else {
        return Vec::new();
    };
    let bits = integers.iter().map(BigInt::bits).max().unwrap_or(0) + 3;
    let lift = |start| {
        let (mut root, mut modulus) = (target.fraction(&start).0, BigInt::from(target.characteristic()));
        let value_and_slope = |root: &BigInt, modulus: &BigInt| {
            let step =
                |(value, slope): (BigInt, BigInt), c| ((&value * root + c) % modulus, (slope * root + value) % modulus);
            integers.iter().rev().fold((BigInt::ZERO, BigInt::ZERO), step)
        };
        let mut inverse = value_and_slope(&root, &modulus).1.modinv(&modulus)?;
        while modulus.bits() <= bits {
            modulus = &modulus * &modulus;
            root = (&root - value_and_slope(&root, &modulus).0 * &inverse) % &modulus;
            inverse = &inverse * (2 - value_and_slope(&root, &modulus).1 * &inverse) % &modulus;
        }
        let root = k.div(&k.integer(&symmetric(root * lead, &modulus)), &k.integer(lead))?;
        k.is_zero(&poly::evaluate(k, f, &root)).then_some(root)
    };
    factor::modular_roots(&target, &image(&target, &integers)).into_iter().filter_map(lift).collect()
}

/// Distinct monic factors whose roots are those of `f`, by Zassenhaus's method modulo one prime
/// above Mignotte's bound. They are irreducible, unless that prime or the search would be too large.
pub fn factors<F: Field>(k: &F, f: &[F::Elem]) -> Vec<Poly<F>> {
    const MOST_MODULAR_FACTORS: usize = 16;
    let integers = squarefree(k, f);
    let mut rest = poly::monic(k, image(k, &integers));
    let bits = 2 * (integers.iter().map(BigInt::bits).max().unwrap_or(0) + integers.len() as u64);
    if bits > MAX_MODULUS_BITS / 2 {
        return vec![rest];
    }
    let fields = (0u32..).filter_map(|n| FpBig::new(&((BigUint::one() << bits) + 2 * n + 1u8)).ok());
    let splittings = fields.filter(|target| stays_squarefree(target, &integers)).take(20).map(|target| {
        let modular = factor::irreducibles(&target, &image(&target, &integers), integers.len());
        (target, modular)
    });
    let Some((target, modular)) = { splittings }.find(|(_, modular)| modular.len() <= MOST_MODULAR_FACTORS) else {
        return vec![rest];
    };
    let (lead, p) = (image(&target, &integers[integers.len() - 1..]), BigInt::from(target.characteristic()));
    let mut subsets: Vec<u32> = (1..1 << modular.len()).collect();
    subsets.sort_by_key(|subset| subset.count_ones());
    let (mut used, mut found) = (0, Vec::new());
    for subset in subsets {
        if subset & used == 0 {
            let chosen = modular.iter().enumerate().filter(|(n, _)| subset >> n & 1 == 1);
            let product = chosen.fold(lead.clone(), |product, (_, factor)| poly::mul(&target, &product, factor));
            let lifted = product.iter().map(|c| k.integer(&symmetric(target.fraction(c).0, &p)));
            let candidate = poly::monic(k, lifted.collect());
            let (quotient, remainder) = poly::div_rem(k, rest.clone(), &candidate);
            if remainder.is_empty() {
                (used, rest) = (used | subset, quotient);
                found.push(candidate);
            }
        }
    }
    found
}
