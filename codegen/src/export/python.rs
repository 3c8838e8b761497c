//! Python.

use itertools::Itertools;

use super::{body, documentation, infix, name, names, needs_one, preamble, prefixed};
use crate::formulas::Formulas;
use crate::program::{Function, Op};

const USAGE: &str = "Arguments are lists of elements of any field with +, -, * and /: Fraction, or any field of Sage. \
                     Plain int will not do, as it divides to a float. A failed guard raises ZeroDivisionError.";

pub fn print(formulas: &Formulas) -> String {
    let opening = prefixed("", &preamble(formulas, USAGE));
    let functions = formulas.public().map(|function| definition(function)).join("\n\n");
    format!("\"\"\"{opening}\"\"\"\n\nfrom typing import Any\n\n\n{functions}")
}

fn definition(function: &Function) -> String {
    let params = function.params.iter().map(|port| format!("{}: list[Any]", port.name)).join(", ");
    let types = function.results.iter().map(|_| "list[Any]").join(", ");
    let returned = if function.results.len() == 1 { types } else { format!("tuple[{types}]") };
    let mut lines = documentation(function);
    lines[0].insert_str(0, "\"\"\"");
    lines.push("\"\"\"".to_owned());
    lines.extend(function.params.iter().map(|port| format!("{} = {}", names(function, &port.ids), port.name)));
    lines.extend(needs_one(function).then(|| format!("one = {}[0] ** 0", function.params[0].name)));
    lines.extend(body(function, "#", |name, op| match op {
        Op::Input => String::new(),
        Op::Sum(sum) => format!("{name} = {}", infix(function, sum)),
        Op::Invert { of, guard } => {
            let of = &function.name(*of).text;
            format!("if {of} == 0:\n    raise ZeroDivisionError(\"{guard} is zero\")\n{name} = 1 / {of}")
        }
    }));
    lines.push(format!(
        "return {}",
        function.results.iter().map(|port| format!("[{}]", names(function, &port.ids))).join(", ")
    ));
    format!("def {}({params}) -> {returned}:\n{}", name(function), prefixed("    ", &lines))
}
