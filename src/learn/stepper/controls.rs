//! Forward, back, play, and jumps from change to change.

use denge_core::savings::StepKind;
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;

use super::Stepper;
use super::film::Film;
use crate::ui::{Icon, IconButton, icon};
use crate::workers::TaskSlot;

const BACK: &str = "m15 6-6 6 6 6";
const FORWARD: &str = "m9 6 6 6-6 6";
const FAR_BACK: &str = "m18 6-6 6 6 6M11 6l-6 6 6 6";
const FAR_FORWARD: &str = "m6 6 6 6-6 6M13 6l6 6-6 6";

pub fn view(stepper: Stepper) -> AnyView {
    let player = TaskSlot::new();
    Effect::new(
        move || if stepper.playing.get() { player.start(play(stepper)) } else { player.stop() },
    );
    let toggle = move |_| {
        let was_playing = stepper.playing.get_untracked();
        stepper.go(|film, at| if at == film.last() { 0 } else { at });
        stepper.playing.set(!was_playing);
    };
    let button = move |label: String, icon: &'static str, to: fn(&Film, usize) -> usize| {
        view! { <IconButton label icon on_click=move || stepper.go(to) /> }
    };
    let last = move || stepper.film.with(|film| film.as_ref().map_or(0, |film| film.last()));
    let reading = move || t!("steps-reading", at = stepper.at.get(), last = last());
    let scrub = move |event| stepper.go(|_, at| event_target_value(&event).parse().unwrap_or(at));
    view! {
        <div class="player">
            <div class="row step-buttons">
                {button(t!("steps-previous-change"), FAR_BACK, Film::previous_change)}
                {button(t!("steps-back"), BACK, |_, at| at.saturating_sub(1))}
                <button type="button" class="button primary square round" aria-label=move || if stepper.playing.get() { t!("pause") } else { t!("play") } on:click=toggle>
                    {move || view! { <Icon path=if stepper.playing.get() { icon::PAUSE } else { icon::PLAY } /> }}
                </button>
                {button(t!("steps-forward"), FORWARD, |_, at| at + 1)}
                {button(t!("steps-next-change"), FAR_FORWARD, Film::next_change)}
            </div>
            <input type="range" min="0" max=last prop:value=move || stepper.at.get() aria-label=t!("steps-slider") on:input=scrub />
            <span class="player-reading">{reading}</span>
        </div>
    }
    .into_any()
}

/// Lingers on the steps that have something to read, and hurries past the rest.
async fn play(stepper: Stepper) {
    while let Some((film, at)) = untrack(|| stepper.now()).filter(|(film, at)| *at < film.last()) {
        stepper.at.set(at + 1);
        let milliseconds = match film.step(at + 1).map(|step| step.kind) {
            Some(StepKind::Skip) => (15_000 / film.last() as u32).clamp(15, 350),
            Some(StepKind::Refuse) => (60_000 / film.last() as u32).clamp(100, 1500),
            _ => 1500,
        };
        TimeoutFuture::new(milliseconds).await;
    }
    stepper.playing.set(false);
}
