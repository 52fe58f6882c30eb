//! The language in use. Texts are plain strings: a switch of language builds the views anew.

use std::cell::{Cell, RefCell};

use denge_text::{Catalogue, Language, Message, Source, sources};

const TEXTS: &[Source] =
    &sources!("locales": "shell", "map", "editor", "results", "whatif", "files", "keep", "proof");

thread_local! {
    static CATALOGUE: RefCell<Option<Catalogue>> = const { RefCell::new(None) };
    static LATER_TEXTS: Cell<&'static [Source]> = const { Cell::new(&[]) };
}

/// A catalogue text in the language in use: `t!("vehicles", count = 3)`.
macro_rules! t {
    ($($message:tt)*) => {
        $crate::i18n::words(&denge_text::msg!($($message)*))
    };
}

pub fn speak(language: Language) {
    CATALOGUE.set(Some(Catalogue::new(language, &[TEXTS, LATER_TEXTS.get()].concat())));
    let _ = gloo::utils::document_element().set_attribute("lang", language.tag());
}

/// Only code that is loaded later may call this, so that these texts are split off with it.
pub fn add_later_texts() {
    if LATER_TEXTS.replace(&sources!("locales": "learn", "lab")).is_empty() {
        speak(language());
    }
}

pub fn language() -> Language {
    CATALOGUE
        .with_borrow(|catalogue| catalogue.as_ref().map(Catalogue::language).unwrap_or_default())
}

/// A message from the solver or a reader, in the language in use.
pub fn words(message: &Message) -> String {
    CATALOGUE.with_borrow(|catalogue| {
        catalogue.as_ref().map(|it| it.render(message)).unwrap_or_default()
    })
}

/// The first of the browser's languages that Denge speaks.
pub fn browser_language() -> Language {
    let tags = gloo::utils::window().navigator().languages();
    tags.iter().find_map(|tag| Language::from_tag(&tag.as_string()?)).unwrap_or_default()
}
