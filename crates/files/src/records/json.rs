//! Reads JSON, or a JSON value on each line, as a tree of text.

use std::borrow::Cow;
use std::fmt;

use denge_text::{Message, msg};
use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::Node;
use crate::limits::MAX_VALUES;
use crate::table::number;

/// The text must have passed [`crate::json::check_size`].
pub(crate) fn read(text: &str) -> Result<Node, Message> {
    if text.bytes().filter(|byte| b",[{".contains(byte)).nth(MAX_VALUES).is_some() {
        return Err(msg!("import-too-many-values", limit = MAX_VALUES));
    }
    let text = &*without_nan(text);
    let values = serde_json::Deserializer::from_str(text).into_iter();
    let mut values: Vec<Node> =
        values.collect::<Result<_, _>>().map_err(|it| crate::json::fault(&it))?;
    Ok(if values.len() == 1 { values.remove(0) } else { Node::List(values) })
}

/// Python writes `NaN` for an empty cell, though JSON has no such value.
fn without_nan(text: &str) -> Cow<'_, str> {
    if !text.contains("NaN") {
        return text.into();
    }
    let (mut out, mut is_quoted) = (String::new(), false);
    for part in text.split_inclusive('"') {
        out += &if is_quoted { Cow::Borrowed(part) } else { part.replace("NaN", "null").into() };
        let backslashes = part.bytes().rev().skip(1).take_while(|byte| *byte == b'\\').count();
        is_quoted ^= backslashes % 2 == 0;
    }
    out.into()
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_any(AnyValue)
    }
}

struct AnyValue;

impl<'de> Visitor<'de> for AnyValue {
    type Value = Node;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("any value")
    }

    fn visit_unit<E: Error>(self) -> Result<Node, E> {
        Ok(Node::Text(String::new()))
    }

    fn visit_bool<E: Error>(self, flag: bool) -> Result<Node, E> {
        Ok(Node::Text(flag.to_string()))
    }

    fn visit_i64<E: Error>(self, whole: i64) -> Result<Node, E> {
        Ok(Node::Text(whole.to_string()))
    }

    fn visit_u64<E: Error>(self, whole: u64) -> Result<Node, E> {
        Ok(Node::Text(whole.to_string()))
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<Node, E> {
        Ok(Node::Text(number::write(value)))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Node, E> {
        Ok(Node::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Node, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose())
            .collect::<Result<_, _>>()
            .map(Node::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Node, A::Error> {
        std::iter::from_fn(|| fields.next_entry().transpose())
            .collect::<Result<_, _>>()
            .map(Node::Fields)
    }
}
