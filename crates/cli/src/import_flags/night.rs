//! The flags of `denge import --night`: one for each assumption.

use clap::Args;
use denge_files::{Choice, Night};

use crate::values::seconds;

#[derive(Args)]
#[command(next_help_heading = "A night")]
pub struct NightFlags {
    /// Plan the best use of a shift (8 hours, or --shift) rather than all the work
    #[arg(long)]
    pub night: bool,
    /// How many vans there are [default: one for about 80 stations]
    #[arg(long, value_name = "N", requires = "night")]
    vehicles: Option<u32>,
    /// Bikes that a van holds [default: 20]
    #[arg(long, value_name = "N", requires = "night")]
    vehicle_bikes: Option<u32>,
    /// Batteries that a van holds [default: 30]
    #[arg(long, value_name = "N", requires = "night")]
    vehicle_batteries: Option<u32>,
    /// The vans' speed [default: 18]
    #[arg(long, value_name = "KM/H", requires = "night")]
    speed: Option<f64>,
    /// The cost of driving [default: 0.5]
    #[arg(long, value_name = "COST", requires = "night")]
    cost_per_km: Option<f64>,
    /// The crew's pay [default: 30]
    #[arg(long, value_name = "COST", requires = "night")]
    cost_per_hour: Option<f64>,
    /// The cost of using a van at all [default: 20]
    #[arg(long, value_name = "COST", requires = "night")]
    fixed_cost: Option<f64>,
    /// Parking and the like, at each stop [default: 120]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, requires = "night")]
    stop_time: Option<f64>,
    /// Handling one bike or battery [default: 45]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, requires = "night")]
    handling_time: Option<f64>,
    /// A call at the depot on the way [default: 600]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, requires = "night")]
    reload_time: Option<f64>,
    /// Working bikes that the depot can give [default: 0]
    #[arg(long, value_name = "N", requires = "night")]
    spare_bikes: Option<u32>,
    /// Working bikes that the depot can take [default: 0]
    #[arg(long, value_name = "N", requires = "night")]
    depot_room: Option<u32>,
    /// Leave broken bikes where they are
    #[arg(long, requires = "night")]
    leave_broken: bool,
    /// A bike is worth the same however empty or full its station is
    #[arg(long, requires = "night")]
    even_worth: bool,
    /// The priority column holds ranks, so that 1 comes first
    #[arg(long, requires = "night")]
    priority_ranks: bool,
}

impl NightFlags {
    pub fn apply(&self, night: &mut Night) {
        night.vehicles = self.vehicles;
        night.vehicle_bikes = self.vehicle_bikes.unwrap_or(night.vehicle_bikes);
        night.vehicle_batteries = self.vehicle_batteries.unwrap_or(night.vehicle_batteries);
        night.speed_kmh = self.speed.unwrap_or(night.speed_kmh);
        night.cost_per_km = self.cost_per_km.unwrap_or(night.cost_per_km);
        night.cost_per_hour = self.cost_per_hour.unwrap_or(night.cost_per_hour);
        night.fixed_cost = self.fixed_cost.unwrap_or(night.fixed_cost);
        night.seconds_per_stop = self.stop_time.unwrap_or(night.seconds_per_stop);
        night.seconds_per_item = self.handling_time.unwrap_or(night.seconds_per_item);
        night.seconds_per_reload = self.reload_time.unwrap_or(night.seconds_per_reload);
        night.spare_bikes = self.spare_bikes.unwrap_or(night.spare_bikes);
        night.depot_room = self.depot_room.unwrap_or(night.depot_room);
        night.collect_broken = !self.leave_broken;
        night.even_worth = self.even_worth;
        night.priority_is_rank = self.priority_ranks;
    }

    /// Each choice, and whether these flags make it.
    pub fn choices(&self) -> [(Choice, bool); 8] {
        let times = self.stop_time.or(self.handling_time).or(self.reload_time);
        [
            (Choice::Van, self.vehicle_bikes.or(self.vehicle_batteries).is_some()),
            (Choice::Speed, self.speed.is_some()),
            (Choice::Costs, self.cost_per_km.or(self.cost_per_hour).or(self.fixed_cost).is_some()),
            (Choice::StopTime, times.is_some()),
            (Choice::DepotBikes, self.spare_bikes.or(self.depot_room).is_some()),
            (Choice::Broken, self.leave_broken),
            (Choice::Worth, self.even_worth),
            (Choice::Priority, self.priority_ranks),
        ]
    }
}
