//! The one program type: straight-line code over named values.

mod compose;
mod cost;
mod describe;
mod interpret;
mod name;
pub mod passes;
mod tree;

use std::collections::BTreeMap;
use std::rc::Rc;

pub use compose::compose;
pub use cost::CostModel;
pub use describe::signed_sum;
pub use name::{Name, Role};
pub use tree::Tree;

/// The position of a value in its function.
pub type Id = usize;

/// A polynomial of degree at most two in other values, with no zero coefficient.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sum {
    pub constant: i64,
    pub terms: BTreeMap<Id, i64>,
    /// The smaller id of a pair comes first.
    pub products: BTreeMap<(Id, Id), i64>,
}

impl Sum {
    /// `coefficient` times the product of at most two values.
    pub fn monomial(coefficient: i64, factors: &[Id]) -> Self {
        let mut sum = Self::default();
        sum.add(coefficient, factors);
        sum
    }

    /// Adds `coefficient` times the product of at most two values.
    pub fn add(&mut self, coefficient: i64, factors: &[Id]) {
        fn add_to<K: Ord + Copy>(map: &mut BTreeMap<K, i64>, key: K, coefficient: i64) {
            let total = map.remove(&key).unwrap_or(0) + coefficient;
            map.extend((total != 0).then_some((key, total)));
        }
        match *factors {
            [] => self.constant += coefficient,
            [a] => add_to(&mut self.terms, a, coefficient),
            [a, b] => add_to(&mut self.products, (a.min(b), a.max(b)), coefficient),
            _ => unreachable!("lowering splits longer products"),
        }
    }

    /// Each coefficient with its factors: the constant, the terms, then the products.
    pub fn monomials(&self) -> Vec<(i64, Vec<Id>)> {
        let constant = (self.constant != 0).then(|| (self.constant, Vec::new()));
        let terms = self.terms.iter().map(|(&a, &c)| (c, vec![a]));
        constant.into_iter().chain(terms).chain(self.products.iter().map(|(&(a, b), &c)| (c, vec![a, b]))).collect()
    }

    /// The same sum, with each value replaced by a multiple of another, or by a constant.
    pub fn map(&self, image: impl Fn(Id) -> (i64, Option<Id>)) -> Self {
        let mut sum = Self::default();
        for (coefficient, factors) in self.monomials() {
            let (scales, factors): (Vec<i64>, Vec<Option<Id>>) = factors.into_iter().map(&image).unzip();
            sum.add(coefficient * scales.iter().product::<i64>(), &factors.into_iter().flatten().collect::<Vec<_>>());
        }
        sum
    }

    pub fn negated(&self) -> Self {
        let mut sum = Self::default();
        self.monomials().iter().for_each(|(coefficient, factors)| sum.add(-coefficient, factors));
        sum
    }
}

/// How a value is computed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Op {
    Input,
    Sum(Sum),
    /// `1 / of`. The function fails if `of` is zero, and says that `guard` is.
    Invert {
        of: Id,
        guard: String,
    },
}

impl Op {
    /// The values that this one reads, with repeats.
    pub fn operands(&self) -> Vec<Id> {
        match self {
            Self::Input => Vec::new(),
            Self::Sum(sum) => sum.monomials().into_iter().flat_map(|(_, factors)| factors).collect(),
            Self::Invert { of, .. } => vec![*of],
        }
    }

    pub fn renumbered(&self, id: impl Fn(Id) -> Id) -> Self {
        match self {
            Self::Input => Self::Input,
            Self::Sum(sum) => Self::Sum(sum.map(|a| (1, Some(id(a))))),
            Self::Invert { of, guard } => Self::Invert { of: id(*of), guard: guard.clone() },
        }
    }
}

#[derive(Clone, Debug)]
pub struct Value {
    pub name: Name,
    pub op: Op,
    /// An index into the function's `stages`.
    pub stage: usize,
}

/// A struct of field elements, which functions take and return.
#[derive(Debug, PartialEq)]
pub struct Shape {
    pub module: Module,
    pub name: &'static str,
    pub doc: String,
    /// The name and the doc of each field.
    pub fields: Vec<(Name, String)>,
    pub visibility: Visibility,
}

/// Where an item is declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Module {
    Runtime,
    Types,
    Steps,
    Relations,
    Short,
    Long,
}

/// Who may use an item.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Visibility {
    Public,
    /// A public struct whose fields are private.
    Opaque,
    #[default]
    Internal,
}

/// A parameter or a result.
#[derive(Clone, Debug)]
pub struct Port {
    pub name: &'static str,
    pub shape: Rc<Shape>,
    pub ids: Vec<Id>,
    /// The Sato weight that each value must have.
    pub weights: Vec<Option<i64>>,
}

/// What a function tells its reader.
#[derive(Clone, Debug)]
pub struct Header {
    pub module: Module,
    pub name: &'static str,
    pub visibility: Visibility,
    /// What it computes, with its formula, in plain text.
    pub summary: String,
    /// The formula in TeX.
    pub equation: &'static str,
}

/// One function of a composition, with the names of its arguments and results there.
#[derive(Clone, Debug)]
pub struct Call {
    pub function: Rc<Function>,
    pub arguments: Vec<&'static str>,
    pub results: Vec<&'static str>,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub header: Header,
    pub params: Vec<Port>,
    pub results: Vec<Port>,
    /// Each after its operands.
    pub values: Vec<Value>,
    /// What each run of values is for.
    pub stages: Vec<String>,
    /// If the function is a composition, its parts. `values` then holds them inlined.
    pub calls: Vec<Call>,
}

impl Function {
    /// Appends a value.
    pub fn push(&mut self, name: Name, op: Op) -> Id {
        self.values.push(Value { name, op, stage: self.stages.len().saturating_sub(1) });
        self.values.len() - 1
    }

    /// The path from the curve's module, such as `add` or `long::add`.
    pub fn path(&self) -> String {
        format!("{}{}", if self.header.module == Module::Long { "long::" } else { "" }, self.header.name)
    }

    pub fn name(&self, id: Id) -> &Name {
        &self.values[id].name
    }

    pub fn result_ids(&self) -> impl Iterator<Item = Id> {
        self.results.iter().flat_map(|port| port.ids.iter().copied())
    }

    /// How often each value is read or returned.
    pub fn uses(&self) -> Vec<usize> {
        let mut uses = vec![0; self.values.len()];
        self.values.iter().flat_map(|value| value.op.operands()).chain(self.result_ids()).for_each(|id| uses[id] += 1);
        uses
    }

    /// The quantities that must not be zero, each once.
    pub fn guards(&self) -> Vec<&str> {
        let mut guards = Vec::new();
        for value in &self.values {
            if let Op::Invert { guard, .. } = &value.op
                && !guards.contains(&guard.as_str())
            {
                guards.push(guard.as_str());
            }
        }
        guards
    }

    /// The computed values, in runs, each under the comment of its stage.
    pub fn staged(&self) -> Vec<(&str, Vec<Id>)> {
        let computed: Vec<Id> = (0..self.values.len()).filter(|&id| self.values[id].op != Op::Input).collect();
        let runs = computed.chunk_by(|&a, &b| self.values[a].stage == self.values[b].stage);
        runs.map(|run| (self.stages[self.values[run[0]].stage].as_str(), run.to_vec())).collect()
    }
}
