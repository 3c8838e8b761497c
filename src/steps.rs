//! The paper's algorithm alone: a sum of points, reduced point by point through the generated Steps 1–4.

use std::marker::PhantomData;

use num_traits::{Signed, ToPrimitive};
use trigonal_runtime::equation::Equation;
use trigonal_runtime::steps::{Reduction, Steps};
use trigonal_runtime::{Field, Point};

use crate::algebra::ideal::Ideal;
use crate::algebra::{factor, poly, ring};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{Meter, bits_of_digits, limit, too_many_digits};
use crate::table::{self, Formulas, Visitor};
use crate::text::Combination;
use crate::{Curve, Divisor, Function};

/// The most points in one sum. Each takes a round.
const MAX_POINTS: usize = 1_000_000;

/// What one round of the paper's algorithm computed. Each function is monic.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Round<F: Field> {
    /// The point that Step 1 added. `None` in a first round that starts from g + 1 points, at Step 2.
    pub point: Option<Point<F::Elem>>,
    /// F, after Step 1.
    pub f: Function<F>,
    /// G, after Step 1.
    pub g: Function<F>,
    /// H*, after Step 2.
    pub h_star: Function<F>,
    /// I*, after Step 3.
    pub i_star: Function<F>,
    /// H~, after Step 4.
    pub h_tilde: Function<F>,
}

struct FindSteps<F>(PhantomData<F>);

impl<F: Field> Visitor for FindSteps<F> {
    type Output = &'static dyn Steps<F>;

    fn visit<C: Formulas>(self) -> Self::Output {
        C::steps()
    }
}

fn refuse(reason: impl std::fmt::Display) -> Error {
    let error = Error::new(ErrorKind::NotApplicable, format!("the paper's algorithm does not apply: {reason}"));
    error.with_help("the complete law covers every divisor: use --engine auto")
}

/// A sum as the algorithm takes it: perhaps a divisor to start from, and points.
struct Input<'a, E> {
    start: Option<&'a Ideal<E>>,
    points: Vec<Point<E>>,
}

impl<'a, E: Clone> Input<'a, E> {
    fn gather<F: Field<Elem = E>>(&mut self, sum: &'a Combination<F>, repeated: bool) -> Result<()> {
        match sum {
            Combination::Point(point) => self.points.push(point.clone()),
            Combination::Ideal(ideal) if self.start.is_none() && !repeated => self.start = Some(ideal),
            Combination::Ideal(_) => return Err(refuse("it adds points, one at a time, to a single divisor (H, I)")),
            Combination::Sum(terms) => {
                for (multiplier, term) in terms {
                    if multiplier.is_negative() {
                        return Err(refuse("it adds points, and cannot subtract them"));
                    }
                    let (before, count) = (self.points.len(), multiplier.to_usize().unwrap_or(usize::MAX));
                    self.gather(term, repeated || count != 1)?;
                    let once = self.points.split_off(before);
                    if once.len().saturating_mul(count) > MAX_POINTS - before.min(MAX_POINTS) {
                        return Err(limit(format!(
                            "adding one point at a time is past its limit of {MAX_POINTS} points"
                        )));
                    }
                    self.points.extend(once.iter().cycle().take(once.len() * count).cloned());
                }
            }
        }
        Ok(())
    }
}

/// The same class, as points whose first g + 1 have no two in involution, if that can be had. Two such
/// points put a factor `x - a` into G, and then the system of Step 3 is singular.
///
/// A ramification point is in involution with itself. If too few points are left to start from, whole
/// fibres of three rational points are added: each is principal, and repeats a point that is already there.
fn arrange<F: Field>(model: &Equation<F>, points: Vec<Point<F::Elem>>) -> Vec<Point<F::Elem>> {
    let (k, wanted) = (&model.k, model.weights.s);
    if points.len() < wanted {
        return points;
    }
    let cubic = |point: &Point<F::Elem>| [&model.fibre(&point.x)[..], &[k.one()]].concat();
    let is_ramified =
        |point: &Point<F::Elem>| k.is_zero(&poly::evaluate(k, &poly::derivative(k, &cubic(point)), &point.y));
    let (mut start, mut rest) = (Vec::<Point<F::Elem>>::new(), Vec::new());
    for point in points {
        let clashes = |other: &Point<F::Elem>| other.x == point.x && (other.y != point.y || is_ramified(&point));
        if start.len() < wanted && !start.iter().any(clashes) { start.push(point) } else { rest.push(point) }
    }
    let split = |point: &Point<F::Elem>| {
        Some((point.clone(), factor::roots(k, &cubic(point)))).filter(|(_, roots)| roots.len() == 3)
    };
    if start.len() < wanted
        && let Some((point, roots)) = start.iter().find_map(split)
    {
        while start.len() < wanted {
            start.push(point.clone());
            rest.extend(roots.iter().filter(|&y| *y != point.y).map(|y| Point { x: point.x.clone(), y: y.clone() }));
        }
    }
    [start, rest].concat()
}

impl<F: Field> Curve<F> {
    /// Reduces a sum of at least g points by the paper's algorithm and nothing else. `trace` sees each round.
    ///
    /// The text is that of [`Jacobian::parse`](crate::Jacobian::parse). The sum may also hold one
    /// divisor `[H, I]` of degree g, to start from. Where the algorithm does not apply, the error
    /// is [`ErrorKind::NotApplicable`], and says why.
    pub fn reduce_by_steps(&self, text: &str, trace: Option<&mut dyn FnMut(Round<F>)>) -> Result<Divisor<F>> {
        let (sum, model) = (Combination::read(self, text)?, self.model());
        let steps = table::visit(self.s(), FindSteps(PhantomData));
        let steps = steps.ok_or_else(|| refuse(format!("this build has no generated steps for C3,{}", self.s())))?;
        let mut input = Input { start: None, points: Vec::new() };
        input.gather(&sum, false)?;
        let count = input.points.len();
        let reduction = match input.start {
            None => Reduction::from_points(model, steps, arrange(model, input.points)).map_err(refuse)?,
            Some(ideal)
                if ideal.degree(model) == self.genus() && ideal.by_weight()[0].len() == 2 * self.genus() + 1 =>
            {
                let h = ideal.norm(model).into_iter().rev().skip(1).collect();
                let i = ring::below(model.weights, ideal.by_weight()[0], 2 * self.genus()).collect();
                Reduction::from_divisor(model, steps, [h, i], input.points)
            }
            Some(_) => return Err(refuse("the divisor to start from must have degree g, and an I of weight 2g")),
        };
        self.run(reduction, count, trace)
    }

    fn run(
        &self,
        mut reduction: Reduction<'_, F>,
        count: usize,
        mut trace: Option<&mut dyn FnMut(Round<F>)>,
    ) -> Result<Divisor<F>> {
        let (k, model, genus) = (self.field(), self.model(), self.genus());
        let polynomial = |lower: &[F::Elem]| {
            let coefficients: Vec<_> = lower.iter().rev().cloned().chain([k.one()]).collect();
            ring::from_parts(model, &[&coefficients])
        };
        let function = |lower: &[F::Elem]| ring::monic(model, genus + lower.len(), lower);
        let shown = |row: Vec<F::Elem>| Function::from_model(self, &row).monic();
        let (limit, mut rounds) = (bits_of_digits(self.max_digits), 0);
        while let Some(round) = reduction.round().map_err(refuse)? {
            rounds += 1;
            if F::GROWS {
                // Digits grow at least as the points added, and as their square if the points repeat.
                let size = reduction.h.iter().map(|c| k.bits(c)).max().unwrap_or(0);
                if size > limit || rounds > 16 && size > 4096 && size * (count / (rounds + genus)) as u64 > 2 * limit {
                    return Err(too_many_digits(self.max_digits));
                }
            }
            if let Some(trace) = &mut trace {
                trace(Round {
                    point: round.point.map(|point| self.coordinates().point_to_user(k, &point)),
                    f: shown(polynomial(&round.f)),
                    g: shown(function(&round.g)),
                    h_star: shown(polynomial(&round.h_star)),
                    i_star: shown(function(&reduction.i)),
                    h_tilde: shown(polynomial(&reduction.h)),
                });
            }
        }
        let mut ideal = Ideal::empty();
        ideal.include(model, vec![function(&reduction.i), polynomial(&reduction.h)], &mut Meter::unlimited());
        if ideal.degree(model) != genus {
            return Err(refuse("H and I have more than g common zeros, so they do not determine the divisor"));
        } else if ideal.by_weight()[0].len() <= 2 * genus {
            return Err(refuse("the divisor is special"));
        }
        Ok(Divisor { curve: self.clone(), ideal: ideal.canonical(model) })
    }
}
