//! Opens and exports files. All reading and writing happens in the file worker.

mod choices;
mod columns;
mod companions;
mod export;
mod feed;
mod importer;
mod intake;
mod night;
mod open;
mod picture;
mod preview;
mod print;
mod systems;
mod worker;

pub use export::{ExportButton, UndoneButton};
pub use open::OpenButton;

use importer::Importer;

/// Sets up what must outlast the views.
pub fn start() {
    let importer = Importer::new();
    leptos::prelude::provide_context(importer);
    intake::watch_page(importer);
}

/// What shows the Open dialog. Ask for it where there is a context, and call it from anywhere.
pub fn opener() -> impl Fn() + Copy + Send + Sync {
    use leptos::prelude::Set;
    let importer = leptos::prelude::expect_context::<Importer>();
    move || importer.open.set(true)
}
