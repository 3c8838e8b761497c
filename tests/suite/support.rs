use std::collections::HashSet;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::Value;
use trigonal::field::{Field, Fp32};
use trigonal::{Class, Curve, Jacobian};

pub const EIGHT: [usize; 8] = [4, 5, 7, 8, 10, 11, 13, 14];

pub const PAPER_CURVE: &str = "y^3+y^2*(2*x-1)-y*(4*x^2+3*x+2)+x^4-49*x^3+197*x^2-52*x-334";

pub fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

pub fn fp(p: u32) -> Fp32 {
    Fp32::new(p).unwrap()
}

/// The lines of a file under `tests/vectors`.
pub fn records(name: &str) -> Vec<Value> {
    let text = std::fs::read_to_string(format!("{}/tests/vectors/{name}.jsonl", env!("CARGO_MANIFEST_DIR"))).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// A smooth curve with every coefficient drawn at random.
pub fn random_curve<F: Field>(k: &F, s: usize, seed: u64) -> Curve<F> {
    let mut rng = rng(seed);
    let draw = || {
        let lighter = (0..3).flat_map(|j| (0..s).map(move |i| (i, j))).filter(|(i, j)| 3 * i + s * j < 3 * s);
        let terms = lighter.map(|(i, j)| (i, j, k.int(rng.r#gen()))).chain([(0, 3, k.one()), (s, 0, k.one())]);
        Curve::from_terms(k.clone(), terms)
    };
    std::iter::repeat_with(draw).take(200).find_map(Result::ok).unwrap()
}

/// The classes of the points with x below 200 and y below p, by trying each.
pub fn points(jacobian: &Jacobian<Fp32>) -> Vec<Class<Fp32>> {
    let k = jacobian.curve().field();
    let p = i64::try_from(k.characteristic()).unwrap();
    (0..p.min(200))
        .flat_map(|x| (0..p).map(move |y| (x, y)))
        .filter_map(|(x, y)| jacobian.point(k.int(x), k.int(y)).ok())
        .collect()
}

/// Every class of the subgroup that these generate, by adding until nothing is new.
pub fn closure(jacobian: &Jacobian<Fp32>, generators: &[Class<Fp32>]) -> Vec<Class<Fp32>> {
    let (mut all, mut seen) = (vec![jacobian.zero()], HashSet::from([jacobian.zero()]));
    for generator in generators {
        let (subgroup, mut shift) = (all.clone(), generator.clone());
        while !seen.contains(&shift) {
            let coset: Vec<_> = subgroup.iter().map(|class| class + &shift).collect();
            seen.extend(coset.iter().cloned());
            all.extend(coset);
            shift += generator;
        }
    }
    all
}

/// Every class of a small Jacobian. `random_classes_are_uniform` shows that forty draws miss nothing.
pub fn all_classes(jacobian: &Jacobian<Fp32>) -> Vec<Class<Fp32>> {
    closure(jacobian, &(1000..1040).map(|seed| jacobian.random(seed).unwrap()).collect::<Vec<_>>())
}

#[cfg(feature = "cli")]
pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

#[cfg(feature = "cli")]
impl Run {
    pub fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// Runs the command with these arguments and this standard input.
#[cfg(feature = "cli")]
pub fn trigonal(arguments: &[&str], input: &[u8]) -> Run {
    use std::io::{Seek, Write};
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input).and_then(|()| file.rewind()).unwrap();
    let output =
        std::process::Command::new(env!("CARGO_BIN_EXE_trigonal")).args(arguments).stdin(file).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(!err.contains("panicked"), "{err}");
    Run { code: output.status.code().unwrap(), out, err }
}
