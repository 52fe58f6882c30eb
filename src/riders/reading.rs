//! On the stage while trip files are read: progress, then a question, a fault or the report.

use denge_demand::{DateOrder, Question, Refusal, Report};
use leptos::html::Input;
use leptos::prelude::*;

use super::intake::{Intake, Status};
use super::morning::PlayButton;
use crate::i18n::words;
use crate::ui::{Button, Fold, TextField, Toggle, icon};

#[component]
pub fn Reading() -> impl IntoView {
    let intake = Intake::current();
    let body = move || {
        match intake.status.get() {
        Status::Reading => view! {
            <progress aria-label=t!("riders-reading") prop:value=move || intake.progress.get()></progress>
            <div class="row"><Button label=t!("riders-cancel") on_click=move || intake.cancel() /></div>
        }
        .into_any(),
        Status::Refused(refusal) => refused(intake, &refusal).into_any(),
        Status::Read(report) => read(intake, &report).into_any(),
    }
    };
    let files = move || intake.status.with(|_| intake.file_names().join(", "));
    view! {
        <div class="trip-reading">
            <h2>{t!("riders-history")}</h2>
            <p class="hint">{files}</p>
            {body}
        </div>
    }
}

#[component]
pub fn AddTrips(label: String, #[prop(optional)] class: &'static str) -> impl IntoView {
    let (intake, input) = (Intake::current(), NodeRef::<Input>::new());
    let chosen = move |event| {
        let input: web_sys::HtmlInputElement = event_target(&event);
        let Some(list) = input.files().filter(|list| list.length() > 0) else { return };
        let files = (0..list.length()).filter_map(|index| list.get(index)).collect();
        input.set_value("");
        intake.take(files);
    };
    view! {
        <Button class label icon=icon::PLUS on_click=move || _ = input.get_untracked().map(|it| it.click()) />
        <input type="file" multiple hidden node_ref=input on:change=chosen />
    }
}

fn refused(intake: Intake, refusal: &Refusal) -> impl IntoView + use<> {
    let is_question = refusal.question.is_some();
    let order = move |order| move || intake.read_with(|it| it.date_order = Some(order));
    let answers = match refusal.question {
        Some(Question::DateOrder) => view! {
            <Button label=t!("riders-day-first") on_click=order(DateOrder::DayFirst) />
            <Button label=t!("riders-month-first") on_click=order(DateOrder::MonthFirst) />
        }
        .into_any(),
        Some(_) => time_zone(intake).into_any(),
        None => view! { <AddTrips label=t!("riders-other-files") /> }.into_any(),
    };
    view! {
        <div class="callout" class:error=!is_question class:warning=is_question role="alert"><p>{words(&refusal.message)}</p></div>
        <div class="row wrap">{answers}</div>
    }
}

fn read(intake: Intake, report: &Report) -> impl IntoView + use<> {
    let warning = |it| view! { <div class="callout warning" role="alert"><p>{words(it)}</p></div> };
    let mut notes = report.notes.iter().map(words);
    let is_utc = Signal::derive(move || intake.options.read().utc);
    view! {
        <p role="status"><strong>{notes.next()}</strong></p>
        {report.warnings.iter().map(warning).collect_view()}
        <ul>{notes.map(|note| view! { <li>{note}</li> }).collect_view()}</ul>
        <p class="hint">{t!("demand-caveat")}</p>
        <div class="row"><PlayButton /></div>
        <Fold label=t!("riders-clock")>
            <Toggle label=t!("riders-utc") value=is_utc on_change=move |utc| intake.read_with(|it| it.utc = utc) />
            {time_zone(intake)}
        </Fold>
    }
}

fn time_zone(intake: Intake) -> impl IntoView {
    let value = Signal::derive(move || intake.options.read().time_zone.clone().unwrap_or_default());
    let on_change = move |name: String| {
        let name = Some(name.trim().to_owned()).filter(|name| !name.is_empty());
        intake.read_with(|options| options.time_zone = name);
    };
    view! { <TextField label=t!("riders-time-zone") value on_change /> }
}
