//! Primality.

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::BitTest;
use num_bigint::BigUint;

/// Exact below 2^64, and the Baillie–PSW test above. That of `num-prime` takes ten seconds at 4,096 bits.
pub fn is_prime(n: &BigUint) -> bool {
    u64::try_from(n).map_or_else(|_| baillie_psw(n), num_prime::nt_funcs::is_prime64)
}

/// A strong test to base 2, then an extra strong Lucas test. Needs: n is above the small numbers that it tries.
fn baillie_psw(n: &BigUint) -> bool {
    if !n.bit(0) || n.sqrt().pow(2) == *n {
        return false;
    }
    let symbols = (3u64..).map(|p| (p, jacobi(p * p - 4, n)));
    let Some((p, -1)) = { symbols }.find(|&(_, symbol)| symbol != 1) else { return false };
    let n = UBig::from_le_bytes(&n.to_bytes_le());
    let ring = ConstDivisor::new(n.clone());
    let [zero, one, two, p] = [0, 1, 2, p].map(|small| ring.reduce(small));
    let odd_part = |even: UBig| even.trailing_zeros().map_or((UBig::ZERO, 0), |twos| (even >> twos, twos));

    let (odd, twos) = odd_part(&n - 1u8);
    let power = two.pow(&odd);
    if power != one && !std::iter::successors(Some(power), |a| Some(a.sqr())).take(twos).any(|a| a == -&one) {
        return false;
    }
    // V_k and V_(k+1) of the Lucas sequence with parameters (p, 1), up to k = odd. U_k is zero when 2 V_(k+1) = p V_k.
    let (odd, twos) = odd_part(&n + 1u8);
    let (v, next) = (0..odd.bit_len()).rev().fold((two.clone(), p.clone()), |(v, next), bit| {
        let between = &v * &next - &p;
        if odd.bit(bit) { (between, next.sqr() - &two) } else { (v.sqr() - &two, between) }
    });
    (v == two || v == -&two) && &two * next == &p * &v
        || std::iter::successors(Some(v), |v| Some(v.sqr() - &two)).take(twos - 1).any(|v| v == zero)
}

/// The Jacobi symbol `(a / n)`, for odd n.
fn jacobi(a: u64, n: &BigUint) -> i8 {
    // By reciprocity it depends on n modulo 4a alone.
    let (mut a, mut n, mut sign) = (a, (n % (4 * a)).iter_u64_digits().next().unwrap_or(1), 1);
    while a % n != 0 {
        a %= n;
        let twos = a.trailing_zeros();
        a >>= twos;
        if (twos % 2 == 1 && matches!(n % 8, 3 | 5)) != (a % 4 == 3 && n % 4 == 3) {
            sign = -sign;
        }
        (a, n) = (n, a);
    }
    if n == 1 { sign } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first range holds strong pseudoprimes to base 2, such as 15841, and Lucas pseudoprimes, such as 10877.
    #[test]
    fn agrees_with_the_exact_test() {
        for n in (10_000..120_000).chain(u64::MAX - 3000..u64::MAX).chain([1_194_649, 3_825_123_056_546_413_051]) {
            assert_eq!(baillie_psw(&n.into()), num_prime::nt_funcs::is_prime64(n), "{n}");
        }
    }

    /// Every Mersenne number of prime exponent passes the test to base 2.
    #[test]
    fn finds_the_mersenne_primes() {
        let exponents: Vec<_> = (65..700u32).filter(|&n| is_prime(&((BigUint::from(1u8) << n) - 1u8))).collect();
        assert_eq!(exponents, [89, 107, 127, 521, 607]);
    }
}
