//! Writes the module of each enabled curve in `generated/`, and the table from s to its formulas.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=generated");
    let generated = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("generated");
    let features = env::vars().filter_map(|(name, _)| name.strip_prefix("CARGO_FEATURE_C3_")?.parse().ok());
    let mut curves: Vec<usize> = features.collect();
    curves.sort_unstable();

    println!("cargo::rustc-check-cfg=cfg(no_formulas)");
    if curves.is_empty() {
        println!("cargo::rustc-cfg=no_formulas");
    }

    let (mut modules, mut table) = (String::new(), String::new());
    for s in curves {
        let path = generated.join(format!("c3_{s}")).join("mod.rs");
        if !path.exists() {
            return Err(format!("{} is missing: run `cargo run -p codegen`", path.display()).into());
        }
        modules += &format!("#[path = {path:?}]\npub mod c3_{s};\n");
        table += &format!("{s} => c3_{s}, ");
    }
    let out = Path::new(&env::var("OUT_DIR")?).to_owned();
    fs::write(out.join("modules.rs"), modules)?;
    fs::write(out.join("table.rs"), format!("curves! {{ {table} }}\n"))?;
    Ok(())
}
