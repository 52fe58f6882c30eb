//! The records that several tabs share.
//!
//! A record is never written over. A change is a new record under a new key, which replaces the
//! one before. So tabs need no lock, and a tab that is closing need not read before it writes.

use denge_text::{Message, msg};

use crate::Record;

/// How many drafts with changes are kept. The oldest goes first.
const EDITED_DRAFTS: usize = 20;
/// How many drafts are kept of scenarios that were only opened.
const OPENED_DRAFTS: usize = 5;

/// Why a record is there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The user saved it, and only the user removes it.
    Saved,
    /// It was saved as the user worked.
    Draft,
}

impl Kind {
    /// How the keys of such records start.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Saved => "denge.saved.",
            Self::Draft => "denge.draft.",
        }
    }
}

/// What lies under one key.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    /// Its key in the store.
    pub key: String,
    /// The record, or why it cannot be read.
    pub record: Result<Record, Message>,
}

/// The saved scenarios and the drafts, as they were at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shelf(Vec<Entry>);

impl Shelf {
    /// Reads the stored texts, each with its key.
    pub fn read(texts: impl IntoIterator<Item = (String, String)>) -> Self {
        let time = |entry: &Entry| entry.record.as_ref().map_or(f64::MIN, |it| it.saved_at);
        let sound = |it: Record| it.seems_sound().then_some(it).ok_or(msg!("record-damaged"));
        let mut entries = Vec::<Entry>::new();
        for (key, text) in texts {
            let entry = Entry { key, record: Record::read(&text).and_then(sound) };
            entries.insert(entries.partition_point(|it| time(it) > time(&entry)), entry);
        }
        Self(entries)
    }

    /// The entries of a kind, newest first, and those that cannot be read last.
    pub fn list(&self, kind: Kind) -> impl Iterator<Item = &Entry> {
        self.0.iter().filter(move |entry| entry.key.starts_with(kind.prefix()))
    }

    /// The key of the saved record that one with this name would replace.
    pub fn namesake(&self, name: &str) -> Option<&str> {
        self.readable(Kind::Saved).find(|(_, record)| record.name() == name).map(|(key, _)| key)
    }

    /// The keys of the drafts beyond their number, and of unchanged ones that a newer one repeats.
    /// The draft on screen is never among them, nor one that cannot be read.
    pub fn spare_drafts(&self, on_screen: &str) -> Vec<&str> {
        let mut room = [OPENED_DRAFTS, EDITED_DRAFTS];
        let (mut kept, mut spare) = (Vec::new(), Vec::new());
        for (key, record) in self.readable(Kind::Draft) {
            let left = &mut room[usize::from(record.edited)];
            let is_repeated = !record.edited && kept.iter().any(|&it| record.has_scenario_of(it));
            if key != on_screen && (*left == 0 || is_repeated) {
                spare.push(key);
            } else {
                *left = left.saturating_sub(1);
                kept.push(record);
            }
        }
        spare
    }

    fn readable(&self, kind: Kind) -> impl Iterator<Item = (&str, &Record)> {
        self.list(kind).filter_map(|entry| Some((&*entry.key, entry.record.as_ref().ok()?)))
    }
}
