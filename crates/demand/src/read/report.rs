//! What reading has to tell: how it went, or why it could not.

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::Day;
use crate::event::EventLog;
use crate::selection::span;

/// What was read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The trips in the files.
    pub trips: usize,
    /// Those with both ends at the scenario's stations.
    pub joined: usize,
    /// Those with one end there, which counts on its own.
    pub half_joined: usize,
    /// Those with no end station or no end time.
    pub no_end: usize,
    /// Those back at their start within a minute.
    pub false_starts: usize,
    /// The stations with a rental or a return.
    pub stations: usize,
    /// All this in words, the sum first.
    pub notes: Vec<Message>,
    /// What may make the figures wrong.
    pub warnings: Vec<Message>,
}

impl Report {
    pub(super) fn count(&mut self, joined_ends: usize, has_no_end: bool, is_false_start: bool) {
        self.trips += 1;
        self.joined += usize::from(joined_ends == 2);
        self.half_joined += usize::from(joined_ends == 1);
        self.no_end += usize::from(has_no_end);
        self.false_starts += usize::from(is_false_start);
    }

    pub(super) fn sum_up(&mut self, events: &[EventLog], calendar: &[Day]) {
        self.stations = events.iter().filter(|events| !events.is_empty()).count();
        let [first, last] = span(calendar);
        let sum = msg!(
            "trips-joined",
            joined = self.joined,
            trips = self.trips,
            half = self.half_joined,
            stations = self.stations,
            all = events.len(),
            first = first,
            last = last
        );
        self.notes.insert(0, sum);
        if self.no_end > 0 {
            self.notes.push(msg!("trips-no-end", count = self.no_end));
        }
        if self.false_starts > 0 {
            self.notes.push(msg!("trips-false-starts", count = self.false_starts));
        }
        if 2 * (self.joined + self.half_joined) < self.trips {
            self.warnings.push(msg!("trips-few-join"));
        } else if 2 * self.stations < events.len() {
            self.warnings.push(msg!("trips-few-stations"));
        }
    }
}

/// The option of [`ReadOptions`](crate::ReadOptions) that would settle a refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Question {
    /// `date_order`.
    DateOrder,
    /// `time_zone`.
    TimeZone,
}

/// Why the trips were not read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// The cause and its place.
    pub message: Message,
    /// What to ask the user, if an answer would help.
    pub question: Option<Question>,
}

impl Refusal {
    pub(super) fn ask(question: Question, message: Message) -> Self {
        Self { message, question: Some(question) }
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message, question: None }
    }
}

/// The first few names, for a message.
pub(crate) fn some_of(mut names: impl Iterator<Item = impl AsRef<str>>) -> String {
    let short = |name: &str| name.chars().take(60).collect::<String>();
    let mut shown: Vec<String> = names.by_ref().take(3).map(|it| short(it.as_ref())).collect();
    shown.extend(names.next().map(|_| "…".into()));
    shown.join(", ")
}
