//! AVX-512 IFMA kernels for odd p < 2^50, in Montgomery form with `R = 2^52`.

use std::arch::x86_64::{
    __m512i as V, _mm512_add_epi64 as add, _mm512_madd52hi_epu64 as add_high, _mm512_madd52lo_epu64 as add_low,
    _mm512_min_epu64 as min, _mm512_set1_epi64, _mm512_srli_epi64, _mm512_sub_epi64 as sub,
};
use std::mem::transmute;

use super::lanes64::{Block64, WIDTH};
use super::{Backend, invert_scalars, invert_together};
use crate::{Arithmetic, Fp64, Residue};

const VECTORS: usize = WIDTH / 8;

/// The kernels. A value of this type is proof that the processor has them.
pub struct Ifma<'a> {
    k: &'a Fp64,
    /// 2^40 and 2^64 modulo p. Multiplying by them changes R from 2^64 to 2^52, and back.
    conversions: [u64; 2],
}

#[inline(always)]
fn vectors(block: &Block64) -> &[V; VECTORS] {
    // SAFETY: a block is as long as these vectors, is aligned to 64, and all bit patterns are valid in both.
    unsafe { transmute(block) }
}

#[inline]
#[target_feature(enable = "avx512f")]
fn splat(a: u64) -> V {
    _mm512_set1_epi64(a as i64)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn block(mut vector: impl FnMut(usize) -> V) -> Block64 {
    let mut vectors = [splat(0); VECTORS];
    for (i, slot) in vectors.iter_mut().enumerate() {
        *slot = vector(i);
    }
    // SAFETY: the sizes are equal, and all bit patterns are valid in both.
    unsafe { transmute::<[V; VECTORS], Block64>(vectors) }
}

impl<'a> Ifma<'a> {
    pub fn new(k: &'a Fp64, backend: Backend) -> Option<Self> {
        let usable = (3..1 << 50).contains(&k.p) && backend.min(Backend::detect()) == Backend::Ifma;
        usable.then(|| Self { k, conversions: [(1 << 40) % k.p, k.one().0] })
    }

    /// `(low + high * 2^52) / R`, for a sum of N products. Each is below `p * R / 4`, so the quotient
    /// lies between `-p` and `N * p / 4`.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn reduce<const N: usize>(&self, low: V, high: V) -> V {
        let (zero, p) = (splat(0), splat(self.k.p));
        let m = add_low(zero, low, splat(self.k.p_inverse));
        let high = if N > 1 { add(high, _mm512_srli_epi64::<52>(low)) } else { high };
        let signed = sub(high, add_high(zero, m, p));
        let mut result = min(signed, add(signed, p));
        for shift in (0..N.div_ceil(4).next_power_of_two().ilog2()).rev() {
            result = min(result, sub(result, splat(self.k.p << shift)));
        }
        result
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn product(&self, a: V, b: V) -> V {
        self.reduce::<1>(add_low(splat(0), a, b), add_high(splat(0), a, b))
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn enter(&self, a: &mut Block64) {
        *a = block(|i| self.product(vectors(a)[i], splat(self.conversions[0])));
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn leave(&self, a: &mut Block64) {
        *a = block(|i| self.product(vectors(a)[i], splat(self.conversions[1])));
    }

    #[target_feature(enable = "avx512f")]
    pub fn add(&self, a: &Block64, b: &Block64) -> Block64 {
        block(|i| {
            let sum = add(vectors(a)[i], vectors(b)[i]);
            min(sum, sub(sum, splat(self.k.p)))
        })
    }

    #[target_feature(enable = "avx512f")]
    pub fn sub(&self, a: &Block64, b: &Block64) -> Block64 {
        block(|i| {
            let difference = sub(vectors(a)[i], vectors(b)[i]);
            min(difference, add(difference, splat(self.k.p)))
        })
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn dot<const N: usize>(&self, a: &[&Block64; N], b: &[&Block64; N]) -> Block64 {
        const { assert!(N < 1 << 12, "the low words must not overflow") };
        block(|i| {
            let (mut low, mut high) = (splat(0), splat(0));
            for n in 0..N {
                let (a, b) = (vectors(a[n])[i], vectors(b[n])[i]);
                (low, high) = (add_low(low, a, b), add_high(high, a, b));
            }
            self.reduce::<N>(low, high)
        })
    }

    /// Needs: no lane is zero.
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn inv(&self, a: &Block64) -> Block64 {
        let [enter, leave] = [splat(self.conversions[0]), splat(self.conversions[1])];
        let invert_vector = |vector: &V| {
            // SAFETY: a vector is eight words, and all bit patterns are valid in both.
            let scalars = unsafe { transmute::<V, [Residue<u64>; 8]>(self.product(*vector, leave)) };
            // SAFETY: as above.
            self.product(unsafe { transmute::<[Residue<u64>; 8], V>(invert_scalars(self.k, scalars)) }, enter)
        };
        let inverses = invert_together(*vectors(a), |a, b| self.product(*a, *b), invert_vector);
        block(|i| inverses[i])
    }
}
