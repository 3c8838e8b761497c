//! Orders and torsion, against published orders and against listing every class.

use std::sync::{Arc, Mutex};

use trigonal::field::{Field, Fp32, Fp64, Rationals};
use trigonal::{BigUint, Class, Curve, ErrorKind, Jacobian, Order, Search};

use crate::support::{all_classes, closure, fp, random_curve, records};

fn finite(n: u64) -> Result<Order, trigonal::Error> {
    Ok(Order::Finite(n.into()))
}

/// The order, by adding until zero.
fn slow_order(class: &Class<Fp32>) -> u64 {
    closure(class.jacobian(), std::slice::from_ref(class)).len() as u64
}

#[test]
fn published_orders() {
    // The two largest are in the benchmark.
    for record in records("orders").into_iter().filter(|record| record["field"].as_str().unwrap().len() < 5) {
        let [p, curve, order] = ["field", "curve", "order"].map(|key| record[key].as_str().unwrap());
        let group = Curve::new(fp(p.parse().unwrap()), curve).unwrap().jacobian().group(&Search::new()).unwrap();
        assert_eq!(group.order().to_string(), order);
    }
}

#[test]
fn a_group_of_small_exponent() {
    // The curve is maximal over the field of p^2 elements, so p + 1 kills every class.
    let group = Curve::new(fp(1031), "y^3 = x^4 + 1").unwrap().jacobian().group(&Search::new()).unwrap();
    assert!(group.generators().iter().all(|generator| (generator * 1032).is_zero()));
    assert_eq!(*group.order(), BigUint::from(1032u32).pow(3));
    for (generator, invariant) in group.generators().iter().zip(group.invariants()) {
        assert_eq!(BigUint::from(slow_order(generator)), *invariant);
    }
}

fn check_against_listing(jacobian: &Jacobian<Fp32>) {
    let (group, classes) = (jacobian.group(&Search::new()).unwrap(), all_classes(jacobian));
    let invariants: Vec<u64> = group.invariants().iter().map(|n| n.try_into().unwrap()).collect();
    assert_eq!(*group.order(), classes.len().into(), "{jacobian:?}");
    assert!(invariants.windows(2).all(|pair| pair[1] % pair[0] == 0) && !invariants.contains(&1));
    assert_eq!(group.generators().iter().map(slow_order).collect::<Vec<_>>(), invariants, "{jacobian:?}");
    // Generators of these orders that reach this many classes are independent.
    assert_eq!(
        (closure(jacobian, group.generators()).len(), invariants.iter().product::<u64>() as usize),
        (classes.len(), classes.len())
    );
    for class in classes.iter().step_by(classes.len() / 3 + 1) {
        assert_eq!(class.order(&Search::new()), finite(slow_order(class)));
        assert_eq!(class.order_dividing(group.order()), Ok(slow_order(class).into()));
    }
}

#[test]
fn invariants_agree_with_listing_every_class() {
    for (p, s) in
        [(2, 1), (2, 2), (2, 4), (2, 5), (2, 7), (2, 8), (3, 4), (3, 5), (5, 4), (5, 5), (7, 4), (11, 4), (1009, 2)]
    {
        (0..3).for_each(|seed| check_against_listing(&random_curve(&fp(p), s, seed).jacobian()));
    }
    let far_from_cyclic = [
        (7, "y^3 = x^4 - x"),
        (13, "y^3 = x^4 - 1"),
        (11, "y^3 = x^4 + 1"),
        (2, "y^3 = x^5 + 1"),
        (3, "y^3 - y = x^4"),
        (7, "y^3 = x^5 + 1"),
        (17, "y^3 = x^4 + 1"),
    ];
    for (p, equation) in far_from_cyclic {
        check_against_listing(&Curve::new(fp(p), equation).unwrap().jacobian());
    }
}

#[test]
fn elliptic_orders_across_the_switch_from_counting_to_stepping() {
    for p in (5..400).filter_map(|p| Fp32::new(p).ok()) {
        let jacobian = random_curve(&p, 2, 0).jacobian();
        let range = || 0..i64::try_from(p.characteristic()).unwrap();
        let affine = range().flat_map(|x| range().map(move |y| (x, y)));
        let count = affine.filter(|&(x, y)| jacobian.curve().contains(&p.int(x), &p.int(y))).count();
        assert_eq!(*jacobian.group(&Search::new()).unwrap().order(), (count + 1).into(), "{jacobian:?}");
    }
}

#[test]
fn little_memory_changes_the_time_and_not_the_answer() {
    let jacobian = random_curve(&fp(20011), 4, 0).jacobian();
    let run = |search: Search| {
        let babies = Arc::new(Mutex::new(0));
        let seen = babies.clone();
        let search = search.on_progress(move |at| {
            _ = seen.lock().map(|mut most| *most = (*most).max(at.total * u64::from(at.stage == "baby steps")))
        });
        (jacobian.group(&search).unwrap().order().clone(), *babies.lock().unwrap())
    };
    let ((order, many), (same, few)) = (run(Search::new()), run(Search::new().memory(500_000)));
    assert_eq!(order, same);
    assert!(few * 13 <= 500_000 && few < many, "{few} and {many}");
    assert!((jacobian.random(99).unwrap() * order).is_zero());
}

#[test]
fn a_search_out_of_reach_is_refused_with_its_cost() {
    let jacobian = Curve::new(Fp64::new((1 << 61) - 1).unwrap(), "y^3 = x^4 + 1").unwrap().jacobian();
    let class = jacobian.random(0).unwrap();
    for error in [jacobian.group(&Search::new()).unwrap_err(), class.order(&Search::new().force(true)).unwrap_err()] {
        assert!(error.kind() == ErrorKind::Limit && error.to_string().contains("years"), "{error}");
    }
    let point = jacobian.parse("(0,1)").unwrap();
    assert_eq!(point.order(&Search::new()), finite(4));
    assert_eq!(point.order_dividing(&600u32.into()), Ok(4u8.into()));
    let hard = ((BigUint::from(1u8) << 521) - 1u8) * ((BigUint::from(1u8) << 607) - 1u8);
    assert_eq!(point.order_dividing(&(hard * 12u8)), Ok(4u8.into()));
    assert_eq!(point.order_dividing(&6u8.into()).unwrap_err().kind(), ErrorKind::Mismatch);
    assert_eq!(point.order_dividing(&0u8.into()).unwrap_err().kind(), ErrorKind::Mismatch);
}

#[test]
fn orders_over_q() {
    let class = |curve, text| Curve::new(Rationals, curve).unwrap().jacobian().parse(text).unwrap();
    let cases = [
        ("y^3 = x^4 + 1", "(0,1)", finite(4)),
        ("y^3 = x^5 + 1", "(0,1)", finite(5)),
        ("y^3 = x^5 + 1", "(-1,0)", finite(3)),
        ("y^3 = x^5 + 1", "(0,1) + (-1,0)", finite(15)),
        ("y^3 = x^14 + 1", "(0,1)", finite(14)),
        ("y^2 = x^3 + 1", "(2,3)", finite(6)),
        ("y^3 = x^4 + x + 1", "0", finite(1)),
        ("y^3 = x^4 + x + 1", "(0,1)", Ok(Order::Infinite)),
    ];
    for (curve, text, order) in cases {
        assert_eq!(class(curve, text).order(&Search::new()), order, "{text} on {curve}");
    }
    assert_eq!(class("y^3 = x^5 + 1", "(0,1)").order_dividing(&100u8.into()), Ok(5u8.into()));
    assert_eq!(
        class("y^3 = x^4 + x + 1", "(0,1)").order_dividing(&100u8.into()).unwrap_err().kind(),
        ErrorKind::Mismatch
    );
}

#[test]
fn torsion_over_q() {
    let torsion = |curve| Curve::new(Rationals, curve).unwrap().jacobian().torsion(&Search::new()).unwrap();
    // The elliptic curves have the torsion Z/6 and Z/2 x Z/2. The split Picard curve has (Z/3)^3 from its branch points.
    for (curve, invariants) in [
        ("y^3 = x^5 + 1", &[15u8][..]),
        ("y^2 = x^3 + 1", &[6]),
        ("y^2 = x^3 - x", &[2, 2]),
        ("y^3 = x(x-1)(x-3)(x+7)", &[3, 3, 3]),
    ] {
        let (torsion, invariants) = (torsion(curve), invariants.iter().map(|&n| n.into()).collect::<Vec<BigUint>>());
        assert_eq!(
            (torsion.bound_invariants(), torsion.found_invariants()),
            (&invariants[..], &invariants[..]),
            "{curve}"
        );
        assert!(torsion.generators().iter().all(|generator| (generator * torsion.found()).is_zero()));
    }
    // The two quadratic factors give a class of order 3, and no rational point does.
    assert_eq!(torsion("y^3 = (x^2 - 2)(x^2 + x + 5)").found() % 3u8, 0u8.into());
}
