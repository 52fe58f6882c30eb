//! The page's side of the streets worker.

use std::sync::{Arc, Weak};

use denge_core::Scenario;
use denge_text::{Message, msg};
use denge_travel::{Request, Survey};
use denge_workbench::{Attachment, StoredAttachments};
use denge_worker::streets::{Reply, Task};
use denge_worker::transport::take;
use futures::lock::{Mutex, OwnedMutexGuard};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::Blob;

use super::Streets;
use crate::workers::Worker;

/// A worker never gives memory back, so one that has read more than this is not kept.
const KEPT_BYTES: f64 = 100e6;
/// Nor is one that has written a larger answer than this, such as the table for a thousand stations.
const KEPT_ANSWER_BYTES: usize = 4_000_000;

/// A worker at rest, and the streets that it holds.
type Idle = Option<(Worker, Weak<Streets>)>;
type OnProgress<'a> = &'a dyn Fn(f64);

/// The one turn at the worker, so that a city is in memory only once. Dropping a future half way
/// ends the worker, however busy it is.
pub struct Client(OwnedMutexGuard<Idle>);

impl Client {
    pub async fn wait() -> Self {
        thread_local!(static IDLE: Arc<Mutex<Idle>> = Arc::default());
        Self(IDLE.with(Arc::clone).lock_owned().await)
    }

    pub async fn read(
        &mut self,
        file: Blob,
        request: Request,
        progress: OnProgress<'_>,
    ) -> Result<Arc<Streets>, Message> {
        *self.0 = None;
        let (mut worker, is_kept) = (spawn()?, file.size() <= KEPT_BYTES);
        // A file crosses as a handle to it, in the place of its bytes.
        let map =
            exchange(&mut worker, Task::Read(request), &[file.unchecked_into()], progress).await?;
        let streets = Arc::new(Streets::from_bytes(&map[0]).ok_or_else(garbled)?);
        *self.0 = is_kept.then(|| (worker, Arc::downgrade(&streets)));
        Ok(streets)
    }

    pub async fn survey(
        &mut self,
        streets: &Arc<Streets>,
        request: Request,
        progress: OnProgress<'_>,
    ) -> Result<Survey, Message> {
        Survey::from_bytes(&self.ask_about(streets, Task::Survey(request), progress).await?)
            .ok_or_else(garbled)
    }

    pub async fn ask_about(
        &mut self,
        streets: &Arc<Streets>,
        task: Task,
        progress: OnProgress<'_>,
    ) -> Result<Vec<u8>, Message> {
        let held = Arc::downgrade(streets);
        let mut worker = match self.0.take().filter(|idle| idle.1.ptr_eq(&held)) {
            Some((worker, _)) => worker,
            None => {
                let mut worker = spawn()?;
                exchange(&mut worker, Task::Load, &[streets.to_bytes()[..].into()], progress)
                    .await?;
                worker
            }
        };
        let answer = exchange(&mut worker, task, &[], progress).await?.pop().ok_or_else(garbled)?;
        *self.0 = (answer.len() <= KEPT_ANSWER_BYTES).then_some((worker, held));
        Ok(answer)
    }
}

/// An invented town and its streets: the paper's problem, or a night.
pub async fn town(
    stations: usize,
    seed: u64,
    is_night: bool,
) -> Result<(Scenario, StoredAttachments), Message> {
    let parts =
        exchange(&mut spawn()?, Task::Town { stations, seed, is_night }, &[], &|_| ()).await?;
    let [scenario, map, routing] = &parts[..] else { return Err(garbled()) };
    Ok((Scenario::from_json(&String::from_utf8_lossy(scenario))?, super::attachments(map, routing)))
}

pub fn garbled() -> Message {
    msg!("worker-died")
}

fn spawn() -> Result<Worker, Message> {
    super::add_texts();
    Worker::spawn("streets_worker")
}

async fn exchange(
    worker: &mut Worker,
    task: Task,
    attachments: &[Uint8Array],
    progress: OnProgress<'_>,
) -> Result<Vec<Vec<u8>>, Message> {
    worker.send(&task, attachments);
    loop {
        match worker.receive().await? {
            (Reply::Progress(share), _) => progress(share),
            (Reply::Done(verdict), parts) => {
                return verdict.map(|()| parts.iter().map(take).collect());
            }
        }
    }
}
