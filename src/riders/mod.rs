//! Planning for riders: trip history, what a plan does for them, and the day played on the map.
//!
//! All of it is loaded later.

mod city_night;
mod client;
mod days;
mod figures;
mod gauges;
mod history;
mod intake;
mod morning;
mod playback;
mod reading;
mod station;
mod tab;
mod timing;

pub use city_night::CityNight;
pub use intake::learn_from;
pub use morning::DayReplay;
pub use station::StationDay;
pub use tab::Riders;

fn add_texts() {
    crate::i18n::add_texts(denge_demand::TEXTS);
    crate::i18n::add_texts(&denge_text::sources!("../locales": "riders"));
}
