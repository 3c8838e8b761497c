//! Inversion modulo a one-word prime.

use std::hint::select_unpredictable;

/// Returns `(c, k)` with `a * c = 2^k` modulo `p`, `0 < c < p`, and `0 < k < 2 * bits(p)`.
///
/// Needs an odd prime `p` and `0 < a < p`. The caller's Montgomery reduction removes the 2^k.
#[inline]
pub(super) fn almost_inverse(a: u64, p: u64) -> (u64, u32) {
    // Invariants, with the sign given by `negative`: a * cx = ±x * 2^k and a * cy = ∓y * 2^k modulo p.
    // Also x * cy + y * cx = p, which keeps both cofactors below p.
    let mut k = a.trailing_zeros();
    let (mut x, mut y) = (a >> k, p);
    let (mut cx, mut cy) = (1u64, 0u64);
    let mut negative = false;
    while x != y {
        let shift = x.wrapping_sub(y).trailing_zeros();
        let swap = x < y;
        (cx, cy) = (cx.wrapping_add(cy), select_unpredictable(swap, cx, cy) << shift);
        (x, y) = (x.abs_diff(y) >> shift, x.min(y));
        negative ^= swap;
        k += shift;
    }
    (select_unpredictable(negative, p.wrapping_sub(cx), cx), k)
}
