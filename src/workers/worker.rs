//! One Web Worker, which ends when it is dropped.
//!
//! This stands in for gloo's worker bridge, which can neither kill a busy worker nor tell that
//! one has died.

use denge_text::{Message, msg};
use denge_worker::transport::{buffers, pack, unpack};
use futures::channel::mpsc::{UnboundedReceiver, unbounded};
use futures::{FutureExt, StreamExt};
use gloo::events::{EventListener, EventListenerOptions};
use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, WorkerOptions, WorkerType};

pub struct Worker {
    worker: web_sys::Worker,
    /// `None` stands for the worker's death.
    inbox: UnboundedReceiver<Option<JsValue>>,
    _listeners: [EventListener; 2],
}

impl Worker {
    /// Starts a binary of the worker crate.
    pub fn spawn(binary: &str) -> Result<Self, Message> {
        Self::spawn_script("./worker.js", binary)
    }

    /// Starts a JavaScript module that packs its messages as the transport does.
    pub fn spawn_script(address: &str, name: &str) -> Result<Self, Message> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        options.set_name(name);
        let worker = web_sys::Worker::new_with_options(address, &options).map_err(|_| death())?;
        let (messages, inbox) = unbounded();
        let errors = messages.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            let _ = messages.unbounded_send(event.dyn_ref().map(MessageEvent::data));
        });
        let on_error = EventListener::new_with_options(
            &worker,
            "error",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                let _ = errors.unbounded_send(None);
            },
        );
        Ok(Self { worker, inbox, _listeners: [on_message, on_error] })
    }

    /// Sends a message. The worker may still be starting.
    pub fn send(&self, message: &impl Serialize, attachments: &[Uint8Array]) {
        self.post(&pack(message, attachments), &Array::new());
    }

    /// The same without copying the attachments, which are gone from the page afterwards.
    pub fn hand_over(&self, message: &impl Serialize, attachments: &[Uint8Array]) {
        self.post(&pack(message, attachments), &buffers(attachments));
    }

    fn post(&self, message: &Array, moved: &Array) {
        if self.worker.post_message_with_transfer(message, moved).is_err() {
            // Only a lack of memory can stop text and bytes; `receive` then reports it.
            let _ = web_sys::Event::new("error").map(|event| self.worker.dispatch_event(&event));
        }
    }

    /// Throws away unread messages, and tells whether the worker has lived through them.
    pub fn survived(&mut self) -> bool {
        std::iter::from_fn(|| self.inbox.next().now_or_never()?).all(|message| message.is_some())
    }

    /// The worker's next message, or word that it has died.
    pub async fn receive<T: DeserializeOwned>(&mut self) -> Result<(T, Vec<Uint8Array>), Message> {
        self.inbox.next().await.flatten().as_ref().and_then(unpack).ok_or_else(death)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn death() -> Message {
    msg!("worker-died")
}
