//! The types that every generated formula shares.

use std::fmt;

/// An affine point.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Point<E> {
    /// The coordinate of weight 3.
    pub x: E,
    /// The coordinate of weight s.
    pub y: E,
}

/// A formula does not apply to its input, because a value that it divides by is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Guard {
    quantity: &'static str,
}

impl Guard {
    #[doc(hidden)]
    #[inline]
    pub const fn new(quantity: &'static str) -> Self {
        Self { quantity }
    }
}

impl fmt::Display for Guard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is zero", self.quantity)
    }
}

impl std::error::Error for Guard {}

/// A generated struct, seen as the list of its fields in the order of their declaration.
pub trait Coefficients<E>: Sized {
    /// The number of fields.
    const LEN: usize;

    /// Builds the struct from the value of each field in turn.
    fn from_fn(value: impl FnMut(usize) -> E) -> Self;

    /// Visits each field.
    fn for_each(&self, visit: impl FnMut(usize, &E));

    /// Builds the struct from the first `LEN` values.
    #[inline]
    fn from_slice(values: &[E]) -> Self
    where
        E: Clone,
    {
        let values = &values[..Self::LEN];
        Self::from_fn(|i| values[i].clone())
    }

    /// The fields, as a vector.
    fn to_vec(&self) -> Vec<E>
    where
        E: Clone,
    {
        let mut values = Vec::with_capacity(Self::LEN);
        self.for_each(|_, value| values.push(value.clone()));
        values
    }
}

/// Implements `Coefficients` for a generated struct.
#[doc(hidden)]
#[macro_export]
macro_rules! coefficients {
    ($name:ident: $($field:ident),+) => {
        #[allow(unused_assignments)]
        impl<E> $crate::Coefficients<E> for $name<E> {
            const LEN: usize = [$(stringify!($field)),+].len();

            #[inline(always)]
            fn from_fn(mut value: impl FnMut(usize) -> E) -> Self {
                let mut i = 0;
                $(let $field = value(i); i += 1;)+
                Self { $($field),+ }
            }

            #[inline(always)]
            fn for_each(&self, mut visit: impl FnMut(usize, &E)) {
                let mut i = 0;
                $(visit(i, &self.$field); i += 1;)+
            }
        }
    };
}
