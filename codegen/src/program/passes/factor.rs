//! Rewrites `a * b ± a * c` as `a * (b ± c)`.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::program::{Function, Id, Op, Sum};

pub fn extract(function: &mut Function) {
    let mut brackets = BTreeMap::new();
    for id in 0..function.values.len() {
        let Op::Sum(mut sum) = function.values[id].op.clone() else { continue };
        while let Some((common, (b, of_b), (c, of_c))) = shared_factor(&sum) {
            let sign = of_c / of_b;
            let bracket = *brackets.entry((b, sign, c)).or_insert_with(|| {
                let mut bracket = Sum::monomial(1, &[b]);
                bracket.add(sign, &[c]);
                function.push(function.name(b).combined(sign, function.name(c)), Op::Sum(bracket))
            });
            sum.add(-of_b, &[common, b]);
            sum.add(-of_c, &[common, c]);
            sum.add(of_b, &[common, bracket]);
        }
        function.values[id].op = Op::Sum(sum);
    }
}

/// A value and its coefficient.
type Multiple = (Id, i64);

/// A factor of two products whose coefficients are equal or opposite, and the rest of each.
fn shared_factor(sum: &Sum) -> Option<(Id, Multiple, Multiple)> {
    let sides = sum.products.iter().flat_map(|(&(a, b), &coefficient)| [(a, (b, coefficient)), (b, (a, coefficient))]);
    sides
        .sorted()
        .dedup()
        .tuple_windows()
        .find_map(|((a, b), (other, c))| (a == other && b.1.abs() == c.1.abs()).then_some((a, b, c)))
}
