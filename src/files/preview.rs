//! What an import would open: its map, its totals, its notes and its skipped rows.

use denge_core::{Fix, Position, Scenario, feasibility};
use denge_files::{Choice, Depot, Note, Remark};
use leptos::prelude::*;

use super::{Importer, choices, columns};
use crate::i18n::words;
use crate::map::{Map, StreetsButton, Tap};
use crate::ui::{Button, icon};
use crate::units;

/// The skipped and doubtful rows are listed this many at a time.
const PAGE_OF_ROWS: usize = 200;

#[component]
pub fn Preview() -> impl IntoView {
    let importer = expect_context::<Importer>();
    let has_scene = Memo::new(move |_| importer.scene.with(Option::is_some));
    let notes = move |warning: bool| {
        let item = |note: &Note| view! { <li>{words(&note.message)}</li> };
        move || {
            importer
                .report
                .read()
                .notes
                .iter()
                .filter(|it| it.warning == warning)
                .map(item)
                .collect_view()
        }
    };
    let lacks = move |warning: bool| {
        move || importer.report.read().notes.iter().all(|it| it.warning != warning)
    };
    let cannot_accept = Signal::derive(move || importer.busy.get() || !has_scene.get());
    view! {
        <ul class="callout warning" hidden=lacks(true)>{notes(true)}</ul>
        {move || infeasibility(importer)}
        <div class="import-main" class:mapless=move || !has_scene.get()>
            {move || has_scene.get().then(|| untrack(|| map(importer)))}
            <div class="import-choices">{choices::all(importer)}</div>
        </div>
        {columns::table(importer)}
        {rows(importer)}
        <section hidden=lacks(false)>
            <h3>{t!("files-notes")}</h3>
            <ul class="import-notes">{notes(false)}</ul>
        </section>
        <div class="import-actions">
            <p role="status">{move || importer.scene.get().map(|scene| totals(importer, scene.scenario()))}</p>
            <Button label=t!("files-cancel") on_click=move || importer.open.set(false) />
            <Button class="primary" icon=icon::CHECK label=t!("files-accept") disabled=cannot_accept on_click=move || importer.accept() />
        </div>
    }
}

fn totals(importer: Importer, scenario: &Scenario) -> String {
    let stations = || scenario.stations.iter();
    let bikes = |sign: i32| stations().map(|it| (sign * it.imbalance).max(0)).sum::<i32>();
    t!(
        "files-totals",
        stations = scenario.stations.len(),
        bikes = bikes(1).max(bikes(-1)),
        swaps = stations().map(|it| it.swaps).sum::<u32>(),
        skipped = importer.report.read().rows.iter().filter(|it| it.skipped).count()
    )
}

/// A click puts the depot at a station, or at any other point.
fn map(importer: Importer) -> Option<impl IntoView> {
    let first = importer.scene.get_untracked()?;
    // The map may be asked once more after the scene has gone.
    let scene = Memo::new(move |last: Option<&_>| {
        importer.scene.get().or(last.cloned()).unwrap_or(first.clone())
    });
    let place_depot = move |tap: Tap| {
        let scene = scene.get_untracked();
        let depot = match (tap.place, scene.projection.position(tap.point)) {
            _ if !untrack(|| importer.offers(Choice::Depot)) => return,
            (Some(place), _) if place >= scene.scenario().depots.len() => {
                Depot::Station(scene.problem.station(place).id.clone())
            }
            _ if tap.place.is_some() || scene.scenario().depots[0].position.is_none() => return,
            (_, Position::Plane { x, y }) => Depot::At(x, y),
            (_, Position::Degrees { lat, lon }) => Depot::At(lat, lon),
        };
        importer.choose(|options| options.depot = Some(depot));
    };
    let centre = move || match scene.read().scenario().depots[0].position {
        Some(Position::Degrees { lat, lon }) => {
            t!("files-depot-at", lat = units::number(lat, 4), lon = units::number(lon, 4))
        }
        _ => String::new(),
    };
    Some(view! {
        <div class="import-map">
            <Map scene on_tap=place_depot>
                <div class="import-map-tools" hidden=move || centre().is_empty()><StreetsButton /></div>
            </Map>
            <p class="hint" hidden=move || !importer.offers(Choice::Depot)>{t!("files-depot-hint")}" "{centre}</p>
        </div>
    })
}

fn infeasibility(importer: Importer) -> Option<impl IntoView> {
    let no_plan = feasibility::check(importer.scene.get()?.scenario()).err()?;
    let offer = move |fix: Fix| {
        let label = words(&fix.label());
        view! { <Button label icon=icon::CHECK on_click=move || importer.apply(&fix) /> }
    };
    Some(view! {
        <div class="callout error" role="alert">
            {no_plan.reasons.iter().map(|reason| view! { <p>{words(reason)}</p> }).collect_view()}
            <div class="row wrap">{no_plan.fixes.into_iter().map(offer).collect_view()}</div>
        </div>
    })
}

fn rows(importer: Importer) -> impl IntoView {
    let shown = RwSignal::new(PAGE_OF_ROWS);
    let count = move || importer.report.read().rows.len();
    let row = |remark: &Remark| {
        let fate = if remark.skipped { t!("files-skipped") } else { t!("files-doubtful") };
        view! {
            <tr>
                <td><span class="fate" class:skipped=remark.skipped>{fate}</span></td>
                <td>{words(&remark.row.label())}</td>
                <td>{words(&remark.reason)}</td>
            </tr>
        }
    };
    view! {
        <section hidden=move || count() == 0>
            <h3>{move || t!("files-rows", count = count())}</h3>
            <div class="import-rows" tabindex="0" role="group" aria-label=t!("files-rows-label")>
                <table class="table"><tbody>{move || importer.report.read().rows.iter().take(shown.get()).map(row).collect_view()}</tbody></table>
                <div hidden={move || count() <= shown.get()}>
                    <Button class="small" label=t!("files-more-rows") on_click=move || shown.update(|it| *it += 5 * PAGE_OF_ROWS) />
                </div>
            </div>
        </section>
    }
}
