//! Small extension fields, by Zech's logarithms. They serve to count points.

use trigonal_runtime::{Arithmetic, Field, Fp32};

use crate::algebra::poly;
use crate::error::Result;

/// The field of `p^n` elements, for `n > 1`. An element is its logarithm to a fixed generator.
pub struct Extension {
    /// The number of units, which also stands for the logarithm of zero.
    pub units: u32,
    /// `log(1 + g^n)`, by n.
    zech: Vec<u32>,
    /// The logarithm of each residue modulo p.
    prime_field: Vec<u32>,
}

impl Extension {
    /// Needs: `p^n` is at most 2^30.
    pub fn new(p: u32, n: usize) -> Result<Self> {
        let units = p.pow(n as u32) - 1;
        let recurrence = primitive_recurrence(p, n, units)?;
        // An element is coded by its coefficients, as digits in base p.
        let (mut digits, mut codes) = (vec![0u32; n], Vec::with_capacity(units as usize));
        digits[0] = 1;
        let mut logarithms = vec![units; units as usize + 1];
        for logarithm in 0..units {
            let code = digits.iter().rev().fold(0, |code, digit| code * p + digit);
            logarithms[code as usize] = logarithm;
            codes.push(code);
            digits.rotate_right(1);
            let top = std::mem::take(&mut digits[0]);
            digits.iter_mut().zip(&recurrence).for_each(|(digit, r)| *digit = (*digit + top * r) % p);
        }
        let zech = codes.into_iter().map(|code| logarithms[(code - code % p + (code + 1) % p) as usize]).collect();
        Ok(Self { units, zech, prime_field: logarithms[..p as usize].to_vec() })
    }

    /// The image of a residue modulo p.
    pub fn residue(&self, a: u32) -> u32 {
        self.prime_field[a as usize]
    }

    #[inline]
    fn wrap(&self, logarithm: u32) -> u32 {
        logarithm.min(logarithm.wrapping_sub(self.units))
    }
}

/// The r for which x generates the units modulo `x^n - Σ r[i] x^i`. That makes the polynomial irreducible, too.
fn primitive_recurrence(p: u32, n: usize, units: u32) -> Result<Vec<u32>> {
    let (k, primes) = (Fp32::new(p)?, num_prime::nt_funcs::factorize64(units.into()));
    let mut candidates = (1..=units).map(|code| (0..n as u32).map(|i| code / p.pow(i) % p).collect::<Vec<_>>());
    let is_primitive = |r: &Vec<u32>| {
        let modulus: Vec<_> = r.iter().map(|&c| k.int(-i64::from(c))).chain([k.one()]).collect();
        let is_one = |e: u64| poly::pow_mod(&k, &[k.zero(), k.one()], &e.into(), &modulus) == [k.one()];
        is_one(units.into()) && primes.keys().all(|prime| !is_one(u64::from(units) / prime))
    };
    Ok(candidates.find(is_primitive).expect("every finite field has a generator"))
}

impl Arithmetic for Extension {
    type Elem = u32;

    #[inline]
    fn zero(&self) -> u32 {
        self.units
    }

    #[inline]
    fn one(&self) -> u32 {
        0
    }

    #[inline]
    fn add(&self, &a: &u32, &b: &u32) -> u32 {
        let (low, high) = (a.min(b), a.max(b));
        if high == self.units { low } else { self.mul(&low, &self.zech[(high - low) as usize]) }
    }

    #[inline]
    fn sub(&self, a: &u32, b: &u32) -> u32 {
        self.add(a, &self.mul(b, &self.prime_field[self.prime_field.len() - 1]))
    }

    #[inline]
    fn mul(&self, &a: &u32, &b: &u32) -> u32 {
        if a.max(b) == self.units { self.units } else { self.wrap(a + b) }
    }

    fn inv(&self, &a: &u32) -> Option<u32> {
        (a != self.units).then(|| self.wrap(self.units - a))
    }
}
