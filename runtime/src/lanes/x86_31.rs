//! AVX2 and AVX-512 lanes for odd p < 2^31.
//!
//! A vector holds 32-bit residues. Products are formed for its even and its odd lanes apart, and
//! summed in 64 bits. After every second product the high word is reduced modulo p, so a sum stays
//! below `p * 2^32 + 2 * p^2 < 2^64`, and below `p * 2^32` when it is reduced.
//!
//! The reduction is Plantard's, which divides by the scalar field's `R = -2^64`. With
//! `m = t / p` modulo 2^64, the result is `r = (m * p - t) / 2^64`. Rounding m up to a multiple
//! of 2^32 adds at most `p * 2^32` to `m * p`. As `t + p * 2^32 < 2^64`, that does not reach r, so
//! `r = ((m >> 32) + 1) * p >> 32`. The `+ 1` does not wrap, for that would make r equal to p.

/// The lanes, in terms of the vector type `V` and the primitives of the module around them.
macro_rules! lanes {
    ($features:literal, $backend:ident) => {
        use std::mem::transmute;

        use crate::lanes::{Backend, Block, Failures, Job, Lanes, invert_scalars, invert_together};
        use crate::{Arithmetic, Fp32, Residue};

        const VECTORS: usize = 4;
        const LANES: usize = size_of::<V>() / 4;
        const WIDTH: usize = VECTORS * LANES;

        type Elem = Block<Residue<u32>, WIDTH>;

        /// Only `run` makes one, so a value of this type is proof that the processor has the instructions.
        struct Vectors {
            k: Fp32,
            failures: Failures,
        }

        /// Runs the job, or hands it back if these lanes do not apply.
        pub fn run<J: Job<Fp32>>(k: &Fp32, backend: Backend, job: J) -> Option<J> {
            #[target_feature(enable = $features)]
            fn with_features(k: &Fp32, job: impl Job<Fp32>) {
                job.run(&Vectors { k: k.clone(), failures: Failures::default() });
            }
            if !(3..1 << 31).contains(&k.p) || backend.min(Backend::detect()) < Backend::$backend {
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

        /// `a - p` in each 32-bit lane where that is not negative.
        #[inline]
        #[target_feature(enable = $features)]
        fn lower(a: V, p: V) -> V {
            min32(a, sub32(a, p))
        }

        #[inline]
        #[target_feature(enable = $features)]
        fn add(p: u32, a: &Elem, b: &Elem) -> Elem {
            let mut sum = *vectors(a);
            for (sum, b) in sum.iter_mut().zip(vectors(b)) {
                *sum = lower(add32(*sum, *b), splat32(p as i32));
            }
            block(sum)
        }

        #[inline]
        #[target_feature(enable = $features)]
        fn sub(p: u32, a: &Elem, b: &Elem) -> Elem {
            let mut difference = *vectors(a);
            for (difference, b) in difference.iter_mut().zip(vectors(b)) {
                let signed = sub32(*difference, *b);
                *difference = min32(signed, add32(signed, splat32(p as i32)));
            }
            block(difference)
        }

        #[inline]
        #[target_feature(enable = $features)]
        fn dot<const N: usize>(k: &Fp32, a: &[&Elem; N], b: &[&Elem; N]) -> Elem {
            let (high_p, mut result) = (splat64(i64::from(k.p) << 32), [splat32(0); VECTORS]);
            for (i, result) in result.iter_mut().enumerate() {
                let (mut evens, mut odds) = (splat32(0), splat32(0));
                for n in 0..N {
                    let (a, b) = (vectors(a[n])[i], vectors(b[n])[i]);
                    (evens, odds) = (add64(evens, mul_even(a, b)), add64(odds, mul_even(odd(a), odd(b))));
                    if n > 1 && (n % 2 == 1 || n + 1 == N) {
                        (evens, odds) = (lower(evens, high_p), lower(odds, high_p));
                    }
                }
                *result = reduce(k, evens, odds);
            }
            block(result)
        }

        #[target_feature(enable = $features)]
        fn inv(Vectors { k, failures }: &Vectors, a: &Elem) -> Elem {
            let invert_vector = |vector: &V| {
                // SAFETY: a vector is `LANES` words of 32 bits, and all bit patterns are valid in both.
                let inverses = invert_scalars(k, unsafe { transmute::<V, [Residue<u32>; LANES]>(*vector) });
                // SAFETY: as above.
                unsafe { transmute::<[Residue<u32>; LANES], V>(inverses) }
            };
            let product = |a: &V, b: &V| reduce(k, mul_even(*a, *b), mul_even(odd(*a), odd(*b)));
            block(invert_together(*vectors(&failures.without_zeros(k, a)), product, invert_vector))
        }

        /// Transposes each 4 by 4 tile of 32-bit words. A tile is the same 128 bits of the four vectors.
        #[inline]
        #[target_feature(enable = $features)]
        fn transpose([a, b, c, d]: [V; 4]) -> [V; 4] {
            let [ab, cd, ab_high, cd_high] = [low32(a, b), low32(c, d), high32(a, b), high32(c, d)];
            [low64(ab, cd), high64(ab, cd), low64(ab_high, cd_high), high64(ab_high, cd_high)]
        }

        #[inline]
        #[target_feature(enable = $features)]
        fn gather<const S: usize>(rows: &[&[Residue<u32>; S]], column: usize) -> [Elem; 4] {
            let (rows, mut columns) = (&rows[..WIDTH], [[splat32(0); VECTORS]; 4]);
            for i in 0..VECTORS {
                let mut tiles = [[[Residue(0); 4]; LANES / 4]; 4];
                for lane in 0..LANES {
                    tiles[lane % 4][lane / 4].copy_from_slice(&rows[i * LANES + lane][column..][..4]);
                }
                // SAFETY: the sizes are equal, and all bit patterns are valid in both.
                let tiles = transpose(unsafe { transmute::<[[[Residue<u32>; 4]; LANES / 4]; 4], [V; 4]>(tiles) });
                for n in 0..4 {
                    columns[n][i] = tiles[n];
                }
            }
            [block(columns[0]), block(columns[1]), block(columns[2]), block(columns[3])]
        }

        #[inline]
        #[target_feature(enable = $features)]
        fn scatter<const S: usize>(rows: &mut [Option<&mut [Residue<u32>; S]>], column: usize, blocks: &[Elem; 4]) {
            let (rows, [a, b, c, d]) = (&mut rows[..WIDTH], blocks);
            for i in 0..VECTORS {
                let tiles = transpose([vectors(a)[i], vectors(b)[i], vectors(c)[i], vectors(d)[i]]);
                // SAFETY: the sizes are equal, and all bit patterns are valid in both.
                let tiles = unsafe { transmute::<[V; 4], [[[Residue<u32>; 4]; LANES / 4]; 4]>(tiles) };
                for lane in 0..LANES {
                    if let Some(row) = &mut rows[i * LANES + lane] {
                        row[column..][..4].copy_from_slice(&tiles[lane % 4][lane / 4]);
                    }
                }
            }
        }

        impl Arithmetic for Vectors {
            type Elem = Elem;

            #[inline(always)]
            fn zero(&self) -> Elem {
                Block([Residue(0); WIDTH])
            }

            #[inline(always)]
            fn one(&self) -> Elem {
                Block([self.k.one(); WIDTH])
            }

            #[inline(always)]
            fn add(&self, a: &Elem, b: &Elem) -> Elem {
                // SAFETY: `self` is proof of the features.
                unsafe { add(self.k.p, a, b) }
            }

            #[inline(always)]
            fn sub(&self, a: &Elem, b: &Elem) -> Elem {
                // SAFETY: `self` is proof of the features.
                unsafe { sub(self.k.p, a, b) }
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
                unsafe { dot(&self.k, &a, &b) }
            }

            #[inline(always)]
            fn inv(&self, a: &Elem) -> Option<Elem> {
                // SAFETY: `self` is proof of the features.
                Some(unsafe { inv(self, a) })
            }
        }

        impl Lanes<Fp32> for Vectors {
            const WIDTH: usize = WIDTH;

            #[inline(always)]
            fn gather<const S: usize>(&self, rows: &[&[Residue<u32>; S]], column: usize) -> [Elem; 4] {
                // SAFETY: `self` is proof of the features.
                unsafe { gather(rows, column) }
            }

            #[inline(always)]
            fn scatter<const S: usize>(
                &self,
                rows: &mut [Option<&mut [Residue<u32>; S]>],
                column: usize,
                blocks: &[Elem; 4],
            ) {
                // SAFETY: `self` is proof of the features.
                unsafe { scatter(rows, column, blocks) }
            }

            fn take_failures(&self) -> u64 {
                self.failures.take()
            }
        }
    };
}

pub mod avx512 {
    use std::arch::x86_64::{
        __m512i as V, _mm512_add_epi32 as add32, _mm512_add_epi64 as add64, _mm512_mask_shuffle_epi32,
        _mm512_min_epu32 as min32, _mm512_mul_epu32 as mul_even, _mm512_mullo_epi64, _mm512_set1_epi32 as splat32,
        _mm512_set1_epi64 as splat64, _mm512_shuffle_epi32, _mm512_sub_epi32 as sub32, _mm512_unpackhi_epi32 as high32,
        _mm512_unpackhi_epi64 as high64, _mm512_unpacklo_epi32 as low32, _mm512_unpacklo_epi64 as low64,
    };

    lanes!("avx512f,avx512dq", Avx512);

    /// Copies each odd lane to the even one below it.
    #[inline]
    #[target_feature(enable = "avx512f")]
    fn odd(a: V) -> V {
        _mm512_shuffle_epi32::<0b11_11_01_01>(a)
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512dq")]
    fn reduce(k: &Fp32, evens: V, odds: V) -> V {
        let high_words = |evens: V, odds: V| _mm512_mask_shuffle_epi32::<0b11_11_01_01>(odds, 0x5555, evens);
        let (p, p_inverse) = (splat32(k.p as i32), splat64(k.p_inverse as i64));
        let m =
            add32(high_words(_mm512_mullo_epi64(evens, p_inverse), _mm512_mullo_epi64(odds, p_inverse)), splat32(1));
        high_words(mul_even(m, p), mul_even(odd(m), p))
    }
}

pub mod avx2 {
    use std::arch::x86_64::{
        __m256i as V, _mm256_add_epi32 as add32, _mm256_add_epi64 as add64, _mm256_blend_epi32,
        _mm256_min_epu32 as min32, _mm256_mul_epu32 as mul_even, _mm256_mullo_epi32, _mm256_set1_epi32 as splat32,
        _mm256_set1_epi64x as splat64, _mm256_shuffle_epi32, _mm256_sub_epi32 as sub32,
        _mm256_unpackhi_epi32 as high32, _mm256_unpackhi_epi64 as high64, _mm256_unpacklo_epi32 as low32,
        _mm256_unpacklo_epi64 as low64,
    };

    lanes!("avx2", Avx2);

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
        let high_words = |evens: V, odds: V| _mm256_blend_epi32::<0b0101_0101>(odds, odd(evens));
        let low_words = _mm256_blend_epi32::<0b0101_0101>(_mm256_shuffle_epi32::<0b10_10_00_00>(odds), evens);
        let [p, low, high] = [splat32(k.p as i32), splat32(k.p_inverse as i32), splat32((k.p_inverse >> 32) as i32)];
        let crossed = add32(_mm256_mullo_epi32(low_words, high), _mm256_mullo_epi32(high_words(evens, odds), low));
        let m = add32(add32(high_words(mul_even(evens, low), mul_even(odds, low)), crossed), splat32(1));
        high_words(mul_even(m, p), mul_even(odd(m), p))
    }
}
