//! The checks must be able to fail. Symbolica runs on one thread, so this is a single test.

use std::rc::Rc;

use itertools::Itertools;
use trigonal_runtime::equation::Weights;

use crate::algebra::Expr;
use crate::derive::{Derivation, Rigour};
use crate::formulas::Formulas;
use crate::paper::reference::Reference;
use crate::program::{Name, Op, passes};
use crate::{check, paper};

#[test]
fn each_check_catches_what_it_is_for() {
    let mut curves = [4, 5].map(|s| Formulas::derive(s).unwrap());
    the_misprints_are_these(&curves);
    spoiling_a_transcription_turns_its_verdict(&curves);
    a_false_identity_is_not_proved();
    a_wrong_weight_is_caught(&curves[0]);
    a_wrong_sign_in_any_function_is_caught(&mut curves[1]);
}

/// Each was confirmed by expanding the paper's own definitions in PARI/GP.
fn the_misprints_are_these(curves: &[Formulas]) {
    let verdicts = paper::compare(curves).unwrap();
    let wrong =
        verdicts.iter().filter(|v| !v.agrees).map(|v| format!("{} {} {}", v.curve, v.step, v.symbol)).collect_vec();
    let expected = [
        "c3_4 1 worked_expansion",
        "c3_4 2 c15",
        "c3_4 2 c12",
        "c3_4 3 C7",
        "c3_4 3 worked_row5",
        "c3_5 2 c21",
        "c3_5 2 c18",
        "c3_5 3 C12",
        "c3_5 4 c15",
    ];
    assert_eq!(wrong, expected);
    assert!(verdicts.iter().map(|v| (&v.curve, v.step, &v.symbol)).all_unique());
    for verdict in verdicts.iter().filter(|verdict| !verdict.agrees) {
        let example = &verdict.difference.as_ref().unwrap().example;
        assert_ne!(example.printed, example.derived);
    }
}

fn spoiling_a_transcription_turns_its_verdict(curves: &[Formulas]) {
    for ((s, step), entries) in
        &paper::transcription().unwrap().into_iter().chunk_by(|printed| (printed.curve, printed.step))
    {
        let reference = Reference::new(&curves[s - 4], step).unwrap();
        for printed in entries.filter(|printed| printed.judge(&reference).unwrap().iter().all(|verdict| verdict.agrees))
        {
            let mut spoilt = vec![
                format!("1 + {}", printed.right),
                format!("({}", printed.right),
                format!("\\omega {}", printed.right),
            ];
            spoilt.extend(printed.right.contains(" - ").then(|| printed.right.replacen(" - ", " + ", 1)));
            for right in spoilt {
                let mut copy = printed.clone();
                copy.right = right;
                assert!(copy.judge(&reference).unwrap().iter().all(|verdict| !verdict.agrees), "{}", copy.right);
            }
        }
    }
}

fn a_false_identity_is_not_proved() {
    let mut d = Derivation::new(Weights { s: 4 }, Rigour::Proved);
    let [a, b] = ["a", "b"].map(|stem| Expr::var(d.unknown(Name::new(stem, 1))));
    let mark = d.mark();
    let square = d.define(Name::new("s", 2), (&a + &b).pow(2));
    let inverse = d.invert(Name::new("s", 2), &square, "s");
    let identity = (a.pow(2) + Expr::int(2) * &a * &b + b.pow(2)) * &inverse - Expr::int(1);
    let fact = d.prove(mark, &identity, "it is").unwrap();
    assert!(fact.states(&identity, "it is").is_ok() && fact.states(&(&identity + &a), "it is").is_err());
    assert!(d.prove(mark, &((a.pow(2) + b.pow(2)) * &inverse - Expr::int(1)), "it is").is_err());
}

fn a_wrong_weight_is_caught(formulas: &Formulas) {
    let mut function = (**formulas.get("step2")).clone();
    passes::optimise(&mut function).unwrap();
    function.values.iter_mut().find(|value| value.name.text == "c6").unwrap().name = Name::new("c", 7).in_paper();
    assert!(passes::optimise(&mut function).unwrap_err().to_string().contains("weights"));
}

fn a_wrong_sign_in_any_function_is_caught(formulas: &mut Formulas) {
    check::check(formulas).unwrap();
    for n in 0..formulas.functions.len() {
        let right = formulas.functions[n].clone();
        if formulas.public().any(|public| Rc::ptr_eq(public, &right)) {
            let mut wrong = (*right).clone();
            let Some(Op::Sum(sum)) = wrong.values.last_mut().map(|value| &mut value.op) else {
                panic!("{}", right.path())
            };
            *sum = sum.negated();
            formulas.functions[n] = Rc::new(wrong);
            assert!(check::check(formulas).is_err(), "{}", right.path());
            formulas.functions[n] = right;
        }
    }
}
