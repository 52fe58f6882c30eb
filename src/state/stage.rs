//! What the middle of the plan page shows: the plan's map, unless another view has taken it.

use leptos::prelude::*;

#[derive(Clone, Copy, Default)]
pub struct Stage(RwSignal<Option<fn() -> AnyView>>);

impl Stage {
    /// Puts a view in the place of the map, the player and the timeline.
    pub fn show(self, view: fn() -> AnyView) {
        self.0.set(Some(view));
    }

    pub fn close(self) {
        self.0.maybe_update(|view| view.take().is_some());
    }

    pub fn is_taken(self) -> bool {
        self.0.with(Option::is_some)
    }

    pub fn view(self) -> Option<AnyView> {
        self.0.get().map(untrack)
    }
}
