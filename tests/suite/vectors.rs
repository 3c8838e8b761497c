//! The command against results from an independent implementation of the group law.

use serde_json::Value;
use trigonal::internal::parse_characteristic;

use crate::support::{EIGHT, records, trigonal};

/// Calls `check` with each case of each curve, its field, and what the engine printed.
fn each_case(engine: &str, check: impl Fn(&Value, &str, &Value)) {
    let mut count = 0;
    for record in EIGHT.into_iter().flat_map(|s| records(&format!("c3_{s}"))) {
        let (field, curve, cases) =
            (record["field"].as_str().unwrap(), record["curve"].as_str().unwrap(), record["cases"].as_array().unwrap());
        let input: Vec<_> = cases.iter().map(|case| case["divisor"].as_str().unwrap()).collect();
        let run = trigonal(
            &["reduce", "--json", "--engine", engine, "--field", field, "--curve", curve],
            input.join("\n").as_bytes(),
        );
        let printed = run.json();
        assert_eq!(printed.len(), cases.len(), "{}", run.err);
        assert_eq!(run.code, i32::from(printed.iter().any(|line| line.get("error").is_some())), "{}", run.err);
        cases.iter().zip(&printed).for_each(|(case, printed)| check(case, field, printed));
        count += cases.len();
    }
    assert_eq!(count, 1428);
}

#[test]
fn auto_gives_every_vector() {
    each_case("auto", |case, field, printed| assert_eq!(*printed, case["reduced"], "{} over {field}", case["divisor"]));
}

#[test]
fn ideals_gives_every_vector() {
    each_case("ideals", |case, field, printed| {
        assert_eq!(*printed, case["reduced"], "{} over {field}", case["divisor"])
    });
}

#[test]
fn steps_gives_the_sums_of_points_and_is_never_wrong() {
    each_case("steps", |case, field, printed| {
        let kinds = ["distinct points", "one point, g + 1 times", "repeated points, one at x = 0"];
        let is_large = !(1..=30).contains(&parse_characteristic(field).unwrap().bits());
        if is_large && kinds.contains(&case["kind"].as_str().unwrap()) || printed.get("error").is_none() {
            assert_eq!(*printed, case["reduced"], "{} over {field}", case["divisor"]);
        }
    });
}

#[test]
fn typed_input_gets_its_result_or_its_refusal() {
    for record in records("typed") {
        let [field, curve, divisor] = ["field", "curve", "divisor"].map(|key| record[key].as_str().unwrap());
        for engine in ["auto", "ideals"] {
            let run =
                trigonal(&["reduce", "--field", field, "--curve", curve, divisor, "--json", "--engine", engine], b"");
            match record["refused"].as_str() {
                Some(words) => {
                    assert!(run.err.lines().next().unwrap().contains(words), "{record}: {}", run.err);
                    assert_eq!(run.code, if ["digits", "degree"].contains(&words) { 1 } else { 2 }, "{record}");
                }
                None => {
                    assert_eq!((run.code, run.json()), (0, vec![record["reduced"].clone()]), "{record}: {}", run.err)
                }
            }
        }
    }
}
