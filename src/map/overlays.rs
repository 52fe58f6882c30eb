//! What floats over the canvas: zoom buttons, legend, scale bar, notes and a station's details.

use denge_workbench::camera::round_step;
use denge_workbench::projection::Projection;
use denge_workbench::{Scene, Solution};
use leptos::prelude::*;

use super::MapState;
use crate::state::Preferences;
use crate::ui::{Icon, IconButton, icon, tour_colour};
use crate::units;

const DEPOT: usize = 0;

const SCALE_BAR_PIXELS: f64 = 90.0;
const MOST_VISITS_LISTED: usize = 5;

pub fn all(map: MapState) -> impl IntoView {
    view! {
        <div class="map-zoom floating">
            <IconButton label=t!("map-zoom-in") icon=icon::PLUS on_click=move || map.zoom(1.5) />
            <IconButton label=t!("map-zoom-out") icon=icon::MINUS on_click=move || map.zoom(1.0 / 1.5) />
            <IconButton label=t!("map-fit") icon=icon::FIT on_click=move || map.fit() />
        </div>
        <div class="map-foot">
            {legend()}
            <div class="map-notes">{notes(map)}{scale_bar(map)}</div>
        </div>
        {move || details(map)}
    }
}

/// Turns the street map on and off.
#[component]
pub fn StreetsButton() -> impl IntoView {
    let streets = expect_context::<Preferences>().streets;
    view! {
        <button type="button" class="button floating" title=t!("map-streets-hint") aria-pressed=move || streets.get().to_string() on:click=move |_| streets.update(|on| *on = !*on)>
            <Icon path=icon::STREETS />
            {t!("map-streets")}
        </button>
    }
}

fn legend() -> impl IntoView {
    let entries = [
        ("depot", t!("depot")),
        ("surplus", t!("legend-surplus")),
        ("deficit", t!("legend-deficit")),
        ("swap", t!("legend-swap")),
        ("leg", t!("legend-depot-leg")),
    ];
    let entry = |(kind, text)| view! { <li><span class=format!("key {kind}")></span>{text}</li> };
    view! { <ul class="map-legend" aria-label=t!("legend")>{entries.map(entry)}</ul> }
}

fn scale_bar(map: MapState) -> impl IntoView {
    let bar = Memo::new(move |_| {
        let camera = map.camera.get()?;
        let metres_per_pixel =
            map.scene.with(|scene| scene.projection.metres_per_unit(camera.centre)) / camera.scale;
        let metres = round_step(metres_per_pixel * SCALE_BAR_PIXELS);
        Some((units::distance(metres), format!("{:.0}px", metres / metres_per_pixel)))
    });
    move || {
        bar.get()
            .map(|(text, width)| view! { <span class="map-scale" style:width=width>{text}</span> })
    }
}

fn notes(map: MapState) -> impl IntoView {
    let preferences = expect_context::<Preferences>();
    let laid_out = move || {
        map.scene
            .with(|scene| scene.projection == Projection::LaidOut)
            .then(|| view! { <span>{t!("map-laid-out")}</span> })
    };
    let credit = move || {
        map.scene.with(|scene| map.streets.are_shown(scene)).then(|| view! {
            {map.streets.failing.get().then(|| view! { <span role="status">{t!("map-tiles-failed")}</span> })}
            {(!preferences.uses_openstreetmap()).then(|| view! { <span>{t!("map-tiles-from", host = tile_host(preferences))}</span> })}
            <a class="map-credit" href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">{t!("map-credit")}</a>
        })
    };
    (laid_out, credit)
}

fn tile_host(preferences: Preferences) -> String {
    preferences
        .tile_address
        .with(|address| web_sys::Url::new(address).map(|url| url.host()).unwrap_or_default())
}

fn details(map: MapState) -> Option<impl IntoView> {
    let (place, camera, scene) = (map.hovered.get()?, map.camera.get()?, map.scene.get());
    let [x, y] = camera.to_screen(*scene.points.get(place)?);
    let (title, need) = describe(&scene, place);
    let visits = map.solution.get().map(|solution| visits(&solution, place));
    Some(view! {
        <div class="map-details floating" class:leftward={x > camera.size[0] / 2.0} class:upward={y > camera.size[1] / 2.0} style:left=format!("{x}px") style:top=format!("{y}px")>
            <strong>{title}</strong>
            <span>{need}</span>
            {visits}
        </div>
    })
}

fn describe(scene: &Scene, place: usize) -> (String, String) {
    if place == DEPOT {
        return (t!("depot"), t!("depot-details"));
    }
    let station = scene.problem.station(place);
    let bikes = match station.imbalance {
        0 => t!("need-none"),
        1.. => t!("need-surplus", count = station.imbalance),
        _ => t!("need-deficit", count = station.imbalance.unsigned_abs()),
    };
    let need = if station.swaps > 0 {
        format!("{bikes} · {}", t!("need-swaps", count = station.swaps))
    } else {
        bikes
    };
    (station.label().to_owned(), need)
}

fn visits(solution: &Solution, place: usize) -> Vec<impl IntoView + use<>> {
    let stops = solution
        .tours
        .iter()
        .enumerate()
        .flat_map(|(index, tour)| tour.stops.iter().map(move |stop| (index, tour, stop)));
    let mut here: Vec<_> = stops.filter(|(_, _, stop)| stop.place == place).collect();
    here.sort_by(|a, b| a.2.arrival.total_cmp(&b.2.arrival));
    let line = |(index, tour, stop): (
        usize,
        &denge_core::schedule::TimedTour,
        &denge_core::schedule::TimedStop,
    )| {
        let text = format!(
            "{} {}: {}",
            units::clock(stop.arrival),
            tour.label(&solution.scene.problem),
            units::work(stop.bikes, stop.swaps)
        );
        view! { <span class="visit"><span class="swatch" style:background=tour_colour(index)></span>{text}</span> }
    };
    here.into_iter().take(MOST_VISITS_LISTED).map(line).collect()
}
