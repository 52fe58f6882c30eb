//! A row for each vehicle: its load over time, and when it drives and when it works.

use std::fmt::Write;

use denge_core::Scenario;
use denge_core::schedule::TimedTour;
use denge_workbench::camera::round_step;
use denge_workbench::motion::{Activity, load_after, phases, pose};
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
/// A reload that takes no time is still this wide.
const LEAST_RELOAD_WIDTH: f64 = 4.0;
/// The class in the style sheet of each activity that a row shows.
const CLASSES: [(Activity, &str); 5] = [
    (Activity::Loading, "surplus"),
    (Activity::Unloading, "deficit"),
    (Activity::Collecting, "broken"),
    (Activity::Swapping, "swap"),
    (Activity::Reloading, "reload"),
];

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
        let ticks = ticks(clock.duration.get(), clock.starts_at.get()).into_iter();
        ticks
            .map(|(seconds, label)| view! { <span style:left=share(seconds)>{label}</span> })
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
    let scale = WIDTH / solution.seconds().max(f64::EPSILON);
    let label = tour.label(&solution.scene.problem);
    let (load_path, drive_path) =
        (load_area(tour, capacity, scale), format!("M0 26H{:.1}", tour.seconds * scale));
    let spans = CLASSES
        .map(|(activity, class)| (class, spans(solution.scene.scenario(), tour, activity, scale)));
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
        <div class="timeline-row" class:lit=move || [focus.get(), clock.followed.get()].contains(&Some(index)) style=("--tour", tour_colour(index)) on:pointerenter=move |_| focus.set(Some(index)) on:pointerleave=move |_| focus.set(None)>
            // For the keyboard, the Tours tab does the same without a stop at every vehicle.
            <button type="button" class="timeline-name" tabindex="-1" title=t!("follow") on:click=move |_| clock.toggle_following(index)><span class="swatch"></span><span>{label}</span><small>{move || format!("{}/{capacity}", load.get())}</small></button>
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
    for (stop, count) in tour.stops.iter().zip(1..) {
        let _ = write!(
            path,
            "H{:.1}L{:.1} {:.1}",
            stop.arrival * scale,
            stop.departure * scale,
            height(load_after(tour, count))
        );
    }
    format!("{path}H{:.1}V{LOAD_HEIGHT}", tour.seconds * scale)
}

fn spans(scenario: &Scenario, tour: &TimedTour, activity: Activity, scale: f64) -> String {
    let least = if activity == Activity::Reloading { LEAST_RELOAD_WIDTH } else { 0.0 };
    let all = tour.stops.iter().flat_map(|stop| phases(scenario, stop));
    all.filter(|it| it.activity == activity).fold(String::new(), |mut path, phase| {
        let width = ((phase.end - phase.start) * scale).max(least);
        if width > 0.0 {
            let _ = write!(path, "M{:.1} 26h{width:.1}", phase.start * scale);
        }
        path
    })
}

/// At most five round moments with their labels: times of day, or else lengths in one unit.
fn ticks(duration: f64, starts_at: Option<f64>) -> Vec<(f64, String)> {
    const CLOCK_MINUTES: [f64; 10] = [1.0, 2.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 240.0, 360.0];
    let unit = [3600.0, 60.0].into_iter().find(|&unit| duration >= 2.5 * unit).unwrap_or(1.0);
    let on_clock =
        CLOCK_MINUTES.map(|it| it * 60.0).into_iter().find(|step| 5.0 * step >= duration);
    let on_clock = starts_at.zip(on_clock);
    let (first, step) = match on_clock {
        Some((start, step)) => ((-start).rem_euclid(step), step),
        None => (0.0, round_step((duration / unit / 2.0).max(0.1)) * unit),
    };
    let label = |seconds: f64| match (on_clock, unit, units::number(seconds / unit, 1)) {
        (Some((start, _)), ..) => units::time_of_day(start + seconds),
        (_, 3600.0, value) => t!("unit-hours-minutes", hours = value, minutes = 0),
        (_, 60.0, value) => t!("unit-minutes", value = value),
        (.., value) => t!("unit-seconds", value = value),
    };
    let moments = (0..).map(|tick| first + f64::from(tick) * step);
    moments.take_while(|&it| it < duration * 0.87).map(|it| (it, label(it))).collect()
}
