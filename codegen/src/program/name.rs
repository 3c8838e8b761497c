//! Names of values, which state their Sato weights.

/// What a value is called in code and in print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    /// An identifier, such as `alphabar2`.
    pub text: String,
    /// The same in TeX, such as `\bar{\alpha}_{2}`.
    pub tex: String,
    /// The Sato weight that the name states, if it states one.
    pub weight: Option<i64>,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The paper has this value, so passes do not fuse it away.
    InPaper,
    Intermediate,
    /// A multiple or a bracket that a pass introduced. Typeset formulas spell it out where it is used.
    Helper,
}

/// The TeX of a stem: a letter, then `bar` or `tilde`, then digits that become a superscript.
fn typeset(stem: &str) -> String {
    let letters = stem.trim_end_matches(|c: char| c.is_ascii_digit());
    let accented = ["bar", "tilde"].into_iter().find_map(|accent| Some((accent, letters.strip_suffix(accent)?)));
    let base = match accented {
        Some((accent, letter)) => format!("\\{accent}{{{}}}", typeset(letter)),
        None if ["alpha", "gamma", "kappa", "lambda", "mu", "sigma"].contains(&letters) => format!("\\{letters}"),
        None if letters.len() == 1 => letters.to_owned(),
        None => format!("\\mathrm{{{}}}", letters.replace('_', "\\_")),
    };
    if letters == stem { base } else { format!("{base}^{{{}}}", &stem[letters.len()..]) }
}

/// a to z, then aa, ab, ...
fn letters(n: usize) -> String {
    format!("{}{}", if n < 26 { String::new() } else { letters(n / 26 - 1) }, char::from(b'a' + (n % 26) as u8))
}

impl Name {
    /// `stem` with its weight as a subscript.
    pub fn new(stem: &str, weight: i64) -> Self {
        Self::scaled(stem, weight, 0)
    }

    /// One of a family of values that share a factor of weight `scale`, which the subscript leaves out.
    pub fn scaled(stem: &str, subscript: i64, scale: i64) -> Self {
        let separator = if stem.ends_with(|c: char| c.is_ascii_digit()) { "_" } else { "" };
        Self {
            text: format!("{stem}{separator}{subscript}").replace('-', "neg"),
            tex: format!("{}_{{{subscript}}}", typeset(stem)),
            weight: Some(subscript + scale),
            role: Role::Intermediate,
        }
    }

    /// A name with no subscript.
    pub fn plain(stem: &str, weight: Option<i64>) -> Self {
        Self { text: stem.to_owned(), tex: typeset(stem), weight, role: Role::Intermediate }
    }

    /// A name for the product of two values.
    pub fn product(stem: &str, a: &Self, b: &Self) -> Self {
        Self::plain(stem, a.weight.zip(b.weight).map(|(a, b)| a + b))
    }

    pub fn in_paper(self) -> Self {
        Self { role: Role::InPaper, ..self }
    }

    /// The name of this value's inverse.
    pub fn inverse(&self) -> Self {
        Self {
            text: format!("{}_inv", self.text),
            tex: if self.tex.contains('^') { format!("({})^{{-1}}", self.tex) } else { format!("{}^{{-1}}", self.tex) },
            weight: self.weight.map(|weight| -weight),
            role: Role::Intermediate,
        }
    }

    /// The name of an integer multiple of this value.
    pub fn times(&self, factor: i64) -> Self {
        let word = match factor {
            -1 => "neg".to_owned(),
            2 => "twice".to_owned(),
            -2 => "neg_twice".to_owned(),
            _ => format!("times{factor}").replace('-', "_neg"),
        };
        Self { role: Role::Helper, ..Self::plain(&format!("{word}_{}", self.text), self.weight) }
    }

    /// The name of this value plus or minus another. It spells both out while that is short.
    pub fn combined(&self, sign: i64, other: &Self) -> Self {
        let (word, noun) = if sign > 0 { ("plus", "total") } else { ("minus", "delta") };
        let is_short =
            self.role != Role::Helper && other.role != Role::Helper && self.text.len() + other.text.len() <= 16;
        let text = if is_short { format!("{}_{word}_{}", self.text, other.text) } else { noun.to_owned() };
        Self { role: Role::Helper, ..Self::plain(&text, other.weight.and(self.weight)) }
    }

    /// The `n`th of a family whose members are told apart by letters: `q3_a`, `q3_b`, ...
    pub fn lettered(stem: &str, n: usize, weight: i64) -> Self {
        let (text, tex) =
            (format!("{stem}_{}", letters(n)), format!("{}_{{\\mathrm{{{}}}}}", typeset(stem), letters(n)));
        Self { text, tex, weight: Some(weight), role: Role::Intermediate }
    }

    /// The name of the `n`th further value that would be called the same: `c3`, `c3b`, `c3c`, ...
    pub fn variant(&self, n: usize) -> Self {
        let letter = letters(n);
        let separator = if self.text.ends_with(|c: char| c.is_ascii_digit()) { "" } else { "_" };
        let (text, tex) =
            (format!("{}{separator}{letter}", self.text), format!("{{{}}}^{{\\mathrm{{{letter}}}}}", self.tex));
        Self { text, tex, ..self.clone() }
    }
}
