//! Words messages from Fluent files.

use std::fmt;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use crate::{Language, Message, Value};

/// One Fluent file in each language. Build one with [`sources!`](crate::sources).
#[derive(Clone, Copy, Debug)]
pub struct Source {
    /// The English file's text.
    pub english: &'static str,
    /// The Turkish file's text.
    pub turkish: &'static str,
}

/// Embeds `DIR/en/AREA.ftl` and `DIR/tr/AREA.ftl` for each area, as an array of [`Source`].
#[macro_export]
macro_rules! sources {
    ($dir:literal: $($area:literal),* $(,)?) => {
        [$($crate::Source {
            english: include_str!(concat!($dir, "/en/", $area, ".ftl")),
            turkish: include_str!(concat!($dir, "/tr/", $area, ".ftl")),
        }),*]
    };
}

const LIBRARY: &[Source] = &sources!(
    "../locales": "scenario", "checker", "feasibility", "savings", "search", "exact", "models", "import",
    "export", "stored",
);

/// The texts of one language.
pub struct Catalogue {
    language: Language,
    bundle: FluentBundle<FluentResource>,
}

impl Catalogue {
    /// The texts of the solver and the readers, together with a program's `own`.
    pub fn new(language: Language, own: &[Source]) -> Self {
        let mut catalogue = Self::empty(language);
        catalogue.add(LIBRARY);
        catalogue.add(own);
        catalogue
    }

    fn empty(language: Language) -> Self {
        let mut bundle = FluentBundle::new(language.tag().parse().into_iter().collect());
        // Both languages run left to right, and isolation marks would end up in files.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(match language {
            Language::English => |value, _| number(value, Language::English),
            Language::Turkish => |value, _| number(value, Language::Turkish),
        }));
        Self { language, bundle }
    }

    /// Takes on more texts. They replace earlier ones of the same key.
    pub fn add(&mut self, sources: &[Source]) {
        for source in sources {
            let text = match self.language {
                Language::English => source.english,
                Language::Turkish => source.turkish,
            };
            let resource = FluentResource::try_new(text.to_owned());
            let resource = resource.unwrap_or_else(|(sound_part, _)| sound_part);
            self.bundle.add_resource_overriding(resource);
        }
    }

    /// The language that this catalogue words messages in.
    pub fn language(&self) -> Language {
        self.language
    }

    /// The message in words, or its key if the catalogue lacks it.
    pub fn render(&self, message: &Message) -> String {
        let Some(pattern) = self.bundle.get_message(&message.key).and_then(|it| it.value()) else {
            return message.key.to_string();
        };
        let mut values = FluentArgs::new();
        for (name, value) in &message.values {
            let value: FluentValue = match value {
                Value::Text(text) => text.as_str().into(),
                Value::Number(number) => (*number).into(),
                Value::Message(inner) => self.render(inner).into(),
            };
            values.set(name.as_ref(), value);
        }
        self.bundle.format_pattern(pattern, Some(&values), &mut Vec::new()).into_owned()
    }
}

fn number(value: &FluentValue, language: Language) -> Option<String> {
    match value {
        FluentValue::Number(number) => Some(language.natural_number(number.value)),
        _ => None,
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        thread_local!(static ENGLISH: Catalogue = Catalogue::new(Language::English, &[]));
        ENGLISH.with(|catalogue| out.write_str(&catalogue.render(self)))
    }
}
