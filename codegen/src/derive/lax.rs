//! A typical class as a 3×3 matrix Y over k[x]: the action of y on its ideal, `y (I, G, K)ᵀ = Y (I, G, K)ᵀ`.
//!
//! The characteristic polynomial of Y is the curve, and any basis of consecutive weights of any
//! ideal in the class gives the same Y, up to conjugation by a constant unipotent matrix. The last
//! column of the adjugate of `y - Y` is the reduced basis. So a change of basis reduces an ideal.

use std::collections::BTreeMap;
use std::rc::Rc;

use anyhow::{Context, Result, ensure};
use itertools::iproduct;
use trigonal_runtime::equation::Weights;

use super::notation::{BASIS_STEMS, Monic, coefficients_at};
use super::solve::eliminate;
use super::{Derivation, Rigour};
use crate::algebra::{Expr, Term, Variable, X, Y};
use crate::program::{Module, Name, Shape, Visibility};

pub type Matrix = [[Expr; 3]; 3];

pub fn matrix(mut entry: impl FnMut(usize, usize) -> Expr) -> Matrix {
    [0, 1, 2].map(|i| [0, 1, 2].map(|j| entry(i, j)))
}

fn product(a: &Matrix, b: &Matrix) -> Matrix {
    matrix(|i, j| (0..3).map(|n| &a[i][n] * &b[n][j]).sum())
}

pub fn trace(a: &Matrix) -> Expr {
    (0..3).map(|i| a[i][i].clone()).sum()
}

/// `a + t`, for a scalar t.
pub fn shifted(a: &Matrix, t: &Expr) -> Matrix {
    matrix(|i, j| if i == j { &a[i][j] + t } else { a[i][j].clone() })
}

/// Entry `(i, j)` of the adjugate of `Y - y`, with `times` for the products of two polynomials in x.
fn adjugate(lax: &Matrix, i: usize, j: usize, mut times: impl FnMut(&Expr, &Expr) -> Expr) -> Expr {
    let full = shifted(lax, &-Expr::var(Y));
    let mut term = |(a, b): (usize, usize), (c, e): (usize, usize)| {
        &full[a][b] * &full[c][e] - &lax[a][b] * &lax[c][e] + times(&lax[a][b], &lax[c][e])
    };
    let ([r, s], [c, e]) = ([(j + 1) % 3, (j + 2) % 3], [(i + 1) % 3, (i + 2) % 3]);
    term((r, c), (s, e)) - term((r, e), (s, c))
}

/// `a * b` by one level of Karatsuba's method.
fn karatsuba(d: &mut Derivation, a: &Expr, b: &Expr) -> Expr {
    let half = a.coefficients(X).len().min(b.coefficients(X).len()).div_ceil(2);
    let split = |polynomial: &Expr| {
        let mut low = polynomial.coefficients(X);
        let high = low.split_off(half.min(low.len()));
        [low, high].map(|part| part.iter().enumerate().map(|(i, c)| c * Expr::monomial((i, 0))).sum::<Expr>())
    };
    let ([a0, a1], [b0, b1]) = (split(a), split(b));
    if a1.is_zero() || b1.is_zero() {
        return a * b;
    }
    // The sums of halves mix weights, so these values state none.
    let mut name = |stem, value: Expr| d.define_by_monomial(|_| Name::plain(stem, None), &value);
    let (low, high) = (name("lo", &a0 * &b0), name("hi", &a1 * &b1));
    let middle = name("halves", a0 + a1) * name("halves", b0 + b1) - &low - &high;
    low + middle * Expr::monomial((half, 0)) + high * Expr::monomial((2 * half, 0))
}

/// How a class is held, and how its basis is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// Whether y is shifted so that the curve has no y^2 term, and Y no trace.
    pub short: bool,
    /// Whether a class carries its basis beside its matrix.
    pub cached: bool,
    pub karatsuba: bool,
}

/// A class inside a derivation.
pub struct Class {
    pub lax: Matrix,
    /// The entries' coefficients that are stored.
    free: Vec<Variable>,
    cache: Option<[Expr; 3]>,
}

/// A layout, with its struct.
pub struct Form {
    pub layout: Layout,
    pub shape: Rc<Shape>,
}

impl Class {
    /// The general matrix of a reduced basis, with unknown coefficients `{letter}{i}{j}_{weight}`.
    pub fn unknown(d: &mut Derivation, letter: &str, short: bool) -> Result<Self> {
        let (weights, s) = (d.weights, d.weights.s);
        let mut free = Vec::new();
        let mut lax = matrix(|_, _| Expr::int(0));
        for (weight, i, j) in iproduct!(0..=s + 2, 0..3, 0..3) {
            let Some(degree) = (s + i).checked_sub(j + weight).filter(|rest| rest % 3 == 0) else { continue };
            // Only K has the leading monomial y^2, and y^3 = -x^s + ...
            let coefficient = if weight == 0 {
                Expr::int(if i == 2 { -1 } else { 1 })
            } else {
                free.push(d.unknown(Name::new(&format!("{letter}{i}{j}"), weight as i64)));
                Expr::var(free[free.len() - 1])
            };
            lax[i][j] = &lax[i][j] + coefficient * Expr::monomial((degree / 3, 0));
        }
        // A reduced basis has no leading monomial in a heavier element.
        let leading = [2 * weights.genus(), 2 * weights.genus() + 1];
        let reduced = (1..3).flat_map(|i| coefficients_at(weights, &leading[..i], &adjugate(&lax, i, 2, |a, b| a * b)));
        let constraints = reduced.chain(trace(&lax).coefficients(X).into_iter().filter(|_| short)).collect::<Vec<_>>();
        let count = constraints.len();
        let fixed = eliminate(constraints, &free.iter().rev().copied().collect::<Vec<_>>());
        ensure!(fixed.len() == count, "the constraints on a class's matrix have no unit pivots");
        let value = |variable| fixed.iter().find(|(unknown, _)| *unknown == variable).map(|(_, value)| value);
        free.retain(|&variable| value(variable).is_none());
        // The second operand of a sum is read for its first two rows only, so they stand together.
        free.sort_by_key(|&variable| d.name(variable).text.starts_with(&format!("{letter}2")));
        Ok(Self { lax: matrix(|i, j| lax[i][j].substitute(value)), free, cache: None })
    }

    /// Defines the coefficients, and `others`, so that these polynomials in x and y vanish. Solves weight by weight.
    pub fn determine(&self, d: &mut Derivation, zeros: &[Expr], others: &[Variable]) -> Result<()> {
        let mut levels = BTreeMap::<i64, (Vec<Expr>, Vec<Variable>)>::new();
        for &unknown in self.free.iter().chain(others) {
            levels.entry(d.weight(&Expr::var(unknown))).or_default().1.push(unknown);
        }
        for equation in zeros.iter().flat_map(|zero| zero.collect([X, Y]).into_values()) {
            levels.entry(d.weight(&equation)).or_default().0.push(equation);
        }
        levels.values().try_for_each(|(equations, unknowns)| d.solve(equations, unknowns))
    }
}

impl Form {
    pub fn new(weights: Weights, layout: Layout) -> Result<Self> {
        let mut d = Derivation::new(weights, Rigour::Draft);
        let class = Class::unknown(&mut d, "y", layout.short)?;
        let mut fields: Vec<_> = class.free.iter().map(|&variable| (d.name(variable).clone(), String::new())).collect();
        if layout.cached {
            fields.extend((0..3).flat_map(|n| Monic::basis(weights, n).fields(BASIS_STEMS[n], "")));
        }
        let doc = format!(
            "A typical class, held as the matrix Y of multiplication by y on its ideal: `y (I, G, K) = Y (I, G, K)`.{} \
             Each class has one such form.\n\n\
             The field `yIJ_W` is the coefficient of Sato weight W in row I and column J. The coefficients that are \
             not stored follow from these.",
            if layout.short {
                " Here y is shifted so that Y has no trace, which needs a characteristic other than 3."
            } else {
                ""
            }
        );
        let module = if layout.short { Module::Short } else { Module::Long };
        Ok(Self {
            layout,
            shape: Rc::new(Shape { module, name: "Class", doc, fields, visibility: Visibility::Opaque }),
        })
    }

    /// Declares a class as a parameter. The coefficients of its matrix start with the parameter's name.
    pub fn read(&self, d: &mut Derivation, name: &'static str) -> Result<Class> {
        let mut class = Class::unknown(d, name, self.layout.short)?;
        let cached: Vec<_> = self.shape.fields[class.free.len()..].iter().map(|(f, _)| d.unknown(f.clone())).collect();
        d.bind(name, &self.shape, &[&class.free[..], &cached[..]].concat());
        if self.layout.cached {
            let cached: Vec<_> = cached.into_iter().map(Expr::var).collect();
            class.cache = Some([0, 1, 2].map(|n| Monic::basis(d.weights, n).with(&cached[n * d.weights.genus()..])));
        }
        Ok(class)
    }

    /// Declares a class as the result.
    pub fn write(&self, d: &mut Derivation, class: &Class) -> Result<()> {
        let mut values: Vec<_> = class.free.iter().copied().map(Expr::var).collect();
        if self.layout.cached {
            d.stage("The basis, which the class carries.");
            let basis = self.basis(d, class)?;
            values.extend(basis_coefficients(d, &basis));
        }
        d.output("class", &self.shape, &values);
        Ok(())
    }

    /// Column `j` of the adjugate of `y - Y`, with named coefficients and a proof that it is an eigenvector.
    pub fn column(&self, d: &mut Derivation, class: &Class, j: usize, stems: [&str; 3]) -> Result<[Expr; 3]> {
        let mark = d.mark();
        let column = [0, 1, 2].map(|i| {
            let mut entry = adjugate(&class.lax, i, j, |a, b| a * b);
            if self.layout.karatsuba {
                // Karatsuba's names would hide a coefficient's weight, or that it is 0 or 1, so single terms stay as they are.
                let fast = adjugate(&class.lax, i, j, |a, b| karatsuba(d, a, b)).collect([X, Y]);
                let terms = entry.collect([X, Y]).into_iter().map(|([i, j], plain)| {
                    let fast = &fast[&[i, j]];
                    let coefficient = if plain.terms().len().min(fast.terms().len()) > 1 { fast } else { &plain };
                    coefficient * Expr::monomial((i, j))
                });
                entry = terms.sum();
            }
            let weight = (2 * d.weights.s + i - j) as i64;
            d.define_by_monomial(|monomial| Name::new(stems[i], weight - monomial), &entry)
        });
        for (i, row) in shifted(&class.lax, &-Expr::var(Y)).iter().enumerate().filter(|&(i, _)| i != j) {
            let image = row.iter().zip(&column).map(|(entry, value)| entry * value).sum();
            d.prove(mark, &image, &format!("row {i} of y - Y kills column {j} of its adjugate"))?;
        }
        Ok(column)
    }

    /// I, G and K.
    pub fn basis(&self, d: &mut Derivation, class: &Class) -> Result<[Expr; 3]> {
        let basis = class.cache.clone().map_or_else(|| self.column(d, class, 2, BASIS_STEMS), Ok)?;
        for (n, function) in basis.iter().enumerate() {
            let form = Monic::basis(d.weights, n);
            ensure!(form.with(&form.coefficients(function)) == *function, "the basis is not monic and reduced");
        }
        Ok(basis)
    }

    /// The class of the matrix `source`, in the basis given by the rows of `change`: `Y M = M source`.
    ///
    /// M is `change` after the constant row operations that bring Y into reduced form. The
    /// division by M runs from the leading terms, so it reads only the top of the right side.
    pub fn conjugate(&self, d: &mut Derivation, source: &Matrix, change: &Matrix) -> Result<Class> {
        let class = Class::unknown(d, "y", self.layout.short)?;
        let change = align_signs(&class.lax, source, change)?;
        let mut others = Vec::new();
        let mut unknown = |d: &mut Derivation, stem: String, weight| {
            others.push(d.unknown(Name::new(&stem, weight)));
            Expr::var(others[others.len() - 1])
        };
        let lower =
            matrix(
                |i, j| if i > j { unknown(d, format!("l{i}{j}"), (i - j) as i64) } else { Expr::int((i == j).into()) },
            );
        let combined = product(&lower, &change);
        let m = matrix(|i, j| {
            let terms = combined[i][j].collect([X]).into_iter().map(|([power], coefficient)| {
                let weight = d.weight(&coefficient);
                let named = if weight == 0 || i == 0 { coefficient } else { unknown(d, format!("m{i}"), weight) };
                named * Expr::monomial((power, 0))
            });
            terms.sum()
        });
        let (left, right) = (product(&class.lax, &m), product(&m, source));
        let mut zeros = vec![trace(&class.lax) - trace(source)];
        for (i, j) in iproduct!(0..3, 0..3) {
            zeros.extend([&left[i][j] - &right[i][j], &m[i][j] - &combined[i][j]]);
        }
        class.determine(d, &zeros, &others)?;
        Ok(class)
    }
}

/// The fields of a `Basis`.
pub fn basis_coefficients(d: &Derivation, basis: &[Expr; 3]) -> Vec<Expr> {
    (0..3).flat_map(|n| Monic::basis(d.weights, n).coefficients(&basis[n])).collect()
}

/// `change`, with the signs of its rows chosen so that `target * change = change * source` at weight 0.
fn align_signs(target: &Matrix, source: &Matrix, change: &Matrix) -> Result<Matrix> {
    let leading = |a: &Matrix| {
        let is_leading = |term: &Term| term.factors.iter().all(|&factor| factor == X);
        matrix(|i, j| Expr::from_terms(a[i][j].terms().into_iter().filter(is_leading)))
    };
    let candidates = iproduct!([1, -1], [1, -1]).map(|(a, b)| matrix(|i, j| &change[i][j] * Expr::int([1, a, b][i])));
    let fits = |m: &Matrix| product(&leading(target), &leading(m)) == product(&leading(m), &leading(source));
    candidates.into_iter().find(fits).context("no choice of signs aligns the leading terms")
}
