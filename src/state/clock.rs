//! The plan's own clock, which the map, the player and the timeline all read.

use denge_workbench::{Shared, Solution};
use gloo::render::{AnimationFrame, request_animation_frame};
use leptos::prelude::*;

use crate::ui::prefers_reduced_motion;

/// A plan is played in about this many seconds, unless the user picks a speed.
const PLAY_SECONDS: f64 = 30.0;
/// The finished plan rests on screen for this long before it plays again.
const REST_SECONDS: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Clock {
    /// Since the vehicles left the depot.
    pub seconds: Memo<f64>,
    pub duration: Memo<f64>,
    pub playing: RwSignal<bool>,
    pub speed: Memo<u32>,
    pub chosen_speed: RwSignal<Option<u32>>,
    /// Runs on past the duration while the finished plan rests.
    elapsed: RwSignal<f64>,
    frame: StoredValue<Option<AnimationFrame>, LocalStorage>,
}

impl Clock {
    pub const SPEEDS: [u32; 9] = [1, 10, 30, 60, 120, 300, 600, 1800, 3600];

    /// A clock for whichever plan is on show. It runs unless the user asks for reduced motion.
    pub fn new(solution: Signal<Option<Shared<Solution>>>) -> Self {
        // Between an edit and its first plan the clock keeps its length, so nothing jumps.
        let duration = Memo::new(move |earlier: Option<&f64>| {
            solution
                .with(|it| {
                    it.as_ref()
                        .map(|it| it.tours.iter().fold(0.0, |last, tour| tour.seconds.max(last)))
                })
                .or(earlier.copied())
                .unwrap_or(0.0)
        });
        let (elapsed, chosen_speed) = (RwSignal::new(0.0_f64), RwSignal::new(None));
        let fitting_speed = move || {
            Self::SPEEDS
                .into_iter()
                .find(|&speed| duration.get() <= f64::from(speed) * PLAY_SECONDS * 1.5)
        };
        let clock = Self {
            seconds: Memo::new(move |_| elapsed.get().min(duration.get())),
            duration,
            playing: RwSignal::new(!prefers_reduced_motion()),
            speed: Memo::new(move |_| chosen_speed.get().or_else(fitting_speed).unwrap_or(3600)),
            chosen_speed,
            elapsed,
            frame: StoredValue::new_local(None),
        };
        let runs = Memo::new(move |_| {
            clock.playing.get() && solution.with(Option::is_some) && duration.get() > 0.0
        });
        Effect::new(
            move || if runs.get() { clock.await_frame(None) } else { clock.frame.set_value(None) },
        );
        let lineage = Memo::new(move |earlier: Option<&Option<u64>>| {
            solution
                .with(|it| it.as_ref().map(|it| it.scene.lineage))
                .or(earlier.copied().flatten())
        });
        Effect::watch(move || lineage.get(), move |_, _, _| elapsed.set(0.0), false);
        clock
    }

    pub fn seek(self, seconds: f64) {
        self.elapsed.set(seconds.clamp(0.0, self.duration.get_untracked()));
    }

    fn await_frame(self, last_milliseconds: Option<f64>) {
        let frame = request_animation_frame(move |now| {
            // A tab that was hidden picks up where it was.
            let real_seconds =
                last_milliseconds.map_or(0.0, |last| ((now - last) / 1000.0).min(0.25));
            let speed = f64::from(self.speed.get_untracked());
            let next = self.elapsed.get_untracked() + real_seconds * speed;
            self.elapsed.set(if next > self.duration.get_untracked() + REST_SECONDS * speed {
                0.0
            } else {
                next
            });
            self.await_frame(Some(now));
        });
        self.frame.set_value(Some(frame));
    }
}
