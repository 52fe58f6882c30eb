//! The town that the app opens on. `crates/travel/tests/opening.rs` generates its files.

use denge_core::Scenario;
use denge_streets::Line;
use denge_workbench::StoredAttachments;

static MAP: &[u8] = include_bytes!("map.bin");

/// A scenario of the paper's kind, and its streets.
pub fn opening_town() -> (Scenario, StoredAttachments) {
    let scenario = Scenario::from_json(include_str!("town.denge")).expect("the town is valid");
    (scenario, super::attachments(MAP, include_bytes!("routing.bin")))
}

/// If this is that town's map, the paths between all its places.
pub fn paths_on(map: &[u8]) -> Option<Vec<Line>> {
    (map == MAP).then(|| Line::unpack(include_bytes!("paths.bin")))?
}
