//! Has the site kept for offline use, once the first plan no longer needs the network.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::state::Results;

#[wasm_bindgen(raw_module = "./offline.js")]
extern "C" {
    #[wasm_bindgen(js_name = keepOffline)]
    fn keep_offline(on_release: JsValue);
    #[wasm_bindgen(js_name = switchRelease)]
    pub fn switch_release();
}

/// Whether a new release is stored and waits for the user's word.
#[derive(Clone, Copy)]
pub struct NewRelease(pub RwSignal<bool>);

pub fn start() {
    let release = NewRelease(RwSignal::new(false));
    provide_context(release);
    expect_context::<Results>().after_first_plan(move || keep(release));
}

/// For a page that waits for no plan.
pub fn keep_site() {
    keep(use_context().unwrap_or_else(|| NewRelease(RwSignal::new(false))));
}

fn keep(NewRelease(waits): NewRelease) {
    keep_offline(Closure::<dyn Fn()>::new(move || _ = waits.try_set(true)).into_js_value());
}
