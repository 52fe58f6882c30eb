//! Finds the spot on a street that is nearest to a place.

use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};
use serde::{Deserialize, Serialize};

use super::graph::Graph;
use crate::map::Edge;
use crate::surface::{Bounds, between};
use crate::{Coordinates, StreetMap};

/// A place farther than this from a street is not served from it.
pub const MAX_SNAP_METRES: f64 = 250.0;

/// A spot on a street, for the [`Router`](super::Router) that found it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Snap {
    pub(super) link: usize,
    /// The piece of the link's line that it lies on.
    pub(super) segment: usize,
    /// How much of the link's length lies before it.
    pub(super) share: f64,
    pub(super) point: Coordinates,
}

impl Snap {
    /// How much of an edge of its link lies before it.
    pub(super) fn share_of(self, edge: Edge) -> f64 {
        [self.share, 1.0 - self.share][edge.direction()]
    }
}

/// Why a place cannot be routed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OffStreet {
    /// It lies beyond the edge of the map.
    Outside,
    /// No street that the mode may use is near.
    Far,
    /// The streets near it are not joined to the rest, in both directions.
    Island,
}

/// A straight piece of a link, in metres, with the link's index and its own.
type Segment = GeomWithData<Line<[f64; 2]>, [u32; 2]>;

pub(super) struct Snapper {
    segments: RTree<Segment>,
    is_mainland: Vec<bool>,
    bounds: Bounds,
    scale: [f64; 2],
}

impl Snapper {
    pub fn new(map: &StreetMap, graph: &Graph) -> Self {
        let bounds = Bounds::around((0..map.links.len()).flat_map(|link| map.points(link)));
        let scale = map.surface.scale_at(bounds.middle());
        let is_open =
            |&link: &usize| Edge::both(link).iter().any(|&it| graph.trip(it).found().is_some());
        let mut segments = Vec::new();
        for link in (0..map.links.len()).filter(is_open) {
            let points: Vec<_> = map.points(link).map(|point| scaled(point, scale)).collect();
            let pieces = points.windows(2).zip(0..).filter(|(ends, _)| ends[0] != ends[1]);
            segments
                .extend(pieces.map(|(ends, at)| {
                    Segment::new(Line::new(ends[0], ends[1]), [link as u32, at])
                }));
        }
        Self { segments: RTree::bulk_load(segments), is_mainland: graph.mainland(), bounds, scale }
    }

    pub fn snap(&self, map: &StreetMap, place: Coordinates) -> Result<Snap, OffStreet> {
        let spot = scaled(place, self.scale);
        let mut fault =
            if self.bounds.contains(place) { OffStreet::Far } else { OffStreet::Outside };
        if !spot.iter().all(|part| part.is_finite()) {
            return Err(fault);
        }
        let nearest = self.segments.nearest_neighbor_iter_with_distance_2(spot);
        for (segment, _) in nearest.take_while(|it| it.1 <= MAX_SNAP_METRES * MAX_SNAP_METRES) {
            let [link, index] = segment.data.map(|it| it as usize);
            if self.is_mainland[link] {
                return Ok(locate(map, link, index, share_along(segment.geom(), spot)));
            }
            fault = OffStreet::Island;
        }
        Err(fault)
    }
}

fn scaled(point: Coordinates, scale: [f64; 2]) -> [f64; 2] {
    [point[0] * scale[0], point[1] * scale[1]]
}

fn share_along(line: &Line<[f64; 2]>, spot: [f64; 2]) -> f64 {
    let towards = |point: [f64; 2]| {
        (0..2)
            .map(|axis| (point[axis] - line.from[axis]) * (line.to[axis] - line.from[axis]))
            .sum::<f64>()
    };
    (towards(spot) / towards(line.to)).clamp(0.0, 1.0)
}

fn locate(map: &StreetMap, link: usize, segment: usize, along: f64) -> Snap {
    let points: Vec<_> = map.points(link).collect();
    let lengths: Vec<_> =
        points.windows(2).map(|ends| map.surface.metres(ends[0], ends[1])).collect();
    let before = lengths[..segment].iter().sum::<f64>() + lengths[segment] * along;
    let point = between(points[segment], points[segment + 1], along);
    Snap { link, segment, share: before / lengths.iter().sum::<f64>(), point }
}
