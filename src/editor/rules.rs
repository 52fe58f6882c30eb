//! Handling times, rules, and where distances and streets come from.

use denge_core::Scenario;
use denge_text::msg;
use denge_workbench::edit::settle_positions;
use denge_workbench::projection::Projection;
use leptos::prelude::*;

use crate::state::{Notices, Preferences, Results, Workspace};
use crate::ui::{Button, NumberField, TextField, Toggle};

#[component]
pub fn Rules() -> impl IntoView {
    let (workspace, results) = (expect_context::<Workspace>(), expect_context::<Results>());
    // A new limit starts just above the plan on show, so switching it on breaks nothing.
    let limit_shift = move |on: bool| {
        let minutes = results
            .shown
            .get_untracked()
            .map_or(480.0, |it| (it.plan.makespan_seconds / 300.0).floor() * 5.0 + 5.0);
        workspace.edit(|scenario| scenario.rules.shift_seconds = on.then_some(minutes * 60.0));
    };
    let has_shift = read(workspace, |it| it.rules.shift_seconds.is_some());
    let has_streets =
        move || workspace.scene.with(|scene| scene.projection == Projection::Mercator);
    view! {
        <div class="fields">
            <NumberField label=t!("rule-per-bike") unit=t!("unit-s") value=read(workspace, |it| it.seconds_per_bike) on_change=write(workspace, |it, value| it.seconds_per_bike = value) />
            <NumberField label=t!("rule-per-swap") unit=t!("unit-s") value=read(workspace, |it| it.seconds_per_swap) on_change=write(workspace, |it, value| it.seconds_per_swap = value) />
        </div>
        <Toggle label=t!("rule-split") hint=t!("rule-split-hint") value=read(workspace, |it| it.rules.split_visits) on_change=write(workspace, |it, on| it.rules.split_visits = on) />
        <Toggle label=t!("rule-supply") hint=t!("rule-supply-hint") value=read(workspace, |it| it.rules.depot_supplies_bikes) on_change=write(workspace, |it, on| it.rules.depot_supplies_bikes = on) />
        <Toggle label=t!("rule-visit-all") hint=t!("rule-visit-all-hint") value=read(workspace, |it| it.rules.visit_every_station) on_change=write(workspace, |it, on| it.rules.visit_every_station = on) />
        <Toggle label=t!("rule-shift") hint=t!("rule-shift-hint") value=has_shift on_change=limit_shift />
        <Show when=move || has_shift.get()>
            <NumberField label=t!("rule-shift-length") unit=t!("unit-min") value=read(workspace, |it| it.rules.shift_seconds.unwrap_or(0.0) / 60.0) on_change=write(workspace, |it, minutes: f64| it.rules.shift_seconds = Some(minutes * 60.0)) />
        </Show>
        <h2>{t!("distances")}</h2>
        <Distances />
        <Show when=has_streets><TileAddress /></Show>
    }
}

#[component]
fn Distances() -> impl IntoView {
    let workspace = expect_context::<Workspace>();
    let drop_matrix = move || {
        let scene = workspace.scene.get_untracked();
        workspace.edit(|scenario| {
            settle_positions(scenario, &scene);
            scenario.distances = None;
        });
    };
    let straight = move || {
        view! {
            <NumberField label=t!("distances-detour") unit="×".to_owned() value=read(workspace, |it| it.detour_factor) on_change=write(workspace, |it, value| it.detour_factor = value) />
            <p class="hint">{t!("distances-straight")}</p>
        }
    };
    view! {
        <Show when=move || workspace.scenario().distances.is_some() fallback=straight>
            <p class="hint">{t!("distances-matrix")}</p>
            <Button label=t!("distances-drop") on_click=drop_matrix />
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

fn read<T: Send + Sync + 'static>(workspace: Workspace, get: fn(&Scenario) -> T) -> Signal<T> {
    Signal::derive(move || get(&workspace.scenario()))
}

fn write<T: 'static>(workspace: Workspace, set: fn(&mut Scenario, T)) -> Callback<T> {
    Callback::new(move |value| {
        workspace.edit(|scenario| set(scenario, value));
    })
}
