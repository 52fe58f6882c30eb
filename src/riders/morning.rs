//! Plays the night and then the day on two maps: without the plan, and with it.

use denge_core::Station;
use denge_demand::{Day, stocks};
use denge_workbench::motion::remaining;
use denge_workbench::{Scene, Shared, Solution, Work};
use leptos::prelude::*;

use super::gauges;
use super::history::{Studied, Study, demand_of, invented};
use super::playback::Playback;
use super::station::StationDay;
use super::timing::Timing;
use crate::map::{Map, Mark, Painter, Tap};
use crate::player::Player;
use crate::state::{Results, Stage, Workspace};
use crate::ui::{Button, IconButton, SelectField, icon};
use crate::units;

#[component]
pub fn PlayButton() -> impl IntoView {
    let stage = expect_context::<Stage>();
    view! { <Button class="primary" label=t!("riders-play") icon=icon::PLAY on_click=move || show(stage) /> }
}

pub fn show(stage: Stage) {
    stage.show(|| Morning().into_any());
    // On a phone, the stage is above the screen.
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// The workspace's plan and riders.
#[component]
fn Morning() -> impl IntoView {
    let (Studied { study, day }, stage) = (Studied::current(), expect_context::<Stage>());
    let (workspace, shown) = (expect_context::<Workspace>(), expect_context::<Results>().shown);
    Effect::new(move || {
        if study.with(Option::is_none) {
            stage.close()
        }
    });
    let selected = workspace.selected;
    let card = move || {
        let scene = workspace.scene.get();
        let station = scene.problem.station_index(selected.get()?)?;
        Some(view! {
            <section class="morning-station">
                <div class="row">
                    <h2>{scene.scenario().stations[station].label().to_owned()}</h2>
                    <IconButton label=t!("close") icon=icon::CLOSE on_click=move || selected.set(None) />
                </div>
                <StationDay />
            </section>
        })
    };
    view! { <div class="morning">{two_maps(workspace.scene.into(), study, shown.into(), day, selected)}{card}</div> }
}

/// The same for any scene, as in a lesson. Where it has no riders, commuters are invented.
#[component]
pub fn DayReplay(
    #[prop(into)] scene: Signal<Shared<Scene>>,
    #[prop(into)] solution: Signal<Option<Shared<Solution>>>,
) -> impl IntoView {
    super::add_texts();
    let study = Memo::new(move |_| {
        let scene = scene.get();
        let demand = demand_of(&scene).or_else(|| invented(scene.scenario()).ok())?;
        Study::new(scene, demand)
    });
    view! { <div class="morning">{two_maps(scene, study, solution, RwSignal::new(0), RwSignal::new(None))}</div> }
}

fn two_maps(
    scene: Signal<Shared<Scene>>,
    study: Memo<Option<Shared<Study>>>,
    solution: Signal<Option<Shared<Solution>>>,
    day: RwSignal<usize>,
    selected: RwSignal<Option<usize>>,
) -> impl IntoView {
    let solution = Memo::new(move |_| solution.get().filter(|it| it.scene == scene.get()));
    let Timing { clock, time_of_day, is_night } = Timing::new(study, solution);
    let (camera, marks) = (
        RwSignal::new(None),
        Signal::derive(move || selected.get().map(Mark::Ring).into_iter().collect()),
    );
    let side = move |title: String, solution: Memo<Option<Shared<Solution>>>| {
        let playback = Memo::new(move |_| {
            let study = study.get()?;
            let scenario = study.scene.scenario();
            let planned = solution.get().map(|it| stocks::after_plan(scenario, &it.plan));
            let stocks = planned.unwrap_or_else(|| stocks::tonight(scenario));
            Some(Shared::new(Playback::new(&study, study.day(day.get()), &stocks)))
        });
        let at_work = Memo::new(move |_| solution.get().filter(|_| is_night.get()));
        let paint = Painter::new(move |pen| {
            let (Some(playback), scene, second) = (playback.get(), scene.get(), time_of_day.get())
            else {
                return;
            };
            match at_work.get() {
                Some(solution) => {
                    let stocks = stocks_at(&solution, clock.seconds.get_untracked());
                    gauges::draw(pen, &scene, &playback, second, |station| stocks[station]);
                }
                None => gauges::draw(pen, &scene, &playback, second, |it| {
                    playback.stations[it].stock_at(second)
                }),
            }
        });
        let failed =
            Memo::new(move |_| playback.get().map_or(0, |it| it.failed_by(time_of_day.get())));
        view! {
            <Map scene solution=at_work clock paint view=camera marks on_tap=move |tap: Tap| selected.set(tap.place)>
                <p class="morning-count floating">
                    <span>{title}</span>
                    <strong>{move || units::number(failed.get() as f64, 0)}</strong>
                    <small>{t!("riders-count")}</small>
                </p>
            </Map>
        }
    };
    let days = Memo::new(move |_| {
        study.get().iter().flat_map(|it| it.replay.days()).map(Day::to_string).collect::<Vec<_>>()
    });
    let day_index = Signal::derive(move || day.get().min(days.read().len().saturating_sub(1)));
    let source = move || {
        study.get().map(|it| match (it.demand.is_invented(), it.replay.is_unseen()) {
            (true, _) => t!("riders-source-invented"),
            (false, true) => t!("riders-source-unseen"),
            (false, false) => t!("riders-source-fitted"),
        })
    };
    let keys = [
        ("stock", t!("riders-key-stock")),
        ("empty", t!("riders-key-empty")),
        ("full", t!("riders-key-full")),
        ("rider", t!("riders-key-rider")),
        ("toll", t!("riders-key-toll")),
    ];
    view! {
        <div class="morning-maps">
            <div>
                {side(t!("riders-no-plan"), Memo::new(|_| None))}
                {side(t!("riders-with-plan"), solution)}
            </div>
        </div>
        <div class="morning-keys">
            <ul class="map-legend" aria-label=t!("legend")>
                {keys.map(|(kind, text)| view! { <li><span class=format!("gauge-key {kind}")></span>{text}</li> })}
            </ul>
            <div class="row">
                <span class="hint">{source}</span>
                <SelectField label=t!("riders-day") bare=true options=days value=day_index on_change=move |index| day.set(index) />
            </div>
        </div>
        <Player clock />
    }
}

/// Each station's bikes, `seconds` into the night.
fn stocks_at(solution: &Solution, seconds: f64) -> Vec<u32> {
    let scenario = solution.scene.scenario();
    let left = remaining(solution, seconds).into_iter().skip(scenario.depots.len());
    let stations = scenario.stations.iter().zip(stocks::tonight(scenario)).zip(left);
    let stock = |((station, stock), left): ((&Station, u32), Work)| {
        (i64::from(stock) - i64::from(station.imbalance) + left.bikes).max(0) as u32
    };
    stations.map(stock).collect()
}
