//! Reads an OpenStreetMap extract, `.osm.pbf` or `.osm`.

mod pbf;
mod xml;

use denge_text::{Message, msg};

use crate::builder::Ways;
use crate::profile::Tags;
use crate::surface::Bounds;
use crate::{Coordinates, Progress, StreetMap, Surface, check_size, sniff};

/// Streets are kept this far beyond the outermost places, for a detour to a bridge or a ring road.
pub const MARGIN_METRES: f64 = 5000.0;
/// The most street nodes that are kept around the places.
pub const MAX_STREET_NODES: usize = 4_000_000;
/// The most nodes that all of a file's streets may name. It bounds the memory that reading takes.
const MAX_MENTIONS: usize = 30_000_000;

/// What one reading of the file gathers.
enum Round<'a> {
    Ways(&'a mut Ways),
    Nodes(&'a mut dyn FnMut(i64, Coordinates, Tags)),
}

/// The streets around some places, which are given in degrees.
pub fn read(
    bytes: &[u8],
    places: &[Coordinates],
    progress: Progress,
) -> Result<StreetMap, Message> {
    check_size(bytes.len() as u64)?;
    let scan = match bytes {
        _ if sniff::is_pbf(bytes) => pbf::scan,
        _ if sniff::is_xml(bytes) => xml::scan,
        [b'B', b'Z', b'h', ..] | [0x1f, 0x8b, ..] | [b'P', b'K', ..] => {
            return Err(msg!("extract-packed"));
        }
        _ => return Err(msg!("extract-unknown")),
    };
    let mut ways = Ways::default();
    scan(bytes, Round::Ways(&mut ways), &mut |share| progress(share * 0.5))?;
    let (mut nodes, area) = (ways.await_nodes(Surface::Globe), surroundings(places));
    let (mut is_near, mut far_node) = (false, None);
    let mut add_node = |id, point: Coordinates, tags: Tags| {
        if area.contains(point) {
            nodes.add_node(id, point, tags);
            is_near = true;
        } else {
            far_node = Some(point);
        }
    };
    scan(bytes, Round::Nodes(&mut add_node), &mut |share| progress(0.5 + share * 0.4))?;
    let map = nodes.finish();
    match (map.nodes(), far_node) {
        (0, Some(point)) if !is_near => Err(elsewhere(point, area.middle())),
        (0, _) => Err(msg!("extract-no-streets")),
        (count, _) if count > MAX_STREET_NODES => Err(too_many_streets()),
        _ => Ok(map),
    }
}

fn surroundings(places: &[Coordinates]) -> Bounds {
    let bounds = Bounds::around(places.iter().copied());
    let margin = Surface::Globe.scale_at(bounds.middle()).map(|metres| MARGIN_METRES / metres);
    Bounds {
        low: [0, 1].map(|axis| bounds.low[axis] - margin[axis]),
        high: [0, 1].map(|axis| bounds.high[axis] + margin[axis]),
    }
}

fn elsewhere(extract: Coordinates, places: Coordinates) -> Message {
    let [extract, places] = [extract, places].map(|[lon, lat]| format!("{lat:.2}, {lon:.2}"));
    msg!("extract-elsewhere", extract = extract, places = places)
}

fn too_many_streets() -> Message {
    msg!("extract-too-many-streets")
}

impl Round<'_> {
    fn check_size(&self) -> Result<(), Message> {
        match self {
            Self::Ways(ways) if ways.mentions > MAX_MENTIONS => Err(too_many_streets()),
            _ => Ok(()),
        }
    }
}
