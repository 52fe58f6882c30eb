//! Controls and browser services that every area uses.

#[macro_use]
pub mod later;

mod browser;
mod button;
mod dialog;
mod fields;
mod fold;
pub mod icon;
mod notice_bar;
mod notices;
mod tabs;
mod theme;

pub use browser::{download, element_size, focus, listen, prefers_reduced_motion};
pub use button::{Button, IconButton, Menu};
pub use dialog::{Dialog, OpenDialog};
pub use fields::{NumberField, OptionalNumberField, SelectField, TextField, Toggle};
pub use fold::Fold;
pub use icon::Icon;
pub use notice_bar::NoticeBar;
pub use notices::Notices;
pub use tabs::Tabs;
pub use theme::{Theme, tour_colour};
