//! Steps 1–4 of the paper's reduction algorithm.

use std::collections::BTreeMap;
use std::rc::Rc;

use anyhow::Result;

use super::block::{self, Problem};
use super::notation::{Notation, Object, by_weight, combination, monomial};
use super::resultant::complement;
use super::{Derivation, Rigour};
use crate::algebra::{Expr, X};
use crate::program::{Function, Header, Module, Name, Visibility, compose};

fn header(name: &'static str, summary: &str, equation: &'static str) -> Header {
    Header { module: Module::Steps, name, visibility: Visibility::Public, summary: summary.to_owned(), equation }
}

impl Object {
    /// Declares this object as a parameter. Its coefficients may go by another stem.
    pub fn read(&self, d: &mut Derivation, name: &'static str, stem: Option<&str>) -> Expr {
        self.monic.with(&d.input(name, &self.shape, stem))
    }

    fn write(&self, d: &mut Derivation, name: &'static str, function: &Expr) {
        d.output(name, &self.shape, &self.monic.coefficients(function));
    }
}

fn solve_for_partner(d: &mut Derivation, n: &Notation, h: &Expr, i: &Expr, modulus: usize) -> Result<Expr> {
    let (source, target) = ((i, n.i.monic.weight, "alpha"), (&n.g.monic, "G~ = I M + H N", "gammabar"));
    block::solve(d, &Problem { step: "Step 1", source, h, target, modulus })
}

/// The G~ of Step 1 alone. The paper prints it, and `step1` does not return it.
pub fn partner(n: &Notation) -> Result<Rc<Function>> {
    let mut d = Derivation::new(n.weights, Rigour::Proved);
    let (h, i) = (n.h.read(&mut d, "h", None), n.i.read(&mut d, "i", None));
    let partner = solve_for_partner(&mut d, n, &h, &i, 1)?;
    n.g.write(&mut d, "g", &partner);
    d.finish(header("partner", "", ""))
}

/// `modulus` is the power of y in the part of I that the small system is taken modulo.
pub fn step1(n: &Notation, modulus: usize, rigour: Rigour) -> Result<Rc<Function>> {
    let mut derivation = Derivation::new(n.weights, rigour);
    let d = &mut derivation;
    let (h, i) = (n.h.read(d, "h", None), n.i.read(d, "i", None));
    let coordinates =
        [("xbar", 3), ("ybar", n.weights.s as i64)].map(|(name, w)| d.unknown(Name::plain(name, Some(w))));
    d.bind("point", &n.point, &coordinates);
    let [x, y] = coordinates.map(Expr::var);

    d.stage("F = (x - xbar) H.");
    let f = d.define_each(|w| Name::new("f", w).in_paper(), &(&h * (Expr::var(X) - &x)));

    d.stage("The monomials m at the point, and the value of I there.");
    let start = d.mark();
    let mut monomials = BTreeMap::from([(0, Expr::int(1)), (n.weights.s, y.clone())]);
    for weight in n.weights.below(n.g.monic.weight + 1).rev() {
        if !monomials.contains_key(&weight) {
            monomials.insert(weight, d.define(Name::new("m", weight as i64), &monomials[&(weight - 3)] * &x));
        }
    }
    for (&weight, value) in &monomials {
        let exact = monomial(n.weights, weight).substitute(|v| [&x, &y].get(v).copied());
        d.prove(start, &(value - exact), "a monomial has its value at the point")?;
    }
    let at_point =
        |function: &Expr| by_weight(n.weights, function).iter().map(|(w, c)| c * &monomials[w]).sum::<Expr>();
    let mark = d.mark();
    let i_value = d.define(Name::new("I", n.i.monic.weight as i64).in_paper(), at_point(&i));
    let is_i_value = d.prove(mark, &(at_point(&i) - &i_value), "I has its value at the point")?;

    let partner = solve_for_partner(d, n, &h, &i, modulus)?;

    d.stage("G = G~ - c I, where c = G~ / I at the point.");
    let mark = d.mark();
    let value = d.define(Name::new("G", n.g.monic.weight as i64).in_paper(), at_point(&partner));
    let inverse = d.invert(Name::plain("I", None), &i_value, "Step 1's I(point)");
    let c = d.define(Name::new("c", 1).in_paper(), value * inverse);
    let lower = combination(n.weights, &n.g.monic.lower, &n.g.monic.coefficients(&(partner - &c * &i)));
    let g = n.g.monic.with(&n.g.monic.coefficients(&d.define_each(|w| Name::new("gamma", w).in_paper(), &lower)));
    let fact = d.prove(mark, &(at_point(&g) + &c * (at_point(&i) - i_value)), "G vanishes at the point")?;
    (fact - is_i_value.times(&c)).states(&at_point(&g), "G vanishes at the point")?;

    n.f.write(d, "f", &f);
    n.g.write(d, "g", &g);
    derivation.finish(header(
        "step1",
        "Step 1: adds a point to the divisor (H, I). `F = (x - xbar) H`, and `G = G~ - c I`, where `G~ = I M + H N` \
         solves the block system and c makes G vanish at the point.\n\n\
         Needs: (H, I) is a divisor of degree g, and the point is on the curve.",
        r"\mathcal{F} = (x - \bar{x})\,\mathcal{H}, \qquad \widetilde{\mathcal{G}} = \mathcal{I}\,\mathcal{M} + \mathcal{H}\,\mathcal{N}, \qquad \mathcal{G} = \widetilde{\mathcal{G}} - \frac{\widetilde{\mathcal{G}}(\bar{x}, \bar{y})}{\mathcal{I}(\bar{x}, \bar{y})}\,\mathcal{I}",
    ))
}

pub fn step2(n: &Notation) -> Result<Rc<Function>> {
    let mut derivation = Derivation::new(n.weights, Rigour::Proved);
    let d = &mut derivation;
    let (tail, f, g) = (n.curve.read(d, "curve", None), n.f.read(d, "f", None), n.g.read(d, "g", None));
    let h = complement(d, &g, &tail, &f, ["gamma", "hbar"])?;
    n.h.write(d, "h_star", &h);
    derivation.finish(header(
        "step2",
        "Step 2: the inverse divisor. `H* = Res_y(G, f) / F`, divided from the leading term and monic.\n\n\
         Needs: (F, G) is a divisor of degree g + 1.",
        r"\mathcal{H}^* = \pm\frac{\mathcal{Z}_{2g+1}}{\mathcal{F}}, \qquad \mathcal{Z}_{2g+1} = -\gamma_x^3 + \gamma_x^2 \gamma_y \mathcal{T} - \gamma_x \gamma_y^2 \mathcal{Q} + \gamma_y^3 \mathcal{P}",
    ))
}

/// `modulus` is the power of y in the part of G that the small system is taken modulo.
pub fn step3(n: &Notation, modulus: usize, rigour: Rigour) -> Result<Rc<Function>> {
    let mut derivation = Derivation::new(n.weights, rigour);
    let d = &mut derivation;
    let (h, g) = (n.h.read(d, "h_star", Some("hbar")), n.g.read(d, "g", None));
    let (source, target) = ((&g, n.g.monic.weight, "gamma"), (&n.i.monic, "I* = G M + H* N", "alphabar"));
    let i = block::solve(d, &Problem { step: "Step 3", source, h: &h, target, modulus })?;
    n.i.write(d, "i_star", &i);
    derivation.finish(header(
        "step3",
        "Step 3: the minimal function of the inverse divisor. `I* = G M + H* N` solves the block system.\n\n\
         Needs: (H*, G) is a divisor of degree g.",
        r"\mathcal{I}^* = \mathcal{G}\,\mathcal{M} + \mathcal{H}^*\,\mathcal{N}",
    ))
}

pub fn step4(n: &Notation) -> Result<Rc<Function>> {
    let mut derivation = Derivation::new(n.weights, Rigour::Proved);
    let d = &mut derivation;
    let tail = n.curve.read(d, "curve", None);
    let (h, i) = (n.h.read(d, "h_star", Some("hbar")), n.i.read(d, "i_star", Some("alphabar")));
    let h = complement(d, &i, &tail, &h, ["alpha", "htilde"])?;
    n.h.write(d, "h_tilde", &h);
    derivation.finish(header(
        "step4",
        "Step 4: the reduced divisor. `H~ = Res_y(I*, f) / H*`, divided from the leading term and monic.\n\n\
         Needs: (H*, I*) is a divisor of degree g.",
        r"\widetilde{\mathcal{H}} = \pm\frac{\mathcal{Z}_{2g}}{\mathcal{H}^*}, \qquad \mathcal{Z}_{2g} = -\alpha_x^3 + \alpha_x^2 \alpha_y \mathcal{T} - \alpha_x \alpha_y^2 \mathcal{Q} + \alpha_y^3 \mathcal{P}",
    ))
}

pub fn add_point(steps: &[Rc<Function>; 4]) -> Rc<Function> {
    compose(
        header(
            "add_point",
            "Steps 1 to 4: the reduced divisor (H~, I*) that is equivalent to (H, I) plus a point.\n\n\
             Needs: (H, I) is a divisor of degree g, and the point is on the curve.",
            r"(\widetilde{\mathcal{H}}, \mathcal{I}^*) \sim (\mathcal{H}, \mathcal{I}) + (\bar{x}, \bar{y}) - \infty",
        ),
        &["curve", "h", "i", "point"],
        &[
            (&["f", "g"], &steps[0], &["h", "i", "point"]),
            (&["h_star"], &steps[1], &["curve", "f", "g"]),
            (&["i_star"], &steps[2], &["h_star", "g"]),
            (&["h_tilde"], &steps[3], &["curve", "h_star", "i_star"]),
        ],
        &["h_tilde", "i_star"],
    )
}
