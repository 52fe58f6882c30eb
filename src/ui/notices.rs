//! Short messages that float over the page.

use denge_text::Message;
use leptos::prelude::*;

const INFO_MILLISECONDS: u32 = 9000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// Goes by itself.
    Info,
    /// Stays until it is dismissed or replaced.
    Error,
}

/// The notice on show. A new one takes the place of the last.
#[derive(Clone, Copy)]
pub struct Notices {
    pub current: RwSignal<Option<(Tone, Message)>>,
    timer: StoredValue<Option<gloo::timers::callback::Timeout>, LocalStorage>,
}

impl Notices {
    pub fn new() -> Self {
        Self { current: RwSignal::new(None), timer: StoredValue::new_local(None) }
    }

    pub fn inform(self, message: Message) {
        let current = self.current;
        current.set(Some((Tone::Info, message)));
        self.timer
            .set_value(Some(gloo::timers::callback::Timeout::new(INFO_MILLISECONDS, move || {
                current.set(None)
            })));
    }

    pub fn error(self, message: Message) {
        self.timer.set_value(None);
        self.current.set(Some((Tone::Error, message)));
    }

    pub fn dismiss(self) {
        self.current.set(None);
    }
}
