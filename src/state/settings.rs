//! How scenarios are solved.

use denge_core::run::Method;

/// From this many stations on, drawing the plans takes a core of its own.
const MANY_STATIONS: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub method: Method,
    /// The search's time; by the scenario's size where it is not given.
    pub seconds: Option<f64>,
    pub seed: u32,
    /// By the machine and the scenario's size where it is not given.
    pub workers: Option<usize>,
}

impl Default for Settings {
    fn default() -> Self {
        Self { method: Method::Search, seconds: None, seed: 1, workers: None }
    }
}

impl Settings {
    pub const MAX_WORKERS: usize = 16;

    pub fn seconds_for(self, stations: usize) -> f64 {
        self.seconds.unwrap_or_else(|| (stations as f64 / 40.0).round().clamp(1.0, 20.0))
    }

    /// As many as leave the page a core, unless there are only two and the page needs little.
    pub fn workers_for(self, stations: usize) -> usize {
        let cores = gloo::utils::window().navigator().hardware_concurrency() as usize;
        let spared = usize::from(cores > 2 || stations >= MANY_STATIONS);
        self.workers.unwrap_or_else(|| cores.saturating_sub(spared).clamp(1, 4))
    }
}
