//! The messages of the worker that reads trip files. The files travel as attached blobs, and the
//! demand comes back as attached bytes.

use denge_core::Station;
use denge_demand::{ReadOptions, Refusal, Report};
use serde::{Deserialize, Serialize};

/// From the page: the stations, and where their riders come from.
pub type Order = (Vec<Station>, Source);

/// Where a demand comes from.
#[derive(Serialize, Deserialize)]
pub enum Source {
    /// The attached files, which have these names.
    Files(Vec<String>, ReadOptions),
    /// Invented commuters, by their seed.
    Commuters(u64),
}

/// What the page receives.
#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The share of the files that has been read.
    Progress(f64),
    /// The last reply.
    Done(Result<Report, Refusal>),
}
