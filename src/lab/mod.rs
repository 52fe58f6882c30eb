//! The Lab: the paper's three studies, run again in the browser.

mod controls;
mod extremes;
mod formulations;
mod methods;
mod run;
mod table;

use denge_studies::{Outcome, Study};
use leptos::prelude::*;

use crate::state::provide_lasting;
use run::Lab;

#[component]
pub fn LabPage() -> impl IntoView {
    // A run goes on while the user is on another page.
    provide_lasting(Lab::new);
    let lab = expect_context::<Lab>();
    let section = move |study: Study| {
        let (title, about, findings) = match study {
            Study::Formulations => (
                t!("lab-formulations"),
                t!("lab-formulations-about"),
                formulations::findings(lab).into_any(),
            ),
            Study::Methods => {
                (t!("lab-methods"), t!("lab-methods-about"), methods::findings(lab).into_any())
            }
            Study::Extremes => {
                (t!("lab-extremes"), t!("lab-extremes-about"), extremes::findings(lab).into_any())
            }
        };
        let is_left_out = move || lab.shown_design().only.is_some_and(|only| only != study);
        view! { <section class="study" hidden=is_left_out><h2>{title}</h2><p>{about}</p>{findings}</section> }
    };
    view! {
        <main class="lab">
            <div class="lab-controls stack">
                <h2>{t!("lab-title")}</h2>
                <p>{t!("lab-about")}</p>
                <controls::Controls />
            </div>
            <div class="lab-studies" tabindex="0" role="region" aria-label=t!("lab-results")>
                <p class="callout warning">{t!("lab-caveat")}</p>
                {Study::ALL.map(section)}
            </div>
        </main>
    }
}

fn seconds(outcome: &Outcome) -> Option<f64> {
    Some(outcome.seconds)
}
