//! Operation counts, and the model that ranks variants by them.

use std::fmt;

use serde::Serialize;

use super::{Function, Op, Tree};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Cost {
    #[serde(rename = "I")]
    pub inversions: usize,
    /// Every product that is not a lone square.
    #[serde(rename = "M")]
    pub products: usize,
    #[serde(rename = "S")]
    pub squares: usize,
    /// Additions, subtractions and negations, those inside dot products included.
    #[serde(rename = "A")]
    pub additions: usize,
    /// Modular reductions: one for each lone product and for each dot product.
    #[serde(skip)]
    pub reductions: usize,
}

impl Cost {
    fn count(&mut self, tree: &Tree) {
        match tree {
            Tree::Zero | Tree::One | Tree::Value(_) => return,
            Tree::Neg(a) => {
                self.additions += 1;
                return self.count(a);
            }
            Tree::Add(a, b) | Tree::Sub(a, b) => {
                self.additions += 1;
                self.count(a);
                return self.count(b);
            }
            Tree::Square(_) => self.squares += 1,
            Tree::Mul(..) => self.products += 1,
            Tree::Dot(pairs) => {
                self.products += pairs.len();
                self.additions += pairs.len() - 1;
            }
        }
        self.reductions += 1;
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counts = [(self.inversions, 'I'), (self.products, 'M'), (self.squares, 'S'), (self.additions, 'A')];
        let parts: Vec<_> = counts.iter().filter(|(n, _)| *n > 0).map(|(n, letter)| format!("{n}{letter}")).collect();
        f.pad(&if parts.is_empty() { "nothing".to_owned() } else { parts.join(" + ") })
    }
}

impl Function {
    pub fn cost(&self) -> Cost {
        let mut cost = Cost::default();
        for value in &self.values {
            match &value.op {
                Op::Input => {}
                Op::Sum(sum) => cost.count(&sum.tree()),
                Op::Invert { .. } => cost.inversions += 1,
            }
        }
        cost
    }
}

/// The price of each operation, in units of one modular addition.
pub struct CostModel {
    pub inversion: usize,
    /// One product, added to an unreduced sum.
    pub product: usize,
    pub reduction: usize,
    /// Reading or writing one field of a parameter or a result.
    pub transfer: usize,
}

impl fmt::Display for CostModel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { inversion, product, reduction, transfer } = self;
        write!(
            f,
            "A modular addition costs 1, a product {product}, its reduction {reduction} (once for a whole dot product), \
             an inversion {inversion}, and reading or writing a coefficient {transfer}."
        )
    }
}

impl CostModel {
    /// Prime fields of fixed width. A reduced product costs 4 additions, and an inversion 50 of those.
    pub const FIXED_WIDTH: Self = Self { inversion: 200, product: 2, reduction: 2, transfer: 1 };

    pub fn price(&self, function: &Function) -> usize {
        let cost = function.cost();
        let products = cost.products + cost.squares;
        let modular_additions = cost.additions - (products - cost.reductions);
        let fields: usize = function.params.iter().chain(&function.results).map(|port| port.ids.len()).sum();
        self.inversion * cost.inversions
            + self.product * products
            + self.reduction * cost.reductions
            + self.transfer * fields
            + modular_additions
    }
}
