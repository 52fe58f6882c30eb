//! The language in use. Texts are plain strings: a switch of language builds the views anew.

use std::cell::RefCell;

use denge_text::{Catalogue, Language, Message, Source, sources};

const TEXTS: &[Source] =
    &sources!("locales": "shell", "map", "editor", "results", "whatif", "files", "keep", "proof");

thread_local! {
    static CATALOGUE: RefCell<Option<Catalogue>> = const { RefCell::new(None) };
    static ADDED: RefCell<Vec<Source>> = const { RefCell::new(Vec::new()) };
}

/// A catalogue text in the language in use: `t!("vehicles", count = 3)`.
macro_rules! t {
    ($($message:tt)*) => {
        $crate::i18n::words(&denge_text::msg!($($message)*))
    };
}

pub fn speak(language: Language) {
    let mut catalogue = Catalogue::new(language, TEXTS);
    ADDED.with_borrow(|added| catalogue.add(added));
    CATALOGUE.set(Some(catalogue));
    let _ = gloo::utils::document_element().set_attribute("lang", language.tag());
}

/// Takes on those of these texts that are new. Called only from code that is loaded later, it
/// lets the build split the texts off with that code.
pub fn add_texts(sources: &[Source]) {
    for source in sources {
        if !ADDED.with_borrow(|added| added.iter().any(|it| it.english == source.english)) {
            ADDED.with_borrow_mut(|added| added.push(*source));
            CATALOGUE.with_borrow_mut(|it| it.iter_mut().for_each(|it| it.add(&[*source])));
        }
    }
}

/// The texts that any view behind `later!` may use.
pub fn add_later_texts() {
    add_texts(&sources!("locales": "learn", "lab"));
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
