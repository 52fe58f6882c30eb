//! The card for editing the selected station or depot.

use denge_core::limits::MAX_WORK;
use denge_core::{Depot, Position, Station};
use leptos::prelude::*;

use super::handle::Handle;
use super::station_more::StationMore;
use crate::riders::StationDay;
use crate::state::Workspace;
use crate::ui::{Button, Fold, IconButton, NumberField, OptionalNumberField, TextField, icon};
use crate::units;

#[component]
pub fn PlaceCard() -> impl IntoView {
    super::add_texts();
    let workspace = expect_context::<Workspace>();
    let place = workspace.selected.get_untracked()?;
    Some(match workspace.scene.get_untracked().problem.station_index(place) {
        Some(index) => station_card(workspace, place, Handle::station(workspace, index)).into_any(),
        None => depot_card(workspace, place, Handle::depot(workspace, place)).into_any(),
    })
}

pub fn imbalance_field(
    station: Handle<Station>,
    label: Signal<String>,
    bare: bool,
) -> impl IntoView {
    let most = MAX_WORK as f64;
    view! { <NumberField label bare whole=true min=-most max=most value=station.read(|it| f64::from(it.imbalance)) on_change=station.write(|it, value: f64| it.set_imbalance(value as i32)) /> }
}

pub fn swaps_field(station: Handle<Station>, label: Signal<String>, bare: bool) -> impl IntoView {
    view! { <NumberField label bare whole=true max=MAX_WORK as f64 value=station.read(|it| f64::from(it.swaps)) on_change=station.write(|it, value: f64| it.swaps = value as u32) /> }
}

fn station_card(workspace: Workspace, place: usize, station: Handle<Station>) -> impl IntoView {
    let (name, rename) =
        (station.read(|it| it.label().to_owned()), station.write(|it, name| it.name = given(name)));
    view! {
        {title(workspace, t!("station-name"), name, rename)}
        <div class="fields">
            {imbalance_field(station, t!("station-imbalance").into(), false)}
            {swaps_field(station, t!("station-swaps").into(), false)}
            {position_fields(workspace, place)}
        </div>
        <p class="hint">{t!("station-hint")}</p>
        <Fold label=t!("station-more")><StationMore station /></Fold>
        <Show when=move || workspace.scene.read().has_attached("demand")><StationDay /></Show>
        <Button label=t!("station-remove") icon=icon::TRASH class="small danger" on_click=move || workspace.remove_place(place) />
    }
}

fn depot_card(workspace: Workspace, place: usize, depot: Handle<Depot>) -> impl IntoView {
    let name = Signal::derive(move || {
        let scene = workspace.scene.get();
        if scene.problem.is_depot(place) { units::place(&scene, place) } else { String::new() }
    });
    let usual_spare =
        Signal::derive(move || match workspace.scenario().rules.depot_supplies_bikes {
            true => t!("depot-any-number"),
            false => units::number(0.0, 0),
        });
    view! {
        {title(workspace, t!("depot-name"), name, depot.write(|it, name| it.name = given(name)))}
        <div class="fields">{position_fields(workspace, place)}</div>
        <p class="hint">{t!("depot-hint")}</p>
        <Fold label=t!("depot-more")>
            <div class="fields">
                <OptionalNumberField label=t!("depot-spare") whole=true blank=usual_spare value=depot.read(|it| it.spare_bikes.map(f64::from)) on_change=depot.write(|it, count: Option<f64>| it.spare_bikes = count.map(|it| it as u32)) />
                <OptionalNumberField label=t!("depot-room") whole=true blank=t!("depot-any-number") value=depot.read(|it| it.room.map(f64::from)) on_change=depot.write(|it, count: Option<f64>| it.room = count.map(|it| it as u32)) />
            </div>
            <p class="hint">{t!("depot-limits-hint")}</p>
        </Fold>
        <Show when=move || workspace.can_remove(place)>
            <Button label=t!("depot-remove") icon=icon::TRASH class="small danger" on_click=move || workspace.remove_place(place) />
        </Show>
    }
}

fn title(
    workspace: Workspace,
    label: String,
    value: Signal<String>,
    on_change: Callback<String>,
) -> impl IntoView {
    view! {
        <div class="row">
            <TextField label bare=true value on_change />
            <IconButton label=t!("close") icon=icon::CLOSE on_click=move || workspace.selected.set(None) />
        </div>
    }
}

fn given(name: String) -> Option<String> {
    Some(name).filter(|name| !name.trim().is_empty())
}

fn position_fields(workspace: Workspace, place: usize) -> impl IntoView {
    let position = Memo::new(move |_| {
        let scene = workspace.scene.get();
        let given = scene.scenario().positions().nth(place).flatten();
        given.unwrap_or_else(|| {
            scene.projection.position(scene.points.get(place).copied().unwrap_or_default())
        })
    });
    let in_degrees = position.get_untracked().is_degrees();
    let parts = move || match position.get() {
        Position::Plane { x, y } => [x, y],
        Position::Degrees { lat, lon } => [lat, lon],
    };
    let field = move |(axis, label): (usize, String)| {
        let set = move |value: f64| {
            let mut parts = untrack(parts);
            parts[axis] = value;
            let [first, second] = parts;
            workspace.move_place(
                place,
                if in_degrees {
                    Position::Degrees { lat: first, lon: second }
                } else {
                    Position::Plane { x: first, y: second }
                },
            );
        };
        view! { <NumberField label min=-1e9 value=Signal::derive(move || parts()[axis]) on_change=set /> }
    };
    let labels = if in_degrees {
        [t!("place-lat"), t!("place-lon")]
    } else {
        [t!("place-x"), t!("place-y")]
    };
    labels.into_iter().enumerate().map(field).collect_view()
}
