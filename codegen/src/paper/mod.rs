//! The paper's printed formulas against the derivation. `paper.toml` is read here and nowhere else.

mod difference;
pub mod errata;
mod fraction;
pub mod reference;
pub mod tex;

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

pub use difference::{Difference, Printer};
use reference::Reference;

use crate::algebra::Expr;
use crate::formulas::Formulas;

const TRANSCRIPTION: &str = include_str!("../../paper.toml");

/// One entry of `paper.toml`.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Printed {
    pub curve: usize,
    pub step: usize,
    name: Option<String>,
    left: String,
    pub right: String,
    index: Option<String>,
    #[serde(default)]
    values: Vec<i64>,
}

pub fn transcription() -> Result<Vec<Printed>> {
    let mut file: BTreeMap<String, Vec<Printed>> = toml::from_str(TRANSCRIPTION).context("cannot read paper.toml")?;
    file.remove("formula").context("paper.toml has no formula")
}

/// The verdict on one printed formula: an entry of `paper.json`.
#[derive(Serialize)]
pub struct Verdict {
    pub curve: String,
    pub step: usize,
    pub symbol: String,
    pub agrees: bool,
    /// The right side, in the paper's TeX.
    pub printed: String,
    /// The right side as derived, in plain text.
    pub derived: String,
    /// The value of the index, for one of a family of formulas, as in `k = 2`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<String>,
    /// Why the formula cannot be parsed as printed. Any difference is then that of its reading without stray brackets.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unparsed: Option<String>,
    #[serde(flatten)]
    pub difference: Option<Difference>,
    /// The left side, in TeX.
    #[serde(skip)]
    pub left: String,
    /// The summands of the right side, each with whether it holds a wrong term.
    #[serde(skip)]
    pub summands: Vec<(String, bool)>,
}

/// The verdicts on all printed formulas.
pub fn compare(curves: &[Formulas]) -> Result<Vec<Verdict>> {
    let mut verdicts = Vec::new();
    for ((s, step), entries) in &transcription()?.into_iter().chunk_by(|printed| (printed.curve, printed.step)) {
        let formulas =
            curves.iter().find(|formulas| formulas.s() == s).with_context(|| format!("C3,{s} is not derived"))?;
        let reference = Reference::new(formulas, step)?;
        for printed in entries {
            verdicts.extend(
                printed.judge(&reference).with_context(|| format!("in {} of C3,{s}, Step {step}", printed.left))?,
            );
        }
    }
    Ok(verdicts)
}

pub fn json(verdicts: &[Verdict]) -> Result<String> {
    let lines: Vec<_> = verdicts.iter().map(serde_json::to_string).try_collect()?;
    Ok(format!("[\n{}\n]\n", lines.join(",\n")))
}

impl Printed {
    /// A verdict for each value of the index.
    pub fn judge(&self, reference: &Reference) -> Result<Vec<Verdict>> {
        match &self.index {
            None => Ok(vec![self.judge_at(reference, &BTreeMap::new())?]),
            Some(index) => {
                self.values.iter().map(|&value| self.judge_at(reference, &[(index.clone(), value)].into())).collect()
            }
        }
    }

    fn judge_at(&self, reference: &Reference, indices: &BTreeMap<String, i64>) -> Result<Verdict> {
        let (key, mut left) = tex::symbol(&self.left, indices)?;
        let (mut scope, mut right) = (reference.given.clone(), self.right.clone());
        let row = self.name.as_ref().and_then(|name| name.strip_prefix("worked_row")?.parse::<usize>().ok());
        let derived = if let Some((row, matrix)) = row.zip(reference.matrix.as_ref()) {
            // A row is judged as the linear form that it makes with the unknowns.
            let names = matrix.unknowns.iter().map(|&unknown| reference.symbols.name(unknown));
            let unknowns: Vec<_> = matrix.unknowns.iter().copied().map(Expr::var).collect();
            scope.extend(names.clone().map(|name| name.text.clone()).zip(unknowns.iter().cloned().map(Into::into)));
            right = self
                .right
                .split('&')
                .zip(names)
                .map(|(entry, name)| format!("{} \\cdot {}", entry.trim(), name.tex))
                .join(" + ");
            left = format!("(\\mathfrak{{B}} \\mathfrak{{p}})_{{{row}}}");
            matrix.times(&unknowns).get(row - 1).cloned().context("the matrix has no such row")?.into()
        } else if self.name.is_some() {
            left.clone_from(&self.left);
            tex::evaluate(&self.left, &scope, indices)?
        } else {
            reference.derived.get(&key).or(scope.get(&key)).cloned().context("the step has no such symbol")?
        };

        let evaluate = |text: &str| tex::evaluate(text, &scope, indices);
        let unparsed = evaluate(&right).err().map(|error| error.to_string());
        let reading = tex::balanced(&right);
        let printer = Printer(&reference.symbols);
        let difference = evaluate(&reading).ok().and_then(|printed| Difference::between(&printed, &derived, &printer));
        let is_wrong =
            |summand: &str| difference.as_ref().is_some_and(|d| evaluate(summand).is_ok_and(|value| d.touches(&value)));
        // The reading has the length of the printed text, so its cuts serve for both.
        let mut rest = right.as_str();
        let summands = tex::cut(&reading, &['(', '{']).into_iter().map(|summand| {
            let (printed, after) = rest.split_at(summand.len());
            rest = after;
            (printed.to_owned(), is_wrong(summand))
        });
        Ok(Verdict {
            curve: format!("c3_{}", self.curve),
            step: self.step,
            symbol: self
                .name
                .clone()
                .unwrap_or_else(|| key.replace("alphabar", "alpha").replace("hbar", "h").replace("htilde", "h")),
            agrees: unparsed.is_none() && difference.is_none(),
            printed: self.right.clone(),
            derived: printer.fraction(&derived),
            at: indices.iter().next().map(|(index, value)| format!("{index} = {value}")),
            summands: summands.collect(),
            unparsed,
            difference,
            left,
        })
    }
}
