//! A row for each vehicle: its load over time, and when it drives and when it works.

use std::fmt::Write;

use denge_core::schedule::{TimedStop, TimedTour};
use denge_workbench::camera::round_step;
use denge_workbench::motion::pose;
use denge_workbench::{Shared, Solution};
use leptos::ev::PointerEvent;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::state::Clock;
use crate::ui::tour_colour;
use crate::units;

// A row is drawn 1000 wide and 30 high, and stretched to fit.
const WIDTH: f64 = 1000.0;
const LOAD_HEIGHT: f64 = 21.0;

#[component]
pub fn Timeline(
    #[prop(into)] solution: Signal<Option<Shared<Solution>>>,
    clock: Clock,
    focus: RwSignal<Option<usize>>,
) -> impl IntoView {
    let rows = move || {
        solution.get().map(|solution| {
            (0..solution.tours.len())
                .map(|index| row(solution.clone(), index, clock, focus))
                .collect_view()
        })
    };
    // Room for the whole fleet, so that the map keeps its size from one plan to the next.
    let row_count = Memo::new(move |earlier: Option<&u64>| {
        solution
            .with(|it| it.as_ref().map(|it| it.scene.scenario().vehicle_count()))
            .or(earlier.copied())
            .unwrap_or(3)
    });
    let share = move |seconds: f64| {
        format!("{:.2}%", 100.0 * seconds / clock.duration.get().max(f64::EPSILON))
    };
    let ticks = move || {
        let duration = clock.duration.get();
        let (step, label) = tick_step(duration);
        let moments = (0..)
            .map(|tick| f64::from(tick) * step)
            .take_while(|&seconds| seconds < duration * 0.87);
        moments
            .map(|seconds| view! { <span style:left=share(seconds)>{label(seconds)}</span> })
            .collect_view()
    };
    view! {
        <section class="timeline" style=("--rows", move || row_count.get().to_string()) aria-label=t!("timeline") tabindex="0">
            <div class="timeline-rows">
                <div class="timeline-axis">
                    <span>{t!("timeline-load")}</span>
                    <div>{ticks}</div>
                </div>
                {rows}
                <div class="timeline-lane" aria-hidden="true"><div class="timeline-now" style:transform=move || format!("translateX({})", share(clock.seconds.get()))></div></div>
            </div>
        </section>
    }
}

fn row(
    solution: Shared<Solution>,
    index: usize,
    clock: Clock,
    focus: RwSignal<Option<usize>>,
) -> impl IntoView {
    let tour = &solution.tours[index];
    let capacity = solution.scene.problem.fleet()[tour.vehicle].bikes;
    let scale =
        WIDTH / solution.tours.iter().fold(f64::EPSILON, |last, tour| tour.seconds.max(last));
    let label = tour.label(&solution.scene.problem);
    let (load_path, drive_path) =
        (load_area(tour, capacity, scale), format!("M0 26H{:.1}", tour.seconds * scale));
    let per_bike = solution.scene.scenario().seconds_per_bike;
    let bikes_end =
        move |stop: &TimedStop| stop.arrival + f64::from(stop.bikes.unsigned_abs()) * per_bike;
    let spans = [
        (
            "surplus",
            spans(tour, scale, |stop| (stop.bikes > 0).then(|| (stop.arrival, bikes_end(stop)))),
        ),
        (
            "deficit",
            spans(tour, scale, |stop| (stop.bikes < 0).then(|| (stop.arrival, bikes_end(stop)))),
        ),
        (
            "swap",
            spans(tour, scale, |stop| (stop.swaps > 0).then(|| (bikes_end(stop), stop.departure))),
        ),
    ];
    let load =
        Memo::new(move |_| pose(&solution.scene, &solution.tours[index], clock.seconds.get()).load);
    let seek = move |event: PointerEvent| {
        let Some(track) = event.current_target().filter(|_| event.buttons() == 1) else { return };
        let bounds = track.unchecked_into::<web_sys::Element>().get_bounding_client_rect();
        clock.seek(
            (f64::from(event.client_x()) - bounds.left()) / bounds.width()
                * clock.duration.get_untracked(),
        );
    };
    view! {
        <div class="timeline-row" class:lit=move || focus.get() == Some(index) style=("--tour", tour_colour(index)) on:pointerenter=move |_| focus.set(Some(index)) on:pointerleave=move |_| focus.set(None)>
            <span class="timeline-name"><span class="swatch"></span><span>{label}</span><small>{move || format!("{}/{capacity}", load.get())}</small></span>
            <svg viewBox="0 0 1000 30" preserveAspectRatio="none" aria-hidden="true" on:pointerdown=seek on:pointermove=seek>
                <path class="load" d=load_path />
                <path class="drive" d=drive_path />
                {spans.map(|(class, path)| view! { <path class=class d=path /> })}
            </svg>
        </div>
    }
}

fn load_area(tour: &TimedTour, capacity: u32, scale: f64) -> String {
    let height = |load: i64| {
        LOAD_HEIGHT
            - (LOAD_HEIGHT - 1.0) * (load as f64 / f64::from(capacity.max(1))).clamp(0.0, 1.0)
    };
    let mut path = format!("M0 {LOAD_HEIGHT}V{:.1}", height(tour.start_load.into()));
    for stop in &tour.stops {
        let _ = write!(
            path,
            "H{:.1}L{:.1} {:.1}",
            stop.arrival * scale,
            stop.departure * scale,
            height(stop.load_after)
        );
    }
    format!("{path}H{:.1}V{LOAD_HEIGHT}", tour.seconds * scale)
}

fn spans(tour: &TimedTour, scale: f64, span: impl Fn(&TimedStop) -> Option<(f64, f64)>) -> String {
    tour.stops.iter().filter_map(span).fold(String::new(), |mut path, (from, to)| {
        let _ = write!(path, "M{:.1} 26H{:.1}", from * scale, to * scale);
        path
    })
}

/// Round seconds, minutes or hours, for at most five ticks, and their labels in that one unit.
fn tick_step(duration: f64) -> (f64, impl Fn(f64) -> String) {
    let unit = [3600.0, 60.0].into_iter().find(|&unit| duration >= 2.5 * unit).unwrap_or(1.0);
    let label = move |seconds: f64| {
        let value = units::number(seconds / unit, 1);
        match unit {
            3600.0 => t!("unit-hours-minutes", hours = value, minutes = 0),
            60.0 => t!("unit-minutes", value = value),
            _ => t!("unit-seconds", value = value),
        }
    };
    (round_step((duration / unit / 2.0).max(0.1)) * unit, label)
}
