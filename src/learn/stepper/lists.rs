//! The savings list around the pair at hand, and the tours so far.

use denge_core::schedule::TimedTour;
use denge_workbench::{Shared, Solution};
use leptos::prelude::*;

use super::Stepper;
use super::narration::verdict;
use crate::learn::maths::metres;
use crate::ui::tour_colour;
use crate::units;

const ROWS: usize = 12;
/// Rows kept above the pair at hand.
const ROWS_BEHIND: usize = 5;

pub fn savings(stepper: Stepper) -> AnyView {
    let rows = move || {
        let (film, at) = stepper.now()?;
        let (pairs, seen) = (&film.trace.pairs, film.steps_until(at));
        let reached = seen.iter().rev().find_map(|step| step.pair).unwrap_or(0);
        let first = reached.saturating_sub(ROWS_BEHIND).min(pairs.len().saturating_sub(ROWS));
        let row = |index: usize| {
            let (pair, frame) = (pairs[index], film.frame_of_pair(index));
            let is_current = film.step(at).is_some_and(|step| step.pair == Some(index));
            let told = film.step(if is_current { at } else { frame }).filter(|_| frame <= at);
            let (tone, word) = told.map(|step| verdict(step.kind)).unwrap_or_default();
            view! {
                <tr class:current=is_current>
                    <td class="number">{index + 1}</td>
                    <th scope="row">{format!("{} → {}", film.label(pair.from), film.label(pair.to))}</th>
                    <td class="number">{metres(pair.saving)}</td>
                    <td><span class=format!("verdict {tone}")>{word}</span></td>
                </tr>
            }
        };
        Some((first..pairs.len()).take(ROWS).map(row).collect_view())
    };
    view! {
        <h2>{t!("steps-list")}</h2>
        <table class="table savings">
            <thead><tr><th scope="col" class="number">"#"</th><th scope="col">{t!("steps-pair")}</th><th scope="col" class="number">{t!("saving")}</th><th scope="col">{t!("steps-verdict")}</th></tr></thead>
            <tbody>{rows}</tbody>
        </table>
    }
    .into_any()
}

pub fn tours(solution: Memo<Option<Shared<Solution>>>) -> AnyView {
    let items = move || {
        let solution = solution.get()?;
        let problem = &solution.scene.problem;
        let item = |(index, tour): (usize, &TimedTour)| {
            let stops: Vec<String> = (tour.stops.iter())
                .map(|it| {
                    format!(
                        "{} ({})",
                        problem.station(it.place).label(),
                        units::work(it.bikes, it.swaps)
                    )
                })
                .collect();
            let kind = &problem.fleet()[tour.vehicle];
            view! {
                <li style=("--tour", tour_colour(index))>
                    <strong>{t!("learn-tour", number = index + 1, vehicle = &kind.name)}</strong>
                    <small>{t!("learn-room", bikes = kind.bikes, batteries = kind.batteries)}</small>
                    <p>{stops.join(" → ")}</p>
                </li>
            }
        };
        let live = solution.tours.iter().enumerate().filter(|(_, tour)| !tour.stops.is_empty());
        Some(live.map(item).collect_view())
    };
    let is_empty = move || solution.with(|it| it.as_ref().is_none_or(|it| it.stop_count() == 0));
    view! {
        <h2>{t!("steps-tours")}</h2>
        <p class="hint" hidden=move || !is_empty()>{t!("steps-no-tours")}</p>
        <ul class="tours-so-far">{items}</ul>
    }
    .into_any()
}
