//! AVX-512 IFMA lanes for odd p < 2^50, in Montgomery form with `R = 2^52`.

use std::arch::x86_64::{
    __m512i as V, _mm512_add_epi64 as add, _mm512_madd52hi_epu64 as add_high, _mm512_madd52lo_epu64 as add_low,
    _mm512_min_epu64 as min, _mm512_permutex2var_epi64 as pick, _mm512_set1_epi64, _mm512_setr_epi64 as indices,
    _mm512_srli_epi64, _mm512_sub_epi64 as sub, _mm512_unpackhi_epi64 as odds, _mm512_unpacklo_epi64 as evens,
};
use std::mem::transmute;

use super::{Backend, Block, Failures, Job, Lanes, invert_scalars, invert_together};
use crate::{Arithmetic, Fp64, Residue};

const WIDTH: usize = 32;
const VECTORS: usize = WIDTH / 8;

type Elem = Block<Residue<u64>, WIDTH>;

/// Only `run` makes one, so a value of this type is proof that the processor has the instructions.
struct Ifma {
    k: Fp64,
    /// 2^40 and 2^64 modulo p. Multiplying by them changes R from the scalars' 2^64 to 2^52, and back.
    enter: V,
    leave: V,
    failures: Failures,
}

/// Runs the job, or hands it back if these lanes do not apply.
pub fn run<J: Job<Fp64>>(k: &Fp64, backend: Backend, job: J) -> Option<J> {
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn with_features(k: &Fp64, job: impl Job<Fp64>) {
        let (enter, leave) = (splat((1 << 40) % k.p), splat(k.one().0));
        job.run(&Ifma { k: k.clone(), enter, leave, failures: Failures::default() });
    }
    if !(3..1 << 50).contains(&k.p) || backend.min(Backend::detect()) < Backend::Ifma {
        return Some(job);
    }
    // SAFETY: the processor was just found to have these features.
    unsafe { with_features(k, job) };
    None
}

#[inline(always)]
fn vectors(block: &Elem) -> &[V; VECTORS] {
    // SAFETY: a block is as long as these vectors, is aligned to 64, and all bit patterns are valid in both.
    unsafe { transmute(block) }
}

#[inline(always)]
fn block(vectors: [V; VECTORS]) -> Elem {
    // SAFETY: the sizes are equal, and all bit patterns are valid in both.
    unsafe { transmute(vectors) }
}

#[inline]
#[target_feature(enable = "avx512f")]
fn splat(a: u64) -> V {
    _mm512_set1_epi64(a as i64)
}

impl Ifma {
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
    #[target_feature(enable = "avx512f")]
    fn sum(&self, a: &Elem, b: &Elem) -> Elem {
        let mut result = *vectors(a);
        for (result, b) in result.iter_mut().zip(vectors(b)) {
            let sum = add(*result, *b);
            *result = min(sum, sub(sum, splat(self.k.p)));
        }
        block(result)
    }

    #[inline]
    #[target_feature(enable = "avx512f")]
    fn difference(&self, a: &Elem, b: &Elem) -> Elem {
        let mut result = *vectors(a);
        for (result, b) in result.iter_mut().zip(vectors(b)) {
            let signed = sub(*result, *b);
            *result = min(signed, add(signed, splat(self.k.p)));
        }
        block(result)
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn sum_of_products<const N: usize>(&self, a: &[&Elem; N], b: &[&Elem; N]) -> Elem {
        const { assert!(N < 1 << 12, "the low words must not overflow") };
        let mut result = [splat(0); VECTORS];
        for (i, result) in result.iter_mut().enumerate() {
            let (mut low, mut high) = (splat(0), splat(0));
            for n in 0..N {
                let (a, b) = (vectors(a[n])[i], vectors(b[n])[i]);
                (low, high) = (add_low(low, a, b), add_high(high, a, b));
            }
            *result = self.reduce::<N>(low, high);
        }
        block(result)
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn product(&self, a: V, b: V) -> V {
        self.reduce::<1>(add_low(splat(0), a, b), add_high(splat(0), a, b))
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    fn inverse(&self, a: &Elem) -> Elem {
        let invert_vector = |vector: &V| {
            // SAFETY: a vector is eight words, and all bit patterns are valid in both.
            let scalars = unsafe { transmute::<V, [Residue<u64>; 8]>(self.product(*vector, self.leave)) };
            // SAFETY: as above.
            self.product(unsafe { transmute::<[Residue<u64>; 8], V>(invert_scalars(&self.k, scalars)) }, self.enter)
        };
        let a = self.failures.without_zeros(&self.k, a);
        block(invert_together(*vectors(&a), |a, b| self.product(*a, *b), invert_vector))
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn read<const S: usize>(&self, rows: &[&[Residue<u64>; S]], column: usize) -> [Elem; 4] {
        let (rows, mut columns) = (&rows[..WIDTH], [[splat(0); VECTORS]; 4]);
        for i in 0..VECTORS {
            let mut tiles: Tiles = [[[Residue(0); 4]; 2]; 4];
            for lane in 0..8 {
                tiles[lane % 4][lane / 4].copy_from_slice(&rows[i * 8 + lane][column..][..4]);
            }
            // SAFETY: the sizes are equal, and all bit patterns are valid in both.
            let tiles = transpose(unsafe { transmute::<Tiles, [V; 4]>(tiles) });
            for n in 0..4 {
                columns[n][i] = self.product(tiles[n], self.enter);
            }
        }
        [block(columns[0]), block(columns[1]), block(columns[2]), block(columns[3])]
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn write<const S: usize>(&self, rows: &mut [Option<&mut [Residue<u64>; S]>], column: usize, blocks: &[Elem; 4]) {
        for (i, rows) in rows[..WIDTH].chunks_exact_mut(8).enumerate() {
            let left = |n: usize| self.product(vectors(&blocks[n])[i], self.leave);
            // SAFETY: the sizes are equal, and all bit patterns are valid in both.
            let tiles = unsafe { transmute::<[V; 4], Tiles>(transpose([left(0), left(1), left(2), left(3)])) };
            for (lane, row) in rows.iter_mut().enumerate() {
                if let Some(row) = row {
                    row[column..][..4].copy_from_slice(&tiles[lane % 4][lane / 4]);
                }
            }
        }
    }
}

/// Four vectors, each as its two halves.
type Tiles = [[[Residue<u64>; 4]; 2]; 4];

/// Transposes each 4 by 4 tile of words. A tile is the same half of the four vectors.
#[inline]
#[target_feature(enable = "avx512f")]
fn transpose([a, b, c, d]: [V; 4]) -> [V; 4] {
    let [ab, cd, ab_odd, cd_odd] = [evens(a, b), evens(c, d), odds(a, b), odds(c, d)];
    let [first, second] = [indices(0, 1, 8, 9, 4, 5, 12, 13), indices(2, 3, 10, 11, 6, 7, 14, 15)];
    [pick(ab, first, cd), pick(ab_odd, first, cd_odd), pick(ab, second, cd), pick(ab_odd, second, cd_odd)]
}

impl Arithmetic for Ifma {
    type Elem = Elem;

    #[inline(always)]
    fn zero(&self) -> Elem {
        Block([Residue(0); WIDTH])
    }

    fn one(&self) -> Elem {
        Block([Residue((1 << 52) % self.k.p); WIDTH])
    }

    #[inline(always)]
    fn add(&self, a: &Elem, b: &Elem) -> Elem {
        // SAFETY: `self` is proof of the features.
        unsafe { self.sum(a, b) }
    }

    #[inline(always)]
    fn sub(&self, a: &Elem, b: &Elem) -> Elem {
        // SAFETY: `self` is proof of the features.
        unsafe { self.difference(a, b) }
    }

    #[inline(always)]
    fn neg(&self, a: &Elem) -> Elem {
        self.sub(&const { Block([Residue(0); WIDTH]) }, a)
    }

    #[inline(always)]
    fn mul(&self, a: &Elem, b: &Elem) -> Elem {
        self.dot([a], [b])
    }

    #[inline(always)]
    fn dot<const N: usize>(&self, a: [&Elem; N], b: [&Elem; N]) -> Elem {
        // SAFETY: `self` is proof of the features.
        unsafe { self.sum_of_products(&a, &b) }
    }

    #[inline(always)]
    fn inv(&self, a: &Elem) -> Option<Elem> {
        // SAFETY: `self` is proof of the features.
        Some(unsafe { self.inverse(a) })
    }
}

impl Lanes<Fp64> for Ifma {
    const WIDTH: usize = WIDTH;

    #[inline(always)]
    fn gather<const S: usize>(&self, rows: &[&[Residue<u64>; S]], column: usize) -> [Elem; 4] {
        // SAFETY: `self` is proof of the features.
        unsafe { self.read(rows, column) }
    }

    #[inline(always)]
    fn scatter<const S: usize>(&self, rows: &mut [Option<&mut [Residue<u64>; S]>], column: usize, blocks: &[Elem; 4]) {
        // SAFETY: `self` is proof of the features.
        unsafe { self.write(rows, column, blocks) }
    }

    fn take_failures(&self) -> u64 {
        self.failures.take()
    }
}
