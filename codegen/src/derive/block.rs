//! The block systems of Steps 1 and 3: `B M + H N` must lose all its monomials above a target weight.
//!
//! Write `B = y b_y + b_x` and `N = y ν_y + ν_x`. Eliminating M between the two block rows leaves
//! `b_y ν_x - b_x ν_y = ±1`, a small system for N. One of `b_y` and `b_x` is monic, so its block
//! is triangular with a unit diagonal and gives M.

use anyhow::Result;

use super::Derivation;
use super::bezout::{Side, bezout};
use super::notation::{Monic, by_weight, coefficients_at, combination};
use super::proof::Fact;
use crate::algebra::{Expr, Variable, X, Y};
use crate::program::Name;

/// The paper's matrix 𝔅, for symbolic B and H.
pub struct BlockMatrix {
    /// The paper's 𝔭: the a of M, then the b of `ν_y`, then those of `ν_x`.
    pub unknowns: Vec<Variable>,
    /// The weight of the monomial whose coefficient each row is: those with y, then those without.
    pub monomials: Vec<usize>,
    pub entries: Vec<Vec<Expr>>,
    /// How many rows and how many columns the first block has.
    pub corner: (usize, usize),
    /// The weights of the monomials of M and of N, in the order of the unknowns.
    multipliers: [Vec<usize>; 2],
    /// The weight of `a_0`, from which the paper's subscripts count.
    scale: i64,
}

impl BlockMatrix {
    /// The system for a function of weight `target`, from B of weight `source`.
    pub fn new(d: &mut Derivation, b: &Expr, h: &Expr, source: usize, target: usize) -> Self {
        let (weights, genus) = (d.weights, d.weights.genus());
        let y_first = |mut list: Vec<usize>| {
            list.sort_by_key(|&weight| weights.y_power(weight) == 0);
            list
        };
        let of_m: Vec<usize> = (0..genus).rev().map(|i| 3 * i).collect();
        let of_n = y_first(weights.below(source - 2).collect());
        let scale = target as i64 - (source + of_m[0]) as i64;
        let (mut unknowns, mut columns) = (Vec::new(), Vec::new());
        for (stem, top, list, factor) in [("a", of_m[0], &of_m, b), ("b", source - 3, &of_n, h)] {
            for &weight in list {
                unknowns.push(d.unknown(Name::scaled(stem, (top - weight) as i64, scale).in_paper()));
                columns.push(combination(weights, &[weight], std::slice::from_ref(factor)));
            }
        }
        let heavy = weights.below(source + of_m[0] + 1).filter(|&weight| weight > target);
        let monomials = y_first(heavy.filter(|&weight| weights.y_power(weight) < 2).collect());
        let columns: Vec<_> = columns.iter().map(|column| coefficients_at(weights, &monomials, column)).collect();
        let entries = (0..monomials.len()).map(|row| columns.iter().map(|c| c[row].clone()).collect()).collect();
        let corner = (monomials.iter().filter(|&&weight| weights.y_power(weight) == 1).count(), genus);
        Self { unknowns, monomials, entries, corner, multipliers: [of_m, of_n], scale }
    }

    /// `𝔅 𝔭`.
    pub fn times(&self, solution: &[Expr]) -> Vec<Expr> {
        self.entries.iter().map(|row| row.iter().zip(solution).map(|(entry, value)| entry * value).sum()).collect()
    }
}

/// What a block system is solved for, and how.
pub struct Problem<'a> {
    /// "Step 1" or "Step 3".
    pub step: &'a str,
    /// B, its weight, and the letter of its coefficients.
    pub source: (&'a Expr, usize, &'a str),
    pub h: &'a Expr,
    /// The form of the answer, its name, and the stem of its coefficients.
    pub target: (&'a Monic, &'a str, &'a str),
    /// The power of y in the part of B that N is found modulo.
    pub modulus: usize,
}

/// The monic `B M + H N` of the target weight, with a proof that M and N satisfy the paper's system.
/// Where the kernel has two dimensions, the last a is zero, as in the paper.
pub fn solve(d: &mut Derivation, problem: &Problem<'_>) -> Result<Expr> {
    let Problem { step, source: (b, source, letter), h, target: (target, title, stem), modulus } = *problem;
    let weights = d.weights;
    let matrix = BlockMatrix::new(d, b, h, source, target.weight);
    let part = |function: &Expr, j: usize| function.coefficient(Y, j);
    // Parts are indexed by their power of y. B is monic in one, and the answer in the other.
    let (monic, rest) = (weights.y_power(source), weights.y_power(target.weight));
    let parts = [part(b, 0), part(b, 1)];

    // b_monic ν_rest - b_rest ν_monic = 1
    let titles = [format!("{letter}_x"), format!("{letter}_y")];
    let side = |j: usize| Side { polynomial: &parts[j], title: &titles[j], sign: if j == monic { 1 } else { -1 } };
    let name = |weight| Name::scaled("b", weight - matrix.scale, matrix.scale).in_paper();
    let ([u, v], is_bezout) = bezout(d, [side(1 - modulus), side(modulus)], &name, step)?;
    let (nu_rest, nu_monic) = if modulus == monic { (v, -u) } else { (u, -v) };
    let n = &nu_rest * Expr::monomial((0, rest)) + &nu_monic * Expr::monomial((0, monic));
    is_bezout.states(&(&parts[monic] * &nu_rest - &parts[rest] * &nu_monic - Expr::int(1)), "N is a Bezout pair")?;

    d.stage(format!("The paper's a: the coefficients of M, from the triangular block of {}.", titles[monic]));
    let mark = d.mark();
    let in_part =
        |j: usize| (0..matrix.monomials.len()).filter(|&row| weights.y_power(matrix.monomials[row]) == j).collect();
    let (triangular, remaining): (Vec<_>, Vec<_>) = (in_part(monic), in_part(rest));
    let mut solution: Vec<_> = matrix.unknowns[..triangular.len()].iter().copied().map(Expr::var).collect();
    solution.resize(weights.genus(), Expr::int(0));
    let m = combination(weights, &matrix.multipliers[0], &solution);
    solution.extend(coefficients_at(weights, &matrix.multipliers[1], &n));
    let rows = matrix.times(&solution);
    for (&row, &unknown) in triangular.iter().zip(&matrix.unknowns) {
        d.solve(&rows[row..=row], &[unknown])?;
    }

    d.stage(format!("{title}: the monomials that are left."));
    let whole = b * m + h * n;
    let lower = combination(weights, &target.lower, &target.coefficients(&whole));
    let answer = target.with(&target.coefficients(&d.define_each(|w| Name::new(stem, w).in_paper(), &lower)));

    // The other block row follows from b_monic whole_rest - b_rest whole_monic = H, from the top down.
    let first_block = d.prove(mark, &(part(&whole, monic) - part(&answer, monic)), "the triangular block holds")?;
    let identity = is_bezout.times(h) + first_block.times(&parts[rest]);
    let divisor: Vec<_> = parts[monic].coefficients(X).into_iter().rev().collect();
    let lead = by_weight(weights, &whole).remove(&target.weight).unwrap_or(Expr::int(0)) - Expr::int(1);
    let claims = remaining.iter().map(|&row| (matrix.monomials[row], &rows[row])).chain([(target.weight, &lead)]);
    let coefficients = identity.by_powers_of_x(3 * weights.s);
    let mut proved: Vec<Fact> = Vec::new();
    for (weight, claim) in claims {
        let above: Fact = proved.iter().rev().zip(&divisor[1..]).map(|(fact, factor)| fact.times(factor)).sum();
        let fact = coefficients[(weight - rest * weights.s) / 3 + divisor.len() - 1].clone() - above;
        fact.states(claim, "the second block row holds, and the answer is monic")?;
        proved.push(fact);
    }
    Ok(answer)
}
