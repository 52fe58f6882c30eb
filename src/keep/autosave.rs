//! Saves the scenario as the user works. Each scenario that is opened gets a draft of its own,
//! so opening one never writes over another.

use denge_core::{Message, Plan};
use denge_stored::{Draft, Record, Snapshot};
use denge_workbench::{Scene, Shared, Source};
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;

use super::storage::{own_draft, set_own_draft, shelf};
use crate::state::Results;
use crate::ui::listen;

/// A burst of edits is saved once, this long after the last.
const PAUSE_MILLISECONDS: u32 = 400;

#[derive(Clone, Copy)]
pub struct Autosave {
    /// Why the scenario on screen is not saved.
    pub trouble: RwSignal<Option<Message>>,
    state: StoredValue<State, LocalStorage>,
}

#[derive(Default)]
struct State {
    on_screen: Option<Work>,
    /// The drafts of the scenarios that Undo may lead back to: by lineage, and whether edited.
    earlier: Vec<(u64, Option<Draft>, bool)>,
    /// Set while a change waits to be written.
    timer: Option<Timeout>,
}

/// A scenario with all its edits.
struct Work {
    scene: Shared<Scene>,
    /// The plan that came with the scene from a link or a file. Any other is found again.
    plan: Option<Plan>,
    draft: Option<Draft>,
    changed_at: f64,
    edited: bool,
}

/// The scenario that this tab, or else any, last worked on.
pub fn restore() -> Option<Shared<Scene>> {
    let autosave =
        Autosave { trouble: RwSignal::new(None), state: StoredValue::new_local(State::default()) };
    provide_context(autosave);
    let (draft, record) = shelf().ok()?.resume(own_draft().as_deref())?;
    let scene = Scene::new(record.snapshot.scenario.clone()).ok()?;
    autosave.resume(scene.clone(), draft, record);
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
    listen(&window(), "pagehide", move |_| autosave.write_if_lost());
    listen(&document(), "visibilitychange", move |_| autosave.flush());
    listen(&window(), "storage", move |event| {
        let event: &StorageEvent = event.unchecked_ref();
        // Another tab has gone on with the same draft, so this tab's state moves to a new one.
        if event.new_value().is_some() && event.key() == autosave.key() {
            autosave.write_if_lost();
        }
    });
    listen(&window(), "beforeunload", move |event| {
        autosave.flush();
        let is_edited =
            autosave.state.with_value(|state| state.on_screen.as_ref().is_some_and(|it| it.edited));
        if is_edited && autosave.trouble.with_untracked(Option::is_some) {
            event.prevent_default();
        }
    });
}

impl Autosave {
    /// Goes on with a stored draft, which is now on screen as `scene`.
    pub fn resume(self, scene: Shared<Scene>, draft: Draft, record: Record) {
        self.flush();
        set_own_draft(&draft.key);
        self.trouble.set(None);
        let work = Work {
            scene,
            plan: record.snapshot.plan,
            draft: Some(draft),
            changed_at: record.saved_at,
            edited: record.edited,
        };
        self.state.update_value(|state| {
            state.set_aside();
            state.on_screen = Some(work);
        });
    }

    /// The key of the draft on screen.
    pub fn key(self) -> Option<String> {
        self.state.with_value(|state| Some(state.on_screen.as_ref()?.draft.as_ref()?.key.clone()))
    }

    /// Writes at once what was waiting to be written.
    pub fn flush(self) {
        if self.state.with_value(|state| state.timer.is_some()) {
            self.write();
        }
    }

    fn note(self, scene: &Shared<Scene>, plan: Option<Plan>, is_new: bool) {
        let last =
            self.state.with_value(|state| state.on_screen.as_ref().map(|it| it.scene.clone()));
        if last.as_ref() == Some(scene) {
            return;
        }
        let is_edit = last.as_ref().is_some_and(|last| last.lineage == scene.lineage);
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

    fn write_if_lost(self) {
        let is_lost =
            |state: &State| Some(!shelf().ok()?.holds(state.on_screen.as_ref()?.draft.as_ref()?));
        if self.state.with_value(is_lost) == Some(true) { self.write() } else { self.flush() }
    }

    pub fn write(self) {
        let mut outcome = Ok(());
        self.state.update_value(|state| {
            state.timer = None;
            outcome = state.on_screen.as_mut().map_or(Ok(()), Work::write);
        });
        if self.trouble.get_untracked() != outcome.clone().err() {
            self.trouble.set(outcome.err());
        }
    }
}

impl State {
    fn set_aside(&mut self) {
        self.earlier
            .extend(self.on_screen.take().map(|it| (it.scene.lineage, it.draft, it.edited)));
    }
}

impl Work {
    fn write(&mut self) -> Result<(), Message> {
        let snapshot =
            Snapshot { scenario: self.scene.scenario().clone(), plan: self.plan.clone() };
        let draft = shelf()?.keep_draft(
            self.draft.as_ref(),
            &Record::new(snapshot, self.changed_at, self.edited),
        )?;
        set_own_draft(&draft.key);
        self.draft = Some(draft);
        Ok(())
    }
}
