//! The same programs in other languages. Each format is one small printer.

mod c;
mod gp;
mod latex;
mod op3;
mod python;

use clap::ValueEnum;
use itertools::Itertools;

use crate::formulas::Formulas;
use crate::program::{Function, Id, Op, Port, Sum, signed_sum};

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    /// Python, which also runs in Sage
    #[value(alias = "sage")]
    Python,
    /// PARI/GP
    #[value(alias = "pari")]
    Gp,
    /// C, over field operations that you supply
    C,
    /// A LaTeX document
    #[value(alias = "tex")]
    Latex,
    /// Three-operand code, like that of the Explicit-Formulas Database
    #[value(aliases = ["three-operand", "efd"])]
    Op3,
}

pub fn export(formulas: &Formulas, format: Format) -> String {
    match format {
        Format::Python => python::print(formulas),
        Format::Gp => gp::print(formulas),
        Format::C => c::print(formulas),
        Format::Latex => latex::print(formulas),
        Format::Op3 => op3::print(formulas),
    }
}

/// The lines that open a file. `usage` is the format's own part.
fn preamble(formulas: &Formulas, usage: &str) -> Vec<String> {
    let s = formulas.s();
    wrap(&format!(
        "The formulas of C3,{s}, written by `cargo run -p codegen -- export --curve {s}`.\n\n\
         The suffix of a name is its Sato weight. Every polynomial is monic, and is given by its other coefficients. \
         A class is what from_basis returns; those of the long_ functions, which also work in characteristic 3, are a separate kind.\n\n{usage}"
    ))
}

fn wrap(text: &str) -> Vec<String> {
    textwrap::wrap(text, 100).into_iter().map(String::from).collect()
}

/// The function's name, as in `long_add`.
fn name(function: &Function) -> String {
    function.path().replace("::", "_")
}

/// The lines of a function's documentation, with the fields of each parameter and result.
fn documentation(function: &Function) -> Vec<String> {
    let port = |verb: &str, port: &Port| {
        format!("{verb} {} = [{}]", port.name, port.shape.fields.iter().map(|(f, _)| &f.text).join(", "))
    };
    let ports =
        function.params.iter().map(|p| port("Takes", p)).chain(function.results.iter().map(|p| port("Returns", p)));
    wrap(&format!("{}\n\n{}", function.documentation(), { ports }.join("\n")))
}

/// Each line behind a prefix.
fn prefixed(prefix: &str, lines: &[String]) -> String {
    lines.iter().map(|line| format!("{prefix}{line}").trim_end().to_owned() + "\n").collect()
}

/// The lines of the body: each stage's comment, then each of its values.
fn body(function: &Function, comment: &str, mut statement: impl FnMut(&str, &Op) -> String) -> Vec<String> {
    let mut lines = Vec::new();
    for (stage, ids) in function.staged() {
        lines.push(format!("{comment} {stage}"));
        for id in ids {
            lines.extend(statement(&function.name(id).text, &function.values[id].op).lines().map(String::from));
        }
    }
    lines
}

fn names(function: &Function, ids: &[Id]) -> String {
    ids.iter().map(|&id| &function.name(id).text).join(", ")
}

/// A sum in infix notation. A constant is a multiple of `one`, so that it lies in the field.
fn infix(function: &Function, sum: &Sum) -> String {
    let factors = |ids: Vec<Id>| {
        if ids.is_empty() {
            vec!["one".to_owned()]
        } else {
            ids.iter().map(|&id| function.name(id).text.clone()).collect()
        }
    };
    if *sum == Sum::default() {
        "0*one".to_owned()
    } else {
        signed_sum(sum.monomials().into_iter().map(|(c, ids)| (c, factors(ids))), "*")
    }
}

/// Whether `infix` needs `one` anywhere in the function.
fn needs_one(function: &Function) -> bool {
    function.values.iter().any(|value| matches!(&value.op, Op::Sum(sum) if sum.constant != 0 || *sum == Sum::default()))
}
