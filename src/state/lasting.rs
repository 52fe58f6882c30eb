//! State that outlasts the views, but is not needed until one of them is first shown.

use leptos::prelude::*;

/// The owner of everything in the page.
#[derive(Clone)]
pub struct Root(pub Owner);

/// Makes a value the first time, and provides it as context to the whole page from then on.
pub fn provide_lasting<T: Clone + Send + Sync + 'static>(make: fn() -> T) {
    if use_context::<T>().is_none() {
        expect_context::<Root>().0.with(|| provide_context(untrack(make)));
    }
}
