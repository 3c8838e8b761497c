//! Propagates constants, copies and negated copies.

use crate::program::{Function, Id, Op};

pub fn fold(function: &mut Function) {
    // What stands for each value: a multiple of another, or a constant.
    let mut images: Vec<(i64, Option<Id>)> = Vec::new();
    let copied = |images: &[_], id: Id| if let (1, Some(source)) = images[id] { source } else { id };
    for (id, value) in function.values.iter_mut().enumerate() {
        let mut image = (1, Some(id));
        match &mut value.op {
            Op::Input => {}
            Op::Invert { of, .. } => *of = copied(&images, *of),
            Op::Sum(sum) => {
                *sum = sum.map(|operand| images[operand]);
                match &sum.monomials()[..] {
                    [] => image = (0, None),
                    [(sign @ (1 | -1), factors)] if factors.len() < 2 => image = (*sign, factors.first().copied()),
                    _ => {}
                }
            }
        }
        images.push(image);
    }
    function.results.iter_mut().flat_map(|port| &mut port.ids).for_each(|id| *id = copied(&images, *id));
}
