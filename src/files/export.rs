//! The Export button, and its dialog.

use denge_files::export::{Format, Settings, minute_of_day};
use denge_text::Message;
use denge_workbench::Solution;
use denge_worker::files::Task;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::{picture, print, worker};
use crate::i18n::language;
use crate::state::{Notices, Results, Workspace};
use crate::ui::{Button, Dialog, Icon, SelectField, download, icon};

const PRINTER: &str = "M7 9V3h10v6M7 17H4V9h16v8h-3M7 14h10v7H7z";
const PICTURE: &str = "M3 4h18v16H3zM3 16l5-5 5 5 3-3 5 5M16 8h.01";
const TRADE_OFF_SAVE: &str = ".outcome .plot figcaption button";

#[derive(Clone, Copy)]
enum Output {
    Print,
    Written(Format),
    Map,
    Plot,
    Scenario,
    Plan,
}

#[derive(Clone, Copy)]
struct Exporter {
    start: RwSignal<String>,
    /// 0 for all vehicles, or else a tour's number.
    vehicle: RwSignal<usize>,
    workspace: Workspace,
    results: Results,
    notices: Notices,
}

#[component]
pub fn ExportButton() -> impl IntoView {
    let open = RwSignal::new(false);
    let exporter = Exporter {
        start: RwSignal::new("22:00".into()),
        vehicle: RwSignal::new(0),
        workspace: expect_context(),
        results: expect_context(),
        notices: expect_context(),
    };
    provide_context(exporter);
    let show = move || {
        // The files of one plan must agree with each other, so the search may not change it now.
        if untrack(|| exporter.results.is_busy() && exporter.results.shown.with(Option::is_some)) {
            exporter.results.stop();
        }
        exporter.vehicle.set(0);
        open.set(true);
    };
    view! {
        <Button class="quiet" icon=icon::DOWNLOAD label=t!("files-export") on_click=show />
        <Dialog title=t!("files-export") open class="export">{later!(export_dialog, expect_context::<Exporter>().content())}</Dialog>
    }
}

impl Exporter {
    fn content(self) -> impl IntoView {
        let vehicles = Memo::new(move |_| {
            let solution = self.results.shown.get();
            let tours = solution
                .iter()
                .flat_map(|it| it.tours.iter().map(|tour| tour.label(&it.scene.problem)));
            [t!("files-all-vehicles")].into_iter().chain(tours).collect::<Vec<_>>()
        });
        let set_start = move |event| {
            let time = event_target_value(&event);
            self.start.update(|start| {
                *start = if minute_of_day(&time).is_some() { time } else { start.clone() }
            });
        };
        let tiles = move |outputs: &[(Output, &'static str)]| {
            let tiles = outputs.iter().map(|&(output, key)| self.tile(output, key)).collect_view();
            view! { <div class="export-tiles">{tiles}</div> }
        };
        view! {
            <p class="callout warning" hidden=move || self.results.shown.with(Option::is_some)>{t!("files-no-plan")}</p>
            <h3>{t!("files-for-drivers")}</h3>
            <div class="fields">
                <label class="field">
                    <span>{t!("files-start")}</span>
                    <span class="control"><input type="time" required prop:value=self.start.get_untracked() on:input=set_start /></span>
                </label>
                <SelectField label=t!("files-vehicle") options=vehicles value=self.vehicle on_change=move |at| self.vehicle.set(at) />
            </div>
            {tiles(&[
                (Output::Print, "print"),
                (Output::Written(Format::Sheets), "sheets"),
                (Output::Written(Format::Csv), "csv"),
                (Output::Written(Format::Gpx), "gpx"),
                (Output::Written(Format::GeoJson), "geojson"),
            ])}
            <h3>{t!("files-pictures")}</h3>
            {tiles(&[(Output::Map, "map"), (Output::Plot, "plot")])}
            <h3>{t!("files-to-reopen")}</h3>
            {tiles(&[(Output::Scenario, "scenario"), (Output::Plan, "plan")])}
        }
    }

    fn tile(self, output: Output, key: &'static str) -> impl IntoView + use<> {
        let lacks_degrees = move || {
            let scenario = self.workspace.scenario();
            matches!(output, Output::Written(Format::Gpx | Format::GeoJson))
                && !scenario.positions().all(|it| it.is_some_and(|it| it.is_degrees()))
        };
        let is_off = move || {
            let lacks_plan = self.results.shown.with(Option::is_none);
            match output {
                Output::Scenario | Output::Map => false,
                Output::Plot => lacks_plan || trade_off_button().is_none(),
                _ => lacks_plan || lacks_degrees(),
            }
        };
        let hint =
            move || t!("files-output-hint", output = if lacks_degrees() { "degrees" } else { key });
        let path = match output {
            Output::Print => PRINTER,
            Output::Map | Output::Plot => PICTURE,
            _ => icon::DOWNLOAD,
        };
        let save = move |_| {
            leptos::task::spawn_local(async move {
                self.save(output).await.unwrap_or_else(|fault| self.notices.error(fault));
            });
        };
        view! {
            <button type="button" class="export-tile" disabled=is_off on:click=save>
                <Icon path /><strong>{t!("files-output", output = key)}</strong><small>{hint}</small>
            </button>
        }
    }

    async fn save(self, output: Output) -> Result<(), Message> {
        let (scenario, solution) =
            untrack(|| (self.workspace.scenario(), self.results.shown.get()));
        let title: String = scenario.name.trim().chars().take(80).collect();
        let title = if title.is_empty() { "denge".into() } else { title };
        let save_json =
            |name: String, text: String| download(&name, "application/json", text.as_bytes());
        match (output, solution) {
            (Output::Scenario, _) => save_json(format!("{title}.json"), scenario.to_json()),
            (Output::Map, solution) => {
                let png = picture::map_as_png(&scenario.name, solution.as_deref()).await?;
                download(&format!("{title}.png"), "image/png", &png);
            }
            (Output::Plot, _) => trade_off_button().iter().for_each(|it| it.click()),
            (_, None) => {}
            (Output::Plan, Some(it)) => save_json(format!("{title}.plan.json"), it.plan.to_json()),
            (Output::Print, Some(it)) => print::page(&self.write(Format::Sheets, &it).await?.1),
            (Output::Written(format), Some(solution)) => {
                let (vehicle, text) = self.write(format, &solution).await?;
                download(
                    &format!("{title}{vehicle}.{}", format.extension()),
                    format.media_type(),
                    text.as_bytes(),
                );
            }
        }
        Ok(())
    }

    /// What the chosen vehicle adds to the file's name, and the file's text.
    async fn write(self, format: Format, solution: &Solution) -> Result<(String, String), Message> {
        let mut settings = Settings::new(format);
        settings.language = language();
        settings.start_minute =
            minute_of_day(&self.start.read_untracked()).unwrap_or(settings.start_minute);
        settings.tour = self.vehicle.get_untracked().checked_sub(1);
        let tour = settings.tour.and_then(|at| solution.tours.get(at));
        let vehicle =
            tour.map(|it| format!(" - {}", it.label(&solution.scene.problem))).unwrap_or_default();
        let task = Task::Export(solution.scene.scenario().clone(), solution.plan.clone(), settings);
        Ok((vehicle, worker::write(task).await?))
    }
}

/// The plot saves itself, at a size and with a legend fit for a document.
fn trade_off_button() -> Option<web_sys::HtmlElement> {
    document().query_selector(TRADE_OFF_SAVE).ok()??.dyn_into().ok()
}
