//! Moves signs and small integers from products onto their operands, so that each sum is one dot product.

use std::collections::BTreeMap;

use crate::program::{Function, Id, Op, Sum};

pub fn absorb(function: &mut Function) {
    // Scale whichever operand the most products want scaled: its multiple is computed once.
    let mut demand = BTreeMap::<(Id, i64), usize>::new();
    for value in &function.values {
        let Op::Sum(sum) = &value.op else { continue };
        for ((a, b), factor) in awkward_products(sum) {
            [a, b].into_iter().for_each(|operand| *demand.entry((operand, factor)).or_default() += 1);
        }
    }
    let mut multiples = BTreeMap::new();
    for id in 0..function.values.len() {
        let Op::Sum(mut sum) = function.values[id].op.clone() else { continue };
        for ((a, b), factor) in awkward_products(&sum) {
            let rank = |operand| (multiples.contains_key(&(operand, factor)), demand[&(operand, factor)]);
            let (scaled, other) = if rank(a) >= rank(b) { (a, b) } else { (b, a) };
            let multiple = *multiples.entry((scaled, factor)).or_insert_with(|| {
                function.push(function.name(scaled).times(factor), Op::Sum(Sum::monomial(factor, &[scaled])))
            });
            let coefficient = sum.products[&(a, b)];
            sum.add(-coefficient, &[a, b]);
            sum.add(coefficient / factor, &[multiple, other]);
        }
        function.values[id].op = Op::Sum(sum);
    }
}

/// The products that do not fit into the sum's dot product, each with the factor that is in the way.
///
/// The dot product is subtracted if most products are negative and there is a term to subtract it from.
fn awkward_products(sum: &Sum) -> Vec<((Id, Id), i64)> {
    let balance: i64 = sum.products.values().map(|coefficient| coefficient.signum()).sum();
    let has_minuend = sum.constant > 0 || sum.terms.values().any(|&coefficient| coefficient > 0);
    let sign = if balance < 0 && has_minuend { -1 } else { 1 };
    sum.products.iter().map(|(&pair, &coefficient)| (pair, coefficient * sign)).filter(|&(_, f)| f != 1).collect()
}
