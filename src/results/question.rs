//! The one question that decides what is solved: all the work, or the best use of a shift.

use denge_workbench::edit::{USUAL_SHIFT_SECONDS, ask_for_best_use, ask_for_everything};
use leptos::prelude::*;

use crate::state::{Results, Workspace};

#[derive(Clone, Copy)]
pub struct Question {
    workspace: Workspace,
    results: Results,
    /// The shift that was lifted to finish everything, with its scene's lineage.
    lifted: StoredValue<Option<(u64, f64)>>,
}

impl Question {
    pub fn new() -> Self {
        Self {
            workspace: expect_context(),
            results: expect_context(),
            lifted: StoredValue::new(None),
        }
    }

    fn finish_everything(self) {
        let scene = self.workspace.scene.get_untracked();
        if scene.is_night() {
            self.lifted
                .set_value(scene.scenario().rules.shift_seconds.map(|it| (scene.lineage, it)));
            self.workspace.edit(ask_for_everything);
        }
    }

    pub fn make_best_use(self) {
        let scene = self.workspace.scene.get_untracked();
        let lifted = self.lifted.get_value().filter(|it| it.0 == scene.lineage).map(|it| it.1);
        // A new shift is somewhat too short for all the work, or there would be nothing to choose.
        let fastest = self.results.front.read_untracked().plans().first().map(|it| it.seconds());
        let short = fastest
            .map(|it| ((it * 0.75 / 900.0).round().max(1.0) * 900.0).min(USUAL_SHIFT_SECONDS));
        let shift = lifted.or(short).unwrap_or(USUAL_SHIFT_SECONDS);
        if !scene.is_night() {
            self.workspace.edit(|scenario| ask_for_best_use(scenario, shift));
        }
    }

    pub fn view(self) -> impl IntoView {
        let answer = move |label: String, for_night: bool, ask: fn(Self)| {
            let is_chosen = move || (self.results.is_night() == for_night).to_string();
            view! { <button type="button" aria-pressed=is_chosen on:click=move |_| ask(self)>{label}</button> }
        };
        view! {
            <div class="question" role="group" aria-label=t!("question")>
                {answer(t!("question-everything"), false, Self::finish_everything)}
                {answer(t!("question-best-use"), true, Self::make_best_use)}
            </div>
        }
    }
}
