//! Play, pause, scrub and speed.

use leptos::prelude::*;

use crate::state::Clock;
use crate::ui::{Icon, SelectField, icon};
use crate::units;

#[component]
pub fn Player(clock: Clock) -> impl IntoView {
    let toggle = move |_| {
        if !clock.playing.get_untracked()
            && clock.seconds.get_untracked() >= clock.duration.get_untracked()
        {
            clock.seek(0.0);
        }
        clock.playing.update(|playing| *playing = !*playing);
    };
    let scrub = move |event| {
        clock.playing.set(false);
        clock.seek(event_target_value(&event).parse().unwrap_or(0.0));
    };
    let now = Memo::new(move |_| clock.seconds.get().round());
    let is_idle = Memo::new(move |_| clock.duration.get() == 0.0);
    let reading = move || match is_idle.get() {
        true => "–:– / –:–".to_owned(),
        false => {
            // Midnight ends a day here, and begins none.
            let end = Some(clock.reading(clock.duration.get())).filter(|end| end != "00:00");
            format!("{} / {}", clock.reading(now.get()), end.as_deref().unwrap_or("24:00"))
        }
    };
    let speeds: Vec<String> = Clock::SPEEDS
        .iter()
        .map(|speed| format!("{}×", units::number(f64::from(*speed), 0)))
        .collect();
    let speed = Signal::derive(move || {
        Clock::SPEEDS.iter().position(|&it| it == clock.speed.get()).unwrap_or(0)
    });
    view! {
        <div class="player">
            <button type="button" class="button primary square round" aria-label=move || if clock.playing.get() { t!("pause") } else { t!("play") } disabled=is_idle on:click=toggle>
                {move || view! { <Icon path=if clock.playing.get() && !is_idle.get() { icon::PAUSE } else { icon::PLAY } /> }}
            </button>
            <input type="range" min="0" max=move || clock.duration.get().ceil() prop:value=move || { clock.duration.track(); now.get() } aria-label=t!("player-time") aria-valuetext=reading disabled=is_idle on:input=scrub />
            <span class="player-reading">{reading}</span>
            <SelectField label=t!("player-speed") bare=true options=speeds value=speed on_change=move |index: usize| clock.chosen_speed.set(Some(Clock::SPEEDS[index])) />
        </div>
    }
}
