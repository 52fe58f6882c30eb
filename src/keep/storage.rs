//! The records in the browser's database, through `records.js`.

use denge_stored::{Attachments, Kind, Parts, Record, Shelf, Snapshot};
use denge_text::{Message, msg};
use js_sys::{Array, Map, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen(raw_module = "./records.js")]
extern "C" {
    #[wasm_bindgen(js_name = takeResumed)]
    fn take_resumed() -> Option<Array>;
    #[wasm_bindgen(js_name = load)]
    fn load_record(key: &str) -> Promise;
    #[wasm_bindgen(js_name = all)]
    fn all_records() -> Promise;
    #[wasm_bindgen(js_name = put)]
    fn put_record(key: &str, text: &str, bytes_of: &JsValue) -> Promise;
    #[wasm_bindgen(js_name = remove)]
    fn remove_records(keys: Array) -> Promise;
    #[wasm_bindgen(js_name = watch)]
    fn watch_tabs(on_change: JsValue);
    #[wasm_bindgen(js_name = isPersistent)]
    fn persistence(ask: bool) -> Promise;
    #[wasm_bindgen(js_name = setOwnDrafts)]
    pub fn set_own_drafts(keys: &str);
    #[wasm_bindgen(js_name = secureUnconfirmed)]
    pub fn secure_unconfirmed();
}

/// A record as it is stored, with its parts.
pub struct Stored {
    pub key: String,
    pub text: String,
    parts: Map,
}

/// A record that was read and checked.
pub struct Opened {
    pub key: String,
    pub record: Record,
    pub snapshot: Snapshot,
    pub attachments: Attachments,
    pub parts: Parts,
}

impl Stored {
    /// The draft that was found while the page loaded.
    pub fn resumed() -> Option<Self> {
        take_resumed().and_then(Self::of)
    }

    pub async fn load(key: &str) -> Result<Self, Message> {
        let found = JsFuture::from(load_record(key)).await.ok().and_then(|it| it.dyn_into().ok());
        found.and_then(Self::of).ok_or_else(|| msg!("saved-gone"))
    }

    pub fn open(self) -> Result<Opened, Message> {
        let record = Record::read(&self.text)?;
        let bytes = |id: &str| Some(self.parts.get(&id.into()).dyn_ref::<Uint8Array>()?.to_vec());
        let (snapshot, attachments, parts) = record.unpack(bytes)?;
        Ok(Opened { key: self.key, record, snapshot, attachments, parts })
    }

    fn of(fields: Array) -> Option<Self> {
        let (key, text) = (fields.get(0).as_string()?, fields.get(1).as_string()?);
        Some(Self { key, text, parts: fields.get(2).unchecked_into() })
    }
}

pub async fn shelf() -> Shelf {
    let pairs = JsFuture::from(all_records()).await.map(Array::unchecked_from_js);
    let pairs = pairs.unwrap_or_default().into_iter().map(Array::unchecked_from_js);
    Shelf::read(pairs.filter_map(Stored::of).map(|it| (it.key, it.text)))
}

/// A key that no tab has used.
pub fn new_key(kind: Kind) -> String {
    let (time, chance) = (js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u64);
    format!("{}{time}-{chance}", kind.prefix())
}

/// Starts to store a record at once, whether or not the outcome is awaited.
pub fn put(
    key: &str,
    record: &Record,
    parts: Parts,
) -> impl Future<Output = Result<(), Message>> + use<> {
    let bytes_of = Closure::<dyn Fn(String) -> Uint8Array>::new(move |id: String| {
        let (length, pieces) = parts.bytes(&id).expect_throw("a record names its own parts");
        let bytes = Uint8Array::new_with_length(length as u32);
        pieces.fold(0, |start, piece| {
            let end = start + piece.len() as u32;
            bytes.subarray(start, end).copy_from(&piece);
            end
        });
        bytes
    });
    let stored = JsFuture::from(put_record(key, &record.write(), bytes_of.as_ref()));
    async move {
        let outcome = stored.await;
        drop(bytes_of);
        outcome.map(drop).map_err(|error| {
            let name = Reflect::get(&error, &"name".into()).unwrap_or_default();
            if name == "QuotaExceededError" {
                msg!("storage-full")
            } else {
                msg!("storage-blocked")
            }
        })
    }
}

pub async fn remove(keys: &[&str]) {
    let keys = keys.iter().map(|&key| JsValue::from(key)).collect();
    let _ = JsFuture::from(remove_records(keys)).await;
}

/// Calls back when another tab changes the records: with the keys that went, and whether a newer
/// record took their place.
pub fn watch(on_change: impl Fn(Array, bool) + 'static) {
    watch_tabs(Closure::<dyn Fn(Array, bool)>::new(on_change).into_js_value());
}

/// Whether the browser promises not to clear the records by itself, perhaps after asking it to.
pub async fn is_persistent(ask: bool) -> bool {
    JsFuture::from(persistence(ask)).await.is_ok_and(|it| it.is_truthy())
}
