//! Which model.

use std::fmt;
use std::str::FromStr;

use denge_core::milp as core;
use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::Objective;

/// One of the paper's models. It parses from, and displays as, `mms`, `mmm`, `k-mms` or `pz-mm`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ModelKind {
    /// Least makespan, with a mixed fleet and batteries.
    Mms,
    /// Least cost, with a mixed fleet and batteries.
    Mmm,
    /// Least makespan, with one vehicle type and no batteries.
    KMms,
    /// The same problem as k-MMs, with Pal and Zhang's arrival times in place of the time flow.
    PzMm,
}

impl ModelKind {
    /// Every model, in the paper's order.
    pub const ALL: [Self; 4] = [Self::Mms, Self::Mmm, Self::KMms, Self::PzMm];

    /// The paper's name for it.
    pub fn name(self) -> &'static str {
        self.to_core().name()
    }

    /// What it minimises.
    pub fn objective(self) -> Objective {
        if self == Self::Mmm { Objective::Cost } else { Objective::Time }
    }

    pub(super) fn to_core(self) -> core::ModelKind {
        match self {
            Self::Mms => core::ModelKind::Mms,
            Self::Mmm => core::ModelKind::Mmm,
            Self::KMms => core::ModelKind::KMms,
            Self::PzMm => core::ModelKind::PzMm,
        }
    }
}

impl fmt::Display for ModelKind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.name().to_ascii_lowercase())
    }
}

impl FromStr for ModelKind {
    type Err = Message;

    fn from_str(text: &str) -> Result<Self, Message> {
        let known = Self::ALL.into_iter().find(|kind| kind.name().eq_ignore_ascii_case(text));
        known.ok_or_else(|| msg!("model-unknown", name = text))
    }
}
