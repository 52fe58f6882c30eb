//! Reads XML as a tree of text. Entities that the file defines are never expanded or fetched.

use denge_text::{Message, msg};
use quick_xml::Reader;
use quick_xml::escape::{resolve_predefined_entity, unescape};
use quick_xml::events::{BytesRef, BytesStart, Event};

use super::Node;
use crate::limits::{MAX_NESTING, MAX_VALUES};

/// The field for the text of an element that an attribute names.
pub(super) const OWN_TEXT: &str = "#text";

#[derive(Default)]
struct Element {
    name: String,
    fields: Vec<(String, Node)>,
    text: String,
}

pub(crate) fn read(text: &str) -> Result<Node, Message> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let (mut parents, mut current, mut values) = (Vec::new(), Element::default(), 0);
    let broken = |position: u64| {
        let before = text.bytes().take(position as usize);
        msg!("xml-broken", line = before.filter(|byte| *byte == b'\n').count() + 1)
    };
    loop {
        match reader.read_event().map_err(|_| broken(reader.error_position()))? {
            Event::Start(tag) if tag.local_name().as_ref().eq_ignore_ascii_case("html") => {
                return Err(msg!("import-markup"));
            }
            Event::Start(_) if parents.len() == MAX_NESTING => {
                return Err(msg!("import-too-deep", limit = MAX_NESTING));
            }
            Event::Start(tag) => {
                let element = Element::open(&tag, MAX_VALUES - values)
                    .ok_or_else(|| broken(reader.buffer_position()))?;
                values += 1 + element.fields.len();
                if values >= MAX_VALUES {
                    return Err(msg!("import-too-many-values", limit = MAX_VALUES));
                }
                parents.push(std::mem::replace(&mut current, element));
            }
            Event::End(_) => {
                let parent = parents.pop().ok_or_else(|| broken(reader.buffer_position()))?;
                let child = std::mem::replace(&mut current, parent);
                current.fields.push(child.close());
            }
            Event::Text(text) => current.text += &text,
            Event::CData(text) => current.text += &text,
            Event::GeneralRef(reference) => current.text += &resolve(&reference),
            Event::Eof if parents.is_empty() => return Ok(current.close().1),
            Event::Eof => return Err(broken(reader.buffer_position())),
            _ => {}
        }
    }
}

impl Element {
    fn open(tag: &BytesStart, most_attributes: usize) -> Option<Self> {
        let mut fields = Vec::new();
        for attribute in tag.attributes().with_checks(false).take(most_attributes) {
            let attribute = attribute.ok()?;
            let value = unescape(&attribute.value).unwrap_or(attribute.value.as_ref().into());
            if attribute.key.prefix().is_none() && attribute.key.as_ref() != "xmlns" {
                fields.push((attribute.key.as_ref().to_owned(), Node::Text(value.into_owned())));
            }
        }
        Some(Self { name: tag.local_name().as_ref().to_owned(), fields, text: String::new() })
    }

    fn close(mut self) -> (String, Node) {
        let text = Node::Text(self.text.trim().to_owned());
        let is_labelled = self.fields.iter().any(|(key, _)| key == "name" || key == "key");
        let has_text = text.text() != Some("");
        // An attribute or two, such as a unit, only describe the text.
        if self.fields.is_empty() || has_text && !is_labelled && self.fields.len() <= 2 {
            return (self.name, text);
        }
        self.fields.extend(
            has_text.then(|| (if is_labelled { OWN_TEXT } else { "name" }.to_owned(), text)),
        );
        (self.name, Node::Fields(group(self.fields)))
    }
}

/// Neighbours of one name make a list.
fn group(children: Vec<(String, Node)>) -> Vec<(String, Node)> {
    let mut fields: Vec<(String, Node)> = Vec::new();
    for (name, child) in children {
        match fields.last_mut().filter(|(last, _)| *last == name) {
            Some((_, Node::List(items))) => items.push(child),
            Some((_, only)) => {
                *only = Node::List(vec![std::mem::replace(only, Node::List(Vec::new())), child])
            }
            None => fields.push((name, child)),
        }
    }
    fields
}

fn resolve(reference: &BytesRef) -> String {
    let letter = reference.resolve_char_ref().ok().flatten().map(String::from);
    let known = letter.or_else(|| resolve_predefined_entity(reference).map(String::from));
    known.unwrap_or_else(|| format!("&{};", &**reference))
}
