//! Asks what to sweep, and shows the answers as plots and as a table.

use denge_workbench::sweep::Parameter;
use leptos::prelude::*;

use super::sweep::{Answer, Question, Sweep};
use crate::i18n::words;
use crate::plots::{Chart, Ink, Line, Marker, Plot, Series, TimeUnit};
use crate::state::{Results, Workspace};
use crate::ui::{Button, Dialog, NumberField, SelectField};
use crate::units;

#[component]
pub fn SweepCard() -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <div class="card">
            <h2>{t!("sweep")}</h2>
            <p class="hint">{t!("sweep-hint")}</p>
            <div class="row"><Button label=t!("sweep-open") class="small" on_click=move || open.set(true) /></div>
        </div>
        <Dialog title=t!("sweep") open class="wide"><SweepForm /><SweepAnswers open /></Dialog>
    }
}

#[component]
fn SweepForm() -> impl IntoView {
    let (sweep, results) = (expect_context::<Sweep>(), expect_context::<Results>());
    let scene = results.scene.get_untracked();
    let parameters = Parameter::all(scene.scenario());
    let labels: Vec<String> =
        parameters.iter().map(|it| words(&it.label(scene.scenario()))).collect();
    let ranges: Vec<_> = parameters.iter().map(|it| it.usual_range(scene.scenario())).collect();
    let asked = sweep.question.get_untracked();
    let chosen = RwSignal::new(
        asked
            .as_ref()
            .and_then(|asked| parameters.iter().position(|&it| it == asked.parameter))
            .unwrap_or(0),
    );
    let range = RwSignal::new(
        asked.map_or(ranges[0], |asked| (asked.values[0], asked.values[asked.values.len() - 1])),
    );
    let choose = move |index: usize| {
        chosen.set(index);
        range.set(ranges[index]);
    };
    let act = move |_| {
        if sweep.running.get_untracked() {
            return sweep.stop();
        }
        let (parameter, (from, to)) = (parameters[chosen.get_untracked()], range.get_untracked());
        sweep.run(
            Question { scene: scene.clone(), parameter, values: parameter.values(from, to) },
            results,
        );
    };
    let progress = move || {
        sweep.question.with(|it| {
            it.as_ref().map_or(0.0, |it| sweep.answers.read().len() as f64 / it.values.len() as f64)
        })
    };
    view! {
        <div class="sweep-form">
            <SelectField label=t!("sweep-parameter") options=labels value=chosen on_change=choose />
            <NumberField label=t!("sweep-from") value=Signal::derive(move || range.get().0) on_change=move |from: f64| range.update(|it| it.0 = from) />
            <NumberField label=t!("sweep-to") value=Signal::derive(move || range.get().1) on_change=move |to: f64| range.update(|it| it.1 = to) />
            <button type="button" class="button primary" on:click=act>{move || if sweep.running.get() { t!("stop") } else { t!("sweep-run") }}</button>
        </div>
        <progress aria-label=t!("progress") value=progress></progress>
    }
}

#[component]
fn SweepAnswers(open: RwSignal<bool>) -> impl IntoView {
    let (sweep, workspace) = (expect_context::<Sweep>(), expect_context::<Workspace>());
    move || {
        let question = sweep.question.get()?;
        let (parameter, label) =
            (question.parameter, words(&question.parameter.label(question.scene.scenario())));
        let is_night = question.scene.is_night();
        let titles = match is_night {
            true => [t!("measure-share"), t!("measure-cost")],
            false => [t!("sweep-best-time"), t!("sweep-best-cost")],
        };
        let plot = |column: usize| {
            let (title, x_title) = (titles[column].clone(), label.clone());
            let chart = Memo::new(move |_| {
                let (answers, x_title) = (sweep.answers.read(), x_title.clone());
                let unit = TimeUnit::fitting(
                    answers.iter().filter_map(|it| Some(it.best.as_ref().ok()?[0])),
                );
                match (column, is_night) {
                    (0, true) => chart(&answers, x_title, t!("axis-share"), &|it| 100.0 * it[0]),
                    (0, false) => chart(&answers, x_title, unit.title(), &|it| unit.count(it[0])),
                    _ => chart(&answers, x_title, t!("axis-cost"), &|it| it[1]),
                }
            });
            untrack(|| view! { <Plot title chart /> })
        };
        let row = move |answer: Answer| {
            let adopt = move || {
                open.set(false);
                workspace.edit(|scenario| parameter.set(scenario, answer.value));
            };
            let cells = match answer.best {
                Ok([first, cost]) => view! {
                    <td class="number">{if is_night { units::percent(first) } else { units::duration(first) }}</td>
                    <td class="number">{units::money(cost)}</td>
                    <td class="number"><Button label=t!("sweep-use") class="small" on_click=adopt /></td>
                }.into_any(),
                Err(reasons) => view! { <td colspan="3" class="worse">{reasons.iter().map(words).collect::<Vec<_>>().join(" ")}</td> }.into_any(),
            };
            view! { <tr><th scope="row">{units::number(answer.value, 3)}</th>{cells}</tr> }
        };
        Some(view! {
            <div class="halves">{plot(0)}{plot(1)}</div>
            <table class="table sweep-table">
                <thead><tr><th scope="col">{label.clone()}</th>{titles.clone().map(|title| view! { <th scope="col" class="number">{title}</th> })}<td></td></tr></thead>
                <tbody>{move || sweep.answers.get().into_iter().map(row).collect_view()}</tbody>
            </table>
        })
    }
}

/// Values with no plan are marked along the bottom.
fn chart(
    answers: &[Answer],
    x_title: String,
    y_title: String,
    read: &dyn Fn([f64; 2]) -> f64,
) -> Chart {
    let points: Vec<(f64, f64)> =
        answers.iter().filter_map(|it| Some((it.value, read(*it.best.as_ref().ok()?)))).collect();
    let bottom = points.iter().map(|point| point.1).reduce(f64::min).unwrap_or(0.0);
    let without_plan =
        answers.iter().filter(|it| it.best.is_err()).map(|it| (it.value, bottom)).collect();
    let series = vec![
        Series {
            label: t!("sweep-no-plan"),
            ink: Ink::Danger,
            marker: Marker::Cross,
            line: Line::None,
            points: without_plan,
        },
        Series {
            label: t!("sweep-found"),
            ink: Ink::Accent,
            marker: Marker::Dot,
            line: Line::Straight,
            points,
        },
    ];
    Chart { x_title, y_title, series }
}
