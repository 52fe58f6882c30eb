//! Denge's page: views by area, over the state in `state` and the Web Workers in `workers`.

#[macro_use]
mod i18n;
#[macro_use]
mod ui;

mod app;
mod driver;
mod editor;
mod examples;
mod files;
mod header;
mod keep;
mod lab;
mod learn;
mod map;
mod names;
mod plan_page;
mod player;
mod plots;
mod proof;
mod results;
mod riders;
mod state;
mod streets;
mod timeline;
mod units;
mod whatif;
mod workers;

fn main() {
    console_error_panic_hook::set_once();
    if let Some(placeholder) = gloo::utils::document().get_element_by_id("boot") {
        placeholder.remove();
    }
    leptos::mount::mount_to_body(app::App);
}
