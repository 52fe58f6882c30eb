//! Saves the scenario as the user works. Each scenario that is opened gets a draft of its own,
//! so opening one never writes over another.

use std::sync::Arc;

use denge_core::{Message, Plan};
use denge_stored::{Kind, Parts, Record, Snapshot};
use denge_workbench::{Scene, Shared, Source};
use futures::future::LocalBoxFuture;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use super::storage::{self, Opened, Stored};
use crate::state::Results;
use crate::ui::listen;

/// A burst of edits is saved once, this long after the last.
const PAUSE_MILLISECONDS: u32 = 400;

#[derive(Clone, Copy)]
pub struct Autosave {
    /// Why the scenario on screen is not saved.
    pub trouble: RwSignal<Option<Message>>,
    /// Fires when this tab or another has changed the records.
    pub changed: Trigger,
    state: StoredValue<State, LocalStorage>,
}

#[derive(Default)]
struct State {
    on_screen: Option<Work>,
    /// The drafts of the scenarios that Undo may lead back to: by lineage, and whether edited.
    earlier: Vec<(u64, Option<String>, bool)>,
    /// Those of the record that was last read or written.
    parts: Parts,
    /// Set while a change waits to be written.
    timer: Option<Timeout>,
    /// Whether another tab has deleted the draft on screen.
    is_lost: bool,
    has_asked_to_persist: bool,
}

/// A scenario with all its edits.
struct Work {
    scene: Shared<Scene>,
    /// The plan that came with the scene from a link or a file. Any other is found again.
    plan: Option<Plan>,
    /// The key of its record.
    draft: Option<String>,
    changed_at: f64,
    edited: bool,
}

/// The scenario that this tab, or else any, last worked on.
pub fn restore() -> Option<Shared<Scene>> {
    let state = StoredValue::new_local(State::default());
    let autosave = Autosave { trouble: RwSignal::new(None), changed: Trigger::new(), state };
    provide_context(autosave);
    let draft = Stored::resumed()?.open().ok()?;
    let scene = super::scene_of(&draft).ok()?;
    autosave.resume(scene.clone(), draft);
    Some(scene)
}

pub fn start() {
    let (autosave, results) = (expect_context::<Autosave>(), expect_context::<Results>());
    let first = results.scene.get_untracked();
    if let Some(plan) = autosave.state.with_value(|state| state.on_screen.as_ref()?.plan.clone()) {
        let _ = results.adopt(plan, Source::Opened);
    }
    Effect::new(move || {
        let scene = results.scene.get();
        let opened = results.shown.get_untracked().filter(|it| it.source == Source::Opened);
        // The example that a first visit starts with is nobody's work.
        autosave.note(&scene, opened.map(|it| it.plan.clone()), scene != first);
    });
    storage::watch(move |gone, is_replaced| {
        if autosave.key().is_some_and(|key| gone.includes(&key.into(), 0)) {
            autosave.state.update_value(|state| state.is_lost = true);
            // Another tab has gone on with the same draft, so this tab's state moves to a new one.
            if is_replaced {
                autosave.write();
            }
        }
        autosave.changed.notify();
    });
    // A phone ends a hidden page without another word.
    listen(&document(), "visibilitychange", move |_| autosave.secure());
    listen(&window(), "pagehide", move |_| {
        if autosave.state.with_value(|state| state.is_lost) {
            autosave.write();
        }
        autosave.secure();
    });
    listen(&window(), "beforeunload", move |event| {
        autosave.secure();
        let is_edited =
            autosave.state.with_value(|state| state.on_screen.as_ref().is_some_and(|it| it.edited));
        if is_edited && autosave.trouble.with_untracked(Option::is_some) {
            event.prevent_default();
        }
    });
}

impl Autosave {
    /// Goes on with a stored draft, which is now on screen as `scene`.
    pub fn resume(self, scene: Shared<Scene>, draft: Opened) {
        self.flush();
        storage::set_own_drafts(&draft.key);
        self.trouble.set(None);
        let Opened { key, record, snapshot: Snapshot { plan, .. }, parts, .. } = draft;
        let (changed_at, edited) = (record.saved_at, record.edited);
        self.state.update_value(|state| {
            state.set_aside();
            state.on_screen = Some(Work { scene, plan, draft: Some(key), changed_at, edited });
            state.parts = parts;
        });
    }

    /// The key of the draft on screen.
    pub fn key(self) -> Option<String> {
        self.state.with_value(|state| state.on_screen.as_ref()?.draft.clone())
    }

    /// Writes at once what was waiting to be written.
    pub fn flush(self) {
        if self.state.with_value(|state| state.timer.is_some()) {
            self.write();
        }
    }

    pub fn write(self) {
        let Some((key, record, parts)) = self.state.write_value().next_record() else { return };
        let before = record.replaces.clone();
        storage::set_own_drafts(&format!("{key} {}", before.as_deref().unwrap_or_default()));
        let (stored, edited) = (storage::put(&key, &record, parts), record.edited);
        spawn_local(async move {
            let outcome = stored.await;
            if outcome.is_err() {
                self.state.write_value().take_back(&key, before.clone());
            } else if before.is_none() {
                drop_spare_drafts(self).await;
            }
            if self.trouble.get_untracked() != outcome.clone().err() {
                self.trouble.set(outcome.err());
            }
            self.changed.notify();
            // Firefox asks the user in turn, so this waits until there is work to lose.
            if edited
                && !std::mem::replace(&mut self.state.write_value().has_asked_to_persist, true)
            {
                storage::is_persistent(true).await;
            }
        });
    }

    fn secure(self) {
        self.flush();
        storage::secure_unconfirmed();
    }

    fn note(self, scene: &Shared<Scene>, plan: Option<Plan>, is_new: bool) {
        let last =
            self.state.with_value(|state| state.on_screen.as_ref().map(|it| it.scene.clone()));
        let is_edit = last.as_ref().is_some_and(|last| last.lineage == scene.lineage);
        if is_edit && last.as_ref().is_some_and(|last| is_stored_alike(last, scene)) {
            return;
        }
        if !is_edit {
            self.flush();
        }
        self.state.update_value(|state| {
            state.set_aside();
            let earlier = state.earlier.iter().position(|(lineage, ..)| *lineage == scene.lineage);
            let (_, draft, edited) = earlier.map(|at| state.earlier.remove(at)).unwrap_or_default();
            state.on_screen = Some(Work {
                scene: scene.clone(),
                plan,
                draft,
                changed_at: js_sys::Date::now(),
                edited: edited || is_edit,
            });
            if is_new || last.is_some() {
                state.timer = Some(Timeout::new(PAUSE_MILLISECONDS, move || self.write()));
            }
        });
    }
}

impl State {
    fn set_aside(&mut self) {
        self.earlier
            .extend(self.on_screen.take().map(|it| (it.scene.lineage, it.draft, it.edited)));
    }

    /// The work on screen as a record that takes its draft's place, with its key and parts.
    fn next_record(&mut self) -> Option<(String, Record, Parts)> {
        (self.timer, self.is_lost) = (None, false);
        let work = self.on_screen.as_mut()?;
        let snapshot =
            Snapshot { scenario: work.scene.scenario().clone(), plan: work.plan.clone() };
        let (mut record, parts) =
            Record::pack(&snapshot, &work.scene.stored_attachments(), work.changed_at, &self.parts);
        let key = storage::new_key(Kind::Draft);
        (record.edited, record.replaces) = (work.edited, work.draft.replace(key.clone()));
        self.parts = parts.clone();
        Some((key, record, parts))
    }

    /// A record was not stored, so the one before it is still the draft.
    fn take_back(&mut self, key: &str, before: Option<String>) {
        if let Some(work) = self.on_screen.as_mut().filter(|it| it.draft.as_deref() == Some(key)) {
            work.draft = before;
        }
    }
}

fn is_stored_alike(one: &Scene, other: &Scene) -> bool {
    let (mine, theirs) = (one.stored_attachments(), other.stored_attachments());
    Arc::ptr_eq(one.scenario(), other.scenario())
        && mine.keys().eq(theirs.keys())
        && mine.values().zip(theirs.values()).all(|(mine, theirs)| Arc::ptr_eq(mine, theirs))
}

async fn drop_spare_drafts(autosave: Autosave) {
    #[wasm_split(later, fallible)]
    fn tidy_drafts(autosave: Autosave) -> Result<LocalBoxFuture<'static, ()>, SplitLoaderError> {
        Ok(Box::pin(async move {
            let shelf = storage::shelf().await;
            storage::remove(&shelf.spare_drafts(&autosave.key().unwrap_or_default())).await;
        }))
    }
    if let Ok(tidying) = tidy_drafts(autosave).await {
        tidying.await;
    }
}
