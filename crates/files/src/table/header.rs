//! What a column's header says about its role.

use super::vocabulary::{self, lists, rank};
use crate::Role;

/// The score of a header that only contains a telling word. Whole headers score more.
pub(super) const PARTIAL: usize = 200;
/// Longer headers are sentences.
const MOST_WORDS: usize = 7;
/// The lists of words.txt that a count's header is made of.
const MEANINGS: [&str; 15] = [
    "percent",
    "other",
    "bike",
    "stock",
    "dock",
    "capacity",
    "available",
    "free",
    "empty",
    "total",
    "broken",
    "electric",
    "mechanical",
    "not",
    "neutral",
];

pub(super) struct Header {
    words: Vec<String>,
    /// The meanings of its words, in order.
    meanings: Vec<&'static str>,
    /// How many of its words have none.
    pub unknown: usize,
    /// The last part of a path such as `position.lat`, if it tells on its own; and how deep it lies.
    leaf: Option<(Box<Header>, usize)>,
    /// Open-data portals start the columns that they add, such as a row counter, with `_`.
    is_added: bool,
}

impl Header {
    pub fn of(text: &str) -> Self {
        let words = vocabulary::words(text);
        let split: Vec<_> = words.iter().map(|word| meanings(word)).collect();
        let mut meanings: Vec<&str> = split.iter().flatten().flatten().copied().collect();
        meanings.extend(text.contains('%').then_some("percent"));
        meanings.extend(lists("broken", &words[words.len().min(1)..].concat()).then_some("broken"));
        let is_path = !text.contains(' ');
        let leaf = text.rsplit_once('.').filter(|(_, leaf)| is_path && !leaf.is_empty());
        let leaf = leaf
            .map(|(_, leaf)| Self::of(leaf))
            .filter(|it| !it.is_bare_docks() && it.has_a_role());
        Self {
            unknown: split.iter().filter(|it| it.is_none()).count(),
            leaf: leaf.map(|leaf| (Box::new(leaf), text.matches('.').count())),
            is_added: text.starts_with('_'),
            words,
            meanings,
        }
    }

    pub fn means(&self, meaning: &str) -> bool {
        self.meanings.contains(&meaning)
    }

    /// Whether it names docks without saying if all are meant, or only the free ones.
    pub fn is_bare_docks(&self) -> bool {
        self.means("dock") && !self.means("total") && !self.means("capacity")
    }

    /// How surely a column under it has the role; 0 if it does not.
    pub fn score(&self, role: Role) -> usize {
        let own = match role {
            _ if self.words.len() > MOST_WORDS => 0,
            Role::Bikes | Role::ElectricBikes | Role::Broken | Role::Capacity | Role::FreeDocks => {
                self.count_score(role)
            }
            _ => self.listed_score(role),
        };
        let score = match &self.leaf {
            Some((leaf, depth)) => {
                let is_spoilt = self.is_spoilt(role) || self.means("other") && !leaf.means("other");
                if is_spoilt { 0 } else { leaf.score(role) / (depth + 1).min(3) }
            }
            _ => own,
        };
        if self.is_added { score / 8 } else { score }
    }

    /// "Bikes in docks" and `dock_bikes` count bikes, but "bike docks" counts docks.
    fn is_in_docks(&self) -> bool {
        self.words[0] == "dock" || self.words.iter().any(|word| word == "in" || word == "at")
    }

    fn has_a_role(&self) -> bool {
        Role::ALL.iter().any(|role| self.score(*role) > PARTIAL)
    }

    fn has(&self, list: &str) -> bool {
        self.words.iter().any(|word| lists(list, word))
    }

    fn is_spoilt(&self, role: Role) -> bool {
        self.has(&format!("{}.spoiler", role.key()))
    }

    fn listed_score(&self, role: Role) -> usize {
        let list = |kind: &str| format!("{}.{kind}", role.key());
        let core: String =
            self.words.iter().map(String::as_str).filter(|it| !lists("filler", it)).collect();
        if matches!(role, Role::Target | Role::Imbalance | Role::Swaps) && self.means("percent") {
            0
        } else if let Some(rank) = rank(&list("sure"), &core) {
            1000 - rank
        } else if let Some(rank) = rank(&list("likely"), &core) {
            700 - rank
        } else if self.has(&list("telling")) && !self.is_spoilt(role) {
            PARTIAL - self.words.len()
        } else {
            0
        }
    }

    fn count_score(&self, role: Role) -> usize {
        let is = |meaning| self.means(meaning);
        let is_something_else = is("percent")
            || is("other")
            || ["target.telling", "imbalance.telling", "shortage"].iter().any(|it| self.has(it));
        let is_broken = is("broken") || is("not") && is("available");
        let is_free = is("available") || is("free") || is("empty");
        let is_place = is("dock") || is("capacity");
        let is_kind = is("electric") || is("mechanical");
        // Without a noun, a word such as "total" or "free" tells little among unknown ones.
        let is_plain = self.unknown == 0;
        let base: usize = match role {
            _ if is_something_else => 0,
            Role::Broken if is_broken && !is_place && (is("bike") || is_plain) => 800,
            _ if is_broken => 0,
            Role::FreeDocks if is_place && is_free => 800,
            Role::FreeDocks if is("empty") && (is("bike") || is_plain) => 700,
            Role::FreeDocks if is_free && !is("bike") && !is_kind && is_plain => 500,
            Role::Capacity if is_free || is("stock") || is_kind => 0,
            Role::Capacity if is("capacity") => 900,
            Role::Capacity if is("dock") && is("total") => 850,
            Role::Capacity if is("dock") => 700,
            Role::Capacity if is("total") && !is("bike") && is_plain => 400,
            Role::ElectricBikes if is("electric") && !is_place && self.words != ["e"] => 800,
            Role::Bikes if is("empty") || is("capacity") || is("dock") && is_free => 0,
            Role::Bikes if is("dock") && (is("stock") || is("bike") && self.is_in_docks()) => 780,
            Role::Bikes if is("dock") || is("electric") => 0,
            Role::Bikes if is("mechanical") && (is("bike") || is_plain) => 450,
            Role::Bikes if self.meanings == ["bike"] => 900,
            Role::Bikes if is("bike") && is_free => 880,
            Role::Bikes if is("bike") => 850,
            Role::Bikes if is("stock") && is_plain => 750,
            Role::Bikes if is("available") && is_plain => 550,
            _ => 0,
        };
        if base == 0 { 0 } else { base / (1 + self.unknown) - self.words.len() }
    }
}

/// The meaning of a word, or those of a compound's parts.
fn meanings(word: &str) -> Option<Vec<&'static str>> {
    let meaning = |part: &str| MEANINGS.into_iter().find(|list| lists(list, part));
    if let Some(meaning) = meaning(word) {
        return Some(vec![meaning]);
    }
    // For each start of the word, a way to split it.
    let mut splits: Vec<Option<Vec<&str>>> = vec![None; word.len() + 1];
    splits[0] = Some(Vec::new());
    for end in 1..=word.len() {
        splits[end] = (0..end).find_map(|start| {
            let (before, part) = (splits[start].as_ref()?, word.get(start..end)?);
            let is_long = part.len() >= 3 || part == "nb";
            Some([before.as_slice(), &[meaning(part).filter(|_| is_long)?]].concat())
        });
    }
    splits.pop().flatten()
}
