//! Between the user's coordinates and the model `y^3 + x^s + ...`: a swap and a scaling.

use trigonal_runtime::equation::{Equation, Weights};
use trigonal_runtime::{Field, Point};

use crate::algebra::ideal::Ideal;
use crate::algebra::poly::trimmed;
use crate::algebra::ring::{self, Row};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{MAX_S, Meter, limit};
use crate::text::{self, Sparse, Term, Variables};

#[derive(PartialEq)]
pub struct Coordinates<F: Field> {
    pub variables: Variables,
    /// Whether the user's equation is cubic in its first variable.
    swapped: bool,
    /// After any swap, the user's coordinates are these times the model's.
    scale: [F::Elem; 2],
    inverse_scale: [F::Elem; 2],
}

impl<F: Field> Coordinates<F> {
    pub fn identity(k: &F, variables: Variables) -> Self {
        Self { variables, swapped: false, scale: [k.one(), k.one()], inverse_scale: [k.one(), k.one()] }
    }

    /// The model of a C3,s equation, and the way to it.
    pub fn normalise(k: F, variables: Variables, terms: Sparse<F>) -> Result<(Equation<F>, Self)> {
        let mut coordinates = Self { swapped: terms.pure_degrees()[1] != 3, ..Self::identity(&k, variables) };
        let s = coordinates.check_shape(&k, &terms)?;
        let [cubic, other] = [[0, 3], [s, 0]].map(|exponents| terms.coefficient(&k, coordinates.swap(exponents)));

        // With c the ratio of the two leading coefficients, x = c^±1 X and y = c^((1 ± s) / 3) Y make them equal.
        let [ratio, inverse] =
            [k.div(&other, &cubic), k.div(&cubic, &other)].map(|ratio| ratio.unwrap_or_else(|| k.one()));
        let (up, down, power) = if s % 3 == 2 { (ratio, inverse, (s + 1) / 3) } else { (inverse, ratio, (s - 1) / 3) };
        [coordinates.scale, coordinates.inverse_scale] = [up, down].map(|c| [c.clone(), k.pow(&c, &power.into())]);

        let lead = k.inv(&scaled(&k, &coordinates.scale, [0, 3], &cubic)).unwrap_or_else(|| k.one());
        let mut tail = vec![k.zero(); 3 * s + 1];
        for (exponents, c) in terms.iter() {
            if let [i, j @ 0..3] = coordinates.swap(exponents) {
                tail[3 * i + s * j] = k.mul(&scaled(&k, &coordinates.scale, [i, j], c), &lead);
            }
        }
        Ok((Equation { k, weights: Weights { s }, tail }, coordinates))
    }

    /// Returns s, if the terms are those of a C3,s curve.
    fn check_shape(&self, k: &F, terms: &Sparse<F>) -> Result<usize> {
        let ([x, y], modulo) = (self.swap(self.variables.names()), text::modulo(k));
        let refuse = |reason: String| {
            let error = Error::new(ErrorKind::NotTrigonal, format!("this is not a C3,s curve{modulo}: {reason}"));
            Err(error.with_help("such a curve is a*y^3 + b*x^s + (terms x^i*y^j with 3i + sj < 3s), for s prime to 3"))
        };
        let [s, cubic] = self.swap(terms.pure_degrees());
        if cubic != 3 {
            let [x, y] = self.variables.names();
            return refuse(format!("neither {y}^3 nor {x}^3 is the highest power of its variable on its own"));
        } else if s == 0 {
            return refuse(format!("it has {y}^3, but no power of {x} on its own"));
        } else if s.is_multiple_of(3) {
            return refuse(format!("its degree in {x} is s = {s}, a multiple of 3"));
        } else if s > MAX_S {
            return Err(limit(format!("the degree s = {s} is past the limit of {MAX_S}")));
        }
        let weighed = terms.iter().map(|(exponents, _)| (self.weight(s, exponents), exponents));
        match weighed.max().filter(|&(weight, _)| weight > 3 * s) {
            Some((weight, exponents)) => {
                let term = self.variables.monomial(exponents);
                refuse(format!("the term {term} has weight {weight}, above the weight {} of {y}^3 and {x}^{s}", 3 * s))
            }
            None => Ok(s),
        }
    }

    /// From the user's order of the variables to the model's, or back.
    pub fn swap<T>(&self, [a, b]: [T; 2]) -> [T; 2] {
        if self.swapped { [b, a] } else { [a, b] }
    }

    /// The weight of the user's monomial with these exponents.
    pub fn weight(&self, s: usize, exponents: [usize; 2]) -> usize {
        let [i, j] = self.swap(exponents);
        3 * i + s * j
    }

    pub fn point_to_model(&self, k: &F, Point { x, y }: Point<F::Elem>) -> Point<F::Elem> {
        let [x, y] = self.swap([x, y]);
        Point { x: k.mul(&x, &self.inverse_scale[0]), y: k.mul(&y, &self.inverse_scale[1]) }
    }

    pub fn point_to_user(&self, k: &F, Point { x, y }: &Point<F::Elem>) -> Point<F::Elem> {
        let [x, y] = self.swap([k.mul(x, &self.scale[0]), k.mul(y, &self.scale[1])]);
        Point { x, y }
    }

    /// The model's x at which the user's variable of weight 3 has this value.
    pub fn abscissa_to_model(&self, k: &F, value: &F::Elem) -> F::Elem {
        k.mul(value, &self.inverse_scale[0])
    }

    pub fn row_to_model(&self, model: &Equation<F>, row: &[F::Elem]) -> Row<F> {
        rescale(model, &self.scale, row)
    }

    pub fn row_to_user(&self, model: &Equation<F>, row: &[F::Elem]) -> Row<F> {
        rescale(model, &self.inverse_scale, row)
    }

    /// The terms of a function that is in the user's scaling, heaviest first.
    pub fn terms(&self, model: &Equation<F>, row: &[F::Elem]) -> Vec<Term<F>> {
        let terms = row.iter().enumerate().rev().filter(|(_, c)| !model.k.is_zero(c));
        terms.filter_map(|(weight, c)| Some((self.swap(model.weights.monomial(weight)?.into()), c.clone()))).collect()
    }

    /// The terms of the user's equation, divided by the coefficient of the cube.
    pub fn equation(&self, model: &Equation<F>) -> Vec<Term<F>> {
        let k = &model.k;
        let tail: Row<F> = model.tail.iter().map(|c| scaled(k, &self.scale, [0, 3], c)).collect();
        [vec![(self.swap([0, 3]), k.one())], self.terms(model, &self.row_to_user(model, &tail))].concat()
    }

    /// A user's polynomial as a function on the model, modulo `ideal`: Horner's rule in y.
    pub fn row(
        &self,
        model: &Equation<F>,
        terms: &Sparse<F>,
        ideal: &Ideal<F::Elem>,
        meter: &mut Meter,
    ) -> Result<Row<F>> {
        let k = &model.k;
        let mut by_power = vec![Vec::new(); self.swap(terms.degrees())[1] + 1];
        for (exponents, c) in terms.iter() {
            let [i, j] = self.swap(exponents);
            let c = scaled(k, &self.scale, [i, j], c);
            meter.spend(k, &c, 8);
            meter.check()?;
            by_power[j].push((3 * i, c));
        }
        let mut row = Vec::new();
        for part in by_power.iter().rev() {
            if let Some(sample) = row.get(row.len() / 2..).and_then(|half: &[_]| half.iter().find(|c| !k.is_zero(c))) {
                meter.spend(k, sample, row.len() * model.weights.s);
                meter.check()?;
                row = ring::times_y(model, &row);
            }
            for (weight, c) in part {
                row.resize(row.len().max(weight + 1), k.zero());
                row[*weight] = k.add(&row[*weight], c);
            }
            let length = row.len();
            ideal.divide(model, &mut row, length, meter, |_, _, _| {});
        }
        meter.check().map(|()| trimmed(k, row))
    }
}

/// `c * scale[0]^i * scale[1]^j`.
fn scaled<F: Field>(k: &F, scale: &[F::Elem; 2], exponents: [usize; 2], c: &F::Elem) -> F::Elem {
    let powers = scale.iter().zip(exponents).filter(|(base, _)| **base != k.one());
    powers.fold(c.clone(), |product, (base, n)| k.mul(&product, &k.pow(base, &n.into())))
}

fn rescale<F: Field>(model: &Equation<F>, scale: &[F::Elem; 2], row: &[F::Elem]) -> Row<F> {
    let coefficient = |(weight, c): (usize, &F::Elem)| match model.weights.monomial(weight) {
        Some(exponents) if !model.k.is_zero(c) => scaled(&model.k, scale, exponents.into(), c),
        _ => model.k.zero(),
    };
    row.iter().enumerate().map(coefficient).collect()
}
