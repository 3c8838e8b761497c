//! Text as people type it, and as the library prints it.

mod combination;
mod integer;
mod lexer;
mod polynomial;
mod print;
mod syntax;
mod variables;

pub(crate) use combination::{Combination, check_zeros};
pub use integer::{parse_characteristic, parse_integer};
pub(crate) use polynomial::{Reader, Sparse, Term};
pub use print::exact_point;
pub(crate) use print::{modulo, point, shorten, write_list, write_polynomial};
pub(crate) use variables::Variables;

use crate::error::{Error, ErrorKind};

/// A range of bytes in the text.
type Span = std::ops::Range<usize>;

fn syntax_error(span: &Span, message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Syntax, message).at(span)
}
