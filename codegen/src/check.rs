//! Runs the lowered programs at seeded random points, against the paper's determinant formulas.
//!
//! A curve has 2g + 3 coefficients, so it can be fitted through 2g + 3 random points. Divisors are
//! made from up to 2g of them, and identities between functions are tested on the rest.

use anyhow::{Context, Result, ensure};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use trigonal_runtime::determinant::{dependency, function_through};
use trigonal_runtime::equation::{Equation, Weights};
use trigonal_runtime::{Arithmetic, Field, Fp64, Point, Residue};

use crate::formulas::Formulas;

type Elem = Residue<u64>;

struct Sample<'a> {
    formulas: &'a Formulas,
    curve: Equation<Fp64>,
    points: Vec<Point<Elem>>,
}

pub fn check(formulas: &Formulas) -> Result<()> {
    (0..3).try_for_each(|seed| {
        let sample = Sample::new(formulas, seed)?;
        sample.steps()?;
        sample.classes("", ["add", "double"])?;
        sample.classes("", ["add_monic", "double_monic"])?;
        sample.classes("long::", ["add", "double"])
    })
}

fn monomial(k: &Fp64, weights: Weights, weight: usize, point: &Point<Elem>) -> Elem {
    weights.monomial(weight).map_or(k.zero(), |(i, j)| k.mul(&k.pow(&point.x, &i.into()), &k.pow(&point.y, &j.into())))
}

impl<'a> Sample<'a> {
    fn new(formulas: &'a Formulas, seed: u64) -> Result<Self> {
        let (k, weights) = (Fp64::new((1 << 61) - 1)?, formulas.notation.weights);
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let top = 3 * weights.s;
        let points: Vec<_> =
            weights.below(top).map(|_| Point { x: k.int(rng.r#gen()), y: k.int(rng.r#gen()) }).collect();
        let row = |point: &Point<Elem>| {
            let lead = k.add(&k.pow(&point.y, &3u8.into()), &monomial(&k, weights, top, point));
            weights.below(top).map(|weight| monomial(&k, weights, weight, point)).chain([lead]).collect()
        };
        let lambdas = dependency(&k, points.iter().map(row).collect()).context("no curve fits the points")?;
        let mut tail = [vec![k.zero(); top], vec![k.one()]].concat();
        weights.below(top).zip(lambdas).for_each(|(weight, lambda)| tail[weight] = lambda);
        Ok(Self { formulas, curve: Equation { k, weights, tail }, points })
    }

    fn run(&self, path: &str, arguments: &[&[Elem]]) -> Result<Vec<Vec<Elem>>> {
        self.formulas.get(path).run(&self.curve.k, arguments).with_context(|| format!("a guard of {path} fails"))
    }

    fn through(&self, points: &[Point<Elem>], weight: usize) -> Result<Vec<Elem>> {
        function_through(&self.curve, points, weight).context("random points are special")
    }

    /// The value of the monic function of this weight whose other coefficients are at the lightest monomials.
    fn value(&self, weight: usize, coefficients: &[Elem], point: &Point<Elem>) -> Elem {
        let (k, weights) = (&self.curve.k, self.curve.weights);
        let terms = weights.below(weight).rev().zip(coefficients.iter().rev());
        terms.fold(monomial(k, weights, weight, point), |sum, (w, c)| {
            k.add(&sum, &k.mul(c, &monomial(k, weights, w, point)))
        })
    }

    fn polynomial(&self, coefficients: &[Elem], x: &Elem) -> Elem {
        let k = &self.curve.k;
        coefficients.iter().fold(k.one(), |sum, c| k.add(&k.mul(&sum, x), c))
    }

    /// The monic polynomial whose zeros are the x of the points.
    fn with_zeros(&self, points: &[Point<Elem>]) -> Result<Vec<Elem>> {
        let (k, n) = (&self.curve.k, points.len());
        let row = |point: &Point<Elem>| (0..n).rev().chain([n]).map(|i| k.pow(&point.x, &i.into())).collect();
        dependency(k, points.iter().map(row).collect()).context("two random points share their x")
    }

    /// The norm of a function that is linear in y, at x: the product of its values on the fibre.
    fn norm(&self, weight: usize, coefficients: &[Elem], x: Elem) -> Result<Elem> {
        let k = &self.curve.k;
        let at = |y| self.value(weight, coefficients, &Point { x, y });
        let slope = k.sub(&at(k.one()), &at(k.zero()));
        let root = k.neg(&k.div(&at(k.zero()), &slope).context("the function has no y")?);
        let [p, q, t] = self.curve.fibre(&x);
        let norm = k.mul(&self.polynomial(&[t, q, p], &root), &k.pow(&slope, &3u8.into()));
        Ok(if self.curve.weights.y_power(weight) == 0 { k.neg(&norm) } else { norm })
    }

    fn steps(&self) -> Result<()> {
        let (k, genus, lambdas) = (&self.curve.k, self.curve.weights.genus(), self.curve.lambdas());
        let (divisor, extended, spare) = (&self.points[..genus], &self.points[..=genus], &self.points[genus + 1]);
        let (h, i) = (self.with_zeros(divisor)?, self.through(divisor, 2 * genus)?);
        let point = [extended[genus].x, extended[genus].y];
        let (f, g) = (self.with_zeros(extended)?, self.through(extended, 2 * genus + 1)?);
        ensure!(
            self.run("step1", &[&h, &i, &point])? == [&f[..], &g[..]],
            "Step 1 differs from the determinant formula"
        );

        let product = |a: &[Elem], b: &[Elem]| k.mul(&self.polynomial(a, &spare.x), &self.polynomial(b, &spare.x));
        let h_star = self.run("step2", &[&lambdas, &f, &g])?.remove(0);
        ensure!(product(&f, &h_star) == self.norm(2 * genus + 1, &g, spare.x)?, "Step 2 does not divide the norm");
        // G vanishes on the first g points too, so Step 3 must find their I again.
        ensure!(self.run("step3", &[&h, &g])? == [&i[..]], "Step 3 differs from the determinant formula");
        let i_star = self.run("step3", &[&h_star, &g])?.remove(0);
        let h_tilde = self.run("step4", &[&lambdas, &h_star, &i_star])?.remove(0);
        ensure!(
            product(&h_star, &h_tilde) == self.norm(2 * genus, &i_star, spare.x)?,
            "Step 4 does not divide the norm"
        );
        ensure!(
            self.run("add_point", &[&lambdas, &h, &i, &point])? == [h_tilde, i_star],
            "add_point is not Steps 1 to 4"
        );
        Ok(())
    }

    /// The reduced basis of the ideal of at least g points.
    fn basis(&self, points: &[Point<Elem>]) -> Result<Vec<Vec<Elem>>> {
        (0..3).map(|n| self.through(points, self.curve.weights.genus() + points.len() + n)).collect()
    }

    fn classes(&self, module: &str, [add, double]: [&str; 2]) -> Result<()> {
        let (genus, lambdas) = (self.curve.weights.genus(), self.curve.lambdas());
        let call = |name: &str, arguments: &[&[Elem]]| {
            let path = format!("{module}{name}");
            let takes_curve = self.formulas.get(&path).params[0].name == "curve";
            let arguments = takes_curve.then_some(&lambdas[..]).into_iter().chain(arguments.iter().copied());
            anyhow::Ok(self.run(&path, &arguments.collect::<Vec<_>>())?.remove(0))
        };
        let (first, second) = (&self.points[..genus], &self.points[genus..2 * genus]);
        let basis = self.basis(first)?.concat();
        let (a, b) = (call("from_basis", &[&basis])?, call("from_basis", &[&self.basis(second)?.concat()])?);
        ensure!(call("to_basis", &[&a])? == basis, "{module}to_basis does not undo from_basis");

        let (sum, twice, minus_b) = (call(add, &[&a, &b])?, call(double, &[&a])?, call("negate", &[&b])?);
        for (name, class, other) in [(add, &sum, second), (double, &twice, first)] {
            let reduced = call("to_basis", &[class])?;
            ensure!(self.equivalent(&reduced, &[first, other].concat())?, "{module}{name} gives the wrong class");
        }
        ensure!(call(add, &[&sum, &minus_b])? == a, "{module}negate does not undo an addition");
        // The basis comes from two rows of the matrix. Going there and back checks the third.
        for (name, class) in [(add, sum), (double, twice), ("negate", minus_b)] {
            let again = call("from_basis", &[&call("to_basis", &[&class])?])?;
            ensure!(again == class, "{module}{name} does not give the class's one form");
        }
        Ok(())
    }

    /// Whether `(I, G, K)` is `I / U` times a basis `(U, V + a U, W + b U + c V)` of the ideal of the points.
    fn equivalent(&self, reduced: &[Elem], points: &[Point<Elem>]) -> Result<bool> {
        let (k, weights, product) = (&self.curve.k, self.curve.weights, self.basis(points)?);
        let genus = weights.genus();
        for n in 1..3 {
            let row = |point: &Point<Elem>| {
                let small = |n: usize| self.value(2 * genus + n, &reduced[n * genus..][..genus], point);
                // Made monic: a product of leading monomials that reaches y^3 turns into -x^s.
                let times = |m: usize, n: usize| {
                    let value = k.mul(&small(m), &self.value(3 * genus + n, &product[n], point));
                    let y_power = weights.y_power(2 * genus + m) + weights.y_power(3 * genus + n);
                    if y_power < 3 { value } else { k.neg(&value) }
                };
                (0..n).map(|j| times(0, j)).chain([k.sub(&times(0, n), &times(n, 0))]).collect::<Vec<_>>()
            };
            let rows: Vec<_> = self.points[2 * genus..].iter().map(row).collect();
            let solve = |rows: &[Vec<Elem>]| dependency(k, rows[..n].to_vec()).context("the spare points are special");
            if solve(&rows)? != solve(&rows[1..])? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
