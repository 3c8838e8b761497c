//! Many field elements as one, so that a generated formula works on many classes at once.
//!
//! An element of [`Lanes`] is a block of scalars, several vectors long. Each operation is one
//! kernel over the block, so the formula itself needs no vector instructions and no inlining.
//! An inversion is shared by the whole block, by Montgomery's trick. It never fails: it marks
//! the lanes that held zero, and the caller redoes those.

mod lanes32;
mod lanes64;
mod portable;
#[cfg(target_arch = "x86_64")]
mod x86_31;
#[cfg(target_arch = "x86_64")]
mod x86_ifma;

pub(crate) use lanes32::Lanes32;
pub(crate) use lanes64::Lanes64;
pub(crate) use portable::Portable;

use crate::{Arithmetic, Field};

/// The instructions that lanes may use. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Backend {
    /// No vector instructions of our own.
    Portable,
    /// AVX2, for p < 2^31.
    Avx2,
    /// AVX-512 F and DQ, for p < 2^31.
    Avx512,
    /// AVX-512 IFMA, for p < 2^50.
    Ifma,
}

impl Backend {
    /// Every level, lowest first.
    pub const ALL: [Self; 4] = [Self::Portable, Self::Avx2, Self::Avx512, Self::Ifma];

    /// The highest level that this processor has.
    pub fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            let avx512 = is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq");
            return match (avx512, is_x86_feature_detected!("avx512ifma")) {
                (true, true) => Self::Ifma,
                (true, false) => Self::Avx512,
                (false, _) => Self::Avx2,
            };
        }
        Self::Portable
    }
}

/// Arithmetic on blocks of elements of `F`.
pub trait Lanes<F: Field>: Arithmetic {
    /// The elements in a block; at most 128.
    const WIDTH: usize;

    /// The lanes of a block.
    fn lanes<'a>(&self, block: &'a Self::Elem) -> &'a [F::Elem];

    /// The lanes of a block, to fill them.
    fn lanes_mut<'a>(&self, block: &'a mut Self::Elem) -> &'a mut [F::Elem];

    /// Converts a block of `F`'s elements to the representation that the kernels use.
    #[inline]
    fn enter(&self, _block: &mut Self::Elem) {}

    /// Undoes `enter`.
    #[inline]
    fn leave(&self, _block: &mut Self::Elem) {}

    /// A bit for each lane that has inverted zero since the last call.
    fn take_failures(&self) -> u128;
}

/// Work to do on whichever type of lanes a field has.
pub trait Job<F: Field> {
    /// Does the work.
    fn run<L: Lanes<F>>(self, lanes: &L);
}

/// `N` values, aligned for vector loads.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Block<T, const N: usize>(pub(crate) [T; N]);

impl<T, const N: usize> Block<T, N> {
    #[inline(always)]
    fn from_fn(lane: impl FnMut(usize) -> T) -> Self {
        Self(std::array::from_fn(lane))
    }
}

/// Replaces each zero by `one`, and returns a bit for each that it replaced.
#[inline]
fn replace_zeros<E: Clone + PartialEq>(values: &mut [E], zero: &E, one: &E) -> u128 {
    if !values.iter().fold(false, |found, value| found | (value == zero)) {
        return 0;
    }
    let zeros = values.iter_mut().enumerate().filter(|(_, value)| *value == zero);
    zeros.fold(0, |mask, (lane, value)| {
        *value = one.clone();
        mask | 1 << lane
    })
}

/// Inverts `N` nonzero values with one call of `invert`. `N` is a power of two. The products form
/// a tree rather than a chain, so that they overlap in the processor.
#[inline(always)]
fn invert_together<E: Clone, const N: usize>(
    values: [E; N],
    mul: impl Fn(&E, &E) -> E,
    invert: impl FnOnce(&E) -> E,
) -> [E; N] {
    const { assert!(N.is_power_of_two() && N > 1) };
    // Node i has the children 2i and 2i + 1, and the values are the nodes from N on.
    let mut tree = [values.clone(), values];
    let nodes = tree.as_flattened_mut();
    for i in (1..N).rev() {
        nodes[i] = mul(&nodes[2 * i], &nodes[2 * i + 1]);
    }
    nodes[1] = invert(&nodes[1]);
    for i in 1..N {
        (nodes[2 * i], nodes[2 * i + 1]) = (mul(&nodes[i], &nodes[2 * i + 1]), mul(&nodes[i], &nodes[2 * i]));
    }
    let [_, inverses] = tree;
    inverses
}

/// `invert_together` over scalars.
#[inline]
fn invert_scalars<F: Field, const N: usize>(k: &F, values: [F::Elem; N]) -> [F::Elem; N] {
    invert_together(values, |a, b| k.mul(a, b), |product| k.inv(product).unwrap_or_else(|| k.zero()))
}
