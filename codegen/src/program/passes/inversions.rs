//! Merges inversions that do not depend on one another, by Montgomery's trick.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::program::{Function, Id, Name, Op, Sum};

pub fn merge(function: &mut Function) {
    let mut depths = Vec::new();
    let mut rounds = BTreeMap::<usize, Vec<Inversion>>::new();
    for (id, value) in function.values.iter().enumerate() {
        let mut depth = value.op.operands().into_iter().map(|operand| depths[operand]).max().unwrap_or(0);
        if let Op::Invert { of, guard } = &value.op {
            depth += 1;
            rounds.entry(depth).or_default().push(Inversion { id, of: *of, guard: guard.clone() });
        }
        depths.push(depth);
    }
    for mut round in rounds.into_values().filter(|round| round.len() > 1) {
        round.sort_by_key(|inversion| inversion.of);
        merge_round(function, round);
    }
}

struct Inversion {
    id: Id,
    of: Id,
    guard: String,
}

fn merge_round(function: &mut Function, mut round: Vec<Inversion>) {
    let product = |a: Id, b: Id| Op::Sum(Sum::monomial(1, &[a, b]));
    let guard = round.iter().map(|inversion| &inversion.guard).unique().join(" or ");
    // The product of the first two may itself be wanted inverted, which the trick does on its way.
    let first_pair = [round[0].of, round[1].of];
    let by_product = [1, -1].into_iter().find_map(|sign| {
        let op = Op::Sum(Sum::monomial(sign, &first_pair));
        let found = round.iter().position(|inversion| function.values[inversion.of].op == op)?;
        Some((sign, round.remove(found).id))
    });
    let mut prefixes = vec![round[0].of];
    for (n, inversion) in round.iter().enumerate().skip(1) {
        let name = Name::product("joint", function.name(prefixes[n - 1]), function.name(inversion.of));
        prefixes.push(function.push(name, product(prefixes[n - 1], inversion.of)));
    }
    let whole = prefixes[round.len() - 1];
    let mut inverse = function.push(function.name(whole).inverse(), Op::Invert { of: whole, guard });
    for (n, inversion) in round.iter().enumerate().skip(1).rev() {
        if let (1, Some((sign, id))) = (n, by_product) {
            function.values[id].op = Op::Sum(Sum::monomial(sign, &[inverse]));
        }
        function.values[inversion.id].op = product(inverse, prefixes[n - 1]);
        if n == 1 {
            function.values[round[0].id].op = product(inverse, inversion.of);
        } else {
            inverse = function.push(function.name(prefixes[n - 1]).inverse(), product(inverse, inversion.of));
        }
    }
}
