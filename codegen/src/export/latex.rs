//! LaTeX: each stage once, as a document of its own.

use itertools::Itertools;

use crate::formulas::Formulas;
use crate::program::{Function, Port};

const OPENING: &str = r"\documentclass{article}
\usepackage{amsmath,amssymb}
\usepackage[margin=2cm]{geometry}
\newcommand{\formula}[1]{\par\noindent\hangindent=3em$#1$\par}
\begin{document}
\raggedright";

pub fn print(formulas: &Formulas) -> String {
    let sections = formulas.functions.iter().map(|function| section(function)).join("\n");
    let about = "A subscript is a Sato weight. Every polynomial is monic.";
    format!(
        "{OPENING}\n\\section*{{The formulas of $C_{{3,{}}}$}}\n{about}\n\n{sections}\\end{{document}}\n",
        formulas.s()
    )
}

fn escape(text: &str) -> String {
    text.replace('_', "\\_").replace('^', "\\textasciicircum{}").replace('~', "\\textasciitilde{}").replace('`', "")
}

fn section(function: &Function) -> String {
    let list = |ports: &[Port]| {
        ports.iter().flat_map(|port| &port.ids).map(|&id| format!("${}$", function.name(id).tex)).join(", ")
    };
    let mut text = format!(
        "\\subsection*{{{}}}\n\\[{}\\]\n{}\n\n",
        escape(&function.path()),
        function.header.equation,
        escape(&function.documentation())
    );
    if !function.calls.is_empty() {
        return format!(
            "{text}It runs {}.\n",
            escape(&function.calls.iter().map(|call| call.function.path()).join(", then "))
        );
    }
    text += &format!("Input: {}.\n", list(&function.params));
    for (stage, ids) in function.staged() {
        text += &format!("\n\\medskip\\noindent\\emph{{{}}}\n", escape(stage));
        text.extend(ids.into_iter().filter_map(|id| function.formula(id)).map(|tex| format!("\\formula{{{tex}}}\n")));
    }
    format!("{text}\n\\medskip Output: {}.\n", list(&function.results))
}
