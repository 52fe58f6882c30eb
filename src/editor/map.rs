//! The main map, on which places are picked, moved and added.

use denge_workbench::Point;
use denge_workbench::projection::Projection;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::place;
use crate::map::{Map, Mark, StreetsButton, Tap};
use crate::state::{Clock, Results, Workspace};
use crate::ui::{Icon, IconButton, icon, listen};

#[component]
pub fn EditableMap(clock: Clock, focus: RwSignal<Option<usize>>) -> impl IntoView {
    let (workspace, results) = (expect_context::<Workspace>(), expect_context::<Results>());
    let adding = RwSignal::new(false);
    let position = move |point: Point| {
        workspace.scene.with_untracked(|scene| scene.projection.position(point))
    };
    let on_tap = Callback::new(move |tap: Tap| {
        if adding.get_untracked() {
            adding.set(false);
            workspace.add_station(position(tap.point));
        } else {
            workspace.selected.set(tap.place);
        }
    });
    let on_move = Callback::new(move |(place, point)| workspace.move_place(place, position(point)));
    let marks =
        Signal::derive(move || workspace.selected.get().map(Mark::Ring).into_iter().collect());
    let has_streets =
        move || workspace.scene.with(|scene| scene.projection == Projection::Mercator);
    listen(&document(), "keydown", move |event| {
        if let Some(event) = event.dyn_ref() {
            on_key(workspace, clock, adding, event);
        }
    });
    view! {
        <div class="plan-map" class:adding=adding>
            <Map scene=workspace.scene solution=results.shown clock focus marks on_tap on_move>
                <div class="map-tools">
                    <div class="floating row">
                        <IconButton label=t!("undo") icon=icon::UNDO disabled=Signal::derive(move || !workspace.can_undo()) on_click=move || workspace.undo() />
                        <IconButton label=t!("redo") icon=icon::REDO disabled=Signal::derive(move || !workspace.can_redo()) on_click=move || workspace.redo() />
                    </div>
                    <button type="button" class="button floating" aria-pressed=move || adding.get().to_string() on:click=move |_| adding.update(|on| *on = !*on)>
                        <Icon path=icon::PIN />
                        {move || if adding.get() { t!("station-place") } else { t!("station-add") }}
                    </button>
                    <Show when=has_streets><StreetsButton /></Show>
                </div>
            </Map>
            <For each=move || workspace.selected.get() key=|place| *place children=|_| view! {
                <div id="place-card" class="place-card floating" role="group" aria-label=t!("place-card") tabindex="-1">{later!(place_card, place::PlaceCard())}</div>
            } />
        </div>
    }
}

fn on_key(workspace: Workspace, clock: Clock, adding: RwSignal<bool>, event: &KeyboardEvent) {
    let within = |selector| {
        event
            .target()
            .and_then(|it| it.dyn_into::<Element>().ok()?.closest(selector).ok()?)
            .is_some()
    };
    let command = event.ctrl_key() || event.meta_key();
    match (event.key().to_lowercase().as_str(), workspace.selected.get_untracked()) {
        _ if within("dialog") => return,
        ("escape", _) => {
            adding.set(false);
            clock.followed.set(None);
            return workspace.selected.set(None);
        }
        // Text has an undo and a delete of its own.
        _ if within("input:is([type=text], [type=search]), textarea") => return,
        ("z", _) if command && !event.shift_key() => workspace.undo(),
        ("z" | "y", _) if command => workspace.redo(),
        ("delete" | "backspace", Some(place))
            if workspace.can_remove(place) && within(".map-surface") =>
        {
            workspace.remove_place(place)
        }
        _ => return,
    }
    event.prevent_default();
}
