//! What a scenario's matrices were routed for, so that an edit can be caught up with.

use std::collections::BTreeMap;

use denge_core::Scenario;
use denge_streets::{Coordinates, MAX_SNAP_METRES, Mode, OffStreet};
use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::{Request, coordinates};

/// Opens the bytes. They are saved with a scenario, so another layout needs another mark.
const FORMAT: &[u8] = b"denge-routing 1\n";

/// Whether it is a station, and its id: depots and stations may share ids.
type PlaceKey = (bool, String);

/// The record of a [`Survey`](crate::Survey) that was written into a scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Routing {
    speed_factor: f64,
    places: BTreeMap<PlaceKey, Routed>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Routed {
    at: Coordinates,
    off_street: Option<(Mode, OffStreet)>,
}

/// A place whose trips are straight-line estimates.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// Its number, the depots first.
    pub place: usize,
    /// Names it, and says why.
    pub reason: Message,
}

impl Routing {
    pub(crate) fn new(
        scenario: &Scenario,
        request: &Request,
        off_street: impl Fn(usize) -> Option<(Mode, OffStreet)>,
    ) -> Self {
        let routed = |(place, &at)| Routed { at, off_street: off_street(place) };
        let places = request.places.iter().enumerate().map(routed);
        let keys = named_places(scenario).map(|it| it.0);
        Self { speed_factor: request.speed_factor, places: keys.zip(places).collect() }
    }

    /// What the map's speeds were multiplied by.
    pub fn speed_factor(&self) -> f64 {
        self.speed_factor
    }

    /// The places of this scenario, or of an edit of it, that are known to be off the streets.
    pub fn estimates(&self, scenario: &Scenario) -> Vec<Estimate> {
        let estimate = |(place, (routed, name)): (usize, (Option<&Routed>, &str))| {
            let (mode, cause) = routed?.off_street?;
            let mode = if mode == Mode::Van { "van" } else { "bicycle" };
            let reason = match cause {
                OffStreet::Outside => msg!("travel-outside", name = name),
                OffStreet::Far => {
                    msg!("travel-far", name = name, mode = mode, metres = MAX_SNAP_METRES)
                }
                OffStreet::Island => msg!("travel-island", name = name, mode = mode),
            };
            Some(Estimate { place, reason })
        };
        self.look_up(scenario).enumerate().filter_map(estimate).collect()
    }

    /// Asks for the rows and columns of the places that have been moved or added since, if any have.
    pub fn catch_up(&self, scenario: &Scenario) -> Result<Option<Request>, Message> {
        let stale = self.look_up(scenario).enumerate().filter(|(_, it)| it.0.is_none());
        let changed: Vec<_> = stale.map(|it| it.0).collect();
        if changed.is_empty() {
            return Ok(None);
        }
        let whole = Request::new(scenario, scenario.durations.is_some(), self.speed_factor)?;
        Ok(Some(Request { changed, ..whole }))
    }

    /// The record, to keep.
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_extend(self, FORMAT.to_vec()).expect("every list knows its length")
    }

    /// Reads what [`Self::to_bytes`] wrote. Anything else gives `None`.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        postcard::from_bytes(bytes.strip_prefix(FORMAT)?).ok()
    }

    /// Each place's record, unless it has moved, and its name.
    fn look_up<'a>(
        &'a self,
        scenario: &'a Scenario,
    ) -> impl Iterator<Item = (Option<&'a Routed>, &'a str)> {
        named_places(scenario).zip(scenario.positions()).map(|((key, name), position)| {
            (self.places.get(&key).filter(|it| Some(it.at) == position.map(coordinates)), name)
        })
    }
}

fn named_places(scenario: &Scenario) -> impl Iterator<Item = (PlaceKey, &str)> {
    let depots = scenario.depots.iter().map(|it| ((false, it.id.clone()), it.label()));
    depots.chain(scenario.stations.iter().map(|it| ((true, it.id.clone()), it.label())))
}
