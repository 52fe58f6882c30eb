//! Which model, and in which form.

use std::fmt;
use std::str::FromStr;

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

/// How closely a model keeps to the paper. Both forms have the same optimum.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    /// The paper's rows, with its two misprints corrected.
    AsPublished,
    /// Fewer arcs, tighter coefficients and extra rows, which a solver proves much sooner.
    #[default]
    Strengthened,
}

impl ModelKind {
    /// Every model, in the paper's order.
    pub const ALL: [Self; 4] = [Self::Mms, Self::Mmm, Self::KMms, Self::PzMm];

    /// The paper's name for it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Mms => "MMs",
            Self::Mmm => "MMm",
            Self::KMms => "k-MMs",
            Self::PzMm => "PZ-MM",
        }
    }

    /// What it minimises.
    pub fn objective(self) -> Objective {
        if self == Self::Mmm { Objective::Cost } else { Objective::Time }
    }

    /// Whether it knows batteries and several vehicle types.
    pub(super) fn is_general(self) -> bool {
        matches!(self, Self::Mms | Self::Mmm)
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
