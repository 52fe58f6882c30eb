//! Quick lower bounds on makespan and cost, valid under every rule and at any size.
//!
//! Several arguments each give a distance that the fleet must drive; the longest counts. What
//! the fleet can do at best with that distance and the handling then bounds both objectives.

mod crossings;
mod fleet;
mod network;
mod paths;
mod transport;
mod tree;

use serde::{Deserialize, Serialize};

use crate::{Objective, Problem, Support};
use crossings::Cuts;
use network::Network;
pub(crate) use paths::{ShortestPaths, depot_trips};

/// The rules under which the bounds hold. Under any other they are 0.
pub const SUPPORT: Support =
    Support { method: || denge_text::msg!("feature-method-bounds"), features: &[] };

/// Takes rounding errors off a bound, so that it never lies above a plan that meets it.
const SAFE: f64 = 1.0 - 1e-10;

/// Values that no plan goes below. The best plan may lie well above them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    /// No plan is faster.
    pub makespan_seconds: f64,
    /// No plan is cheaper.
    pub cost: f64,
}

impl Bounds {
    /// The bound under one objective.
    pub fn of(&self, objective: Objective) -> f64 {
        match objective {
            Objective::Time => self.makespan_seconds,
            _ => self.cost,
        }
    }
}

/// Bounds both objectives. The values are finite, and mean nothing if no plan exists.
pub fn lower_bounds(problem: &Problem) -> Bounds {
    if SUPPORT.check(problem.scenario()).is_err()
        || problem.places_to_visit().next().is_none()
        || problem.scenario().vehicle_count() == 0
    {
        return Bounds::default();
    }
    let network = Network::new(problem);
    let mut families = vec![Cuts::moats(&network), Cuts::levels(&network, network.reach())];
    families.extend(transport::potential(&network).map(|it| Cuts::levels(&network, it)));
    let driving =
        Driving { round_trip: tree::round_trip(&network), families, per_tour: 2.0 * network.gate };
    Bounds {
        makespan_seconds: SAFE * fleet::least_makespan(problem, &driving),
        cost: SAFE * fleet::least_cost(problem, &driving),
    }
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
