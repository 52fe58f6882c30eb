//! The scenarios in the browser: those that the user named, and the drafts of the autosave.

use denge_core::{Message, Scenario};
use denge_stored::{Entry, Kind, Parts, Record, Shelf};
use denge_text::msg;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::autosave::Autosave;
use super::banners::Banners;
use super::storage::{self, Stored};
use super::{download_scenario, scene_of, snapshot, title};
use crate::i18n::{language, words};
use crate::state::{Results, Workspace};
use crate::ui::{Button, Dialog, IconButton, Notices, OpenDialog, download, icon};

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

/// What the rows of the lists act on. The dialog may close while any of it waits for the database.
#[derive(Clone, Copy)]
struct Desk {
    workspace: Workspace,
    results: Results,
    autosave: Autosave,
    notices: Notices,
    open: RwSignal<bool>,
    /// None until it is first read.
    shelf: RwSignal<Option<Shelf>>,
    is_persistent: RwSignal<bool>,
    fault: RwSignal<Option<Message>>,
}

#[component]
fn Library() -> impl IntoView {
    let (OpenDialog(open), autosave) = (expect_context(), expect_context::<Autosave>());
    let desk = Desk {
        workspace: expect_context(),
        results: expect_context(),
        autosave,
        notices: expect_context(),
        open,
        shelf: RwSignal::default(),
        is_persistent: RwSignal::new(true),
        fault: RwSignal::new(autosave.trouble.get_untracked()),
    };
    autosave.flush();
    Effect::new(move || {
        autosave.changed.track();
        spawn_local(desk.read_again());
    });
    let list = move |kind: Kind, heading: String, hint: String| {
        let entries = move || -> Vec<Entry> {
            desk.shelf.read().iter().flat_map(|shelf| shelf.list(kind)).cloned().collect()
        };
        view! {
            <section>
                <h3>{heading.clone()}</h3>
                <p class="hint">{hint}</p>
                <ul class="records" aria-label=heading aria-busy=move || desk.shelf.read().is_none().to_string() data-empty=t!("saved-none")>
                    <For each=entries key=|entry| entry.key.clone() children=move |entry| row(desk, kind, &entry) />
                </ul>
            </section>
        }
    };
    view! {
        {save_form(desk)}
        {list(Kind::Saved, t!("saved-named"), t!("saved-named-hint"))}
        {list(Kind::Draft, t!("saved-drafts"), t!("saved-drafts-hint"))}
        <p class="callout" hidden=desk.is_persistent>{t!("saved-no-promise")}</p>
    }
}

fn save_form(desk: Desk) -> impl IntoView {
    let name = RwSignal::new(desk.workspace.scene.with_untracked(|it| title(&it.scenario().name)));
    let is_taken =
        move || desk.shelf.read().iter().any(|it| it.namesake(name.read().trim()).is_some());
    let save = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        desk.attempt(desk.save(name.read_untracked().trim().to_owned()));
    };
    let trouble = move || {
        let download = move || download_scenario(desk.results.scene.get_untracked().scenario());
        desk.fault.get().map(|fault| view! {
            <div class="callout error" role="alert">
                <p>{words(&fault)}</p>
                {fault.key.starts_with("storage").then(|| view! { <Button label=t!("keep-download") icon=icon::DOWNLOAD on_click=download /> })}
            </div>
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

fn row(desk: Desk, kind: Kind, entry: &Entry) -> impl IntoView + use<> {
    let is_on_screen = desk.autosave.key().as_ref() == Some(&entry.key);
    let (name, detail) = match &entry.record {
        Ok(record) => (title(record.name()), describe(record, is_on_screen)),
        Err(fault) => (t!("saved-unreadable"), words(fault)),
    };
    let is_unreadable = entry.record.is_err();
    let (key, asking) = (StoredValue::new(entry.key.clone()), RwSignal::new(false));
    let labels = (t!("saved-download", name = &name), t!("saved-delete", name = &name));
    view! {
        <li>
            <button type="button" class="record" disabled=is_unreadable || is_on_screen on:click=move |_| desk.attempt(desk.open_record(kind, key.get_value()))>
                <strong>{name}</strong>
                <small>{detail}</small>
            </button>
            {move || asking.get().then(|| view! { <Button label=t!("saved-delete-sure") class="small danger" on_click=move || spawn_local(desk.delete(key.get_value())) /> })}
            <IconButton label=labels.0 icon=icon::DOWNLOAD on_click=move || desk.attempt(download_record(key.get_value())) />
            <IconButton label=labels.1 icon=icon::TRASH disabled=is_on_screen && !is_unreadable on_click=move || asking.update(|it| *it = !*it) />
        </li>
    }
}

fn describe(record: &Record, is_on_screen: bool) -> String {
    let style =
        js_sys::JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#).unwrap_or_default();
    let time = js_sys::Date::new(&JsValue::from(record.saved_at))
        .to_locale_string(language().tag(), &style);
    let detail = t!("saved-detail", stations = record.stations(), time = String::from(time));
    if is_on_screen { t!("saved-on-screen", detail = detail) } else { detail }
}

/// A record that cannot be read is handed over as it is stored.
async fn download_record(key: String) -> Result<(), Message> {
    let stored = Stored::load(&key).await?;
    let text = stored.text.clone();
    match stored.open() {
        Ok(opened) => download_scenario(&opened.snapshot.scenario),
        Err(_) => download(&format!("{key}.txt"), "text/plain", text.as_bytes()),
    }
    Ok(())
}

impl Desk {
    fn attempt(self, action: impl Future<Output = Result<(), Message>> + 'static) {
        spawn_local(async move {
            let unshown = self.fault.try_set(action.await.err());
            unshown.flatten().into_iter().for_each(|fault| self.notices.error(fault));
        });
    }

    async fn read_again(self) {
        self.shelf.try_set(Some(storage::shelf().await));
        self.is_persistent.try_set(storage::is_persistent(false).await);
    }

    async fn save(self, name: String) -> Result<(), Message> {
        // The copy alone takes the name: renaming the scenario would solve it again.
        let (mut snapshot, scene) = (snapshot(self.results), self.results.scene.get_untracked());
        snapshot.scenario = Scenario::clone(&snapshot.scenario).named(&name).into();
        let (mut record, parts) = Record::pack(
            &snapshot,
            &scene.stored_attachments(),
            js_sys::Date::now(),
            &Parts::default(),
        );
        record.replaces = storage::shelf().await.namesake(&name).map(String::from);
        storage::put(&storage::new_key(Kind::Saved), &record, parts).await?;
        self.notices.inform(msg!("saved-done", name = name));
        self.read_again().await;
        self.is_persistent.try_set(storage::is_persistent(true).await);
        Ok(())
    }

    async fn open_record(self, kind: Kind, key: String) -> Result<(), Message> {
        let opened = Stored::load(&key).await?.open()?;
        let scene = scene_of(&opened)?;
        super::open(self.workspace, self.results, scene.clone(), opened.snapshot.plan.clone())?;
        if kind == Kind::Draft {
            self.autosave.resume(scene, opened);
        }
        self.open.try_set(false);
        Ok(())
    }

    async fn delete(self, key: String) {
        storage::remove(&[&key]).await;
        if self.autosave.trouble.with_untracked(Option::is_some) {
            self.autosave.write();
        }
        self.read_again().await;
    }
}
