//! C99.

use itertools::Itertools;

use super::{body, documentation, name, preamble, prefixed};
use crate::formulas::Formulas;
use crate::program::{Function, Id, Op, Tree};

const USAGE: &str = "Before including this file, define the type fe of a field element, and these functions or macros:\n\n\
                     fe fe_zero(void);  fe fe_one(void);  int fe_is_zero(fe a);  fe fe_inv(fe a);\n\
                     fe fe_add(fe a, fe b);  fe fe_sub(fe a, fe b);  fe fe_mul(fe a, fe b);\n\n\
                     Results come first, and may share memory with arguments. A function returns 1, or 0 if a guard fails, \
                     and then writes nothing.";

pub fn print(formulas: &Formulas) -> String {
    let functions = formulas.public().map(|function| definition(&formulas.name(), function)).join("\n");
    format!("{}\n{functions}", prefixed("// ", &preamble(formulas, USAGE)))
}

fn definition(curve: &str, function: &Function) -> String {
    let (uses, text) = (function.uses(), |id: Id| &function.name(id).text);
    let mut lines = Vec::new();
    for port in &function.params {
        let used = port.ids.iter().enumerate().filter(|&(_, &id)| uses[id] > 0);
        lines.extend(used.map(|(n, &id)| format!("const fe {} = {}[{n}];", text(id), port.name)));
    }
    lines.extend(body(function, "//", |name, op| match op {
        Op::Input => String::new(),
        Op::Sum(sum) => format!("const fe {name} = {};", expression(function, &sum.tree())),
        Op::Invert { of, .. } => format!("if (fe_is_zero({0})) return 0;\nconst fe {name} = fe_inv({0});", text(*of)),
    }));
    // A stage of a composition may return a value that the next does not read.
    let computed = function.staged().into_iter().flat_map(|(_, ids)| ids);
    lines.extend(computed.filter(|&id| uses[id] == 0).map(|id| format!("(void) {};", text(id))));
    for port in &function.results {
        lines.extend(port.ids.iter().enumerate().map(|(n, &id)| format!("out_{}[{n}] = {};", port.name, text(id))));
    }
    lines.push("return 1;".to_owned());
    let results = function.results.iter().map(|port| format!("fe out_{}[{}]", port.name, port.ids.len()));
    let params = results
        .chain(function.params.iter().map(|port| format!("const fe {}[{}]", port.name, port.ids.len())))
        .join(", ");
    let doc = prefixed("// ", &documentation(function));
    format!("{doc}static inline int {curve}_{}({params}) {{\n{}}}\n", name(function), prefixed("    ", &lines))
}

fn expression(function: &Function, tree: &Tree) -> String {
    tree.fold(&mut |id| function.name(id).text.clone(), &mut |operation, operands| match (operation, &operands[..]) {
        ("neg", [a]) => format!("fe_sub(fe_zero(), {a})"),
        ("square", [a]) => format!("fe_mul({a}, {a})"),
        _ => format!("fe_{operation}({})", operands.join(", ")),
    })
}
