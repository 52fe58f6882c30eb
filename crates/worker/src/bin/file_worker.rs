//! Reads and writes files off the main thread.

use denge_core::Problem;
use denge_files::{File, Options, export, feed_links, import, template};
use denge_worker::files::{Answer, Order, Reply, Task};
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
        Task::ListFeed => Answer::Links(feed_links(&files[0])?),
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
