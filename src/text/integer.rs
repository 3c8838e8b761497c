//! Integer expressions: multipliers, exponents and moduli.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use trigonal_runtime::Rationals;

use super::syntax::{self, Kind, Node};
use super::{Span, syntax_error};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{MAX_MULTIPLIER_DIGITS, Meter, bits_of_digits, limit};

pub(super) fn too_long(span: &Span) -> Error {
    limit(format!("this integer is past the limit of {MAX_MULTIPLIER_DIGITS} digits")).at(span)
}

/// Admits an integer of about this many bits, and counts the work of making it.
fn admit(bits: f64, span: &Span, meter: &mut Meter) -> Result<()> {
    if bits >= bits_of_digits(MAX_MULTIPLIER_DIGITS) as f64 {
        return Err(too_long(span));
    }
    meter.spend_nanoseconds((12.0 * (bits / 64.0).powf(1.5)) as u64).map_err(|error| error.at(span))
}

pub(super) fn multiply(a: &BigInt, b: &BigInt, span: &Span, meter: &mut Meter) -> Result<BigInt> {
    admit(log2(a) + log2(b), span, meter).map(|()| a * b)
}

fn log2(n: &BigInt) -> f64 {
    let shift = n.bits().saturating_sub(64);
    (n.magnitude() >> shift).to_f64().map_or(0.0, |top| top.max(1.0).log2()) + shift as f64
}

pub(super) fn evaluate(node: &Node, meter: &mut Meter) -> Result<BigInt> {
    let span = &node.span;
    match &node.kind {
        Kind::Number(n) => Ok(n.clone()),
        Kind::Sum(terms) => terms.iter().try_fold(BigInt::ZERO, |sum, (negative, term)| {
            let term = evaluate(term, meter)?;
            meter.spend_nanoseconds(sum.bits() / 64).map_err(|error| error.at(span))?;
            Ok(if *negative { sum - term } else { sum + term })
        }),
        Kind::Product(factors) => product(factors.iter(), span, meter),
        Kind::Power(parts) => {
            let (base, exponent) = (evaluate(&parts[0], meter)?, evaluate(&parts[1], meter)?);
            if exponent.is_negative() {
                return Err(syntax_error(&parts[1].span, "a negative power is not an integer"));
            } else if base.magnitude() <= &BigUint::one() {
                return Ok(base.pow(if exponent.is_zero() { 0 } else { 2 + u32::from(exponent.is_odd()) }));
            }
            let exponent = exponent.to_u32().ok_or_else(|| too_long(span))?;
            admit(log2(&base) * f64::from(exponent), span, meter).map(|()| base.pow(exponent))
        }
        _ => Err(syntax_error(span, "expected an integer")),
    }
}

/// The product of integers, from the left. Each division must be exact.
pub(super) fn product<'a>(
    mut factors: impl Iterator<Item = &'a (bool, Node)>,
    span: &Span,
    meter: &mut Meter,
) -> Result<BigInt> {
    factors.try_fold(BigInt::one(), |product, (divides, node)| {
        let factor = evaluate(node, meter)?;
        if !divides {
            return multiply(&product, &factor, span, meter);
        }
        meter.spend_nanoseconds(product.bits() / 64 * (factor.bits() / 64 + 1)).map_err(|error| error.at(span))?;
        match (!factor.is_zero()).then(|| product.div_rem(&factor)) {
            Some((quotient, remainder)) if remainder.is_zero() => Ok(quotient),
            _ => Err(syntax_error(&node.span, "expected an integer, but this division leaves none")),
        }
    })
}

fn integer_from(text: &str, start: usize) -> Result<BigInt> {
    evaluate(&syntax::parse(text, start, None, false)?, &mut Meter::new(&Rationals))
}

/// An integer expression, such as `2^64 + 1`.
pub fn parse_integer(text: &str) -> Result<BigInt> {
    integer_from(text, 0)
}

/// The characteristic of a field as people name it: `Q`, `QQ`, `1009`, `GF(1009)` or `2^31-1`.
/// It is 0 for Q alone, and is not tested for primality.
pub fn parse_characteristic(text: &str) -> Result<BigUint> {
    let name = text.trim();
    if ["Q", "QQ", "ℚ", "Rationals()", "RationalField()"].iter().any(|q| name.eq_ignore_ascii_case(q)) {
        return Ok(BigUint::ZERO);
    }
    let starts_with = |prefix: &&str| name.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix));
    let prefix = ["FiniteField", "GF", "F_", "F"].into_iter().find(starts_with).map_or(0, str::len);
    let p = integer_from(text, text.len() - text.trim_start().len() + prefix).map_err(|error| match error.kind() {
        ErrorKind::Syntax => error.with_help("a field is Q, or a prime such as 1009, GF(1009) or 2^31-1"),
        _ => error,
    })?;
    let not_prime =
        || Error::new(ErrorKind::NotPrime, format!("the modulus {} is not prime", super::shorten(name.to_owned())));
    p.to_biguint().filter(|p| !p.is_zero()).ok_or_else(|| not_prime().with_help("the field must be Q or a prime field"))
}
