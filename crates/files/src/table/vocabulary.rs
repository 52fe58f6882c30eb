//! Looks words up in the lists of words.txt.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::survey::Homeland;

/// A header is never this long, so longer cells are not looked at further.
const LONGEST_HEADER: usize = 100;

/// For each list, the rank of each word in it.
static LISTS: LazyLock<HashMap<&str, HashMap<String, usize>>> = LazyLock::new(|| {
    let (mut lists, mut name) = (HashMap::<_, HashMap<_, _>>::new(), "");
    for line in include_str!("words.txt").lines().filter(|line| !line.starts_with('#')) {
        match line.split_once(": ") {
            Some((_language, listed)) => {
                let list = lists.entry(name).or_default();
                for word in listed.split_whitespace() {
                    let rank = list.len();
                    list.entry(words(word).concat()).or_insert(rank);
                }
            }
            None => name = line.trim_matches(['[', ']']),
        }
    }
    lists
});

/// The words of a cell, in lower case and without accents.
pub(crate) fn words(text: &str) -> Vec<String> {
    let mut folded = String::new();
    let mut after_lower = false;
    for letter in text.nfkd().filter(|it| !is_combining_mark(*it)).take(LONGEST_HEADER) {
        if after_lower && letter.is_uppercase() {
            folded.push(' ');
        }
        after_lower = letter.is_lowercase();
        for letter in letter.to_lowercase() {
            match letter {
                'ı' => folded.push('i'),
                'ł' => folded.push('l'),
                'ø' => folded.push('o'),
                'æ' => folded.push_str("ae"),
                'ß' => folded.push_str("ss"),
                _ if letter.is_alphanumeric() => folded.push(letter),
                _ => folded.push(' '),
            }
        }
    }
    folded.split_whitespace().map(str::to_owned).collect()
}

/// The place of a word, as [`words`] gives it, in a list: the surest is 0.
pub(crate) fn rank(list: &str, word: &str) -> Option<usize> {
    LISTS.get(list)?.get(word).copied()
}

pub(crate) fn lists(list: &str, word: &str) -> bool {
    rank(list, word).is_some()
}

/// Whether any word of the text is in the list.
pub(crate) fn mentions(list: &str, text: &str) -> bool {
    words(text).iter().any(|word| lists(list, word))
}

/// Whether the whole cell is in the list.
pub(crate) fn is(list: &str, cell: &str) -> bool {
    lists(list, &words(cell).concat())
}

pub(crate) fn is_depot(cell: &str) -> bool {
    is("cell.depot", cell)
}

/// Whether a cell says that it has no value.
pub(crate) fn is_nothing(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—")
}

/// Where the language of the latitude's header is at home.
pub(super) fn homeland(header: &str) -> Option<Homeland> {
    words(header).iter().find_map(|word| match word.as_str() {
        "enlem" | "koordinat" | "konum" => Some(Homeland { lat: 35.0..=42.2, lon: 25.6..=44.9 }),
        "breitengrad" | "breite" => Some(Homeland { lat: 45.8..=55.1, lon: 5.8..=17.2 }),
        "coordonnees" => Some(Homeland { lat: 41.3..=51.5, lon: -5.2..=10.5 }),
        "latitud" | "coordenadas" => Some(Homeland { lat: 36.0..=43.8, lon: -9.4..=4.4 }),
        _ => None,
    })
}
