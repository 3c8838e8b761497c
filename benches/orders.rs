//! The time that `group` takes on each curve of published order, and how far each genus reaches. Each runs once.

use std::time::Instant;

use trigonal::field::Fp32;
use trigonal::{Curve, Error, Search};

/// For each s, a prime at which the search takes some seconds on two cores.
const REACH: [(usize, u32); 8] =
    [(4, 40_000_003), (5, 100_003), (7, 1009), (8, 307), (10, 61), (11, 47), (13, 23), (14, 17)];

fn time(p: u32, equation: &str) -> Result<String, Error> {
    let (curve, start) = (Curve::new(Fp32::new(p)?, equation)?, Instant::now());
    let order = curve.jacobian().group(&Search::new())?.order().clone();
    println!("| {} | {p} | {order} | {:.2} s |", curve.genus(), start.elapsed().as_secs_f64());
    Ok(order.to_string())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("Published orders\n| Genus | p | Order | Time |");
    for line in include_str!("../tests/vectors/orders.jsonl").lines() {
        let record: serde_json::Value = serde_json::from_str(line)?;
        let [p, equation, order] = ["field", "curve", "order"].map(|key| record[key].as_str().unwrap_or_default());
        assert_eq!(time(p.parse()?, equation)?, order);
    }
    println!("\ny^3 + xy + x^s + x + 3\n| Genus | p | Order | Time |");
    for (s, p) in REACH {
        time(p, &format!("y^3 + xy + x^{s} + x + 3"))?;
    }
    Ok(())
}
