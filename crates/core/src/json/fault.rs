//! What is wrong with a value, as serde reports it to a format: in parts, not in prose.

use std::fmt;

use denge_text::{Message, msg};
use serde::de::{Error, Expected, Unexpected};

use super::{HALF_POSITION, ONE_PLACE};

#[derive(Debug)]
pub(super) enum Fault {
    UnknownField {
        field: String,
        known: &'static [&'static str],
    },
    MissingField(&'static str),
    RepeatedField(&'static str),
    /// With the kind of value that was asked for, once that is known.
    WrongValue(Option<&'static str>),
    HalfPosition,
    OnePlace,
}

impl Fault {
    /// Names the kind of value wanted, unless a value within has been found at fault already.
    pub fn wanting(self, kind: &'static str) -> Self {
        if let Self::WrongValue(None) = self { Self::WrongValue(Some(kind)) } else { self }
    }

    pub fn message(&self, at: Message, line: usize) -> Message {
        match *self {
            Self::UnknownField { ref field, known } => unknown_field(field, known, at, line),
            Self::MissingField(field) => {
                msg!("json-missing-field", field = field, at = at, line = line)
            }
            Self::RepeatedField(field) => {
                msg!("json-repeated-field", field = field, at = at, line = line)
            }
            Self::WrongValue(kind) => {
                msg!("json-wrong-value", at = at, line = line, expected = kind.unwrap_or("object"))
            }
            Self::HalfPosition => msg!("json-half-position", at = at),
            Self::OnePlace => msg!("json-one-place", at = at, line = line),
        }
    }
}

fn unknown_field(field: &str, known: &[&str], at: Message, line: usize) -> Message {
    let field: String = field.chars().take(80).collect();
    let edits = |name: &&&str| strsim::damerau_levenshtein(&field.to_lowercase(), name);
    match known.iter().min_by_key(edits).filter(|name| edits(name) <= 2.min(name.len() / 2)) {
        Some(meant) => {
            msg!("json-misspelt-field", field = field, at = at, line = line, meant = *meant)
        }
        None => msg!(
            "json-unknown-field",
            field = field,
            at = at,
            line = line,
            known = known.join(", ")
        ),
    }
}

impl Error for Fault {
    fn custom<T: fmt::Display>(reason: T) -> Self {
        match reason.to_string().as_str() {
            HALF_POSITION => Self::HalfPosition,
            ONE_PLACE => Self::OnePlace,
            _ => Self::WrongValue(None),
        }
    }

    fn invalid_type(_: Unexpected, _: &dyn Expected) -> Self {
        Self::WrongValue(None)
    }

    fn invalid_value(_: Unexpected, _: &dyn Expected) -> Self {
        Self::WrongValue(None)
    }

    fn unknown_field(field: &str, known: &'static [&'static str]) -> Self {
        Self::UnknownField { field: field.to_owned(), known }
    }

    fn missing_field(field: &'static str) -> Self {
        Self::MissingField(field)
    }

    fn duplicate_field(field: &'static str) -> Self {
        Self::RepeatedField(field)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a value does not fit its field")
    }
}

impl std::error::Error for Fault {}
