//! The streets of a town, cut at their junctions, with all that routing and drawing need.

use serde::{Deserialize, Serialize};

use crate::profile::{ByMode, Passage, TurnRule};
use crate::{Coordinates, Feature, Line, Surface};

/// Opens a map's bytes. Saved maps outlive a release, so another layout needs another mark.
const FORMAT: &[u8] = b"denge-streets 1\n";

/// Streets, and the water and parks between them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StreetMap {
    pub(crate) surface: Surface,
    pub(crate) junctions: u32,
    pub(crate) links: Vec<Link>,
    pub(crate) restrictions: Vec<Restriction>,
    pub(crate) scenery: Vec<(Feature, Line)>,
}

/// A stretch of street from one junction to the next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Link {
    pub ends: [u32; 2],
    pub line: Line,
    pub feature: Feature,
    /// Along the line, and against it.
    pub passages: ByMode<[Option<Passage>; 2]>,
    /// Seconds lost at signals and gates.
    pub delay: ByMode<u16>,
}

/// A link in one direction: twice its index, plus one if it runs against the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Edge(pub u32);

impl Edge {
    pub fn both(link: usize) -> [Self; 2] {
        [0, 1].map(|direction| Self(link as u32 * 2 + direction))
    }

    pub fn link(self) -> usize {
        self.0 as usize / 2
    }

    pub fn direction(self) -> usize {
        self.0 as usize % 2
    }

    pub fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }

    pub fn tail(self, links: &[Link]) -> u32 {
        links[self.link()].ends[self.direction()]
    }

    pub fn head(self, links: &[Link]) -> u32 {
        self.reversed().tail(links)
    }
}

/// A run of edges that is banned, or else the only way on from its first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Restriction {
    pub edges: Vec<Edge>,
    pub rule: ByMode<Option<TurnRule>>,
}

impl StreetMap {
    /// What its coordinates mean. Every map on the globe is OpenStreetMap's.
    pub fn surface(&self) -> Surface {
        self.surface
    }

    /// Everything that there is to draw.
    pub fn lines(&self) -> impl Iterator<Item = (Feature, &Line)> {
        let scenery = self.scenery.iter().map(|(feature, line)| (*feature, line));
        scenery.chain(self.links.iter().map(|link| (link.feature, &link.line)))
    }

    /// The number of its streets' nodes: junctions, and the bends between them.
    pub fn nodes(&self) -> usize {
        self.junctions as usize + self.links.iter().map(|link| link.line.len() - 2).sum::<usize>()
    }

    /// The map, to keep or to send.
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_extend(self, FORMAT.to_vec()).expect("every list knows its length")
    }

    /// Reads what [`Self::to_bytes`] wrote. Anything else gives `None`.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        postcard::from_bytes(bytes.strip_prefix(FORMAT)?).ok().filter(Self::is_sound)
    }

    pub(crate) fn points(&self, link: usize) -> impl Iterator<Item = Coordinates> {
        self.links[link].line.points(self.surface)
    }

    fn is_sound(&self) -> bool {
        let sound_link =
            |it: &Link| it.line.len() >= 2 && it.ends.iter().all(|&end| end < self.junctions);
        let sound_restriction = |it: &Restriction| {
            it.edges.len() >= 2 && it.edges.iter().all(|edge| edge.link() < self.links.len())
        };
        self.junctions as usize <= 2 * self.links.len()
            && self.links.iter().all(sound_link)
            && self.restrictions.iter().all(sound_restriction)
    }
}
