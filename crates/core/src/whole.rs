//! Reads a whole number that may be written `3.0`, as pandas and spreadsheets write them.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error, IntoDeserializer, Visitor};

pub(crate) fn number<'de, D: Deserializer<'de>, T: Deserialize<'de> + TryFrom<i8>>(
    from: D,
) -> Result<T, D::Error> {
    // JSON gives any number either way, but a fault is worded by what was asked for.
    match T::try_from(-1) {
        Ok(_) => from.deserialize_i64(Whole(PhantomData)),
        Err(_) => from.deserialize_u64(Whole(PhantomData)),
    }
}

pub(crate) fn optional<'de, D: Deserializer<'de>>(from: D) -> Result<Option<u32>, D::Error> {
    #[derive(serde::Deserialize)]
    #[serde(transparent)]
    struct Present(#[serde(deserialize_with = "number")] u32);
    Ok(Option::<Present>::deserialize(from)?.map(|it| it.0))
}

struct Whole<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Whole<T> {
    type Value = T;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a whole number")
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<T, E> {
        T::deserialize(number.into_deserializer())
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<T, E> {
        T::deserialize(number.into_deserializer())
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<T, E> {
        if number.fract() == 0.0 {
            self.visit_i64(number as i64)
        } else {
            T::deserialize(number.into_deserializer())
        }
    }
}
