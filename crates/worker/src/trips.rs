//! The messages of the worker that reads trip files. The files travel as attached blobs, and the
//! demand comes back as attached bytes.

use denge_core::Station;
use denge_demand::{ReadOptions, Refusal, Report};
use serde::{Deserialize, Serialize};

/// From the page: the names of the attached files, and the stations to join them to.
pub type Order = (Vec<String>, Vec<Station>, ReadOptions);

/// What the page receives.
#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The share of the files that has been read.
    Progress(f64),
    /// The last reply.
    Done(Result<Report, Refusal>),
}
