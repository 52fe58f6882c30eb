//! Reads a scenario file, naming the station or vehicle type that a fault is in.

use denge_text::{Message, msg};
use serde::Deserialize;
use serde_path_to_error::Segment;

use super::file::ScenarioFile;
use super::{SCENARIO_VERSION, Scenario};
use crate::json;

impl Scenario {
    /// Reads and validates a scenario file.
    pub fn from_json(text: &str) -> Result<Self, Message> {
        let file: ScenarioFile =
            json::read(text, SCENARIO_VERSION, |path| Names::of(text).locate(path))?;
        let scenario = Self::try_from(file)?;
        scenario.validate()?;
        Ok(scenario)
    }
}

/// Just the names in a file that is at fault somewhere else.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Names {
    depots: Vec<Named>,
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
            ("depots", [Segment::Seq { index }, field @ ..]) => match (self.depot(*index), field) {
                (Some(id), []) => msg!("at-depot-id", id = id),
                (Some(id), _) => msg!("at-depot-id-field", id = id, field = json::path_text(field)),
                (None, _) => json::locate_by_path(path),
            },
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
            (_, [.., Segment::Seq { index: from }, Segment::Seq { index: to }]) => {
                let matrix = json::path_text(&path[..path.len() - 2]);
                msg!(
                    "at-matrix-cell",
                    matrix = matrix,
                    from = self.place(*from),
                    to = self.place(*to)
                )
            }
            _ => json::locate_by_path(path),
        }
    }

    fn place(&self, place: usize) -> Message {
        match (place.checked_sub(self.depots.len().max(1)), self.depot(place)) {
            (Some(index), _) => self.station(index, &[]),
            (None, Some(id)) => msg!("at-depot-id", id = id),
            (None, None) => msg!("at-depot"),
        }
    }

    fn depot(&self, index: usize) -> Option<&str> {
        self.depots.get(index)?.id.as_ref()?.as_str()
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
