//! The page's side of the trip worker.

use denge_core::Scenario;
use denge_demand::{Demand, Refusal, Report};
use denge_worker::transport::take;
use denge_worker::trips::{Reply, Source};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::File;

use crate::workers::Worker;

/// The riders of a scenario's stations. Dropping the future ends the worker.
pub async fn demand(
    scenario: &Scenario,
    source: Source,
    files: Vec<File>,
    on_progress: impl Fn(f64),
) -> Result<(Demand, Report), Refusal> {
    let mut worker = Worker::spawn("trip_worker")?;
    // A file crosses as a handle to it, in the place of its bytes.
    let files: Vec<Uint8Array> = files.into_iter().map(JsCast::unchecked_into).collect();
    worker.send(&(&scenario.stations, source), &files);
    loop {
        match worker.receive().await? {
            (Reply::Progress(share), _) => on_progress(share),
            (Reply::Done(report), attachments) => {
                drop(worker);
                let report = report?;
                return Ok((Demand::from_bytes(&take(&attachments[0]))?, report));
            }
        }
    }
}
