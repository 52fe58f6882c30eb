//! The playback of a plan, which the map, the player and the timeline all read.

use denge_workbench::{Shared, Solution};
use gloo::render::{AnimationFrame, request_animation_frame};
use leptos::prelude::*;

use super::Preferences;
use crate::ui::prefers_reduced_motion;
use crate::units;

/// A plan is played in about this many seconds, unless the user picks a speed.
const PLAY_SECONDS: f64 = 30.0;
/// The finished plan rests on screen for this long before it plays again.
const REST_SECONDS: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Clock {
    /// Since the vehicles left their depots.
    pub seconds: Memo<f64>,
    /// 0 while there is nothing to play.
    pub duration: Memo<f64>,
    /// Seconds after midnight, where moments are told as times of day.
    pub starts_at: Signal<Option<f64>>,
    pub playing: RwSignal<bool>,
    pub speed: Memo<u32>,
    pub chosen_speed: RwSignal<Option<u32>>,
    /// The tour that stays lit, with the rest dimmed.
    pub followed: RwSignal<Option<usize>>,
    /// Runs on past the duration while the finished plan rests.
    elapsed: RwSignal<f64>,
    frame: StoredValue<Option<AnimationFrame>, LocalStorage>,
}

impl Clock {
    pub const SPEEDS: [u32; 9] = [1, 10, 30, 60, 120, 300, 600, 1800, 3600];

    /// A clock for whichever plan is on show. An edit keeps its moment; another scenario starts it anew.
    pub fn new(solution: Signal<Option<Shared<Solution>>>) -> Self {
        let shift_start = expect_context::<Preferences>().shift_start;
        let duration = move || solution.read().as_ref().map_or(0.0, |it| it.seconds());
        let starts_at = Memo::new(move |_| {
            solution.read().as_ref().filter(|it| it.scene.is_night()).map(|_| shift_start.get())
        });
        let clock = Self::spanning(Signal::derive(duration), starts_at.into());
        let lineage = Memo::new(move |earlier: Option<&Option<u64>>| {
            solution.read().as_ref().map(|it| it.scene.lineage).or(earlier.copied().flatten())
        });
        let restart = move || {
            clock.elapsed.set(0.0);
            clock.followed.set(None);
        };
        Effect::watch(move || lineage.get(), move |_, _, _| restart(), false);
        Effect::new(move || {
            let tours = solution.read().as_ref().map_or(usize::MAX, |it| it.tours.len());
            clock.followed.maybe_update(|it| it.take_if(|index| *index >= tours).is_some());
        });
        clock
    }

    /// A clock for any stretch of time. It runs unless the user asks for reduced motion.
    pub fn spanning(duration: Signal<f64>, starts_at: Signal<Option<f64>>) -> Self {
        let duration = Memo::new(move |_| duration.get());
        let (elapsed, chosen_speed) = (RwSignal::new(0.0_f64), RwSignal::new(None));
        let fitting_speed = move || {
            Self::SPEEDS
                .into_iter()
                .find(|&speed| duration.get() <= f64::from(speed) * PLAY_SECONDS * 1.5)
        };
        let clock = Self {
            seconds: Memo::new(move |_| elapsed.get().min(duration.get())),
            duration,
            starts_at,
            playing: RwSignal::new(!prefers_reduced_motion()),
            speed: Memo::new(move |_| chosen_speed.get().or_else(fitting_speed).unwrap_or(3600)),
            chosen_speed,
            followed: RwSignal::new(None),
            elapsed,
            frame: StoredValue::new_local(None),
        };
        let runs = Memo::new(move |_| clock.playing.get() && duration.get() > 0.0);
        Effect::new(
            move || if runs.get() { clock.await_frame(None) } else { clock.frame.set_value(None) },
        );
        clock
    }

    /// A moment in words: `23:40` at night, and otherwise the time since the start.
    pub fn reading(self, seconds: f64) -> String {
        match self.starts_at.get() {
            Some(start) => units::time_of_day(start + seconds),
            None => units::clock(seconds),
        }
    }

    pub fn seek(self, seconds: f64) {
        self.elapsed.set(seconds.clamp(0.0, self.duration.get_untracked()));
    }

    /// Follows a tour, or lets go of it if it is followed already.
    pub fn toggle_following(self, tour: usize) {
        self.followed.update(|followed| *followed = (*followed != Some(tour)).then_some(tour));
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
