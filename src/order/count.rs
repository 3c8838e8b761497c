//! Counting points, fibre by fibre. The roots in F_q of a cubic are those that it shares with `y^q - y`.

use num_traits::ToPrimitive;
use rayon::prelude::*;
use trigonal_runtime::equation::Equation;
use trigonal_runtime::lanes::{Backend, Job, Lanes};
use trigonal_runtime::{Arithmetic, Field};

use super::Search;
use super::extension::Extension;
use crate::algebra::ring;
use crate::error::Result;

/// The fibres in one task.
const TASK: u64 = 1 << 14;

/// `q + 1 - #C(F_q)` for `q = p^n`, which the plan has found small enough.
pub fn power_sum<F: Field>(model: &Equation<F>, n: usize, search: &Search) -> Result<i64> {
    let word = |n: &num_bigint::BigUint| n.to_u64().unwrap_or(u64::MAX);
    let (k, parts) = (&model.k, ring::parts(model, &model.tail));
    let p = word(&k.characteristic());
    let q = p.pow(n as u32);
    let advance = search.stage("counting points", q);
    let in_tasks = |count: &(dyn Fn(std::ops::Range<u64>) -> u64 + Sync)| -> u64 {
        let task = |task: u64| (count(task * TASK..q.min((task + 1) * TASK)), advance(TASK)).0;
        (0..q.div_ceil(TASK)).into_par_iter().map(task).sum()
    };
    let affine = if n == 1 {
        in_tasks(&|range| {
            let mut count = 0;
            k.with_lanes(Backend::detect(), PrimeFibres { k, parts: &parts, p, range, count: &mut count });
            count
        })
    } else {
        let field = Extension::new(p as u32, n)?;
        let parts =
            parts.map(|part| part.iter().map(|c| field.residue(word(k.fraction(c).0.magnitude()) as u32)).collect());
        in_tasks(&|range| range.map(|x| conjugate_fibres(&field, &parts, p, x as u32)).sum())
    };
    Ok(q as i64 - affine as i64)
}

/// The points above x and its conjugates if x is the least of them, and else none.
fn conjugate_fibres(field: &Extension, parts: &[Vec<u32>; 3], p: u64, x: u32) -> u64 {
    let (mut conjugates, mut next) = (1, x);
    while x != field.zero() {
        next = (u64::from(next) * p % u64::from(field.units)) as u32;
        match next.cmp(&x) {
            std::cmp::Ordering::Less => return 0,
            std::cmp::Ordering::Equal => break,
            std::cmp::Ordering::Greater => conjugates += 1,
        }
    }
    let [cubic, frobenius] = fibre(field, parts, &x, u64::from(field.units) + 1);
    conjugates * common_roots(field, cubic, frobenius)
}

struct PrimeFibres<'a, F: Field> {
    k: &'a F,
    parts: &'a [Vec<F::Elem>; 3],
    p: u64,
    range: std::ops::Range<u64>,
    count: &'a mut u64,
}

impl<F: Field> Job<F> for PrimeFibres<'_, F> {
    fn run<L: Lanes<F>>(self, lanes: &L) {
        let block = |value: &dyn Fn(usize) -> F::Elem| {
            let rows: Vec<_> = (0..L::WIDTH).map(|lane| [(); 4].map(|()| value(lane))).collect();
            let [block, ..] = lanes.gather(&rows.iter().collect::<Vec<_>>(), 0);
            block
        };
        let parts = self.parts.each_ref().map(|part| part.iter().map(|c| block(&|_| c.clone())).collect());
        let mut x = block(&|lane| self.k.int(self.range.start as i64 + lane as i64));
        let stride = block(&|_| self.k.int(L::WIDTH as i64));
        let mut rows = vec![[(); 8].map(|()| self.k.zero()); L::WIDTH];
        for start in self.range.clone().step_by(L::WIDTH) {
            let mut slots: Vec<_> = rows.iter_mut().map(Some).collect();
            for (n, [a, b, c]) in fibre(lanes, &parts, &x, self.p).into_iter().enumerate() {
                lanes.scatter(&mut slots, 4 * n, &[a, b, c, lanes.zero()]);
            }
            for [c0, c1, c2, _, r0, r1, r2, _] in rows.iter().take((self.range.end - start) as usize).cloned() {
                *self.count += common_roots(self.k, [c0, c1, c2], [r0, r1, r2]);
            }
            x = lanes.add(&x, &stride);
        }
    }
}

/// The cubic `f(x, y)` without its leading 1, and `y^q - y` modulo it.
#[inline]
fn fibre<K: Arithmetic>(k: &K, parts: &[Vec<K::Elem>; 3], x: &K::Elem, q: u64) -> [[K::Elem; 3]; 2] {
    let cubic = parts.each_ref().map(|part| part.iter().rev().fold(k.zero(), |value, c| k.add(&k.mul(&value, x), c)));
    let [m0, m1, m2] = &cubic.each_ref().map(|c| k.neg(c));
    let mut power = [k.zero(), k.one(), k.zero()];
    for bit in (0..q.ilog2()).rev() {
        let [a, b, c] = &power;
        let (twice_a, twice_b) = (&k.add(a, a), &k.add(b, b));
        let fourth = &k.square(c);
        let third = &k.dot([twice_b, fourth], [c, m2]);
        power = [
            k.dot([a, third], [a, m0]),
            k.dot([twice_a, fourth, third], [b, m0, m1]),
            k.dot([twice_a, b, fourth, third], [c, b, m1, m2]),
        ];
        if q >> bit & 1 == 1 {
            let [a, b, c] = &power;
            power = [k.mul(c, m0), k.add(a, &k.mul(c, m1)), k.add(b, &k.mul(c, m2))];
        }
    }
    power[1] = k.sub(&power[1], &k.one());
    [cubic, power]
}

/// The degree of the gcd of a monic cubic and a quadratic, without inversions.
#[inline]
fn common_roots<K: Arithmetic<Elem: PartialEq>>(k: &K, [c0, c1, c2]: [K::Elem; 3], [r0, r1, r2]: [K::Elem; 3]) -> u64 {
    let is_zero = |a: &K::Elem| *a == k.zero();
    let cross = |a, b, c, d| k.sub(&k.mul(a, b), &k.mul(c, d));
    // Whether b y + a divides the polynomial with these coefficients, highest first.
    let divides = |a: &K::Elem, b: &K::Elem, coefficients: &[&K::Elem]| {
        let step = |(value, power): (K::Elem, K::Elem), c: &&K::Elem| {
            (k.sub(&k.mul(c, &power), &k.mul(&value, a)), k.mul(&power, b))
        };
        is_zero(&coefficients.iter().fold((k.zero(), k.one()), step).0)
    };
    if is_zero(&r2) {
        return if is_zero(&r0) && is_zero(&r1) { 3 } else { divides(&r0, &r1, &[&k.one(), &c2, &c1, &c0]).into() };
    }
    // Two steps of pseudo-division leave b y + a.
    let (d2, d1, d0) = (k.sub(&k.mul(&r2, &c2), &r1), k.sub(&k.mul(&r2, &c1), &r0), k.mul(&r2, &c0));
    let (b, a) = (cross(&r2, &d1, &d2, &r1), cross(&r2, &d0, &d2, &r0));
    if is_zero(&a) && is_zero(&b) { 2 } else { divides(&a, &b, &[&r2, &r1, &r0]).into() }
}
