//! `docs/errata.md`.

use itertools::Itertools;

use super::Verdict;

const METHOD: &str = "\
The comparison covers every coefficient formula of the two implementation sections of Bernatska and Kopeliovich's
*Addition via reduction algorithm on trigonal curves*, and its worked block systems on C3,4. They are transcribed in
[`codegen/paper.toml`](../codegen/paper.toml), and [`generated/paper.json`](../generated/paper.json) has every verdict.
The paper's numerical examples are right, and are tests of this project.

- Formulas are compared as exact rational functions, with symbolic leading coefficients.
- A symbol that the step defines, such as `C7` or `c15`, has its derived value on the right of other formulas. So each
  misprint counts once, and a numerator is judged apart from its denominator.
- The paper divides from the constant term and the generated code from the leading term. A printed division agrees if it
  recovers H from the coefficients of F H.
- In each numerical input, the symbols that are not listed are zero.";

const LIMITS: &str = "\
## What the printed method does not cover

| Case | What happens | Here |
|---|---|---|
| A point with x = 0 | The division of Steps 2 and 4 inverts the constant term of F or H*, which is zero. | Division starts from the leading term. |
| The added point is a zero of I | Step 1 divides by I(point). The paper treats a point of the divisor, but I has g other zeros too. | A guard. The other points are tried first. |
| Two points in involution, or a ramification point twice | I or G gains a factor x - a. The resultant (C7, C8, C12) is zero and the block system is singular. | A guard. The first g + 1 points are chosen to avoid it. |
| A repeated point that is a ramification point, or a small characteristic | The derivatives of y by x, or their factorials, do not exist. | Series in a local parameter replace them. |
| A special divisor, or a sum that reduces to degree below g | I or G does not reach its weight. | The complete law. |
| H and I with more than g common zeros | The pair does not determine the divisor, even if H is squarefree. | A class is its whole ideal. |
| A summand that does not split into rational points | It cannot be added point by point. Only about one class in g! splits. | `add` and `double` work on whole classes. |
| Step 1 on C3,4 | The text scales the solution by `a0`, but there the first row of the system makes `a0` zero. | The solution is made monic. |

Over F_5, on `y^3 + x^5 + 3x^4 + 4x^2y + 3y^2 + 3x^3 + xy + 2x^2 + 2y + 4`, the pair `H = x^4 + 2x^3 + 3x^2 + 3x + 4`,
`I = xy + 2y + 4x + 3` has more than four common zeros.";

pub fn markdown(verdicts: &[Verdict]) -> String {
    let wrong = verdicts.iter().filter(|verdict| !verdict.agrees).collect_vec();
    let sections = wrong.iter().map(|verdict| section(verdict)).join("\n");
    format!(
        "<!-- Written by `cargo run -p codegen`. To change it, change the generator. -->\n\n# Errata\n\n\
         Of the paper's {} printed formulas, {} agree with the derivation and {} do not.\n\n{METHOD}\n\n## Misprints\n\n{sections}\n{LIMITS}\n",
        verdicts.len(),
        verdicts.len() - wrong.len(),
        wrong.len(),
    )
}

fn section(verdict: &Verdict) -> String {
    let mut text =
        format!("### {}, Step {}: `{}`\n\n", verdict.curve.replace("c3_", "C3,"), verdict.step, verdict.symbol);
    if let Some(reason) = &verdict.unparsed {
        text += &format!(
            "It cannot be parsed as printed: {reason}. Read without its stray brackets, it differs as follows.\n\n"
        );
    }
    if let Some(difference) = &verdict.difference {
        let example = &difference.example;
        let input = example.input.iter().map(|(name, value)| format!("{name} = {value}")).join(", ");
        text += &format!("| | Differing terms | At `{input}` |\n|---|---|---|\n");
        for (side, terms, value) in [
            ("Printed", &difference.printed_terms, &example.printed),
            ("Derived", &difference.derived_terms, &example.derived),
        ] {
            text += &format!(
                "| {side} | {} | {value} |\n",
                if terms == "0" { "none".to_owned() } else { format!("`{terms}`") }
            );
        }
    }
    text
}
