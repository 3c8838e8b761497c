//! The linear algebra of a sum: the functions of one ideal that vanish on another divisor.
//!
//! Let `e_0, e_1, e_2` be the basis of A and `e_(n+3) = x e_n`, so that `e_n` has weight 2g + n.
//! Row n is a combination of `e_0 .. e_n` whose residue modulo B has lost its n heaviest monomials.
//! A residue has g monomials, so rows g, g + 1 and g + 2 vanish on B. They are a basis U, V, W of
//! the product ideal, because g nonzero pivots show that its index in A is g.

use std::collections::BTreeMap;
use std::rc::Rc;

use anyhow::{Context, Result};
use itertools::Itertools;
use trigonal_runtime::equation::Weights;

use super::notation::{BASIS_STEMS, Monic};
use super::proof::Mark;
use super::{Derivation, Rigour};
use crate::algebra::Expr;
use crate::program::{Function, Header, Module, Name, Shape, Visibility};

/// Where row n starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// From `e_n`. It is cleared by all the rows before it.
    Elimination,
    /// From x times row n - 3. It is cleared by the five rows before it: Euclid's algorithm.
    Recurrence,
}

/// One way to find the relations.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strategy {
    pub method: Method,
    /// The rows after which the pivots so far are inverted. Other pivots are used fraction-free.
    pub checkpoints: Vec<usize>,
}

impl Strategy {
    pub fn describe(&self, genus: usize) -> String {
        let method = if self.method == Method::Elimination { "elimination" } else { "Euclid's recurrence" };
        match &self.checkpoints[..] {
            [] => format!("{method}, fraction-free to the end"),
            all if all.len() == genus => format!("{method} with monic pivots"),
            rows => format!("{method}, fraction-free with an inversion after row {}", rows.iter().join(" and row ")),
        }
    }
}

/// The structs that go into and come out of `relations`.
pub struct Shapes {
    pub residues: Rc<Shape>,
    pub relations: Rc<Shape>,
}

impl Shapes {
    pub fn new(weights: Weights) -> Self {
        let shape = |name, doc: &str, fields| {
            Rc::new(Shape {
                module: Module::Relations,
                name,
                doc: doc.to_owned(),
                fields,
                visibility: Visibility::Internal,
            })
        };
        let residues = (0..3).flat_map(|n| Monic::basis(weights, n).fields(&format!("e{n}"), ""));
        let modulus = (0..2).flat_map(|n| Monic::basis(weights, n).fields(BASIS_STEMS[n], ""));
        let relations = (0..3).flat_map(|n| {
            (1..=weights.genus() + n).map(move |weight| (Name::new(["u", "v", "w"][n], weight as i64), String::new()))
        });
        Self {
            residues: shape(
                "Residues",
                "The basis e0, e1, e2 of A, modulo B, up to a common unit; then I and G of B.",
                residues.chain(modulus).collect(),
            ),
            relations: shape(
                "Relations",
                "The basis of the product ideal: `U = e_g + u1 e_(g-1) + u2 e_(g-2) + ...`, and V and W likewise from \
                 `e_(g+1)` and `e_(g+2)`. Here `e_0, e_1, e_2` is the basis of A, and `e_(n+3) = x e_n`.",
                relations.collect(),
            ),
        }
    }
}

#[derive(Clone)]
struct Row {
    /// The residue's coefficients, by the weights of their monomials.
    residue: BTreeMap<usize, Expr>,
    /// The coefficients of the `e_n`, by n.
    cofactors: BTreeMap<usize, Expr>,
    /// The inverse of the pivot, once it is known.
    inverse: Option<Expr>,
}

impl Row {
    fn times_x(&self) -> Self {
        let shift = |map: &BTreeMap<usize, Expr>| map.iter().map(|(key, value)| (key + 3, value.clone())).collect();
        Self { residue: shift(&self.residue), cofactors: shift(&self.cofactors), inverse: None }
    }

    /// The weight and the coefficient of the residue's leading monomial.
    fn pivot(&self) -> Option<(usize, &Expr)> {
        self.residue.last_key_value().map(|(&weight, value)| (weight, value))
    }

    /// The row's own n, and the factor that fraction-free steps have put on it.
    fn scale(&self) -> (usize, &Expr) {
        self.cofactors.last_key_value().map(|(&n, value)| (n, value)).expect("the row is not one of the modulus")
    }
}

const GUARD: &str = "a pivot of the relations";

/// `Σ factor * row`, with a name for each entry at a weight below `limit`. Proves that the others vanish.
fn combine(d: &mut Derivation, mark: Mark, terms: &[(Expr, &Row)], limit: usize, accent: &str) -> Result<Row> {
    let entries = |part: fn(&Row) -> &BTreeMap<usize, Expr>| {
        let mut sums = BTreeMap::<usize, Vec<Expr>>::new();
        for (factor, row) in terms {
            part(row).iter().for_each(|(&key, value)| sums.entry(key).or_default().push(factor * value));
        }
        sums.into_iter().rev().map(|(key, parts)| (key, parts.into_iter().sum::<Expr>())).collect::<Vec<_>>()
    };
    let (n, lead) = terms[0].1.scale();
    let (genus, scale) = (d.weights.genus(), d.weight(&(&terms[0].0 * lead)));
    let mut row = Row { residue: BTreeMap::new(), cofactors: BTreeMap::new(), inverse: None };
    for (weight, value) in entries(|row| &row.residue) {
        if weight < limit {
            let name = Name::scaled(&format!("r{accent}{n}"), (2 * genus + n - weight) as i64, scale);
            row.residue.insert(weight, d.define(name, value));
        } else {
            d.prove(mark, &value, "a row loses its leading monomials")?;
        }
    }
    let stem = if n >= genus && scale == 0 { ["u", "v", "w"][n - genus].to_owned() } else { format!("f{accent}{n}") };
    for (j, value) in entries(|row| &row.cofactors) {
        row.cofactors.insert(j, d.define(Name::scaled(&stem, (n - j) as i64, scale), value));
    }
    Ok(row)
}

/// Clears the pivots' monomials from `start`. The pivots come heaviest first.
///
/// The multipliers are found first, on the leading entries alone, so that each other entry is one dot product.
fn clear(d: &mut Derivation, start: &Row, pivots: &[Row]) -> Result<Row> {
    let (mark, n) = (d.mark(), start.scale().0);
    let mut count = 0;
    let mut name = |d: &mut Derivation, value: Expr| {
        let named = d.define(Name::lettered(&format!("q{n}"), count, d.weight(&value)), value.clone());
        count += usize::from(named != value);
        named
    };
    let mut terms = vec![(Expr::int(1), start)];
    let mut limit = usize::MAX;
    for pivot_row in pivots {
        let (weight, pivot) = pivot_row.pivot().context("a pivot row is zero")?;
        limit = weight;
        let entry: Expr = terms.iter().filter_map(|(factor, row)| Some(factor * row.residue.get(&weight)?)).sum();
        if entry.is_zero() {
            continue;
        }
        let mut multiplier = name(d, entry);
        match &pivot_row.inverse {
            Some(inverse) => multiplier = name(d, -(multiplier * inverse)),
            None => terms.iter_mut().for_each(|(factor, _)| *factor = name(d, -(&*factor * pivot))),
        }
        terms.push((multiplier, pivot_row));
    }
    combine(d, mark, &terms, limit, "")
}

/// Divides a row by its scale, and keeps the inverse of its pivot up to date.
fn normalise(d: &mut Derivation, row: &Row) -> Result<Row> {
    let (mark, (n, scale)) = (d.mark(), row.scale());
    let inverse = d.invert(Name::plain("scale", None), scale, GUARD);
    let mut monic = combine(d, mark, &[(inverse, row)], usize::MAX, "bar")?;
    d.prove(mark, &(monic.scale().1 - Expr::int(1)), "a row is made monic")?;
    monic.cofactors.insert(n, Expr::int(1));
    if let Some((old, (_, pivot))) = row.inverse.as_ref().zip(monic.pivot()) {
        let name = Name::new(&format!("rbar{n}"), d.weight(pivot)).inverse();
        let new = d.define(name, old * scale);
        d.prove_inverse(mark, &new, pivot)?;
        monic.inverse = Some(new);
    }
    Ok(monic)
}

pub fn derive(
    weights: Weights,
    shapes: &Shapes,
    strategy: &Strategy,
    name: &'static str,
    rigour: Rigour,
) -> Result<Rc<Function>> {
    let mut derivation = Derivation::new(weights, rigour);
    let (d, genus) = (&mut derivation, weights.genus());
    let inputs = d.input("residues", &shapes.residues, None);
    let given =
        |n: usize| weights.below(2 * genus).zip(inputs[n * genus..].iter().cloned()).collect::<BTreeMap<_, _>>();
    // G and I of B come first: they are pivot rows that cost nothing. Row n is `rows[n + 2]`.
    let mut rows = Vec::from([1, 0].map(|n| {
        let mut residue = given(3 + n);
        residue.insert(2 * genus + n, Expr::int(1));
        Row { residue, cofactors: BTreeMap::new(), inverse: Some(Expr::int(1)) }
    }));
    let mut powers: Vec<_> =
        (0..3).map(|n| Row { residue: given(n), cofactors: [(n, Expr::int(1))].into(), inverse: None }).collect();

    for n in 0..genus + 3 {
        let origin = match strategy.method {
            Method::Recurrence if n >= 3 => format!("x times row {}", n - 3),
            _ => format!("e_{n}"),
        };
        let goal =
            if n < genus { format!("its residue r{n} has {} monomials", genus - n) } else { "it vanishes on B".into() };
        d.stage(
            format!("Row {n}: {origin}, less multiples q{n} of earlier rows, until {goal}.")
                .replace(" 1 monomials", " one monomial"),
        );
        let start = match strategy.method {
            Method::Recurrence if n >= 3 => rows[n - 1].times_x(),
            Method::Elimination if n >= 3 => {
                powers.push(clear(d, &powers[n - 3].times_x(), &rows[..2])?);
                powers[n].clone()
            }
            _ => powers[n].clone(),
        };
        rows.push(clear(d, &start, &rows[..2 + n.min(genus)])?);
        if strategy.checkpoints.contains(&n) {
            d.stage(format!("Invert the pivots up to row {n}, and divide out the scales of the rows that go on."));
            for (j, row) in rows[2..].iter_mut().enumerate().filter(|(_, row)| row.inverse.is_none()) {
                let pivot = row.pivot().context("a pivot row is zero")?.1;
                row.inverse = Some(d.invert(Name::plain("pivot", None), pivot, GUARD));
                if strategy.method == Method::Recurrence && j + 3 > n {
                    *row = normalise(d, row)?;
                }
            }
        }
    }

    d.stage("U, V and W, made monic.");
    let mut values = Vec::new();
    for (n, row) in rows[2..].iter().enumerate().skip(genus) {
        let monic = normalise(d, row)?;
        values.extend((0..n).rev().map(|j| monic.cofactors.get(&j).cloned().unwrap_or(Expr::int(0))));
    }
    d.output("relations", &shapes.relations, &values);
    let summary = format!(
        "The functions U, V, W of A, of weights 3g to 3g + 2, whose residues modulo B vanish. By {}.\n\n\
         Row n has the residue `rN_W` and the coefficients `fN_W` on the `e_j`. In a fraction-free row, \
         W counts the weight from that of the row's scale `fN_0`. A bar marks a row divided by its scale.",
        strategy.describe(genus)
    );
    let equation =
        r"(\mathcal{U}, \mathcal{V}, \mathcal{W})^t = M\,(\mathcal{I}, \mathcal{G}, \mathcal{K})^t \equiv 0 \pmod{B}";
    derivation.finish(Header { module: Module::Relations, name, visibility: Visibility::Internal, summary, equation })
}
