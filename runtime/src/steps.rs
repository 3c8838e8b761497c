//! The paper's reduction algorithm: the loop around one curve's generated Steps 1–4.
//!
//! Polynomials and functions are monic, and are passed as their other coefficients, heaviest first.

use std::collections::VecDeque;
use std::fmt;

use crate::determinant::function_through;
use crate::equation::Equation;
use crate::{Field, Guard, Point};

type Values<F> = Vec<<F as crate::Arithmetic>::Elem>;

/// One curve's generated steps.
pub trait Steps<F: Field> {
    /// `(F, G)` from H, I and a point.
    fn step1(&self, k: &F, h: &[F::Elem], i: &[F::Elem], point: &Point<F::Elem>) -> Result<[Values<F>; 2], Guard>;
    /// H* from F and G.
    fn step2(&self, k: &F, lambdas: &[F::Elem], f: &[F::Elem], g: &[F::Elem]) -> Values<F>;
    /// I* from H* and G.
    fn step3(&self, k: &F, h: &[F::Elem], g: &[F::Elem]) -> Result<Values<F>, Guard>;
    /// H~ from H* and I*.
    fn step4(&self, k: &F, lambdas: &[F::Elem], h: &[F::Elem], i: &[F::Elem]) -> Values<F>;
}

/// Why the paper's algorithm does not apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// There are fewer than g points.
    TooFewPoints,
    /// The determinant formula does not give a function of full weight.
    Special,
    /// A generated step divides by zero.
    Guard(Guard),
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooFewPoints => write!(f, "it needs at least as many points as the genus"),
            Self::Special => write!(f, "the first points are in special position, so their determinant loses weight"),
            Self::Guard(guard) => guard.fmt(f),
        }
    }
}

/// What one round of the algorithm computed.
pub struct Round<E> {
    /// The point that Step 1 added, or `None` for a start from Step 2.
    pub point: Option<Point<E>>,
    /// F.
    pub f: Vec<E>,
    /// G.
    pub g: Vec<E>,
    /// H*.
    pub h_star: Vec<E>,
}

/// The algorithm, part of the way through a sum of points.
pub struct Reduction<'a, F: Field> {
    curve: &'a Equation<F>,
    steps: &'a dyn Steps<F>,
    lambdas: Values<F>,
    pending: VecDeque<Point<F::Elem>>,
    /// F and G of the first g + 1 points, until the first round has run.
    start: Option<[Values<F>; 2]>,
    /// H of the sum so far.
    pub h: Values<F>,
    /// I of the sum so far.
    pub i: Values<F>,
}

impl<'a, F: Field> Reduction<'a, F> {
    /// Starts from the divisor `(H, I)`.
    pub fn from_divisor(
        curve: &'a Equation<F>,
        steps: &'a dyn Steps<F>,
        [h, i]: [Values<F>; 2],
        points: Vec<Point<F::Elem>>,
    ) -> Self {
        Self { curve, steps, lambdas: curve.lambdas(), pending: points.into(), start: None, h, i }
    }

    /// Starts from points alone. Exactly g points need no reduction. More start from Step 2, as
    /// the paper does, so that the first g + 1 may repeat.
    pub fn from_points(
        curve: &'a Equation<F>,
        steps: &'a dyn Steps<F>,
        mut points: Vec<Point<F::Elem>>,
    ) -> Result<Self, Stop> {
        let (k, genus) = (&curve.k, curve.weights.genus());
        if points.len() < genus {
            return Err(Stop::TooFewPoints);
        }
        let rest = points.split_off(points.len().min(genus + 1));
        let function = function_through(curve, &points, genus + points.len()).ok_or(Stop::Special)?;
        let mut polynomial = vec![k.one()];
        for point in &points {
            polynomial.push(k.zero());
            for n in (1..polynomial.len()).rev() {
                polynomial[n] = k.sub(&polynomial[n], &k.mul(&point.x, &polynomial[n - 1]));
            }
        }
        let pair = [polynomial.split_off(1), function];
        Ok(if points.len() == genus {
            Self::from_divisor(curve, steps, pair, rest)
        } else {
            Self { start: Some(pair), ..Self::from_divisor(curve, steps, [vec![], vec![]], rest) }
        })
    }

    /// Runs one round, which leaves I* in `i` and H~ in `h`. Returns `None` when no point is left.
    ///
    /// A point on which a guard fails waits while the next few are tried.
    pub fn round(&mut self) -> Result<Option<Round<F::Elem>>, Stop> {
        if let Some(pair) = self.start.take() {
            return self.finish(None, pair).map(Some).map_err(Stop::Guard);
        }
        let mut failure = None;
        for n in 0..self.pending.len().min(2 * self.curve.weights.s) {
            let point = self.pending[n].clone();
            let pair = self.steps.step1(&self.curve.k, &self.h, &self.i, &point);
            match pair.and_then(|pair| self.finish(Some(point), pair)) {
                Ok(round) => {
                    self.pending.remove(n);
                    return Ok(Some(round));
                }
                Err(guard) => failure = failure.or(Some(Stop::Guard(guard))),
            }
        }
        failure.map_or(Ok(None), Err)
    }

    /// Steps 2 to 4.
    fn finish(&mut self, point: Option<Point<F::Elem>>, [f, g]: [Values<F>; 2]) -> Result<Round<F::Elem>, Guard> {
        let k = &self.curve.k;
        let h_star = self.steps.step2(k, &self.lambdas, &f, &g);
        self.i = self.steps.step3(k, &h_star, &g)?;
        self.h = self.steps.step4(k, &self.lambdas, &h_star, &self.i);
        Ok(Round { point, f, g, h_star })
    }
}
