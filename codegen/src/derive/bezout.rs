//! The small system that is left of a block system once its triangular blocks are eliminated.

use std::collections::BTreeMap;

use anyhow::Result;

use super::Derivation;
use super::proof::Fact;
use crate::algebra::{Expr, X};
use crate::program::Name;

/// One side of `u * other + v * modulus = 1`.
pub struct Side<'a> {
    pub polynomial: &'a Expr,
    /// What comments call it.
    pub title: &'a str,
    /// Its cofactor is named as this multiple of itself.
    pub sign: i64,
}

/// Solves `u * other + v * modulus = 1` for polynomials in x, as a system of size `deg modulus`.
///
/// Returns `[u, v]` and that identity. `name` names their coefficients, and `step` starts the guards.
pub fn bezout(
    d: &mut Derivation,
    [other, modulus]: [Side<'_>; 2],
    name: &dyn Fn(i64) -> Name,
    step: &str,
) -> Result<([Expr; 2], Fact)> {
    let cofactor = |d: &mut Derivation, side: &Side<'_>, value: Expr| {
        d.define_each(name, &(value * Expr::int(side.sign))) * Expr::int(side.sign)
    };
    let coefficients = modulus.polynomial.coefficients(X);
    let size = coefficients.len() - 1;

    d.stage(format!("{}, made monic.", modulus.title));
    let mark = d.mark();
    let guard = format!("{step}'s leading coefficient of {}", modulus.title);
    let scale = d.invert(Name::plain("lead", None), &coefficients[size], &guard);
    let top = Expr::monomial((size, 0));
    let monic =
        &top + d.define_each(|w| Name::new("mu", w), &((modulus.polynomial - &top * &coefficients[size]) * &scale));
    let is_monic = d.prove(mark, &(&monic - modulus.polynomial * &scale), "the modulus is made monic")?;
    if size == 0 {
        return Ok(([Expr::int(0), scale], is_monic.times(&Expr::int(-1))));
    }

    d.stage(format!("The columns of the remaining system: rN is x^N {} modulo {}.", other.title, modulus.title));
    // Each entry is (quotient, remainder, the fact that they are) for x^n * other.
    let mut columns = vec![d.divide(["q", "r0"], other.polynomial, &monic)?];
    for n in 1..size {
        let (x, (quotient, remainder, fact)) = (Expr::var(X), &columns[n - 1]);
        let (digit, next, step) = d.divide(["q", &format!("r{n}")], &(&x * remainder), &monic)?;
        columns.push((&x * quotient + digit, next, fact.times(&x) + step));
    }

    d.stage("Cramer's rule. The determinant C is the resultant of the two parts, up to their leading coefficients.");
    let mark = d.mark();
    let entries: Vec<Vec<_>> =
        (0..size).map(|i| columns.iter().map(|(_, r, _)| r.coefficient(X, i)).collect()).collect();
    let mut minors = BTreeMap::new();
    let all: Vec<usize> = (0..size).collect();
    let adjugate = cofactors(d, &entries, &all, &mut minors);
    let determinant: Expr = entries[0].iter().zip(&adjugate).map(|(entry, cofactor)| entry * cofactor).sum();
    let resultant = Name::new("C", d.weight(&determinant)).in_paper();
    let inverse = d.invert(resultant.clone(), &determinant, &format!("{step}'s resultant {}", resultant.text));

    d.stage("The paper's b: the coefficients of N.");
    let u: Expr = adjugate.iter().enumerate().map(|(n, cofactor)| cofactor * &inverse * Expr::monomial((n, 0))).sum();
    let u = cofactor(d, &other, u);
    let weighted = |u: &Expr, part: fn(&(Expr, Expr, Fact)) -> &Expr| -> Expr {
        u.coefficients(X).iter().zip(&columns).map(|(u, column)| u * part(column)).sum()
    };
    let cramer =
        d.prove(mark, &(weighted(&u, |column| &column.1) - Expr::int(1)), "Cramer's rule solves the system")?;
    let mark = d.mark();
    let scaled = &u * &scale;
    let lightest = d.weight(&scaled) - 3 * (size as i64 - 1);
    let scaled = d.define_each(|w| Name::scaled("u", w - lightest, lightest), &scaled);
    let v = cofactor(d, &modulus, -weighted(&scaled, |column| &column.0));
    let quotient = weighted(&u, |column| &column.0);
    let is_cofactor = d.prove(mark, &(&v + &quotient * &scale), "the second cofactor is the quotient")?;

    let divisions: Fact = u.coefficients(X).iter().zip(&columns).map(|(u, column)| column.2.times(u)).sum();
    Ok(([u, v], divisions + cramer + is_monic.times(&quotient) + is_cofactor.times(modulus.polynomial)))
}

/// The cofactors along the first of the last `columns.len()` rows, by Laplace's expansion. Each minor is named once.
fn cofactors(
    d: &mut Derivation,
    entries: &[Vec<Expr>],
    columns: &[usize],
    minors: &mut BTreeMap<Vec<usize>, Expr>,
) -> Vec<Expr> {
    let mut cofactor = |n: usize| {
        let rest = [&columns[..n], &columns[n + 1..]].concat();
        if !rest.is_empty() && !minors.contains_key(&rest) {
            let row = &entries[entries.len() - rest.len()];
            let minor: Expr = cofactors(d, entries, &rest, minors).iter().zip(&rest).map(|(c, &j)| c * &row[j]).sum();
            let stem = format!("D{}", rest.iter().map(usize::to_string).collect::<String>());
            minors.insert(rest.clone(), d.define(Name::new(&stem, d.weight(&minor)), minor));
        }
        minors.get(&rest).cloned().unwrap_or(Expr::int(1)) * Expr::int(if n.is_multiple_of(2) { 1 } else { -1 })
    };
    (0..columns.len()).map(&mut cofactor).collect()
}
