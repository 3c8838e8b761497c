//! The paper's printed formulas, with their verdicts.

use anyhow::Result;
use itertools::Itertools;

use super::html::{Typesetter, inline};
use crate::paper::Verdict;

pub fn anchor(verdict: &Verdict) -> String {
    format!("printed{}-{}", verdict.step, verdict.symbol)
}

pub fn entry(verdict: &Verdict, typesetter: &Typesetter) -> Result<String> {
    let mut formula = typesetter.math(&format!("{} ={{}}", verdict.left))?;
    for (n, (summand, is_wrong)) in verdict.summands.iter().enumerate() {
        let typeset = typesetter.breakable(summand, n > 0)?;
        formula += &if *is_wrong { format!("<wbr><mark>{typeset}</mark>") } else { format!("<wbr>{typeset}") };
    }
    let remarks = [verdict.at.as_deref(), verdict.symbol.starts_with("worked").then_some("worked example")];
    formula
        .extend(remarks.into_iter().flatten().map(|remark| format!(" <span class=\"faint\">&ensp;({remark})</span>")));
    let mut notes = verdict
        .unparsed
        .iter()
        .map(|reason| format!("It cannot be parsed: {}. Without its stray brackets:", inline(reason)))
        .collect_vec();
    if let Some(difference) = &verdict.difference {
        for (label, terms) in
            ["Printed only", "Derived only"].into_iter().zip(&difference.tex).filter(|(_, terms)| *terms != "0")
        {
            notes.push(format!("{label}: <mark>{}</mark>", typesetter.breakable(terms, false)?));
        }
        let (example, input) = (&difference.example, difference.example.tex.iter().map(|value| typesetter.math(value)));
        let input = input.process_results(|mut values| values.join(", "))?;
        notes.push(format!(
            "At {input} and all else zero, it gives {} in place of {}.",
            example.printed, example.derived
        ));
    }
    let note =
        if notes.is_empty() { String::new() } else { format!("<div class=\"note\">{}</div>", notes.join("<br>")) };
    let (class, sign) = if verdict.agrees { ("agrees", '✓') } else { ("differs", '✗') };
    let id = anchor(verdict);
    Ok(format!(
        "<div class=\"printed {class}\" id=\"{id}\"><b>{sign} {class}</b><div><div class=\"formula\">{formula}</div>{note}</div></div>\n"
    ))
}
