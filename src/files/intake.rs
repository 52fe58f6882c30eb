//! Takes files and cells that are chosen, dropped or pasted.

use denge_files::limits::MAX_FILES;
use denge_text::{Message, msg};
use js_sys::{Array, Function, Promise};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Element, Event, File, FileList};

use super::worker::Upload;
use super::{Importer, companions};
use crate::state::{Page, Route};
use crate::ui::listen;

#[wasm_bindgen]
extern "C" {
    /// A drop, an item of it, the item's entry in the file system, or a folder's reader.
    type Dropped;
    #[wasm_bindgen(method, getter)]
    fn items(this: &Dropped) -> JsValue;
    #[wasm_bindgen(method, js_name = webkitGetAsEntry)]
    fn entry(this: &Dropped) -> Option<Dropped>;
    #[wasm_bindgen(method, getter)]
    fn name(this: &Dropped) -> String;
    #[wasm_bindgen(method, getter, js_name = isDirectory)]
    fn is_folder(this: &Dropped) -> bool;
    #[wasm_bindgen(method, js_name = createReader)]
    fn reader(this: &Dropped) -> Dropped;
    #[wasm_bindgen(method, js_name = readEntries)]
    fn read_entries(this: &Dropped, done: &Function, failed: &Function);
    #[wasm_bindgen(method)]
    fn file(this: &Dropped, done: &Function, failed: &Function);
}

/// Lets files be dropped on any page, and cells be pasted on the plan page.
pub fn watch_page(importer: Importer) {
    let route = expect_context::<Route>();
    let mark = |on| _ = gloo::utils::body().class_list().toggle_with_force("dropping", on);
    listen(&window(), "dragover", move |event| {
        if dragged_files(event).is_some() {
            event.prevent_default();
            let _ = gloo::utils::body().set_attribute("data-drop", &t!("files-drop-now"));
            mark(true);
        }
    });
    listen(&window(), "dragleave", move |_| mark(false));
    listen(&window(), "drop", move |event| {
        mark(false);
        let Some(data) = dragged_files(event) else { return };
        event.prevent_default();
        if route.page.get_untracked() != Page::Plan {
            route.go("");
        }
        let items = Array::from(&data.unchecked_ref::<Dropped>().items());
        let entries: Vec<_> =
            items.iter().filter_map(|it| it.unchecked_into::<Dropped>().entry()).collect();
        match &entries[..] {
            [folder] if folder.is_folder() => {
                importer.take(read_folder(importer, folder.name(), folder.reader()))
            }
            _ => take_files(importer, data.files()),
        }
    });
    listen(&document(), "paste", move |event| {
        let target = event.target().and_then(|it| it.dyn_into::<Element>().ok());
        let is_busy_elsewhere = target.is_some_and(|it| {
            it.closest("input, textarea, dialog:not(.import)").is_ok_and(|it| it.is_some())
        });
        let data = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
        let Some(data) =
            data.filter(|_| !is_busy_elsewhere && route.page.get_untracked() == Page::Plan)
        else {
            return;
        };
        // A spreadsheet offers a picture of the cells too, so text comes first.
        match data.get_data("text/plain").unwrap_or_default() {
            text if text.trim().contains(['\n', '\r', '{']) => take_text(importer, &text),
            _ => take_files(importer, data.files()),
        }
    });
}

fn dragged_files(event: &Event) -> Option<DataTransfer> {
    event
        .dyn_ref::<DragEvent>()?
        .data_transfer()
        .filter(|it| it.types().includes(&"Files".into(), 0))
}

pub fn take_text(importer: Importer, text: &str) {
    let file = Upload::new(t!("files-pasted"), text.as_bytes());
    importer.take(async { Ok(vec![file]) });
}

pub fn take_files(importer: Importer, list: Option<FileList>) {
    let Some(list) = list.filter(|list| list.length() > 0) else { return };
    let files = (0..list.length()).filter_map(|at| list.get(at));
    importer.take(read_all(importer, files.map(|file| (file.name(), file)).collect()));
}

async fn read_folder(
    importer: Importer,
    folder: String,
    reader: Dropped,
) -> Result<Vec<Upload>, Message> {
    let unreadable = |_| msg!("files-unreadable", file = &folder);
    // The first batch of entries holds more than an import takes.
    let listing = Promise::new(&mut |done, failed| reader.read_entries(&done, &failed));
    let mut files = Vec::new();
    for entry in Array::from(&JsFuture::from(listing).await.map_err(unreadable)?) {
        let entry: Dropped = entry.unchecked_into();
        if !entry.is_folder() && denge_files::File::may_hold_stations(&entry.name()) {
            let file = JsFuture::from(Promise::new(&mut |done, failed| entry.file(&done, &failed)));
            files.push((
                format!("{folder}/{}", entry.name()),
                file.await.map_err(unreadable)?.unchecked_into(),
            ));
        }
    }
    if files.is_empty() { Err(msg!("import-nothing")) } else { read_all(importer, files).await }
}

async fn read_all(importer: Importer, files: Vec<(String, File)>) -> Result<Vec<Upload>, Message> {
    if files.len() > MAX_FILES {
        return Err(msg!("import-too-many-files", count = files.len(), limit = MAX_FILES));
    }
    let (mut uploads, mut aside) = (Vec::new(), Vec::new());
    for (kind, (name, file)) in companions::recognise(&files).await?.into_iter().zip(files) {
        if let Some(kind) = kind {
            aside.push((kind, file));
        } else {
            denge_files::File::check_size(&name, file.size() as u64)?;
            uploads.push(Upload::read(name, &file).await?);
        }
    }
    importer.add_companions(aside);
    Ok(uploads)
}
