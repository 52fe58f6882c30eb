//! The draft's tours: pick a vehicle, then add, change, reorder and remove its stops.

use denge_core::limits::MAX_WORK;
use denge_core::schedule::TimedTour;
use denge_core::{Problem, Visit};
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
    let names = Signal::derive(move || {
        draft
            .scene
            .read()
            .scenario()
            .stations
            .iter()
            .map(|it| it.label().to_owned())
            .collect::<Vec<_>>()
    });
    let next = RwSignal::new(0);
    let add = move || {
        let stations = draft.scene.read_untracked().scenario().stations.len();
        if stations > 0 {
            draft.add_stop(stations.min(next.get_untracked() + 1));
        }
    };
    view! {
        <p class="hint">{start_load}</p>
        <table class="table hand-stops" hidden=move || count.get() == 0>
            <thead><tr>{[t!("station"), t!("hand-bikes"), t!("hand-swaps"), t!("stop-load")].map(|name| view! { <th scope="col">{name}</th> })}<td></td></tr></thead>
            <tbody><For each=move || 0..count.get() key=|stop| *stop children=move |stop| row(draft, timed, tour, stop, count) /></tbody>
        </table>
        <div class="row">
            <SelectField label=t!("hand-next-stop") bare=true options=names value=next on_change=move |index| next.set(index) />
            <Button label=t!("hand-add-stop") on_click=add />
        </div>
    }
    .into_any()
}

fn row(draft: Draft, timed: Timed, tour: usize, stop: usize, count: Memo<usize>) -> AnyView {
    let facts = Memo::new(move |_| {
        read(timed, tour, |problem, tour| {
            let it = tour.stops.get(stop)?;
            let fits = (0..=problem.fleet()[tour.vehicle].bikes.into()).contains(&it.load_after);
            Some((
                problem.station(it.place).label().to_owned(),
                it.bikes,
                it.swaps,
                it.load_after,
                fits,
            ))
        })
    });
    let change = move |change: &dyn Fn(&mut Vec<Visit>)| {
        draft.edit(&|routes| {
            if let Some(route) = routes.get_mut(tour).filter(|it| stop < it.visits.len()) {
                change(&mut route.visits);
            }
        });
    };
    let (number, most) = (stop + 1, MAX_WORK as f64);
    let load = move || units::number(facts.read().3 as f64, 0);
    view! {
        <tr>
            <th scope="row">{move || facts.read().0.clone()}</th>
            <td><NumberField label=t!("hand-bikes-at", number = number) bare=true whole=true min={-most} max=most value=Signal::derive(move || f64::from(facts.read().1)) on_change=move |bikes: f64| change(&|it| it[stop].bikes = bikes as i32) /></td>
            <td><NumberField label=t!("hand-swaps-at", number = number) bare=true whole=true max=most value=Signal::derive(move || f64::from(facts.read().2)) on_change=move |swaps: f64| change(&|it| it[stop].swaps = swaps as u32) /></td>
            <td class="load" class:wrong=move || !facts.read().4>{load}</td>
            <td>
                <IconButton label=t!("hand-earlier", number = number) icon=UP disabled={stop == 0} on_click=move || change(&|it| it.swap(stop - 1, stop)) />
                <IconButton label=t!("hand-later", number = number) icon=icon::CHEVRON disabled=Signal::derive(move || number == count.get()) on_click=move || change(&|it| it.swap(stop, number)) />
                <IconButton label=t!("hand-remove-stop", number = number) icon=icon::CLOSE on_click=move || change(&|it| { it.remove(stop); }) />
            </td>
        </tr>
    }
    .into_any()
}
