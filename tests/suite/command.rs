//! The command's contract: streams, files, exit codes and messages.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::json;

use crate::support::{PAPER_CURVE, Run, trigonal};

const CURVE: &str = "y^3 = x^4 + 1";

fn run(arguments: &[&str]) -> Run {
    trigonal(arguments, b"")
}

fn degrees(run: &Run) -> Vec<Option<u64>> {
    run.json().iter().map(|line| line["degree"].as_u64()).collect()
}

#[test]
fn text_over_q_is_the_papers_and_pastes_back() {
    let printed =
        run(&["reduce", "--engine", "steps", "--trace", "--curve", PAPER_CURVE, "2*((-1,5) + (3,1) + (4,-3))"]).out;
    assert!(printed.contains("\nI = 29634519963*x^2 + 21261894998*y + 289874841784*x + 165783154578\n"), "{printed}");
    assert!(printed.contains("G = 193*x*y + 898*x^2 + 403*y - 1779*x - 3727\n"));
    for name in [" F = ", " G = ", " H* = ", " I* = ", " H~ = "] {
        assert_eq!(printed.matches(name).count(), 3, "{name}");
    }
    let ideal = printed.lines().last().unwrap().strip_prefix("ideal = ").unwrap();
    assert!(printed.ends_with(&run(&["reduce", "--curve", PAPER_CURVE, ideal]).out));
    let traced = run(&["reduce", "--json", "--trace", "--curve", PAPER_CURVE, "5*(2,-1)"]).json().remove(0);
    assert_eq!((&traced["trace"][1]["point"], &traced["trace"][1]["H~"]), (&json!("(2, -1)"), &traced["H"]));
}

#[test]
fn minus_signs_and_flags_in_any_order() {
    let result = run(&["reduce", "-(0,1)", "- 2*(0,1)", "--curve", "-y^3 + x^4 + 1", "-[x, y-1]", "--json", "-0"]);
    assert_eq!((result.code, degrees(&result)), (0, vec![Some(2), Some(2), Some(2), Some(0)]), "{}", result.err);
    let mistyped = run(&["reduce", "--curve", CURVE, "(0,1)", "--jsno"]);
    assert!(mistyped.code == 2 && mistyped.err.contains("--json"), "{}", mistyped.err);
}

#[test]
fn files_as_editors_save_them() {
    let text = "# classes\r\n(0,\u{a0}1)\r\n\r\n \u{a0}\r\n2·(0,1)  # twice\r4*(0,1)";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{feff}{text}");
    let latin_comment = [b"# caf\xe9\n", text.as_bytes()].concat();
    let files = [
        text.into(),
        latin_comment,
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        marked.into(),
    ];
    for bytes in files {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(&bytes).unwrap();
        let from_file = run(&["reduce", "--json", "--curve", CURVE, "--input", file.path().to_str().unwrap()]);
        assert_eq!((from_file.code, degrees(&from_file)), (0, vec![Some(1), Some(2), Some(0)]), "{}", from_file.err);
        assert_eq!(trigonal(&["reduce", "--json", "--curve", CURVE], &bytes).out, from_file.out);
    }
}

#[test]
fn a_bad_line_is_reported_and_the_others_are_answered() {
    let result = trigonal(&["reduce", "--json", "--curve", CURVE], b"(0,1)\n\n(1,1)\n\xb7\n2*(0,1)\n");
    assert_eq!((result.code, degrees(&result)), (2, vec![Some(1), None, None, Some(2)]));
    assert_eq!(result.json()[1], json!({ "error": "line 3: the point (1, 1) is not on the curve" }));
    assert!(
        result.err.contains("line 3")
            && result.err.contains("^^^^^")
            && result.err.contains("line 4: the line is not UTF-8"),
        "{}",
        result.err
    );
}

#[test]
fn a_long_input_keeps_its_order() {
    let input: String = (0..5000).map(|n| format!("{n}*(0,1)\n")).collect();
    let result = trigonal(&["reduce", "--json", "--field", "1009", "--curve", CURVE], input.as_bytes());
    assert_eq!(degrees(&result), (0..5000).map(|n| Some([0, 1, 2, 2][n % 4])).collect::<Vec<_>>());
}

#[test]
fn lines_are_answered_as_they_come_and_a_closed_pipe_is_quiet() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_trigonal"));
    command.args(["order", "--curve", CURVE]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, mut line) = (child.stdin.take().unwrap(), String::new());
    input.write_all(b"(0,1)\n").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut line).unwrap();
    assert_eq!(line, "4\n");
    input.write_all(b"(0,1)\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn exit_codes_and_causes() {
    let cases: [(&[&str], i32, &str); 10] = [
        (&["reduce", "--curve", "y^3 = x^4 +* 1", "0"], 2, "found `*`"),
        (&["reduce", "--curve", CURVE, "--field", "GF(9)", "0"], 2, "9 is not prime"),
        (&["reduce", "--curve", CURVE, "--field", "2^4253-1", "0"], 1, "4096 bits"),
        (&["reduce", "--curve", CURVE, "--engine", "steps", "(0,1)"], 1, "does not apply"),
        (&["reduce", "--curve", CURVE, "--engine", "auto", "--trace", "0"], 2, "--engine steps"),
        (&["reduce", "--curve", CURVE, "--input", "no such file"], 2, "cannot read no such file"),
        (&["reduce", "--curve", CURVE, "--vars", "u,2", "0"], 2, "names of variables"),
        (&["random", "--curve", CURVE], 2, "prime field"),
        (&["group", "--curve", "y^3 = x^14 + x + 1", "--field", "1009"], 1, "out of reach"),
        (&["order", "--curve", CURVE, "--field", "7", "--multiple", "6", "(0,1)"], 2, "not a positive multiple"),
    ];
    for (arguments, code, words) in cases {
        let result = run(arguments);
        assert!(
            result.code == code && result.err.contains(words) && result.out.is_empty(),
            "{arguments:?}: {}",
            result.err
        );
    }
}

#[test]
fn info_shows_the_papers_tools() {
    let info = run(&["info", "--json", "--curve", PAPER_CURVE, "--norm", "x - 2", "2*(3,1) + (-1,5)"]).json().remove(0);
    let expected = json!({
        "genus": 3, "gaps": [1, 2, 5], "degree": 3, "special": false, "points": ["(-1, 5)", "(3, 1)"], "multiplicities": [1, 2],
        "norm": "x^3 - 6*x^2 + 12*x - 8",
    });
    expected.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(info[key], *value, "{key}"));
}

#[test]
fn random_classes_follow_their_seed_and_paste_back() {
    let setting = ["--curve", "v^3 = u^5 + u + 3", "--field", "2^61-1", "--vars", "u,v"];
    let draw = |seed, count| run(&[&["random", "--seed", seed, "--count", count], &setting[..]].concat()).out;
    let classes = draw("7", "3");
    assert!(draw("7", "4").starts_with(&classes) && draw("8", "3") != classes);
    assert_eq!(degrees(&trigonal(&[&["reduce", "--json"], &setting[..]].concat(), classes.as_bytes())), [Some(4); 3]);
}

#[test]
fn orders_and_groups_as_json() {
    let setting = ["--json", "--field", "7", "--curve", "y^3 + x^4 + x^2*y + x^3 + 3*y^2 + 6*y + 6*x"];
    let group = run(&[&["group", "--memory", "50MB"], &setting[..]].concat()).json().remove(0);
    assert_eq!((&group["order"], &group["invariants"]), (&json!("282"), &json!(["282"])));
    for multiple in [&[][..], &["--multiple", "2*282"]] {
        let order = run(&[&["order", group["generators"][0].as_str().unwrap()], multiple, &setting[..]].concat());
        assert_eq!(order.json(), [json!({ "order": "282" })]);
    }
    assert_eq!(
        run(&["order", "--json", "--curve", "y^3 = x^4 + x + 1", "(0,1)"]).json(),
        [json!({ "order": "infinite" })]
    );
    let torsion = run(&["group", "--json", "--curve", "y^3 = x^5 + 1"]).json().remove(0);
    assert_eq!((&torsion["torsion_divides"], &torsion["torsion_found"]), (&json!("15"), &json!("15")));
}
