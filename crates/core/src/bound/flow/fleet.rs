//! The fleet as a few classes, each at least as good as any of its vehicle types.

use crate::bound::network::rounded_down;
use crate::{Objective, Problem, VehicleType};

/// A fleet of more types than this is one class.
const MAX_CLASSES: usize = 3;
/// The checker lets a tour outlast its shift by this much.
const SHIFT_TOLERANCE: f64 = 1e-6;

pub(super) struct Class {
    pub vehicles: Vec<usize>,
    pub bikes: f64,
    pub batteries: f64,
    /// What the objective counts for a metre and for a second.
    pub per_metre: f64,
    pub per_second: f64,
    seconds_per_metre: f64,
}

/// The classes, and their legs between the depots and the stations to visit.
pub(super) struct Fleet<'a> {
    problem: &'a Problem,
    pub classes: Vec<Class>,
    pub places: Vec<usize>,
    /// Straight lines, row by row; empty if there is a matrix.
    lines: Vec<f32>,
}

impl<'a> Fleet<'a> {
    pub fn new(problem: &'a Problem, objective: Objective, vehicles: &[usize]) -> Self {
        let size = if vehicles.len() > MAX_CLASSES { vehicles.len() } else { 1 };
        let classes = vehicles.chunks(size).map(|it| Class::new(problem, it, objective)).collect();
        let places: Vec<usize> = problem.depot_places().chain(problem.places_to_visit()).collect();
        let nodes = if problem.has_straight_lines() { places.len() } else { 0 };
        let mut lines = vec![0.0; nodes * nodes];
        for (a, b) in (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let metres = rounded_down(problem.distance(places[a], places[b]));
            (lines[a * nodes + b], lines[b * nodes + a]) = (metres, metres);
        }
        Self { problem, classes, places, lines }
    }

    /// The least metres and the least seconds between two nodes.
    #[inline]
    pub fn leg(&self, class: &Class, from: usize, to: usize) -> (f64, f64) {
        if let Some(&metres) = self.lines.get(from * self.places.len() + to) {
            return (metres.into(), f64::from(metres) * class.seconds_per_metre);
        }
        class.vehicles.iter().fold((f64::INFINITY, f64::INFINITY), |least, &vehicle| {
            let leg = self.problem.leg(vehicle, self.places[from], self.places[to]);
            (least.0.min(leg.metres), least.1.min(leg.seconds))
        })
    }
}

impl Class {
    /// One class for these vehicle types.
    pub fn new(problem: &Problem, vehicles: &[usize], objective: Objective) -> Self {
        let least = |of: fn(&VehicleType) -> f64| {
            vehicles.iter().map(|&it| of(&problem.fleet()[it])).fold(f64::INFINITY, f64::min)
        };
        let (per_metre, per_second) = match objective {
            Objective::Cost => {
                (least(VehicleType::cost_per_metre), least(VehicleType::cost_per_second))
            }
            Objective::Time => (0.0, 1.0),
            Objective::Service => (0.0, 0.0),
        };
        Self {
            vehicles: vehicles.to_vec(),
            bikes: -least(|kind| -f64::from(kind.bikes)),
            batteries: -least(|kind| -f64::from(kind.batteries)),
            per_metre,
            per_second,
            seconds_per_metre: least(VehicleType::seconds_per_metre),
        }
    }
}

/// The types that have a vehicle.
pub(super) fn present(problem: &Problem) -> impl Iterator<Item = usize> {
    (0..problem.fleet().len()).filter(|&vehicle| problem.fleet()[vehicle].count > 0)
}

/// The longest tour of a type that the checker passes.
pub(super) fn longest_tour(problem: &Problem, vehicle: usize) -> Option<f64> {
    problem.shift(vehicle).map(|shift| shift + SHIFT_TOLERANCE)
}
