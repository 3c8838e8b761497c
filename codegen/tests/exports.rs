//! Runs each exported format for real, on the vectors. Symbolica runs in one process at a time, so this is a single test.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use itertools::Itertools;
use serde_json::Value;
use trigonal_runtime::determinant::{dependency, function_through};
use trigonal_runtime::equation::{Equation, Weights};
use trigonal_runtime::{Arithmetic, Field, Fp64, Point};

const P: u64 = (1 << 61) - 1;

/// A small program in no particular language.
#[derive(Default)]
struct Script {
    values: Vec<(String, Vec<u64>)>,
    /// The results, the function and the arguments of each call.
    calls: Vec<(Vec<String>, String, Vec<String>)>,
    /// What to print, with what it must be.
    expected: Vec<(String, Vec<u64>)>,
}

impl Script {
    fn value(&mut self, values: Vec<u64>) -> String {
        self.values.push((format!("given{}", self.values.len()), values));
        self.values.last().unwrap().0.clone()
    }

    fn call<const N: usize>(&mut self, function: &str, arguments: &[&str]) -> [String; N] {
        let results = std::array::from_fn(|n| format!("result{}_{n}", self.calls.len()));
        self.calls.push((
            results.to_vec(),
            function.to_owned(),
            arguments.iter().map(|name| name.to_string()).collect(),
        ));
        results
    }
}

/// The coefficients of a printed polynomial at these weights.
fn coefficients(s: usize, text: &str, weights: impl Iterator<Item = usize>) -> Vec<u64> {
    let terms = text.trim().split(" + ").map(|term| {
        term.split('*').fold((0, 1), |(weight, c), factor| match factor.split_once('^').unwrap_or((factor, "1")) {
            ("x", n) => (weight + 3 * n.parse::<usize>().unwrap(), c),
            ("y", n) => (weight + s * n.parse::<usize>().unwrap(), c),
            _ => (weight, factor.parse().unwrap()),
        })
    });
    let terms: std::collections::HashMap<usize, u64> = terms.collect();
    weights.map(|weight| terms.get(&weight).copied().unwrap_or(0)).collect()
}

/// The vectors of C3,s modulo P: a sum, a double, a negative, and a sum of points.
fn script(s: usize) -> Script {
    let lines = fs::read_to_string(format!("{}/../tests/vectors/c3_{s}.jsonl", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let record = lines
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap())
        .find(|r| r["field"] == P.to_string().as_str())
        .unwrap();
    let case = |kind: &str| record["cases"].as_array().unwrap().iter().find(|case| case["kind"] == kind).unwrap();
    let (weights, genus, equation) = (Weights { s }, s - 1, record["curve"].as_str().unwrap());
    let basis = |generators: &mut dyn Iterator<Item = &str>| {
        generators.flat_map(|f| coefficients(s, f, weights.below(2 * genus))).collect_vec()
    };
    let mut script = Script::default();
    let curve = script.value(coefficients(s, equation, weights.below(3 * s)));

    for (form, suffix) in [("", ""), ("", "_monic"), ("long_", "")] {
        for kind in ["add", "double", "negate"] {
            let operands = case(kind)["divisor"].as_str().unwrap().split('[').skip(1).map(|ideal| {
                let given = script.value(basis(&mut ideal.split(']').next().unwrap().split(',')));
                script.call::<1>(&format!("{form}from_basis"), &[&curve, &given])[0].clone()
            });
            let operands = operands.collect_vec();
            let function = format!("{form}{kind}{}", if kind == "negate" { "" } else { suffix });
            let [class] = script.call(&function, &operands.iter().map(String::as_str).collect_vec());
            let [result] =
                script.call(&format!("{form}to_basis"), &[curve.as_str(), &class][usize::from(!form.is_empty())..]);
            let ideal = case(kind)["reduced"]["ideal"].as_array().unwrap();
            script.expected.push((result, basis(&mut ideal.iter().map(|f| f.as_str().unwrap()))));
        }
    }

    let (k, sum) = (Fp64::new(P).unwrap(), case("distinct points"));
    let numbers = sum["divisor"].as_str().unwrap().split(|c: char| !c.is_ascii_digit()).filter_map(|n| n.parse().ok());
    let points = numbers.map(|n| k.int(n)).tuples().map(|(x, y)| Point { x, y }).collect_vec();
    let plain = |values: Vec<_>| values.iter().map(|value| u64::try_from(k.fraction(value).0).unwrap()).collect_vec();
    let tail = coefficients(s, equation, 0..3 * s).into_iter().map(|c| k.int(c as i64)).chain([k.one()]).collect();
    let powers = |point: &Point<_>| (0..genus).rev().chain([genus]).map(|n| k.pow(&point.x, &n.into())).collect();
    let h = dependency(&k, points[..genus].iter().map(powers).collect()).unwrap();
    let i = function_through(&Equation { k: k.clone(), weights, tail }, &points[..genus], 2 * genus).unwrap();
    let (h, i) = (script.value(plain(h)), script.value(plain(i)));
    let first = script.value(plain(vec![points[genus].x, points[genus].y]));
    let [f, g] = script.call("step1", &[&h, &i, &first]);
    let [h] = script.call("step2", &[&curve, &f, &g]);
    let [mut i] = script.call("step3", &[&h, &g]);
    let [mut h] = script.call("step4", &[&curve, &h, &i]);
    assert!(points.len() > genus + 1);
    for point in &points[genus + 1..] {
        let point = script.value(plain(vec![point.x, point.y]));
        [h, i] = script.call("add_point", &[&curve, &h, &i, &point]);
    }
    script.expected.push((h, coefficients(s, sum["reduced"]["H"].as_str().unwrap(), (0..genus).rev().map(|n| 3 * n))));
    script.expected.push((i, coefficients(s, sum["reduced"]["I"].as_str().unwrap(), weights.below(2 * genus))));
    script
}

const PYTHON_FIELD: &str = "
class Fp:
    def __init__(self, n): self.n = getattr(n, 'n', n) % P
    def __add__(a, b): return Fp(a.n + Fp(b).n)
    def __sub__(a, b): return Fp(a.n - Fp(b).n)
    def __mul__(a, b): return Fp(a.n * Fp(b).n)
    def __neg__(a): return Fp(-a.n)
    def __pow__(a, n): return Fp(pow(a.n, n, P))
    def __rtruediv__(a, b): return a ** -1 * b
    def __eq__(a, b): return a.n == Fp(b).n
    __radd__, __rmul__ = __add__, __mul__
";

/// Defines a Python function for each block of three-operand code, and refuses a line with more than one operation.
const THREE_OPERAND_READER: &str = r#"
import re
def define(block):
    ports = re.findall(r'^# (Takes|Returns) \w+ = \[([^\]]*)\]', block, re.M)
    sizes = [fields.count(',') + 1 for verb, fields in ports if verb == 'Returns']
    inputs, outputs = (re.search(f'^# {word} (.*)', block, re.M)[1].split() for word in ('input', 'output'))
    lines = [line for line in block.splitlines()[1:] if line and line[0] != '#']
    assert all(re.fullmatch(r'\w+ = (-?\w+|\w+[-+*/^]\w+)', line) for line in lines)
    def run(*arguments):
        scope = dict(zip(inputs, sum(arguments, []), strict=True))
        for name, value in (line.replace('^', '**').split(' = ') for line in lines):
            scope[name] = Fp(eval(value, {}, scope))
        values = iter(scope[name] for name in outputs)
        results = [[next(values) for _ in range(size)] for size in sizes]
        return results if len(sizes) > 1 else results[0]
    globals()[block.split()[0]] = run
for block in open('formulas.op3').read().split('# function ')[1:]: define(block)
"#;

const C_FIELD: &str = "
#include <stdio.h>
typedef unsigned long long fe;
static fe fe_zero(void) { return 0; }
static fe fe_one(void) { return 1; }
static int fe_is_zero(fe a) { return a == 0; }
static fe fe_add(fe a, fe b) { return (a + b) % P; }
static fe fe_sub(fe a, fe b) { return (a + P - b) % P; }
static fe fe_mul(fe a, fe b) { return (unsigned __int128) a * b % P; }
static fe fe_inv(fe a) { fe r = 1; for (fe n = P - 2; n; n /= 2, a = fe_mul(a, a)) if (n % 2) r = fe_mul(r, a); return r; }
#include \"formulas.c\"
";

fn python(script: &Script, load: &str) -> String {
    let values = script.values.iter().map(|(name, values)| format!("{name} = [Fp(n) for n in {values:?}]"));
    let calls = script
        .calls
        .iter()
        .map(|(results, f, arguments)| format!("{} = {f}({})", results.join(", "), arguments.join(", ")));
    let prints = script.expected.iter().map(|(name, _)| format!("print(*(a.n for a in {name}))"));
    format!("P = {P}\n{PYTHON_FIELD}\n{load}\n{}\n", values.chain(calls).chain(prints).join("\n"))
}

fn gp(script: &Script, s: usize) -> String {
    let values = script.values.iter().map(|(name, values)| format!("{name} = Mod({values:?}, {P});"));
    let calls = script.calls.iter().map(|(results, f, arguments)| {
        let left = if results.len() == 1 { results[0].clone() } else { format!("[{}]", results.join(", ")) };
        format!("{left} = c3_{s}_{f}({});", arguments.join(", "))
    });
    let prints = script.expected.iter().map(|(name, _)| format!("print(strjoin(lift({name}), \" \"));"));
    format!("read(\"formulas.gp\");\n{}\nquit\n", values.chain(calls).chain(prints).join("\n"))
}

fn c(script: &Script, s: usize) -> String {
    let values = script.values.iter().map(|(name, values)| format!("fe {name}[] = {{{}}};", values.iter().join(", ")));
    let calls = script.calls.iter().map(|(results, f, arguments)| {
        let declarations = results.iter().map(|name| format!("fe {name}[128];")).join(" ");
        format!("{declarations} if (!c3_{s}_{f}({})) return 1;", results.iter().chain(arguments).join(", "))
    });
    let prints = script
        .expected
        .iter()
        .map(|(name, values)| format!("for (int n = 0; n < {}; n++) printf(\"%llu \", {name}[n]);", values.len()));
    format!("#define P {P}ULL\n{C_FIELD}\nint main(void) {{\n{}\n}}\n", values.chain(calls).chain(prints).join("\n"))
}

fn run(folder: &Path, program: &str, arguments: &[&str]) -> String {
    let output = Command::new(program).args(arguments).current_dir(folder).stdin(Stdio::null()).output();
    let output = output.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(
        output.status.success() && !err.contains("***"),
        "{program} {arguments:?}\n{err}\n{}",
        &out[out.floor_char_boundary(out.len().saturating_sub(2000))..]
    );
    out
}

#[test]
#[ignore = "needs python3, gp, gcc and pdflatex"]
fn exported_formulas_give_the_vectors() {
    for s in [4, 5, 14] {
        let (folder, script) = (tempfile::tempdir().unwrap(), script(s));
        let folder = folder.path();
        for (format, extension) in [("python", "py"), ("gp", "gp"), ("c", "c"), ("latex", "tex"), ("op3", "op3")] {
            let arguments =
                ["export", "--curve", &s.to_string(), "--to", format, "--output", &format!("formulas.{extension}")];
            run(folder, env!("CARGO_BIN_EXE_codegen"), &arguments);
        }
        let drivers = [
            ("driver.py", python(&script, "from formulas import *")),
            ("op3.py", python(&script, THREE_OPERAND_READER)),
            ("driver.gp", gp(&script, s)),
            ("driver.c", c(&script, s)),
        ];
        drivers.into_iter().for_each(|(name, text)| fs::write(folder.join(name), text).unwrap());
        run(folder, "gcc", &["-std=gnu99", "-Wall", "-Wextra", "-Werror", "driver.c", "-o", "driver"]);
        let expected = script.expected.iter().flat_map(|(_, values)| values).join(" ");
        let compiled = folder.join("driver");
        let commands: [(&str, &[&str]); 4] = [
            ("python3", &["driver.py"]),
            ("python3", &["op3.py"]),
            ("gp", &["-q", "-f", "driver.gp"]),
            (compiled.to_str().unwrap(), &[]),
        ];
        for (program, arguments) in commands {
            assert_eq!(
                run(folder, program, arguments).split_whitespace().join(" "),
                expected,
                "{program} {arguments:?} on C3,{s}"
            );
        }
        run(folder, "pdflatex", &["-interaction=nonstopmode", "-halt-on-error", "formulas.tex"]);
        assert!(fs::read(folder.join("formulas.pdf")).unwrap().starts_with(b"%PDF"));
    }
}
