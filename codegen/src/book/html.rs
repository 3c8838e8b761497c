//! Text, formulas and pages as HTML.

use anyhow::{Result, anyhow};
use itertools::Itertools;
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

use crate::paper::tex;

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Plain text, with `code` in backticks.
pub fn inline(text: &str) -> String {
    escape(text)
        .split('`')
        .enumerate()
        .map(|(n, part)| if n % 2 == 0 { part.to_owned() } else { format!("<code>{part}</code>") })
        .join("")
}

pub fn paragraphs(text: &str) -> String {
    text.split("\n\n").map(|paragraph| format!("<p>{}</p>\n", inline(paragraph))).join("")
}

/// A table whose first row is its head.
pub fn table(class: &str, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let row = |(n, cells): (usize, Vec<String>)| {
        let tag = if n == 0 { "th" } else { "td" };
        format!("<tr>{}</tr>\n", cells.iter().map(|cell| format!("<{tag}>{cell}</{tag}>")).join(""))
    };
    format!(
        "<div class=\"scroll\"><table class=\"{class}\">\n{}</table></div>\n",
        rows.into_iter().enumerate().map(row).join("")
    )
}

pub fn page(title: &str, body: &str) -> String {
    format!(
        "<!DOCTYPE html>\n<!-- Written by `cargo run -p codegen`. To change it, change the generator. -->\n<html lang=\"en\">\n<head>\n\
         <meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{title}</title>\n\
         <style>\n{}</style>\n</head>\n<body>\n{body}</body>\n</html>\n",
        include_str!("style.css").replace("\r\n", "\n")
    )
}

/// Turns TeX into MathML, which browsers lay out with no script.
pub struct Typesetter(LatexToMathML);

impl Typesetter {
    pub fn new() -> Result<Self> {
        LatexToMathML::new(MathCoreConfig::default())
            .map(Self)
            .map_err(|error| anyhow!("cannot start the typesetter: {error:?}"))
    }

    pub fn math(&self, tex: &str) -> Result<String> {
        // A short bar is lost on a Greek letter, so those get a full one.
        let tex =
            tex.replace("\\sfit", "\\mathsf").replace("\\widetilde", "\\tilde").replace("\\bar{\\", "\\overline{\\");
        let converted = self.0.convert_with_local_state(&tex, MathDisplay::Inline);
        converted.map(|result| result.mathml).map_err(|error| anyhow!("cannot typeset {tex}: {error}"))
    }

    /// A formula in pieces, between which a line may break. MathML does not break lines by itself.
    /// If it `continues` another formula, a sign at its start is spaced as an operator.
    pub fn breakable(&self, tex: &str, continues: bool) -> Result<String> {
        let pieces = tex::cut(tex, &['{']).into_iter().enumerate();
        let pieces = pieces
            .map(|(n, piece)| self.math(&if n > 0 || continues { format!("{{}}{piece}") } else { piece.to_owned() }));
        pieces.process_results(|mut pieces| pieces.join("<wbr>"))
    }

    /// Equations that are separated by `\qquad`, side by side while they fit.
    pub fn equation(&self, tex: &str) -> Result<String> {
        let parts: Vec<_> =
            tex.split("\\qquad").map(|part| self.math(&format!("\\displaystyle {part}"))).try_collect()?;
        Ok(format!("<div class=\"equation\">{}</div>\n", parts.join("")))
    }
}
