//! Batches on each back end that this machine has, against the complete law.

use num_bigint::RandBigInt;
use trigonal::field::{Field, Fp64, Fp256, Rationals};
use trigonal::internal::Backend;
use trigonal::{BigInt, BigUint, Class, Curve, ErrorKind, FixedBase, Jacobian};

use crate::support::{EIGHT, fp, random_curve, rng};

/// Pairs that fill some blocks and part of another, with every kind of failure among them.
fn pairs<F: Field>(jacobian: &Jacobian<F>, count: usize) -> Vec<[Class<F>; 2]> {
    let (k, zero) = (jacobian.curve().field(), jacobian.zero());
    let above = |x: i64| jacobian.curve().divisor(&format!("[x - {x}]")).unwrap().points();
    let point =
        (0..40).flat_map(above).next().map_or(zero.clone(), |(point, _)| jacobian.point(point.x, point.y).unwrap());
    let (mut a, mut b) = (jacobian.random(k.characteristic().bits()).unwrap(), jacobian.random(1).unwrap());
    let pair = |n| {
        (a, b) = (&a + &b, a.clone());
        match n % 29 {
            1 => [a.clone(), a.clone()],
            3 => [a.clone(), -&a],
            8 => [zero.clone(), a.clone()],
            9 => [a.clone(), zero.clone()],
            15 => [point.clone(), a.clone()],
            16 => [a.clone(), &point - &a],
            20 => [&point * jacobian.curve().genus(), &point * 2],
            _ => [a.clone(), b.clone()],
        }
    };
    (0..count).map(pair).collect()
}

fn check<F: Field>(k: &F, s: usize, count: usize) {
    let curve = random_curve(k, s, 3);
    let pairs = pairs(&Jacobian::without_formulas(&curve), count);
    let sums: Vec<_> = pairs.iter().map(|[a, b]| (a + b).divisor()).collect();
    let doubles: Vec<_> = pairs.iter().map(|[a, _]| a.double().divisor()).collect();
    for backend in Backend::ALL.into_iter().filter(|&backend| backend <= Backend::detect()) {
        let jacobian = Jacobian::with_backend(&curve, backend);
        let [mut left, right] =
            [0, 1].map(|n| pairs.iter().map(|pair| jacobian.class(&pair[n].divisor()).unwrap()).collect::<Vec<_>>());
        let mut doubled = left.clone();
        jacobian.add_batch(&mut left, &right).unwrap();
        jacobian.double_batch(&mut doubled).unwrap();
        for (results, expected) in [(left, &sums), (doubled, &doubles)] {
            let expected: Vec<_> = expected.iter().map(|divisor| jacobian.class(divisor).unwrap()).collect();
            assert_eq!(results, expected, "{backend:?} on {curve:?}");
        }
    }
}

#[test]
fn each_back_end_on_each_curve() {
    for s in EIGHT {
        check(&fp((1 << 31) - 1), s, 70);
        check(&fp(17), s, 70);
        check(&Fp64::new((1 << 50) - 27).unwrap(), s, 40);
    }
}

#[test]
fn each_back_end_at_the_edges_of_its_range() {
    for p in [2, 3, 5, (1 << 31) + 11, u32::MAX - 4] {
        check(&fp(p), 5, 140);
    }
    for p in [2, 3, 5, (1 << 32) + 15, (1 << 50) + 55, u64::MAX - 58] {
        check(&Fp64::new(p).unwrap(), 5, 70);
    }
    check(&Fp256::new(&((BigUint::from(1u8) << 256) - 189u8)).unwrap(), 14, 20);
}

#[test]
fn large_batches_keep_their_order_across_threads() {
    let jacobian = random_curve(&fp(1009), 4, 0).jacobian();
    let (mut sums, right): (Vec<_>, Vec<_>) = pairs(&jacobian, 9000).into_iter().map(Into::into).unzip();
    let expected: Vec<_> = sums.iter().zip(&right).map(|(a, b): (&Class<_>, &Class<_>)| a + b).collect();
    jacobian.add_batch(&mut sums, &right).unwrap();
    assert_eq!(sums, expected);
}

#[test]
fn batches_and_tables_of_multiples() {
    let jacobian = random_curve(&fp(1_000_003), 4, 0).jacobian();
    let mut rng = rng(4);
    let mut multipliers: Vec<BigInt> =
        [0i64, 1, -1, 127, 128, -128, 255, 256, i64::MAX, i64::MIN].map(BigInt::from).into();
    multipliers.extend((0..300).map(|n| rng.gen_bigint(n % 90)));
    let classes: Vec<_> = pairs(&jacobian, multipliers.len()).into_iter().map(|[a, _]| a).collect();
    let mut multiples = classes.clone();
    jacobian.mul_batch(&mut multiples, &multipliers).unwrap();
    assert_eq!(multiples, classes.iter().zip(&multipliers).map(|(class, n)| class * n).collect::<Vec<_>>());

    let table = FixedBase::new(&classes[0], 64);
    let expected: Vec<_> = multipliers.iter().map(|n| &classes[0] * n).collect();
    assert_eq!(table.mul_batch(&multipliers), expected);
    assert_eq!(multipliers.iter().map(|n| table.mul(n)).collect::<Vec<_>>(), expected);
}

#[test]
fn a_refused_batch_changes_nothing() {
    let jacobian = Curve::new(Rationals, "y^3 = x^4 + x + 1").unwrap().jacobian();
    let classes = vec![jacobian.parse("3*(0,1)").unwrap(); 8];
    let mut foreign = classes.clone();
    foreign[7] = Curve::new(Rationals, "y^3 = x^4 + 1").unwrap().jacobian().zero();
    let mut multipliers = vec![BigInt::from(2); 8];
    multipliers[7] = BigInt::from(1_000_000);
    let mut batch = classes.clone();
    assert_eq!(jacobian.add_batch(&mut batch, &classes[1..]).unwrap_err().kind(), ErrorKind::Mismatch);
    assert_eq!(jacobian.add_batch(&mut batch, &foreign).unwrap_err().kind(), ErrorKind::DifferentCurves);
    assert_eq!(jacobian.mul_batch(&mut batch, &multipliers).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(batch, classes);
    jacobian.add_batch(&mut batch, &classes).unwrap();
    assert_eq!(batch[7], jacobian.parse("6*(0,1)").unwrap());
}
