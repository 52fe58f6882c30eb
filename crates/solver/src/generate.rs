//! Scenarios to try things on. The same arguments always give the same scenario, on any
//! platform, and it always has a plan.

use crate::Scenario;

/// A campus by the paper's recipe: two vehicle types with room for 5 and 10 bikes and 2 batteries,
/// swaps for a fifth of the surplus at random stations, and more surplus than deficit.
///
/// `stations` is brought within 1 and [`MAX_STATIONS`](crate::limits::MAX_STATIONS).
pub fn campus(stations: usize, seed: u64) -> Scenario {
    Scenario::from_core(&denge_core::generate::campus(stations, seed))
}

/// A town with named stations and a fleet of cargo bikes, vans and trucks that can serve it.
/// Its surpluses and deficits cancel.
///
/// `stations` is brought within 1 and [`MAX_STATIONS`](crate::limits::MAX_STATIONS).
pub fn city(stations: usize, seed: u64) -> Scenario {
    Scenario::from_core(&denge_core::generate::city(stations, seed))
}

/// The paper's figure 2. It gives no distances, speeds or prices, so those are ours. As there,
/// the depot is node 1 and the stations are 2 to 7.
pub fn figure_two() -> Scenario {
    Scenario::from_core(&denge_core::generate::figure_two())
}
