//! Reads and writes files off the main thread.

use std::io::Cursor;

use denge_core::Problem;
use denge_files::{File, Options, export, feed_links, feed_systems, import, template};
use denge_worker::files::{Answer, Companion, Order, Reply, Task};
use denge_worker::transport::{reply, serve};

fn main() {
    serve(|(names, task): Order, attachments| {
        let file = |(name, bytes): (String, js_sys::Uint8Array)| File::new(name, bytes.to_vec());
        reply(&answer(task, names.into_iter().zip(attachments).map(file).collect()), &[]);
    });
}

fn answer(task: Task, files: Vec<File>) -> Reply {
    Ok(match task {
        Task::Import(options) => imported(files, &options),
        Task::ReadPlan(scenario) => Answer::Plan(files[0].read_plan(&scenario)?),
        Task::Recognise => Answer::Companions(files.iter().map(companion).collect()),
        Task::ListFeed => match feed_systems(&files[0]) {
            systems if systems.is_empty() => Answer::Links(feed_links(&files[0])?),
            systems => Answer::Systems(systems),
        },
        Task::Export(scenario, plan, settings) => {
            Answer::Text(export::write(&Problem::new(scenario)?, &plan, &settings)?)
        }
        Task::Template(language) => Answer::Text(template(language)),
    })
}

fn imported(mut files: Vec<File>, options: &Options) -> Answer {
    let plan = files.iter().position(File::is_plan);
    if let Some(index) = plan {
        files.remove(index);
    }
    Answer::Imported((!files.is_empty()).then(|| Box::new(import(&files, options))), plan)
}

fn companion(head: &File) -> Option<Companion> {
    let bytes = head.bytes();
    if denge_streets::is_extract(head.name(), bytes) {
        return Some(Companion::Streets);
    }
    let is_trips =
        denge_demand::starts_like_trips(bytes) || denge_demand::holds_trips(Cursor::new(bytes));
    is_trips.then_some(Companion::Trips)
}
