//! The problem as the search asks about it: the work at each place, its worth, and neighbours.

use std::cell::OnceCell;
use std::ops::{Index, IndexMut};
use std::sync::Arc;

use crate::front::at_most;
use crate::{BikeWorth, Problem, Scenario, Visit, sorting};

const MOST_STATIONS_SMALL: usize = 40;
const NEIGHBOURS: usize = 64;

/// A kind of work. A depot's spare bikes and room count as work that is worth nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Work {
    Load,
    Unload,
    Swap,
    Collect,
}

impl Work {
    pub const ALL: [Self; 4] = [Self::Load, Self::Unload, Self::Swap, Self::Collect];
    /// The work that moves working bikes, and so depends on the other stops.
    pub const BIKES: [Self; 2] = [Self::Load, Self::Unload];
    /// The work that a trip's batteries and places limit.
    pub const UPKEEP: [Self; 2] = [Self::Swap, Self::Collect];
}

/// A value for each kind of work.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PerWork<T>(pub [T; 4]);

impl<T> Index<Work> for PerWork<T> {
    type Output = T;

    #[inline]
    fn index(&self, work: Work) -> &T {
        &self.0[work as usize]
    }
}

impl<T> IndexMut<Work> for PerWork<T> {
    #[inline]
    fn index_mut(&mut self, work: Work) -> &mut T {
        &mut self.0[work as usize]
    }
}

/// A depot's spare bikes or room where it has no limit. Sums of stops stay below it.
pub const UNLIMITED: u32 = u32::MAX / 2;

/// What can be done at one place.
pub struct Site {
    pub needs: PerWork<u32>,
    pub unit_seconds: PerWork<f64>,
    /// The time of a stop that does nothing.
    pub stop_seconds: f64,
    pub is_depot: bool,
    unit_worths: PerWork<f64>,
    /// Where bikes differ in worth: that of the first 0, 1, 2, … together.
    running_worths: Vec<f64>,
}

impl Site {
    /// The worth of the first `count` units together.
    #[inline]
    pub fn worth(&self, work: Work, count: u32) -> f64 {
        match self.is_graded(work) {
            true => self.running_worths[count as usize],
            false => self.unit_worths[work] * f64::from(count),
        }
    }

    /// The worth of the next unit, once `done` are done.
    #[inline]
    pub fn next_worth(&self, work: Work, done: u32) -> f64 {
        match self.is_graded(work) {
            true => self.running_worths[done as usize + 1] - self.running_worths[done as usize],
            false => self.unit_worths[work],
        }
    }

    /// Whether the units of this work differ in worth.
    #[inline]
    pub fn is_graded(&self, work: Work) -> bool {
        !self.running_worths.is_empty() && matches!(work, Work::Load | Work::Unload)
    }
}

pub struct Network {
    pub problem: Arc<Problem>,
    /// Whether a plan must do all the work. Each unit is then worth 1.
    pub needs_all_work: bool,
    /// The places worth a visit.
    pub stations: Vec<usize>,
    pub has_upkeep: bool,
    /// Whether a further stop at a station may shorten a drive, as on a matrix that is not metric.
    pub has_short_cuts: bool,
    /// The worth of a first visit where every station must have one: more than any work's.
    pub visit_worth: f64,
    pub total_worth: f64,
    /// The mean worth of a unit of work; above 0.
    pub unit_worth: f64,
    /// No plan does more, since as many bikes are unloaded as are loaded.
    worth_bound: f64,
    sites: Vec<Site>,
    /// Found when first asked for, so that a large city starts at once.
    neighbours: Vec<OnceCell<Box<[u32]>>>,
}

impl Network {
    pub fn new(problem: Arc<Problem>, needs_all_work: bool) -> Self {
        let scenario = problem.scenario();
        let work = scenario.work() as f64;
        let total_worth = if needs_all_work { work } else { scenario.worth() };
        let visit_worth = if needs_all_work { 2.0 } else { 2.0 * total_worth + 1.0 };
        Self {
            needs_all_work,
            stations: problem.places_to_visit().collect(),
            has_upkeep: scenario.stations.iter().any(|it| it.swaps > 0 || it.broken > 0),
            visit_worth: if scenario.rules.visit_every_station { visit_worth } else { 0.0 },
            has_short_cuts: scenario.rules.split_visits && !problem.has_straight_lines(),
            total_worth,
            worth_bound: if needs_all_work {
                work
            } else {
                total_worth - unmatched_worth(scenario)
            },
            unit_worth: if total_worth > 0.0 { total_worth / work } else { 1.0 },
            sites: (0..problem.places()).map(|it| site(&problem, it, needs_all_work)).collect(),
            neighbours: vec![OnceCell::new(); problem.places()],
            problem,
        }
    }

    #[inline]
    pub fn site(&self, place: usize) -> &Site {
        &self.sites[place]
    }

    /// A large problem gets one long anneal and a few points of a front, a small one many of each.
    pub fn is_large(&self) -> bool {
        self.stations.len() > MOST_STATIONS_SMALL
    }

    /// Whether no plan does more than this worth.
    pub fn is_worth_bound(&self, worth: f64) -> bool {
        at_most(self.worth_bound, worth)
    }

    /// The stations nearest to a place, nearest first. A station is its own first neighbour.
    pub fn neighbours(&self, place: usize) -> impl ExactSizeIterator<Item = usize> {
        let nearest = self.neighbours[place].get_or_init(|| {
            // The bits of a float that is not negative sort as it does.
            let key = |&to: &usize| {
                let metres = self.problem.distance(place, to).abs() as f32;
                u64::from(metres.to_bits() + u32::from(to != place)) << 32 | to as u64
            };
            let mut keys: Vec<u64> = self.stations.iter().map(key).collect();
            if keys.len() > NEIGHBOURS {
                keys.select_nth_unstable(NEIGHBOURS);
                keys.truncate(NEIGHBOURS);
            }
            keys.sort_unstable();
            keys.iter().map(|&key| key as u32).collect()
        });
        nearest.iter().map(|&place| place as usize)
    }
}

/// The least worth of the bikes that neither a station nor a depot can take, or supply.
fn unmatched_worth(scenario: &Scenario) -> f64 {
    let net: i64 = scenario.stations.iter().map(|station| i64::from(station.imbalance)).sum();
    let limit =
        |depot: &crate::Depot| if net > 0 { depot.room } else { scenario.spare_bikes_of(depot) };
    let depots: u64 =
        scenario.depots.iter().map(|it| u64::from(limit(it).unwrap_or(UNLIMITED))).sum();
    let alike = scenario.stations.iter().filter(|it| i64::from(it.imbalance) * net > 0);
    let mut worths: Vec<f64> = alike
        .flat_map(|it| (0..it.imbalance.unsigned_abs()).map(|done| it.bike_worth.next(done)))
        .collect();
    sorting::by_key(&mut worths, |&worth| worth);
    worths.iter().take(net.unsigned_abs().saturating_sub(depots) as usize).sum()
}

fn site(problem: &Problem, place: usize, counts_units: bool) -> Site {
    let idle = Visit::new(place, 0, 0);
    let stop_seconds = problem.visit_seconds(&idle);
    let units = [
        Visit::new(place, 1, 0),
        Visit::new(place, -1, 0),
        Visit::new(place, 0, 1),
        idle.collecting(1),
    ];
    let mut site = Site {
        needs: PerWork::default(),
        unit_seconds: PerWork(units.map(|unit| problem.visit_seconds(&unit) - stop_seconds)),
        stop_seconds,
        is_depot: problem.is_depot(place),
        unit_worths: PerWork::default(),
        running_worths: Vec::new(),
    };
    if let Some(depot) = problem.scenario().depots.get(place) {
        let limit = |bikes: Option<u32>| bikes.map_or(UNLIMITED, |it| it.min(UNLIMITED));
        site.needs =
            PerWork([limit(problem.scenario().spare_bikes_of(depot)), limit(depot.room), 0, 0]);
        return site;
    }
    let station = problem.station(place);
    let (surplus, deficit) = (station.imbalance.max(0), station.imbalance.min(0));
    site.needs = PerWork([surplus as u32, deficit.unsigned_abs(), station.swaps, station.broken]);
    if counts_units {
        return Site { unit_worths: PerWork([1.0; 4]), ..site };
    }
    let first = station.bike_worth.next(0);
    site.unit_worths = PerWork([first, first, station.swap_worth, station.broken_worth]);
    if let BikeWorth::List(worths) = &station.bike_worth
        && worths.iter().any(|&worth| worth != first)
    {
        let running = worths.iter().scan(0.0, |sum, worth| {
            *sum += worth;
            Some(*sum)
        });
        site.running_worths = [0.0].into_iter().chain(running).collect();
    }
    site
}
