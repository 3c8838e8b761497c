//! Functions and sums in words and in formulas, for every printer.

use super::{Function, Id, Op};

/// A sum of integer multiples of products, as in `a - 2*b*c`.
pub fn signed_sum(terms: impl Iterator<Item = (i64, Vec<String>)>, times: &str) -> String {
    let mut text = String::new();
    for (coefficient, mut factors) in terms {
        if coefficient.abs() != 1 || factors.is_empty() {
            factors.insert(0, coefficient.abs().to_string());
        }
        text += [["", "-"], [" + ", " - "]][usize::from(!text.is_empty())][usize::from(coefficient < 0)];
        text += &factors.join(times);
    }
    if text.is_empty() { "0".to_owned() } else { text }
}

impl Function {
    /// The formula, the guards and the cost, in paragraphs.
    pub fn documentation(&self) -> String {
        let guards = self.guards();
        let fails = if guards.is_empty() {
            "It has no guard.".into()
        } else {
            format!("Fails if {} is zero.", guards.join(" or "))
        };
        format!("{}\n\n{fails}\n\nCost: {}.", self.header.summary, self.cost())
    }

    /// The definition of a value, in TeX.
    pub fn formula(&self, id: Id) -> String {
        let tex = |id: Id| self.name(id).tex.clone();
        let right = match &self.values[id].op {
            Op::Input => tex(id),
            Op::Invert { of, .. } => format!("1/{}", tex(*of)),
            Op::Sum(sum) => {
                signed_sum(sum.monomials().into_iter().map(|(c, ids)| (c, ids.into_iter().map(tex).collect())), "\\,")
            }
        };
        format!("{} = {right}", tex(id))
    }
}
