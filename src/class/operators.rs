//! `+`, `-` and `*` on classes, by value and by reference.

use std::borrow::Borrow;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_bigint::{BigInt, BigUint};
use trigonal_runtime::Field;

use super::Class;

impl<F: Field, B: Borrow<Class<F>>> AddAssign<B> for Class<F> {
    #[inline]
    #[track_caller]
    fn add_assign(&mut self, other: B) {
        assert!(self.jacobian == other.borrow().jacobian, "these classes belong to different curves or Jacobians");
        self.add_in_place(other.borrow());
    }
}

impl<F: Field, B: Borrow<Class<F>>> SubAssign<B> for Class<F> {
    #[track_caller]
    fn sub_assign(&mut self, other: B) {
        *self += -other.borrow();
    }
}

/// Implements a binary operator through its assigning form.
macro_rules! through_assignment {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident;)*) => {$(
        impl<F: Field, B> $trait<B> for Class<F> where Class<F>: $assign<B> {
            type Output = Class<F>;

            #[inline]
            #[track_caller]
            fn $method(mut self, other: B) -> Class<F> {
                self.$assign_method(other);
                self
            }
        }

        impl<F: Field, B> $trait<B> for &Class<F> where Class<F>: $assign<B> {
            type Output = Class<F>;

            #[inline]
            #[track_caller]
            fn $method(self, other: B) -> Class<F> {
                self.clone().$method(other)
            }
        }
    )*};
}

through_assignment! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
    Mul mul MulAssign mul_assign;
}

impl<F: Field> Neg for Class<F> {
    type Output = Class<F>;

    fn neg(mut self) -> Class<F> {
        self.negate_in_place();
        self
    }
}

impl<F: Field> Neg for &Class<F> {
    type Output = Class<F>;

    fn neg(self) -> Class<F> {
        -self.clone()
    }
}

/// Implements `*` by a type of integer, on either side.
macro_rules! multiplier {
    ($($integer:ty: |$n:ident| $value:expr;)*) => {$(
        impl<F: Field> MulAssign<$integer> for Class<F> {
            fn mul_assign(&mut self, $n: $integer) {
                *self = self.multiple($value);
            }
        }

        impl<F: Field> Mul<Class<F>> for $integer {
            type Output = Class<F>;

            fn mul(self, class: Class<F>) -> Class<F> {
                class * self
            }
        }

        impl<F: Field> Mul<&Class<F>> for $integer {
            type Output = Class<F>;

            fn mul(self, class: &Class<F>) -> Class<F> {
                class * self
            }
        }
    )*};
}

multiplier! {
    i32: |n| &n.into();
    i64: |n| &n.into();
    i128: |n| &n.into();
    u32: |n| &n.into();
    u64: |n| &n.into();
    u128: |n| &n.into();
    usize: |n| &n.into();
    BigInt: |n| &n;
    &BigInt: |n| n;
    BigUint: |n| &n.into();
    &BigUint: |n| &n.clone().into();
}
