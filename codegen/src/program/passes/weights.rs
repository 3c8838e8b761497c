//! Checks Sato weights: every sum is homogeneous, and every name and field tells the truth.

use anyhow::{Result, ensure};

use crate::program::{Function, Id, Op};

pub fn check(function: &Function) -> Result<()> {
    for value in &function.values {
        let of_product = |factors: Vec<Id>| factors.iter().map(|&id| function.name(id).weight).sum::<Option<i64>>();
        // Karatsuba's sums mix weights, and state none. The exact proofs cover what is made from them.
        let found: Option<Vec<i64>> = match &value.op {
            Op::Input => None,
            Op::Invert { of, .. } => of_product(vec![*of]).map(|weight| vec![-weight]),
            Op::Sum(sum) => sum.monomials().into_iter().map(|(_, factors)| of_product(factors)).collect(),
        };
        if let Some((found, stated)) = found.zip(value.name.weight) {
            ensure!(found.iter().all(|&weight| weight == stated), "{} has terms of weights {found:?}", value.name.text);
        }
    }
    for port in function.params.iter().chain(&function.results) {
        for ((&id, &stated), (field, _)) in port.ids.iter().zip(&port.weights).zip(&port.shape.fields) {
            ensure!(
                function.name(id).weight.is_none_or(|weight| Some(weight) == stated),
                "{}.{} has the wrong weight",
                port.name,
                field.text
            );
        }
    }
    Ok(())
}
