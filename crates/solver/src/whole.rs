//! Reads a whole number that may be written `3.0`, as pandas and spreadsheets write them.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error, IntoDeserializer, Visitor};

pub(crate) fn number<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    from: D,
) -> Result<T, D::Error> {
    from.deserialize_f64(Whole(PhantomData))
}

struct Whole<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Whole<T> {
    type Value = T;

    /// As the type itself would, since errors are worded by what was expected.
    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(std::any::type_name::<T>())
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
