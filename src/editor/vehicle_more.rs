//! What only some vehicle types need: hourly pay, and a shift, a depot and roads of their own.

use denge_core::VehicleType;
use leptos::prelude::*;

use super::handle::Handle;
use crate::state::Workspace;
use crate::ui::{NumberField, OptionalNumberField, SelectField};
use crate::units;

#[component]
pub fn VehicleMore() -> impl IntoView {
    super::add_texts();
    let (workspace, kind) =
        (expect_context::<Workspace>(), expect_context::<Handle<VehicleType>>());
    let depots = Memo::new(move |_| {
        let scene = workspace.scene.get();
        let depots = scene.scenario().depots.iter().enumerate();
        depots.map(|(place, it)| (Some(it.id.clone()), units::place(&scene, place))).collect()
    });
    let profiles = Memo::new(move |_| {
        let scenario = workspace.scenario();
        let named = scenario.profiles.keys().map(|name| (Some(name.clone()), name.clone()));
        [(None, t!("vehicle-usual-roads"))].into_iter().chain(named).collect()
    });
    let has_times = move || {
        let scenario = workspace.scenario();
        let profile = kind.read(|it| it.profile.clone()).get();
        let profile = profile.and_then(|name| scenario.profiles.get(&name));
        profile.map_or(&scenario.durations, |it| &it.durations).is_some()
    };
    view! {
        <div class="fields">
            <NumberField label=t!("vehicle-cost-per-hour") value=kind.read(|it| it.cost_per_hour) on_change=kind.write(|it, value| it.cost_per_hour = value) />
            <OptionalNumberField label=t!("vehicle-shift") unit=t!("unit-h") blank=t!("vehicle-shift-usual") value=kind.read(|it| it.shift_seconds.map(units::hours)) on_change=kind.write(|it, hours: Option<f64>| it.shift_seconds = hours.map(|it| it * 3600.0)) />
            {choice(t!("depot"), depots, kind.read(|it| it.depot.clone()), kind.write(|it, id| it.depot = id))}
            {choice(t!("vehicle-profile"), profiles, kind.read(|it| it.profile.clone()), kind.write(|it, name| it.profile = name))}
        </div>
        <p class="hint" hidden=move || !has_times()>{t!("vehicle-has-times")}</p>
    }
}

/// A choice among keys with their labels, shown only if there are several. The first is the default.
fn choice(
    label: String,
    entries: Memo<Vec<(Option<String>, String)>>,
    key: Signal<Option<String>>,
    set: Callback<Option<String>>,
) -> impl IntoView {
    let options =
        Signal::derive(move || entries.get().into_iter().map(|it| it.1).collect::<Vec<_>>());
    let value =
        Signal::derive(move || entries.read().iter().position(|it| it.0 == key.get()).unwrap_or(0));
    let on_change = move |index: usize| set.run(entries.get_untracked().swap_remove(index).0);
    let has_choice = move || entries.read().len() > 1;
    view! { <Show when=has_choice><SelectField label=label.clone() options value on_change /></Show> }
}
