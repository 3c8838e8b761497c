//! The `trigonal` command. `docs/command.md` is its manual.

mod arguments;
mod commands;
mod input;
mod output;
mod progress;

use std::process::ExitCode;

use clap::Parser;
use trigonal::field::{Fp32, Fp64, Fp128, Fp256, FpBig, Rationals};
use trigonal::internal::parse_characteristic;

use arguments::Arguments;
use output::{Output, Stop};

/// Runs the command in the narrowest type of field that holds the characteristic.
fn run(arguments: &Arguments, output: &mut Output) -> Result<(), Stop> {
    let text = &arguments.command.setting().field;
    let refuse = |error: trigonal::Error| Stop::refused(error, "--field", text);
    let p = &parse_characteristic(text).map_err(refuse)?;
    let refuse = |error: trigonal::field::ModulusError| refuse(error.into());
    match p.bits() {
        0 => commands::run(Rationals, arguments, output),
        1..=32 => commands::run(Fp32::try_from(p).map_err(refuse)?, arguments, output),
        33..=64 => commands::run(Fp64::try_from(p).map_err(refuse)?, arguments, output),
        65..=128 => commands::run(Fp128::new(p).map_err(refuse)?, arguments, output),
        129..=256 => commands::run(Fp256::new(p).map_err(refuse)?, arguments, output),
        _ => commands::run(FpBig::new(p).map_err(refuse)?, arguments, output),
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse_from(arguments::protect_minus_signs(std::env::args_os()));
    let mut output = Output::default();
    let result = run(&arguments, &mut output);
    output.finish(result)
}
