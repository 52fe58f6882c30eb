//! A map with its routers.

use std::cell::LazyCell;
use std::sync::{Arc, OnceLock};

use denge_streets::{Coordinates, Line, Mode, Progress, Router, StreetMap, Trip};
use denge_text::{Message, msg};

use crate::estimate::Typical;
use crate::survey::{Survey, Table};
use crate::{Request, position};

/// Answers for one map. What it prepares for the first answer makes the next ones quick.
pub struct Network {
    map: Arc<StreetMap>,
    routers: [OnceLock<Router>; 2],
}

impl Network {
    /// Takes no time: the work is done on demand.
    pub fn new(map: impl Into<Arc<StreetMap>>) -> Self {
        Self { map: map.into(), routers: Default::default() }
    }

    /// Routes between the places. Refuses if none of them is on the streets.
    pub fn survey(&self, request: &Request, progress: Progress) -> Result<Survey, Message> {
        if request.surface != self.map.surface() {
            return Err(msg!("travel-needs-degrees"));
        }
        let count = request.modes.len() as f64;
        let table = |(&mode, done): (&Mode, u32)| {
            self.table(request, mode, &mut |share| progress((f64::from(done) + share) / count))
        };
        let tables = request.modes.iter().zip(0..).map(table).collect::<Result<_, _>>()?;
        Ok(Survey { request: request.clone(), tables })
    }

    /// The course of each leg between the streets nearest to its ends; empty if it is an estimate.
    pub fn paths(&self, legs: &[(Mode, [Coordinates; 2])]) -> Vec<Line> {
        let mut finders = [None, None];
        let path = |&(mode, ends): &(Mode, [Coordinates; 2])| {
            let router = self.router(mode);
            let [from, to] = ends.map(|place| router.snap(place).ok());
            finders[mode as usize].get_or_insert_with(|| router.path_finder()).path(from?, to?)
        };
        legs.iter().map(path).map(|found| found.map(|it| it.1).unwrap_or_default()).collect()
    }

    pub(crate) fn router(&self, mode: Mode) -> &Router {
        self.routers[mode as usize].get_or_init(|| Router::new(Arc::clone(&self.map), mode))
    }

    fn table(&self, request: &Request, mode: Mode, progress: Progress) -> Result<Table, Message> {
        let router = self.router(mode);
        let snaps: Vec<_> = request.places.iter().map(|&place| router.snap(place)).collect();
        let spots: Vec<_> = snaps.iter().map(|it| it.ok()).collect();
        if request.is_whole() && spots.iter().all(Option::is_none) {
            return Err(msg!("travel-none-on-streets", metres = denge_streets::MAX_SNAP_METRES));
        }
        let positions: Vec<_> =
            request.places.iter().map(|&it| position(request.surface, it)).collect();
        let typical = LazyCell::new(|| Typical::measure(router, &spots, &positions));
        let cell = |trip: Option<Trip>, from: usize, to: usize| {
            let estimate = || typical.trip(positions[from], positions[to]);
            let [metres, seconds] = trip.map_or_else(estimate, |it| [it.metres(), it.seconds()]);
            [metres, seconds / request.speed_factor].map(|it| it.round() as u32)
        };
        let mut block = |sources: &[usize], targets: &[usize]| {
            let spots_of =
                |places: &[usize]| places.iter().map(|&it| spots[it]).collect::<Vec<_>>();
            let rows = router.table(&spots_of(sources), &spots_of(targets), progress);
            let row = |(trips, &from): (Vec<_>, &usize)| {
                trips.into_iter().zip(targets).map(|(trip, &to)| cell(trip, from, to)).collect()
            };
            rows.into_iter().zip(sources).map(row).collect()
        };
        let all: Vec<_> = (0..spots.len()).collect();
        Ok(Table {
            mode,
            rows: block(&request.changed, &all),
            columns: if request.is_whole() { Vec::new() } else { block(&all, &request.changed) },
            off_street: snaps.into_iter().map(Result::err).collect(),
        })
    }
}
