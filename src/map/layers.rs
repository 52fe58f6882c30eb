//! The stack of canvases. Each is drawn again only when what it shows has changed.

use denge_workbench::motion::{needs, remaining};
use leptos::html::Canvas;
use leptos::prelude::*;

use super::pen::Pen;
use super::{MapState, stations, tours, vehicles};
use crate::ui::Theme;

/// Past this many places and stops, drawing them for every frame would slow the vehicles down.
const LIVELY_SIZE: usize = 400;
/// The stations of a larger plan catch up with the clock once in this many real seconds.
const CATCH_UP_SECONDS: f64 = 0.5;

pub fn canvases(map: MapState) -> impl IntoView {
    let is_lively = Memo::new(move |_| {
        map.solution.with(|it| {
            it.as_ref().is_some_and(|it| it.scene.points.len() + it.stop_count() <= LIVELY_SIZE)
        })
    });
    let served_until = Memo::new(move |_| {
        let clock = map.clock?;
        let (seconds, step) =
            (clock.seconds.get(), f64::from(clock.speed.get()) * CATCH_UP_SECONDS);
        let is_exact = is_lively.get() || !clock.playing.get() || seconds >= clock.duration.get();
        Some(if is_exact { seconds } else { (seconds / step).floor() * step })
    });
    let draw_ground = move |pen: &Pen| {
        pen.canvas.rect(0.0, 0.0, pen.camera.size[0], pen.camera.size[1]);
        pen.fill(&pen.theme.ground);
        map.streets.draw(pen, &map.scene.get());
        if let Some(solution) = map.solution.get() {
            tours::draw(pen, &solution, map.focus.get(), map.clock.is_some() && is_lively.get());
        }
    };
    let draw_stations = move |pen: &Pen| {
        let scene = map.scene.get();
        let work = match (map.solution.get(), served_until.get()) {
            (Some(solution), Some(seconds)) => {
                if is_lively.get() {
                    tours::draw_driven(pen, &solution, map.focus.get(), seconds);
                }
                remaining(&solution, seconds)
            }
            _ => needs(&scene),
        };
        stations::draw(pen, &scene, &work);
    };
    let draw_moving = move |pen: &Pen| {
        let scene = map.scene.get();
        map.marks.with(|marks| stations::draw_marks(pen, &scene, marks));
        if let Some((place, point)) = map.dragged.get() {
            stations::draw_dragged(pen, &scene, place, point);
        }
        if let (Some(solution), Some(clock)) = (map.solution.get(), map.clock) {
            vehicles::draw(pen, &solution, map.focus.get(), clock.seconds.get());
        }
    };
    [
        layer(map, Box::new(draw_ground)),
        layer(map, Box::new(draw_stations)),
        layer(map, Box::new(draw_moving)),
    ]
}

fn layer(map: MapState, draw: Box<dyn Fn(&Pen)>) -> impl IntoView {
    let (canvas, theme) = (NodeRef::<Canvas>::new(), Theme::current());
    Effect::new(move || {
        if let (Some(canvas), Some(camera)) = (canvas.get(), map.camera.get()) {
            theme.with(|theme| Pen::start(&canvas, camera, theme).map(|pen| draw(&pen)));
        }
    });
    view! { <canvas node_ref=canvas aria-hidden="true"></canvas> }
}
