//! The card for editing the selected station or the depot.

use denge_core::limits::MAX_WORK;
use denge_core::{Position, Station};
use leptos::prelude::*;

use crate::state::Workspace;
use crate::ui::{Button, IconButton, NumberField, TextField, icon};

const DEPOT: usize = 0;

/// Reads and changes one station. It reads as empty between its removal and that of its views.
#[derive(Clone, Copy)]
pub struct StationHandle {
    workspace: Workspace,
    place: usize,
    pub station: Memo<Station>,
}

impl StationHandle {
    pub fn new(workspace: Workspace, place: usize) -> Self {
        let station = Memo::new(move |_| {
            workspace.scenario().stations.get(place - 1).cloned().unwrap_or_default()
        });
        Self { workspace, place, station }
    }

    pub fn label(self) -> String {
        self.station.with(|station| station.label().to_owned())
    }

    pub fn imbalance_field(self, label: Signal<String>, bare: bool) -> impl IntoView {
        let value = Signal::derive(move || self.station.with(|it| it.imbalance.into()));
        let most = MAX_WORK as f64;
        view! { <NumberField label bare whole=true min=-most max=most value on_change=move |value: f64| self.edit(|it| it.imbalance = value as i32) /> }
    }

    pub fn swaps_field(self, label: Signal<String>, bare: bool) -> impl IntoView {
        let value = Signal::derive(move || self.station.with(|it| it.swaps.into()));
        view! { <NumberField label bare whole=true max=MAX_WORK as f64 value on_change=move |value: f64| self.edit(|it| it.swaps = value as u32) /> }
    }

    fn edit(self, change: impl FnOnce(&mut Station)) {
        self.workspace
            .edit(|scenario| scenario.stations.get_mut(self.place - 1).map_or((), change));
    }
}

#[component]
pub fn PlaceCard(place: usize) -> impl IntoView {
    let workspace = expect_context::<Workspace>();
    let handle = (place != DEPOT).then(|| StationHandle::new(workspace, place));
    let title = match handle {
        None => view! { <h2>{t!("depot")}</h2> }.into_any(),
        Some(handle) => {
            let rename = move |name: String| {
                handle.edit(|it| it.name = Some(name).filter(|name| !name.trim().is_empty()))
            };
            view! { <TextField label=t!("station-name") bare=true value=Signal::derive(move || handle.label()) on_change=rename /> }.into_any()
        }
    };
    let need = |handle: StationHandle| {
        (
            handle.imbalance_field(t!("station-imbalance").into(), false),
            handle.swaps_field(t!("station-swaps").into(), false),
        )
    };
    view! {
        <div id="place-card" class="place-card floating" role="group" aria-label=t!("place-card") tabindex="-1">
            <div class="row">{title}<IconButton label=t!("close") icon=icon::CLOSE on_click=move || workspace.selected.set(None) /></div>
            <div class="fields">{handle.map(need)}{position_fields(workspace, place)}</div>
            <p class="hint">{if place == DEPOT { t!("depot-hint") } else { t!("station-hint") }}</p>
            {handle.map(|_| view! { <Button label=t!("station-remove") icon=icon::TRASH class="small danger" on_click=move || workspace.remove_station(place) /> })}
        </div>
    }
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
