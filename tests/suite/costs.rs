//! The compiled formulas, run over a field that counts, against `costs.json` and the promised bounds.

use std::cell::Cell;

use serde_json::{Value, json};
use trigonal::Point;
use trigonal::field::Arithmetic;
use trigonal::formulas::*;
use trigonal::internal::Coefficients;

use crate::support::EIGHT;

/// Counts inversions, products, squares and additions. A dot product is left to its default, so it counts as its parts.
#[derive(Default)]
struct Counting(Cell<[u64; 4]>);

impl Counting {
    fn count(&self, kind: usize) {
        self.0.update(|counts| std::array::from_fn(|n| counts[n] + u64::from(n == kind)));
    }

    fn take<T>(&self, _result: T) -> Value {
        let [i, m, s, a] = self.0.take();
        json!({ "I": i, "M": m, "S": s, "A": a })
    }
}

impl Arithmetic for Counting {
    type Elem = ();

    fn zero(&self) {}
    fn one(&self) {}
    fn inv(&self, _: &()) -> Option<()> {
        self.count(0);
        Some(())
    }
    fn mul(&self, _: &(), _: &()) {
        self.count(1);
    }
    fn square(&self, _: &()) {
        self.count(2);
    }
    fn add(&self, _: &(), _: &()) {
        self.count(3);
    }
    fn sub(&self, _: &(), _: &()) {
        self.count(3);
    }
}

fn any<T: Coefficients<()>>() -> T {
    T::from_fn(|_| ())
}

macro_rules! counted {
    ($($curve:ident)*) => {{
        let (k, point) = (&Counting::default(), &Point { x: (), y: () });
        [$((stringify!($curve), json!({
            "step1": k.take($curve::step1(k, &any(), &any(), point)),
            "step2": k.take($curve::step2(k, &any(), &any(), &any())),
            "step3": k.take($curve::step3(k, &any(), &any())),
            "step4": k.take($curve::step4(k, &any(), &any(), &any())),
            "add_point": k.take($curve::add_point(k, &any(), &any(), &any(), point)),
            "add": k.take($curve::add(k, &any(), &any())),
            "double": k.take($curve::double(k, &any())),
            "negate": k.take($curve::negate(k, &any())),
            "add_monic": k.take($curve::add_monic(k, &any(), &any())),
            "double_monic": k.take($curve::double_monic(k, &any())),
            "from_basis": k.take($curve::from_basis(k, &any(), &any())),
            "to_basis": k.take($curve::to_basis(k, &any(), &any())),
            "long::add": k.take($curve::long::add(k, &any(), &any())),
            "long::double": k.take($curve::long::double(k, &any())),
            "long::negate": k.take($curve::long::negate(k, &any())),
            "long::from_basis": k.take($curve::long::from_basis(k, &any(), &any())),
            "long::to_basis": k.take($curve::long::to_basis(k, &any())),
        }))),*]
    }};
}

fn stated() -> Value {
    serde_json::from_str(include_str!("../../generated/costs.json")).unwrap()
}

#[test]
fn the_compiled_code_costs_what_is_stated() {
    for (curve, counted) in counted!(c3_4 c3_5 c3_7 c3_8 c3_10 c3_11 c3_13 c3_14) {
        assert_eq!(counted, stated()[curve], "{curve}");
    }
}

#[test]
fn costs_are_within_their_bounds() {
    for s in EIGHT {
        let (costs, g) = (&stated()[format!("c3_{s}")], s as u64 - 1);
        let cost = |name: &str| {
            (
                costs[name]["I"].as_u64().unwrap(),
                costs[name]["M"].as_u64().unwrap() + costs[name]["S"].as_u64().unwrap(),
            )
        };
        let [add, double] = match s {
            4 => [(1, 114), (1, 138)],
            5 => [(2, 270), (2, 310)],
            _ => [(3, 20 * g * g), (3, 24 * g * g)],
        };
        for (name, bound) in [("add_point", (3, 10 * g * g + 20 * g)), ("add", add), ("double", double)] {
            assert!(cost(name).0 <= bound.0 && cost(name).1 <= bound.1, "{name} of C3,{s} costs {:?}", cost(name));
        }
        assert!(cost("add") <= cost("long::add") && cost("double") <= cost("long::double"), "C3,{s}");
    }
}
