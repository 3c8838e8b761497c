//! Any text is read or refused at a real place, and what is read prints as something that reads back the same.
#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use trigonal::field::{Field, Fp32, Rationals};
use trigonal::internal::parse_characteristic;
use trigonal::{Curve, Error, Jacobian};

static MODULAR: LazyLock<Jacobian<Fp32>> = LazyLock::new(|| Curve::new(seven(), "y^3 = x^4 + 1").unwrap().jacobian());
static RATIONAL: LazyLock<Jacobian<Rationals>> =
    LazyLock::new(|| Curve::new(Rationals, "2x^3 = y^4 + y + 2").unwrap().with_max_digits(60).jacobian());

fn seven() -> Fp32 {
    Fp32::new(7).unwrap()
}

fn accepted<T>(text: &str, result: Result<T, Error>) -> Option<T> {
    result.inspect_err(|error| assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{error:?}")).ok()
}

fn divisor<F: Field>(jacobian: &Jacobian<F>, text: &str) {
    if let Some(class) = accepted(text, jacobian.parse(text)) {
        let roomy = jacobian.curve().clone().with_max_digits(20_000).jacobian();
        assert_eq!(roomy.parse(&class.to_string()), Ok(class));
    }
}

fn equation<F: Field>(k: F, text: &str) {
    if let Some(curve) = accepted(text, Curve::new(k.clone(), text)) {
        assert_eq!(Curve::new(k, &curve.to_string()), Ok(curve));
    }
}

// The first character chooses the parser.
fuzz_target!(|input: &str| {
    match input.split_at_checked(1) {
        Some(("d", text)) => divisor(&MODULAR, text),
        Some(("D", text)) => divisor(&RATIONAL, text),
        Some(("e", text)) => equation(seven(), text),
        Some(("E", text)) => equation(Rationals, text),
        Some(("f", text)) => drop(accepted(text, parse_characteristic(text))),
        _ => {}
    }
});
