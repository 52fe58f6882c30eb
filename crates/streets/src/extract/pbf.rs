//! One reading of an `.osm.pbf` file, block by block.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use denge_text::{Message, msg};
use osmpbf::{BlobDecode, BlobReader, PrimitiveGroup, RelMember, RelMemberType};

use super::Round;
use crate::builder::{Member, Ways};
use crate::profile::Tags;
use crate::{Coordinates, Progress};

const KNOWN_FEATURES: [&str; 2] = ["OsmSchema-V0.6", "DenseNodes"];

pub(super) fn scan(bytes: &[u8], mut round: Round, progress: Progress) -> Result<(), Message> {
    let mut file = Cursor::new(bytes);
    while file.position() < bytes.len() as u64 {
        let start = file.position();
        let blob = BlobReader::new(&mut file).next().and_then(Result::ok);
        let is_last = file.position() == bytes.len() as u64;
        let damaged = || match is_last {
            true => msg!("extract-cut-off"),
            false => msg!("extract-damaged-block", byte = start),
        };
        match blob.as_ref().and_then(|it| it.decode().ok()).ok_or_else(damaged)? {
            BlobDecode::OsmHeader(header) => {
                let needs = header.required_features();
                if let Some(feature) =
                    needs.iter().find(|it| !KNOWN_FEATURES.contains(&it.as_str()))
                {
                    return Err(msg!("extract-unknown-feature", feature = feature));
                }
            }
            BlobDecode::OsmData(block) => {
                let add = |group| match &mut round {
                    Round::Ways(ways) => add_ways(&group, ways),
                    Round::Nodes(add_node) => add_nodes(&group, add_node),
                };
                // The library panics on some values that the format does not allow.
                catch_unwind(AssertUnwindSafe(|| block.groups().for_each(add)))
                    .map_err(|_| msg!("extract-damaged-block", byte = start))?;
            }
            BlobDecode::Unknown(_) => {}
        }
        round.check_size()?;
        progress(file.position() as f64 / bytes.len() as f64);
    }
    Ok(())
}

fn add_ways(group: &PrimitiveGroup, ways: &mut Ways) {
    for way in group.ways() {
        ways.add_way(way.id(), Tags(&way.tags().collect::<Vec<_>>()), way.refs());
    }
    for relation in group.relations() {
        let members = relation.members().filter_map(member);
        ways.add_relation(Tags(&relation.tags().collect::<Vec<_>>()), members);
    }
}

fn member(member: RelMember<'_>) -> Option<(&str, Member)> {
    let element = match member.member_type {
        RelMemberType::Node => Member::Node(member.member_id),
        RelMemberType::Way => Member::Way(member.member_id),
        RelMemberType::Relation => return None,
    };
    Some((member.role().ok()?, element))
}

fn add_nodes(group: &PrimitiveGroup, add_node: &mut dyn FnMut(i64, Coordinates, Tags)) {
    for node in group.dense_nodes() {
        add_node(node.id(), [node.lon(), node.lat()], Tags(&node.tags().collect::<Vec<_>>()));
    }
    for node in group.nodes() {
        add_node(node.id(), [node.lon(), node.lat()], Tags(&node.tags().collect::<Vec<_>>()));
    }
}
