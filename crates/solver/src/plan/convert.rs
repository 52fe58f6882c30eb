//! A plan to and from the core's.

use denge_text::Message;

use super::{PLAN_VERSION, Plan, Stop, Tour};
use crate::version;

impl From<&Plan> for denge_core::Plan {
    fn from(old: &Plan) -> Self {
        let stop = |it: &Stop| denge_core::Stop::at_station(&it.station, it.bikes, it.swaps);
        let tour = |it: &Tour| {
            denge_core::Tour::new(&it.vehicle, it.start_load, it.stops.iter().map(stop).collect())
        };
        let mut new = old.totals();
        new.tours = old.tours.iter().map(tour).collect();
        new
    }
}

/// Refuses a plan that uses anything that version 1 lacks.
impl TryFrom<&denge_core::Plan> for Plan {
    type Error = Message;

    fn try_from(new: &denge_core::Plan) -> Result<Self, Message> {
        let mut stops = new.tours.iter().flat_map(|tour| &tour.stops);
        if new.version > PLAN_VERSION || stops.any(|stop| stop.is_reload() || stop.broken > 0) {
            return Err(version::too_new(new.version.max(2).into()));
        }
        Ok(Self::from_core(new))
    }
}

impl Plan {
    /// The core's plan without its tours, for calls that read only its totals.
    pub(crate) fn totals(&self) -> denge_core::Plan {
        let mut new = denge_core::Plan::of_tours(self.version, Vec::new());
        new.makespan_seconds = self.makespan_seconds;
        new.cost = self.cost;
        new.proven_optimal = self.proven_optimal;
        new.lower_bound = self.lower_bound;
        new
    }

    pub(crate) fn all_to_core(plans: &[Self]) -> Vec<denge_core::Plan> {
        plans.iter().map(Into::into).collect()
    }

    /// For a plan that is known to be of version 1.
    pub(crate) fn from_core(new: &denge_core::Plan) -> Self {
        let stop = |it: &denge_core::Stop| Stop {
            station: it.place.as_str().to_owned(),
            bikes: it.bikes,
            swaps: it.swaps,
        };
        let tour = |it: &denge_core::Tour| Tour {
            vehicle: it.vehicle.clone(),
            start_load: it.start_load,
            stops: it.stops.iter().map(stop).collect(),
        };
        Self {
            version: new.version,
            makespan_seconds: new.makespan_seconds,
            cost: new.cost,
            proven_optimal: new.proven_optimal,
            lower_bound: new.lower_bound,
            tours: new.tours.iter().map(tour).collect(),
        }
    }
}
