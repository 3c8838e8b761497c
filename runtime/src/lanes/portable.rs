//! Lanes of any field: loops over scalars, which still share their inversions.

use std::cell::Cell;

use super::{Block, Lanes, invert_scalars, replace_zeros};
use crate::{Arithmetic, Field};

/// `W` elements of `F` at a time.
pub struct Portable<'a, F, const W: usize> {
    pub(super) k: &'a F,
    failures: Cell<u128>,
}

impl<'a, F> Portable<'a, F, 16> {
    /// Lanes for a field of unknown width. A formula keeps some hundreds of blocks on the stack, so they are short.
    pub fn new(k: &'a F) -> Self {
        Self::with_width(k)
    }
}

impl<'a, F, const W: usize> Portable<'a, F, W> {
    pub(super) fn with_width(k: &'a F) -> Self {
        Self { k, failures: Cell::new(0) }
    }
}

impl<F: Field, const W: usize> Portable<'_, F, W> {
    /// `a` with 1 in place of each zero. Those lanes are marked as failed.
    #[inline]
    pub(super) fn without_zeros(&self, a: &Block<F::Elem, W>) -> Block<F::Elem, W> {
        let mut a = a.clone();
        self.failures.set(self.failures.get() | replace_zeros(&mut a.0, &self.k.zero(), &self.k.one()));
        a
    }
}

impl<F: Field, const W: usize> Arithmetic for Portable<'_, F, W> {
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
        Some(Block(invert_scalars(self.k, self.without_zeros(a).0)))
    }
}

impl<F: Field, const W: usize> Lanes<F> for Portable<'_, F, W> {
    const WIDTH: usize = W;

    fn lanes<'a>(&self, block: &'a Self::Elem) -> &'a [F::Elem] {
        &block.0
    }

    fn lanes_mut<'a>(&self, block: &'a mut Self::Elem) -> &'a mut [F::Elem] {
        &mut block.0
    }

    fn take_failures(&self) -> u128 {
        self.failures.take()
    }
}
