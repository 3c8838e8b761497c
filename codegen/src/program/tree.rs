//! A sum as calls of field operations. Printers, the interpreter and the counter all read this
//! form, so they agree on what is done.

use super::{Id, Sum};

#[derive(Clone, Debug, PartialEq)]
pub enum Tree {
    Zero,
    One,
    Value(Id),
    Neg(Box<Tree>),
    Add(Box<Tree>, Box<Tree>),
    Sub(Box<Tree>, Box<Tree>),
    Square(Id),
    Mul(Id, Id),
    /// Two or more products, reduced once.
    Dot(Vec<(Id, Id)>),
}

impl Tree {
    /// Evaluates bottom up, with dot products taken apart. `operation` gets the name of a method of `Arithmetic`, and its operands.
    pub fn fold<T>(&self, value: &mut impl FnMut(Id) -> T, operation: &mut impl FnMut(&str, Vec<T>) -> T) -> T {
        let (name, operands) = match self {
            Self::Value(id) => return value(*id),
            Self::Zero => ("zero", vec![]),
            Self::One => ("one", vec![]),
            Self::Neg(a) => ("neg", vec![a.fold(value, operation)]),
            Self::Add(a, b) => ("add", vec![a.fold(value, operation), b.fold(value, operation)]),
            Self::Sub(a, b) => ("sub", vec![a.fold(value, operation), b.fold(value, operation)]),
            Self::Square(a) => ("square", vec![value(*a)]),
            Self::Mul(a, b) => ("mul", vec![value(*a), value(*b)]),
            Self::Dot(pairs) => {
                let sum =
                    pairs.iter().map(|&(a, b)| Self::Mul(a, b)).reduce(|sum, next| Self::Add(sum.into(), next.into()));
                return sum.unwrap_or(Self::Zero).fold(value, operation);
            }
        };
        operation(name, operands)
    }
}

impl Sum {
    pub fn tree(&self) -> Tree {
        let [mut added, mut subtracted] = [1, -1].map(|sign| self.summands(sign).into_iter());
        let first = added.next().or_else(|| Some(Tree::Neg(subtracted.next()?.into()))).unwrap_or(Tree::Zero);
        let sum = added.fold(first, |sum, term| Tree::Add(sum.into(), term.into()));
        subtracted.fold(sum, |sum, term| Tree::Sub(sum.into(), term.into()))
    }

    /// The parts of this sign. A coefficient becomes repetition.
    fn summands(&self, sign: i64) -> Vec<Tree> {
        let (mut summands, mut products) = (Vec::new(), Vec::new());
        for (coefficient, factors) in self.monomials() {
            for _ in 0..coefficient * sign {
                match factors[..] {
                    [] => summands.push(Tree::One),
                    [a] => summands.push(Tree::Value(a)),
                    _ => products.push((factors[0], factors[1])),
                }
            }
        }
        summands.extend(match products[..] {
            [] => None,
            [(a, b)] if a == b => Some(Tree::Square(a)),
            [(a, b)] => Some(Tree::Mul(a, b)),
            _ => Some(Tree::Dot(products)),
        });
        summands
    }
}
