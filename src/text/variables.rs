//! The names of the two variables.

use crate::error::{Error, ErrorKind, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variables([String; 2]);

impl Variables {
    pub fn new(names: [&str; 2]) -> Result<Self> {
        let is_name = |name: &str| {
            name.starts_with(is_letter) && name.chars().all(|c| is_letter(c) || c.is_ascii_digit() || c == '_')
        };
        if names[0] == names[1] || !names.into_iter().all(is_name) {
            let message = format!("`{}` and `{}` are not two different names of variables", names[0], names[1]);
            return Err(
                Error::new(ErrorKind::Syntax, message).with_help("a name is a letter, then letters, digits or `_`")
            );
        }
        Ok(Self(names.map(str::to_owned)))
    }

    pub fn names(&self) -> [&str; 2] {
        self.0.each_ref().map(String::as_str)
    }

    /// The variable that `text` starts with, and the length of its name. The longer name wins, then the exact case.
    pub fn at_start_of(&self, text: &str) -> Option<(usize, usize)> {
        let matches = self.0.iter().enumerate().filter_map(|(n, name)| {
            let start = text.get(..name.len()).filter(|start| start.eq_ignore_ascii_case(name))?;
            Some((name.len(), start == name, n))
        });
        matches.max().map(|(length, _, n)| (n, length))
    }

    /// A monomial as in `x^2*y`; empty for the constant.
    pub fn monomial(&self, exponents: [usize; 2]) -> String {
        let powers = self.0.iter().zip(exponents).filter(|(_, n)| *n > 0);
        powers.map(|(name, n)| if n == 1 { name.clone() } else { format!("{name}^{n}") }).collect::<Vec<_>>().join("*")
    }
}

/// Letters of any script. Superscripts, which Unicode may count among them, are exponents.
pub fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !('\u{2070}'..='\u{209f}').contains(&c)
}
