//! Deserializes from well-formed JSON with [`Fault`] as the error.
//!
//! serde_json turns each such error into an English sentence. Here every value stays a slice of the
//! file, so a fault keeps its parts and its line can be counted.

use std::fmt;

use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{Deserializer, IntoDeserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use serde_path_to_error::Segment;

use super::fault::Fault;

/// The text of one value.
#[derive(Clone, Copy)]
pub(super) struct Source<'a>(pub &'a str);

impl<'a> Source<'a> {
    /// An object's fields in order, repeated ones too. Any other value has none.
    pub fn fields(self) -> Vec<(String, Self)> {
        serde_json::Deserializer::from_str(self.0).deserialize_map(Fields).unwrap_or_default()
    }

    fn items(self) -> Vec<Self> {
        let items: Vec<&RawValue> = serde_json::from_str(self.0).unwrap_or_default();
        items.into_iter().map(|item| Self(item.get())).collect()
    }

    /// The last field of this name.
    pub fn field(self, name: &str) -> Option<Self> {
        self.fields().into_iter().rfind(|(key, _)| key == name).map(|(_, value)| value)
    }

    /// The value at the end of the path, or as far as it leads.
    pub fn at(self, path: &[&Segment]) -> Self {
        path.iter().fold(self, |value, segment| match segment {
            Segment::Seq { index } => value.items().get(*index).copied().unwrap_or(value),
            Segment::Map { key } => value.field(key).unwrap_or(value),
            _ => value,
        })
    }

    /// Its first and last line in the file that it is a slice of.
    pub fn lines(self, file: &str) -> [usize; 2] {
        let start = self.0.as_ptr().addr() - file.as_ptr().addr();
        [start, start + self.0.len()].map(|end| file[..end].matches('\n').count() + 1)
    }

    fn text(self) -> Result<String, Fault> {
        serde_json::from_str(self.0).map_err(|_| Fault::WrongValue(None))
    }

    fn visit<V: Visitor<'a>>(self, kind: &'static str, visitor: V) -> Result<V::Value, Fault> {
        let visited = match self.0.as_bytes().first() {
            Some(b'{') => visitor.visit_map(MapDeserializer::new(self.fields().into_iter())),
            Some(b'[') => visitor.visit_seq(SeqDeserializer::new(self.items().into_iter())),
            Some(b'"') => self.text().and_then(|text| visitor.visit_string(text)),
            Some(b'n') => visitor.visit_unit(),
            Some(b't' | b'f') => visitor.visit_bool(self.0 == "true"),
            _ => match (self.0.parse(), self.0.parse::<f64>()) {
                (Ok(whole), _) => visitor.visit_i64(whole),
                (_, Ok(number)) if number.is_finite() => visitor.visit_f64(number),
                _ => Err(Fault::WrongValue(None)),
            },
        };
        visited.map_err(|fault| fault.wanting(kind))
    }
}

/// Each method names the kind of value that it is called for.
macro_rules! kinds {
    ($($kind:literal: $($method:ident)+;)+) => {$($(
        fn $method<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Fault> {
            self.visit($kind, visitor)
        }
    )+)+};
}

impl<'a> Deserializer<'a> for Source<'a> {
    type Error = Fault;

    kinds! {
        "count": deserialize_u32 deserialize_u64;
        "integer": deserialize_i32 deserialize_i64;
        "number": deserialize_f64 deserialize_any;
        "text": deserialize_str deserialize_string;
        "flag": deserialize_bool;
        "list": deserialize_seq;
        "object": deserialize_map;
    }

    fn deserialize_tuple<V: Visitor<'a>>(self, _: usize, visitor: V) -> Result<V::Value, Fault> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_struct<V: Visitor<'a>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        self.deserialize_map(visitor)
    }

    fn deserialize_enum<V: Visitor<'a>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        let variant = self.text().and_then(|name| visitor.visit_enum(name.into_deserializer()));
        variant.map_err(|fault| fault.wanting("text"))
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Fault> {
        if self.0 == "null" { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_ignored_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        <W: Visitor<'a>>
        i8 i16 i128 u8 u16 u128 f32 char bytes byte_buf unit unit_struct newtype_struct tuple_struct identifier
    }
}

impl<'a> IntoDeserializer<'a, Fault> for Source<'a> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

struct Fields;

impl<'a> Visitor<'a> for Fields {
    type Value = Vec<(String, Source<'a>)>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut fields = Vec::new();
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            fields.push((key, Source(value.get())));
        }
        Ok(fields)
    }
}
