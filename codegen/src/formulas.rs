//! All the functions of one curve: searched for, derived and proved.

use std::rc::Rc;

use anyhow::Result;
use trigonal_runtime::equation::Weights;

use crate::derive::classes::{Deriver, Form, Layout};
use crate::derive::notation::Notation;
use crate::derive::relations::{self, Shapes};
use crate::derive::{Rigour, steps};
use crate::program::{CostModel, Function, Module, Visibility};
use crate::search::{self, Choice, cheapest};

pub const MODEL: CostModel = CostModel::FIXED_WIDTH;

/// The largest small system that Steps 1 and 3 try when there is a choice: its minors number 2^size.
const LARGEST_OPTIONAL_SYSTEM: usize = 5;

pub struct Formulas {
    pub notation: Notation,
    /// Within a module, in the order of reading.
    pub functions: Vec<Rc<Function>>,
    pub choices: Vec<Choice>,
}

impl Formulas {
    pub fn derive(s: usize) -> Result<Self> {
        let mut formulas = Self { notation: Notation::new(Weights { s }), functions: Vec::new(), choices: Vec::new() };
        formulas.derive_steps()?;
        formulas.derive_classes()?;
        Ok(formulas)
    }

    pub fn s(&self) -> usize {
        self.notation.weights.s
    }

    /// `c3_4` and so on.
    pub fn name(&self) -> String {
        format!("c3_{}", self.s())
    }

    /// A function by its path in the curve's module, such as `step1` or `long::add`.
    pub fn get(&self, path: &str) -> &Rc<Function> {
        self.functions.iter().find(|function| function.path() == path).expect("every curve has the function")
    }

    pub fn public(&self) -> impl Iterator<Item = &Rc<Function>> {
        self.functions.iter().filter(|function| function.header.visibility == Visibility::Public)
    }

    fn derive_steps(&mut self) -> Result<()> {
        let (n, choices) = (&self.notation, &mut self.choices);
        type Step = fn(&Notation, usize, Rigour) -> Result<Rc<Function>>;
        let mut solve = |subject, step: Step, weight: usize| {
            let moduli = [1, 0].into_iter().filter(|&j| j == 1 || weight / 3 <= LARGEST_OPTIONAL_SYSTEM);
            let modulus = cheapest(subject, moduli, choices, |&j| {
                Ok((format!("N modulo the {} part", ["x", "y"][j]), MODEL.price(&*step(n, j, Rigour::Draft)?)))
            })?;
            step(n, modulus, Rigour::Proved)
        };
        let step1 = solve("step1", steps::step1, n.i.monic.weight)?;
        let step3 = solve("step3", steps::step3, n.g.monic.weight)?;
        let steps = [step1, steps::step2(n)?, step3, steps::step4(n)?];
        let add_point = steps::add_point(&steps);
        self.functions.extend(steps.into_iter().chain([add_point]));
        Ok(())
    }

    fn derive_classes(&mut self) -> Result<()> {
        let (notation, choices) = (&self.notation, &mut self.choices);
        let (weights, genus) = (notation.weights, notation.weights.genus());
        let shapes = &Shapes::new(weights);

        let mut relate = |name, monic: bool| {
            let strategies = search::strategies(genus).into_iter().filter(|s| !monic || s.checkpoints.len() == genus);
            let strategy = cheapest(name, strategies, choices, |strategy| {
                let draft = relations::derive(weights, shapes, strategy, name, Rigour::Draft)?;
                Ok((strategy.describe(genus), MODEL.price(&draft)))
            })?;
            relations::derive(weights, shapes, &strategy, name, Rigour::Proved)
        };
        let (relations, monic) = (relate("relations", false)?, relate("relations_monic", true)?);

        let layout = cheapest("the other stages of one add and one double", search::layouts(), choices, |&layout| {
            let stages =
                Deriver { notation, shapes, form: &Form::new(weights, layout)?, rigour: Rigour::Draft }.stages()?;
            let price =
                MODEL.price(&stages.differences) + MODEL.price(&stages.tangents) + 2 * MODEL.price(&stages.conjugate);
            let cache = if layout.cached { "basis cached" } else { "matrix alone" };
            Ok((format!("{cache}, {} products", if layout.karatsuba { "Karatsuba" } else { "schoolbook" }), price))
        })?;
        let forms = [Form::new(weights, layout)?, Form::new(weights, Layout { short: false, ..layout })?];
        let [short, long] = forms.each_ref().map(|form| Deriver { notation, shapes, form, rigour: Rigour::Proved });

        let long_conversions = long.long_conversions()?;
        let conversions = [short.short_conversions(&long, &long_conversions)?.to_vec(), long_conversions.to_vec()];
        for (deriver, conversions) in [short, long].iter().zip(conversions) {
            let stages = deriver.stages()?;
            self.functions.extend(deriver.sums(["add", "double"], &stages, &relations, ""));
            self.functions.push(deriver.negate()?);
            if deriver.form.shape.module == Module::Short {
                let note = " Every pivot is inverted at once, which keeps values small in a field such as Q.";
                self.functions.extend(deriver.sums(["add_monic", "double_monic"], &stages, &monic, note));
            }
            self.functions
                .extend([stages.differences, stages.tangents, stages.conjugate].into_iter().chain(conversions));
        }
        self.functions.extend([relations, monic]);
        Ok(())
    }
}
