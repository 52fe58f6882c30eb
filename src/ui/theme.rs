//! Colours for canvases and plots, which cannot read the style sheet by themselves.

use leptos::prelude::*;

use super::listen;

/// Mid-tones that read on light and on dark, and stay clear of the stations' orange and blue.
const TOUR_COLOURS: [&str; 10] = [
    "#0b8577", "#9153c9", "#cf3a8e", "#5c8411", "#5b66db", "#a16c00", "#0e82a3", "#a8624a",
    "#c9404d", "#6b778a",
];

/// A tour's colour in every view.
pub fn tour_colour(index: usize) -> &'static str {
    TOUR_COLOURS[index % TOUR_COLOURS.len()]
}

/// The style sheet's colours of the same names, as `#rrggbb`.
#[derive(Clone, Debug, PartialEq)]
pub struct Theme {
    pub dark: bool,
    pub surface: String,
    pub ground: String,
    pub ink: String,
    pub muted: String,
    pub line: String,
    pub accent: String,
    pub danger: String,
    pub surplus: String,
    pub deficit: String,
    pub swap: String,
}

impl Theme {
    /// Provides the theme as context, and keeps it in step with the system's light or dark.
    pub fn provide() {
        let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") else { return };
        let theme = RwSignal::new(Self::read(query.matches()));
        let watched = query.clone();
        listen(&query, "change", move |_| theme.set(Self::read(watched.matches())));
        provide_context(theme.read_only());
    }

    pub fn current() -> ReadSignal<Self> {
        expect_context()
    }

    fn read(dark: bool) -> Self {
        let style = window().get_computed_style(&gloo::utils::document_element()).ok().flatten();
        let colour = |name| {
            style
                .as_ref()
                .and_then(|it| it.get_property_value(name).ok())
                .unwrap_or_default()
                .trim()
                .to_owned()
        };
        Self {
            dark,
            surface: colour("--surface"),
            ground: colour("--ground"),
            ink: colour("--ink"),
            muted: colour("--muted"),
            line: colour("--line"),
            accent: colour("--accent"),
            danger: colour("--danger"),
            surplus: colour("--surplus"),
            deficit: colour("--deficit"),
            swap: colour("--swap"),
        }
    }
}
