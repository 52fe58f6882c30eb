//! Handling times, rules, and where distances and streets come from.

use denge_core::Feature;
use denge_text::msg;
use denge_workbench::edit::{drop_matrices, settle_positions};
use denge_workbench::matrix;
use denge_workbench::projection::Projection;
use leptos::prelude::*;

use super::handle::Handle;
use crate::state::{Preferences, Results, Workspace};
use crate::streets::StreetsPanel;
use crate::ui::{Button, Fold, Notices, NumberField, TextField, Toggle};

#[component]
pub fn Rules() -> impl IntoView {
    super::add_texts();
    let workspace = expect_context::<Workspace>();
    let scenario = Handle::scenario(workspace);
    let asks_everything = scenario.read(|it| !it.rules.partial_service);
    let reloads = scenario.read(|it| it.rules.reloads);
    let uses_more = [Feature::PartialService, Feature::Reloads, Feature::StopTime]
        .iter()
        .any(|feature| feature.is_used_by(&untrack(|| workspace.scenario())));
    let has_streets =
        move || workspace.scene.with(|scene| scene.projection == Projection::Mercator);
    view! {
        <div class="fields">
            <NumberField label=t!("rule-per-bike") unit=t!("unit-s") value=scenario.read(|it| it.seconds_per_bike) on_change=scenario.write(|it, value| it.seconds_per_bike = value) />
            <NumberField label=t!("rule-per-swap") unit=t!("unit-s") value=scenario.read(|it| it.seconds_per_swap) on_change=scenario.write(|it, value| it.seconds_per_swap = value) />
        </div>
        <Toggle label=t!("rule-split") hint=t!("rule-split-hint") value=scenario.read(|it| it.rules.split_visits) on_change=scenario.write(|it, on| it.rules.split_visits = on) />
        <Toggle label=t!("rule-supply") hint=t!("rule-supply-hint") value=scenario.read(|it| it.rules.depot_supplies_bikes) on_change=scenario.write(|it, on| it.rules.depot_supplies_bikes = on) />
        <Show when=move || asks_everything.get()>
            <Toggle label=t!("rule-visit-all") hint=t!("rule-visit-all-hint") value=scenario.read(|it| it.rules.visit_every_station) on_change=scenario.write(|it, on| it.rules.visit_every_station = on) />
            <ShiftLimit />
        </Show>
        <Fold label=t!("rules-more") open=uses_more>
            <Toggle label=t!("rule-reloads") hint=t!("rule-reloads-hint") value=reloads on_change=scenario.write(|it, on| it.rules.reloads = on) />
            <div class="fields">
                <NumberField label=t!("rule-per-stop") unit=t!("unit-s") value=scenario.read(|it| it.seconds_per_stop) on_change=scenario.write(|it, value| it.seconds_per_stop = value) />
                <Show when=move || reloads.get()>
                    <NumberField label=t!("rule-per-reload") unit=t!("unit-s") value=scenario.read(|it| it.seconds_per_reload) on_change=scenario.write(|it, value| it.seconds_per_reload = value) />
                </Show>
            </div>
        </Fold>
        <h2>{t!("distances")}</h2>
        <Distances />
        <StreetsPanel />
        <Show when=has_streets><TileAddress /></Show>
    }
}

#[component]
fn ShiftLimit() -> impl IntoView {
    let (scenario, results) = (Handle::scenario(expect_context()), expect_context::<Results>());
    // A new limit starts just above the plan on show, so switching it on breaks nothing.
    let limit_shift = move |on: bool| {
        let minutes = results
            .shown
            .get_untracked()
            .map_or(480.0, |it| (it.plan.makespan_seconds / 300.0).floor() * 5.0 + 5.0);
        scenario.edit(|it| it.rules.shift_seconds = on.then_some(minutes * 60.0));
    };
    let has_shift = scenario.read(|it| it.rules.shift_seconds.is_some());
    view! {
        <Toggle label=t!("rule-shift") hint=t!("rule-shift-hint") value=has_shift on_change=limit_shift />
        <Show when=move || has_shift.get()>
            <NumberField label=t!("rule-shift-length") unit=t!("unit-min") value=scenario.read(|it| it.rules.shift_seconds.unwrap_or(0.0) / 60.0) on_change=scenario.write(|it, minutes: f64| it.rules.shift_seconds = Some(minutes * 60.0)) />
        </Show>
    }
}

#[component]
fn Distances() -> impl IntoView {
    let workspace = expect_context::<Workspace>();
    let scenario = Handle::scenario(workspace);
    let go_straight = move || {
        let scene = workspace.scene.get_untracked();
        scenario.edit(|it| {
            settle_positions(it, &scene);
            drop_matrices(it);
        });
    };
    let straight = move || {
        view! {
            <NumberField label=t!("distances-detour") unit="×".to_owned() value=scenario.read(|it| it.detour_factor) on_change=scenario.write(|it, value| it.detour_factor = value) />
            <p class="hint">{t!("distances-straight")}</p>
        }
    };
    let profiles = scenario.read(|it| it.profiles.keys().cloned().collect::<Vec<_>>().join(", "));
    view! {
        <Show when=move || workspace.scenario().distances.is_some() fallback=straight>
            <p class="hint">{move || if workspace.scene.read().has_attached("streets") { t!("distances-streets") } else { t!("distances-matrix") }}</p>
        </Show>
        <p class="hint" hidden=move || workspace.scenario().durations.is_none()>{t!("distances-times")}</p>
        <p class="hint" hidden=move || profiles.read().is_empty()>{move || t!("distances-profiles", names = profiles.get())}</p>
        <Show when=move || matrix::all(&workspace.scenario()).next().is_some()>
            <Button label=t!("distances-drop") on_click=go_straight />
        </Show>
    }
}

#[component]
fn TileAddress() -> impl IntoView {
    let (preferences, notices) = (expect_context::<Preferences>(), expect_context::<Notices>());
    let choose = move |address: String| {
        if !preferences.choose_tiles(address.trim()) {
            notices.error(msg!("tiles-bad-address"));
        }
    };
    view! {
        <h2>{t!("map-streets")}</h2>
        <TextField label=t!("tiles-address") value=preferences.tile_address on_change=choose />
        <p class="hint">{t!("tiles-hint")}</p>
    }
}
