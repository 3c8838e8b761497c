//! Typed divisors: from a tree to checked points and ideals, with their multipliers.

use num_bigint::BigInt;
use num_traits::Zero;
use trigonal_runtime::{Field, Point};

use super::polynomial::Reader;
use super::syntax::{Kind, Node};
use super::{integer, syntax_error};
use crate::Curve;
use crate::algebra::ideal::Ideal;
use crate::error::{Error, ErrorKind, Result};

/// A divisor as it was typed, in the coordinates of the model. Reading one finds every fault in the text,
/// before any long computation starts.
pub enum Combination<F: Field> {
    Point(Point<F::Elem>),
    Ideal(Ideal<F::Elem>),
    Sum(Vec<(BigInt, Self)>),
}

impl<F: Field> Combination<F> {
    pub fn read(curve: &Curve<F>, text: &str) -> Result<Self> {
        let mut reader = curve.reader();
        let node = reader.parse(text, false)?;
        Self::from_node(curve, &mut reader, &node)
    }

    fn from_node(curve: &Curve<F>, reader: &mut Reader<'_, F>, node: &Node) -> Result<Self> {
        let span = &node.span;
        let not_a_divisor = || {
            syntax_error(span, "expected a divisor")
                .with_help("write a point (a, b), an ideal [H, I], or a sum of multiples of them")
        };
        match &node.kind {
            Kind::Point(coordinates) => point(curve, reader, coordinates),
            Kind::List(generators) => ideal(curve, reader, generators).map(Self::Ideal),
            Kind::Number(n) if n.is_zero() => Ok(Self::Sum(Vec::new())),
            Kind::Sum(terms) => {
                let term = |(negative, term): &(bool, Node)| {
                    Ok((if *negative { -1 } else { 1 }.into(), Self::from_node(curve, reader, term)?))
                };
                terms.iter().map(term).collect::<Result<_>>().map(Self::Sum)
            }
            Kind::Product(factors) => {
                match &factors.iter().filter(|(_, factor)| has_divisor(factor)).collect::<Vec<_>>()[..] {
                    [(false, divisor)] => {
                        let numbers = factors.iter().filter(|(_, factor)| !std::ptr::eq(factor, divisor));
                        let multiplier = integer::product(numbers, span, &mut reader.meter)?;
                        Ok(Self::Sum(vec![(multiplier, Self::from_node(curve, reader, divisor)?)]))
                    }
                    [] if integer::evaluate(node, &mut reader.meter).is_ok_and(|n| n.is_zero()) => {
                        Ok(Self::Sum(Vec::new()))
                    }
                    [] => Err(not_a_divisor()),
                    _ => Err(syntax_error(span, "a divisor can be multiplied by an integer only")
                        .with_help("is a `+` missing?")),
                }
            }
            _ => Err(not_a_divisor()),
        }
        .map_err(|error| error.at(span))
    }
}

fn has_divisor(node: &Node) -> bool {
    match &node.kind {
        Kind::Point(_) | Kind::List(_) => true,
        Kind::Sum(items) | Kind::Product(items) => items.iter().any(|(_, item)| has_divisor(item)),
        _ => false,
    }
}

fn point<F: Field>(curve: &Curve<F>, reader: &mut Reader<'_, F>, coordinates: &[Node]) -> Result<Combination<F>> {
    let k = curve.field();
    let values = coordinates.iter().map(|node| reader.constant(node)).collect::<Result<Vec<_>>>()?;
    if let Some(scale) = values.get(2).map_or(Some(k.one()), |z| k.inv(z)) {
        return curve
            .place(Point { x: k.mul(&values[0], &scale), y: k.mul(&values[1], &scale) })
            .map(Combination::Point);
    }
    // At infinity, the variable with the higher power in the equation vanishes.
    let vanishing = if curve.s() > 3 { [true, false] } else { [false, true] };
    if curve.coordinates().swap([0, 1].map(|n| k.is_zero(&values[n]))) == vanishing {
        return Ok(Combination::Sum(Vec::new()));
    }
    Err(Error::new(ErrorKind::NotOnCurve, format!("this point at infinity is not on the curve{}", curve.modulo())))
}

fn ideal<F: Field>(curve: &Curve<F>, reader: &mut Reader<'_, F>, generators: &[Node]) -> Result<Ideal<F::Elem>> {
    let (model, coordinates) = (curve.model(), curve.coordinates());
    let mut polynomials = generators.iter().map(|node| reader.polynomial(node)).collect::<Result<Vec<_>>>()?;
    // Light generators go first, so that a heavy one is reduced by them as it is read.
    polynomials
        .sort_by_cached_key(|terms| terms.iter().map(|(exponents, _)| coordinates.weight(curve.s(), exponents)).max());
    let (plain, heavy): (Vec<_>, Vec<_>) =
        polynomials.iter().partition(|terms| coordinates.swap(terms.degrees())[1] < 3);
    let (mut ideal, meter) = (Ideal::empty(), &mut reader.meter);
    let rows = plain.into_iter().map(|terms| coordinates.row(model, terms, &ideal, meter)).collect::<Result<_>>()?;
    ideal.include(model, rows, meter);
    for terms in heavy {
        let row = coordinates.row(model, terms, &ideal, meter)?;
        ideal.include(model, vec![row], meter);
    }
    meter.check()?;
    check_zeros(curve, &ideal, matches!(&polynomials[..], [only] if only.degree() == 0)).map(|()| ideal)
}

/// Refuses generators that do not define a divisor. A lone constant stands for the zero class.
pub fn check_zeros<F: Field>(curve: &Curve<F>, ideal: &Ideal<F::Elem>, is_lone_constant: bool) -> Result<()> {
    let message = if ideal.is_empty() {
        "these polynomials vanish on the whole curve"
    } else if ideal.degree(curve.model()) == 0 && !is_lone_constant {
        "these polynomials have no common zero on the curve"
    } else {
        return Ok(());
    };
    let error = Error::new(ErrorKind::NoCommonZero, format!("{message}{}", curve.modulo()));
    Err(error.with_help("check them, the curve and the field; the zero class is written 0 or [1]"))
}
