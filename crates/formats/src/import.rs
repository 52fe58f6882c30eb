//! Turns files into a scenario of version 1.

use denge_solver::Scenario;
use denge_text::Message;
use serde::{Deserialize, Serialize};

use crate::{FeedLink, File, Options, Refusal, Report};

/// The answer of [`import()`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Preview {
    /// A valid scenario, or why there is none yet.
    pub scenario: Result<Scenario, Refusal>,
    /// What was guessed, assumed and left out on the way.
    pub report: Report,
}

/// Reads one city's files, given in any order and recognised by their content: a scenario, a
/// benchmark file, a station table or the files of a GBFS feed, and at most one road matrix.
///
/// The answer depends on the arguments alone, so call it again whenever a choice changes.
pub fn import(files: &[File], options: &Options) -> Preview {
    let files: Vec<_> = files.iter().map(|file| file.inner.clone()).collect();
    let preview = denge_files::import(&files, options);
    let scenario = preview.scenario.and_then(|it| Ok(Scenario::try_from(&it)?));
    Preview { scenario, report: preview.report }
}

/// The files to fetch for the feed that this gbfs.json describes.
pub fn feed_links(discovery: &File) -> Result<Vec<FeedLink>, Message> {
    denge_files::feed_links(&discovery.inner)
}
