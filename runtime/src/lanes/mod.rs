//! Many field elements as one, so that a generated formula works on many classes at once.
//!
//! An element of [`Lanes`] is a block of scalars, several vectors long, and each operation is one
//! kernel over the block. A small formula is inlined with its kernels into one function that has
//! the vector instructions. A large one just calls them, which keeps its build short.
//!
//! An inversion is shared by the whole block, by Montgomery's trick. It never fails: it marks
//! the lanes that held zero, and the caller redoes those.

mod portable;
#[cfg(target_arch = "x86_64")]
pub(crate) mod x86_31;
#[cfg(target_arch = "x86_64")]
pub(crate) mod x86_ifma;

use std::cell::Cell;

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

/// The most elements in a block of any lanes.
pub const MAX_WIDTH: usize = 64;

/// Arithmetic on blocks of elements of `F`.
pub trait Lanes<F: Field>: Arithmetic {
    /// The elements in a block.
    const WIDTH: usize;

    /// Whether these lanes pay for formulas of high genus too, where the inversion is a small part of the work.
    const SUITS_LONG_FORMULAS: bool = true;

    /// Four columns, from `column` on, of the first `WIDTH` rows.
    fn gather<const S: usize>(&self, rows: &[&[F::Elem; S]], column: usize) -> [Self::Elem; 4];

    /// Writes four columns, from `column` on, of those of the first `WIDTH` rows that are there.
    fn scatter<const S: usize>(&self, rows: &mut [Option<&mut [F::Elem; S]>], column: usize, blocks: &[Self::Elem; 4]);

    /// A bit for each lane that has inverted zero since the last call.
    fn take_failures(&self) -> u64;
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

/// A bit for each lane that has inverted zero.
#[derive(Default)]
struct Failures(Cell<u64>);

impl Failures {
    /// `a` with a unit in place of each zero. Those lanes are marked.
    #[inline(always)]
    fn without_zeros<F: Field, const W: usize>(&self, k: &F, a: &Block<F::Elem, W>) -> Block<F::Elem, W> {
        let mut a = a.clone();
        if a.0.iter().fold(false, |found, value| found | k.is_zero(value)) {
            for (lane, value) in a.0.iter_mut().enumerate().filter(|(_, value)| k.is_zero(value)) {
                *value = k.one();
                self.0.update(|mask| mask | 1 << lane);
            }
        }
        a
    }

    fn take(&self) -> u64 {
        self.0.take()
    }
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
