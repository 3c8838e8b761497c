//! Fuses a sum into the one sum that adds it, so that their products share a reduction.

use crate::program::{Function, Op, Role};

pub fn fuse(function: &mut Function) {
    let uses = function.uses();
    for id in 0..function.values.len() {
        let (earlier, rest) = function.values.split_at_mut(id);
        let Op::Sum(sum) = &mut rest[0].op else { continue };
        for (term, sign) in sum.terms.clone() {
            if let Op::Sum(inner) = &earlier[term].op
                && uses[term] == 1
                && earlier[term].name.role != Role::InPaper
            {
                sum.add(-sign, &[term]);
                inner.monomials().iter().for_each(|(coefficient, factors)| sum.add(sign * coefficient, factors));
            }
        }
    }
}
