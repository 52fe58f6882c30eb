//! How scenarios are solved.

use denge_solver::run::Method;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub method: Method,
    /// The search's time; by the scenario's size where it is not given.
    pub seconds: Option<f64>,
    pub seed: u32,
    pub workers: usize,
}

impl Settings {
    pub const MAX_WORKERS: usize = 16;

    /// The search, on as many workers as leave the page a core of its own.
    pub fn for_this_machine() -> Self {
        let cores = gloo::utils::window().navigator().hardware_concurrency() as usize;
        let workers = if cores <= 2 { cores.max(1) } else { (cores - 1).min(4) };
        Self { method: Method::Search, seconds: None, seed: 1, workers }
    }

    pub fn seconds_for(self, stations: usize) -> f64 {
        self.seconds.unwrap_or_else(|| (stations as f64 / 40.0).round().clamp(1.0, 20.0))
    }
}
