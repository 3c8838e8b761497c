//! Visits every class `start + Σ n_i g_i` of a box, on lanes and on all cores.

use std::hash::BuildHasher;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use rayon::prelude::*;
use trigonal_runtime::Field;

use crate::Class;
use crate::batch::{self, Addend};

/// The classes that step together.
const WIDTH: u64 = 1024;
/// The rounds of steps in one task.
const ROUNDS: u64 = 32;

/// Adds `step` to each class. Wider fields have no vector lanes, and a search in them is too short to repay compiling portable ones.
fn advance<F: Field>(classes: &mut [Class<F>], step: &Class<F>) {
    if const { size_of::<F::Elem>() <= 8 } {
        batch::apply(&step.jacobian, classes, Addend::Same(step));
    } else {
        classes.iter_mut().for_each(|class| class.add_in_place(step));
    }
}

/// The multiples 0 to `count - 1` of a generator.
#[derive(Clone)]
pub struct Axis<F: Field> {
    pub generator: Class<F>,
    pub count: u64,
}

/// A box of classes, each with an index whose digits are its n_i. It may be a little larger than was asked.
pub struct Walk<F: Field> {
    axes: Vec<Axis<F>>,
    /// The classes of the first indices. Each round of a task adds `stride` to them all.
    seeds: Vec<Class<F>>,
    stride: Class<F>,
    rounds: u64,
    zero: Class<F>,
}

impl<F: Field> Walk<F> {
    pub fn new(zero: Class<F>, mut axes: Vec<Axis<F>>) -> Self {
        let (mut seeds, mut stride, mut rounds) = (vec![zero.clone()], zero.clone(), 1);
        for axis in &mut axes {
            let (before, taken) = (seeds.len(), axis.count.min(WIDTH / seeds.len() as u64));
            while seeds.len() < before * taken as usize {
                let mut more = seeds[..seeds.len().min(before * taken as usize - seeds.len())].to_vec();
                advance(&mut more, &(&axis.generator * (seeds.len() / before)));
                seeds.extend(more);
            }
            if taken < axis.count {
                // This axis is cut into whole tasks.
                (stride, rounds) = (&axis.generator * taken, axis.count.div_ceil(taken).min(ROUNDS));
                let tasks = axis.count.div_ceil(taken * rounds);
                rounds = axis.count.div_ceil(taken * tasks);
                axis.count = tasks * rounds * taken;
                break;
            }
        }
        Self { axes, seeds, stride, rounds, zero }
    }

    pub fn len(&self) -> u64 {
        self.axes.iter().map(|axis| axis.count).product()
    }

    /// The n_i of an index.
    pub fn digits(&self, mut index: u64) -> Vec<u64> {
        self.axes.iter().map(|axis| (index % axis.count, index /= axis.count).0).collect()
    }

    /// `Σ n_i g_i`.
    pub fn class(&self, index: u64) -> Class<F> {
        self.axes.iter().zip(self.digits(index)).fold(self.zero.clone(), |sum, (axis, n)| sum + &axis.generator * n)
    }

    /// Calls `visit` with runs of hashes, each with the index of its first, until it returns something.
    /// Tasks go from the middle of the box outwards.
    pub fn run<T: Send>(&self, start: &Class<F>, visit: impl Fn(u64, &[u64]) -> Option<T> + Sync) -> Option<T> {
        let width = self.seeds.len() as u64;
        let (tasks, next, stop) = (self.len() / (width * self.rounds), AtomicU64::new(0), AtomicBool::new(false));
        let hasher = foldhash::quality::FixedState::default();
        let worker = |_| {
            let (mut classes, mut hashes) = (self.seeds.clone(), Vec::new());
            // What has been added to the seeds so far.
            let mut offset = self.zero.clone();
            loop {
                let turn = Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&turn| turn < tasks)?;
                let task = if turn % 2 == 0 { tasks / 2 + turn / 2 } else { tasks / 2 - turn.div_ceil(2) };
                let first = task * self.rounds * width;
                let jump = start + self.class(first) - &offset;
                for round in 0..self.rounds {
                    let step = if round == 0 { &jump } else { &self.stride };
                    advance(&mut classes, step);
                    offset += step;
                    hashes.clear();
                    hashes.extend(classes.iter().map(|class| hasher.hash_one(class)));
                    let found = visit(first + round * width, &hashes);
                    if stop.fetch_or(found.is_some(), Ordering::Relaxed) || found.is_some() {
                        return found;
                    }
                }
            }
        };
        (0..tasks.min(rayon::current_num_threads() as u64)).into_par_iter().find_map_any(worker)
    }
}
