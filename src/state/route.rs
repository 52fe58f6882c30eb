//! Which page is on show. It lives in the address's fragment, so any static host will do.

use leptos::prelude::*;

use crate::ui::listen;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Page {
    Plan,
    Learn,
    Lab,
}

#[derive(Clone, Copy)]
pub struct Route {
    /// Without its `#`: `learn/savings`, say.
    pub fragment: RwSignal<String>,
    pub page: Memo<Page>,
}

impl Route {
    pub fn follow_address() -> Self {
        let fragment = RwSignal::new(address_fragment());
        listen(&window(), "hashchange", move |_| fragment.set(address_fragment()));
        let page = Memo::new(move |_| {
            fragment.with(|fragment| match fragment.split('/').next() {
                Some("learn") => Page::Learn,
                Some("lab") => Page::Lab,
                _ => Page::Plan,
            })
        });
        Self { fragment, page }
    }

    /// Goes to a fragment, as a link would.
    pub fn go(self, fragment: &str) {
        let _ = window().location().set_hash(fragment);
    }
}

fn address_fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').to_owned()
}
