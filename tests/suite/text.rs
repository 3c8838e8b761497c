//! What the parser accepts, and the typed errors with which it refuses.

use rand::Rng;
use rand::seq::SliceRandom;
use trigonal::field::{Field, Rationals};
use trigonal::internal::parse_characteristic;
use trigonal::{Curve, Error, ErrorKind};

use crate::support::{fp, rng};

#[test]
fn spellings_of_one_curve() {
    let spellings = [
        "y^3 + 2*x*y - x^4 + 1000",
        "y**3 + 2xy == x**4 - 1000;",
        "Y³ + 2·X·Y = X⁴ − 10³",
        r"$y^{3} + 2 \cdot x y = \left(x^2\right)^2 - 1\,000$",
        "y(y^2 + 2x) + 1000 = (x^2 - 1)(x^2 + 1) + 1",
        "\u{feff}-y^3/2\u{a0}- x y = 500 - 1/2 x^4",
        "3[y^3 + 2x*y] = 3x^(2+2) + 3*-1000 + 0x^9",
        "y^3 + 4^-1*8xy - x^2^2 + --1000",
    ];
    for spelling in spellings {
        assert_eq!(Curve::new(Rationals, spelling).unwrap().to_string(), "y^3 - x^4 + 2*x*y + 1000", "{spelling}");
    }
}

#[test]
fn spellings_of_one_divisor() {
    let jacobian = Curve::new(fp(1009), "y^3 = x^4 + 1").unwrap().jacobian();
    let spellings = [
        "2(0, 1)",
        "(0,1)*2",
        "-(2^64 + 2)(0,1)",
        "(0:5:5) + (1009, -1008) + (0:1:0)",
        "((0, 2/2)) + 0 + [1] + [x, y - 1]",
        "[x^2, y - 1]",
        "[y^10000 - 1, x^10000, x^2, y - 1]",
        "6/3*(0,1)",
        "3*((0,1) - -(0,1))",
    ];
    for spelling in spellings {
        assert_eq!(jacobian.parse(spelling).unwrap().to_string(), "[y + 1008, x^2]", "{spelling}");
    }
    assert_eq!(jacobian.parse("0").unwrap().to_string(), "[1]");
    assert_eq!(jacobian.parse("[x^2 + y]").unwrap(), jacobian.zero());
}

#[test]
fn spellings_of_fields() {
    for (text, p) in [
        ("Q", 0u32),
        (" QQ ", 0),
        ("1009", 1009),
        ("GF(1009)", 1009),
        ("F_1009", 1009),
        ("2^31-1", 2147483647),
        ("GF(2**5 - 1)", 31),
    ] {
        assert_eq!(parse_characteristic(text), Ok(p.into()));
    }
    for (text, kind) in
        [("0", ErrorKind::NotPrime), ("-7", ErrorKind::NotPrime), ("R", ErrorKind::Syntax), ("9^9^9", ErrorKind::Limit)]
    {
        assert_eq!(parse_characteristic(text).unwrap_err().kind(), kind, "{text}");
    }
}

#[test]
fn results_are_in_the_users_coordinates() {
    // The second curve is the first with its variables exchanged and renamed, and its value is from the vectors.
    let plain = Curve::new(Rationals, "2*y^3 = 5*x^4 - 3").unwrap().jacobian().parse("3*(1, 1) + (-1, 1)").unwrap();
    let curve = Curve::with_variables(Rationals, "2u^3 = 5t2^4 - 3", ["u", "t2"]).unwrap();
    let swapped = curve.jacobian().parse("3*(1, 1) + (1, -1)").unwrap().divisor();
    assert_eq!(plain.divisor().minimal_function().to_string(), "x^2 + 110/147*y + 26/147*x");
    assert_eq!(swapped.minimal_function().to_string(), "t2^2 + 110/147*u + 26/147*t2");
    assert_eq!(swapped.norm().to_string(), "t2^3 + 134/343*t2^2 + 4070/9261*t2 + 6050/9261");
    assert_eq!(curve.divisor(&swapped.to_string()).unwrap(), swapped);
    assert_eq!(swapped.minimal_function().terms()[0], (0, 2, Rationals.int(1)));
    assert!(
        curve.contains(&Rationals.int(1), &Rationals.int(-1)) && !curve.contains(&Rationals.int(-1), &Rationals.int(1))
    );
    assert_eq!(curve.function("u - 1").unwrap().norm().to_string(), "5/2*t2^4 - 5/2");
}

#[test]
fn an_elliptic_curve_is_c3_2() {
    // On y^2 = x^3 + 1, twice (2, 3) is (0, 1).
    let jacobian = Curve::new(Rationals, "y^2 = x^3 + 1").unwrap().jacobian();
    assert_eq!(jacobian.parse("2*(2,3) + (0:1:0)"), jacobian.parse("(0,1)"));
}

fn assert_refused<T: std::fmt::Debug>(
    result: Result<T, Error>,
    text: &str,
    (kind, words, place): (ErrorKind, &str, Option<&str>),
) {
    let (error, start) = (result.unwrap_err(), &text[..text.floor_char_boundary(60)]);
    assert!(error.kind() == kind && error.to_string().contains(words), "{start}: {error:?}");
    assert_eq!(&text[error.span().unwrap()], place.unwrap_or(text), "{start}");
}

#[test]
fn bad_curves_are_refused_with_cause_and_place() {
    use ErrorKind::*;
    let over_q = [
        ("y^3 = x^4 +", (Syntax, "end of the text", Some(""))),
        ("y^3 = (x^4 + 1", (Syntax, "expected `)`", Some(""))),
        ("y^3 = x^4 + zed", (Syntax, "unknown variable `zed`", Some("zed"))),
        ("y^3 = x^4 + 1.5", (Syntax, "decimal", Some("."))),
        ("y^3 = x^4 = 1", (Syntax, "found `=`", Some("="))),
        ("y^3 = x^4 + 1/x", (Syntax, "divide by a polynomial", Some("x"))),
        ("y^3 = x^4 + 1/(2-2)", (Denominator, "denominator", Some("(2-2)"))),
        ("y^3 = x^4 + x^2y^2", (NotTrigonal, "x^2*y^2 has weight 14", None)),
        ("y^3 + xy^3 = x^4", (NotTrigonal, "x*y^3 has weight 15", None)),
        ("y^3 = x^3 + 1", (NotTrigonal, "multiple of 3", None)),
        ("y^2 = x^5 + 1", (NotTrigonal, "neither y^3 nor x^3", None)),
        ("y^3 = 2", (NotTrigonal, "no power of x", None)),
        ("0", (NotTrigonal, "neither", None)),
        ("y^3 = x^202 + 1", (Limit, "limit of 200", None)),
        ("y^3 = x^4 + x^10001", (Limit, "degree", Some("x^10001"))),
        ("y^3 = x^4 + 10^20001", (Limit, "20000 digits", Some("10^20001"))),
        ("3y^3 = (2x - 1)^2 (x^2 + 1)", (Singular, "singular at (1/2, 0)", None)),
        ("y^3 = (x^2 - 2)^2", (Singular, "singular where x^2 - 2 = 0", None)),
    ];
    over_q.into_iter().for_each(|(text, expected)| assert_refused(Curve::new(Rationals, text), text, expected));
    let modulo_five = [
        ("y^3 = x^4 + 5", (Singular, "singular at (0, 0) modulo 5", None)),
        ("y^3 = x^4 + 1/10", (Denominator, "modulo 5", Some("10"))),
        ("y^3 = 5x^4 + x^3 + 1", (NotTrigonal, "modulo 5", None)),
    ];
    modulo_five.into_iter().for_each(|(text, expected)| assert_refused(Curve::new(fp(5), text), text, expected));
    assert_eq!(Curve::with_variables(Rationals, "u", ["u", "u"]).unwrap_err().kind(), Syntax);
}

#[test]
fn bad_divisors_are_refused_with_cause_and_place() {
    use ErrorKind::*;
    let jacobian = Curve::new(Rationals, "y^3 = x^4 + x + 1").unwrap().jacobian();
    let nested = |depth| format!("{}0, 1{}", "(".repeat(depth), ")".repeat(depth));
    assert!(jacobian.parse(&nested(200)).is_ok());
    let (deep, tower, long) = (nested(201), format!("{}2*(0,1)", "1^".repeat(300)), "9".repeat(1_000_001));
    let refusals = [
        ("(0,1) + 2*(1,1)", (NotOnCurve, "(1, 1) is not on the curve", Some("(1,1)"))),
        ("(1:0:0)", (NotOnCurve, "infinity", None)),
        ("(0:0:0)", (NotOnCurve, "infinity", None)),
        ("(0,1) + [x, y]", (NoCommonZero, "no common zero", Some("[x, y]"))),
        ("[y^3 - x^4 - x - 1, 0]", (NoCommonZero, "whole curve", None)),
        ("(0,1)(0,1)", (Syntax, "integer only", None)),
        ("(0,1)/2", (Syntax, "integer", Some("2"))),
        ("(0,1) + 5", (Syntax, "expected a divisor", Some("5"))),
        ("x*(0,1)", (Syntax, "expected an integer", Some("x"))),
        ("(x, 1)", (Syntax, "expected a number", Some("x"))),
        ("(0, 1, 1)", (Syntax, "a point is", None)),
        ("", (Syntax, "end of the text", None)),
        ("10^9*(0,1)", (Limit, "digits", None)),
        ("10^1000001*(0,1)", (Limit, "1000000 digits", Some("10^1000001"))),
        (&long, (Limit, "1000000 digits", None)),
        (&deep, (Limit, "nesting", Some("0"))),
        (&tower, (Limit, "nesting", Some("1"))),
    ];
    refusals.into_iter().for_each(|(text, expected)| assert_refused(jacobian.parse(text), text, expected));
    assert_refused(jacobian.curve().divisor("-(0,1)"), "-(0,1)", (Syntax, "not effective", None));
    assert_refused(jacobian.curve().divisor("10^9*(0,1)"), "10^9*(0,1)", (Limit, "degree", None));
}

#[test]
fn the_limit_on_digits_can_be_moved() {
    let curve = Curve::new(Rationals, "y^3 = x^4 + x + 1").unwrap();
    let printed = curve.jacobian().parse("60*(0,1)").unwrap().to_string();
    let digits = printed.split(|c: char| !c.is_ascii_digit()).map(str::len).max().unwrap() as u64;
    assert!(curve.clone().with_max_digits(digits).jacobian().parse("60*(0,1)").is_ok());
    assert_eq!(curve.with_max_digits(digits - 2).jacobian().parse("60*(0,1)").unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_result_near_the_limit_on_digits_pastes_back() {
    let jacobian = Curve::new(Rationals, "y^3 = x^4 + x + 1").unwrap().jacobian();
    let last = (100..).step_by(25).map_while(|n| jacobian.parse(&format!("{n}*(0,1)")).ok()).last().unwrap();
    let printed = last.to_string();
    assert!(printed.split(|c: char| !c.is_ascii_digit()).any(|number| number.len() > 14_000));
    assert_eq!(jacobian.parse(&printed), Ok(last));
}

#[test]
fn expansion_is_metered() {
    let curve = Curve::new(fp(1009), "y^3 = x^4 + 1").unwrap();
    // Modulo p, (x + 1)^p is x^p + 1.
    assert_eq!(curve.function("(x + 1)^1009"), curve.function("x^1009 + 1"));
    let error = Curve::new(Rationals, "y^3 + (x + 1)^4844").unwrap_err();
    assert!(error.kind() == ErrorKind::Limit && error.to_string().contains("limit on work"), "{error}");
}

#[test]
fn scrambled_text_is_read_or_refused_at_a_real_place() {
    let pieces = [
        "x", "y", "0", "1", "2", "(0,1)", "[x,y-1]", "+", "-", "*", "/", "^", "²", "(", ")", "[", "]", ",", ":", "=",
        " ", "é", ";",
    ];
    let (jacobian, mut rng) = (Curve::new(fp(7), "y^3 = x^4 + 1").unwrap().jacobian(), rng(5));
    let mut accepted = 0;
    for _ in 0..20_000 {
        let text: String = (0..rng.gen_range(0..8)).map(|_| *pieces.choose(&mut rng).unwrap()).collect();
        match jacobian.parse(&text) {
            Ok(class) => accepted += usize::from(jacobian.parse(&class.to_string()).unwrap() == class),
            Err(error) => assert!(text.get(error.span().unwrap()).is_some(), "{text}: {error:?}"),
        }
    }
    assert!(accepted > 300, "{accepted}");
}
