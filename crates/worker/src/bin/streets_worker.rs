//! Reads extracts and routes on streets off the main thread.

use std::cell::RefCell;

use denge_streets::{Line, StreetMap, extract};
use denge_text::{Message, msg};
use denge_travel::{Network, town, town_night};
use denge_worker::streets::{Reply, Task};
use denge_worker::transport::{release, reply, serve, take};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{Blob, FileReaderSync};

/// A file is copied in slices, so that it is never in memory twice.
const SLICE_BYTES: usize = 1 << 23;
const PROGRESS_STEP: f64 = 0.01;

fn main() {
    let network = RefCell::new(None);
    serve(move |task, attachments| match answer(task, &attachments, &mut network.borrow_mut()) {
        Ok(parts) => {
            reply(&Reply::Done(Ok(())), &parts.iter().map(|it| it[..].into()).collect::<Vec<_>>());
        }
        Err(fault) => reply(&Reply::Done(Err(fault)), &[]),
    });
}

fn answer(
    task: Task,
    attachments: &[Uint8Array],
    network: &mut Option<Network>,
) -> Result<Vec<Vec<u8>>, Message> {
    let mut reported = 0.0;
    let progress = &mut |share: f64| {
        if share >= reported + PROGRESS_STEP {
            reported = share;
            reply(&Reply::Progress(share), &[]);
        }
    };
    let no_map = || msg!("worker-died");
    Ok(match task {
        Task::Read(request) => {
            let map = extract::read(
                &read(attachments[0].unchecked_ref())?,
                request.degrees()?,
                progress,
            )?;
            let bytes = map.to_bytes();
            *network = Some(Network::new(map));
            vec![bytes]
        }
        Task::Load => {
            *network = StreetMap::from_bytes(&take(&attachments[0])).map(Network::new);
            Vec::new()
        }
        Task::Survey(request) => {
            vec![network.as_ref().ok_or_else(no_map)?.survey(&request, progress)?.to_bytes()]
        }
        Task::Paths(legs) => vec![Line::pack(&network.as_ref().ok_or_else(no_map)?.paths(&legs))],
        Task::Town { stations, seed, is_night } => {
            let town = if is_night { town_night(stations, seed) } else { town(stations, seed) };
            vec![town.scenario.to_json().into(), town.map.to_bytes(), town.routing.to_bytes()]
        }
    })
}

fn read(file: &Blob) -> Result<Vec<u8>, Message> {
    let mut bytes = vec![0; file.size() as usize];
    for (index, part) in bytes.chunks_mut(SLICE_BYTES).enumerate() {
        let start = (index * SLICE_BYTES) as f64;
        let slice = file.slice_with_f64_and_f64(start, start + part.len() as f64);
        let buffer = slice.and_then(|slice| FileReaderSync::new()?.read_as_array_buffer(&slice));
        let slice = Uint8Array::new(&buffer.map_err(|_| msg!("travel-file-unreadable"))?.into());
        slice.copy_to(part);
        release(&slice);
    }
    Ok(bytes)
}
