//! Lanes of any field: loops over scalars, which still share their inversions.

use super::{Block, Failures, Lanes, invert_scalars};
use crate::{Arithmetic, Field};

/// A formula keeps some hundreds of blocks on the stack, and an element may be wide, so blocks are short.
const W: usize = 16;

/// `W` elements of `F` at a time. `ONE_WORD` is for our one-word fields, whose inversions are cheap and
/// whose inlined formulas keep their values in registers.
pub struct Portable<'a, F, const ONE_WORD: bool> {
    k: &'a F,
    failures: Failures,
}

impl<'a, F, const ONE_WORD: bool> Portable<'a, F, ONE_WORD> {
    pub fn new(k: &'a F) -> Self {
        Self { k, failures: Failures::default() }
    }
}

impl<F: Field, const ONE_WORD: bool> Arithmetic for Portable<'_, F, ONE_WORD> {
    type Elem = Block<F::Elem, W>;

    fn zero(&self) -> Self::Elem {
        Block::from_fn(|_| self.k.zero())
    }

    fn one(&self) -> Self::Elem {
        Block::from_fn(|_| self.k.one())
    }

    #[inline(never)]
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        Block::from_fn(|i| self.k.add(&a.0[i], &b.0[i]))
    }

    #[inline(never)]
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        Block::from_fn(|i| self.k.sub(&a.0[i], &b.0[i]))
    }

    #[inline(never)]
    fn neg(&self, a: &Self::Elem) -> Self::Elem {
        Block::from_fn(|i| self.k.neg(&a.0[i]))
    }

    #[inline(never)]
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        Block::from_fn(|i| self.k.mul(&a.0[i], &b.0[i]))
    }

    #[inline(never)]
    fn dot<const N: usize>(&self, a: [&Self::Elem; N], b: [&Self::Elem; N]) -> Self::Elem {
        Block::from_fn(|i| self.k.dot(a.map(|a| &a.0[i]), b.map(|b| &b.0[i])))
    }

    #[inline(never)]
    fn inv(&self, a: &Self::Elem) -> Option<Self::Elem> {
        Some(Block(invert_scalars(self.k, self.failures.without_zeros(self.k, a).0)))
    }
}

impl<F: Field, const ONE_WORD: bool> Lanes<F> for Portable<'_, F, ONE_WORD> {
    const WIDTH: usize = W;
    const SUITS_LONG_FORMULAS: bool = !ONE_WORD;

    #[inline(never)]
    fn gather<const S: usize>(&self, rows: &[&[F::Elem; S]], column: usize) -> [Self::Elem; 4] {
        [0, 1, 2, 3].map(|n| Block::from_fn(|lane| rows[lane][column + n].clone()))
    }

    #[inline(never)]
    fn scatter<const S: usize>(&self, rows: &mut [Option<&mut [F::Elem; S]>], column: usize, blocks: &[Self::Elem; 4]) {
        for (lane, row) in rows[..W].iter_mut().enumerate() {
            if let Some(row) = row {
                row[column..][..4].iter_mut().zip(blocks).for_each(|(slot, block)| *slot = block.0[lane].clone());
            }
        }
    }

    fn take_failures(&self) -> u64 {
        self.failures.take()
    }
}
