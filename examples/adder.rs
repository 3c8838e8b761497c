//! Links the adder of C3,4 alone, and adds a point to a divisor over Q: the paper's example.

use trigonal::Point;
use trigonal::field::{Field, Rationals};
use trigonal::formulas::{Guard, c3_4};

#[rustfmt::skip]
fn main() -> Result<(), Guard> {
    let k = Rationals;
    let n = |n| k.int(n);
    let thirds = |n| k.div(&k.int(n), &k.int(3)).expect("3 is not zero");

    // y^3 + y^2 (2x - 1) - y (4x^2 + 3x + 2) + x^4 - 49x^3 + 197x^2 - 52x - 334 = 0
    let curve = c3_4::Curve {
        lambda1: n(2), lambda4: n(-1), lambda2: n(-4), lambda5: n(-3), lambda8: n(-2),
        lambda3: n(-49), lambda6: n(197), lambda9: n(-52), lambda12: n(-334),
    };
    // (-1, 5) + (3, 1) + (4, -3)
    let h = c3_4::H { h3: n(-6), h6: n(5), h9: n(12) };
    let i = c3_4::I { alpha2: thirds(5), alpha3: thirds(-1), alpha6: thirds(-29) };

    let (h, i) = c3_4::add_point(&k, &curve, &h, &i, &Point { x: n(2), y: n(-1) })?;
    println!("H = x^3 + {} x^2 + {} x + {}", h.h3, h.h6, h.h9);
    println!("I = x^2 + {} y + {} x + {}", i.alpha2, i.alpha3, i.alpha6);
    Ok(())
}
