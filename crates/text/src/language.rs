//! The languages that Denge speaks, and how each writes numbers.

use serde::{Deserialize, Serialize};

/// A language with a full catalogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    /// English.
    #[default]
    #[serde(rename = "en")]
    English,
    /// Turkish.
    #[serde(rename = "tr")]
    Turkish,
}

impl Language {
    /// The language of a BCP 47 tag such as `tr-TR`, if Denge speaks it.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_']).next()?;
        [Self::English, Self::Turkish].into_iter().find(|it| it.tag().eq_ignore_ascii_case(primary))
    }

    /// The BCP 47 tag.
    pub fn tag(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Turkish => "tr",
        }
    }

    /// The character before a number's decimals.
    pub fn decimal_mark(self) -> char {
        match self {
            Self::English => '.',
            Self::Turkish => ',',
        }
    }

    fn thousands_mark(self) -> char {
        match self {
            Self::English => ',',
            Self::Turkish => '.',
        }
    }

    /// `value` with grouped thousands and at most `decimals` decimals.
    pub fn number(self, value: f64, decimals: usize) -> String {
        if !value.is_finite() || value.abs() >= 1e18 {
            return format!("{value:e}");
        }
        let plain = format!("{:.decimals$}", value.abs());
        let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
        let fraction = fraction.trim_end_matches('0');
        let mut text = String::new();
        if value < 0.0 && (whole != "0" || !fraction.is_empty()) {
            text.push('−');
        }
        for (at, digit) in whole.chars().enumerate() {
            if at > 0 && (whole.len() - at) % 3 == 0 {
                text.push(self.thousands_mark());
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text.push(self.decimal_mark());
            text.push_str(fraction);
        }
        text
    }

    /// `value` with two decimals, or with more where two would round it to nothing.
    pub fn natural_number(self, value: f64) -> String {
        self.number(value, if value.abs() < 0.1 { 6 } else { 2 })
    }
}

#[cfg(test)]
mod tests {
    use super::Language::{self, English, Turkish};

    #[test]
    fn numbers_follow_the_language() {
        assert_eq!(English.number(1_234_567.891, 2), "1,234,567.89");
        assert_eq!(Turkish.number(-1234.5, 2), "−1.234,5");
        assert_eq!(English.number(-0.001, 1), "0");
        assert_eq!(English.number(999.96, 1), "1,000");
        assert_eq!(Turkish.natural_number(0.0004), "0,0004");
    }

    #[test]
    fn tags_may_name_a_region() {
        assert_eq!(Language::from_tag("tr-TR"), Some(Turkish));
        assert_eq!(Language::from_tag("fr"), None);
    }
}
