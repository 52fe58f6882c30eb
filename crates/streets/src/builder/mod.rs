//! Turns OpenStreetMap's elements, in any order, into a [`StreetMap`].
//!
//! Ways and relations are gathered first, so that only the nodes that they name need be kept.

mod links;
mod restrictions;

use crate::profile::TurnRule;
use crate::profile::{self, ByMode, Passage, Tags};
use crate::surface::Fixed;
use crate::{Coordinates, Feature, StreetMap, Surface};

/// A member of a relation.
#[derive(Clone, Copy)]
pub(crate) enum Member {
    Node(i64),
    Way(i64),
}

struct Way {
    id: i64,
    feature: Feature,
    passages: ByMode<[Option<Passage>; 2]>,
    nodes: Vec<i64>,
}

struct Relation {
    rule: ByMode<Option<TurnRule>>,
    from: Vec<i64>,
    via: Vec<Member>,
    to: Vec<i64>,
}

#[derive(Clone, Copy)]
struct Node {
    point: Fixed,
    /// `None` for those that it stops.
    delay: ByMode<Option<u8>>,
}

/// The first round: ways and relations.
#[derive(Default)]
pub(crate) struct Ways {
    ways: Vec<Way>,
    relations: Vec<Relation>,
    /// How many nodes the ways name, with repeats.
    pub mentions: usize,
}

impl Ways {
    pub fn add_way(&mut self, id: i64, tags: Tags, nodes: impl Iterator<Item = i64>) {
        if let Some((feature, passages)) = profile::way(tags) {
            let mut nodes: Vec<i64> = nodes.collect();
            nodes.dedup();
            self.mentions += nodes.len();
            self.ways.push(Way { id, feature, passages, nodes });
        }
    }

    pub fn add_relation<'a>(
        &mut self,
        tags: Tags,
        members: impl Iterator<Item = (&'a str, Member)>,
    ) {
        if !tags.get("type").is_some_and(|it| it.starts_with("restriction")) {
            return;
        }
        let rule = profile::turn_rule(tags);
        let mut relation = Relation { rule, from: Vec::new(), via: Vec::new(), to: Vec::new() };
        for member in members {
            self.mentions += 1;
            match member {
                ("from", Member::Way(id)) => relation.from.push(id),
                ("to", Member::Way(id)) => relation.to.push(id),
                ("via", member) => relation.via.push(member),
                _ => {}
            }
        }
        self.relations.push(relation);
    }

    pub fn await_nodes(mut self, surface: Surface) -> Nodes {
        self.ways.sort_by_key(|way| way.id);
        // Extracts that were joined hold the ways along their seam twice.
        self.ways.dedup_by_key(|way| way.id);
        let mut ids: Vec<i64> = self.ways.iter().flat_map(|way| &way.nodes).copied().collect();
        ids.sort_unstable();
        ids.dedup();
        Nodes {
            surface,
            nodes: vec![None; ids.len()],
            ids,
            ways: self.ways,
            relations: self.relations,
        }
    }
}

/// The second round: the nodes of those ways. A way is broken where one never comes.
pub(crate) struct Nodes {
    surface: Surface,
    ways: Vec<Way>,
    relations: Vec<Relation>,
    /// Sorted.
    ids: Vec<i64>,
    nodes: Vec<Option<Node>>,
}

impl Nodes {
    pub fn add_node(&mut self, id: i64, point: Coordinates, tags: Tags) {
        if let Some(index) = self.index(id) {
            self.nodes[index] =
                Some(Node { point: self.surface.fix(point), delay: profile::node(tags) });
        }
    }

    pub fn finish(self) -> StreetMap {
        let cut = links::cut(&self);
        StreetMap {
            surface: self.surface,
            junctions: cut.junction_count,
            restrictions: restrictions::resolve(&self, &cut),
            scenery: links::scenery(&self),
            links: cut.links,
        }
    }

    fn index(&self, id: i64) -> Option<usize> {
        self.ids.binary_search(&id).ok()
    }

    /// The stretches of a way whose nodes have all come, with each node's index.
    fn stretches(&self, way: &Way) -> Vec<Vec<(usize, Node)>> {
        let found = |&id: &i64| self.index(id).and_then(|index| Some((index, self.nodes[index]?)));
        let nodes: Vec<_> = way.nodes.iter().map(found).collect();
        let whole = nodes.split(Option::is_none).filter(|stretch| stretch.len() >= 2);
        whole.map(|stretch| stretch.iter().flatten().copied().collect()).collect()
    }
}
