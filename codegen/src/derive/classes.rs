//! Class plus class: the stages around `relations`, and the ways into and out of a class's matrix.

use std::rc::Rc;

use anyhow::Result;
use itertools::Itertools;

use super::lax::{Class, Matrix, basis_coefficients, matrix, shifted, trace};
pub use super::lax::{Form, Layout};
use super::notation::{Monic, Notation, by_weight};
use super::relations::Shapes;
use super::{Derivation, Rigour};
use crate::algebra::{Expr, Y};
use crate::program::{Function, Header, Name, Visibility, compose};

/// Derives the functions of one form.
pub struct Deriver<'a> {
    pub notation: &'a Notation,
    pub shapes: &'a Shapes,
    pub form: &'a Form,
    pub rigour: Rigour,
}

/// The stages that `add` and `double` are made of, apart from `relations`.
pub struct Stages {
    pub differences: Rc<Function>,
    pub tangents: Rc<Function>,
    pub conjugate: Rc<Function>,
}

impl Deriver<'_> {
    fn header(&self, name: &'static str, visibility: Visibility, summary: &str, equation: &'static str) -> Header {
        Header { module: self.form.shape.module, name, visibility, summary: summary.to_owned(), equation }
    }

    fn derive(&self, header: Header, body: impl FnOnce(&mut Derivation) -> Result<()>) -> Result<Rc<Function>> {
        let mut derivation = Derivation::new(self.notation.weights, self.rigour);
        body(&mut derivation)?;
        derivation.finish(header)
    }

    /// Returns the residues with I and G of the modulus. The residues may share a factor of weight `scale`.
    fn write_residues(&self, d: &mut Derivation, residues: &[Expr; 3], modulus: &[Expr; 3], scale: i64) {
        let mut values = basis_coefficients(d, residues);
        let count = values.len();
        values.extend(basis_coefficients(d, modulus).into_iter().take(2 * d.weights.genus()));
        d.output_scaled("residues", &self.shapes.residues, &values, (count, scale));
    }

    pub fn stages(&self) -> Result<Stages> {
        Ok(Stages { differences: self.differences()?, tangents: self.tangents()?, conjugate: self.conjugate()? })
    }

    fn differences(&self) -> Result<Rc<Function>> {
        let header = self.header(
            "differences",
            Visibility::Internal,
            "The basis of A modulo B. Both bases are reduced and have the same leading monomials, so it is their difference.",
            r"(\mathcal{I}, \mathcal{G}, \mathcal{K})^t = \operatorname{adj}(y - Y)\,(0, 0, 1)^t, \qquad r = (\mathcal{I}, \mathcal{G}, \mathcal{K})_A - (\mathcal{I}, \mathcal{G}, \mathcal{K})_B",
        );
        self.derive(header, |d| {
            let (a, b) = (self.form.read(d, "a")?, self.form.read(d, "b")?);
            d.stage("The basis of B: the last column of the adjugate of y - Y.");
            let of_b = self.form.basis(d, &b)?;
            d.stage("The basis of A, less that of B.");
            let of_a = self.form.basis(d, &a)?;
            self.write_residues(d, &[0, 1, 2].map(|n| &of_a[n] - &of_b[n]), &of_b, 0);
            Ok(())
        })
    }

    fn tangents(&self) -> Result<Rc<Function>> {
        let header = self.header(
            "tangents",
            Visibility::Internal,
            "The basis of A modulo A^2, as functions modulo A. On the curve the adjugate of `y - Y` has rank one, so its \
             middle column is the basis times a function with poles on A. The subscripts leave out that function's weight, 1.",
            r"r = \operatorname{adj}(y - Y)\,(0, 1, 0)^t \bmod (\mathcal{I}, \mathcal{G}, \mathcal{K})",
        );
        self.derive(header, |d| {
            let a = self.form.read(d, "a")?;
            d.stage("The basis of A: the last column of the adjugate of y - Y.");
            let basis = self.form.basis(d, &a)?;
            d.stage("The middle column t, reduced by the basis.");
            let mut column = self.form.column(d, &a, 1, ["t0", "t1", "t2"])?;
            let lightest = 2 * d.weights.genus();
            for (n, entry) in column.iter_mut().enumerate() {
                let mark = d.mark();
                for j in (0..n + 2).rev() {
                    let excess = by_weight(d.weights, entry).remove(&(lightest + j)).unwrap_or(Expr::int(0));
                    let multiplier = d.define(Name::new(&format!("q{n}"), d.weight(&excess)), excess);
                    *entry = &*entry - multiplier * &basis[j % 3] * Expr::monomial((j / 3, 0));
                }
                for heavy in by_weight(d.weights, entry).split_off(&lightest).values() {
                    d.prove(mark, heavy, "a residue is reduced")?;
                }
            }
            self.write_residues(d, &column, &basis, 1);
            Ok(())
        })
    }

    fn conjugate(&self) -> Result<Rc<Function>> {
        let header = self.header(
            "conjugate",
            Visibility::Internal,
            "The class of the product ideal: `Y = M A M^-1`, where the rows of M give U, V, W in the basis of A. \
             This is the whole reduction.",
            r"Y M = M Y_A",
        );
        self.derive(header, |d| {
            let (a, genus) = (self.form.read(d, "a")?, d.weights.genus());
            let mut given = d.input("relations", &self.shapes.relations, None).into_iter();
            let rows = [0, 1, 2].map(|i| {
                let descending = std::iter::once(Expr::int(1)).chain(given.by_ref().take(genus + i));
                descending.zip((0..=genus + i).rev()).collect_vec()
            });
            let change = matrix(|i, j| {
                rows[i].iter().filter(|(_, n)| n % 3 == j).map(|(c, n)| c * Expr::monomial((n / 3, 0))).sum()
            });
            d.stage("Solve Y M = M A by ascending weight. The rows of M are u, m1 and m2: multiples l of earlier rows keep Y reduced.");
            let class = self.form.conjugate(d, &a.lax, &change)?;
            self.form.write(d, &class)
        })
    }

    /// Writes the class of a matrix that is not in reduced form.
    fn write_reduced(&self, d: &mut Derivation, source: &Matrix) -> Result<()> {
        d.stage("Conjugate by the constant matrix m that makes the basis reduced.");
        let class = self.form.conjugate(d, source, &matrix(|i, j| Expr::int((i == j).into())))?;
        self.form.write(d, &class)
    }

    pub fn negate(&self) -> Result<Rc<Function>> {
        let header = self.header(
            "negate",
            Visibility::Public,
            "`-a`. The inverse ideal is the dual, so its matrix is the transpose, read in the reverse order.",
            r"Y_{-A} \sim Y_A^t",
        );
        self.derive(header, |d| {
            let a = self.form.read(d, "a")?;
            self.write_reduced(d, &matrix(|i, j| a.lax[2 - j][2 - i].clone()))
        })
    }

    /// `add` and `double`, under these names.
    pub fn sums(
        &self,
        names: [&'static str; 2],
        stages: &Stages,
        relations: &Rc<Function>,
        note: &str,
    ) -> [Rc<Function>; 2] {
        let routes = [
            (
                "`a + b`, for typical classes of one curve that share no point.",
                r"Y_{A+B} = M\,Y_A\,M^{-1}",
                &stages.differences,
                &["a", "b"][..],
            ),
            ("`2 a`, for a typical class.", r"Y_{2A} = M\,Y_A\,M^{-1}", &stages.tangents, &["a"][..]),
        ];
        let mut names = names.into_iter();
        routes.map(|(summary, equation, first, params)| {
            let summary =
                format!("{summary} It finds the basis of the product ideal, then conjugates a's matrix by it.{note}");
            compose(
                self.header(names.next().unwrap_or_default(), Visibility::Public, &summary, equation),
                params,
                &[
                    (&["residues"], first, params),
                    (&["product"], relations, &["residues"]),
                    (&["class"], &stages.conjugate, &["a", "product"]),
                ],
                &["class"],
            )
        })
    }

    fn basis_header(&self, into_class: bool) -> Header {
        if into_class {
            let summary = "The class of a reduced basis: the matrix Y with `y (I, G, K) = Y (I, G, K)` on the curve.\n\n\
                           Needs: the basis spans an ideal of this curve.";
            let equation =
                r"y\,(\mathcal{I}, \mathcal{G}, \mathcal{K})^t = Y\,(\mathcal{I}, \mathcal{G}, \mathcal{K})^t";
            self.header("from_basis", Visibility::Public, summary, equation)
        } else {
            let summary = "The reduced basis of a class: the last column of the adjugate of `y - Y`.";
            let equation = r"(\mathcal{I}, \mathcal{G}, \mathcal{K})^t = \operatorname{adj}(y - Y)\,(0, 0, 1)^t";
            self.header("to_basis", Visibility::Public, summary, equation)
        }
    }

    /// `from_basis` and `to_basis` of the long form.
    pub fn long_conversions(&self) -> Result<[Rc<Function>; 2]> {
        let from_basis = self.derive(self.basis_header(true), |d| {
            let tail = self.notation.curve.read(d, "curve", None);
            let given = d.input("basis", &self.notation.basis, None);
            let basis = [0, 1, 2].map(|n| Monic::basis(d.weights, n).with(&given[n * d.weights.genus()..]));
            let class = Class::unknown(d, "y", false)?;
            let zeros = shifted(&class.lax, &-Expr::var(Y)).map(|row| {
                let image: Expr = row.iter().zip(&basis).map(|(entry, function)| entry * function).sum();
                &image - image.coefficient(Y, 3) * (Expr::monomial((0, 3)) + &tail)
            });
            d.stage("Divide y I, y G and y K by the basis, from the leading terms.");
            class.determine(d, &zeros, &[])?;
            self.form.write(d, &class)
        })?;
        let to_basis = self.derive(self.basis_header(false), |d| {
            let a = self.form.read(d, "a")?;
            d.stage("The 2 by 2 minors of the first two rows of y - Y.");
            let basis = self.form.basis(d, &a)?;
            d.output("basis", &self.notation.basis, &basis_coefficients(d, &basis));
            Ok(())
        })?;
        Ok([from_basis, to_basis])
    }

    /// The changes of form, `shorten` and `lengthen`; then `from_basis` and `to_basis` of the short form.
    pub fn short_conversions(
        &self,
        long: &Self,
        [from_basis, to_basis]: &[Rc<Function>; 2],
    ) -> Result<[Rc<Function>; 4]> {
        let third_of = |d: &mut Derivation, polynomial: &Expr| {
            d.stage("A third of the trace.");
            let third = d.invert(Name::plain("three", Some(0)), &Expr::int(3), "3");
            let whole = d.define_each(|w| Name::new("trace", w), polynomial);
            d.define_each(|w| Name::new("t", w), &(whole * third))
        };
        let summary =
            "From the long form to the short: `y + T / 3` takes the place of y, and the trace `-T` becomes zero.";
        let shorten =
            self.derive(self.header("shorten", Visibility::Internal, summary, r"Y + \mathcal{T}/3"), |d| {
                let a = long.form.read(d, "a")?;
                let third = third_of(d, &trace(&a.lax));
                // Three thirds make the trace, so the last diagonal entry can be written without it.
                let mut source = shifted(&a.lax, &-third);
                source[2][2] = &source[2][2] - trace(&source);
                self.write_reduced(d, &source)
            })?;
        let summary = "From the short form to the long: the trace becomes `-T` again.";
        let lengthen =
            self.derive(self.header("lengthen", Visibility::Internal, summary, r"Y - \mathcal{T}/3"), |d| {
                let tail = self.notation.curve.read(d, "curve", None);
                let a = self.form.read(d, "a")?;
                let third = third_of(d, &-tail.coefficient(Y, 2));
                long.write_reduced(d, &shifted(&a.lax, &third))
            })?;
        let into = compose(
            self.basis_header(true),
            &["curve", "basis"],
            &[(&["class"], from_basis, &["curve", "basis"]), (&["class"], &shorten, &["class"])],
            &["class"],
        );
        let out_of = compose(
            self.basis_header(false),
            &["curve", "a"],
            &[(&["class"], &lengthen, &["curve", "a"]), (&["basis"], to_basis, &["class"])],
            &["basis"],
        );
        Ok([shorten, lengthen, into, out_of])
    }
}
