//! A derivation in progress: named symbols, each defined by a short polynomial in earlier ones.
//!
//! Nothing is ever expanded down to the inputs. The list of definitions is the program.

use std::collections::BTreeMap;
use std::rc::Rc;

use anyhow::{Context, Result, bail};
use trigonal_runtime::equation::Weights;

use super::notation::{by_weight, monomial};
use crate::algebra::{Expr, Variable};
use crate::program::{Function, Header, Name, Op, Port, Role, Shape, Sum, passes};

/// Whether identities are proved. The search ranks drafts, then derives the winner again with proofs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rigour {
    Draft,
    Proved,
}

pub(super) enum Definition {
    Input,
    Polynomial(Expr),
    Inverse { of: Variable, guard: String },
}

pub struct Derivation {
    pub weights: Weights,
    pub(super) rigour: Rigour,
    /// The name of each variable.
    names: Vec<Name>,
    /// Each with its variable and its stage, in the order of evaluation.
    pub(super) definitions: Vec<(Variable, Definition, usize)>,
    /// For a variable that is an inverse, what it is the inverse of.
    pub(super) inverses: BTreeMap<Variable, Expr>,
    stages: Vec<String>,
    params: Vec<Port>,
    results: Vec<Port>,
}

/// `(±1, v)` if the expression is `±v`.
pub(super) fn signed_variable(expr: &Expr) -> Option<(i64, Variable)> {
    match &expr.terms()[..] {
        [term] if term.coefficient.abs() == 1 && term.factors.len() == 1 => Some((term.coefficient, term.factors[0])),
        _ => None,
    }
}

/// Whether the expression is 1 or -1.
pub(super) fn is_unit(expr: &Expr) -> bool {
    *expr == Expr::int(1) || *expr == Expr::int(-1)
}

impl Derivation {
    pub fn new(weights: Weights, rigour: Rigour) -> Self {
        Self {
            weights,
            rigour,
            names: vec![Name::plain("x", Some(3)), Name::plain("y", Some(weights.s as i64))],
            definitions: Vec::new(),
            inverses: BTreeMap::new(),
            stages: vec!["Copies of the inputs.".to_owned()],
            params: Vec::new(),
            results: Vec::new(),
        }
    }

    pub fn name(&self, variable: Variable) -> &Name {
        &self.names[variable]
    }

    /// Starts a stage. The comment stands above its values in the emitted code.
    pub fn stage(&mut self, comment: impl Into<String>) {
        self.stages.push(comment.into());
    }

    /// A symbol with no definition yet.
    pub fn unknown(&mut self, name: Name) -> Variable {
        self.names.push(name);
        self.names.len() - 1
    }

    pub(super) fn record(&mut self, variable: Variable, definition: Definition) {
        self.definitions.push((variable, definition, self.stages.len() - 1));
    }

    /// Declares a parameter whose fields are these unknowns.
    pub fn bind(&mut self, name: &'static str, shape: &Rc<Shape>, variables: &[Variable]) {
        variables.iter().for_each(|&variable| self.record(variable, Definition::Input));
        let weights = shape.fields.iter().map(|(field, _)| field.weight).collect();
        self.params.push(Port { name, shape: shape.clone(), ids: variables.to_vec(), weights });
    }

    /// Declares a parameter, and returns its fields. They keep their names, or take `stem` in place of their own.
    pub fn input(&mut self, name: &'static str, shape: &Rc<Shape>, stem: Option<&str>) -> Vec<Expr> {
        let rename =
            |field: &Name| stem.zip(field.weight).map_or(field.clone(), |(stem, weight)| Name::new(stem, weight));
        let variables: Vec<_> = shape.fields.iter().map(|(field, _)| self.unknown(rename(field))).collect();
        self.bind(name, shape, &variables);
        variables.into_iter().map(Expr::var).collect()
    }

    /// Declares a result.
    pub fn output(&mut self, name: &'static str, shape: &Rc<Shape>, values: &[Expr]) {
        self.output_scaled(name, shape, values, (0, 0));
    }

    /// Declares a result whose first `count` values share a factor of weight `scale`, which their names leave out.
    pub fn output_scaled(
        &mut self,
        name: &'static str,
        shape: &Rc<Shape>,
        values: &[Expr],
        (count, scale): (usize, i64),
    ) {
        assert_eq!(values.len(), shape.fields.len(), "the fields of {}", shape.name);
        let (mut ids, mut weights) = (Vec::new(), Vec::new());
        for (n, ((field, _), value)) in shape.fields.iter().zip(values).enumerate() {
            weights.push(field.weight.map(|weight| if n < count { weight + scale } else { weight }));
            ids.push(self.variable(Name { weight: weights[n], ..field.clone() }, value));
        }
        self.results.push(Port { name, shape: shape.clone(), ids, weights });
    }

    /// A variable equal to `value`: that one if it is a variable, else a new one.
    fn variable(&mut self, name: Name, value: &Expr) -> Variable {
        if let Some((1, variable)) = signed_variable(value) {
            return variable;
        }
        let variable = self.unknown(name);
        self.record(variable, Definition::Polynomial(value.clone()));
        variable
    }

    /// Names a value, unless it is 0, ±1 or ± a symbol.
    pub fn define(&mut self, name: Name, value: Expr) -> Expr {
        let trivial = value.is_zero() || is_unit(&value) || signed_variable(&value).is_some();
        if trivial { value } else { Expr::var(self.variable(name, &value)) }
    }

    /// The Sato weight of the first term.
    pub fn weight(&self, value: &Expr) -> i64 {
        let of = |variable: &Variable| self.names[*variable].weight.expect("symbols have weights");
        value.terms().first().map_or(0, |term| term.factors.iter().map(of).sum())
    }

    /// Names each coefficient of a homogeneous polynomial in x and y. `name` gets the coefficient's weight.
    pub fn define_each(&mut self, name: impl Fn(i64) -> Name, polynomial: &Expr) -> Expr {
        let weight = self.weight(polynomial);
        self.define_by_monomial(|monomial| name(weight - monomial), polynomial)
    }

    /// Names each coefficient of a polynomial, heaviest monomial first. `name` gets the monomial's weight.
    pub fn define_by_monomial(&mut self, name: impl Fn(i64) -> Name, polynomial: &Expr) -> Expr {
        let weights = self.weights;
        let terms = by_weight(weights, polynomial).into_iter().rev();
        terms.map(|(weight, c)| self.define(name(weight as i64), c) * monomial(weights, weight)).sum()
    }

    /// `1 / value`, which is a guard: the function fails if `value` is zero, and says that `guard` is.
    /// `name` is used if the value has none yet.
    pub fn invert(&mut self, name: Name, value: &Expr, guard: &str) -> Expr {
        if is_unit(value) {
            return value.clone();
        }
        let (sign, of) = signed_variable(value).unwrap_or_else(|| (1, self.variable(name.clone(), value)));
        if name.role == Role::InPaper {
            self.names[of] = name;
        }
        let known = self.inverses.iter().find(|(_, inverted)| **inverted == Expr::var(of));
        let inverse = known.map(|(&inverse, _)| inverse).unwrap_or_else(|| {
            let inverse = self.unknown(self.names[of].inverse());
            self.record(inverse, Definition::Inverse { of, guard: guard.to_owned() });
            self.inverses.insert(inverse, Expr::var(of));
            inverse
        });
        Expr::var(inverse) * Expr::int(sign)
    }

    /// Lowers the definitions to a program, and optimises it.
    pub fn finish(self, header: Header) -> Result<Rc<Function>> {
        let title = header.name;
        self.lower(header).map(Rc::new).with_context(|| format!("in {title}"))
    }

    fn lower(self, header: Header) -> Result<Function> {
        let Self { names, definitions, stages, params, results, .. } = self;
        let mut function = Function { header, params, results, values: Vec::new(), stages, calls: Vec::new() };
        let mut ids = BTreeMap::new();
        let find = |ids: &BTreeMap<_, _>, variable: Variable| match ids.get(&variable) {
            Some(&id) => Ok(id),
            None => bail!("{} is used before it is defined", names[variable].text),
        };
        for (variable, definition, stage) in definitions {
            let first = function.values.len();
            let op = match definition {
                Definition::Input => Op::Input,
                Definition::Inverse { of, guard } => Op::Invert { of: find(&ids, of)?, guard },
                Definition::Polynomial(polynomial) => {
                    let mut sum = Sum::default();
                    for term in polynomial.terms() {
                        let mut factors = term.factors.iter().map(|&v| find(&ids, v)).collect::<Result<Vec<_>>>()?;
                        while factors.len() > 2 {
                            let pair = factors.split_off(factors.len() - 2);
                            let name = Name::product("product", function.name(pair[0]), function.name(pair[1]));
                            factors.push(function.push(name, Op::Sum(Sum::monomial(1, &pair))));
                        }
                        sum.add(term.coefficient, &factors);
                    }
                    Op::Sum(sum)
                }
            };
            ids.insert(variable, function.push(names[variable].clone(), op));
            function.values[first..].iter_mut().for_each(|value| value.stage = stage);
        }
        for port in function.params.iter_mut().chain(&mut function.results) {
            port.ids = port.ids.iter().map(|&variable| find(&ids, variable)).collect::<Result<_>>()?;
        }
        passes::optimise(&mut function)?;
        Ok(function)
    }
}
