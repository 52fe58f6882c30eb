//! What vehicles share, counted in the bit fields of one word: each station's work, and each
//! depot's spare bikes and room.

use super::longest_tour;
use crate::exact::effort::refusal;
use crate::{NoPlan, Problem, Visit};

pub(super) type Counts = u64;

/// One count, from 0 to `most`.
#[derive(Clone, Copy, Default)]
pub(super) struct Field {
    shift: u32,
    mask: Counts,
    pub most: u32,
}

/// One kind of work at one station.
pub(super) struct Task {
    pub field: Field,
    /// One unit of it.
    pub unit: Visit,
    pub seconds: f64,
    /// What each unit in turn counts towards the goal.
    pub worths: Vec<f64>,
}

/// A depot's counts; `None` where there is no limit.
pub(super) struct Limits {
    pub taken: Option<Field>,
    pub left: Option<Field>,
}

/// Nodes are the depots, then the stations to visit.
pub(super) struct Tally<'a> {
    pub problem: &'a Problem,
    pub places: Vec<usize>,
    pub depots: Vec<Limits>,
    /// For each node.
    pub tasks: Vec<Vec<Task>>,
    full: Counts,
    lowest_bits: Counts,
}

impl Field {
    pub fn of(self, counts: Counts) -> u32 {
        (counts >> self.shift & self.mask) as u32
    }

    pub fn raised(self, counts: Counts, by: u32) -> Option<Counts> {
        (self.of(counts) + by <= self.most).then(|| counts + (Counts::from(by) << self.shift))
    }
}

impl<'a> Tally<'a> {
    /// Unless service `is_partial`, every unit of work counts as 1.
    pub fn new(problem: &'a Problem, is_partial: bool) -> Result<Self, NoPlan> {
        let (scenario, mut fields, mut bits) = (problem.scenario(), Vec::new(), 0);
        let mut field = |most: u32| {
            let width = u32::BITS - most.leading_zeros();
            fields.push(Field { shift: bits.min(Counts::BITS - 1), mask: (1 << width) - 1, most });
            bits += width;
            fields[fields.len() - 1]
        };
        // A bike is never worth taking from a depot only to leave it at one.
        let total = |sign: i32| -> u32 {
            scenario.stations.iter().map(|it| (sign * it.imbalance).max(0).unsigned_abs()).sum()
        };
        let limits = scenario.depots.iter().map(|depot| Limits {
            taken: scenario.spare_bikes_of(depot).map(|most| field(most.min(total(-1)))),
            left: depot.room.map(|most| field(most.min(total(1)))),
        });
        let depots: Vec<Limits> = limits.collect();
        let places: Vec<usize> = problem.depot_places().chain(problem.places_to_visit()).collect();
        let mut tasks: Vec<Vec<Task>> = places.iter().map(|_| Vec::new()).collect();
        for (tasks, &place) in tasks.iter_mut().zip(&places).skip(depots.len()) {
            let station = problem.station(place);
            for (unit, most, seconds) in units(problem, place).filter(|it| it.1 > 0) {
                let worth = |done: u32| match unit {
                    _ if !is_partial => 1.0,
                    Visit { swaps: 1, .. } => station.swap_worth,
                    Visit { broken: 1, .. } => station.broken_worth,
                    _ => station.bike_worth.next(done),
                };
                let worths = (0..most).map(worth).collect();
                tasks.push(Task { field: field(most), unit, seconds, worths });
            }
        }
        if bits >= Counts::BITS || places.len() > u32::BITS as usize {
            return Err(refusal());
        }
        let full = fields.iter().map(|it| Counts::from(it.most) << it.shift).sum();
        let lowest_bits = fields.iter().fold(0, |bits, it| bits | 1 << it.shift);
        Ok(Self { problem, places, depots, tasks, full, lowest_bits })
    }

    /// Both together, if no count then passes its limit.
    #[inline]
    pub fn plus(&self, a: Counts, b: Counts) -> Option<Counts> {
        let free = self.full - a;
        let borrows = free.checked_sub(b)? ^ free ^ b;
        (borrows & self.lowest_bits == 0).then(|| a + b)
    }

    pub fn worth(&self, counts: Counts) -> f64 {
        let done = |task: &Task| task.worths[..task.field.of(counts) as usize].iter().sum::<f64>();
        self.tasks.iter().flatten().map(done).sum()
    }

    pub fn full_worth(&self) -> f64 {
        self.worth(self.full)
    }

    /// The bikes that stations still lack.
    pub fn lacking(&self, counts: Counts) -> u32 {
        let drops = self.tasks.iter().flatten().filter(|task| task.unit.bikes < 0);
        drops.map(|task| task.field.most - task.field.of(counts)).sum()
    }
}

/// A unit of each kind of work at a station, with their number and the seconds of one.
fn units(problem: &Problem, place: usize) -> impl Iterator<Item = (Visit, u32, f64)> {
    let (station, scenario) = (problem.station(place), problem.scenario());
    let bike = Visit::new(place, station.imbalance.signum(), 0);
    [
        (bike, station.imbalance.unsigned_abs(), scenario.seconds_per_bike),
        (Visit::new(place, 0, 1), station.swaps, scenario.seconds_per_swap),
        (Visit::new(place, 0, 0).collecting(1), station.broken, scenario.seconds_per_bike),
    ]
    .into_iter()
}

/// About how many amounts of work one tour has time for, if driving took none.
pub(in crate::exact) fn states(problem: &Problem) -> f64 {
    const SLOTS: usize = 100;
    let vehicles = (0..problem.fleet().len()).filter(|&it| problem.fleet()[it].count > 0);
    let slot = vehicles.map(|it| longest_tour(problem, it)).fold(1e-9, f64::max) / SLOTS as f64;
    // `ways[t]` counts the amounts that take `t` slots.
    let delayed = |ways: &[f64], seconds: f64, into: &mut [f64]| {
        let later = into.iter_mut().skip((seconds / slot).round() as usize);
        later.zip(ways).for_each(|(sum, ways)| *sum += ways);
    };
    let mut ways = vec![0.0; SLOTS + 1];
    ways[0] = 1.0;
    for place in problem.places_to_visit() {
        let mut working = ways.clone();
        for (_, most, seconds) in units(problem, place) {
            let before = working.clone();
            (1..=most).for_each(|it| delayed(&before, f64::from(it) * seconds, &mut working));
        }
        working.iter_mut().zip(&ways).for_each(|(all, idle)| *all -= idle);
        delayed(&working, problem.scenario().seconds_per_stop, &mut ways);
    }
    ways.iter().sum::<f64>().min(f64::MAX)
}
