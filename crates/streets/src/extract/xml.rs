//! One reading of an `.osm` file, element by element.

use std::str::FromStr;

use denge_text::{Message, msg};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::Round;
use crate::builder::Member;
use crate::profile::Tags;
use crate::{Coordinates, Progress};

const BYTES_BETWEEN_REPORTS: u64 = 1_000_000;

/// The node, way or relation that is being read.
#[derive(Default)]
struct Element {
    id: i64,
    point: Option<Coordinates>,
    is_deleted: bool,
    tags: Vec<(String, String)>,
    nodes: Vec<i64>,
    members: Vec<(String, Member)>,
}

pub(super) fn scan(bytes: &[u8], mut round: Round, progress: Progress) -> Result<(), Message> {
    let mut reader = Reader::from_reader(bytes);
    reader.config_mut().expand_empty_elements = true;
    let (mut element, mut reported) = (Element::default(), 0);
    loop {
        let event = reader.read_event();
        let position = reader.buffer_position();
        let damaged = || {
            let before = bytes.iter().take(position as usize);
            msg!("extract-damaged-line", line = 1 + before.filter(|&&it| it == b'\n').count())
        };
        match event {
            Ok(Event::Start(tag)) => element.open(&tag, &mut round).ok_or_else(damaged)?,
            Ok(Event::End(tag)) if tag.name().as_ref() == "osm" => return Ok(()),
            Ok(Event::End(tag)) => element.close(tag.name().as_ref(), &mut round),
            // Overpass ends a reply with a remark when it gives up half way.
            Ok(Event::Text(text)) if text.trim_start().starts_with("runtime error") => {
                return Err(msg!("extract-cut-off"));
            }
            Ok(Event::Eof) => return Err(msg!("extract-cut-off")),
            Err(_) if position >= bytes.len() as u64 => return Err(msg!("extract-cut-off")),
            Err(_) => return Err(damaged()),
            Ok(_) => {}
        }
        if position > reported + BYTES_BETWEEN_REPORTS {
            reported = position;
            round.check_size()?;
            progress(position as f64 / bytes.len() as f64);
        }
    }
}

impl Element {
    /// `None` if the tag lacks what it must have.
    fn open(&mut self, tag: &BytesStart, round: &mut Round) -> Option<()> {
        let attributes: Vec<_> =
            tag.attributes().with_checks(false).collect::<Result<_, _>>().ok()?;
        let text =
            |name: &str| attributes.iter().find(|it| it.key.as_ref() == name).map(|it| &*it.value);
        let point = || Some([number(text("lon"))?, number(text("lat"))?]);
        match tag.name().as_ref() {
            name @ ("node" | "way" | "relation") => {
                let is_deleted =
                    text("action") == Some("delete") || text("visible") == Some("false");
                let point = if name == "node" && !is_deleted { Some(point()?) } else { None };
                *self = Self { id: number(text("id"))?, point, is_deleted, ..Self::default() };
            }
            // Feet and inches are the only escapes in the values that matter here.
            "tag" => self
                .tags
                .push((text("k")?.into(), text("v")?.replace("&apos;", "'").replace("&#39;", "'"))),
            "nd" => {
                // Overpass can give a member's shape as points with no ids, and a way's with both.
                let id = if text("ref").is_none() && point().is_some() {
                    return Some(());
                } else {
                    number(text("ref"))?
                };
                self.nodes.push(id);
                if let (Round::Nodes(add_node), Some(point)) = (round, point()) {
                    add_node(id, point, Tags(&[]));
                }
            }
            "member" => {
                let (id, role) = (number(text("ref"))?, text("role").unwrap_or_default().into());
                match text("type")? {
                    "node" => self.members.push((role, Member::Node(id))),
                    "way" => self.members.push((role, Member::Way(id))),
                    _ => {}
                }
            }
            _ => {}
        }
        Some(())
    }

    fn close(&self, name: &str, round: &mut Round) {
        if self.is_deleted || !matches!(name, "node" | "way" | "relation") {
            return;
        }
        let tags: Vec<_> = self.tags.iter().map(|(key, value)| (&**key, &**value)).collect();
        match (name, round, self.point) {
            ("node", Round::Nodes(add_node), Some(point)) => add_node(self.id, point, Tags(&tags)),
            ("way", Round::Ways(ways), _) => {
                ways.add_way(self.id, Tags(&tags), self.nodes.iter().copied())
            }
            ("relation", Round::Ways(ways), _) => {
                ways.add_relation(
                    Tags(&tags),
                    self.members.iter().map(|(role, it)| (&**role, *it)),
                );
            }
            _ => {}
        }
    }
}

fn number<T: FromStr>(text: Option<&str>) -> Option<T> {
    text?.parse().ok()
}
