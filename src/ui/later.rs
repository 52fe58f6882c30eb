//! Views that the first screen does not show. The build splits their code off into a file of its own,
//! which is fetched after the first plan, or as soon as one of them is asked for.

use futures::future::LocalBoxFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_split_helpers::SplitLoaderError;

use super::Button;

pub type Loaded = Result<fn() -> AnyView, SplitLoaderError>;

/// Shows a view once its code has arrived: `later!(what_if, WhatIf())`. The name is any that is
/// unique in the page. The view can capture nothing, so what it needs comes from context.
macro_rules! later {
    ($name:ident, $view:expr) => {{
        #[wasm_split_helpers::wasm_split(later, fallible)]
        fn $name() -> $crate::ui::later::Loaded {
            $crate::i18n::add_later_texts();
            Ok(|| leptos::prelude::IntoAny::into_any($view))
        }
        $crate::ui::later::once_loaded(|| Box::pin($name()))
    }};
}

pub fn once_loaded(load: fn() -> LocalBoxFuture<'static, Loaded>) -> AnyView {
    let outcome = RwSignal::new(None);
    let attempt = move || {
        outcome.set(None);
        spawn_local(async move { _ = outcome.try_set(Some(load().await.ok())) });
    };
    attempt();
    let view = move || match outcome.get() {
        None => view! { <progress class="later" aria-label=t!("progress")></progress> }.into_any(),
        Some(Some(build)) => untrack(build),
        Some(None) => view! {
            <div class="later callout error" role="alert">
                <p>{t!("part-not-loaded")}</p>
                <Button label=t!("try-again") on_click=attempt />
            </div>
        }
        .into_any(),
    };
    view.into_any()
}

/// Fetches the code ahead of need. A failure is reported when a view is asked for.
pub fn preload() {
    #[wasm_split_helpers::wasm_split(later, fallible)]
    fn nothing() -> Result<(), SplitLoaderError> {
        Ok(())
    }
    spawn_local(async { drop(nothing().await) });
}
