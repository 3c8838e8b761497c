//! Typical classes: their stored form, and the generated formulas that a Jacobian runs on them.

use std::marker::PhantomData;

use trigonal_runtime::equation::Equation;
use trigonal_runtime::{Arithmetic, Coefficients, Field};

use crate::algebra::ideal::Ideal;
use crate::algebra::ring;
use crate::erased::Values;
use crate::table::{self, Formulas, Law, STORED, Visitor};

/// The fields of a generated `Class`, then padding. It is inline so that an addition allocates nothing.
pub type Stored<F> = [<F as Arithmetic>::Elem; STORED];

/// A `Law` over one field. Each operation works in place, and leaves its operand alone if a guard fails.
pub trait Adder<F: Field>: Send + Sync {
    /// How many of the stored coefficients are in use.
    fn len(&self) -> usize;
    fn add(&self, k: &F, a: &mut Stored<F>, b: &Stored<F>) -> bool;
    fn double(&self, k: &F, a: &mut Stored<F>) -> bool;
    fn negate(&self, k: &F, a: &mut Stored<F>);
    fn store(&self, k: &F, lambdas: &[F::Elem], basis: &[F::Elem]) -> Option<Stored<F>>;
    fn basis(&self, k: &F, lambdas: &[F::Elem], a: &Stored<F>) -> Option<Vec<F::Elem>>;
}

/// A law that is compiled for its field, if `INLINE`, and else runs as the copy that all fields share.
#[derive(Default)]
struct Run<L, const INLINE: bool>(PhantomData<L>);

#[inline(always)]
fn write<E: Clone>(class: &impl Coefficients<E>, stored: &mut [E]) {
    class.for_each(|i, value| stored[i] = value.clone());
}

fn write_erased<F: Field>(values: &Values<'_, F>, class: &impl Coefficients<usize>, stored: &mut [F::Elem]) {
    stored.iter_mut().zip(values.read(class)).for_each(|(slot, value)| *slot = value);
}

impl<F: Field, L: Law, const INLINE: bool> Adder<F> for Run<L, INLINE> {
    fn len(&self) -> usize {
        L::Class::<F::Elem>::LEN
    }

    fn add(&self, k: &F, a: &mut Stored<F>, b: &Stored<F>) -> bool {
        if INLINE {
            return L::add(k, &Coefficients::from_slice(a), &Coefficients::from_slice(b))
                .map(|sum| write(&sum, a))
                .is_ok();
        }
        let v = Values::new(k);
        L::add(&v.field(), &v.load(a), &v.load(b)).map(|sum| write_erased(&v, &sum, a)).is_ok()
    }

    fn double(&self, k: &F, a: &mut Stored<F>) -> bool {
        if INLINE {
            return L::double(k, &Coefficients::from_slice(a)).map(|double| write(&double, a)).is_ok();
        }
        let v = Values::new(k);
        L::double(&v.field(), &v.load(a)).map(|double| write_erased(&v, &double, a)).is_ok()
    }

    fn negate(&self, k: &F, a: &mut Stored<F>) {
        if INLINE {
            return write(&L::negate(k, &Coefficients::from_slice(a)), a);
        }
        let v = Values::new(k);
        write_erased(&v, &L::negate(&v.field(), &v.load(a)), a);
    }

    fn store(&self, k: &F, lambdas: &[F::Elem], basis: &[F::Elem]) -> Option<Stored<F>> {
        let (v, mut stored) = (Values::new(k), std::array::from_fn(|_| k.zero()));
        write_erased(&v, &L::from_basis(&v.field(), &v.indices(lambdas), &v.indices(basis))?, &mut stored);
        Some(stored)
    }

    fn basis(&self, k: &F, lambdas: &[F::Elem], a: &Stored<F>) -> Option<Vec<F::Elem>> {
        let v = Values::new(k);
        L::to_basis(&v.field(), &v.indices(lambdas), &v.load(a)).map(|basis| v.at(basis))
    }
}

/// The formulas of one curve over one field.
pub struct Typical<F: Field> {
    pub adder: Box<dyn Adder<F>>,
    lambdas: Vec<F::Elem>,
    /// Whether `adder` is the curve's `Formulas::Short`, which is the one that runs on lanes.
    pub is_short: bool,
}

struct Choose<'a, F: Field>(&'a Equation<F>);

impl<F: Field> Visitor for Choose<'_, F> {
    type Output = Typical<F>;

    fn visit<C: Formulas>(self) -> Typical<F> {
        let typical = |adder, is_short| Typical { adder, lambdas: self.0.lambdas(), is_short };
        // Conditions on constants keep the forms that a field never uses from being compiled for it.
        if F::GROWS {
            typical(Box::<Run<C::Monic, false>>::default(), false)
        } else if self.0.k.is_zero(&self.0.k.int(3)) {
            typical(Box::<Run<C::Long, false>>::default(), false)
        } else if const { std::mem::needs_drop::<F::Elem>() } {
            typical(Box::<Run<C::Short, false>>::default(), true)
        } else {
            typical(Box::<Run<C::Short, true>>::default(), true)
        }
    }
}

impl<F: Field> Typical<F> {
    pub fn new(model: &Equation<F>) -> Option<Self> {
        table::visit(model.weights.s, Choose(model))
    }

    /// The stored form of a reduced, canonical ideal, if it is typical.
    pub fn store(&self, model: &Equation<F>, ideal: &Ideal<F::Elem>) -> Option<Stored<F>> {
        let (rows, lightest) = (ideal.by_weight(), 2 * model.weights.genus());
        if rows.map(Vec::len) != [1, 2, 3].map(|n| lightest + n) {
            return None;
        }
        let basis: Vec<_> = rows.into_iter().flat_map(|row| ring::below(model.weights, row, lightest)).collect();
        self.adder.store(&model.k, &self.lambdas, &basis)
    }

    pub fn ideal(&self, model: &Equation<F>, stored: &Stored<F>) -> Ideal<F::Elem> {
        let genus = model.weights.genus();
        let basis =
            self.adder.basis(&model.k, &self.lambdas, stored).expect("the short form is used only where 3 is a unit");
        Ideal::from_basis(model, [0, 1, 2].map(|n| ring::monic(model, 2 * genus + n, &basis[n * genus..][..genus])))
    }
}
