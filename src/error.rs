//! Refusals.

use std::fmt;
use std::ops::Range;

use trigonal_runtime::ModulusError;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is malformed, or is not the kind of thing that was asked for.
    Syntax,
    /// The modulus is not prime.
    NotPrime,
    /// The operation, or the type of field, does not work in this characteristic.
    WrongField,
    /// The equation is not that of a C3,s curve.
    NotTrigonal,
    /// The curve is singular.
    Singular,
    /// A point is not on the curve.
    NotOnCurve,
    /// A denominator is zero in the field.
    Denominator,
    /// The generators of a divisor have no common zero, or vanish on the whole curve.
    NoCommonZero,
    /// Values of two different curves or Jacobians met.
    DifferentCurves,
    /// An argument does not fit the others, such as slices of two lengths or a wrong multiple of an order.
    Mismatch,
    /// The input is valid, but past a limit of size or of time.
    Limit,
    /// The input is valid, but the paper's algorithm does not cover it.
    NotApplicable,
}

/// A refusal: its cause, a message, and where known the place in the text and what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    span: Option<Range<usize>>,
    help: Option<String>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), span: None, help: None }))
    }

    pub(crate) fn different_curves() -> Self {
        Self::new(ErrorKind::DifferentCurves, "these values belong to different curves or Jacobians")
    }

    /// Gives the error a place, unless it has a more exact one.
    pub(crate) fn at(mut self, span: &Range<usize>) -> Self {
        self.0.span.get_or_insert(span.clone());
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// The cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The bytes of the parsed text that are at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}

impl From<ModulusError> for Error {
    fn from(error: ModulusError) -> Self {
        match error {
            ModulusError::NotPrime(_) => {
                Self::new(ErrorKind::NotPrime, error.to_string()).with_help("the field must be Q or a prime field")
            }
            ModulusError::TooLarge { .. } => Self::new(ErrorKind::Limit, error.to_string()),
            _ => Self::new(ErrorKind::WrongField, error.to_string()),
        }
    }
}
