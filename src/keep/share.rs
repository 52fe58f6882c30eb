//! Makes a link to the scenario and the plan on show.

use denge_stored::link::{self, Purpose};
use leptos::html::Input;
use leptos::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::{download_scenario, snapshot};
use crate::i18n::words;
use crate::state::Results;
use crate::ui::{Button, Dialog, Toggle, icon};

const LINK_ICON: &str = "M10 14a4 4 0 0 0 6 0l3.5-3.5a4.2 4.2 0 0 0-6-6L12 6M14 10a4 4 0 0 0-6 0l-3.5 3.5a4.2 4.2 0 0 0 6 6L12 18";
/// Some mail and chat programs cut off a link that is longer.
const SAFE_CHARACTERS: usize = 4000;

#[component]
pub fn ShareButton() -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <Button label=t!("share") icon=LINK_ICON class="quiet" on_click=move || open.set(true) />
        <Dialog title=t!("share") open>{later!(share_dialog, Sharing())}</Dialog>
    }
}

#[component]
fn Sharing() -> impl IntoView {
    let results = expect_context::<Results>();
    let as_challenge = RwSignal::new(false);
    // The link stays as it is while the search goes on, so what is copied is what was seen.
    let has_plan = Memo::new(move |_| results.shown.with(Option::is_some));
    let address = move || {
        let (purpose, page) =
            if as_challenge.get() { (Purpose::Challenge, "learn/") } else { (Purpose::Share, "") };
        let holds_plan = has_plan.get() && purpose == Purpose::Share;
        match link::write(&snapshot(results), purpose) {
            Ok(fragment) => {
                let contents =
                    if holds_plan { t!("share-with-plan") } else { t!("share-without-plan") };
                view! { <p>{contents}" "{t!("share-private")}</p>{link_field(&format!("{page}{fragment}"))} }.into_any()
            }
            Err(fault) => {
                view! { <p class="callout warning" role="alert">{words(&fault)}</p> }.into_any()
            }
        }
    };
    let has_attachments = !results.scene.get_untracked().stored_attachments().is_empty();
    view! {
        {address}
        <p class="hint" hidden=!has_attachments>{t!("share-no-attachments")}</p>
        <Toggle label=t!("share-challenge") hint=t!("share-challenge-hint") value=as_challenge on_change=move |on| as_challenge.set(on) />
        <div class="row">
            <Button label=t!("share-file") icon=icon::DOWNLOAD on_click=move || download_scenario(results.scene.get_untracked().scenario()) />
        </div>
    }
}

/// The address of a fragment, with a button that copies it.
pub fn link_field(fragment: &str) -> impl IntoView + use<> {
    named_link_field(t!("share-link"), fragment)
}

/// The page's own address, without its fragment.
pub fn site_address() -> String {
    let here = window().location().href().unwrap_or_default();
    here.split('#').next().unwrap_or_default().to_owned()
}

pub fn named_link_field(label: String, fragment: &str) -> impl IntoView + use<> {
    let address = format!("{}#{fragment}", site_address());
    let (field, said) = (NodeRef::<Input>::new(), RwSignal::new(String::new()));
    let select = move || field.get_untracked().inspect(|field| field.select());
    let copy = move || {
        let Some(field) = select() else { return };
        spawn_local(async move {
            let clipboard = window().navigator().clipboard();
            // Over plain HTTP there is no clipboard.
            let is_copied = !clipboard.is_undefined()
                && JsFuture::from(clipboard.write_text(&field.value())).await.is_ok();
            said.try_set(if is_copied { t!("share-copied") } else { t!("share-copy-yourself") });
        });
    };
    let warning =
        (address.len() > SAFE_CHARACTERS).then(|| t!("share-long", characters = address.len()));
    view! {
        <div class="row bottom">
            <label class="field">
                <span>{label}</span>
                <span class="control"><input type="text" readonly prop:value=address node_ref=field on:focus=move |_| drop(select()) /></span>
            </label>
            <Button label=t!("share-copy") class="primary" on_click=copy />
        </div>
        <p class="hint" role="status">{said}" "{warning}</p>
    }
}
