//! A message before it has a language.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// A catalogue key with the values that its text needs. Build one with [`msg!`](crate::msg).
///
/// It is also the error type for bad input: it names the cause and the place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    /// The key in the catalogues. Programs may match on it.
    pub key: Cow<'static, str>,
    /// The text's variables, by name.
    pub values: Vec<(Cow<'static, str>, Value)>,
}

/// What stands in for a variable of a [`Message`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Value {
    /// Shown as it is.
    Text(String),
    /// Written the language's way.
    Number(f64),
    /// Worded in the same language.
    Message(Box<Message>),
}

/// Builds a [`Message`]: `msg!("scenario-duplicate-id", id = "A", first = 1, second = 4)`.
#[macro_export]
macro_rules! msg {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::Message {
            key: $key.into(),
            values: vec![$((stringify!($name).into(), $crate::Value::from($value))),*],
        }
    };
}

impl std::error::Error for Message {}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl From<$type> for Value {
            fn from(number: $type) -> Self {
                Self::Number(number as f64)
            }
        }
    )*};
}
numbers!(i32, i64, u32, u64, usize);

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        // Messages travel between workers as JSON, which has no infinity.
        if number.is_finite() { Self::Number(number) } else { Self::Text(number.to_string()) }
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Message> for Value {
    fn from(message: Message) -> Self {
        Self::Message(Box::new(message))
    }
}
