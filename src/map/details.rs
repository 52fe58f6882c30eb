//! What the map tells about the place that is pointed at.

use denge_workbench::{Scene, Solution, Work};
use leptos::prelude::*;

use super::MapState;
use crate::ui::tour_colour;
use crate::units;

const MOST_VISITS_LISTED: usize = 5;

pub fn view(map: MapState) -> Option<impl IntoView> {
    let (place, camera, scene) = (map.hovered.get()?, map.camera.get()?, map.scene.get());
    let [x, y] = camera.to_screen(*scene.points.get(place)?);
    let solution = map.solution.get();
    let visits = solution.as_ref().map(|solution| visits(map, solution, place));
    let undone = solution.and_then(|it| it.undone_at(place)).filter(|_| scene.is_night());
    let undone = undone.map(|work| t!("details-undone", work = units::need(work)));
    let lines = facts(&scene, place).into_iter().chain(undone);
    Some(view! {
        <div class="map-details floating" class:leftward={x > camera.size[0] / 2.0} class:upward={y > camera.size[1] / 2.0} style:left=format!("{x}px") style:top=format!("{y}px")>
            <strong>{units::place(&scene, place)}</strong>
            {lines.map(|line| view! { <span>{line}</span> }).collect_view()}
            {visits}
        </div>
    })
}

fn facts(scene: &Scene, place: usize) -> Vec<String> {
    let lines = match scene.scenario().depots.get(place) {
        Some(depot) => [
            Some(t!("depot-details")),
            depot.spare_bikes.map(|count| t!("details-spare", count = count)),
            depot.room.map(|count| t!("details-room", count = count)),
        ],
        None => {
            let station = scene.problem.station(place);
            let stock = station.stock.zip(station.docks);
            let stock =
                stock.map(|(stock, docks)| t!("details-stock", stock = stock, docks = docks));
            [Some(units::need(Work::of(station))), stock, None]
        }
    };
    lines.into_iter().flatten().collect()
}

fn visits(map: MapState, solution: &Solution, place: usize) -> Vec<impl IntoView + use<>> {
    let tours = solution.tours.iter().enumerate();
    let stops = tours.flat_map(|(index, tour)| tour.stops.iter().map(move |stop| (index, stop)));
    let mut here: Vec<_> = stops.filter(|(_, stop)| stop.place == place).collect();
    here.sort_by(|a, b| a.1.arrival.total_cmp(&b.1.arrival));
    let lines = here.into_iter().take(MOST_VISITS_LISTED).map(|(index, stop)| {
        let time = map.clock.map_or(units::clock(stop.arrival), |it| it.reading(stop.arrival));
        let vehicle = solution.tours[index].label(&solution.scene.problem);
        let text = format!("{time} {vehicle}: {}", units::stop_work(stop));
        view! { <span class="visit"><span class="swatch" style:background=tour_colour(index)></span>{text}</span> }
    });
    lines.collect()
}
