//! The rules of one tour: its load, batteries, reloads and shift.

use denge_text::msg;

use super::{Checker, legs};
use crate::place_id::PlaceId;
use crate::plan::{Stop, Tour};
use crate::scenario::VehicleType;

/// A tour may outlast the shift by this many seconds of rounding error.
const SHIFT_SLACK: f64 = 1e-6;

/// A vehicle on its way.
struct Vehicle<'a> {
    tour: usize,
    kind: &'a VehicleType,
    place: usize,
    metres: f64,
    seconds: f64,
    working: i64,
    /// Since it last left a depot, as are the swaps.
    broken: i64,
    swaps: u64,
}

impl Checker<'_> {
    pub(super) fn follow(&mut self, index: usize, tour: &Tour, kind: &VehicleType) {
        let (scenario, number) = (self.scenario, index + 1);
        let home = kind.depot.as_deref().and_then(|id| self.depot_index(id)).unwrap_or(0);
        let mut vehicle = Vehicle {
            tour: index,
            kind,
            place: home,
            metres: 0.0,
            seconds: 0.0,
            working: tour.start_load.into(),
            broken: 0,
            swaps: 0,
        };
        self.set_out(&vehicle, tour.start_load);
        for stop in &tour.stops {
            match &stop.place {
                PlaceId::Station(id) => self.stop_at_station(&mut vehicle, id, stop),
                PlaceId::Depot(id) => self.reload(&mut vehicle, id, stop),
            }
        }
        self.reach_depot(&mut vehicle, home);
        self.depots[home].left += vehicle.working.max(0).unsigned_abs();
        let Vehicle { metres, seconds, .. } = vehicle;
        let shift = kind.shift_seconds.or(scenario.rules.shift_seconds);
        if let Some(shift) = shift.filter(|shift| seconds > shift + SHIFT_SLACK) {
            let message = msg!("check-shift", tour = number, seconds = seconds, shift = shift);
            self.flag(Some(index), None, message);
        }
        self.report.makespan_seconds = self.report.makespan_seconds.max(seconds);
        self.report.cost += kind.fixed_cost
            + kind.cost_per_km * metres / 1000.0
            + kind.cost_per_hour * seconds / 3600.0;
    }

    fn depot_index(&self, id: &str) -> Option<usize> {
        self.scenario.depots.iter().position(|depot| depot.id == id)
    }

    fn set_out(&mut self, vehicle: &Vehicle, load: u32) {
        let (here, tour, capacity) = (Some(vehicle.tour), vehicle.tour + 1, vehicle.kind.bikes);
        if load > 0 && self.spare_bikes(vehicle.place) == Some(0) {
            self.flag(here, None, msg!("check-start-load", tour = tour, load = load));
        } else {
            self.depots[vehicle.place].taken += u64::from(load);
        }
        if load > capacity {
            let message =
                msg!("check-start-overload", tour = tour, load = load, capacity = capacity);
            self.flag(here, None, message);
        }
    }

    fn drive(&self, vehicle: &mut Vehicle, to: usize) {
        let (metres, seconds) = legs::drive(self.scenario, vehicle.kind, vehicle.place, to);
        vehicle.metres += metres;
        vehicle.seconds += seconds;
        vehicle.place = to;
    }

    fn stop_at_station(&mut self, vehicle: &mut Vehicle, id: &str, stop: &Stop) {
        let scenario = self.scenario;
        let Some(&station) = self.indices.get(id) else {
            let message = msg!("check-unknown-station", tour = vehicle.tour + 1, station = id);
            return self.flag(Some(vehicle.tour), None, message);
        };
        self.drive(vehicle, scenario.depots.len() + station);
        let handled = f64::from(stop.bikes).abs() + f64::from(stop.broken);
        vehicle.seconds += scenario.seconds_per_stop
            + handled * scenario.seconds_per_bike
            + f64::from(stop.swaps) * scenario.seconds_per_swap;
        vehicle.broken += i64::from(stop.broken);
        vehicle.swaps += u64::from(stop.swaps);
        self.serve(vehicle.tour, station, stop);
        self.load(vehicle, stop, Some(station), scenario.stations[station].label());
    }

    fn reload(&mut self, vehicle: &mut Vehicle, id: &str, stop: &Stop) {
        let (scenario, here, tour) = (self.scenario, Some(vehicle.tour), vehicle.tour + 1);
        let Some(depot) = self.depot_index(id) else {
            return self.flag(here, None, msg!("check-unknown-depot", tour = tour, depot = id));
        };
        let label = scenario.depots[depot].label();
        if !scenario.rules.reloads {
            self.flag(here, None, msg!("check-no-reloads", tour = tour, depot = label));
        }
        if stop.swaps > 0 || stop.broken > 0 {
            self.flag(here, None, msg!("check-work-at-depot", tour = tour, depot = label));
        }
        self.reach_depot(vehicle, depot);
        vehicle.seconds += scenario.seconds_per_reload;
        self.depots[depot].taken += u64::from(stop.bikes.max(0).unsigned_abs());
        self.depots[depot].left += u64::from(stop.bikes.min(0).unsigned_abs());
        self.load(vehicle, stop, None, label);
    }

    /// Ends a trip.
    fn reach_depot(&mut self, vehicle: &mut Vehicle, depot: usize) {
        self.drive(vehicle, depot);
        let (tour, swaps, capacity) = (vehicle.tour + 1, vehicle.swaps, vehicle.kind.batteries);
        if swaps > capacity.into() {
            let message = msg!("check-batteries", tour = tour, swaps = swaps, capacity = capacity);
            self.flag(Some(vehicle.tour), None, message);
        }
        (vehicle.broken, vehicle.swaps) = (0, 0);
    }

    /// Only a stop that makes the load worse is at fault.
    fn load(&mut self, vehicle: &mut Vehicle, stop: &Stop, station: Option<usize>, label: &str) {
        vehicle.working += i64::from(stop.bikes);
        let (tour, capacity) = (vehicle.tour + 1, vehicle.kind.bikes);
        let load = vehicle.working + vehicle.broken;
        let message = if vehicle.working < 0 && stop.bikes < 0 {
            msg!("check-load-negative", tour = tour, station = label, load = vehicle.working)
        } else if load > capacity.into() && i64::from(stop.bikes) + i64::from(stop.broken) > 0 {
            msg!("check-load-over", tour = tour, station = label, load = load, capacity = capacity)
        } else {
            return;
        };
        self.flag(Some(vehicle.tour), station, message);
    }
}
