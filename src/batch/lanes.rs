//! One addition on a slice of classes: into lanes, through the generated formula, and out again.

use std::marker::PhantomData;

use trigonal_runtime::lanes::{Job, Lanes, MAX_WIDTH};
use trigonal_runtime::{Coefficients, Field};

use crate::class::Form;
use crate::table::{self, Formulas, Law, Visitor};
use crate::typical::Stored;
use crate::{Class, Jacobian};

/// What is added to each class of a slice.
pub enum Addend<'a, F: Field> {
    Itself,
    Same(&'a Class<F>),
    Each(&'a [Class<F>]),
    Chosen(&'a [&'a Class<F>]),
}

impl<F: Field> Addend<'_, F> {
    /// The addend of class `n`, unless that is doubled.
    #[inline(always)]
    fn get(&self, n: usize) -> Option<&Class<F>> {
        match self {
            Self::Itself => None,
            Self::Same(class) => Some(class),
            Self::Each(classes) => Some(&classes[n]),
            Self::Chosen(classes) => Some(classes[n]),
        }
    }

    fn apply_each_alone(&self, classes: &mut [Class<F>]) {
        classes.iter_mut().enumerate().for_each(|(n, class)| self.apply_alone(n, class));
    }

    /// Does class `n` on its own.
    #[inline(never)]
    fn apply_alone(&self, n: usize, class: &mut Class<F>) {
        match self.get(n) {
            Some(other) => class.add_in_place(other),
            None => class.double_in_place(),
        }
    }
}

/// Fewer classes than this are not worth a block.
const FEWEST: usize = 6;
/// The most coefficients in a class whose formulas count as short: those of C3,4 and C3,5.
const SHORT_FORMULA: usize = 16;

/// Adds to each class, on this thread. Needs: all belong to `jacobian`.
pub fn apply<F: Field>(jacobian: &Jacobian<F>, classes: &mut [Class<F>], addend: Addend<'_, F>) {
    if !F::GROWS && classes.len() >= FEWEST && jacobian.typical().is_some_and(|typical| typical.is_short) {
        table::visit(jacobian.curve().s(), Batch { jacobian, classes, addend });
    } else {
        addend.apply_each_alone(classes);
    }
}

struct Batch<'a, 'b, F: Field> {
    jacobian: &'a Jacobian<F>,
    classes: &'a mut [Class<F>],
    addend: Addend<'b, F>,
}

impl<F: Field> Visitor for Batch<'_, '_, F> {
    type Output = ();

    fn visit<C: Formulas>(self) {
        let jacobian = self.jacobian;
        jacobian.curve().field().with_lanes(jacobian.backend(), Blocks::<F, C::Short>(self, PhantomData));
    }
}

struct Blocks<'a, 'b, F: Field, W>(Batch<'a, 'b, F>, PhantomData<W>);

impl<F: Field, W: Law> Job<F> for Blocks<'_, '_, F, W> {
    // Inlined into the back end's entry, which has the vector instructions.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<L: Lanes<F>>(self, lanes: &L) {
        let Batch { jacobian, classes, addend } = self.0;
        if const { !L::SUITS_LONG_FORMULAS && W::Class::<()>::LEN > SHORT_FORMULA } {
            return addend.apply_each_alone(classes);
        }
        let blank: Stored<F> = std::array::from_fn(|_| jacobian.curve().field().zero());
        for (block, classes) in classes.chunks_mut(L::WIDTH).enumerate() {
            let (start, count) = (block * L::WIDTH, classes.len());
            let mut redo = 0;
            let a = load(lanes, classes.iter(), &blank, &mut redo);
            let result = match addend {
                Addend::Itself => W::double(lanes, &a),
                _ => W::add(
                    lanes,
                    &a,
                    &load(lanes, (start..start + count).filter_map(|n| addend.get(n)), &blank, &mut redo),
                ),
            };
            redo |= lanes.take_failures();
            let Ok(result) = &result else { unreachable!("lanes mark a failed guard instead of returning it") };
            store(lanes, result, classes, redo);
            if redo != 0 {
                let failed = classes.iter_mut().enumerate().filter(|(lane, _)| redo >> lane & 1 == 1);
                failed.for_each(|(lane, class)| addend.apply_alone(start + lane, class));
            }
        }
    }
}

/// Transposes classes into blocks. A class that is not typical is marked in `redo`, and its lane gets `blank`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn load<'a, F: Field, L: Lanes<F>, C: Coefficients<L::Elem>>(
    lanes: &L,
    classes: impl Iterator<Item = &'a Class<F>>,
    blank: &'a Stored<F>,
    redo: &mut u64,
) -> C {
    let mut rows = [blank; MAX_WIDTH];
    for (lane, class) in (0..L::WIDTH).zip(classes) {
        match &class.form {
            Form::Typical(stored) => rows[lane] = stored,
            Form::General(_) => *redo |= 1 << lane,
        }
    }
    let mut four = lanes.gather(&rows, 0);
    C::from_fn(
        #[inline(always)]
        |i| {
            if i > 0 && i % 4 == 0 {
                four = lanes.gather(&rows, i);
            }
            four[i % 4].clone()
        },
    )
}

/// Transposes blocks back into the classes that are not marked in `redo`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn store<F: Field, L: Lanes<F>, C: Coefficients<L::Elem>>(lanes: &L, blocks: &C, classes: &mut [Class<F>], redo: u64) {
    let mut rows = [const { None }; MAX_WIDTH];
    for (lane, class) in (0..L::WIDTH).zip(classes) {
        if let (Form::Typical(stored), 0) = (&mut class.form, redo >> lane & 1) {
            rows[lane] = Some(stored);
        }
    }
    let mut four = [lanes.zero(), lanes.zero(), lanes.zero(), lanes.zero()];
    blocks.for_each(
        #[inline(always)]
        |i, block| {
            four[i % 4] = block.clone();
            if i % 4 == 3 || i + 1 == C::LEN {
                lanes.scatter(&mut rows, i - i % 4, &four);
            }
        },
    );
}
