//! What users have stored must keep opening. These literals are format 1: never change them.

use trigonal::field::{Fp32, Fp64, Rationals};
use trigonal::{Class, Curve};

const MODULAR: &str =
    r#"{"version":1,"field":"1009","variables":["x","y"],"curve":"y^3 + 1008*x^4 + 1008","ideal":["y + 1008","x^2"]}"#;
const RATIONAL: &str =
    r#"{"version":1,"field":"Q","variables":["u","v"],"curve":"u^3 - 5/2*v^4 + 3/2","ideal":["v + 1","u - 1"]}"#;

#[test]
fn format_1_is_written_and_read() {
    let class = Curve::new(Fp32::new(1009).unwrap(), "y^3 = x^4 + 1").unwrap().jacobian().parse("2*(0,1)").unwrap();
    assert_eq!(serde_json::to_string(&class).unwrap(), MODULAR);
    assert!((serde_json::from_str::<Class<Fp32>>(MODULAR).unwrap() + &class).is_zero());
    assert_eq!(serde_json::from_str::<Class<Fp64>>(MODULAR).unwrap().to_string(), class.to_string());

    let class =
        Curve::with_variables(Rationals, "2u^3 = 5v^4 - 3", ["u", "v"]).unwrap().jacobian().parse("(1, -1)").unwrap();
    assert_eq!(serde_json::to_string(&class).unwrap(), RATIONAL);
    assert_eq!(serde_json::from_str::<Class<Rationals>>(RATIONAL).unwrap(), class);
}

#[test]
fn damaged_records_are_refused() {
    for (from, to, words) in [
        (":1,", ":2,", "format 2"),
        ("\"1009", "\"1001", "not prime"),
        ("y + 1008", "y + 5", "no common zero"),
        ("\"1009", "\"Q", "characteristic 0"),
    ] {
        let error = serde_json::from_str::<Class<Fp32>>(&MODULAR.replace(from, to)).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}
