//! What the views share. `App` provides it as context; the plan page adds a `Clock` and a `Focus`.

mod clock;
mod lasting;
mod preferences;
mod results;
mod route;
mod settings;
mod solving;
mod stage;
mod workspace;

pub use clock::Clock;
pub use lasting::{Root, provide_lasting};
pub use preferences::Preferences;
pub use results::{Milestone, Results, Status};
pub use route::{Page, Route};
pub use settings::Settings;
pub use stage::Stage;
pub use workspace::Workspace;

/// The tour that is pointed at in one view, and so lit in all.
#[derive(Clone, Copy)]
pub struct Focus(pub leptos::prelude::RwSignal<Option<usize>>);
