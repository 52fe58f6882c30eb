//! The files that the worker writes from a plan.

use denge_core::Scenario;
use denge_files::export::{Format, Settings};
use denge_text::Message;
use denge_workbench::Solution;
use denge_worker::files::Task;
use leptos::prelude::*;

use crate::files::worker;
use crate::i18n::language;
use crate::state::Results;
use crate::ui::{Button, Notices, download, icon};

/// Downloads the work that the plan on show leaves undone.
#[component]
pub fn UndoneButton() -> impl IntoView {
    super::add_texts();
    let (results, notices) = (expect_context::<Results>(), expect_context::<Notices>());
    let on_click = move || {
        let Some(solution) = results.shown.get_untracked() else { return };
        let mut settings = Settings::new(Format::Undone);
        settings.language = language();
        leptos::task::spawn_local(async move {
            save(&solution, settings).await.unwrap_or_else(|fault| notices.error(fault));
        });
    };
    view! { <Button label=t!("export-undone-button") icon=icon::DOWNLOAD class="small" on_click /> }
}

/// How the names of a scenario's files start.
pub fn title(scenario: &Scenario) -> String {
    let title: String = scenario.name.trim().chars().take(80).collect();
    if title.is_empty() { "denge".into() } else { title }
}

pub async fn save(solution: &Solution, settings: Settings) -> Result<(), Message> {
    let format = settings.format;
    let subject = match settings.tour.and_then(|at| solution.tours.get(at)) {
        _ if format == Format::Undone => format!(" - {}", t!("export-undone-file")),
        Some(tour) => format!(" - {}", tour.label(&solution.scene.problem)),
        None => String::new(),
    };
    let name = format!("{}{subject}.{}", title(solution.scene.scenario()), format.extension());
    download(&name, format.media_type(), text(solution, settings).await?.as_bytes());
    Ok(())
}

pub async fn text(solution: &Solution, mut settings: Settings) -> Result<String, Message> {
    if matches!(settings.format, Format::GeoJson | Format::Gpx) {
        settings.paths = crate::streets::paths_of(solution).await?;
    }
    let scenario = solution.scene.scenario().clone();
    worker::write(Task::Export(scenario, solution.plan.clone(), settings)).await
}
