//! Reads a scenario file, naming the station or vehicle type that a fault is in.

use denge_text::{Message, msg};
use serde::Deserialize;
use serde_path_to_error::Segment;

use super::{SCENARIO_VERSION, Scenario};
use crate::json;

impl Scenario {
    /// Reads and validates a scenario file.
    pub fn from_json(text: &str) -> Result<Self, Message> {
        let scenario: Self =
            json::read(text, SCENARIO_VERSION, |path| Names::of(text).locate(path))?;
        scenario.validate()?;
        Ok(scenario)
    }
}

/// Just the names in a file that is at fault somewhere else.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Names {
    stations: Vec<Named>,
    fleet: Vec<Named>,
}

#[derive(Deserialize)]
struct Named {
    id: Option<serde_json::Value>,
    name: Option<serde_json::Value>,
}

impl Names {
    fn of(text: &str) -> Self {
        let text = json::with_non_finite_as_text(json::without_byte_order_mark(text));
        serde_json::from_str(&text).unwrap_or_default()
    }

    fn locate(&self, path: &[&Segment]) -> Message {
        let [Segment::Map { key }, rest @ ..] = path else { return json::locate_by_path(path) };
        match (key.as_str(), rest) {
            ("depot", []) => msg!("at-depot"),
            ("depot", field) => msg!("at-depot-field", field = json::path_text(field)),
            ("stations", [Segment::Seq { index }, field @ ..]) => self.station(*index, field),
            ("fleet", [Segment::Seq { index }, field @ ..]) => {
                match (self.fleet.get(*index).and_then(|it| it.name.as_ref()?.as_str()), field) {
                    (Some(name), []) => msg!("at-vehicle", name = name),
                    (Some(name), _) => {
                        msg!("at-vehicle-field", name = name, field = json::path_text(field))
                    }
                    (None, _) => json::locate_by_path(path),
                }
            }
            ("distances", [Segment::Seq { index: from }, Segment::Seq { index: to }]) => {
                msg!("at-distance", from = self.place(*from), to = self.place(*to))
            }
            _ => json::locate_by_path(path),
        }
    }

    fn place(&self, place: usize) -> Message {
        place.checked_sub(1).map_or_else(|| msg!("at-depot"), |index| self.station(index, &[]))
    }

    fn station(&self, index: usize, field: &[&Segment]) -> Message {
        let name = json::path_text(field);
        match (self.stations.get(index).and_then(|it| it.id.as_ref()?.as_str()), field) {
            (Some(id), []) => msg!("at-station", id = id),
            (Some(id), _) => msg!("at-station-field", id = id, field = name),
            (None, []) => msg!("at-station-number", number = index + 1),
            (None, _) => msg!("at-station-number-field", number = index + 1, field = name),
        }
    }
}
