//! The work that the plan on show leaves, what is worth most first.

use denge_workbench::Solution;
use leptos::prelude::*;

use crate::files::UndoneButton;
use crate::state::{Results, Workspace};
use crate::ui::{Button, focus};
use crate::units;

const ROWS_AT_A_TIME: usize = 50;

#[component]
pub fn Undone() -> impl IntoView {
    super::add_texts();
    let (results, workspace) = (expect_context::<Results>(), expect_context::<Workspace>());
    let left = Memo::new(move |_| results.shown.get().map(|it| by_worth(&it)).unwrap_or_default());
    let (count, listed) = (Memo::new(move |_| left.read().len()), RwSignal::new(ROWS_AT_A_TIME));
    let total = move || {
        let shown = results.shown.get()?;
        let worth = units::worth((shown.outcome.worth - shown.outcome.service).max(0.0));
        Some(t!(
            "undone-total",
            count = count.get(),
            worth = worth,
            all = units::worth(shown.outcome.worth)
        ))
    };
    let row = move |Row { place, station, work, worth }| {
        let open = move |_| {
            workspace.selected.set(Some(place));
            request_animation_frame(|| focus("place-card"));
        };
        view! {
            <tr class:lit=move || workspace.selected.get() == Some(place)>
                <th scope="row"><button type="button" class="link" on:click=open>{station}</button></th>
                <td>{work}</td>
                <td class="number">{worth}</td>
            </tr>
        }
    };
    let rows = move || left.read().iter().take(listed.get()).cloned().collect::<Vec<_>>();
    let has_more = move || listed.get() < count.get();
    view! {
        <div class="row"><p class="hint undone-total">{total}</p><Show when=move || count.get() != 0><UndoneButton /></Show></div>
        <table class="table undone-table" hidden=move || count.get() == 0>
            <thead><tr><th scope="col">{t!("station")}</th><th scope="col">{t!("undone-work")}</th><th scope="col" class="number">{t!("undone-worth")}</th></tr></thead>
            <tbody><For each=rows key=Row::clone children=row /></tbody>
        </table>
        <Show when=has_more>
            <Button label=t!("undone-more") class="small" on_click=move || listed.update(|it| *it += ROWS_AT_A_TIME) />
        </Show>
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Row {
    place: usize,
    station: String,
    work: String,
    worth: String,
}

fn by_worth(solution: &Solution) -> Vec<Row> {
    let problem = &solution.scene.problem;
    let mut left: Vec<_> = problem.station_places().zip(&solution.outcome.stations).collect();
    left.sort_by(|a, b| b.1.worth.total_cmp(&a.1.worth));
    let rows = left.into_iter().filter_map(|(place, left)| {
        let work = units::need(solution.undone_at(place)?);
        Some(Row {
            place,
            station: problem.label(place).into(),
            work,
            worth: units::worth(left.worth),
        })
    });
    rows.collect()
}
