//! How a message crosses between the page and a worker: as an array of its JSON and any
//! number of byte arrays, so that files need no encoding.

use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

/// Packs a message for `postMessage`.
pub fn pack(message: &impl Serialize, attachments: &[Uint8Array]) -> Array {
    let json = serde_json::to_string(message).expect_throw("messages have only text keys");
    std::iter::once(JsValue::from(json)).chain(attachments.iter().map(JsValue::from)).collect()
}

/// Unpacks what [`pack`] made. Anything else gives `None`.
pub fn unpack<T: DeserializeOwned>(data: &JsValue) -> Option<(T, Vec<Uint8Array>)> {
    let mut parts = data.dyn_ref::<Array>()?.iter();
    let message = serde_json::from_str(&parts.next()?.as_string()?).ok()?;
    Some((message, parts.map(JsCast::unchecked_into).collect()))
}

/// In a worker: handles each message from the page, for as long as the worker lives.
pub fn serve<T: DeserializeOwned>(handle: impl Fn(T, Vec<Uint8Array>) + 'static) {
    console_error_panic_hook::set_once();
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let (message, attachments) =
            unpack(&event.data()).expect_throw("the page is of the same release");
        handle(message, attachments);
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}

/// The attachments' buffers, for `postMessage` to move and not copy.
pub fn buffers(attachments: &[Uint8Array]) -> Array {
    attachments.iter().map(Uint8Array::buffer).collect()
}

/// Frees bytes that have been read, by sending them to nobody. The browser may otherwise keep them
/// for seconds, and Chromium does so even after `ArrayBuffer.transfer`.
pub fn release(bytes: &Uint8Array) {
    let Ok(channel) = MessageChannel::new() else { return };
    channel.port2().close();
    let buffers = Array::of1(&bytes.buffer());
    let _ = channel.port1().post_message_with_transferable(&JsValue::NULL, &buffers);
    channel.port1().close();
}

/// Moves an attachment into this module's memory.
pub fn take(bytes: &Uint8Array) -> Vec<u8> {
    let own = bytes.to_vec();
    release(bytes);
    own
}

/// In a worker: sends a message to the page. The attachments are gone from here afterwards.
pub fn reply(message: &impl Serialize, attachments: &[Uint8Array]) {
    scope()
        .post_message_with_transfer(&pack(message, attachments), &buffers(attachments))
        .expect_throw("text and bytes can be posted");
}

/// In a worker: its global object.
pub fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
