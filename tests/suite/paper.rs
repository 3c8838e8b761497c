//! The numerical examples of the paper, through the generated steps.

use trigonal::field::{Field, Rationals};
use trigonal::{Curve, ErrorKind, Jacobian, Round};

use crate::support::{EIGHT, PAPER_CURVE, fp, points, random_curve};

const TABLES: [(&str, &str, &str); 5] = [
    ("(-1,5) + (3,1) + (4,-3)", "x^3 - 6*x^2 + 5*x + 12", "3*x^2 + 5*y - x - 29"),
    (
        "2*((-1,5) + (3,1) + (4,-3))",
        "26508107741423463*x^3 + 397689267124379826*x^2 + 1870379369356664330*x + 1524957157645063832",
        "29634519963*x^2 + 21261894998*y + 289874841784*x + 165783154578",
    ),
    (
        "3*((-1,5) + (3,1) + (4,-3))",
        "132854002684150020787377323493369010137224*x^3 - 110131151863240535734181632313620530154204383*x^2 \
         + 4240086218537526261755671705038721403541074994*x - 11846346070578926743102916547271037839019230108",
        "2603652953486947241363417476*x^2 + 232317982116414482349653949231*y \
         + 253588066753353560448633339503*x - 1766046605251168704501340315799",
    ),
    ("3*(2,-1)", "x^3 - 6*x^2 + 12*x - 8", "2162*x^2 + 243*y - 10457*x + 12509"),
    (
        "6*(2,-1)",
        "1535080134464797694295656567778282346829227823678369398784*x^3 \
         - 11654450685673839326280964785946543168248358809818717238849*x^2 \
         + 6928653622424446486701046338242867004910441486486009884432*x \
         - 1374416320134567210929966212279180215193999855041857833006",
        "133072209440609507290563819791953601536*x^2 - 23240322439350339511372089021339773151*y \
         - 896022294764013888618903959928856245643*x + 190762431483770076812777831493327372463",
    ),
];

fn curve() -> Curve<Rationals> {
    Curve::new(Rationals, PAPER_CURVE).unwrap()
}

fn rounds(sum: &str) -> Vec<Round<Rationals>> {
    let mut rounds = Vec::new();
    curve().reduce_by_steps(sum, Some(&mut |round| rounds.push(round))).unwrap();
    rounds
}

#[test]
fn the_tables_of_the_last_example() {
    let curve = curve();
    for (sum, h, i) in TABLES {
        let by_classes = [curve.jacobian(), Jacobian::without_formulas(&curve)]
            .map(|jacobian| jacobian.parse(sum).unwrap().divisor());
        for divisor in by_classes.into_iter().chain([curve.reduce_by_steps(sum, None).unwrap()]) {
            assert_eq!([format!("{:#}", divisor.norm()), format!("{:#}", divisor.minimal_function())], [h, i], "{sum}");
        }
    }
}

#[test]
fn the_functions_through_four_points() {
    let first = &rounds("2*(-1,5) + (3,1) + (4,-3)")[0];
    assert_eq!(format!("{:#}", first.g), "193*x*y + 898*x^2 + 403*y - 1779*x - 3727");
    assert_eq!(first.f, curve().function("(x+1)^2 (x-3)(x-4)").unwrap());
    // The paper prints the negative of this G.
    let first = &rounds("4*(2,-1)")[0];
    assert_eq!(format!("{:#}", first.g), "2156157*x*y - 9040025*x^2 - 3524265*y + 32449670*x - 27951191");
    assert_eq!(first.f, curve().function("(x-2)^4").unwrap());
}

#[test]
fn the_double_takes_the_points_in_the_papers_order() {
    let added: Vec<_> = rounds(TABLES[1].0).into_iter().map(|round| round.point.map(|point| point.x)).collect();
    assert_eq!(added, [None, Some(Rationals.int(3)), Some(Rationals.int(4))]);
}

#[test]
fn steps_start_from_a_divisor() {
    let sum = format!("[{}, {}] + 3*(2,-1)", TABLES[0].1, TABLES[0].2);
    assert_eq!(curve().reduce_by_steps(&sum, None).unwrap(), curve().jacobian().parse(&sum).unwrap().divisor());
}

#[test]
fn steps_say_why_they_do_not_apply() {
    let refusals = [
        ("(3,1)", "at least as many points"),
        ("4*(3,1) - (2,-1)", "subtract"),
        ("2*[x^3 - 6x^2 + 5x + 12, 3x^2 + 5y - x - 29]", "single divisor"),
        ("[x^3 - 6x^2 + 5x + 12, 3x^2 + 5y - x - 29] + (3,1)", "I(point) is zero"),
    ];
    for (sum, words) in refusals {
        let error = curve().reduce_by_steps(sum, None).unwrap_err();
        assert!(error.kind() == ErrorKind::NotApplicable && error.to_string().contains(words), "{sum}: {error}");
    }
}

/// Over tiny fields guards fail often, and points are often ramified or share a fibre.
#[test]
fn steps_are_right_or_refuse_over_small_fields() {
    let mut answered = 0;
    for (p, s, seed) in [2, 3, 5, 7, 31]
        .into_iter()
        .flat_map(|p| EIGHT.into_iter().flat_map(move |s| (0..8).map(move |seed| (p, s, seed))))
    {
        let curve = random_curve(&fp(p), s, seed);
        let jacobian = Jacobian::without_formulas(&curve);
        let k = curve.field();
        let text = |class: &trigonal::Class<_>| trigonal::internal::exact_point(k, &class.divisor().points()[0].0);
        let points: Vec<_> = points(&jacobian).iter().map(text).collect();
        for (start, stride, extra) in
            (0..points.len().min(4)).flat_map(|n| [(n, 0, n), (n, 1, 0), (n, 1, 1), (n, 2, 3)])
        {
            let sum = (0..s - 1 + extra)
                .map(|n| points[(start + n * stride) % points.len()].as_str())
                .collect::<Vec<_>>()
                .join("+");
            match curve.reduce_by_steps(&sum, None) {
                Ok(divisor) => {
                    assert_eq!(divisor, jacobian.parse(&sum).unwrap().divisor(), "{sum} on {curve:?}");
                    answered += 1;
                }
                Err(error) => assert_eq!(error.kind(), ErrorKind::NotApplicable),
            }
        }
    }
    assert!(answered > 500, "only {answered} sums were answered");
}

#[test]
fn gaps_and_monomials_are_the_papers() {
    for m in 1..5 {
        let families = [(3 * m + 1, [(2, m), (1, 2 * m)]), (3 * m + 2, [(1, m), (2, 2 * m + 1)])];
        for (s, runs) in families {
            let mut gaps: Vec<_> =
                runs.into_iter().flat_map(|(less, count)| (1..=count).map(move |n| 3 * n - less)).collect();
            gaps.sort_unstable();
            assert_eq!(Curve::new(Rationals, &format!("y^3 + x^{s} + 1")).unwrap().gaps(), gaps);
        }
    }
    let monomials = |equation| {
        Curve::new(Rationals, equation).unwrap().monomials().take(9).map(|m| m.to_string()).collect::<Vec<_>>()
    };
    assert_eq!(monomials("y^3 + x^4 + 1"), ["1", "x", "y", "x^2", "x*y", "y^2", "x^3", "x^2*y", "x*y^2"]);
    assert_eq!(monomials("y^3 + x^5 + 1"), ["1", "x", "y", "x^2", "x*y", "x^3", "y^2", "x^2*y", "x^4"]);
}

#[test]
fn the_norm_is_the_papers_resultant() {
    let curve = Curve::new(Rationals, "y^3 + (2x-1) y^2 + (x^2+3) y + x^4 + 5x + 7").unwrap();
    let (t, q, p, a, b, c) = ("(2x-1)", "(x^2+3)", "(x^4+5x+7)", "(x^3-2)", "(3x+1)", "(x-4)");
    let z = format!(
        "{a}^3 - {a}^2{b}{t} + {a}^2{c}({t}^2 - 2{q}) + {a}{b}^2{q} + {a}{b}{c}(3{p} - {q}{t}) + {a}{c}^2({q}^2 - 2{p}{t}) \
         - {b}{c}^2{p}{q} + {b}^2{c}{p}{t} - {b}^3{p} + {c}^3{p}^2"
    );
    assert_eq!(curve.function(&format!("{c} y^2 + {b} y + {a}")).unwrap().norm(), curve.function(&z).unwrap());
}

#[test]
fn the_rank_criterion_and_the_points_of_a_divisor() {
    let curve = Curve::new(Rationals, "y^3 - y = x^4 - x").unwrap();
    let cases = [
        ("(0,0) + (0,1) + (0,-1)", true),
        ("(0,0) + (1,1)", true),
        ("(0,0) + (0,1) + (1,0)", false),
        // y - x vanishes on all three: it is tangent at the origin.
        ("2*(0,0) + (1,1)", true),
        ("2*(0,0) + (1,0)", false),
        ("(0,0) + (0,1) + (0,-1) + (1,0)", false),
    ];
    for (divisor, special) in cases {
        assert_eq!(curve.divisor(divisor).unwrap().is_special(), special, "{divisor}");
    }
    let divisor = curve.divisor("(1,1) + 3*(0,1) + 2*(0,-1) + [x^2 + x + 1, y]").unwrap();
    let found: Vec<_> =
        divisor.points().into_iter().map(|(point, n)| format!("{n}*({},{})", point.x, point.y)).collect();
    assert_eq!((divisor.degree(), found.join(" ")), (8, "2*(0,-1) 3*(0,1) 1*(1,1)".to_owned()));

    let curve = Curve::new(Rationals, "8y^3 = 81x^4 - 15").unwrap();
    let (point, _) = &curve.divisor("(-2/3, 1/2)").unwrap().points()[0];
    assert_eq!(format!("{} {}", point.x, point.y), "-2/3 1/2");
}
