//! Whether a matrix holds distances or times, and in which unit.

use crate::Unit;
use crate::table::vocabulary::{lists, words};

/// What a matrix says that it holds. One that says nothing holds distances.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Measure {
    pub is_time: bool,
    pub unit: Option<Unit>,
}

impl Measure {
    pub fn of(unit: Unit) -> Self {
        Self { is_time: unit.is_time(), unit: Some(unit) }
    }
}

/// What the captions say, the most telling first. A word for a length outweighs one for a time.
pub(super) fn stated<'a>(captions: impl IntoIterator<Item = &'a str>) -> Option<Measure> {
    let captions: Vec<Vec<String>> = captions.into_iter().map(words).collect();
    let time_unit = |word: &String| {
        let units = [("seconds", Unit::Seconds), ("minutes", Unit::Minutes)];
        units.into_iter().find(|(list, _)| lists(list, word)).map(|(_, unit)| unit)
    };
    let is_time = captions.iter().find_map(|words| {
        let is_length = |word: &String| Unit::from_word(word).is_some() || lists("length", word);
        // A lone "s" is the end of a possessive, unless a word for time stands by it.
        let is_time =
            |word: &String| lists("duration", word) || word.len() > 1 && time_unit(word).is_some();
        if words.iter().any(is_length) {
            Some(false)
        } else {
            words.iter().any(is_time).then_some(true)
        }
    })?;
    let unit = |word: &String| if is_time { time_unit(word) } else { Unit::from_word(word) };
    Some(Measure { is_time, unit: captions.iter().flatten().find_map(unit) })
}
