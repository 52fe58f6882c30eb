//! The stack of canvases. Each is drawn again only when what it shows has changed.

use denge_workbench::motion::{needs, remaining};
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::pen::Pen;
use super::vehicles::Area;
use super::{MapState, Painter, stations, tours, vehicles};
use crate::ui::Theme;

/// Past this many places and stops, drawing them for every frame would slow the vehicles down.
const LIVELY_SIZE: usize = 400;
/// The stations of a larger plan catch up with the clock once in this many real seconds.
const CATCH_UP_SECONDS: f64 = 0.5;

pub fn canvases(map: MapState, surface: NodeRef<Div>, paint: Option<Painter>) -> impl IntoView {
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
        if let Some(plan) = map.traced.get() {
            tours::draw(pen, &plan, map.lit(), map.clock.is_some() && is_lively.get());
        }
    };
    let draw_stations = move |pen: &Pen| {
        if let Some(Painter(paint)) = &paint {
            return paint(pen);
        }
        let (scene, plan) = (map.scene.get(), map.traced.get());
        let work = match (&plan, served_until.get()) {
            (Some(plan), Some(seconds)) => {
                if is_lively.get() {
                    tours::draw_driven(pen, plan, map.lit(), seconds);
                }
                remaining(&plan.solution, seconds)
            }
            _ => needs(&scene),
        };
        let solution = plan.as_ref().map(|it| &*it.solution);
        let followed = solution.and_then(|it| it.tours.get(map.followed()?));
        stations::draw(pen, &scene, &work, solution, followed);
    };
    // Measured when the view or the plan changes, since measuring makes the browser lay out.
    let buttons = Memo::new(move |_| {
        map.traced.track();
        map.camera.get().and_then(|_| button_areas(&*surface.get()?)).unwrap_or_default()
    });
    let draw_moving = move |pen: &Pen| {
        let scene = map.scene.get();
        map.marks.with(|marks| stations::draw_marks(pen, &scene, marks));
        if let Some((place, point)) = map.dragged.get() {
            stations::draw_dragged(pen, &scene, place, point);
        }
        if let (Some(plan), Some(clock)) = (map.traced.get(), map.clock) {
            vehicles::draw(pen, &plan, map.lit(), clock.seconds.get(), buttons.get());
        }
    };
    [
        layer(map, Box::new(draw_ground)),
        layer(map, Box::new(draw_stations)),
        layer(map, Box::new(draw_moving)),
    ]
}

fn button_areas(surface: &web_sys::Element) -> Option<Vec<Area>> {
    let origin = surface.get_bounding_client_rect();
    let found = surface.parent_element()?.query_selector_all(".map-tools, .map-zoom").ok()?;
    let areas = (0..found.length()).filter_map(|at| found.get(at)).map(|node| {
        let it = node.unchecked_into::<web_sys::Element>().get_bounding_client_rect();
        let half = [it.width() / 2.0, it.height() / 2.0];
        Area {
            centre: [it.left() - origin.left() + half[0], it.top() - origin.top() + half[1]],
            half,
        }
    });
    Some(areas.collect())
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
