//! The page's side of the file worker.

use std::cell::Cell;

use denge_text::{Message, msg};
use denge_worker::files::{Reply, Task};
use futures::future::LocalBoxFuture;
use js_sys::Uint8Array;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use crate::workers::Worker;

/// A worker never gives memory back, so one that has read more than this is not kept.
const KEPT_BYTES: u64 = 10_000_000;

thread_local!(static IDLE: Cell<Option<Worker>> = const { Cell::new(None) });

/// A file whose bytes stay outside the page's own memory.
#[derive(Clone)]
pub struct Upload {
    pub name: String,
    pub bytes: Uint8Array,
}

impl Upload {
    pub fn new(name: String, bytes: &[u8]) -> Self {
        Self { name, bytes: bytes.into() }
    }

    pub async fn read(name: String, content: &web_sys::Blob) -> Result<Self, Message> {
        let buffer = wasm_bindgen_futures::JsFuture::from(content.array_buffer()).await;
        let buffer = buffer.map_err(|_| msg!("files-unreadable", file = &name))?;
        Ok(Self { name, bytes: Uint8Array::new(&buffer) })
    }
}

/// Dropping the future ends the worker, however busy it is.
pub async fn ask(task: Task, files: &[Upload]) -> Reply {
    // The first screen need not know how the messages are written and read.
    #[wasm_split(later, fallible)]
    fn begin(
        task: Task,
        files: Vec<Upload>,
    ) -> Result<LocalBoxFuture<'static, Reply>, SplitLoaderError> {
        Ok(Box::pin(exchange(task, files)))
    }
    begin(task, files.to_vec()).await.map_err(|_| msg!("part-not-loaded"))?.await
}

async fn exchange(task: Task, files: Vec<Upload>) -> Reply {
    let mut worker = IDLE.take().map_or_else(|| Worker::spawn("file_worker"), Ok)?;
    let (names, bytes): (Vec<_>, Vec<_>) =
        files.iter().map(|it| (&it.name, it.bytes.clone())).unzip();
    worker.send(&(names, task), &bytes);
    // WebAssembly cannot catch a library's panic, so a damaged file may end the worker.
    let blame = |death| if files.is_empty() { death } else { msg!("files-reader-died") };
    let (reply, _) = worker.receive().await.map_err(blame)?;
    if bytes.iter().map(|it| u64::from(it.length())).sum::<u64>() <= KEPT_BYTES {
        IDLE.set(Some(worker));
    }
    reply
}

/// The text that a task writes.
pub async fn write(task: Task) -> Result<String, Message> {
    match ask(task, &[]).await? {
        denge_worker::files::Answer::Text(text) => Ok(text),
        _ => unreachable!("a writing task is answered with its text"),
    }
}
