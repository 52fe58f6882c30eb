//! Values that no plan beats, valid under every rule and at any size.
//!
//! The quick bounds take the longest of several distances that the fleet must drive, and ask what
//! it can do at best with that and the handling. The `flow` relaxation takes longer and is tighter.

mod crossings;
mod fleet;
mod flow;
mod network;
mod paths;
mod transport;
mod tree;

use serde::{Deserialize, Serialize};

use crate::{Feature, Objective, Plan, Problem, Support};
use crossings::Cuts;
use network::Network;
pub(crate) use paths::{ShortestPaths, depot_trips};

/// The rules under which the bounds hold.
pub const SUPPORT: Support = Support {
    method: || denge_text::msg!("feature-method-bounds"),
    features: &[
        Feature::PartialService,
        Feature::Reloads,
        Feature::SeveralDepots,
        Feature::DepotLimits,
        Feature::BrokenBikes,
        Feature::StopTime,
        Feature::OwnShifts,
        Feature::HourlyCost,
        Feature::TravelTimes,
        Feature::Profiles,
    ],
};

/// The rules that only add to a plan's time and cost, so that the arguments on distance hold.
const BY_DISTANCE: Support = Support {
    features: &[
        Feature::PartialService,
        Feature::BrokenBikes,
        Feature::StopTime,
        Feature::HourlyCost,
    ],
    ..SUPPORT
};

/// A wider gap says more about the bound than about the plan.
pub const USEFUL_GAP: f64 = 0.25;

/// Takes rounding errors off a bound, so that it never lies above a plan that meets it.
const SAFE: f64 = 1.0 - 1e-10;

/// Values that no plan beats. The best plan may lie well short of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bounds {
    /// No plan for all the work is faster.
    pub makespan_seconds: f64,
    /// No plan for all the work is cheaper.
    pub cost: f64,
    /// No plan does more.
    #[serde(default)]
    pub service: Option<f64>,
}

impl Bounds {
    /// The bound under one objective.
    pub fn of(&self, objective: Objective) -> f64 {
        match objective {
            Objective::Time => self.makespan_seconds,
            Objective::Cost => self.cost,
            Objective::Service => self.service.unwrap_or(f64::INFINITY),
        }
    }

    /// Takes in another valid bound, if it is the tighter.
    pub fn tighten(&mut self, objective: Objective, bound: f64) {
        match objective {
            Objective::Time => self.makespan_seconds = self.makespan_seconds.max(bound),
            Objective::Cost => self.cost = self.cost.max(bound),
            Objective::Service => self.service = Some(self.of(objective).min(bound)),
        }
    }

    /// How far a plan may be from the best under `objective`, as a share of the larger of its
    /// value and the bound.
    pub fn gap(&self, objective: Objective, plan: &Plan) -> f64 {
        let (value, bound) = (objective.of(plan), self.of(objective));
        let (low, high) =
            if objective == Objective::Service { (value, bound) } else { (bound, value) };
        if high > low { 1.0 - low / high } else { 0.0 }
    }
}

/// The tightest bounds on what the scenario asks for: service under partial service, and time
/// and cost otherwise. A city takes a second or two for each.
pub fn bounds(problem: &Problem) -> Bounds {
    match problem.rules().partial_service {
        true => bounds_on(problem, &[Objective::Service]),
        false => bounds_on(problem, &Objective::BOTH),
    }
}

/// The tightest bounds on these objectives alone.
pub fn bounds_on(problem: &Problem, objectives: &[Objective]) -> Bounds {
    if SUPPORT.check(problem.scenario()).is_err() {
        return Bounds::default();
    }
    let is_service = objectives == [Objective::Service];
    let mut bounds = if is_service { Bounds::default() } else { lower_bounds(problem) };
    let vehicles = problem.scenario().vehicle_count().max(1) as f64;
    for &objective in objectives {
        let bound = match objective {
            Objective::Time => flow::least_total_seconds(problem) / vehicles,
            Objective::Cost => flow::least_cost(problem),
            Objective::Service => flow::most_service(problem),
        };
        bounds.tighten(objective, bound);
    }
    bounds
}

/// Quick bounds on time and cost. They are finite, and mean nothing if no plan exists.
pub fn lower_bounds(problem: &Problem) -> Bounds {
    let scenario = problem.scenario();
    let is_idle = problem.places_to_visit().next().is_none() || scenario.vehicle_count() == 0;
    if is_idle || SUPPORT.check(scenario).is_err() {
        return Bounds::default();
    }
    let (mut makespan, mut cost) = fleet::at_stations(problem);
    if BY_DISTANCE.check(scenario).is_ok() {
        let network = Network::new(problem);
        let mut families = vec![Cuts::moats(&network), Cuts::levels(&network, network.reach())];
        families.extend(transport::potential(&network).map(|it| Cuts::levels(&network, it)));
        let (round_trip, per_tour) = (tree::round_trip(&network), 2.0 * network.gate);
        let driving = Driving { round_trip, families, per_tour };
        makespan = makespan.max(fleet::least_makespan(problem, &driving));
        cost = cost.max(fleet::least_cost(problem, &driving));
    }
    Bounds { makespan_seconds: SAFE * makespan, cost: SAFE * cost, service: None }
}

/// What is known about the distance that all vehicles drive together.
struct Driving {
    round_trip: f64,
    families: Vec<Cuts>,
    /// Each tour adds this much, to get away from the depot and back.
    per_tour: f64,
}

impl Driving {
    /// The least distance, before `per_tour`, if no vehicle holds more than this.
    fn metres(&self, bikes: u32, batteries: u32) -> f64 {
        self.families
            .iter()
            .map(|cuts| cuts.metres(bikes, batteries))
            .fold(self.round_trip, f64::max)
    }
}
