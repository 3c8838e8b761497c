//! Lanes of `Fp32`: the choice between AVX-512, AVX2 and scalars.

#[cfg(target_arch = "x86_64")]
use super::x86_31::{avx2, avx512};
use super::{Backend, Block, Lanes, Portable};
use crate::{Arithmetic, Fp32, Residue};

pub(super) const WIDTH: usize = 64;
pub(super) type Block32 = Block<Residue<u32>, WIDTH>;

/// Blocks of elements of `Fp32`, in that field's own representation.
pub struct Lanes32<'a> {
    scalars: Portable<'a, Fp32, WIDTH>,
    /// Never above what the processor has; `Portable` unless `2 < p < 2^31`.
    backend: Backend,
}

impl<'a> Lanes32<'a> {
    pub fn new(k: &'a Fp32, backend: Backend) -> Self {
        let backend = if (3..1 << 31).contains(&k.p) { backend.min(Backend::detect()) } else { Backend::Portable };
        Self { scalars: Portable::with_width(k), backend }
    }
}

/// Calls `kernel` of the chosen back end, or else evaluates `portable`.
macro_rules! dispatch {
    ($self:ident, $kernel:ident($($argument:expr),*), $portable:expr) => {
        match $self.backend {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `new` chooses these back ends only if the processor has AVX-512 F and DQ.
            Backend::Avx512 | Backend::Ifma => unsafe { avx512::$kernel($self.scalars.k, $($argument),*) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `new` chooses this back end only if the processor has AVX2.
            Backend::Avx2 => unsafe { avx2::$kernel($self.scalars.k, $($argument),*) },
            _ => $portable,
        }
    };
}

impl Arithmetic for Lanes32<'_> {
    type Elem = Block32;

    #[inline]
    fn zero(&self) -> Block32 {
        self.scalars.zero()
    }

    #[inline]
    fn one(&self) -> Block32 {
        self.scalars.one()
    }

    #[inline(never)]
    fn add(&self, a: &Block32, b: &Block32) -> Block32 {
        dispatch!(self, add(a, b), self.scalars.add(a, b))
    }

    #[inline(never)]
    fn sub(&self, a: &Block32, b: &Block32) -> Block32 {
        dispatch!(self, sub(a, b), self.scalars.sub(a, b))
    }

    #[inline]
    fn neg(&self, a: &Block32) -> Block32 {
        self.sub(&Block([Residue(0); WIDTH]), a)
    }

    #[inline(never)]
    fn mul(&self, a: &Block32, b: &Block32) -> Block32 {
        dispatch!(self, mul(a, b), self.scalars.mul(a, b))
    }

    #[inline(never)]
    fn dot<const N: usize>(&self, a: [&Block32; N], b: [&Block32; N]) -> Block32 {
        dispatch!(self, dot(&a, &b), self.scalars.dot(a, b))
    }

    fn inv(&self, a: &Block32) -> Option<Block32> {
        Some(dispatch!(self, inv(&self.scalars.without_zeros(a)), self.scalars.inv(a)?))
    }
}

impl Lanes<Fp32> for Lanes32<'_> {
    const WIDTH: usize = WIDTH;

    #[inline]
    fn lanes<'a>(&self, block: &'a Block32) -> &'a [Residue<u32>] {
        &block.0
    }

    #[inline]
    fn lanes_mut<'a>(&self, block: &'a mut Block32) -> &'a mut [Residue<u32>] {
        &mut block.0
    }

    fn take_failures(&self) -> u128 {
        self.scalars.take_failures()
    }
}
