//! The formula book: static HTML, an index and a page for each curve.

mod curve;
mod html;
mod printed;

use anyhow::Result;
use itertools::Itertools;

use crate::emit::costs;
use crate::formulas::Formulas;
use crate::paper::Verdict;
use html::Typesetter;

/// The name and the text of each page.
pub fn pages(curves: &[Formulas], verdicts: &[Verdict]) -> Result<Vec<(String, String)>> {
    let typesetter = Typesetter::new()?;
    let mut pages = vec![("index".to_owned(), "Formulas of trigonal curves".to_owned(), index(curves, verdicts))];
    for formulas in curves {
        let verdicts = verdicts.iter().filter(|verdict| verdict.curve == formulas.name()).collect_vec();
        pages.push((
            formulas.name(),
            format!("C3,{}", formulas.s()),
            curve::Page { formulas, verdicts: &verdicts, typesetter: &typesetter }.body()?,
        ));
    }
    let link = |current: &str, (name, title, _): &(String, String, String)| {
        let (mark, title) = (
            if name == current { " aria-current=\"page\"" } else { "" },
            if name == "index" { "Index" } else { title },
        );
        format!("<a href=\"{name}.html\"{mark}>{title}</a>")
    };
    let page = |(name, title, body): &(String, String, String)| {
        let links = pages.iter().map(|other| link(name, other)).join("");
        (format!("{name}.html"), html::page(title, &format!("<nav>{links}</nav>\n{body}")))
    };
    Ok(pages.iter().map(page).collect())
}

fn index(curves: &[Formulas], verdicts: &[Verdict]) -> String {
    let head = ["Curve", "Genus"].into_iter().chain(costs::COLUMNS).chain(["add / g²"]).map(String::from).collect();
    let rows = curves.iter().map(|formulas| {
        let (name, genus, add) = (formulas.name(), formulas.s() - 1, formulas.get("add").cost());
        let cells =
            costs::COLUMNS.map(|path| format!("<a href=\"{name}.html#{path}\">{}</a>", costs::summary(formulas, path)));
        let per_square = format!("{:.1}", (add.products + add.squares) as f64 / (genus * genus) as f64);
        [
            vec![format!("<a href=\"{name}.html\">C3,{}</a>", formulas.s()), genus.to_string()],
            cells.into(),
            vec![per_square],
        ]
        .concat()
    });
    let wrong = verdicts.iter().filter(|verdict| !verdict.agrees).collect_vec();
    let misprints = wrong.iter().chunk_by(|verdict| (&verdict.curve, verdict.step));
    let misprints = misprints.into_iter().map(|((curve, step), group)| {
        let links = group
            .map(|verdict| format!("<a href=\"{curve}.html#{}\">{}</a>", printed::anchor(verdict), verdict.symbol))
            .join(", ");
        vec![curve.replace("c3_", "C3,"), step.to_string(), links]
    });
    format!(
        "<h1>Formulas of trigonal curves</h1>\n<p>Each page sets the derived formulas of one curve beside the Rust that computes them. \
         Steps 1 to 4 are the reduction algorithm of Bernatska and Kopeliovich, <i>Addition via reduction algorithm on trigonal curves</i>, \
         and add one point. <code>add</code>, <code>double</code> and <code>negate</code> work on whole classes.</p>\n\
         <h2>Costs</h2>\n<p>Inversions I, and products with squares counted among them. Products by the curve's coefficients count too.</p>\n{}\
         <h2>Against the paper</h2>\n<p>The paper prints the steps for C3,4 and C3,5. Of its {} formulas, {} agree with the derivation. These do not:</p>\n{}",
        html::table("data", [head].into_iter().chain(rows)),
        verdicts.len(),
        verdicts.len() - wrong.len(),
        html::table(
            "data words",
            [["Curve", "Step", "Formulas"].map(String::from).into()].into_iter().chain(misprints)
        ),
    )
}
