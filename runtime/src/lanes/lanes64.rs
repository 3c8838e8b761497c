//! Lanes of `Fp64`: the choice between IFMA and scalars.

#[cfg(target_arch = "x86_64")]
use super::x86_ifma::Ifma;
use super::{Backend, Block, Lanes, Portable};
use crate::{Arithmetic, Fp64, Residue};

pub(super) const WIDTH: usize = 32;
pub(super) type Block64 = Block<Residue<u64>, WIDTH>;

/// Blocks of elements of `Fp64`.
pub struct Lanes64<'a> {
    scalars: Portable<'a, Fp64, WIDTH>,
    #[cfg(target_arch = "x86_64")]
    ifma: Option<Ifma<'a>>,
}

impl<'a> Lanes64<'a> {
    #[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
    pub fn new(k: &'a Fp64, backend: Backend) -> Self {
        Self {
            scalars: Portable::with_width(k),
            #[cfg(target_arch = "x86_64")]
            ifma: Ifma::new(k, backend),
        }
    }
}

/// Returns what `kernel` does, if IFMA was chosen.
macro_rules! try_ifma {
    ($self:ident, |$ifma:ident| $kernel:expr) => {
        #[cfg(target_arch = "x86_64")]
        if let Some($ifma) = &$self.ifma {
            // SAFETY: an `Ifma` exists only if the processor has AVX-512 F and IFMA.
            return unsafe { $kernel };
        }
    };
}

impl Arithmetic for Lanes64<'_> {
    type Elem = Block64;

    #[inline]
    fn zero(&self) -> Block64 {
        self.scalars.zero()
    }

    fn one(&self) -> Block64 {
        let mut one = self.scalars.one();
        self.enter(&mut one);
        one
    }

    #[inline(never)]
    fn add(&self, a: &Block64, b: &Block64) -> Block64 {
        try_ifma!(self, |ifma| ifma.add(a, b));
        self.scalars.add(a, b)
    }

    #[inline(never)]
    fn sub(&self, a: &Block64, b: &Block64) -> Block64 {
        try_ifma!(self, |ifma| ifma.sub(a, b));
        self.scalars.sub(a, b)
    }

    #[inline]
    fn neg(&self, a: &Block64) -> Block64 {
        self.sub(&Block([Residue(0); WIDTH]), a)
    }

    #[inline(never)]
    fn mul(&self, a: &Block64, b: &Block64) -> Block64 {
        try_ifma!(self, |ifma| ifma.dot(&[a], &[b]));
        self.scalars.mul(a, b)
    }

    #[inline(never)]
    fn dot<const N: usize>(&self, a: [&Block64; N], b: [&Block64; N]) -> Block64 {
        try_ifma!(self, |ifma| ifma.dot(&a, &b));
        self.scalars.dot(a, b)
    }

    fn inv(&self, a: &Block64) -> Option<Block64> {
        try_ifma!(self, |ifma| Some(ifma.inv(&self.scalars.without_zeros(a))));
        self.scalars.inv(a)
    }
}

#[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
impl Lanes<Fp64> for Lanes64<'_> {
    const WIDTH: usize = WIDTH;

    #[inline]
    fn lanes<'a>(&self, block: &'a Block64) -> &'a [Residue<u64>] {
        &block.0
    }

    #[inline]
    fn lanes_mut<'a>(&self, block: &'a mut Block64) -> &'a mut [Residue<u64>] {
        &mut block.0
    }

    fn enter(&self, block: &mut Block64) {
        try_ifma!(self, |ifma| ifma.enter(block));
    }

    fn leave(&self, block: &mut Block64) {
        try_ifma!(self, |ifma| ifma.leave(block));
    }

    fn take_failures(&self) -> u128 {
        self.scalars.take_failures()
    }
}
