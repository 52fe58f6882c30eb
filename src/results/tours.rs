//! The tours of a plan, each of which unfolds into its stops and is then followed on the map.

use denge_core::schedule::TimedTour;
use denge_workbench::motion::load_after;
use denge_workbench::{Shared, Solution};
use leptos::prelude::*;

use crate::state::{Clock, Focus, Results};
use crate::ui::{Icon, icon, tour_colour};
use crate::units;

#[component]
pub fn ShownTours() -> impl IntoView {
    let (results, Focus(focus)) = (expect_context::<Results>(), expect_context::<Focus>());
    let clock = expect_context::<Clock>();
    view! { <TourList solution=results.shown clock focus /> }
}

#[component]
pub fn TourList(
    #[prop(into)] solution: Signal<Option<Shared<Solution>>>,
    clock: Clock,
    focus: RwSignal<Option<usize>>,
) -> impl IntoView {
    let totals = move || {
        let solution = solution.get()?;
        Some(t!(
            "tours-total",
            time = units::duration(solution.plan.makespan_seconds),
            cost = units::money(solution.plan.cost),
            distance = units::distance(solution.metres()),
            stops = solution.stop_count()
        ))
    };
    // Rows stay as better plans arrive, so one that is unfolded or has the focus keeps it.
    let row = move |index: usize| {
        let read = move |words: fn(&Solution, &TimedTour) -> String| {
            move || {
                solution.with(|it| it.as_ref().and_then(|it| Some(words(it, it.tours.get(index)?))))
            }
        };
        let is_unfolded = move || clock.followed.get() == Some(index);
        let stops = move || {
            solution
                .get()
                .filter(|it| is_unfolded() && index < it.tours.len())
                .map(|it| stop_table(&it, &it.tours[index], clock))
        };
        view! {
            <li class:lit=move || focus.get() == Some(index) style=("--tour", tour_colour(index)) on:pointerenter=move |_| focus.set(Some(index)) on:pointerleave=move |_| focus.set(None) on:focusin=move |_| focus.set(Some(index)) on:focusout=move |_| focus.set(None)>
                <button type="button" class="tour" aria-expanded=move || is_unfolded().to_string() on:click=move |_| clock.toggle_following(index)>
                    <span class="swatch"></span>
                    <strong>{read(|solution, tour| tour.label(&solution.scene.problem))}</strong>
                    <span>{read(|_, tour| units::duration(tour.seconds))}</span>
                    <Icon path=icon::CHEVRON />
                    <small>{read(|_, tour| t!("tour-facts", stops = tour.stops.len(), distance = units::distance(tour.metres), cost = units::money(tour.cost)))}</small>
                </button>
                {stops}
            </li>
        }
    };
    view! {
        <p class="hint tours-total">{totals}</p>
        <ol class="tours"><For each=move || 0..solution.with(|it| it.as_ref().map_or(0, |it| it.tours.len())) key=|index| *index children=row /></ol>
    }
}

fn stop_table(solution: &Solution, tour: &TimedTour, clock: Clock) -> impl IntoView + use<> {
    let line = move |seconds: f64, place: String, work: String, load: i64| {
        let jump = move |_| {
            clock.playing.set(false);
            clock.seek(seconds);
        };
        view! {
            <tr>
                <td><button type="button" class="link" on:click=jump>{move || clock.reading(seconds)}</button></td>
                <th scope="row">{place}</th>
                <td>{work}</td>
                <td class="number">{load}</td>
            </tr>
        }
    };
    let name = |place: usize| units::place(&solution.scene, place);
    let stops = tour.stops.iter().zip(1..).map(|(stop, count)| {
        line(stop.arrival, name(stop.place), units::stop_work(stop), load_after(tour, count))
    });
    let last_load = load_after(tour, tour.stops.len());
    let lines: Vec<_> = [line(0.0, name(tour.home), t!("tour-leaves"), load_after(tour, 0))]
        .into_iter()
        .chain(stops)
        .chain([line(tour.seconds, name(tour.home), t!("tour-returns"), last_load)])
        .collect();
    view! {
        <table class="table stops">
            <thead><tr><th scope="col">{t!("stop-time")}</th><th scope="col">{t!("station")}</th><th scope="col">{t!("stop-work")}</th><th scope="col" class="number">{t!("stop-load")}</th></tr></thead>
            <tbody>{lines}</tbody>
        </table>
    }
}
