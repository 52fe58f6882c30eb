//! The draft's tours: pick a vehicle, then add, change, reorder and remove its stops.

use denge_core::limits::MAX_WORK;
use denge_core::schedule::{TimedStop, TimedTour};
use denge_core::{Feature, Problem, Visit};
use denge_workbench::{Shared, Solution};
use leptos::prelude::*;

use super::draft::Draft;
use crate::ui::{Button, Icon, IconButton, NumberField, SelectField, icon, tour_colour};
use crate::units;

const UP: &str = "m6 15 6-6 6 6";

type Timed = Memo<Option<Shared<Solution>>>;

pub fn view(draft: Draft, timed: Timed) -> AnyView {
    let vehicles = move || {
        let scene = draft.scene.get();
        let button = |(vehicle, kind): (usize, &denge_core::VehicleType)| {
            view! {
                <button type="button" class="button vehicle-choice" disabled=move || draft.spare(vehicle) == 0 on:click=move |_| draft.add_tour(vehicle)>
                    <Icon path=icon::PLUS />
                    <span>{kind.name.clone()}" "<small>{move || t!("hand-spare", count = draft.spare(vehicle))}</small></span>
                    <small>{t!("learn-room", bikes = kind.bikes, batteries = kind.batteries)}</small>
                </button>
            }
        };
        scene.problem.fleet().iter().enumerate().map(button).collect_view()
    };
    view! {
        <div class="row">
            <h3>{t!("tab-tours")}</h3>
            <IconButton label=t!("hand-undo") icon=icon::UNDO disabled=Signal::derive(move || !draft.can_undo()) on_click=move || draft.undo() />
            <IconButton label=t!("hand-clear") icon=icon::TRASH disabled=Signal::derive(move || draft.routes.read().is_empty()) on_click=move || draft.edit(&Vec::clear) />
        </div>
        <div class="fields">{vehicles}</div>
        <For each=move || 0..draft.routes.read().len() key=|tour| *tour children=move |tour| card(draft, timed, tour) />
    }
    .into_any()
}

/// Reads from a tour, which may just have been removed.
fn read<T: Default>(
    timed: Timed,
    tour: usize,
    value: impl Fn(&Problem, &TimedTour) -> Option<T>,
) -> T {
    let read = |it: &Shared<Solution>| value(&it.scene.problem, it.tours.get(tour)?);
    timed.read().as_ref().and_then(read).unwrap_or_default()
}

fn card(draft: Draft, timed: Timed, tour: usize) -> AnyView {
    let is_active = Memo::new(move |_| draft.active.get() == Some(tour));
    let title = move || {
        read(timed, tour, |problem, it| {
            Some(t!("learn-tour", number = tour + 1, vehicle = &problem.fleet()[it.vehicle].name))
        })
    };
    let facts = move || {
        read(timed, tour, |_, it| {
            let (time, cost) = (units::duration(it.seconds), units::money(it.cost));
            (!it.stops.is_empty()).then(|| t!("learn-values", time = time, cost = cost))
        })
    };
    let remove = move || draft.edit(&|routes| drop(routes.remove(tour)));
    view! {
        <div class="hand-tour" class:active=is_active style=("--tour", tour_colour(tour))>
            <div class="row">
                <button type="button" aria-expanded=move || is_active.get().to_string() on:click=move |_| draft.activate(tour)>
                    <strong>{title}</strong>" "<small>{facts}</small>
                </button>
                <IconButton label=t!("hand-remove-tour", number = tour + 1) icon=icon::CLOSE on_click=remove />
            </div>
            {move || is_active.get().then(|| untrack(|| stops(draft, timed, tour)))}
        </div>
    }
    .into_any()
}

fn stops(draft: Draft, timed: Timed, tour: usize) -> AnyView {
    let count = Memo::new(move |_| read(timed, tour, |_, it| Some(it.stops.len())));
    let start_load = move || {
        read(timed, tour, |_, it| {
            (it.start_load > 0).then(|| t!("hand-start-load", count = it.start_load))
        })
    };
    let places = Memo::new(move |_| {
        let problem = &draft.scene.read().problem;
        let depots = problem.depot_places().filter(|_| problem.rules().reloads);
        problem.station_places().chain(depots).collect::<Vec<_>>()
    });
    let names = Signal::derive(move || {
        let scene = draft.scene.get();
        places.get().into_iter().map(|it| name(&scene.problem, it)).collect::<Vec<_>>()
    });
    let next = RwSignal::new(0);
    let add = move || {
        let places = places.get_untracked();
        if let Some(&place) = places.get(next.get_untracked()).or(places.last()) {
            draft.add_stop(place);
        }
    };
    let columns = move || {
        let broken = has_broken_bikes(draft).then(|| t!("hand-broken"));
        let names = [t!("station"), t!("hand-bikes"), t!("hand-swaps")].into_iter().chain(broken);
        names
            .chain([t!("stop-load")])
            .map(|name| view! { <th scope="col">{name}</th> })
            .collect_view()
    };
    view! {
        <p class="hint">{start_load}</p>
        <table class="table hand-stops" hidden=move || count.get() == 0>
            <thead><tr>{columns}<td></td></tr></thead>
            <tbody><For each=move || 0..count.get() key=|stop| *stop children=move |stop| row(draft, timed, tour, stop, count) /></tbody>
        </table>
        <div class="row">
            <SelectField label=t!("hand-next-stop") bare=true options=names value=next on_change=move |index| next.set(index) />
            <Button label=t!("hand-add-stop") on_click=add />
        </div>
    }
    .into_any()
}

fn has_broken_bikes(draft: Draft) -> bool {
    Feature::BrokenBikes.is_used_by(draft.scene.read().scenario())
}

fn name(problem: &Problem, place: usize) -> String {
    let name = problem.label(place);
    if problem.is_depot(place) { t!("hand-reload", depot = name) } else { name.to_owned() }
}

fn row(draft: Draft, timed: Timed, tour: usize, stop: usize, count: Memo<usize>) -> AnyView {
    let facts =
        Memo::new(move |_| read(timed, tour, |_, tour| Some(tour.stops.get(stop).copied())));
    let amount =
        move |read: fn(TimedStop) -> f64| Signal::derive(move || facts.get().map_or(0.0, read));
    let label =
        move || read(timed, tour, |problem, tour| Some(name(problem, tour.stops.get(stop)?.place)));
    let is_wrong = move || {
        read(timed, tour, |problem, tour| {
            let it = tour.stops.get(stop)?;
            let room = i64::from(problem.fleet()[tour.vehicle].bikes) - it.broken_after as i64;
            Some(!(0..=room).contains(&it.load_after))
        })
    };
    let change = move |change: &dyn Fn(&mut Vec<Visit>)| {
        draft.edit(&|routes| {
            if let Some(route) = routes.get_mut(tour).filter(|it| stop < it.visits.len()) {
                change(&mut route.visits);
            }
        });
    };
    let (number, most) = (stop + 1, MAX_WORK as f64);
    let load = move || units::number(facts.get().map_or(0, |it| it.load_after) as f64, 0);
    let has_broken = Memo::new(move |_| has_broken_bikes(draft));
    let broken = move || {
        has_broken.get().then(|| view! {
            <td><NumberField label=t!("hand-broken-at", number = number) bare=true whole=true max=most value=amount(|it| it.broken.into()) on_change=move |broken: f64| change(&|it| it[stop].broken = broken as u32) /></td>
        })
    };
    view! {
        <tr>
            <th scope="row">{label}</th>
            <td><NumberField label=t!("hand-bikes-at", number = number) bare=true whole=true min={-most} max=most value=amount(|it| it.bikes.into()) on_change=move |bikes: f64| change(&|it| it[stop].bikes = bikes as i32) /></td>
            <td><NumberField label=t!("hand-swaps-at", number = number) bare=true whole=true max=most value=amount(|it| it.swaps.into()) on_change=move |swaps: f64| change(&|it| it[stop].swaps = swaps as u32) /></td>
            {broken}
            <td class="load" class:wrong=is_wrong>{load}</td>
            <td>
                <IconButton label=t!("hand-earlier", number = number) icon=UP disabled={stop == 0} on_click=move || change(&|it| it.swap(stop - 1, stop)) />
                <IconButton label=t!("hand-later", number = number) icon=icon::CHEVRON disabled=Signal::derive(move || number == count.get()) on_click=move || change(&|it| it.swap(stop, number)) />
                <IconButton label=t!("hand-remove-stop", number = number) icon=icon::CLOSE on_click=move || change(&|it| { it.remove(stop); }) />
            </td>
        </tr>
    }
    .into_any()
}
