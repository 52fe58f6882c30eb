//! A driver's own tour, on a phone. It comes from the link alone, and touches no scenario.

mod stop;
mod ticks;

use denge_files::export::driver::Stretch;
use leptos::prelude::*;

use crate::i18n::words;
use crate::state::Route;
use crate::ui::{Button, Icon, icon};
use stop::{clock, map_link, tasks};
use ticks::Ticks;

/// Whether the address is a tour's. The planner's state is then never set up, so going from the one
/// kind of address to the other loads the page anew.
pub fn takes_over(route: Route) -> bool {
    let is_tour = move || route.fragment.read().starts_with("drive/");
    let was_tour = untrack(is_tour);
    Effect::new(move || {
        if is_tour() != was_tour {
            let _ = window().location().reload();
        }
    });
    was_tour
}

#[component]
pub fn DriverPage() -> impl IntoView {
    crate::i18n::add_texts(&denge_text::sources!("../locales": "driver"));
    let route = expect_context::<Route>();
    // The tour must survive a reload where there is no signal.
    crate::keep::keep_site();
    let page = move || match Stretch::from_link(&route.fragment.read()) {
        Ok(stretch) => untrack(|| tour(stretch)).into_any(),
        Err(fault) => view! {
            <h1>"Denge"</h1>
            <p class="callout error" role="alert">{words(&fault)}</p>
        }
        .into_any(),
    };
    view! { <main class="driver">{page}</main> }
}

fn tour(stretch: Stretch) -> impl IntoView {
    document().set_title(&format!("{} · Denge", stretch.vehicle));
    let (ticks, numbers) = (Ticks::load(stretch.id), stretch.numbers());
    let (vehicle, title) = (stretch.vehicle.clone(), stretch.title.clone());
    let stretch = StoredValue::new(stretch);
    let next = Memo::new(move |_| stretch.read_value().numbers().find(|&it| !ticks.has(it)));
    let done = move || stretch.read_value().numbers().filter(|&it| ticks.has(it)).count();
    let card = move || match next.get() {
        Some(number) => next_stop(&stretch.read_value(), number).into_any(),
        None => view! { <h2>{farewell(&stretch.read_value())}</h2> }.into_any(),
    };
    let way = move || {
        let stretch = stretch.read_value();
        stretch.stops[next.get()? - stretch.first].degrees().map(map_link)
    };
    // One button serves every stop, so that it keeps the focus.
    let tick_next = move |_| next.get_untracked().into_iter().for_each(|it| ticks.set(it, true));
    let rows = numbers.clone().map(|number| row(&stretch.read_value(), number, ticks, next));
    let asking = RwSignal::new(false);
    let start_again = move || {
        if asking.get_untracked() {
            ticks.clear();
        }
        asking.update(|it| *it = !*it);
    };
    view! {
        <header><h1>{vehicle}</h1><p>{title}</p></header>
        <progress max=numbers.len() value=done aria-label=t!("driver-progress")></progress>
        <section class="next-stop">
            <div aria-live="polite">{card}</div>
            <div class="next-actions" hidden=move || next.get().is_none()>
                <a class="button" href=way hidden=move || way().is_none() target="_blank" rel="noreferrer"><Icon path=icon::STREETS />{t!("driver-map")}</a>
                <button type="button" class="button primary" on:click=tick_next><Icon path=icon::CHECK />{t!("driver-done")}</button>
            </div>
        </section>
        <p class="callout warning" role="alert" hidden=move || ticks.are_kept()>{t!("driver-not-kept")}</p>
        <ol aria-label=t!("driver-stops")>{rows.collect_view()}</ol>
        <div class="row">
            <button type="button" class="button" class:danger=asking on:click=move |_| start_again()>
                {move || if asking.get() { t!("driver-again-sure") } else { t!("driver-again") }}
            </button>
            {move || asking.get().then(|| view! { <Button label=t!("driver-keep-ticks") on_click=move || asking.set(false) /> })}
        </div>
    }
}

fn next_stop(stretch: &Stretch, number: usize) -> impl IntoView + use<> {
    let stop = &stretch.stops[number - stretch.first];
    let role = match number {
        0 => t!("driver-start"),
        _ if number == stretch.last => t!("driver-end"),
        _ if stop.is_depot => t!("driver-reload", number = number, count = stretch.last - 1),
        _ => t!("driver-stop", number = number, count = stretch.last - 1),
    };
    view! {
        <p class="hint">{format!("{role} · {}", clock(stop))}</p>
        <h2>{stop.name.clone()}</h2>
        <ul>{tasks(stop).into_iter().map(|task| view! { <li>{task}</li> }).collect_view()}</ul>
        <p class="hint">{t!("driver-on-board", count = stop.load_after)}</p>
    }
}

fn farewell(stretch: &Stretch) -> String {
    let next = stretch.numbers().end;
    if next > stretch.last { t!("driver-finished") } else { t!("driver-next-code", number = next) }
}

fn row(
    stretch: &Stretch,
    number: usize,
    ticks: Ticks,
    next: Memo<Option<usize>>,
) -> impl IntoView + use<> {
    let stop = &stretch.stops[number - stretch.first];
    let is_on_the_way = (1..stretch.last).contains(&number);
    let name = if is_on_the_way { format!("{number}. {}", stop.name) } else { stop.name.clone() };
    view! {
        <li aria-current=move || (next.get() == Some(number)).then_some("step")>
            <label>
                <input type="checkbox" prop:checked=move || ticks.has(number) on:change=move |event| ticks.set(number, event_target_checked(&event)) />
                <span><strong>{name}</strong><small>{tasks(stop).join(" · ")}</small></span>
                <small>{clock(stop)}</small>
            </label>
        </li>
    }
}
