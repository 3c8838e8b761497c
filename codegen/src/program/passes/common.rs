//! Computes equal and opposite sums once.

use std::collections::BTreeMap;

use crate::program::{Function, Op, Sum};

/// Turns each repeat into a copy, for the constants pass to remove.
pub fn share(function: &mut Function) {
    let mut seen = BTreeMap::new();
    for (id, value) in function.values.iter_mut().enumerate() {
        let Op::Sum(sum) = &mut value.op else { continue };
        if let Some(&(sign, first)) = seen.get(sum) {
            *sum = Sum::monomial(sign, &[first]);
        } else if !sum.products.is_empty() || sum.terms.len() > 1 {
            seen.extend([(sum.clone(), (1, id)), (sum.negated(), (-1, id))]);
        }
    }
}
