//! Runs a function over any field.

use trigonal_runtime::Arithmetic;

use super::{Function, Op, Tree};

impl Function {
    /// Every value, from the fields of each parameter; `None` if a guard fails.
    pub fn trace<K: Arithmetic>(&self, k: &K, arguments: &[&[K::Elem]]) -> Option<Vec<K::Elem>> {
        let mut values = vec![k.zero(); self.values.len()];
        for (port, argument) in self.params.iter().zip(arguments) {
            port.ids.iter().zip(*argument).for_each(|(&id, value)| values[id] = value.clone());
        }
        for (id, value) in self.values.iter().enumerate() {
            match &value.op {
                Op::Input => {}
                Op::Sum(sum) => values[id] = evaluate(k, &sum.tree(), &values),
                Op::Invert { of, .. } => values[id] = k.inv(&values[*of])?,
            }
        }
        Some(values)
    }

    /// The fields of each result; `None` if a guard fails.
    pub fn run<K: Arithmetic>(&self, k: &K, arguments: &[&[K::Elem]]) -> Option<Vec<Vec<K::Elem>>> {
        let values = self.trace(k, arguments)?;
        Some(self.results.iter().map(|port| port.ids.iter().map(|&id| values[id].clone()).collect()).collect())
    }
}

fn evaluate<K: Arithmetic>(k: &K, tree: &Tree, values: &[K::Elem]) -> K::Elem {
    match tree {
        Tree::Zero => k.zero(),
        Tree::One => k.one(),
        Tree::Value(a) => values[*a].clone(),
        Tree::Neg(a) => k.neg(&evaluate(k, a, values)),
        Tree::Add(a, b) => k.add(&evaluate(k, a, values), &evaluate(k, b, values)),
        Tree::Sub(a, b) => k.sub(&evaluate(k, a, values), &evaluate(k, b, values)),
        Tree::Square(a) => k.square(&values[*a]),
        Tree::Mul(a, b) => k.mul(&values[*a], &values[*b]),
        Tree::Dot(pairs) => pairs.iter().fold(k.zero(), |sum, &(a, b)| k.add(&sum, &k.mul(&values[a], &values[b]))),
    }
}
