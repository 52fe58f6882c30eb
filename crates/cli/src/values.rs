//! Reads the values of flags.

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use denge_files::export::minute_of_day;

/// Takes one of these words, and lists them in the help.
pub fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|(word, _)| *word)).try_map(move |word| {
        choices.iter().find(|it| it.0 == word).map(|it| it.1).ok_or("unknown value")
    })
}

pub fn count_up_to(most: usize) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=most as u64)
}

pub fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|it| (0.0..=1e9).contains(it));
    seconds.ok_or("give a number of seconds, 0 or more")
}

pub fn time_of_day(text: &str) -> Result<u32, &'static str> {
    minute_of_day(text).ok_or("give a time from 00:00 to 23:59")
}
