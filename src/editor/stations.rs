//! The stations as a sortable, searchable table: the map's equivalent for keys and screen readers.

use denge_core::{Position, Scenario};
use denge_workbench::{Scene, between};
use leptos::html::Div;
use leptos::prelude::*;

use super::handle::Handle;
use super::place::{imbalance_field, swaps_field};
use crate::state::Workspace;
use crate::ui::{Button, element_size, icon};
use crate::units;

/// As in the style sheet. Only the rows near the window exist, so thousands scroll smoothly.
const ROW_PIXELS: f64 = 36.0;
const SPARE_ROWS: usize = 6;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Name,
    Imbalance,
    Swaps,
}

/// The column to sort by, and whether its largest values come first.
type Order = Option<(Column, bool)>;

#[component]
pub fn Stations() -> impl IntoView {
    super::add_texts();
    let workspace = expect_context::<Workspace>();
    let (query, order) = (RwSignal::new(String::new()), RwSignal::new(None));
    // A row does not run off while it is edited: the order is renewed only with the set of rows.
    let outline = Memo::new(move |_| {
        workspace.scene.with(|scene| (scene.lineage, scene.problem.station_places()))
    });
    let indices = Memo::new(move |_| {
        // Read, not just tracked: a memo that is never read never runs.
        outline.get();
        listed(&untrack(|| workspace.scenario()), &query.get(), order.get())
    });
    let (window, scrolled) = (NodeRef::<Div>::new(), RwSignal::new(0.0));
    let size = element_size(window);
    let range = Memo::new(move |_| {
        let row_at = |pixels: f64| (pixels / ROW_PIXELS) as usize;
        let end = (row_at(scrolled.get() + size.get()[1]) + SPARE_ROWS).min(indices.with(Vec::len));
        row_at(scrolled.get()).saturating_sub(SPARE_ROWS).min(end)..end
    });
    let rows = move || {
        let first_place = outline.get().1.start;
        indices
            .with(|it| range.get().map(|at| (at, it[at], first_place + it[at])).collect::<Vec<_>>())
    };
    let gap = |rows: usize| format!("{}px", rows as f64 * ROW_PIXELS);
    view! {
        <label class="field">
            <span class="spoken">{t!("stations-search")}</span>
            <span class="control"><input type="search" placeholder=t!("stations-search") on:input=move |event| query.set(event_target_value(&event)) /></span>
        </label>
        <div class="stations" node_ref=window on:scroll=move |event| scrolled.set(event_target::<web_sys::Element>(&event).scroll_top().into())>
            <table aria-label=t!("tab-stations") aria-rowcount=move || indices.with(Vec::len) + 1>
                <thead>
                    <tr aria-rowindex="1">
                        {[(Column::Name, t!("station")), (Column::Imbalance, t!("station-imbalance")), (Column::Swaps, t!("station-swaps"))].map(|(column, title)| heading(column, title, order))}
                    </tr>
                </thead>
                <tbody>
                    <tr aria-hidden="true" style:height=move || gap(range.get().start)></tr>
                    <For each=rows key=|row| *row children=move |(at, index, place)| row(workspace, at, index, place) />
                    <tr aria-hidden="true" style:height=move || gap(indices.with(Vec::len) - range.get().end)></tr>
                </tbody>
            </table>
            <Show when=move || indices.with(Vec::is_empty)><p class="hint">{t!("stations-none")}</p></Show>
        </div>
        <div class="row wrap">
            <Button label=t!("station-new") icon=icon::PLUS class="small" on_click=move || add_place(workspace, Workspace::add_station) />
            <Button label=t!("depot-new") icon=icon::PLUS class="small" on_click=move || add_place(workspace, Workspace::add_depot) />
        </div>
        <div class="row wrap" role="group" aria-label=t!("depots")>
            <For each=move || workspace.scene.read().problem.depot_places() key=|place| *place children=move |place| depot_button(workspace, place) />
        </div>
    }
}

fn heading(column: Column, title: String, order: RwSignal<Order>) -> impl IntoView {
    let descending = move || {
        order.get().filter(|&(sorted, _)| sorted == column).map(|(_, descending)| descending)
    };
    let sort = move |_| {
        order.set(Some((column, untrack(descending).map_or(column != Column::Name, |it| !it))))
    };
    view! {
        <th scope="col" aria-sort=move || descending().map(|it| if it { "descending" } else { "ascending" })>
            <button type="button" on:click=sort>{title}</button>
        </th>
    }
}

fn depot_button(workspace: Workspace, place: usize) -> impl IntoView {
    let name = move || {
        workspace.scene.with(|it| it.problem.is_depot(place).then(|| units::place(it, place)))
    };
    view! { <button type="button" class="button small quiet" on:click=move |_| open_card(workspace, place)><span class="key depot"></span>{name}</button> }
}

fn row(workspace: Workspace, at: usize, index: usize, place: usize) -> impl IntoView {
    let station = Handle::station(workspace, index);
    let (label, imbalance) =
        (station.read(|it| it.label().to_owned()), station.read(|it| it.imbalance));
    let need = move || match imbalance.get() {
        0 => "key",
        1.. => "key surplus",
        _ => "key deficit",
    };
    view! {
        <tr aria-rowindex=at + 2 class:lit=move || workspace.selected.get() == Some(place)>
            <th scope="row">
                <button type="button" on:click=move |_| open_card(workspace, place)><span class=need></span><span>{label}</span></button>
            </th>
            <td>{imbalance_field(station, Signal::derive(move || t!("station-imbalance-of", station = label.get())), true)}</td>
            <td>{swaps_field(station, Signal::derive(move || t!("station-swaps-of", station = label.get())), true)}</td>
        </tr>
    }
}

/// The indices of the stations that match, in order.
fn listed(scenario: &Scenario, query: &str, order: Order) -> Vec<usize> {
    let query = folded(query.trim());
    let station = |index: usize| &scenario.stations[index];
    let matches = |&index: &usize| {
        query.is_empty()
            || folded(station(index).label()).contains(&query)
            || folded(&station(index).id).contains(&query)
    };
    let mut indices: Vec<usize> = (0..scenario.stations.len()).filter(matches).collect();
    let Some((column, descending)) = order else { return indices };
    indices.sort_by_cached_key(|&index| match column {
        Column::Name => natural_key(station(index).label()),
        Column::Imbalance => (String::new(), station(index).imbalance.into()),
        Column::Swaps => (String::new(), station(index).swaps.into()),
    });
    if descending {
        indices.reverse();
    }
    indices
}

/// Lower case without accents, and Turkish dotless i as i, so that `sisli` finds Şişli.
fn folded(text: &str) -> String {
    let parts = String::from(js_sys::JsString::from(text).normalize("NFD").to_lower_case());
    parts.replace(|letter| ('\u{300}'..='\u{36f}').contains(&letter), "").replace('ı', "i")
}

/// Puts S2 before S10.
fn natural_key(label: &str) -> (String, i64) {
    let stem = label.trim_end_matches(|letter: char| letter.is_ascii_digit());
    (folded(stem), label[stem.len()..].parse().unwrap_or(0))
}

fn add_place(workspace: Workspace, add: fn(Workspace, Position)) {
    add(workspace, free_position(&workspace.scene.get_untracked()));
    focus_card();
}

/// Halfway from the newest depot to the newest station, and so not on the place added last.
fn free_position(scene: &Scene) -> Position {
    let [x, y] = scene.points[scene.problem.depot_places().end - 1];
    let towards =
        scene.points.last().copied().filter(|&last| last != [x, y]).unwrap_or([x + 400.0, y]);
    scene.projection.position(between([x, y], towards, 0.5))
}

fn open_card(workspace: Workspace, place: usize) {
    workspace.selected.set(Some(place));
    focus_card();
}

/// The card is far from the table, both on the screen and for the Tab key.
fn focus_card() {
    request_animation_frame(|| crate::ui::focus("place-card"));
}
