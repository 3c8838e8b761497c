//! Three-operand code: one operation a line.

use itertools::Itertools;

use super::{body, documentation, name, preamble, prefixed};
use crate::formulas::Formulas;
use crate::program::{Function, Op, Port};

const USAGE: &str = "Each block is one function. Its `input` and `output` lines name its values, in the order of its arguments and results. \
                     The t are temporaries. A division by zero is a failed guard.";

pub fn print(formulas: &Formulas) -> String {
    let functions = formulas.public().map(|function| block(function)).join("\n");
    format!("{}\n{functions}", prefixed("# ", &preamble(formulas, USAGE)))
}

fn block(function: &Function) -> String {
    let text = |id| function.name(id).text.clone();
    let lines = body(function, "#", |name, op| {
        let mut operations = Vec::new();
        let result = match op {
            Op::Input => return String::new(),
            Op::Invert { of, .. } => format!("1/{}", text(*of)),
            Op::Sum(sum) => sum.tree().fold(&mut |id| text(id), &mut |operation, operands| {
                operations.push(match (operation, &operands[..]) {
                    ("add", [a, b]) => format!("{a}+{b}"),
                    ("sub", [a, b]) => format!("{a}-{b}"),
                    ("mul", [a, b]) => format!("{a}*{b}"),
                    ("square", [a]) => format!("{a}^2"),
                    ("neg", [a]) => format!("-{a}"),
                    _ => return u8::from(operation == "one").to_string(),
                });
                format!("t_{}", operations.len() - 1)
            }),
        };
        let last = operations.pop().unwrap_or(result);
        let temporaries = operations.iter().enumerate().map(|(n, operation)| format!("t_{n} = {operation}\n")).join("");
        format!("{temporaries}{name} = {last}")
    });
    let [inputs, outputs] = [&function.params, &function.results]
        .map(|ports| ports.iter().flat_map(|port: &Port| &port.ids).map(|&id| text(id)).join(" "));
    let doc = prefixed("# ", &documentation(function));
    format!("# function {}\n{doc}# input {inputs}\n# output {outputs}\n{}", name(function), prefixed("", &lines))
}
