//! The paper's determinant formulas: the function of a given weight through given points.

use crate::equation::Equation;
use crate::{Field, Point};

/// The monic function of this weight that vanishes on the points, with multiplicity, as its
/// coefficients at the lightest monomials, heaviest first: one for each point.
///
/// For g points and weight 2g this is the paper's I; for g + 1 points and weight 2g + 1, its G.
/// It is the determinant divided by its leading coefficient, so `None` if that vanishes.
///
/// A repeated point contributes the first terms of each monomial's series there. They are the
/// paper's derivatives over factorials, and so work in every characteristic.
pub fn function_through<F: Field>(
    curve: &Equation<F>,
    points: &[Point<F::Elem>],
    weight: usize,
) -> Option<Vec<F::Elem>> {
    let k = &curve.k;
    let mut columns: Vec<usize> = curve.weights.below(weight).rev().take(points.len()).collect();
    columns.reverse();
    columns.push(weight);
    let mut rows = Vec::new();
    for (n, point) in points.iter().enumerate() {
        if !points[..n].contains(point) {
            let multiplicity = points.iter().filter(|&other| other == point).count();
            let branch = Branch::at(curve, point, multiplicity)?;
            let series = columns.iter().map(|&w| curve.weights.monomial(w).map(|(i, j)| branch.monomial(k, i, j)));
            let series: Vec<_> = series.collect::<Option<_>>()?;
            rows.extend((0..multiplicity).map(|order| series.iter().map(|terms| terms[order].clone()).collect()));
        }
    }
    dependency(k, rows)
}

/// For n rows of n + 1 entries, the c with `Σ c[j] * row[j] + row[n] = 0` in each row, if it is unique.
pub fn dependency<F: Field>(k: &F, mut rows: Vec<Vec<F::Elem>>) -> Option<Vec<F::Elem>> {
    let n = rows.len();
    for column in 0..n {
        let found = (column..n).find(|&row| !k.is_zero(&rows[row][column]))?;
        rows.swap(column, found);
        let inverse = k.inv(&rows[column][column])?;
        let pivot: Vec<_> = rows[column].iter().map(|entry| k.mul(entry, &inverse)).collect();
        for row in &mut rows {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot).skip(column) {
                *entry = k.sub(entry, &k.mul(&factor, above));
            }
        }
        rows[column] = pivot;
    }
    rows.iter().map(|row| Some(k.neg(row.get(n)?))).collect()
}

/// The curve near a point: x and y as truncated series in a local parameter.
struct Branch<E> {
    coordinates: [Vec<E>; 2],
}

impl<E: Clone> Branch<E> {
    /// The first `length` terms, or `None` at a singular point.
    fn at<F: Field<Elem = E>>(curve: &Equation<F>, point: &Point<E>, length: usize) -> Option<Self> {
        let k = &curve.k;
        // The line through the point on which only this coordinate moves.
        let line = |moving: usize| {
            let mut coordinates = [&point.x, &point.y].map(|c| [vec![c.clone()], vec![k.zero(); length]].concat());
            coordinates[moving][1] = k.one();
            Self { coordinates }
        };
        // y is a series in x, except at a ramification point, where x is one in y.
        let (dependent, slope) = [1, 0].into_iter().find_map(|c| Some((c, k.inv(&line(c).equation(curve, 1))?)))?;
        let mut branch = line(1 - dependent);
        for order in 1..length {
            branch.coordinates[dependent][order] = k.neg(&k.mul(&branch.equation(curve, order), &slope));
        }
        Some(branch)
    }

    /// The series of `x^i y^j`.
    fn monomial<F: Field<Elem = E>>(&self, k: &F, i: usize, j: usize) -> Vec<E> {
        let [x, y] = &self.coordinates;
        let mut one = vec![k.zero(); x.len()];
        one[0] = k.one();
        std::iter::repeat_n(x, i).chain(std::iter::repeat_n(y, j)).fold(one, |a, b| {
            let term = |n: usize| (0..=n).fold(k.zero(), |sum, m| k.add(&sum, &k.mul(&a[m], &b[n - m])));
            (0..a.len()).map(term).collect()
        })
    }

    /// The term of this order in the series of f.
    fn equation<F: Field<Elem = E>>(&self, curve: &Equation<F>, order: usize) -> E {
        let k = &curve.k;
        let short = Self { coordinates: self.coordinates.each_ref().map(|series| series[..=order].to_vec()) };
        curve.terms().fold(k.zero(), |sum, (i, j, c)| k.add(&sum, &k.mul(&c, &short.monomial(k, i, j)[order])))
    }
}
