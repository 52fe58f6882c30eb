//! Opens the link in the address, beside the receiver's own work.

use denge_stored::link::{self, Purpose};
use denge_text::msg;
use denge_workbench::Scene;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::autosave::Autosave;
use crate::state::{Results, Route, Workspace};
use crate::ui::Notices;

pub fn start() {
    let (route, notices) = (expect_context::<Route>(), expect_context::<Notices>());
    let (workspace, results) = (expect_context::<Workspace>(), expect_context::<Results>());
    let autosave = expect_context::<Autosave>();
    let receive = move || {
        let fragment = route.fragment.get_untracked();
        if Purpose::of(&fragment) != Some(Purpose::Share) {
            return;
        }
        autosave.flush();
        let has_own_work = autosave.key().is_some();
        let opened = link::read(&fragment)
            .and_then(|it| super::open(workspace, results, Scene::new(it.scenario)?, it.plan));
        // Left in the address, the link would open again at a reload, over the receiver's edits.
        let _ = window()
            .history()
            .and_then(|it| it.replace_state_with_url(&JsValue::NULL, "", Some("#")));
        route.fragment.set(String::new());
        match opened {
            Ok(()) if has_own_work => notices.inform(msg!("link-opened")),
            Ok(()) => {}
            Err(fault) => notices.error(fault),
        }
    };
    // At once, so that no other scenario is drawn or solved first.
    receive();
    Effect::new(move || {
        route.fragment.track();
        untrack(receive);
    });
}
