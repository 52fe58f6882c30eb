//! What a plan does for the stations, and what it leaves undone.

use crate::plan::Plan;
use crate::problem::Problem;
use crate::route::Route;
use crate::scenario::Station;

/// The stations after a plan.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The worth of the work done.
    pub service: f64,
    /// The worth of all the work.
    pub worth: f64,
    /// Each station, in the scenario's order.
    pub stations: Vec<StationOutcome>,
    /// Empty and full stations before the night, if any station states its stock.
    pub before: Option<Outages>,
    /// The same after it.
    pub after: Option<Outages>,
}

/// The work left undone at a station.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct StationOutcome {
    /// Above 0: bikes still to take away. Below 0: bikes still to bring.
    pub imbalance: i32,
    /// Batteries still to swap.
    pub swaps: u32,
    /// Broken bikes still to collect.
    pub broken: u32,
    /// What that work is worth.
    pub worth: f64,
    /// Working bikes there in the morning, if the station states its stock.
    pub stock: Option<u32>,
}

/// Stations that would turn a rider away.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outages {
    /// Stations with no working bike.
    pub empty: usize,
    /// Stations with no free dock.
    pub full: usize,
}

impl Outcome {
    /// The outcome of a plan. Work past a station's need counts for nothing.
    pub fn of(problem: &Problem, plan: &Plan) -> Self {
        Self::of_routes(problem, &plan.routes(problem))
    }

    pub(crate) fn of_routes(problem: &Problem, routes: &[Route]) -> Self {
        let scenario = problem.scenario();
        let mut done = vec![[0_u32; 3]; scenario.stations.len()];
        for visit in routes.iter().flat_map(|route| &route.visits) {
            let Some(index) = problem.station_index(visit.place) else { continue };
            let amounts = [visit.bikes.unsigned_abs(), visit.swaps, visit.broken];
            for (total, amount) in done[index].iter_mut().zip(amounts) {
                *total = total.saturating_add(amount);
            }
        }
        let mut service = 0.0;
        let serve = |(station, [bikes, swaps, broken]): (&Station, [u32; 3])| {
            let bikes = bikes.min(station.imbalance.unsigned_abs());
            let (swaps, broken) = (swaps.min(station.swaps), broken.min(station.broken));
            let (worth, taken) =
                (station.worth(bikes, swaps, broken), station.imbalance.signum() * bikes as i32);
            service += worth;
            StationOutcome {
                imbalance: station.imbalance - taken,
                swaps: station.swaps - swaps,
                broken: station.broken - broken,
                worth: (station.full_worth() - worth).max(0.0),
                stock: station.stock.map(|stock| stock.saturating_add_signed(-taken)),
            }
        };
        let stations: Vec<_> = scenario.stations.iter().zip(done).map(serve).collect();
        let before = Outages::count(scenario.stations.iter().map(|it| (it.stock, it.docks)));
        let morning = stations.iter().zip(&scenario.stations).map(|(it, of)| (it.stock, of.docks));
        Self { service, worth: scenario.worth(), before, after: Outages::count(morning), stations }
    }

    /// The share of the worth that is done, from 0 to 1.
    pub fn share(&self) -> f64 {
        if self.worth > 0.0 { (self.service / self.worth).min(1.0) } else { 1.0 }
    }

    /// The stations with work left, each with its index in the scenario.
    pub fn undone(&self) -> impl Iterator<Item = (usize, &StationOutcome)> {
        let all = self.stations.iter().enumerate();
        all.filter(|(_, it)| it.imbalance != 0 || it.swaps > 0 || it.broken > 0)
    }
}

impl Outages {
    fn count(stocks: impl Iterator<Item = (Option<u32>, Option<u32>)>) -> Option<Self> {
        let mut outages = None::<Self>;
        for (stock, docks) in stocks {
            let Some(stock) = stock else { continue };
            let outages = outages.get_or_insert_default();
            outages.empty += usize::from(stock == 0);
            outages.full += usize::from(docks.is_some_and(|docks| docks > 0 && stock >= docks));
        }
        outages
    }
}
