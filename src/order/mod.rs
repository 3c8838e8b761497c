//! Orders of classes and of groups. Every answer is proven.

mod count;
mod element;
mod extension;
mod group;
mod interval;
mod meet;
mod plan;
mod subgroup;
mod torsion;
mod walk;

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use num_bigint::BigUint;

pub use group::Group;
pub use torsion::Torsion;

/// The order of a class.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Order {
    /// The least positive n for which `n * class` is zero.
    Finite(BigUint),
    /// No positive multiple is zero. This happens over Q only.
    Infinite,
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(order) => order.fmt(f),
            Self::Infinite => f.pad("infinite"),
        }
    }
}

/// How far one stage of a search has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, such as "baby steps".
    pub stage: &'static str,
    /// The steps done. It is 0 when the stage starts.
    pub done: u64,
    /// The most steps that the stage can take. A search may end sooner.
    pub total: u64,
}

/// What a search for an order may spend.
#[derive(Clone)]
pub struct Search {
    memory: u64,
    force: bool,
    report: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

impl Search {
    /// Up to 2 GB of memory, and up to an estimated two hours of one core. It uses the current `rayon` thread pool.
    pub fn new() -> Self {
        Self { memory: 2_000_000_000, force: false, report: None }
    }

    /// Keeps the search within this many bytes, and takes longer instead. The program itself needs some 20 MB.
    pub fn memory(self, bytes: u64) -> Self {
        Self { memory: bytes, ..self }
    }

    /// Whether to run a search however long it is estimated to take.
    pub fn force(self, force: bool) -> Self {
        Self { force, ..self }
    }

    /// Calls `report` as the search goes on, from any of its threads.
    pub fn on_progress(self, report: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { report: Some(Arc::new(report)), ..self }
    }

    /// The bytes that one table may take: what is left beside the program and its lanes.
    fn table_bytes(&self) -> u64 {
        (self.memory.saturating_sub(20_000_000) / 8 * 7).max(self.memory / 16).max(1024)
    }

    /// Starts a stage. The function returned counts steps done.
    fn stage(&self, stage: &'static str, total: u64) -> impl Fn(u64) + Sync {
        let done = AtomicU64::new(0);
        let advance = move |steps: u64| {
            if let Some(report) = &self.report {
                report(Progress { stage, done: (done.fetch_add(steps, Ordering::Relaxed) + steps).min(total), total });
            }
        };
        advance(0);
        advance
    }
}

impl Default for Search {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Search").field("memory", &self.memory).field("force", &self.force).finish_non_exhaustive()
    }
}
