//! Additions over fixed-width fields stay off the heap.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use trigonal::field::{Field, Fp64, Fp256};
use trigonal::{BigUint, Jacobian};

use crate::support::{fp, random_curve};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: each call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<F: Field>(jacobian: &Jacobian<F>) -> usize {
    let [a, b] = [0, 1].map(|seed| jacobian.random(seed).unwrap());
    let mut batch = vec![a.clone(); 100];
    let before = ALLOCATIONS.get();
    std::hint::black_box([&a + &b, &a - &b, a.double(), -&a]);
    jacobian.double_batch(&mut batch).unwrap();
    ALLOCATIONS.get() - before
}

#[test]
fn typical_additions_allocate_nothing() {
    for s in [4, 14] {
        let curve = random_curve(&fp((1 << 31) - 1), s, 0);
        assert_eq!(allocations(&curve.jacobian()), 0);
        assert_ne!(allocations(&Jacobian::without_formulas(&curve)), 0);
        assert_eq!(allocations(&random_curve(&Fp64::new(u64::MAX - 58).unwrap(), s, 0).jacobian()), 0);
    }
    assert_eq!(
        allocations(&random_curve(&Fp256::new(&((BigUint::from(1u8) << 255) - 19u8)).unwrap(), 5, 0).jacobian()),
        0
    );
}
