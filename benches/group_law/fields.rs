//! Field operations alone, and beside those of `ark-ff` and Plonky3, whose moduli are fixed at compile time.
// The derive macro of `ark-ff` asks about a feature of its own crate.
#![allow(unexpected_cfgs)]

use std::hint::black_box;

use ark_ff::{MontBackend, MontConfig, PrimeField};
use criterion::{Bencher, Criterion};
use num_bigint::RandBigInt;
use p3_field::PrimeCharacteristicRing;
use rand::SeedableRng;
use trigonal::BigUint;
use trigonal::field::{Arithmetic, Field, Fp32, Fp64, Fp128, Fp256};

/// The prime of Plonky3's BabyBear field.
pub const P31: u32 = (15 << 27) + 1;

/// 1,024 random elements.
pub fn elements<F: Field>(k: &F) -> Vec<F::Elem> {
    let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
    (0..1024).map(|_| k.integer(&rng.gen_bigint(300))).collect()
}

/// Times `operation` on each input in turn, so that the processor cannot learn its branches. The inputs number a power of two.
pub fn cycle<T, R>(b: &mut Bencher<'_>, inputs: &[T], operation: impl Fn(&T) -> R) {
    let mut n = 0;
    b.iter(|| {
        n = (n + 1) & (inputs.len() - 1);
        operation(black_box(&inputs[n]))
    });
}

/// One product at a time: independent ones as `mul`, and each waiting for the last as `mul_chain`.
fn products<T: Clone>(c: &mut Criterion, name: &str, values: &[T], mul: impl Fn(&T, &T) -> T) {
    let pairs: Vec<_> = values.chunks(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect();
    c.benchmark_group("mul").bench_function(name, |b| cycle(b, &pairs, |(a, b)| mul(a, b)));
    c.benchmark_group("mul_chain").bench_function(name, |b| {
        b.iter_custom(|count| {
            let start = std::time::Instant::now();
            black_box((0..count as usize).fold(values[0].clone(), |product, n| mul(&product, &values[n % 1024])));
            start.elapsed()
        });
    });
}

pub fn operations<F: Field>(c: &mut Criterion, k: &F, name: &str) {
    let (k, values) = (black_box(k), elements(k));
    products(c, name, &values, |a, b| k.mul(a, b));
    c.benchmark_group("inv").bench_function(name, |b| cycle(b, &values, |a| k.inv(a)));
}

macro_rules! ark_field {
    ($name:ident, $modulus:literal) => {
        #[derive(MontConfig)]
        #[modulus = $modulus]
        #[generator = "2"]
        struct $name;
    };
}

ark_field!(Ark64, "18446744073709551557");
ark_field!(Ark128, "340282366920938463463374607431768211297");
ark_field!(Ark255, "57896044618658097711785492504343953926634992332820282019728792003956564819949");
ark_field!(Ark256, "115792089237316195423570985008687907853269984665640564039457584007913129639747");

/// Times a field of `ark-ff`, and returns its prime.
fn ark<A: PrimeField>(c: &mut Criterion, name: &str) -> BigUint {
    let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
    products(c, name, &(0..1024).map(|_| A::rand(&mut rng)).collect::<Vec<_>>(), |a, b| *a * *b);
    A::MODULUS.into()
}

pub fn comparisons(c: &mut Criterion) -> Result<(), trigonal::Error> {
    let k = Fp32::new(P31)?;
    let residue = |a| u32::try_from(k.fraction(a).0).expect("a residue has 31 bits");
    let values: Vec<_> = elements(&k).iter().map(|a| p3_baby_bear::BabyBear::from_u32(residue(a))).collect();
    products(c, "plonky3_p31", &values, |a, b| *a * *b);
    assert_eq!(ark::<ark_ff::Fp64<MontBackend<Ark64, 1>>>(c, "ark_p64"), Fp64::new(u64::MAX - 58)?.characteristic());
    let k = black_box(Fp128::new(&ark::<ark_ff::Fp128<MontBackend<Ark128, 2>>>(c, "ark_p128"))?);
    products(c, "p128", &elements(&k), |a, b| k.mul(a, b));
    let k = black_box(Fp256::new(&ark::<ark_ff::Fp256<MontBackend<Ark255, 4>>>(c, "ark_p255"))?);
    products(c, "p255", &elements(&k), |a, b| k.mul(a, b));
    ark::<ark_ff::Fp256<MontBackend<Ark256, 4>>>(c, "ark_p256");
    Ok(())
}
