//! PARI/GP.

use itertools::Itertools;

use super::{body, documentation, infix, name, names, needs_one, preamble, prefixed};
use crate::formulas::Formulas;
use crate::program::{Function, Op};

const USAGE: &str = "Arguments are vectors over one field: rationals, Mod(a, p) or finite field elements. \
                     Two results come as a vector of two. A failed guard is an error.";

pub fn print(formulas: &Formulas) -> String {
    let functions = formulas.public().map(|function| definition(&formulas.name(), function)).join("\n");
    format!("{}\n{functions}", prefixed("\\\\ ", &preamble(formulas, USAGE)))
}

fn definition(curve: &str, function: &Function) -> String {
    let mut lines = function
        .params
        .iter()
        .map(|port| format!("my([{}] = {});", names(function, &port.ids), port.name))
        .collect_vec();
    lines.extend(needs_one(function).then(|| format!("my(one = {}[1]^0);", function.params[0].name)));
    lines.extend(body(function, "\\\\", |name, op| match op {
        Op::Input => String::new(),
        Op::Sum(sum) => format!("my({name} = {});", infix(function, sum)),
        Op::Invert { of, guard } => {
            let of = &function.name(*of).text;
            format!("if ({of} == 0, error(\"{guard} is zero\"));\nmy({name} = 1 / {of});")
        }
    }));
    let results = function.results.iter().map(|port| format!("[{}]", names(function, &port.ids))).join(", ");
    lines.push(if function.results.len() == 1 { format!("{results};") } else { format!("[{results}];") });
    let (doc, params) =
        (prefixed("\\\\ ", &documentation(function)), function.params.iter().map(|port| port.name).join(", "));
    format!("{doc}{curve}_{}({params}) =\n{{\n{}}}\n", name(function), prefixed("  ", &lines))
}
