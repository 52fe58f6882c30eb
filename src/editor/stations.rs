//! The stations as a sortable, searchable table: the map's equivalent for keys and screen readers.

use denge_core::Scenario;
use denge_workbench::between;
use leptos::html::Div;
use leptos::prelude::*;

use super::place::StationHandle;
use crate::state::Workspace;
use crate::ui::{Button, element_size, icon};

const DEPOT: usize = 0;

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
    let workspace = expect_context::<Workspace>();
    let (query, order) = (RwSignal::new(String::new()), RwSignal::new(None));
    // A row does not run off while it is edited: the order is renewed only with the set of rows.
    let outline =
        Memo::new(move |_| workspace.scene.with(|scene| (scene.lineage, scene.points.len())));
    let places = Memo::new(move |_| {
        // Read, not just tracked: a memo that is never read never runs.
        outline.get();
        listed(&untrack(|| workspace.scenario()), &query.get(), order.get())
    });
    let (window, scrolled) = (NodeRef::<Div>::new(), RwSignal::new(0.0));
    let size = element_size(window);
    let range = Memo::new(move |_| {
        let row_at = |pixels: f64| (pixels / ROW_PIXELS) as usize;
        let end = (row_at(scrolled.get() + size.get()[1]) + SPARE_ROWS).min(places.with(Vec::len));
        row_at(scrolled.get()).saturating_sub(SPARE_ROWS).min(end)..end
    });
    let rows =
        move || places.with(|places| range.get().map(|at| (at, places[at])).collect::<Vec<_>>());
    let gap = |rows: usize| format!("{}px", rows as f64 * ROW_PIXELS);
    view! {
        <label class="field">
            <span class="spoken">{t!("stations-search")}</span>
            <span class="control"><input type="search" placeholder=t!("stations-search") on:input=move |event| query.set(event_target_value(&event)) /></span>
        </label>
        <div class="stations" node_ref=window on:scroll=move |event| scrolled.set(event_target::<web_sys::Element>(&event).scroll_top().into())>
            <table aria-label=t!("tab-stations") aria-rowcount=move || places.with(Vec::len) + 1>
                <thead>
                    <tr aria-rowindex="1">
                        {[(Column::Name, t!("station")), (Column::Imbalance, t!("station-imbalance")), (Column::Swaps, t!("station-swaps"))].map(|(column, title)| heading(column, title, order))}
                    </tr>
                </thead>
                <tbody>
                    <tr aria-hidden="true" style:height=move || gap(range.get().start)></tr>
                    <For each=rows key=|row| *row children=move |(at, place)| row(workspace, at, place) />
                    <tr aria-hidden="true" style:height=move || gap(places.with(Vec::len) - range.get().end)></tr>
                </tbody>
            </table>
            <Show when=move || places.with(Vec::is_empty)><p class="hint">{t!("stations-none")}</p></Show>
        </div>
        <div class="row">
            <Button label=t!("station-new") icon=icon::PLUS class="small" on_click=move || add_near_depot(workspace) />
            <Button label=t!("depot-edit") class="small" on_click=move || open_card(workspace, DEPOT) />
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

fn row(workspace: Workspace, at: usize, place: usize) -> impl IntoView {
    let handle = StationHandle::new(workspace, place);
    let need = move || match handle.station.with(|it| it.imbalance) {
        0 => "key",
        1.. => "key surplus",
        _ => "key deficit",
    };
    view! {
        <tr aria-rowindex=at + 2 class:lit=move || workspace.selected.get() == Some(place)>
            <th scope="row">
                <button type="button" on:click=move |_| open_card(workspace, place)><span class=need></span><span>{move || handle.label()}</span></button>
            </th>
            <td>{handle.imbalance_field(Signal::derive(move || t!("station-imbalance-of", station = handle.label())), true)}</td>
            <td>{handle.swaps_field(Signal::derive(move || t!("station-swaps-of", station = handle.label())), true)}</td>
        </tr>
    }
}

fn listed(scenario: &Scenario, query: &str, order: Order) -> Vec<usize> {
    let query = folded(query.trim());
    let station = |place: usize| &scenario.stations[place - 1];
    let matches = |&place: &usize| {
        query.is_empty()
            || folded(station(place).label()).contains(&query)
            || folded(&station(place).id).contains(&query)
    };
    let mut places: Vec<usize> = (1..=scenario.stations.len()).filter(matches).collect();
    let Some((column, descending)) = order else { return places };
    places.sort_by_cached_key(|&place| match column {
        Column::Name => natural_key(station(place).label()),
        Column::Imbalance => (String::new(), station(place).imbalance.into()),
        Column::Swaps => (String::new(), station(place).swaps.into()),
    });
    if descending {
        places.reverse();
    }
    places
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

fn add_near_depot(workspace: Workspace) {
    let scene = workspace.scene.get_untracked();
    let [x, y] = scene.points[DEPOT];
    let towards =
        scene.points.last().copied().filter(|&last| last != [x, y]).unwrap_or([x + 400.0, y]);
    workspace.add_station(scene.projection.position(between([x, y], towards, 0.5)));
    focus_card();
}

fn open_card(workspace: Workspace, place: usize) {
    workspace.selected.set(Some(place));
    focus_card();
}

/// The card is far from the table, both on the screen and for the Tab key.
fn focus_card() {
    request_animation_frame(|| crate::ui::focus("place-card"));
}
