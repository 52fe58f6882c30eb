//! Word that stays until it is acted on: the work is not being saved, or a new release waits.

use leptos::prelude::*;

use super::autosave::Autosave;
use super::download_scenario;
use super::offline::{NewRelease, switch_release};
use crate::i18n::words;
use crate::state::Workspace;
use crate::ui::{Button, IconButton, icon};

#[component]
pub fn Banners() -> impl IntoView {
    let (autosave, workspace) = (expect_context::<Autosave>(), expect_context::<Workspace>());
    let NewRelease(waits) = expect_context();
    let dismissed = RwSignal::new(false);
    Effect::new(move || dismissed.set(autosave.trouble.with(|_| false)));
    let trouble = move || {
        let trouble = autosave.trouble.get().filter(|_| !dismissed.get())?;
        let download = move || download_scenario(&untrack(|| workspace.scenario()));
        Some(view! {
            <div class="notice error" role="alert">
                <p><strong>{t!("keep-not-saved")}</strong>" "{words(&trouble)}</p>
                <Button label=t!("keep-download") icon=icon::DOWNLOAD on_click=download />
                <IconButton label=t!("dismiss") icon=icon::CLOSE on_click=move || dismissed.set(true) />
            </div>
        })
    };
    let release = move || {
        waits.get().then(|| view! {
            <div class="notice" role="status">
                <p>{t!("release-waits")}</p>
                <Button label=t!("release-switch") class="primary" on_click=switch_release />
                <IconButton label=t!("dismiss") icon=icon::CLOSE on_click=move || waits.set(false) />
            </div>
        })
    };
    view! { <div class="banners">{trouble}{release}</div> }
}
