//! The scenarios in the browser: those that the user named, and the drafts of the autosave.

use denge_core::Scenario;
use denge_stored::{Entry, Kind, Record, Store};
use denge_text::msg;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::autosave::Autosave;
use super::banners::Banners;
use super::storage::shelf;
use super::{download_scenario, snapshot, title};
use crate::i18n::{language, words};
use crate::state::{Notices, Results, Workspace};
use crate::ui::{Button, Dialog, IconButton, OpenDialog, download, icon, listen};

const BOOKMARK_ICON: &str = "M6 4h12v17l-6-4.5L6 21z";

#[component]
pub fn SavedButton() -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <Button label=t!("saved") icon=BOOKMARK_ICON class="quiet" on_click=move || open.set(true) />
        <Dialog title=t!("saved-title") open>{later!(saved_dialog, Library())}</Dialog>
        <Banners />
    }
}

/// What the rows of the lists act on.
#[derive(Clone, Copy)]
struct Desk {
    workspace: Workspace,
    results: Results,
    autosave: Autosave,
    notices: Notices,
    open: RwSignal<bool>,
    /// By [`Kind`].
    entries: RwSignal<[Vec<Entry>; 2]>,
}

#[component]
fn Library() -> impl IntoView {
    let OpenDialog(open) = expect_context();
    let desk = Desk {
        workspace: expect_context(),
        results: expect_context(),
        autosave: expect_context(),
        notices: expect_context(),
        open,
        entries: RwSignal::default(),
    };
    desk.autosave.flush();
    desk.read_again();
    listen(&window(), "storage", move |_| desk.read_again());
    let list = move |kind: Kind, heading: String, hint: String| {
        let rows = move || {
            desk.entries.read()[kind as usize]
                .iter()
                .map(|entry| row(desk, kind, entry.clone()))
                .collect_view()
        };
        view! { <section><h3>{heading.clone()}</h3><p class="hint">{hint}</p><ul class="records" aria-label=heading data-empty=t!("saved-none")>{rows}</ul></section> }
    };
    view! {
        {save_form(desk)}
        {list(Kind::Saved, t!("saved-named"), t!("saved-named-hint"))}
        {list(Kind::Draft, t!("saved-drafts"), t!("saved-drafts-hint"))}
    }
}

fn save_form(desk: Desk) -> impl IntoView {
    let name = RwSignal::new(desk.workspace.scene.with_untracked(|scene| title(scene.scenario())));
    let fault = RwSignal::new(shelf().err());
    let is_taken = move || {
        let saved = &desk.entries.read()[Kind::Saved as usize];
        saved
            .iter()
            .flat_map(|it| &it.record)
            .any(|it| it.snapshot.scenario.name == name.read().trim())
    };
    let save = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        // The copy alone takes the name: renaming the scenario would solve it again.
        let mut snapshot = snapshot(desk.results);
        let name = name.read_untracked().trim().to_owned();
        snapshot.scenario = Scenario::clone(&snapshot.scenario).named(name.clone()).into();
        let saved =
            shelf().and_then(|it| it.save(&Record::new(snapshot, js_sys::Date::now(), true)));
        if saved.is_ok() {
            desk.notices.inform(msg!("saved-done", name = name));
        }
        fault.set(saved.err());
        desk.read_again();
    };
    let trouble = move || {
        let download = move || download_scenario(desk.results.scene.get_untracked().scenario());
        fault.get().map(|fault| view! {
            <div class="callout error" role="alert"><p>{words(&fault)}</p><Button label=t!("keep-download") icon=icon::DOWNLOAD on_click=download /></div>
        })
    };
    view! {
        <form class="row bottom" on:submit=save>
            <label class="field">
                <span>{t!("saved-name")}</span>
                <span class="control"><input type="text" prop:value=name.get_untracked() on:input=move |event| name.set(event_target_value(&event)) /></span>
            </label>
            <button class="button primary" disabled=move || name.read().trim().is_empty()>{move || if is_taken() { t!("saved-replace") } else { t!("saved-save") }}</button>
        </form>
        {trouble}
    }
}

fn row(desk: Desk, kind: Kind, entry: Entry) -> impl IntoView {
    let is_on_screen = desk.autosave.key().as_ref() == Some(&entry.key);
    let (name, detail) = match &entry.record {
        Ok(record) => (title(&record.snapshot.scenario), describe(record, is_on_screen)),
        Err(fault) => (t!("saved-unreadable"), words(fault)),
    };
    let is_unreadable = entry.record.is_err();
    let (entry, asking) = (StoredValue::new(entry), RwSignal::new(false));
    let labels = (t!("saved-download", name = &name), t!("saved-delete", name = &name));
    view! {
        <li>
            <button type="button" class="record" disabled=is_unreadable || is_on_screen on:click=move |_| desk.open_entry(kind, entry.get_value())>
                <strong>{name}</strong>
                <small>{detail}</small>
            </button>
            {move || asking.get().then(|| view! { <Button label=t!("saved-delete-sure") class="small danger" on_click=move || desk.delete(&entry.get_value().key) /> })}
            <IconButton label=labels.0 icon=icon::DOWNLOAD on_click=move || entry.with_value(download_entry) />
            <IconButton label=labels.1 icon=icon::TRASH disabled=is_on_screen && !is_unreadable on_click=move || asking.update(|it| *it = !*it) />
        </li>
    }
}

fn describe(record: &Record, is_on_screen: bool) -> String {
    let style =
        js_sys::JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#).unwrap_or_default();
    let time = js_sys::Date::new(&JsValue::from(record.saved_at))
        .to_locale_string(language().tag(), &style);
    let detail = t!(
        "saved-detail",
        stations = record.snapshot.scenario.stations.len(),
        time = String::from(time)
    );
    if is_on_screen { t!("saved-on-screen", detail = detail) } else { detail }
}

/// A record that cannot be read is handed over as it is stored.
fn download_entry(entry: &Entry) {
    match &entry.record {
        Ok(record) => download_scenario(&record.snapshot.scenario),
        Err(_) => {
            let text = shelf().ok().and_then(|it| it.0.get(&entry.key)).unwrap_or_default();
            download(&format!("{}.txt", entry.key), "text/plain", text.as_bytes());
        }
    }
}

impl Desk {
    fn read_again(self) {
        self.entries.set(
            [Kind::Saved, Kind::Draft]
                .map(|kind| shelf().map(|it| it.list(kind)).unwrap_or_default()),
        );
    }

    fn open_entry(self, kind: Kind, entry: Entry) {
        let Ok(record) = entry.record else { return };
        if let Err(fault) = super::open(self.workspace, self.results, record.snapshot.clone()) {
            return self.notices.error(fault);
        }
        if kind == Kind::Draft {
            let draft = denge_stored::Draft::of(entry.key, &record);
            self.autosave.resume(self.workspace.scene.get_untracked(), draft, record);
        }
        self.open.set(false);
    }

    fn delete(self, key: &str) {
        let _ = shelf().map(|it| it.0.remove(key));
        if self.autosave.trouble.with_untracked(Option::is_some) {
            self.autosave.write();
        }
        self.read_again();
    }
}
