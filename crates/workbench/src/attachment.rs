//! What travels with a scenario though no scenario file holds it, such as streets or trips.

use std::any::Any;
use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

/// A value that a scene can carry, and that is stored with it as named bytes.
pub trait Attachment: Any + Send + Sync + Sized {
    const NAME: &str;

    fn to_bytes(&self) -> Vec<u8>;

    fn from_bytes(bytes: &[u8]) -> Option<Self>;
}

/// Attachments as they are stored. Edits share the bytes, so a pointer tells whether they changed.
pub type StoredAttachments = BTreeMap<String, Arc<[u8]>>;

#[derive(Clone, Debug, Default)]
pub(crate) struct Attachments(BTreeMap<String, Arc<Entry>>);

/// Decoded on first use, so that only the code that needs a value has to know its type.
#[derive(Debug)]
struct Entry {
    bytes: Arc<[u8]>,
    value: OnceLock<Option<Arc<dyn Any + Send + Sync>>>,
}

impl Attachments {
    pub fn from_stored(stored: StoredAttachments) -> Self {
        let entry = |bytes| Arc::new(Entry { bytes, value: OnceLock::new() });
        Self(stored.into_iter().map(|(name, bytes)| (name, entry(bytes))).collect())
    }

    pub fn stored(&self) -> StoredAttachments {
        self.0.iter().map(|(name, entry)| (name.clone(), Arc::clone(&entry.bytes))).collect()
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn get<T: Attachment>(&self) -> Option<Arc<T>> {
        let entry = self.0.get(T::NAME)?;
        let value = entry.value.get_or_init(|| Some(Arc::new(T::from_bytes(&entry.bytes)?)));
        value.clone()?.downcast().ok()
    }

    pub fn insert<T: Attachment>(&mut self, value: Arc<T>) {
        let entry =
            Entry { bytes: value.to_bytes().into(), value: OnceLock::from(Some(value as _)) };
        self.0.insert(T::NAME.into(), Arc::new(entry));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }
}
