//! Baby steps and giant steps: a table of one box of classes, and a walk through another.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use trigonal_runtime::Field;

use super::Search;
use super::walk::{Axis, Walk};
use crate::Class;
use crate::error::Result;
use crate::limits::limit;

/// The table is at most two thirds full. This leaves room for a walk's rounding, too.
pub const BYTES_PER_STEP: u64 = 13;

/// An open-addressed table. A slot holds 32 bits of a hash, and its index plus one.
struct Table(Vec<AtomicU64>);

impl Table {
    fn new(entries: u64) -> Result<Self> {
        let (length, mut slots) = ((entries + entries / 2 + 1) as usize, Vec::new());
        let refusal =
            |_| limit(format!("cannot get {} MB for the baby steps", length >> 17)).with_help("lower --memory");
        slots.try_reserve_exact(length).map_err(refusal)?;
        slots.resize_with(length, AtomicU64::default);
        Ok(Self(slots))
    }

    /// The slots in which a hash may stand, in order.
    #[inline]
    fn probe(&self, hash: u64) -> impl Iterator<Item = &AtomicU64> {
        let home = ((u128::from(hash) * self.0.len() as u128) >> 64) as usize;
        self.0[home..].iter().chain(&self.0[..home])
    }

    /// Reads each first slot, so that the cache misses overlap.
    fn warm(&self, hashes: &[u64]) {
        std::hint::black_box(
            hashes.iter().filter_map(|&hash| self.probe(hash).next()).fold(0, |all, slot| all ^ slot.load(Relaxed)),
        );
    }

    /// With `may_repeat`, a hash that is there twice already is left out, so that a short cycle cannot clog the table.
    fn insert(&self, hash: u64, index: u64, may_repeat: bool) {
        let mut copies = 0;
        for slot in self.probe(hash) {
            let held = slot.load(Relaxed);
            copies += u8::from(may_repeat && held != 0 && held >> 32 == hash & 0xffff_ffff);
            if copies == 2 || held == 0 && slot.compare_exchange(0, hash << 32 | (index + 1), Relaxed, Relaxed).is_ok()
            {
                return;
            }
        }
    }

    /// The indices whose hashes may be this one.
    #[inline]
    fn find(&self, hash: u64) -> impl Iterator<Item = u64> {
        let held = self.probe(hash).map(|slot| slot.load(Relaxed)).take_while(|&held| held != 0);
        held.filter(move |held| held >> 32 == hash & 0xffff_ffff).map(|held| (held & 0xffff_ffff) - 1)
    }
}

/// The digits, on the baby axes and then on the giant ones, of a combination that equals `target`.
///
/// Any answer is verified. Unless the baby steps `may_repeat`, `None` proves that there is none.
pub fn meet<F: Field>(
    target: &Class<F>,
    [babies, giants]: [Vec<Axis<F>>; 2],
    may_repeat: bool,
    search: &Search,
) -> Result<Option<Vec<u64>>> {
    let zero = target.jacobian.zero();
    let backwards = giants.into_iter().map(|axis| Axis { generator: -axis.generator, count: axis.count });
    let (babies, giants) = (Walk::new(zero.clone(), babies), Walk::new(zero.clone(), backwards.collect()));
    let table = Table::new(babies.len())?;
    let advance = search.stage("baby steps", babies.len());
    babies.run(&zero, |first, hashes| -> Option<()> {
        table.warm(hashes);
        hashes.iter().zip(first..).for_each(|(&hash, index)| table.insert(hash, index, may_repeat));
        advance(hashes.len() as u64);
        None
    });
    let advance = search.stage("giant steps", giants.len());
    Ok(giants.run(target, |first, hashes| {
        table.warm(hashes);
        advance(hashes.len() as u64);
        let mut candidates =
            hashes.iter().zip(first..).flat_map(|(&hash, giant)| table.find(hash).map(move |baby| (baby, giant)));
        let (baby, giant) = candidates.find(|&(baby, giant)| babies.class(baby) == target + giants.class(giant))?;
        Some([babies.digits(baby), giants.digits(giant)].concat())
    }))
}
