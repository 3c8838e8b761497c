//! Multiples of a class: signed windows, the limit on digits over Q, and tables for a fixed class.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use trigonal_runtime::Field;

use crate::batch::{self, Addend};
use crate::error::Result;
use crate::limits::{Meter, bits_of_digits, too_many_digits};
use crate::{Class, Jacobian};

/// The `width` bits of `|n|` from bit `start` on.
fn window(n: &BigInt, start: u64, width: u64) -> i32 {
    (0..width).map(|bit| i32::from(n.magnitude().bit(start + bit)) << bit).sum()
}

/// Digit `index` of n in base `2^width`, between `-2^(width - 1)` and `2^(width - 1)`. By Booth's
/// recoding, a digit whose top bit is set is negative and carries into the next.
pub(crate) fn signed_digit(n: &BigInt, index: u64, width: u64) -> i32 {
    let (start, carry_into) = (index * width, |start: u64| i32::from(start > 0 && n.magnitude().bit(start - 1)));
    let digit = window(n, start, width) + carry_into(start) - (carry_into(start + width) << width);
    if n.is_negative() { -digit } else { digit }
}

/// The width of window that takes fewest additions for this many bits, with a table of `2^(width - 1)` multiples.
pub(crate) fn best_width(bits: u64, largest: u64) -> u64 {
    (1..=largest).min_by_key(|width| bits / width + (1 << (width - 1))).unwrap_or(1)
}

impl<F: Field> Class<F> {
    /// `n * self`, by sliding signed windows.
    pub(crate) fn multiple(&self, n: &BigInt) -> Self {
        // Over Q a large multiple in the table would cost more than it saves.
        let width = 1 + best_width(n.bits(), if F::GROWS { 1 } else { 8 });
        let mut digits = Vec::new();
        let (mut position, mut carry) = (0, 0);
        while position <= n.bits() {
            let value = window(n, position, width) + carry;
            if value % 2 == 0 {
                position += 1;
            } else {
                carry = value >> (width - 1);
                digits.push((position, value - (carry << width)));
                position += width;
            }
        }
        let mut odd = vec![if n.is_negative() { -self } else { self.clone() }];
        if let Some(largest @ 1..) = digits.iter().map(|(_, digit)| digit.unsigned_abs() as usize / 2).max() {
            let step = odd[0].double();
            (0..largest).for_each(|i| odd.push(&odd[i] + &step));
        }
        let mut total = self.jacobian.zero();
        while let Some((position, digit)) = digits.pop() {
            let entry = &odd[digit.unsigned_abs() as usize / 2];
            if digit > 0 {
                total += entry
            } else {
                total -= entry
            }
            (digits.last().map_or(0, |&(next, _)| next)..position).for_each(|_| total.double_in_place());
        }
        total
    }

    /// `n * self`; or, over Q, an error if a coefficient would be longer than [`Curve::with_max_digits`](crate::Curve::with_max_digits) allows.
    ///
    /// Unless the class has finite order, digits grow as n^2. The refusal comes as soon as that growth shows.
    pub fn try_mul(&self, n: &BigInt) -> Result<Self> {
        if !F::GROWS || n.bits() < 2 {
            return Ok(self.multiple(n));
        }
        let curve = self.jacobian.curve();
        let limit = bits_of_digits(curve.max_digits) as f64;
        let of_curve = curve.model().tail.iter().map(|c| curve.field().bits(c)).max().unwrap_or(0);
        // Below this size a multiple may yet be torsion, and its height is too rough to extrapolate.
        let settled = (16 * (self.bits() + of_curve)).max(512) as f64;
        let (base, mut total) = (if n.is_negative() { -self } else { self.clone() }, self.jacobian.zero());
        // The size that the result would have, from that of the multiple so far.
        let mut forecast = 0.0;
        for bit in (0..n.bits()).rev() {
            if forecast > 8.0 * limit && self.jacobian.typical().is_none() {
                // In a high genus, a step is slow long before sizes settle. That alone rules out torsion.
                let (ideal, mut meter) = (total.ideal(), Meter::new(curve.field()));
                let square = ideal.product(curve.model(), &ideal, &mut meter);
                // Reducing takes about 8 s^2 products of the longest coefficient's size.
                if let Some(longest) = square.rows.iter().flatten().max_by_key(|c| curve.field().bits(c)) {
                    meter.spend(curve.field(), longest, 8 * curve.s().pow(2));
                }
                meter.check().map_err(|_| too_many_digits(curve.max_digits))?;
                total = self.jacobian.reduce(&square);
            } else {
                total.double_in_place();
            }
            if n.magnitude().bit(bit) {
                total += &base;
            }
            let size = total.bits() as f64;
            forecast = size * if bit > 64 { f64::INFINITY } else { ratio(n, &(n.abs() >> bit)).powi(2) };
            if size > limit || size > settled && forecast > 1.2 * limit {
                return Err(too_many_digits(curve.max_digits));
            }
        }
        Ok(total)
    }

    /// The bits in the longest numerator or denominator of the reduced basis.
    fn bits(&self) -> u64 {
        self.ideal().rows.iter().flatten().map(|c| self.jacobian.curve().field().bits(c)).max().unwrap_or(0)
    }

    pub(crate) fn check_digits(&self) -> Result<()> {
        let max_digits = self.jacobian.curve().max_digits;
        if F::GROWS && self.bits() > bits_of_digits(max_digits) { Err(too_many_digits(max_digits)) } else { Ok(()) }
    }
}

/// `|a / b|`, for a ratio that fits a float.
fn ratio(a: &BigInt, b: &BigInt) -> f64 {
    ((a.abs() << 16u8) / b).to_f64().unwrap_or(f64::INFINITY) / 65536.0
}

/// A table for many multiples of one class. A multiple then takes one addition for each 8 bits, and no doubling.
///
/// ```
/// use trigonal::{BigInt, Curve, FixedBase, field::Fp32};
///
/// let base = Curve::new(Fp32::new(1_000_003)?, "y^3 = x^4 + x + 1")?.jacobian().random(0)?;
/// let multipliers: Vec<BigInt> = (1..=1000).map(|n| BigInt::from(n).pow(6)).collect();
/// let multiples = FixedBase::new(&base, 64).mul_batch(&multipliers);
/// assert_eq!(multiples[9], base * 1_000_000);
/// # Ok::<(), trigonal::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FixedBase<F: Field> {
    base: Class<F>,
    /// Row i holds `d * 2^(8i) * base` for d from -128 to 128.
    rows: Vec<Vec<Class<F>>>,
}

impl<F: Field> FixedBase<F> {
    const WIDTH: u64 = 8;
    const HALF: i32 = 1 << (Self::WIDTH - 1);
    /// Beyond this a table would take more memory than it is worth.
    const MOST_BITS: u64 = 8192;

    /// A table for multipliers of up to `bits` bits: 32 classes for each bit, for at most 8,192 bits.
    /// Longer multipliers work too, without the table. Over Q there is no table, as its entries would be too long.
    pub fn new(base: &Class<F>, bits: u64) -> Self {
        let count = if F::GROWS { 0 } else { bits.min(Self::MOST_BITS) / Self::WIDTH + 1 };
        let units = std::iter::successors(Some(base.clone()), |unit| Some(unit * (2 * Self::HALF)));
        let rows = units.take(count as usize).map(|unit| {
            let mut row = vec![&unit * -Self::HALF];
            while row.len() <= 2 * Self::HALF as usize {
                let mut next = row[..row.len().min(2 * Self::HALF as usize + 1 - row.len())].to_vec();
                batch::apply(&base.jacobian, &mut next, Addend::Same(&(&unit * row.len())));
                row.extend(next);
            }
            row
        });
        Self { base: base.clone(), rows: rows.collect() }
    }

    fn covers(&self, n: &BigInt) -> bool {
        n.bits() < self.rows.len() as u64 * Self::WIDTH
    }

    fn entry(&self, n: &BigInt, index: usize) -> &Class<F> {
        &self.rows[index][(signed_digit(n, index as u64, Self::WIDTH) + Self::HALF) as usize]
    }

    /// `n` times the class.
    pub fn mul(&self, n: &BigInt) -> Class<F> {
        if !self.covers(n) {
            return &self.base * n;
        }
        (0..self.rows.len()).fold(self.base.jacobian.zero(), |total, index| total + self.entry(n, index))
    }

    /// Each of these multiples of the class, computed as a batch.
    pub fn mul_batch(&self, multipliers: &[BigInt]) -> Vec<Class<F>> {
        let jacobian: &Jacobian<F> = &self.base.jacobian;
        let mut totals = vec![jacobian.zero(); multipliers.len()];
        batch::in_parallel(&mut totals, batch::SCRATCH, |start, totals| {
            let multipliers = &multipliers[start..][..totals.len()];
            for index in 0..self.rows.len() {
                let entries: Vec<_> = multipliers.iter().map(|n| self.entry(n, index)).collect();
                batch::apply(jacobian, totals, Addend::Chosen(&entries));
            }
            totals
                .iter_mut()
                .zip(multipliers)
                .filter(|(_, n)| !self.covers(n))
                .for_each(|(total, n)| *total = self.mul(n));
        });
        totals
    }
}
