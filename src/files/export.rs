//! The Export button, and its dialog.

mod tour_links;
mod written;

use denge_files::export::{Format, Settings, minute_of_day};
use denge_text::Message;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

pub use written::UndoneButton;

use super::{picture, print};
use crate::i18n::language;
use crate::keep::site_address;
use crate::state::{Preferences, Results, Workspace};
use crate::ui::{Button, Dialog, Icon, Notices, SelectField, Toggle, download, icon};
use crate::units;
use tour_links::TourLinks;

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
    /// 0 for all vehicles, or else a tour's number.
    vehicle: RwSignal<usize>,
    with_codes: RwSignal<bool>,
    preferences: Preferences,
    workspace: Workspace,
    results: Results,
    notices: Notices,
}

#[component]
pub fn ExportButton() -> impl IntoView {
    let open = RwSignal::new(false);
    let exporter = Exporter {
        vehicle: RwSignal::new(0),
        with_codes: RwSignal::new(true),
        preferences: expect_context(),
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
        add_texts();
        let vehicles = Memo::new(move |_| {
            let solution = self.results.shown.get();
            let tours = solution
                .iter()
                .flat_map(|it| it.tours.iter().map(|tour| tour.label(&it.scene.problem)));
            [t!("files-all-vehicles")].into_iter().chain(tours).collect::<Vec<_>>()
        });
        let set_start = move |event| {
            if let Some(minute) = minute_of_day(&event_target_value(&event)) {
                self.preferences.choose_shift_start(minute * 60);
            }
        };
        let tiles = move |outputs: &[(Output, &'static str)]| {
            let tiles = outputs.iter().map(|&(output, key)| self.tile(output, key)).collect_view();
            view! { <div class="export-tiles">{tiles}</div> }
        };
        let mut for_drivers = vec![
            (Output::Print, "print"),
            (Output::Written(Format::Sheets), "sheets"),
            (Output::Written(Format::Csv), "csv"),
            (Output::Written(Format::Gpx), "gpx"),
            (Output::Written(Format::GeoJson), "geojson"),
        ];
        if untrack(|| self.workspace.scenario()).rules.partial_service {
            for_drivers.push((Output::Written(Format::Undone), "undone"));
        }
        view! {
            <p class="callout warning" hidden=move || self.results.shown.with(Option::is_some)>{t!("files-no-plan")}</p>
            <h3>{t!("files-for-drivers")}</h3>
            <div class="fields">
                <label class="field">
                    <span>{t!("files-start")}</span>
                    <span class="control"><input type="time" required prop:value=units::time_of_day(self.preferences.shift_start.get_untracked()) on:input=set_start /></span>
                </label>
                <SelectField label=t!("files-vehicle") options=vehicles value=self.vehicle on_change=move |at| self.vehicle.set(at) />
            </div>
            {tiles(&for_drivers)}
            {self.phones()}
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
        let is_undone = matches!(output, Output::Written(Format::Undone));
        let label = if is_undone { t!("export-undone") } else { t!("files-output", output = key) };
        let hint = move || match is_undone {
            true => t!("export-undone-hint"),
            false => {
                t!("files-output-hint", output = if lacks_degrees() { "degrees" } else { key })
            }
        };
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
                <Icon path /><strong>{label}</strong><small>{hint}</small>
            </button>
        }
    }

    async fn save(self, output: Output) -> Result<(), Message> {
        let (scenario, solution) =
            untrack(|| (self.workspace.scenario(), self.results.shown.get()));
        let title = written::title(&scenario);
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
            (Output::Print, Some(it)) => {
                print::page(&written::text(&it, untrack(|| self.settings(Format::Sheets))).await?);
            }
            (Output::Written(format), Some(it)) => {
                written::save(&it, untrack(|| self.settings(format))).await?;
            }
        }
        Ok(())
    }

    fn settings(self, format: Format) -> Settings {
        let mut settings = Settings::new(format);
        settings.language = language();
        settings.start_minute = self.preferences.shift_start.get() as u32 / 60;
        settings.tour = self.vehicle.get().checked_sub(1);
        settings.site = self.with_codes.get().then(site_address);
        settings
    }

    /// What the drivers get for their phones.
    fn phones(self) -> impl IntoView {
        let link = move || match self.results.shown.get().filter(|_| self.vehicle.get() > 0) {
            Some(solution) => {
                view! { <TourLinks solution settings=self.settings(Format::Sheets) /> }.into_any()
            }
            None => view! { <p class="hint">{t!("driver-link-hint")}</p> }.into_any(),
        };
        let host = window().location().hostname().unwrap_or_default();
        let is_local = matches!(&*host, "localhost" | "127.0.0.1" | "[::1]");
        view! {
            <Toggle label=t!("driver-codes") hint=t!("driver-codes-hint") value=self.with_codes on_change=move |on| self.with_codes.set(on) />
            {link}
            <p class="hint" hidden=!is_local>{t!("driver-codes-local")}</p>
        }
    }
}

fn add_texts() {
    crate::i18n::add_texts(&denge_text::sources!("../locales": "handout"));
}

/// The plot saves itself, at a size and with a legend fit for a document.
fn trade_off_button() -> Option<web_sys::HtmlElement> {
    document().query_selector(TRADE_OFF_SAVE).ok()??.dyn_into().ok()
}
