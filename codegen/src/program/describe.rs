//! Functions and sums in words and in formulas, for every printer.

use super::{Function, Id, Op, Role, Sum};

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

    /// The definition of a value in TeX, unless it is a helper.
    pub fn formula(&self, id: Id) -> Option<String> {
        let name = self.name(id);
        let right = match &self.values[id].op {
            Op::Sum(sum) if name.role != Role::Helper => self.typeset(sum),
            Op::Invert { of, .. } => format!("1/{}", self.name(*of).tex),
            _ => return None,
        };
        Some(format!("{} = {right}", name.tex))
    }

    /// What a helper stands for.
    fn helper(&self, id: Id) -> Option<&Sum> {
        if let (Op::Sum(sum), Role::Helper) = (&self.values[id].op, self.name(id).role) { Some(sum) } else { None }
    }

    fn typeset(&self, sum: &Sum) -> String {
        let without_multiples = sum.map(|id| match self.helper(id).map(Sum::monomials).as_deref() {
            Some([(factor, source)]) => (*factor, source.first().copied()),
            _ => (1, Some(id)),
        });
        let factor =
            |id: Id| self.helper(id).map_or(self.name(id).tex.clone(), |sum| format!("({})", self.typeset(sum)));
        let product = |ids: Vec<Id>| match ids[..] {
            // A superscript on a symbol may be an index, so a square takes brackets.
            [a, b] if a == b && self.helper(a).is_none() => vec![format!("({})^2", factor(a))],
            [a, b] if a == b => vec![format!("{}^2", factor(a))],
            _ => ids.into_iter().map(factor).collect(),
        };
        signed_sum(without_multiples.monomials().into_iter().map(|(c, ids)| (c, product(ids))), "\\,")
    }
}
