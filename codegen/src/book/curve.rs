//! The page of one curve.

use anyhow::Result;
use itertools::Itertools;

use super::html::{Typesetter, escape, inline, paragraphs, table};
use super::printed;
use crate::derive::block::BlockMatrix;
use crate::derive::notation::{Monic, monomial_text};
use crate::derive::{Derivation, Rigour};
use crate::emit::costs::COLUMNS as SECTIONS;
use crate::emit::rust::Printer;
use crate::formulas::{Formulas, MODEL};
use crate::paper::{self, Verdict};
use crate::program::{Function, Name};

pub struct Page<'a> {
    pub formulas: &'a Formulas,
    pub verdicts: &'a [&'a Verdict],
    pub typesetter: &'a Typesetter,
}

const READING: &str = "A subscript is a Sato weight. In the staged formulas, a superscript on a symbol is an index, \
                       unless it is -1. Every polynomial is monic, so the paper's leading coefficients are 1. In the \
                       code, `k` is the field, and `k.dot` is a sum of products that reduces once. A cost counts \
                       inversions I, products M, squares S and additions A.";

impl Page<'_> {
    pub fn body(&self) -> Result<String> {
        let (n, s) = (&self.formulas.notation, self.formulas.s());
        let links = SECTIONS.iter().chain(&["search"]).map(|name| format!("<a href=\"#{name}\">{name}</a>")).join("");
        let mut html = format!("<nav>{links}</nav>\n<h1>C<sub>3,{s}</sub>, of genus {}</h1>\n", s - 1);
        let objects = [
            ("f = y^3 +", &n.curve, "lambda"),
            ("\\mathcal{H} =", &n.h, "h"),
            ("\\mathcal{I} =", &n.i, "alpha"),
            ("\\mathcal{F} =", &n.f, "f"),
            ("\\mathcal{G} =", &n.g, "gamma"),
        ];
        for (left, object, stem) in objects {
            html += &format!(
                "<div class=\"formula\">{}</div>\n",
                self.typesetter.breakable(&format!("{left} {}", self.tex(&object.monic, stem)), false)?
            );
        }
        html += &paragraphs(READING);
        for (step, name) in (1..).zip(SECTIONS) {
            let function = self.formulas.get(name);
            let title = if step <= 4 { format!("Step {step}") } else { name.to_owned() };
            html += &format!("<h2 id=\"{name}\">{title}</h2>\n{}", self.introduction(function)?);
            if name == "add" {
                html += &paragraphs(&function.results[0].shape.doc);
            }
            html += &match step {
                1 | 3 => [self.matrix(step)?, self.statements(function)?, self.printed(step)?].concat(),
                2 | 4 => [self.statements(function)?, self.printed(step)?].concat(),
                _ if function.calls.is_empty() => self.statements(function)?,
                _ => self.composition(function)?,
            };
        }
        Ok([html, self.search()].concat())
    }

    fn monomial(&self, weight: usize) -> String {
        let text = monomial_text(self.formulas.notation.weights, weight);
        text.split(' ')
            .map(|power| power.split_once('^').map_or(power.to_owned(), |(base, n)| format!("{base}^{{{n}}}")))
            .join(" ")
    }

    fn tex(&self, form: &Monic, stem: &str) -> String {
        let term = |&weight: &usize| {
            format!(
                "{} {}",
                Name::new(stem, (form.weight - weight) as i64).tex,
                if weight == 0 { String::new() } else { self.monomial(weight) }
            )
        };
        format!("{} + {}", self.monomial(form.weight), form.lower.iter().map(term).join(" + "))
    }

    fn introduction(&self, function: &Function) -> Result<String> {
        Ok([self.typesetter.equation(function.header.equation)?, paragraphs(&function.documentation())].concat())
    }

    /// The paper's 𝔅, with the unknown of each column above it and the monomial of each row beside it.
    fn matrix(&self, step: usize) -> Result<String> {
        let n = &self.formulas.notation;
        let mut d = Derivation::new(n.weights, Rigour::Draft);
        let (source, target, stem) = if step == 1 { (&n.i, &n.g, "h") } else { (&n.g, &n.i, "hbar") };
        let (b, h) = (source.read(&mut d, "b", None), n.h.read(&mut d, "h", Some(stem)));
        let matrix = BlockMatrix::new(&mut d, &b, &h, source.monic.weight, target.monic.weight);
        let heading = |tex: &str| anyhow::Ok(format!("<th>{}</th>", self.typesetter.math(tex)?));
        let mut rows = format!(
            "<tr><th></th>{}</tr>\n",
            matrix.unknowns.iter().map(|&v| heading(&d.name(v).tex)).collect::<Result<String>>()?
        );
        for (i, (row, &weight)) in matrix.entries.iter().zip(&matrix.monomials).enumerate() {
            rows += &format!("<tr>{}", heading(&self.monomial(weight))?);
            for (j, entry) in row.iter().enumerate() {
                let block = 2 * usize::from(i >= matrix.corner.0) + usize::from(j >= matrix.corner.1);
                rows += &if entry.is_zero() {
                    format!("<td class=\"b{block} zero\">·</td>")
                } else {
                    format!(
                        "<td class=\"b{block}\">{}</td>",
                        self.typesetter.math(&paper::Printer(&d).tex(&entry.terms()))?
                    )
                };
            }
            rows += "</tr>\n";
        }
        let blocks = ["G}_a", "H}_a", "G}_b", "H}_b"].iter().enumerate();
        let blocks = blocks.map(|(n, name)| {
            anyhow::Ok(format!(
                "<span class=\"b{n}\">&ensp;{}&ensp;</span>",
                self.typesetter.math(&format!("\\mathfrak{{{name}"))?
            ))
        });
        Ok(format!(
            "<h3>The block system</h3>\n<p>Each row of {} makes one monomial vanish. Its blocks are {}.</p>\n\
             <div class=\"scroll\"><table class=\"matrix\">\n{rows}</table></div>\n<h3>Its solution, in stages</h3>\n",
            self.typesetter.math("\\mathfrak{B} \\mathfrak{p} = 0")?,
            blocks.process_results(|mut blocks| blocks.join(" "))?,
        ))
    }

    /// Each value as a formula, beside its statement.
    fn statements(&self, function: &Function) -> Result<String> {
        let (printer, mut html) = (Printer::new(self.formulas, function), String::new());
        for (stage, ids) in function.staged() {
            html += &format!("<p class=\"stage\">{}</p>\n", inline(stage));
            // A helper has no formula of its own, and its statement stands with the next.
            let mut code = Vec::new();
            for id in ids {
                code.push(escape(&printer.statement_text(id)?));
                if let Some(formula) = function.formula(id) {
                    let (formula, code) = (self.typesetter.breakable(&formula, false)?, code.drain(..).join("\n"));
                    html += &format!("<div class=\"line\"><div>{formula}</div><pre>{code}</pre></div>\n");
                }
            }
        }
        for port in &function.results {
            let values = port
                .ids
                .iter()
                .map(|&id| self.typesetter.math(&function.name(id).tex))
                .process_results(|mut values| values.join(", "))?;
            html += &format!("<p>The result <code>{}</code> is {values}.</p>\n", port.name);
        }
        Ok(html)
    }

    /// The code of a composition, then each of its parts that has not been shown, folded.
    fn composition(&self, function: &Function) -> Result<String> {
        let code =
            Printer::new(self.formulas, function).text()?.lines().filter(|line| !line.starts_with("///")).join("\n");
        let mut html = format!("<pre>{}</pre>\n", escape(&code));
        for part in
            function.calls.iter().map(|call| &call.function).filter(|part| !SECTIONS.contains(&part.header.name))
        {
            let (name, cost) = (part.header.name, part.cost());
            let is_in_add = self.formulas.get("add").calls.iter().any(|call| call.function.header.name == name);
            html += &if is_in_add && function.header.name != "add" {
                format!("<p><a href=\"#{name}\"><code>{name}</code></a> is shared with <code>add</code>: {cost}.</p>\n")
            } else {
                let content = [self.introduction(part)?, self.statements(part)?].concat();
                format!(
                    "<details id=\"{name}\"><summary><b>{name}</b> <span class=\"faint\">&ensp;{cost}</span></summary>\n{content}</details>\n"
                )
            };
        }
        Ok(html)
    }

    fn printed(&self, step: usize) -> Result<String> {
        let entries = self
            .verdicts
            .iter()
            .filter(|verdict| verdict.step == step)
            .map(|verdict| printed::entry(verdict, self.typesetter));
        let entries = entries.collect::<Result<String>>()?;
        Ok(if entries.is_empty() { entries } else { format!("<h3>As the paper prints it</h3>\n{entries}") })
    }

    fn search(&self) -> String {
        let rows = self.formulas.choices.iter().flat_map(|choice| {
            choice.ranking.iter().enumerate().map(|(n, (variant, price))| match n {
                0 => vec![choice.subject.to_owned(), format!("<b>{variant}</b>"), format!("<b>{price}</b>")],
                _ => vec![String::new(), variant.clone(), price.to_string()],
            })
        });
        let head = ["Function", "Variant", "Price"].map(String::from).into();
        let about =
            format!("The variants that the generator tried. The cheapest, in bold, is the one above. {}", MODEL);
        format!(
            "<h2 id=\"search\">The search</h2>\n{}{}",
            paragraphs(&about),
            table("data words", [head].into_iter().chain(rows))
        )
    }
}
