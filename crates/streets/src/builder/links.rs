//! Cuts ways into links at their junctions.

use std::ops::Range;

use super::{Node, Nodes, Way};
use crate::map::Link;
use crate::{Feature, Line};

pub(super) struct Cut {
    pub links: Vec<Link>,
    /// The links of each way.
    pub of_way: Vec<Range<usize>>,
    /// The number of each node that is a junction.
    pub junctions: Vec<Option<u32>>,
    pub junction_count: u32,
}

pub(super) fn cut(all: &Nodes) -> Cut {
    let is_junction = find_junctions(all);
    let mut cut = Cut {
        links: Vec::new(),
        of_way: Vec::new(),
        junctions: vec![None; all.nodes.len()],
        junction_count: 0,
    };
    for way in &all.ways {
        let first = cut.links.len();
        for stretch in street_stretches(all, way) {
            let mut start = 0;
            for end in (1..stretch.len()).filter(|&end| is_junction[stretch[end].0]) {
                cut.add(way, &stretch[start..=end]);
                start = end;
            }
        }
        cut.of_way.push(first..cut.links.len());
    }
    cut
}

fn street_stretches(all: &Nodes, way: &Way) -> Vec<Vec<(usize, Node)>> {
    if way.feature >= Feature::Path { all.stretches(way) } else { Vec::new() }
}

/// Where ways meet or end. So are both neighbours of a barrier, so that it closes only the
/// few metres beside it and the street can still be reached from either end.
fn find_junctions(all: &Nodes) -> Vec<bool> {
    let (mut is_seen, mut is_junction) =
        (vec![false; all.nodes.len()], vec![false; all.nodes.len()]);
    for stretch in all.ways.iter().flat_map(|way| street_stretches(all, way)) {
        for (at, &(index, _)) in stretch.iter().enumerate() {
            let is_end = at == 0 || at + 1 == stretch.len();
            is_junction[index] |= std::mem::replace(&mut is_seen[index], true)
                || is_end
                || stretch[at - 1..=at + 1].iter().any(|(_, node)| node.delay.contains(&None));
        }
    }
    is_junction
}

impl Cut {
    fn add(&mut self, way: &Way, nodes: &[(usize, Node)]) {
        let ends = [nodes[0].0, nodes[nodes.len() - 1].0].map(|index| {
            *self.junctions[index].get_or_insert_with(|| {
                self.junction_count += 1;
                self.junction_count - 1
            })
        });
        // A node at an end is shared with the next link, and so is its delay.
        let delays = [0, 1].map(|mode| {
            let both_ends = |pair: &[(usize, Node)]| {
                Some(u64::from(pair[0].1.delay[mode]?) + u64::from(pair[1].1.delay[mode]?))
            };
            let twice: u64 = nodes.windows(2).map(both_ends).sum::<Option<_>>()?;
            u16::try_from(twice / 2).ok()
        });
        self.links.push(Link {
            ends,
            line: Line::new(nodes.iter().map(|(_, node)| node.point)),
            feature: way.feature,
            passages: [0, 1].map(|mode| delays[mode].map_or([None; 2], |_| way.passages[mode])),
            delay: delays.map(Option::unwrap_or_default),
        });
    }
}

/// Water and parks. An outline with a gap cannot be filled, and is left out.
pub(super) fn scenery(all: &Nodes) -> Vec<(Feature, Line)> {
    let lines = |way: &Way| {
        let is_whole = |stretch: &[_]| {
            stretch.len() == way.nodes.len() && way.nodes.first() == way.nodes.last()
        };
        (all.stretches(way).into_iter())
            .filter(|stretch| way.feature == Feature::Waterline || is_whole(stretch))
            .map(|stretch| (way.feature, Line::new(stretch.iter().map(|(_, node)| node.point))))
            .collect::<Vec<_>>()
    };
    all.ways.iter().filter(|way| way.feature < Feature::Path).flat_map(lines).collect()
}
