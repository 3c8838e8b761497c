//! The generator: derive, prove, lower, check, emit. `docs/architecture.md` has the map.

mod algebra;
mod book;
mod check;
mod derive;
mod emit;
mod export;
mod formulas;
mod output;
mod paper;
mod program;
mod search;
#[cfg(test)]
mod tests;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use anyhow::{Context, Result};
use clap::{Parser, Subcommand};

use formulas::Formulas;
use output::Files;

/// The largest s. Steps 1 and 3 name 2^(s/3) minors, and proofs grow with them.
const LARGEST_CURVE: usize = 26;

/// Derives and proves the formulas of the curves C3,s, and writes `generated/`.
#[derive(Parser)]
#[command(args_conflicts_with_subcommands = true)]
struct Arguments {
    /// Write nothing, and fail if a generated file is stale
    #[arg(long)]
    check: bool,
    /// Add the curve C3,S to those already generated
    #[arg(long, value_name = "S", value_parser = parse_curve)]
    curve: Vec<usize>,
    /// The project's folder
    #[arg(long, value_name = "FOLDER", default_value = concat!(env!("CARGO_MANIFEST_DIR"), "/.."), hide_default_value = true)]
    root: PathBuf,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Write the formulas of one curve in another language
    Export {
        /// The s of C3,s. It need not be in `generated/`
        #[arg(long, value_name = "S", value_parser = parse_curve)]
        curve: usize,
        #[arg(long, value_name = "FORMAT", ignore_case = true)]
        to: export::Format,
        /// The file to write. Without it the text goes to standard output, after Symbolica's banner
        #[arg(long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
}

fn parse_curve(text: &str) -> Result<usize, String> {
    match text.parse::<usize>() {
        Ok(s) if s.is_multiple_of(3) => Err(format!("s = {s} is a multiple of 3, and C3,s needs s prime to 3")),
        Ok(s @ 4..=LARGEST_CURVE) => Ok(s),
        _ => Err(format!("s must be a whole number from 4 to {LARGEST_CURVE}")),
    }
}

/// Derives and checks one curve, and says so.
fn derive(s: usize) -> Result<Formulas> {
    let start = Instant::now();
    let formulas = Formulas::derive(s).with_context(|| format!("cannot derive C3,{s}"))?;
    check::check(&formulas).with_context(|| format!("the program of C3,{s} is wrong"))?;
    eprintln!("C3,{s}: searched, derived, proved and checked in {:.1} s", start.elapsed().as_secs_f64());
    Ok(formulas)
}

fn generate(arguments: &Arguments) -> Result<()> {
    let wanted = output::curves(&arguments.root, &arguments.curve);
    let mut files = Files::default();
    files.add("Cargo.toml", output::manifest(&arguments.root, &wanted)?);
    let curves = wanted.into_iter().map(derive).collect::<Result<Vec<_>>>()?;
    for formulas in &curves {
        for (name, text) in emit::rust::files(formulas)? {
            files.add(format!("generated/{}/{name}", formulas.name()), text);
        }
    }
    files.add("generated/costs.json", emit::costs::json(&curves)?);
    eprintln!("Comparing with the paper, and typesetting the book");
    let verdicts = paper::compare(&curves)?;
    files.add("generated/paper.json", paper::json(&verdicts)?);
    files.add("docs/errata.md", paper::errata::markdown(&verdicts));
    for (name, text) in book::pages(&curves, &verdicts)? {
        files.add(format!("generated/book/{name}"), text);
    }
    files.apply(&arguments.root, arguments.check)?;
    print(&format!("\n{}", emit::costs::table(&curves)))
}

/// Writes to standard output. A reader that has gone away is no failure.
fn print(text: &str) -> Result<()> {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error).context("cannot print"),
        _ => Ok(()),
    }
}

fn run(arguments: &Arguments) -> Result<()> {
    let Some(Command::Export { curve, to, output }) = &arguments.command else { return generate(arguments) };
    let text = export::export(&derive(*curve)?, *to);
    match output {
        Some(path) => std::fs::write(path, text).with_context(|| format!("cannot write {}", path.display())),
        None => print(&text),
    }
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
