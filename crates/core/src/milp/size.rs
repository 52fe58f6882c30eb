//! How large a model is, and whether it can be built at all.

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use super::ModelKind;
use crate::{NoPlan, NoPlanKind, Problem};

/// HiGHS needs most of a gigabyte for this many columns, and gets nowhere with more.
const MAX_TAB_COLUMNS: u64 = 150_000;
/// This many make an LP file of about 200 MB.
const MAX_FILE_COLUMNS: u64 = 2_000_000;

/// A model's dimensions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Size {
    /// Nodes, the depot included.
    pub nodes: u64,
    /// Variables of every kind.
    pub columns: u64,
    /// Those of them that are 0 or 1.
    pub binaries: u64,
    /// Constraints.
    pub rows: u64,
}

impl Size {
    /// The refusal, with its numbers, if a browser tab should not try to solve this.
    pub fn check_for_tab(&self) -> Result<(), NoPlan> {
        if self.columns <= MAX_TAB_COLUMNS {
            return Ok(());
        }
        let (nodes, columns, limit) = (self.nodes, self.columns, MAX_TAB_COLUMNS);
        Err(refusal(vec![msg!(
            "model-too-large-for-tab",
            nodes = nodes,
            columns = columns,
            limit = limit
        )]))
    }
}

/// The size of a model as published, to within a few per cent, without building it. Refuses a
/// scenario that the model cannot express, or whose file would be too large.
pub fn estimate(problem: &Problem, kind: ModelKind) -> Result<Size, NoPlan> {
    let scenario = problem.scenario();
    super::SUPPORT.check(scenario)?;
    let types = problem.fleet().iter().filter(|kind| kind.count > 0).count() as u64;
    let swaps: u64 = scenario.stations.iter().map(|station| u64::from(station.swaps)).sum();
    let mut reasons = Vec::new();
    if !kind.is_general() && types > 1 {
        reasons.push(msg!("model-one-type", model = kind.name(), count = types));
    }
    if !kind.is_general() && swaps > 0 {
        reasons.push(msg!("model-no-swaps", model = kind.name(), count = swaps));
    }
    let units =
        |place| if scenario.rules.split_visits { problem.station(place).work().max(1) } else { 1 };
    let nodes = 1 + problem.places_to_visit().map(units).sum::<u64>();
    if nodes == 1 {
        reasons.push(msg!("model-no-work"));
    }
    let (arcs, flows) = (nodes * (nodes - 1), if kind.is_general() { 3 } else { 2 });
    let columns = match kind {
        ModelKind::PzMm => arcs * (types + 1) + nodes,
        _ => arcs * (types + flows),
    };
    if columns > MAX_FILE_COLUMNS {
        let limit = MAX_FILE_COLUMNS;
        reasons.push(msg!("model-too-large", nodes = nodes, columns = columns, limit = limit));
    }
    let rows = arcs * flows + nodes * (types + flows + 3);
    let size = Size { nodes, columns, binaries: arcs * types, rows };
    if reasons.is_empty() { Ok(size) } else { Err(refusal(reasons)) }
}

fn refusal(reasons: Vec<Message>) -> NoPlan {
    NoPlan { kind: NoPlanKind::Refused, reasons, fixes: Vec::new() }
}
