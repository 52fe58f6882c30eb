//! The main page: the scenario on the left, the map in the middle, the plans on the right.

use leptos::prelude::*;

use crate::editor::{EditableMap, Editor};
use crate::player::Player;
use crate::results::{Outcome, ResultTabs};
use crate::state::{Clock, Focus, Results};
use crate::timeline::Timeline;

#[component]
pub fn PlanPage() -> impl IntoView {
    let shown = expect_context::<Results>().shown;
    let (clock, focus) = (Clock::new(shown.into()), RwSignal::new(None));
    Effect::watch(move || shown.track(), move |(), _, _| focus.set(None), false);
    provide_context(clock);
    provide_context(Focus(focus));
    view! {
        <main class="plan">
            <section class="plan-stage" aria-label=t!("stage")>
                <EditableMap clock focus />
                <Player clock />
                <Timeline solution=shown clock focus />
            </section>
            <section class="plan-results panel" aria-label=t!("results")>
                <Outcome />
                <ResultTabs />
            </section>
            <section class="plan-editor panel" aria-label=t!("scenario")>
                <Editor />
            </section>
        </main>
    }
}
