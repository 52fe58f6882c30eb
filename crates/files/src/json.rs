//! Reads other people's JSON by each value's shape, without building a tree of it.
//!
//! Values stay slices of the file until they are asked for, so a long id loses no digit and a
//! field that Denge has no use for costs no memory.

use std::collections::BTreeMap;

use denge_text::{Message, msg};
use serde_json::value::RawValue;

use crate::limits::{MAX_ITEMS, MAX_NESTING};

/// A value of any shape.
#[derive(Clone, Copy)]
pub(crate) struct Json<'a>(&'a RawValue);

/// An object's fields. Any other value has none.
#[derive(Default)]
pub(crate) struct Fields<'a>(BTreeMap<String, &'a RawValue>);

impl<'a> Json<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Message> {
        check_size(text)?;
        serde_json::from_str(text).map(Self).map_err(|error| fault(&error))
    }

    pub fn fields(self) -> Fields<'a> {
        Fields(serde_json::from_str(self.0.get()).unwrap_or_default())
    }

    /// The whole tree, to compare it with another.
    pub fn value(self) -> serde_json::Value {
        serde_json::from_str(self.0.get()).unwrap_or_else(|_| self.0.get().into())
    }

    pub fn is_list(self) -> bool {
        self.0.get().starts_with('[')
    }

    /// A list's items. Any other value has none.
    pub fn items(self) -> Vec<Self> {
        let items: Vec<&RawValue> = serde_json::from_str(self.0.get()).unwrap_or_default();
        items.into_iter().map(Self).collect()
    }

    /// A string, or a number's digits as they stand; trimmed, and never empty.
    pub fn text(self) -> Option<String> {
        let raw = self.0.get();
        let text = match raw.as_bytes().first()? {
            b'"' => serde_json::from_str::<String>(raw).ok()?.trim().to_owned(),
            b'-' | b'0'..=b'9' => raw.strip_suffix(".0").unwrap_or(raw).to_owned(),
            _ => return None,
        };
        Some(text).filter(|text| !text.is_empty())
    }

    /// A finite number, in quotes or not.
    pub fn number(self) -> Option<f64> {
        self.0.get().trim_matches('"').trim().parse().ok().filter(|it: &f64| it.is_finite())
    }

    /// `true` or 1, `false` or 0, in quotes or not.
    pub fn flag(self) -> Option<bool> {
        match self.0.get().trim_matches('"').to_ascii_lowercase().as_str() {
            "true" => Some(true),
            "false" => Some(false),
            _ => self.number().map(|number| number != 0.0),
        }
    }
}

impl<'a> Fields<'a> {
    /// A field that is there and not null.
    pub fn get(&self, key: &str) -> Option<Json<'a>> {
        self.0.get(key).filter(|raw| raw.get() != "null").map(|raw| Json(raw))
    }

    pub fn has(&self, key: &str) -> bool {
        self.0.contains_key(key)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, Json<'a>)> {
        self.0.iter().map(|(key, raw)| (key.as_str(), Json(raw)))
    }

    pub fn values(&self) -> impl Iterator<Item = Json<'a>> {
        self.0.values().map(|raw| Json(raw))
    }

    pub fn fields(&self, key: &str) -> Self {
        self.get(key).map(Json::fields).unwrap_or_default()
    }

    pub fn items(&self, key: &str) -> Vec<Json<'a>> {
        self.get(key).map(Json::items).unwrap_or_default()
    }

    pub fn text(&self, key: &str) -> Option<String> {
        self.get(key)?.text()
    }

    pub fn number(&self, key: &str) -> Option<f64> {
        self.get(key)?.number()
    }

    pub fn flag(&self, key: &str) -> Option<bool> {
        self.get(key)?.flag()
    }
}

pub(crate) fn fault(error: &serde_json::Error) -> Message {
    match error.is_eof() {
        true => msg!("json-cut-short", line = error.line()),
        false => msg!("json-broken", line = error.line(), column = error.column()),
    }
}

/// Refuses a file that is nested too deeply, or has too long a list, before anything is built.
pub(crate) fn check_size(text: &str) -> Result<(), Message> {
    let mut commas: Vec<usize> = Vec::new();
    let (mut in_text, mut escaped) = (false, false);
    for &byte in text.as_bytes() {
        match byte {
            _ if in_text => {
                (in_text, escaped) = (escaped || byte != b'"', !escaped && byte == b'\\')
            }
            b'"' => in_text = true,
            b'[' | b'{' if commas.len() == MAX_NESTING => {
                return Err(msg!("import-too-deep", limit = MAX_NESTING));
            }
            b'[' | b'{' => commas.push(0),
            b']' | b'}' => _ = commas.pop(),
            b',' => match commas.last_mut() {
                Some(count) if *count + 1 == MAX_ITEMS => {
                    return Err(msg!("import-too-many-items", limit = MAX_ITEMS));
                }
                Some(count) => *count += 1,
                None => {}
            },
            _ => {}
        }
    }
    Ok(())
}
