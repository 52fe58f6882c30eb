//! How long the night lasts, and when it begins.

use leptos::prelude::*;
use web_sys::HtmlInputElement;

use crate::state::{Preferences, Workspace};
use crate::ui::NumberField;
use crate::units;

#[component]
pub fn Shift() -> impl IntoView {
    super::add_texts();
    let (workspace, preferences) = (expect_context::<Workspace>(), expect_context::<Preferences>());
    // Where every type has a shift of its own, the rules need state none.
    let hours = Signal::derive(move || {
        let scenario = workspace.scenario();
        let longest = scenario.fleet.iter().filter_map(|it| it.shift_seconds).fold(0.0, f64::max);
        units::hours(scenario.rules.shift_seconds.unwrap_or(longest))
    });
    let set_hours = move |hours: f64| {
        workspace.edit(|scenario| scenario.rules.shift_seconds = Some(hours * 3600.0));
    };
    let own_shifts = move || {
        let scenario = workspace.scenario();
        let own = scenario.fleet.iter().filter_map(|it| Some((&it.name, it.shift_seconds?)));
        let own: Vec<_> = own.map(|(name, it)| format!("{name} {}", units::duration(it))).collect();
        (!own.is_empty())
            .then(|| view! { <p class="hint">{t!("night-own-shifts", list = own.join(", "))}</p> })
    };
    let start = move || units::time_of_day(preferences.shift_start.get());
    let set_start = move |event| {
        let milliseconds = event_target::<HtmlInputElement>(&event).value_as_number();
        if milliseconds.is_finite() {
            preferences.choose_shift_start((milliseconds / 1000.0) as u32);
        }
    };
    view! {
        <div class="fields">
            <NumberField label=t!("night-shift-hours") unit=t!("unit-h") min=0.01 max=1000.0 value=hours on_change=set_hours />
            <label class="field">
                <span>{t!("night-start")}</span>
                <span class="control"><input type="time" prop:value=start on:change=set_start /></span>
            </label>
        </div>
        {own_shifts}
    }
}
