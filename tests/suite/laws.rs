//! Group axioms, and agreement between the generated formulas and the complete law.

use std::collections::HashMap;

use rand::Rng;
use rand::seq::SliceRandom;
use trigonal::field::{Field, Fp32, Fp64, FpBig, Rationals};
use trigonal::{BigInt, BigUint, Class, Curve, ErrorKind, Jacobian};

use crate::support::{EIGHT, all_classes, fp, points, random_curve, records, rng};

fn across<F: Field>(class: &Class<F>, to: &Jacobian<F>) -> Class<F> {
    to.class(&class.divisor()).unwrap()
}

fn check_laws<F: Field>(classes: &[Class<F>], trials: usize) {
    let jacobian = classes[0].jacobian();
    let complete = Jacobian::without_formulas(jacobian.curve());
    let mut rng = rng(1);
    for _ in 0..trials {
        let [a, b, c] = [(); 3].map(|()| classes.choose(&mut rng).unwrap());
        assert_eq!(a + b, b + a);
        assert_eq!((a + b) + c, a + (b + c));
        assert_eq!(a + jacobian.zero(), *a);
        assert!((a + -a).is_zero());
        assert_eq!(a + b - b, *a);
        assert_eq!(a.double() + b, a + b + a);
        let (slow_a, slow_b) = (across(a, &complete), across(b, &complete));
        assert_eq!((a + b).divisor(), (&slow_a + &slow_b).divisor());
        assert_eq!(a.double().divisor(), slow_a.double().divisor());
        assert_eq!((-a).divisor(), (-slow_a).divisor());
        assert_eq!(jacobian.parse(&a.to_string()).unwrap(), *a);
        assert_eq!(jacobian.parse(&format!("{a:#}")).unwrap(), *a);
        assert_eq!(jacobian.from_generators(&a.divisor().generators()).unwrap(), *a);
    }
}

/// Random classes, and special ones: zero, points, their short sums, and classes that share a point.
fn mixed_classes(jacobian: &Jacobian<Fp32>) -> Vec<Class<Fp32>> {
    let mut classes = vec![jacobian.zero()];
    for (n, point) in points(jacobian).into_iter().take(jacobian.curve().genus() + 2).enumerate() {
        classes.extend([&classes[2 * n] - &point, &classes[2 * n] + &point]);
    }
    classes.extend((0..6).map(|seed| jacobian.random(seed).unwrap()));
    classes
}

#[test]
fn laws_hold_on_all_eight_curves() {
    for s in EIGHT {
        for p in [2, 3, 5, 7, 101] {
            check_laws(&mixed_classes(&random_curve(&fp(p), s, 0).jacobian()), 25);
        }
        let jacobian = random_curve(&Fp64::new(u64::MAX - 58).unwrap(), s, 0).jacobian();
        check_laws(&[0, 1, 2].map(|seed| jacobian.random(seed).unwrap()), 5);
    }
}

#[test]
fn laws_hold_without_generated_formulas() {
    for (s, p, trials) in [(1, 5, 5), (2, 2, 20), (2, 101, 20), (19, 3, 10), (41, 101, 3), (200, 1009, 1)] {
        let jacobian = random_curve(&fp(p), s, 0).jacobian();
        let points = points(&jacobian);
        let all: Class<_> = points.iter().fold(jacobian.zero(), |sum, point| sum + point);
        check_laws(&[&points[0] * 1000, -&points[0], all], trials);
    }
}

#[test]
fn laws_hold_over_q_and_over_a_prime_of_4096_bits() {
    let jacobian = Curve::new(Rationals, "2y^3 - 2y + 3xy = 5x^5 - 2x").unwrap().jacobian();
    check_laws(
        &["0", "(0,0)", "2*(0,1) - (0,-1)", "3*(0,1) + (1,1)", "4*(1,1)"].map(|text| jacobian.parse(text).unwrap()),
        10,
    );
    let k = FpBig::new(&((BigUint::from(1u8) << 4096) - 2549u32)).unwrap();
    let jacobian = Curve::new(k, "y^3 = x^4 + x + 1").unwrap().jacobian();
    check_laws(&["7*(0,1)", "-11*(0,1) + (-1,1)"].map(|text| jacobian.parse(text).unwrap()), 2);
}

#[test]
fn all_pairs_over_f2_and_f3() {
    for (p, s, seed) in [
        (2, 4, 0),
        (2, 4, 1),
        (2, 4, 2),
        (2, 5, 0),
        (2, 5, 1),
        (3, 4, 0),
        (3, 4, 1),
        (3, 4, 2),
        (3, 5, 0),
        (2, 7, 0),
        (5, 4, 0),
    ] {
        let curve = random_curve(&fp(p), s, seed);
        let (jacobian, complete) = (curve.jacobian(), Jacobian::without_formulas(&curve));
        let classes = all_classes(&jacobian);
        let slow: Vec<_> = classes.iter().map(|class| across(class, &complete)).collect();
        let [index, slow_index] =
            [&classes, &slow].map(|list| list.iter().cloned().zip(0..).collect::<HashMap<_, usize>>());
        let table: Vec<Vec<_>> = classes.iter().map(|a| classes.iter().map(|b| index[&(a + b)]).collect()).collect();
        for (a, b) in (0..classes.len()).flat_map(|a| (0..classes.len()).map(move |b| (a, b))) {
            assert_eq!(table[a][b], slow_index[&(&slow[a] + &slow[b])], "{curve:?}");
            assert_eq!(table[a][b], table[b][a]);
            assert!((0..classes.len()).all(|c| table[table[a][b]][c] == table[a][table[b][c]]));
        }
        assert!(classes.iter().enumerate().all(|(a, class)| table[a][index[&-class]] == 0));
    }
}

#[test]
fn multiples_are_repeated_sums() {
    let jacobian = random_curve(&fp(1009), 5, 0).jacobian();
    let a = jacobian.random(0).unwrap();
    let mut sum = jacobian.zero();
    for n in 0..300 {
        assert_eq!((&a * n, -n * &a), (sum.clone(), -&sum));
        sum += &a;
    }
    let mut rng = rng(2);
    for words in [1, 2, 5, 40, 200] {
        let n = BigUint::new((0..words).map(|_| rng.r#gen()).collect());
        let by_bits = (0..n.bits())
            .rev()
            .fold(jacobian.zero(), |sum, bit| if n.bit(bit) { sum.double() + &a } else { sum.double() });
        assert_eq!(&a * &n, by_bits);
    }
}

#[test]
fn published_orders_kill_random_classes() {
    for record in records("orders") {
        let [p, curve, order] = ["field", "curve", "order"].map(|key| record[key].as_str().unwrap());
        let (jacobian, order) =
            (Curve::new(fp(p.parse().unwrap()), curve).unwrap().jacobian(), order.parse::<BigInt>().unwrap());
        let classes: Vec<_> = (0..8).map(|seed| jacobian.random(seed).unwrap()).collect();
        assert!(classes.iter().all(|class| (class * &order).is_zero()), "{record}");
        assert!(classes.iter().any(|class| !class.is_zero()), "{record}");
    }
}

#[test]
fn random_classes_are_uniform() {
    // The first two orders are PARI's. The last is that of an elliptic curve with j = 0 and p = 2 modulo 3.
    for (p, equation, order) in [
        (2, "y^3 + x^4 + x^3 + y^2 + 1", 2),
        (7, "y^3 + x^4 + x^2*y + x^3 + 3*y^2 + 6*y + 6*x", 282),
        (263, "y^3 = x^2 + 1", 264),
    ] {
        let jacobian = Curve::new(fp(p), equation).unwrap().jacobian();
        let mut counts = HashMap::new();
        (0..15 * order).for_each(|seed| *counts.entry(jacobian.random(seed).unwrap()).or_insert(0.0) += 1.0);
        let chi_squared: f64 = counts.values().map(|count: &f64| (count - 15.0).powi(2) / 15.0).sum();
        assert_eq!((counts.len(), all_classes(&jacobian).len()), (order as usize, order as usize));
        assert!(chi_squared < order as f64 + 5.0 * (2.0 * order as f64).sqrt(), "{equation}: {chi_squared}");
    }
}

#[test]
fn classes_of_two_curves_do_not_mix() {
    let class = |p, equation| Curve::new(fp(p), equation).unwrap().jacobian().parse("2*(0,1)").unwrap();
    let a = class(101, "y^3 = x^4 + 1");
    assert_eq!(a.try_add(&class(101, "2y^3 - 2 = 2x^4")), Ok(a.double()));
    for other in [
        class(101, "y^3 = x^4 + x^3 + 1"),
        class(103, "y^3 = x^4 + 1"),
        across(&a, &Jacobian::without_formulas(a.jacobian().curve())),
    ] {
        assert_ne!(a, other);
        assert_eq!(a.try_add(&other).unwrap_err().kind(), ErrorKind::DifferentCurves);
        assert_eq!(a.try_sub(&other).unwrap_err().kind(), ErrorKind::DifferentCurves);
        assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| &a + &other)).is_err());
    }
    let foreign = class(101, "y^3 = x^5 + 1").divisor();
    assert_eq!(a.jacobian().class(&foreign).unwrap_err().kind(), ErrorKind::DifferentCurves);
    assert_eq!(a.jacobian().from_generators(&foreign.generators()).unwrap_err().kind(), ErrorKind::DifferentCurves);
}

#[test]
fn classes_cross_threads() {
    let a = Curve::new(Rationals, "y^3 = x^4 + 1").unwrap().jacobian().parse("(0,1)").unwrap();
    assert!(std::thread::scope(|scope| scope.spawn(|| &a * 4).join().unwrap()).is_zero());
}
