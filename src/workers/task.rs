//! Background work that a view can start, replace and stop.

use futures::future::{AbortHandle, LocalBoxFuture, abortable};
use leptos::prelude::*;

/// Runs one future at a time. Stopping drops the future, and with it the workers that it holds.
/// It also stops when the view that made the slot goes.
#[derive(Clone, Copy)]
pub struct TaskSlot(StoredValue<Option<AbortOnDrop>>);

struct AbortOnDrop(AbortHandle);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.abort();
    }
}

impl TaskSlot {
    pub fn new() -> Self {
        Self(StoredValue::new(None))
    }

    /// Stops the task under way, if there is one, and starts this one.
    pub fn start(self, task: impl Future<Output = ()> + 'static) {
        self.start_boxed(Box::pin(task));
    }

    pub fn stop(self) {
        self.0.try_set_value(None);
    }

    fn start_boxed(self, task: LocalBoxFuture<'static, ()>) {
        let (task, handle) = abortable(task);
        // The old task is woken, and so gives up its workers, before the new one asks for any.
        self.0.try_set_value(Some(AbortOnDrop(handle)));
        wasm_bindgen_futures::spawn_local(async move {
            let _ = task.await;
        });
    }
}
