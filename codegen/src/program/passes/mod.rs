//! Rewrites that keep a function's results. Each is checked by running the function before and after.

mod coefficients;
mod common;
mod constants;
mod factor;
mod fuse;
mod inversions;
mod naming;
mod schedule;
mod weights;

use anyhow::{Context, Result, ensure};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use trigonal_runtime::{Field, Fp64};

use super::Function;
pub use naming::make_names_unique;

type Pass = fn(&mut Function);

/// A pass may append values and leave dead ones: `schedule` follows each.
const PASSES: [(&str, Pass); 11] = [
    ("constants", constants::fold),
    ("common subexpressions", common::share),
    ("constants", constants::fold),
    ("dot-product fusion", fuse::fuse),
    ("merging inversions", inversions::merge),
    ("common subexpressions", common::share),
    ("constants", constants::fold),
    ("common factors", factor::extract),
    ("constants", constants::fold),
    ("coefficients", coefficients::absorb),
    ("naming", make_names_unique),
];

/// Runs every pass, then checks that each value has the weight that its name says.
pub fn optimise(function: &mut Function) -> Result<()> {
    let k = Fp64::new((1 << 61) - 1)?;
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    let arguments: Vec<Vec<_>> =
        function.params.iter().map(|port| port.ids.iter().map(|_| k.int(rng.r#gen())).collect()).collect();
    let arguments: Vec<&[_]> = arguments.iter().map(Vec::as_slice).collect();
    let expected = function.run(&k, &arguments).context("a guard fails at a random point")?;
    for (name, pass) in PASSES {
        pass(function);
        schedule::schedule(function);
        ensure!(function.run(&k, &arguments).as_ref() == Some(&expected), "the pass \"{name}\" changed the results");
    }
    weights::check(function)
}
