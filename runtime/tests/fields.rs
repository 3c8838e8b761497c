//! Each field and each back end against arithmetic on plain integers.

use num_bigint::{BigInt, BigUint, RandBigInt};
use num_integer::Integer;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use trigonal_runtime::lanes::{Backend, Job, Lanes};
use trigonal_runtime::{Arithmetic, Field, Fp32, Fp64, Fp128, Fp256, FpBig, FpWide, ModulusError, Rationals};

fn two_to(bits: u32, offset: i64) -> BigUint {
    ((BigInt::from(1) << bits as usize) + offset).try_into().unwrap()
}

/// Residues to try. Montgomery form hides which are extreme, so each form's largest is among them.
fn samples(p: &BigInt, count: usize) -> Vec<BigInt> {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut values: Vec<BigInt> = [0, 1, 2, -1, -2].map(BigInt::from).into();
    for r in [52, 64, 128, 256].into_iter().filter_map(|bits| BigInt::from(two_to(bits, 0)).modinv(p)) {
        values.extend([-&r, r]);
    }
    values.resize_with(count, || rng.gen_bigint_range(&BigInt::ZERO, p));
    values
}

fn check_scalars<F: Field>(k: &F) {
    let p = BigInt::from(k.characteristic());
    let is = |a: F::Elem, n: BigInt| {
        assert_eq!(k.fraction(&a), (n.mod_floor(&p), 1.into()), "modulo {p}");
        assert_eq!(a, k.integer(&n), "one representation modulo {p}");
    };
    let values = samples(&p, 40);
    for m in &values {
        let a = k.integer(m);
        is(k.neg(&a), -m);
        is(k.square(&a), m * m);
        assert_eq!(k.inv(&a), m.modinv(&p).map(|inverse| k.integer(&inverse)), "1/{m} modulo {p}");
        for n in &values {
            let b = k.integer(n);
            is(k.add(&a, &b), m + n);
            is(k.sub(&a, &b), m - n);
            is(k.mul(&a, &b), m * n);
            is(k.dot([&a, &b], [&b, &b]), m * n + n * n);
            is(k.dot([&a; 37], [&b; 37]), m * n * 37);
        }
    }
}

type Binary<'a, E> = dyn Fn(&E, &E) -> E + 'a;

struct CheckLanes<'a, F>(&'a F);

impl<F: Field> Job<F> for CheckLanes<'_, F> {
    fn run<L: Lanes<F>>(self, lanes: &L) {
        let k = self.0;
        let values: Vec<_> = samples(&k.characteristic().into(), L::WIDTH).iter().map(|n| k.integer(n)).collect();
        let load = |values: &[F::Elem]| {
            let rows: Vec<_> =
                values.iter().map(|value| [k.one(), k.one(), k.zero(), value.clone(), k.zero()]).collect();
            let [_, _, block, _] = lanes.gather(&rows.iter().collect::<Vec<_>>(), 1);
            block
        };
        let store = |block: L::Elem| {
            let mut rows = vec![[(); 4].map(|()| k.one()); L::WIDTH];
            lanes.scatter(
                &mut rows.iter_mut().map(Some).collect::<Vec<_>>(),
                0,
                &[lanes.zero(), block, lanes.zero(), lanes.one()],
            );
            rows.into_iter().map(|[_, value, _, _]| value).collect::<Vec<_>>()
        };
        for turn in 0..L::WIDTH {
            let mut others = values.clone();
            others.rotate_left(turn);
            let (a, b) = (&load(&values), &load(&others));
            let is = |block: L::Elem, scalar: &Binary<F::Elem>| {
                let expected: Vec<_> = values.iter().zip(&others).map(|(a, b)| scalar(a, b)).collect();
                assert_eq!(store(block), expected, "{k:?}");
            };
            is(lanes.add(a, b), &|a, b| k.add(a, b));
            is(lanes.sub(a, b), &|a, b| k.sub(a, b));
            is(lanes.add(&lanes.neg(a), &lanes.one()), &|a, _| k.sub(&k.one(), a));
            is(lanes.mul(a, b), &|a, b| k.mul(a, b));
            is(lanes.dot([a; 2], [b; 2]), &|a, b| k.dot([a; 2], [b; 2]));
            is(lanes.dot([a; 3], [b; 3]), &|a, b| k.dot([a; 3], [b; 3]));
            is(lanes.dot([a; 4], [b; 4]), &|a, b| k.dot([a; 4], [b; 4]));
            is(lanes.dot([a; 5], [b; 5]), &|a, b| k.dot([a; 5], [b; 5]));
            is(lanes.dot([a; 16], [b; 16]), &|a, b| k.dot([a; 16], [b; 16]));
            is(lanes.dot([a; 37], [b; 37]), &|a, b| k.dot([a; 37], [b; 37]));
            let inverses = store(lanes.inv(b).unwrap());
            let failures = lanes.take_failures();
            for (lane, other) in others.iter().enumerate() {
                assert_eq!((failures >> lane & 1 == 0).then(|| inverses[lane].clone()), k.inv(other), "{k:?}");
            }
        }
    }
}

fn check<F: Field>(k: Result<F, ModulusError>) {
    let k = k.unwrap();
    check_scalars(&k);
    for backend in Backend::ALL.into_iter().filter(|&backend| backend <= Backend::detect()) {
        k.with_lanes(backend, CheckLanes(&k));
    }
}

#[test]
fn one_word_fields_at_the_edges_of_each_range() {
    for p in [2, 3, 5, 1009, 65537, (1 << 30) + 3, (1 << 31) - 1, (1 << 31) + 11, u32::MAX - 4] {
        check(Fp32::new(p));
        check(Fp64::new(p.into()));
    }
    for p in [(1 << 32) + 15, (1 << 50) - 27, (1 << 50) + 55, (1 << 61) - 1, (1 << 63) + 29, u64::MAX - 58] {
        check(Fp64::new(p));
    }
}

#[test]
fn wide_fields_at_the_edges_of_each_range() {
    for p in [3u8.into(), two_to(64, 13), two_to(127, -1), two_to(128, -159)] {
        check(Fp128::new(&p));
    }
    for p in [3u8.into(), two_to(128, 51), two_to(255, -19), two_to(256, -189)] {
        check(Fp256::new(&p));
    }
    check(FpWide::<576, 9>::new(&two_to(521, -1)));
    for p in [2u8.into(), two_to(127, -1), two_to(521, -1)] {
        check(FpBig::new(&p));
    }
}

#[test]
fn bad_moduli_are_refused() {
    for n in [0u32, 1, 4, 1001, 3_215_031_751] {
        assert_eq!(Fp32::new(n), Err(ModulusError::NotPrime(n.into())));
    }
    assert!(matches!(Fp256::new(&two_to(128, 1)), Err(ModulusError::NotPrime(_))));
    assert!(matches!(Fp256::new(&2u8.into()), Err(ModulusError::Unsupported(_))));
    assert_eq!(Fp128::new(&two_to(255, -19)), Err(ModulusError::TooLarge { bits: 255, limit: 128 }));
    assert_eq!(FpBig::new(&two_to(4253, -1)), Err(ModulusError::TooLarge { bits: 4253, limit: 4096 }));
}

#[test]
fn rationals_are_exact_and_in_lowest_terms() {
    let k = Rationals;
    let ratio = |a, b| k.div(&k.int(a), &k.int(b)).unwrap();
    let sum = k.dot([&ratio(1, 2), &ratio(-5, 3)], [&ratio(1, 3), &ratio(1, 2)]);
    assert_eq!(k.fraction(&sum), ((-2).into(), 3.into()));
    assert_eq!(k.inv(&k.zero()), None);
    for n in [0, 127, 128, -128, -129, -256, i64::MIN] {
        assert_eq!(k.fraction(&k.int(n)), (n.into(), 1.into()));
    }
}
