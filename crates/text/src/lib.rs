//! Messages that are made in one place and worded in another.
//!
//! The solver and the readers describe what happened as a [`Message`]: a key and its values.
//! A [`Catalogue`] words it in a [`Language`]; `Display` words it in English.
//!
//! ```
//! use denge_text::{Catalogue, Language, msg};
//!
//! let message = msg!("scenario-too-many-stations", count = 12_000, limit = 10_000);
//! assert!(message.to_string().contains("12,000"));
//! assert!(Catalogue::new(Language::Turkish, &[]).render(&message).contains("12.000"));
//! ```
#![warn(missing_docs)]

mod catalogue;
mod language;
mod message;

pub use catalogue::{Catalogue, Source};
pub use language::Language;
pub use message::{Message, Value};
