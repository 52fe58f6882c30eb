//! The main page: the scenario on the left, the map in the middle, the plans on the right.

use leptos::prelude::*;

use crate::editor::{EditableMap, Editor};
use crate::examples::NightInvitation;
use crate::player::Player;
use crate::results::{Outcome, ResultTabs};
use crate::state::{Clock, Focus, Results, Stage};
use crate::timeline::Timeline;
use crate::ui::{Button, icon};

#[component]
pub fn PlanPage() -> impl IntoView {
    let shown = expect_context::<Results>().shown;
    let (clock, focus) = (Clock::new(shown.into()), RwSignal::new(None));
    Effect::watch(move || shown.track(), move |(), _, _| focus.set(None), false);
    provide_context(clock);
    provide_context(Focus(focus));
    let stage = expect_context::<Stage>();
    let own_view = move || {
        view! {
            <EditableMap clock focus />
            <Player clock />
            <Timeline solution=shown clock focus />
        }
    };
    let stage_view = move || {
        match stage.view() {
        None => untrack(own_view).into_any(),
        Some(guest) => view! {
            <div class="stage-bar"><Button label=t!("stage-back") icon=icon::BACK class="quiet" on_click=move || stage.close() /></div>
            {guest}
        }
        .into_any(),
    }
    };
    view! {
        <main class="plan">
            <section class="plan-stage" class:taken=move || stage.is_taken() aria-label=t!("stage")>{stage_view}</section>
            <section class="plan-results panel" aria-label=t!("results")>
                <Outcome />
                <NightInvitation />
                <ResultTabs />
            </section>
            <section class="plan-editor panel" aria-label=t!("scenario")>
                <Editor />
            </section>
        </main>
    }
}
