//! One addition on a slice of classes: into lanes, through the generated formula, and out again.

use std::marker::PhantomData;

use trigonal_runtime::lanes::{Job, Lanes};
use trigonal_runtime::{Coefficients, Field};

use crate::class::Form;
use crate::table::{self, Formulas, Law, Visitor};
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

/// Adds to each class, on this thread. Needs: all belong to `jacobian`.
pub fn apply<F: Field>(jacobian: &Jacobian<F>, classes: &mut [Class<F>], addend: Addend<'_, F>) {
    if !F::GROWS && classes.len() >= FEWEST && jacobian.typical().is_some_and(|typical| typical.is_short) {
        table::visit(jacobian.curve().s(), Batch { jacobian, classes, addend });
    } else {
        classes.iter_mut().enumerate().for_each(|(n, class)| addend.apply_alone(n, class));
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
    fn run<L: Lanes<F>>(self, lanes: &L) {
        let Batch { classes, addend, .. } = self.0;
        let [mut a, mut b] = [(); 2].map(|()| W::Class::<L::Elem>::from_fn(|_| lanes.zero()));
        let mut unloaded = 0;
        for (block, classes) in classes.chunks_mut(L::WIDTH).enumerate() {
            let (start, count) = (block * L::WIDTH, classes.len());
            match addend {
                Addend::Itself => {}
                Addend::Same(_) if block > 0 => {}
                _ => unloaded = load(lanes, &mut b, (start..start + count).filter_map(|n| addend.get(n))),
            }
            let mut redo = unloaded | load(lanes, &mut a, classes.iter());
            let mut result =
                if matches!(addend, Addend::Itself) { W::double(lanes, &a) } else { W::add(lanes, &a, &b) };
            redo |= lanes.take_failures();
            // Lanes mark a failed guard instead of returning it, so there is always a result.
            let Ok(result) = &mut result else { unreachable!("lanes never fail to invert") };
            result.for_each_mut(|_, block| lanes.leave(block));
            for (lane, class) in classes.iter_mut().enumerate().take(L::WIDTH) {
                match &mut class.form {
                    Form::Typical(stored) if redo == 0 || redo >> lane & 1 == 0 => {
                        result.for_each(|i, block| stored[i] = lanes.lanes(block)[lane].clone());
                    }
                    _ => addend.apply_alone(start + lane, class),
                }
            }
        }
    }
}

/// Transposes classes into blocks. Returns a bit for each that is not typical, whose lane holds no class.
#[inline]
fn load<'a, F: Field, L: Lanes<F>>(
    lanes: &L,
    blocks: &mut impl Coefficients<L::Elem>,
    classes: impl Iterator<Item = &'a Class<F>>,
) -> u128 {
    let mut missing = 0;
    for (lane, class) in (0..L::WIDTH).zip(classes) {
        match &class.form {
            Form::Typical(stored) => blocks.for_each_mut(|i, block| lanes.lanes_mut(block)[lane] = stored[i].clone()),
            Form::General(_) => missing |= 1 << lane,
        }
    }
    blocks.for_each_mut(|_, block| lanes.enter(block));
    missing
}
