//! Line icons, as path data on a grid of 24.

use leptos::prelude::*;

pub const BACK: &str = "m11 5-7 7 7 7M4 12h16";
pub const BALANCE: &str =
    "M3 12.5 21 8.5M12 11l-4 9h8zM2.5 7.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0M16 2h4v3.5h-4z";
pub const CHECK: &str = "m5 13 4 4L19 7";
pub const CHEVRON: &str = "m6 9 6 6 6-6";
pub const CLOSE: &str = "M6 6l12 12M18 6 6 18";
pub const DOWNLOAD: &str = "M12 4v11m-5-4 5 5 5-5M5 20h14";
pub const FIT: &str = "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5";
pub const GRID: &str = "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z";
pub const MINUS: &str = "M5 12h14";
pub const MOON: &str = "M20 14.5A8.5 8.5 0 1 1 9.5 4a7 7 0 0 0 10.5 10.5z";
pub const PAUSE: &str = "M8 5v14M16 5v14";
pub const PIN: &str = "M12 21s-7-6-7-11a7 7 0 0 1 14 0c0 5-7 11-7 11zM12 7v6M9 10h6";
pub const PLAY: &str = "M7 5v14l12-7z";
pub const PLUS: &str = "M12 5v14M5 12h14";
pub const REDO: &str = "m15 4 5 5-5 5M20 9H10a5.5 5.5 0 0 0 0 11h3";
pub const STOP: &str = "M6 6h12v12H6z";
pub const STREETS: &str = "m3 6 6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14";
pub const TRASH: &str = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13";
pub const UNDO: &str = "M9 4 4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3";

#[component]
pub fn Icon(path: &'static str) -> impl IntoView {
    view! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=path /></svg> }
}
