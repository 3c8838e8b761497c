//! The search: derives each variant of a function as a draft, and keeps the cheapest by the cost model.

use anyhow::{Context, Result};
use itertools::iproduct;

use crate::derive::classes::Layout;
use crate::derive::relations::{Method, Strategy};

/// What was tried for one function.
pub struct Choice {
    pub subject: &'static str,
    /// Each variant with its price, the chosen one first.
    pub ranking: Vec<(String, usize)>,
}

/// The cheapest variant; the earliest of equals. `price` describes a variant and prices it.
pub fn cheapest<V>(
    subject: &'static str,
    variants: impl IntoIterator<Item = V>,
    choices: &mut Vec<Choice>,
    mut price: impl FnMut(&V) -> Result<(String, usize)>,
) -> Result<V> {
    let mut priced = variants.into_iter().map(|variant| Ok((price(&variant)?, variant))).collect::<Result<Vec<_>>>()?;
    priced.sort_by_key(|((_, price), _)| *price);
    let (ranking, variants): (Vec<_>, Vec<_>) = priced.into_iter().unzip();
    choices.push(Choice { subject, ranking });
    variants.into_iter().next().with_context(|| format!("there is no variant of {subject}"))
}

/// Both methods, with inversions nowhere before the end, after the last pivots, half way, or after every pivot.
pub fn strategies(genus: usize) -> Vec<Strategy> {
    let mut checkpoints =
        vec![vec![], vec![genus - 1], vec![genus - 2], vec![genus / 2, genus - 1], (0..genus).collect::<Vec<_>>()];
    checkpoints.dedup();
    let variants = iproduct!([Method::Recurrence, Method::Elimination], checkpoints);
    variants.map(|(method, checkpoints)| Strategy { method, checkpoints }).collect()
}

/// With and without a cached basis, and with and without Karatsuba's products.
pub fn layouts() -> Vec<Layout> {
    iproduct!([false, true], [false, true])
        .map(|(cached, karatsuba)| Layout { short: true, cached, karatsuba })
        .collect()
}
