//! `costs.json`, and the table that ends a run.

use anyhow::Result;
use itertools::Itertools;

use crate::formulas::Formulas;

/// The cost of each public function of each curve, one a line.
pub fn json(curves: &[Formulas]) -> Result<String> {
    let mut entries = Vec::new();
    for formulas in curves {
        let lines =
            formulas.public().map(|f| Ok(format!("    \"{}\": {}", f.path(), serde_json::to_string(&f.cost())?)));
        entries.push(format!(
            "  \"{}\": {{\n{}\n  }}",
            formulas.name(),
            lines.collect::<Result<Vec<_>>>()?.join(",\n")
        ));
    }
    Ok(format!("{{\n{}\n}}\n", entries.join(",\n")))
}

/// The functions whose costs are compared across curves.
pub const COLUMNS: [&str; 8] = ["step1", "step2", "step3", "step4", "add_point", "add", "double", "negate"];

/// Inversions and products, with squares counted as products, as in `1I + 96`.
pub fn summary(formulas: &Formulas, path: &str) -> String {
    let cost = formulas.get(path).cost();
    let products = cost.products + cost.squares;
    if cost.inversions == 0 { products.to_string() } else { format!("{}I + {products}", cost.inversions) }
}

pub fn table(curves: &[Formulas]) -> String {
    let line = |first: String, cells: [String; 8]| {
        format!("{first:<6}{}\n", cells.iter().map(|cell| format!("{cell:>11}")).join(""))
    };
    let rows =
        curves.iter().map(|formulas| line(format!("C3,{}", formulas.s()), COLUMNS.map(|path| summary(formulas, path))));
    format!(
        "Inversions and products (M + S)\n{}{}",
        line(String::new(), COLUMNS.map(String::from)),
        rows.collect::<String>()
    )
}
