//! The records in a store that several tabs share.
//!
//! Each record has a key of its own and there is no index, so tabs need no lock. A record is
//! only ever written over by a tab that knows what it holds.

use denge_text::{Message, msg};

use crate::Record;

/// Text by key, as the browser's local storage has it.
pub trait Store {
    /// Every key, those of other programs too.
    fn keys(&self) -> Vec<String>;
    /// The text under a key.
    fn get(&self, key: &str) -> Option<String>;
    /// Returns whether there was room. If not, the key keeps its text.
    fn set(&self, key: &str, text: &str) -> bool;
    /// Drops a key and its text.
    fn remove(&self, key: &str);
}

/// Why a record is there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The user saved it, and only the user removes it.
    Saved,
    /// It was saved as the user worked.
    Draft,
}

impl Kind {
    fn prefix(self) -> &'static str {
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

/// A tab's hold on a draft: its key, and the record's time when the tab last saw it.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    /// Its key in the store.
    pub key: String,
    saved_at: f64,
}

impl Draft {
    /// A hold on the record that was just read under `key`.
    pub fn of(key: String, record: &Record) -> Self {
        Self { key, saved_at: record.saved_at }
    }
}

/// The saved scenarios and the drafts in a store.
pub struct Shelf<S>(pub S);

/// How many drafts with changes are kept. The oldest goes first.
const EDITED_DRAFTS: usize = 20;
/// How many drafts are kept of scenarios that were only opened.
const OPENED_DRAFTS: usize = 5;

impl<S: Store> Shelf<S> {
    /// The entries of a kind, newest first, and those that cannot be read last.
    pub fn list(&self, kind: Kind) -> Vec<Entry> {
        let time = |entry: &Entry| entry.record.as_ref().map_or(f64::MIN, |it| it.saved_at);
        let mut entries = Vec::<Entry>::new();
        for key in self.0.keys().into_iter().filter(|key| key.starts_with(kind.prefix())) {
            let Some(text) = self.0.get(&key) else { continue };
            let entry = Entry { key, record: Record::read(&text) };
            entries.insert(entries.partition_point(|it| time(it) > time(&entry)), entry);
        }
        entries
    }

    /// Saves a record in the place of any readable one whose scenario has the same name.
    pub fn save(&self, record: &Record) -> Result<(), Message> {
        let name = &record.snapshot.scenario.name;
        let namesake =
            self.readable(Kind::Saved).find(|(_, it)| it.snapshot.scenario.name == *name);
        let key = namesake.map_or_else(|| self.free_key(Kind::Saved, record), |(key, _)| key);
        self.write(&key, record)
    }

    /// The draft under `key`, or else the newest.
    pub fn resume(&self, key: Option<&str>) -> Option<(Draft, Record)> {
        let asked = key.and_then(|key| Some((key.to_owned(), self.read(key)?)));
        let (key, record) = asked.or_else(|| self.readable(Kind::Draft).next())?;
        Some((Draft::of(key, &record), record))
    }

    /// Whether a draft is as its tab left it.
    pub fn holds(&self, draft: &Draft) -> bool {
        self.read(&draft.key).is_some_and(|record| record.saved_at == draft.saved_at)
    }

    /// Writes a record over the tab's own draft. Where it has none, or another tab has taken
    /// that over, the record becomes a new draft.
    pub fn keep_draft(&self, own: Option<&Draft>, record: &Record) -> Result<Draft, Message> {
        if let Some(own) = own.filter(|own| self.holds(own)) {
            // The time tells other tabs of the change, so it must differ even on a coarse clock.
            let mut record = record.clone();
            record.saved_at = record.saved_at.max(own.saved_at + 1.0);
            self.write(&own.key, &record)?;
            return Ok(Draft::of(own.key.clone(), &record));
        }
        let key = self.free_key(Kind::Draft, record);
        self.write(&key, record)?;
        self.drop_old_drafts(&key, record);
        Ok(Draft::of(key, record))
    }

    /// Drops the drafts beyond their number, and the unchanged ones that the newest repeats.
    fn drop_old_drafts(&self, new_key: &str, new: &Record) {
        let mut room = [OPENED_DRAFTS, EDITED_DRAFTS];
        room[usize::from(new.edited)] -= 1;
        for (key, record) in self.readable(Kind::Draft).filter(|(key, _)| key != new_key) {
            let left = &mut room[usize::from(record.edited)];
            if *left == 0 || (!record.edited && record.snapshot.scenario == new.snapshot.scenario) {
                self.0.remove(&key);
            } else {
                *left -= 1;
            }
        }
    }

    fn readable(&self, kind: Kind) -> impl Iterator<Item = (String, Record)> {
        self.list(kind).into_iter().filter_map(|entry| Some((entry.key, entry.record.ok()?)))
    }

    fn read(&self, key: &str) -> Option<Record> {
        Record::read(&self.0.get(key)?).ok()
    }

    fn write(&self, key: &str, record: &Record) -> Result<(), Message> {
        let fits = record.write().is_some_and(|text| self.0.set(key, &text));
        if fits { Ok(()) } else { Err(msg!("storage-full")) }
    }

    fn free_key(&self, kind: Kind, record: &Record) -> String {
        let mut keys =
            (record.saved_at as u64..).map(|number| format!("{}{number}", kind.prefix()));
        keys.find(|key| self.0.get(key).is_none()).unwrap_or_default()
    }
}
