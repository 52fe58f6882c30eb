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
    /// Imports the files.
    Import(Options),
    /// Reads the file as a plan for this scenario.
    ReadPlan(Arc<Scenario>),
    /// Reads the file as a gbfs.json.
    ListFeed,
    /// Writes a plan.
    Export(Arc<Scenario>, Plan, Settings),
    /// Writes a station table to fill in.
    Template(Language),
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
    /// The text that was written.
    Text(String),
}

/// What the page receives.
pub type Reply = Result<Answer, Message>;
