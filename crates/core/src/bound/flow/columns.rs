//! The columns other than drives: tours, reloads, handling, and the work at each station.

use super::fleet::longest_tour;
use super::relaxation::Relaxation;
use super::work::Work;
use crate::Objective;

/// A column that every round has, between finite limits that some optimal plan keeps.
pub(super) struct Column {
    pub cost: f64,
    pub range: (f64, f64),
    pub entries: Vec<(usize, f64)>,
    /// Whether the programme may pass the upper limit, so that a few drives can solve it.
    pub is_elastic: bool,
    pub value: f32,
}

impl Relaxation<'_> {
    pub fn lasting_columns(&self, objective: Objective, uses_each: bool) -> Vec<Column> {
        let (problem, scenario, rows) = (self.problem, self.problem.scenario(), self.rows);
        let mut columns = Vec::new();
        let mut add = |cost, range, entries| {
            columns.push(Column { cost, range, entries, is_elastic: false, value: 0.0 })
        };
        let work = scenario.work() as f64;
        // Between two stops, a shortest way calls at each depot at most once for each depot.
        let legs = work + (rows.nodes as u64 + scenario.vehicle_count()) as f64;
        let most_reloads = legs * (self.depots * self.depots) as f64;
        for (class, kind) in self.fleet.classes.iter().enumerate() {
            let mut shifts = 0.0;
            for &vehicle in &kind.vehicles {
                let (of, shift) = (&problem.fleet()[vehicle], longest_tour(problem, vehicle));
                let ends = (rows.arrivals(class, problem.home(vehicle)), -1.0);
                let entries = vec![ends, self.time_entry(class, -shift.unwrap_or(0.0))];
                let cost = if objective == Objective::Cost { of.fixed_cost } else { 0.0 };
                add(cost, (u8::from(uses_each).into(), of.count.into()), entries);
                shifts += f64::from(of.count) * shift.unwrap_or(f64::INFINITY);
            }
            let seconds = scenario.seconds_per_reload;
            for depot in (0..self.depots).filter(|_| scenario.rules.reloads) {
                let entries =
                    vec![(rows.arrivals(class, depot), -1.0), self.time_entry(class, seconds)];
                add(seconds * kind.per_second, (0.0, most_reloads.min(shifts / seconds)), entries);
            }
            // Handling is counted in lots, so that its value is of the size of the others.
            let all = (work * scenario.seconds_per_bike.max(scenario.seconds_per_swap)).min(shifts);
            let lot = self.unit_seconds * (rows.nodes as f64).sqrt();
            let entries =
                vec![(rows.handling(), lot / self.unit_seconds), self.time_entry(class, lot)];
            add(lot * kind.per_second, (0.0, all / lot), entries);
        }
        for (node, depot) in scenario.depots.iter().enumerate() {
            let limit =
                |bikes: Option<u32>| self.bike_loads(bikes.map_or(work, f64::from).min(work));
            let taken = (-limit(depot.room), limit(scenario.spare_bikes_of(depot)));
            add(0.0, taken, vec![(rows.bikes(node), -1.0)]);
        }
        for node in self.depots..rows.nodes {
            // Each visit does some work, so a station's work limits its further visits.
            let work = if scenario.rules.split_visits { self.station(node).work() } else { 1 };
            let (range, entries) =
                ((0.0, work.saturating_sub(1) as f64), vec![(rows.arrivals(0, node), -1.0)]);
            columns.push(Column { cost: 0.0, range, entries, is_elastic: true, value: 0.0 });
        }
        columns
    }

    /// The cost of this work at a station, and its entries.
    pub fn work_column(&self, node: usize, work: Work, entries: &mut Vec<(usize, f64)>) -> f64 {
        let (rows, station) = (self.rows, self.station(node));
        let handled = (work.bikes + work.broken) as i32;
        let loaded = f64::from(work.bikes) * f64::from(station.imbalance.signum());
        entries.clear();
        entries.extend([
            (rows.arrivals(0, node), -f64::from(work.visits)),
            (rows.bikes(node), -self.bike_loads(loaded)),
            (rows.broken(node), -self.bike_loads(work.broken.into())),
            (rows.swaps(node), -self.battery_loads(work.swaps.into())),
            (
                rows.handling(),
                -self.problem.handling_seconds(handled, work.swaps) / self.unit_seconds,
            ),
        ]);
        if work.visits == 0 {
            let anchored =
                self.cuts_at[node].iter().filter(|&&it| self.cuts[it].anchor == Some(node));
            entries.extend(anchored.map(|&cut| (rows.cut(cut), 1.0)));
        }
        if self.is_partial { -station.worth(work.bikes, work.swaps, work.broken) } else { 0.0 }
    }
}
