//! One day at every station, ready to be looked up at any moment.

use denge_demand::{Day, Step};

use super::history::Study;

pub struct Playback {
    pub stations: Vec<StationPlayback>,
    /// When each rider was turned away, in order.
    failures: Vec<u32>,
}

pub struct StationPlayback {
    pub start: u32,
    pub steps: Vec<Step>,
    /// The steps that failed.
    pub failures: Vec<Step>,
}

impl Playback {
    pub fn new(study: &Study, day: Day, stocks: &[u32]) -> Self {
        let stations = study.scene.scenario().stations.iter().zip(stocks);
        let stations: Vec<StationPlayback> = stations
            .map(|(it, &start)| StationPlayback::new(start, study.demand.play(it, day, start)))
            .collect();
        let mut failures: Vec<u32> =
            stations.iter().flat_map(|it| &it.failures).map(|step| step.second).collect();
        failures.sort_unstable();
        Self { stations, failures }
    }

    /// The riders turned away by this second of the day, which is below 0 in the night before.
    pub fn failed_by(&self, second: f64) -> usize {
        self.failures.partition_point(|&it| f64::from(it) <= second)
    }
}

impl StationPlayback {
    pub fn new(start: u32, steps: Vec<Step>) -> Self {
        Self { start, failures: steps.iter().copied().filter(|step| step.failed).collect(), steps }
    }

    pub fn stock_at(&self, second: f64) -> u32 {
        until(&self.steps, second).last().map_or(self.start, |step| step.stock)
    }

    pub fn failed_by(&self, second: f64) -> &[Step] {
        until(&self.failures, second)
    }
}

fn until(steps: &[Step], second: f64) -> &[Step] {
    &steps[..steps.partition_point(|step| f64::from(step.second) <= second)]
}
