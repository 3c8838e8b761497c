//! AVX2 and AVX-512 kernels for odd p < 2^31.
//!
//! A vector holds 32-bit residues. Products are formed for its even and its odd lanes apart, and
//! summed in 64 bits. After every second product the high word is reduced modulo p, so a sum stays
//! below `p * 2^32 + 2 * p^2 < 2^64`, and below `p * 2^32` when it is reduced.
//!
//! The reduction is Plantard's, which divides by the scalar field's `R = -2^64`. With
//! `m = t / p` modulo 2^64, the result is `r = (m * p - t) / 2^64`. Rounding m up to a multiple
//! of 2^32 adds at most `p * 2^32` to `m * p`. As `t + p * 2^32 < 2^64`, that does not reach r, so
//! `r = ((m >> 32) + 1) * p >> 32`.

/// The kernels, in terms of the vector type `V` and the primitives of the module around them.
macro_rules! kernels {
    ($features:literal) => {
        use crate::lanes::lanes32::{Block32, WIDTH};
        use crate::lanes::{invert_scalars, invert_together};
        use crate::{Fp32, Residue};
        use std::mem::transmute;

        const LANES: usize = size_of::<V>() / 4;
        const VECTORS: usize = WIDTH / LANES;

        #[inline(always)]
        fn vectors(block: &Block32) -> &[V; VECTORS] {
            // SAFETY: a block is as long as these vectors, is aligned to 64, and all bit patterns are valid in both.
            unsafe { transmute(block) }
        }

        #[inline]
        #[target_feature(enable = $features)]
        fn block(mut vector: impl FnMut(usize) -> V) -> Block32 {
            let mut vectors = [splat32(0); VECTORS];
            for (i, slot) in vectors.iter_mut().enumerate() {
                *slot = vector(i);
            }
            // SAFETY: the sizes are equal, and all bit patterns are valid in both.
            unsafe { transmute::<[V; VECTORS], Block32>(vectors) }
        }

        /// `a - p` in each 32-bit lane where that is not negative.
        #[inline]
        #[target_feature(enable = $features)]
        fn lower(a: V, p: V) -> V {
            min32(a, sub32(a, p))
        }

        #[inline]
        #[target_feature(enable = $features)]
        fn product(k: &Fp32, a: V, b: V) -> V {
            reduce(k, mul_even(a, b), mul_even(odd(a), odd(b)))
        }

        #[target_feature(enable = $features)]
        pub fn add(k: &Fp32, a: &Block32, b: &Block32) -> Block32 {
            let p = splat32(k.p as i32);
            block(|i| lower(add32(vectors(a)[i], vectors(b)[i]), p))
        }

        #[target_feature(enable = $features)]
        pub fn sub(k: &Fp32, a: &Block32, b: &Block32) -> Block32 {
            let p = splat32(k.p as i32);
            block(|i| {
                let difference = sub32(vectors(a)[i], vectors(b)[i]);
                min32(difference, add32(difference, p))
            })
        }

        #[target_feature(enable = $features)]
        pub fn mul(k: &Fp32, a: &Block32, b: &Block32) -> Block32 {
            block(|i| product(k, vectors(a)[i], vectors(b)[i]))
        }

        #[target_feature(enable = $features)]
        pub fn dot<const N: usize>(k: &Fp32, a: &[&Block32; N], b: &[&Block32; N]) -> Block32 {
            let high_p = splat64(i64::from(k.p) << 32);
            block(|i| {
                let (mut evens, mut odds) = (splat32(0), splat32(0));
                for n in 0..N {
                    let (a, b) = (vectors(a[n])[i], vectors(b[n])[i]);
                    (evens, odds) = (add64(evens, mul_even(a, b)), add64(odds, mul_even(odd(a), odd(b))));
                    if n > 1 && (n % 2 == 1 || n + 1 == N) {
                        (evens, odds) = (lower(evens, high_p), lower(odds, high_p));
                    }
                }
                reduce(k, evens, odds)
            })
        }

        /// Needs: no lane is zero.
        #[target_feature(enable = $features)]
        pub fn inv(k: &Fp32, a: &Block32) -> Block32 {
            let invert_vector = |vector: &V| {
                // SAFETY: a vector is `LANES` words of 32 bits, and all bit patterns are valid in both.
                let inverses = invert_scalars(k, unsafe { transmute::<V, [Residue<u32>; LANES]>(*vector) });
                // SAFETY: as above.
                unsafe { transmute::<[Residue<u32>; LANES], V>(inverses) }
            };
            let inverses = invert_together(*vectors(a), |a, b| product(k, *a, *b), invert_vector);
            block(|i| inverses[i])
        }
    };
}

pub mod avx512 {
    use std::arch::x86_64::{
        __m512i as V, _mm512_add_epi32 as add32, _mm512_add_epi64 as add64, _mm512_mask_shuffle_epi32,
        _mm512_min_epu32 as min32, _mm512_mul_epu32 as mul_even, _mm512_mullo_epi64, _mm512_set1_epi32 as splat32,
        _mm512_set1_epi64 as splat64, _mm512_shuffle_epi32, _mm512_sub_epi32 as sub32,
    };

    kernels!("avx512f,avx512dq");

    /// Copies each odd lane to the even one below it.
    #[inline]
    #[target_feature(enable = "avx512f")]
    fn odd(a: V) -> V {
        _mm512_shuffle_epi32::<0b11_11_01_01>(a)
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512dq")]
    fn reduce(k: &Fp32, evens: V, odds: V) -> V {
        let (p, p_inverse) = (splat64(k.p.into()), splat64(k.p_inverse as i64));
        let high = |t: V| add64(mul_even(odd(_mm512_mullo_epi64(t, p_inverse)), p), p);
        _mm512_mask_shuffle_epi32::<0b11_11_01_01>(high(odds), 0x5555, high(evens))
    }
}

pub mod avx2 {
    use std::arch::x86_64::{
        __m256i as V, _mm256_add_epi32 as add32, _mm256_add_epi64 as add64, _mm256_blend_epi32,
        _mm256_min_epu32 as min32, _mm256_mul_epu32 as mul_even, _mm256_set1_epi32 as splat32,
        _mm256_set1_epi64x as splat64, _mm256_shuffle_epi32, _mm256_sub_epi32 as sub32,
    };

    kernels!("avx2");

    /// Copies each odd lane to the even one below it.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn odd(a: V) -> V {
        _mm256_shuffle_epi32::<0b11_11_01_01>(a)
    }

    /// AVX2 has no 64-bit product, so the high word of m is put together from three of 32 bits.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn reduce(k: &Fp32, evens: V, odds: V) -> V {
        let (p, low) = (splat64(k.p.into()), splat64(k.p_inverse as i64));
        let high = |t: V| {
            let m = add32(odd(mul_even(t, low)), add32(mul_even(t, odd(low)), mul_even(odd(t), low)));
            add64(mul_even(m, p), p)
        };
        _mm256_blend_epi32::<0b0101_0101>(high(odds), odd(high(evens)))
    }
}
