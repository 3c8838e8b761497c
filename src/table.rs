//! The table from s to its generated formulas, behind traits that hide each curve's own structs.

use trigonal_runtime::steps::Steps;
use trigonal_runtime::{Arithmetic, Coefficients, Field, Guard};

/// One curve's formulas for classes, in one form.
pub trait Law: Default + Send + Sync + 'static {
    type Class<E>: Coefficients<E>;

    fn add<K: Arithmetic>(
        k: &K,
        a: &Self::Class<K::Elem>,
        b: &Self::Class<K::Elem>,
    ) -> Result<Self::Class<K::Elem>, Guard>;
    fn double<K: Arithmetic>(k: &K, a: &Self::Class<K::Elem>) -> Result<Self::Class<K::Elem>, Guard>;
    fn negate<K: Arithmetic>(k: &K, a: &Self::Class<K::Elem>) -> Self::Class<K::Elem>;
    fn from_basis<K: Arithmetic>(k: &K, lambdas: &[K::Elem], basis: &[K::Elem]) -> Option<Self::Class<K::Elem>>;
    fn to_basis<K: Arithmetic>(k: &K, lambdas: &[K::Elem], a: &Self::Class<K::Elem>) -> Option<Vec<K::Elem>>;
}

/// The formulas of one curve.
pub trait Formulas {
    type Short: Law;
    /// The short form with monic pivots.
    type Monic: Law;
    type Long: Law;

    fn steps<F: Field>() -> &'static dyn Steps<F>;
}

/// Something to do with the formulas of whichever curve is meant.
pub trait Visitor {
    type Output;

    fn visit<C: Formulas>(self) -> Self::Output;
}

/// Implements `Law` for a form: its module, the names of its `add` and `double`, and its two conversions.
#[allow(unused_macros)]
macro_rules! law {
    ($name:ident, $form:ident, $add:ident, $double:ident, $from_basis:expr, $to_basis:expr) => {
        #[derive(Default)]
        pub struct $name;

        impl Law for $name {
            type Class<E> = $form::Class<E>;

            #[inline(always)]
            fn add<K: Arithmetic>(
                k: &K,
                a: &Self::Class<K::Elem>,
                b: &Self::Class<K::Elem>,
            ) -> Result<Self::Class<K::Elem>, Guard> {
                $form::$add(k, a, b)
            }

            #[inline(always)]
            fn double<K: Arithmetic>(k: &K, a: &Self::Class<K::Elem>) -> Result<Self::Class<K::Elem>, Guard> {
                $form::$double(k, a)
            }

            #[inline(always)]
            fn negate<K: Arithmetic>(k: &K, a: &Self::Class<K::Elem>) -> Self::Class<K::Elem> {
                $form::negate(k, a)
            }

            fn from_basis<K: Arithmetic>(
                k: &K,
                lambdas: &[K::Elem],
                basis: &[K::Elem],
            ) -> Option<Self::Class<K::Elem>> {
                $from_basis($form::from_basis(k, &Coefficients::from_slice(lambdas), &Coefficients::from_slice(basis)))
            }

            fn to_basis<K: Arithmetic>(k: &K, lambdas: &[K::Elem], a: &Self::Class<K::Elem>) -> Option<Vec<K::Elem>> {
                $to_basis(k, &Coefficients::from_slice(lambdas), a).map(|basis| basis.to_vec())
            }
        }
    };
}

/// Called by the build script's output, with each enabled curve.
macro_rules! curves {
    ($($s:literal => $module:ident,)*) => {
        $(mod $module {
            use super::*;
            use crate::erased::Values;
            use crate::formulas::$module::{self as short, long};
            use trigonal_runtime::Point;

            law!(Short, short, add, double, Result::ok, |k, curve, a| short::to_basis(k, curve, a).ok());
            law!(Monic, short, add_monic, double_monic, Result::ok, |k, curve, a| short::to_basis(k, curve, a).ok());
            law!(Long, long, add, double, Some, |k, _: &short::Curve<_>, a| Some(long::to_basis(k, a)));

            pub const STORED: usize = <long::Class<()> as Coefficients<()>>::LEN;

            pub struct Curve;

            impl Formulas for Curve {
                type Short = Short;
                type Monic = Monic;
                type Long = Long;

                fn steps<F: Field>() -> &'static dyn Steps<F> {
                    &Self
                }
            }

            impl<F: Field> Steps<F> for Curve {
                fn step1(&self, k: &F, h: &[F::Elem], i: &[F::Elem], point: &Point<F::Elem>) -> Result<[Vec<F::Elem>; 2], Guard> {
                    let v = Values::new(k);
                    let at = v.indices(&[point.x.clone(), point.y.clone()]);
                    let (f, g) = short::step1(&v.field(), &v.load(h), &v.load(i), &Point { x: at[0], y: at[1] })?;
                    Ok([v.read(&f), v.read(&g)])
                }

                fn step2(&self, k: &F, lambdas: &[F::Elem], f: &[F::Elem], g: &[F::Elem]) -> Vec<F::Elem> {
                    let v = Values::new(k);
                    v.read(&short::step2(&v.field(), &v.load(lambdas), &v.load(f), &v.load(g)))
                }

                fn step3(&self, k: &F, h: &[F::Elem], g: &[F::Elem]) -> Result<Vec<F::Elem>, Guard> {
                    let v = Values::new(k);
                    Ok(v.read(&short::step3(&v.field(), &v.load(h), &v.load(g))?))
                }

                fn step4(&self, k: &F, lambdas: &[F::Elem], h: &[F::Elem], i: &[F::Elem]) -> Vec<F::Elem> {
                    let v = Values::new(k);
                    v.read(&short::step4(&v.field(), &v.load(lambdas), &v.load(h), &v.load(i)))
                }
            }
        })*

        /// The most coefficients that a typical class of any enabled curve stores. Lanes move them in fours.
        pub const STORED: usize = largest(&[$($module::STORED),*]).next_multiple_of(4);

        /// Runs the visitor on the formulas of C3,s, if they are generated and enabled.
        #[allow(unused_variables)]
        pub fn visit<V: Visitor>(s: usize, visitor: V) -> Option<V::Output> {
            $(if s == $s {
                return Some(visitor.visit::<$module::Curve>());
            })*
            None
        }
    };
}

const fn largest(values: &[usize]) -> usize {
    match values {
        [] => 0,
        [first, rest @ ..] => {
            let others = largest(rest);
            if *first > others { *first } else { others }
        }
    }
}

include!(concat!(env!("OUT_DIR"), "/table.rs"));
