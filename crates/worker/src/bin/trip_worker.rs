//! Streams trip files, or invents commuters, off the main thread.

use std::io::{self, BufReader, Read, Seek, SeekFrom};

use denge_core::Scenario;
use denge_demand::{Demand, ReadOptions, Refusal, Report, TripReader, commuters};
use denge_text::msg;
use denge_worker::transport::{release, reply, serve};
use denge_worker::trips::{Order, Reply, Source};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{Blob, FileReaderSync};

/// Each read of a blob is a call on the browser, so they are few and large.
const SLICE_BYTES: usize = 1 << 21;

fn main() {
    serve(|(stations, source): Order, attachments| {
        let blobs: Vec<Blob> = attachments.into_iter().map(JsCast::unchecked_into).collect();
        let scenario = Scenario::new(None, stations, Vec::new());
        let outcome = match source {
            Source::Files(names, options) => read(&scenario, &options, &names, &blobs),
            Source::Commuters(seed) => commuters(&scenario, seed)
                .map(|demand| (demand, Report::default()))
                .ok_or_else(|| msg!("demand-no-commuters").into()),
        };
        match outcome {
            Ok((demand, report)) => {
                reply(&Reply::Done(Ok(report)), &[demand.to_bytes().as_slice().into()]);
            }
            Err(refusal) => reply(&Reply::Done(Err(refusal)), &[]),
        }
    });
}

fn read(
    scenario: &Scenario,
    options: &ReadOptions,
    names: &[String],
    blobs: &[Blob],
) -> Result<(Demand, Report), Refusal> {
    let mut reader = TripReader::new(scenario, options)?;
    let (total, mut done) = (blobs.iter().map(Blob::size).sum::<f64>(), 0.0);
    for (name, blob) in names.iter().zip(blobs) {
        // A zip is read from its end first, so progress goes by bytes read and not by position.
        let mut own = 0.0;
        let on_read = |bytes: f64| {
            own = blob.size().min(own + bytes);
            reply(&Reply::Progress((done + own) / total), &[]);
        };
        let file = BlobFile { blob, position: 0, on_read };
        reader.add(name, BufReader::with_capacity(SLICE_BYTES, file))?;
        done += blob.size();
    }
    reader.finish()
}

/// A file that stays on the user's disk.
struct BlobFile<'a, F> {
    blob: &'a Blob,
    position: u64,
    on_read: F,
}

impl<F: FnMut(f64)> Read for BlobFile<'_, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let start = self.position as f64;
        let slice = self.blob.slice_with_f64_and_f64(start, start + buffer.len() as f64);
        let bytes = slice.and_then(|slice| FileReaderSync::new()?.read_as_array_buffer(&slice));
        let bytes = Uint8Array::new(&bytes.map_err(|_| io::ErrorKind::NotFound)?.into());
        let count = bytes.length() as usize;
        bytes.copy_to(&mut buffer[..count]);
        release(&bytes);
        self.position += count as u64;
        (self.on_read)(count as f64);
        Ok(count)
    }
}

impl<F> Seek for BlobFile<'_, F> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
            SeekFrom::End(offset) => (self.blob.size() as u64).checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
