//! `serde` for classes: a version, the field, the curve and the ideal, all as text.

use num_bigint::BigUint;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use trigonal_runtime::{Field, ModulusError};

use crate::error::Result;
use crate::{Class, Curve, text};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Class")]
struct Record {
    version: u32,
    field: String,
    variables: [String; 2],
    curve: String,
    ideal: Vec<String>,
}

impl<F: Field> Serialize for Class<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let curve = self.jacobian().curve();
        let p = curve.field().characteristic();
        let record = Record {
            version: VERSION,
            field: if p.bits() == 0 { "Q".to_owned() } else { p.to_string() },
            variables: curve.coordinates().variables.names().map(str::to_owned),
            curve: curve.to_string(),
            ideal: self.divisor().generators().iter().map(ToString::to_string).collect(),
        };
        record.serialize(serializer)
    }
}

/// Checks the field, the curve and the ideal as parsing does. The class mixes with any other of the same curve.
impl<'de, F: Field + for<'a> TryFrom<&'a BigUint, Error = ModulusError>> Deserialize<'de> for Class<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let record = Record::deserialize(deserializer)?;
        if record.version != VERSION {
            return Err(D::Error::custom(format!(
                "this class has format {}, and this release reads format {VERSION}",
                record.version
            )));
        }
        open(&record).map_err(D::Error::custom)
    }
}

fn open<F: Field + for<'a> TryFrom<&'a BigUint, Error = ModulusError>>(record: &Record) -> Result<Class<F>> {
    let p = text::parse_characteristic(&record.field)?;
    let k = F::try_from(&p).map_err(|error| if p.bits() == 0 { ModulusError::Unsupported(p) } else { error })?;
    let curve = Curve::with_variables(k, &record.curve, record.variables.each_ref().map(String::as_str))?;
    let ideal = format!("[{}]", record.ideal.join(", "));
    // Operators have no limit on digits, so whatever they made must open.
    let digits = curve.max_digits.max(ideal.len() as u64);
    curve.with_max_digits(digits).jacobian().parse(&ideal)
}
