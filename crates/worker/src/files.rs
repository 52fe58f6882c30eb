//! The messages of the worker that reads and writes files. Files travel as attachments.

use std::sync::Arc;

use denge_core::{Message, Plan, Scenario};
use denge_files::export::Settings;
use denge_files::{FeedLink, Options, Preview};
use denge_text::Language;
use serde::{Deserialize, Serialize};

/// From the page: the names of the attached files, and what to do.
pub type Order = (Vec<String>, Task);

/// What the worker can do.
#[derive(Serialize, Deserialize)]
pub enum Task {
    /// Tells from the start of each file whether it has a reader of its own.
    Recognise,
    /// Imports the files.
    Import(Options),
    /// Reads the file as a plan for this scenario.
    ReadPlan(Arc<Scenario>),
    /// Reads the file as a gbfs.json, or as a manifest of several.
    ListFeed,
    /// Writes a plan.
    Export(Arc<Scenario>, Plan, Settings),
    /// Writes a station table to fill in.
    Template(Language),
}

/// A kind of file that comes with the stations, but is not read with them.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Companion {
    /// A trip history.
    Trips,
    /// An OpenStreetMap extract.
    Streets,
}

/// The worker answers each [`Task`] with a `Result` of this and a [`Message`].
#[derive(Serialize, Deserialize)]
pub enum Answer {
    /// The preview of the files other than a plan, if there are any; and the plan's index.
    Imported(Option<Box<Preview>>, Option<usize>),
    /// The plan that was read.
    Plan(Plan),
    /// The files of the feed.
    Links(Vec<FeedLink>),
    /// The systems of a manifest.
    Systems(Vec<FeedLink>),
    /// What each file is, if it is not for the importer.
    Companions(Vec<Option<Companion>>),
    /// The text that was written.
    Text(String),
}

/// What the page receives.
pub type Reply = Result<Answer, Message>;
