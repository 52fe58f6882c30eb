//! One clock from the start of the shift to the end of the next day.

use denge_workbench::{Shared, Solution};
use leptos::prelude::*;

use super::history::Study;
use crate::state::{Clock, Preferences};

const HOUR: f64 = 3600.0;
/// Half an hour a second.
const SPEED: u32 = 1800;
/// Past this many stations, the gauges move on in steps rather than with every frame.
const LIVELY_STATIONS: usize = 400;
const STEPS_A_SECOND: f64 = 6.0;

pub struct Timing {
    pub clock: Clock,
    /// Seconds after the replayed day's midnight.
    pub time_of_day: Memo<f64>,
    pub is_night: Memo<bool>,
}

impl Timing {
    pub fn new(
        study: Memo<Option<Shared<Study>>>,
        solution: Memo<Option<Shared<Solution>>>,
    ) -> Self {
        let shift_start = expect_context::<Preferences>().shift_start;
        let hours = Memo::new(move |_| {
            let selection = study.get().map(|it| it.demand.selection).unwrap_or_default();
            selection.hours.map(|hour| f64::from(hour) * HOUR)
        });
        // A plan that would run into the day is started earlier.
        let night = Memo::new(move |_| {
            let until_morning = (hours.get()[0] - shift_start.get()).rem_euclid(24.0 * HOUR);
            solution.get().map_or(0.0, |it| it.seconds()).max(until_morning)
        });
        let start = move || hours.get()[0] - night.get();
        let clock = Clock::spanning(
            Signal::derive(move || hours.get()[1] - start()),
            Signal::derive(move || Some(start().rem_euclid(24.0 * HOUR))),
        );
        clock.chosen_speed.set(Some(SPEED));
        let is_lively = Memo::new(move |_| {
            study.get().is_none_or(|it| it.scene.points.len() <= LIVELY_STATIONS)
        });
        let time_of_day = Memo::new(move |_| {
            let (seconds, step) =
                (clock.seconds.get(), f64::from(clock.speed.get()) / STEPS_A_SECOND);
            let is_exact =
                is_lively.get() || !clock.playing.get() || seconds >= clock.duration.get();
            start() + if is_exact { seconds } else { (seconds / step).floor() * step }
        });
        Self { clock, time_of_day, is_night: Memo::new(move |_| clock.seconds.get() < night.get()) }
    }
}
