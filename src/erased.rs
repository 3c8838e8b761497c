//! One compiled copy of a formula for all fields, where speed does not depend on inlining.
//!
//! A formula is thousands of operations, and each field that it is compiled for adds seconds to a build.
//! Here an element is an index into a list, and each operation is a dynamic call. That costs a few
//! nanoseconds, which matters neither for conversions and traces, nor beside arithmetic on the heap.

use std::cell::RefCell;

use trigonal_runtime::{Arithmetic, Coefficients, Field};

enum Operation<'a> {
    Int(i64),
    Add(usize, usize),
    Sub(usize, usize),
    Neg(usize),
    Inv(usize),
    Dot(&'a [&'a usize], &'a [&'a usize]),
}

trait Evaluate {
    /// The index of the result, or `None` for the inverse of zero.
    fn evaluate(&self, operation: Operation<'_>) -> Option<usize>;
}

/// The values of one run of a formula.
pub struct Values<'a, F: Field> {
    k: &'a F,
    list: RefCell<Vec<F::Elem>>,
}

impl<'a, F: Field> Values<'a, F> {
    pub fn new(k: &'a F) -> Self {
        Self { k, list: RefCell::new(Vec::with_capacity(256)) }
    }

    /// The field to run a formula over.
    pub fn field(&self) -> Erased<'_> {
        Erased(self)
    }

    /// Adds inputs to the list, and returns their indices.
    #[inline(never)]
    pub fn indices(&self, inputs: &[F::Elem]) -> Vec<usize> {
        let start = self.list.borrow().len();
        self.list.borrow_mut().extend_from_slice(inputs);
        (start..start + inputs.len()).collect()
    }

    /// A generated struct, from the first of these values.
    pub fn load<C: Coefficients<usize>>(&self, inputs: &[F::Elem]) -> C {
        C::from_slice(&self.indices(&inputs[..C::LEN]))
    }

    /// The values at these indices.
    #[inline(never)]
    pub fn at(&self, indices: Vec<usize>) -> Vec<F::Elem> {
        indices.into_iter().map(|index| self.list.borrow()[index].clone()).collect()
    }

    /// The fields of a generated struct.
    pub fn read(&self, result: &impl Coefficients<usize>) -> Vec<F::Elem> {
        self.at(result.to_vec())
    }
}

impl<F: Field> Evaluate for Values<'_, F> {
    fn evaluate(&self, operation: Operation<'_>) -> Option<usize> {
        let (k, mut list) = (self.k, self.list.borrow_mut());
        let value = match operation {
            Operation::Int(n) => k.int(n),
            Operation::Add(a, b) => k.add(&list[a], &list[b]),
            Operation::Sub(a, b) => k.sub(&list[a], &list[b]),
            Operation::Neg(a) => k.neg(&list[a]),
            Operation::Inv(a) => k.inv(&list[a])?,
            Operation::Dot(a, b) => {
                let ((a_fours, a), (b_fours, b)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
                let fours = a_fours.iter().zip(b_fours).map(|(a, b)| k.dot(a.map(|&a| &list[a]), b.map(|&b| &list[b])));
                let parts = fours.chain(a.iter().zip(b).map(|(&&a, &&b)| k.mul(&list[a], &list[b])));
                parts.reduce(|sum, part| k.add(&sum, &part)).unwrap_or_else(|| k.zero())
            }
        };
        list.push(value);
        Some(list.len() - 1)
    }
}

/// Any field, as the same type.
pub struct Erased<'a>(&'a dyn Evaluate);

impl Erased<'_> {
    #[inline(never)]
    fn total(&self, operation: Operation<'_>) -> usize {
        self.0.evaluate(operation).expect("only an inversion can fail")
    }
}

impl Arithmetic for Erased<'_> {
    type Elem = usize;

    fn zero(&self) -> usize {
        self.total(Operation::Int(0))
    }

    fn one(&self) -> usize {
        self.total(Operation::Int(1))
    }

    #[inline(never)]
    fn add(&self, a: &usize, b: &usize) -> usize {
        self.total(Operation::Add(*a, *b))
    }

    #[inline(never)]
    fn sub(&self, a: &usize, b: &usize) -> usize {
        self.total(Operation::Sub(*a, *b))
    }

    #[inline(never)]
    fn neg(&self, a: &usize) -> usize {
        self.total(Operation::Neg(*a))
    }

    #[inline(never)]
    fn mul(&self, a: &usize, b: &usize) -> usize {
        self.dot([a], [b])
    }

    #[inline(never)]
    fn dot<const N: usize>(&self, a: [&usize; N], b: [&usize; N]) -> usize {
        self.total(Operation::Dot(&a, &b))
    }

    fn inv(&self, a: &usize) -> Option<usize> {
        self.0.evaluate(Operation::Inv(*a))
    }
}
