//! What floats over the canvas: zoom buttons, legend, scale bar, notes and a station's details.

use denge_workbench::camera::round_step;
use denge_workbench::projection::Projection;
use leptos::prelude::*;

use super::{MapState, details};
use crate::state::Preferences;
use crate::ui::{Icon, IconButton, icon, tour_colour};
use crate::units;

const SCALE_BAR_PIXELS: f64 = 90.0;

pub fn all(map: MapState, has_legend: bool) -> impl IntoView {
    view! {
        <div class="map-zoom floating">
            <IconButton label=t!("map-zoom-in") icon=icon::PLUS on_click=move || map.zoom(1.5) />
            <IconButton label=t!("map-zoom-out") icon=icon::MINUS on_click=move || map.zoom(1.0 / 1.5) />
            <IconButton label=t!("map-fit") icon=icon::FIT on_click=move || map.fit() />
        </div>
        <div class="map-foot">
            <div class="map-keys">{move || following(map)}{has_legend.then(|| legend(map))}</div>
            <div class="map-notes">{notes(map)}{scale_bar(map)}</div>
        </div>
        {move || details::view(map)}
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

/// Only the signs that this scenario can show.
fn legend(map: MapState) -> impl IntoView {
    let entries = Memo::new(move |_| {
        let scene = map.scene.get();
        let stations = || scene.scenario().stations.iter();
        let entries = [
            Some(("depot", t!("depot"))),
            Some(("surplus", t!("legend-surplus"))),
            Some(("deficit", t!("legend-deficit"))),
            stations().any(|it| it.swaps > 0).then(|| ("swap", t!("legend-swap"))),
            stations().any(|it| it.broken > 0).then(|| ("broken", t!("legend-broken"))),
            scene.is_night().then(|| ("undone", t!("legend-undone"))),
            map.streets.have_estimates(&scene).then(|| ("estimated", t!("legend-estimated"))),
            Some(("leg", t!("legend-depot-leg"))),
        ];
        entries.into_iter().flatten().collect::<Vec<_>>()
    });
    let entry = |(kind, text)| view! { <li><span class=format!("key {kind}")></span>{text}</li> };
    view! { <ul class="map-legend" aria-label=t!("legend")>{move || entries.get().into_iter().map(entry).collect_view()}</ul> }
}

fn following(map: MapState) -> Option<impl IntoView> {
    let (clock, index, solution) = (map.clock?, map.followed()?, map.solution.get()?);
    let vehicle = solution.tours.get(index)?.label(&solution.scene.problem);
    Some(view! {
        <button type="button" class="button small floating following" title=t!("follow-stop") style=("--tour", tour_colour(index)) on:click=move |_| clock.followed.set(None)>
            <span class="swatch"></span>
            {t!("following", vehicle = vehicle)}
            <Icon path=icon::CLOSE />
        </button>
    })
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
    let tiles = move || {
        map.scene.with(|scene| map.streets.are_shown(scene)).then(|| view! {
            {map.streets.failing.get().then(|| view! { <span role="status">{t!("map-tiles-failed")}</span> })}
            {(!preferences.uses_openstreetmap()).then(|| view! { <span>{t!("map-tiles-from", host = tile_host(preferences))}</span> })}
        })
    };
    let credit = move || {
        map.scene.with(|scene| map.streets.need_credit(scene)).then(|| view! {
            <a class="map-credit" href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">{t!("map-credit")}</a>
        })
    };
    (laid_out, tiles, credit)
}

fn tile_host(preferences: Preferences) -> String {
    preferences
        .tile_address
        .with(|address| web_sys::Url::new(address).map(|url| url.host()).unwrap_or_default())
}
