//! Arithmetic on slices of classes.

mod lanes;

use num_bigint::BigInt;
use rayon::prelude::*;
use trigonal_runtime::Field;

pub(crate) use lanes::{Addend, apply};

use crate::error::{Error, ErrorKind, Result};
use crate::multiples::{best_width, signed_digit};
use crate::{Class, Jacobian};

/// The classes in one task of a single addition: enough to outweigh handing it to a thread.
const TASK: usize = 2048;
/// The classes in one task of a multiplication, each of which needs scratch memory.
pub(crate) const SCRATCH: usize = 256;

/// Runs `work` on each chunk, with its offset: on all cores, if there is more than one chunk.
pub(crate) fn in_parallel<T: Send>(items: &mut [T], chunk: usize, work: impl Fn(usize, &mut [T]) + Sync) {
    if items.len() <= chunk {
        work(0, items);
    } else {
        items.par_chunks_mut(chunk).enumerate().for_each(|(n, items)| work(n * chunk, items));
    }
}

/// Batches work in place. They share each inversion among many classes, run on vector lanes where the
/// processor and the field allow, and spread over the current `rayon` thread pool. Their scratch memory
/// does not grow with the slice. On an error, no class has changed.
///
/// ```
/// use trigonal::{Curve, field::Fp32};
///
/// let jacobian = Curve::new(Fp32::new(2_147_483_647)?, "y^3 = x^5 + x + 3")?.jacobian();
/// let classes = (0..100).map(|seed| jacobian.random(seed)).collect::<Result<Vec<_>, _>>()?;
/// let mut sums = classes.clone();
/// jacobian.double_batch(&mut sums)?;
/// jacobian.add_batch(&mut sums, &classes)?;
/// assert_eq!(sums[7], &classes[7] * 3);
/// # Ok::<(), trigonal::Error>(())
/// ```
impl<F: Field> Jacobian<F> {
    /// Adds `addends[i]` to `classes[i]`, for each i.
    pub fn add_batch(&self, classes: &mut [Class<F>], addends: &[Class<F>]) -> Result<()> {
        check_lengths(classes.len(), addends.len())?;
        self.check_members(&[classes, addends])?;
        in_parallel(classes, TASK, |start, classes| apply(self, classes, Addend::Each(&addends[start..])));
        Ok(())
    }

    /// Doubles each class.
    pub fn double_batch(&self, classes: &mut [Class<F>]) -> Result<()> {
        self.check_members(&[classes])?;
        in_parallel(classes, TASK, |_, classes| apply(self, classes, Addend::Itself));
        Ok(())
    }

    /// Multiplies `classes[i]` by `multipliers[i]`, for each i. Over Q this is [`Class::try_mul`] on each.
    pub fn mul_batch(&self, classes: &mut [Class<F>], multipliers: &[BigInt]) -> Result<()> {
        check_lengths(classes.len(), multipliers.len())?;
        self.check_members(&[classes])?;
        if F::GROWS {
            let multiples = classes.par_iter().zip(multipliers).map(|(class, n)| class.try_mul(n));
            classes.clone_from_slice(&multiples.collect::<Result<Vec<_>>>()?);
        } else {
            in_parallel(classes, SCRATCH, |start, classes| {
                self.multiply(classes, &multipliers[start..][..classes.len()])
            });
        }
        Ok(())
    }

    /// Fixed signed windows, so that all lanes double and add in step.
    fn multiply(&self, classes: &mut [Class<F>], multipliers: &[BigInt]) {
        let bits = multipliers.iter().map(BigInt::bits).max().unwrap_or(0);
        let width = best_width(bits, 5);
        // table[d - 1] is d times each class.
        let mut table = vec![classes.to_vec()];
        for d in 1..1 << (width - 1) {
            let mut next = table[d - 1].clone();
            apply(self, &mut next, if d == 1 { Addend::Itself } else { Addend::Each(classes) });
            table.push(next);
        }
        let negatives: Vec<Vec<_>> = table.iter().map(|row| row.iter().map(|class| -class).collect()).collect();
        let zero = self.zero();
        classes.fill(zero.clone());
        for index in (0..=bits / width).rev() {
            (0..width).for_each(|_| apply(self, classes, Addend::Itself));
            let entry = |(lane, n)| match signed_digit(n, index, width) {
                0 => &zero,
                digit => &(if digit > 0 { &table } else { &negatives })[digit.unsigned_abs() as usize - 1][lane],
            };
            apply(
                self,
                classes,
                Addend::Chosen(&multipliers.iter().enumerate().map(entry).collect::<Vec<&Class<F>>>()),
            );
        }
    }

    fn check_members(&self, slices: &[&[Class<F>]]) -> Result<()> {
        let belong = |classes: &[Class<F>]| classes.iter().all(|class| class.jacobian == *self);
        let all = |classes: &&[Class<F>]| {
            if classes.len() > 2 * TASK { classes.par_chunks(TASK).all(belong) } else { belong(classes) }
        };
        if slices.iter().all(all) { Ok(()) } else { Err(Error::different_curves()) }
    }
}

fn check_lengths(classes: usize, others: usize) -> Result<()> {
    if classes == others {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Mismatch, format!("a batch needs slices of one length, not {classes} and {others}")))
}
