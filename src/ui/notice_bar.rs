//! Shows the current notice.

use leptos::html::Div;
use leptos::prelude::*;

use super::notices::{Notices, Tone};
use super::{IconButton, icon};
use crate::i18n::words;

#[component]
pub fn NoticeBar() -> impl IntoView {
    let notices = expect_context::<Notices>();
    let bar = NodeRef::<Div>::new();
    // As a popover it is drawn above an open dialog, but only if it was shown after it.
    Effect::new(move || {
        let Some(bar) = bar.get() else { return };
        let _ = bar.hide_popover();
        if notices.current.with(Option::is_some) {
            let _ = bar.show_popover();
        }
    });
    let notice = move || {
        notices.current.get().map(|(tone, message)| {
            let is_error = tone == Tone::Error;
            view! {
                <div class="notice" class:error=is_error role=if is_error { "alert" } else { "status" }>
                    <p>{words(&message)}</p>
                    <IconButton label=t!("dismiss") icon=icon::CLOSE on_click=move || notices.dismiss() />
                </div>
            }
        })
    };
    view! { <div class="notice-bar" popover="manual" node_ref=bar>{notice}</div> }
}
