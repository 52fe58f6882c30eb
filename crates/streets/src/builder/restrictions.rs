//! Spells turn restrictions as runs of edges. One whose members are missing or do not meet is dropped.

use std::ops::Range;

use super::links::Cut;
use super::{Member, Nodes, Relation};
use crate::map::{Edge, Restriction};

/// No real restriction has this many members in one role, or passes this many junctions.
const MAX_PARTS: usize = 32;

pub(super) fn resolve(all: &Nodes, cut: &Cut) -> Vec<Restriction> {
    let resolver = Resolver { all, cut };
    let mut restrictions = Vec::new();
    for relation in all.relations.iter().filter(|it| it.rule != [None; 2]) {
        for &from in relation.from.iter().take(MAX_PARTS) {
            let runs = relation
                .to
                .iter()
                .take(MAX_PARTS)
                .filter_map(|&to| resolver.run(relation, from, to));
            restrictions.extend(runs.map(|edges| Restriction { edges, rule: relation.rule }));
        }
    }
    restrictions
}

struct Resolver<'a> {
    all: &'a Nodes,
    cut: &'a Cut,
}

impl Resolver<'_> {
    fn run(&self, relation: &Relation, from: i64, to: i64) -> Option<Vec<Edge>> {
        let links = &self.cut.links;
        let mut arrivals = self.edges(from)?;
        if let [Member::Node(id)] = relation.via[..] {
            let junction = self.cut.junctions[self.all.index(id)?]?;
            let arrival = arrivals.find(|edge| edge.head(links) == junction)?;
            let turn = if from == to { arrival.reversed() } else { self.leaving(to, junction)? };
            return Some(vec![arrival, turn]);
        }
        let via = relation.via.iter().map(|member| match *member {
            Member::Way(id) => self.links(id),
            Member::Node(_) => None,
        });
        let via: Vec<_> = via.collect::<Option<_>>()?;
        let length: usize = via.iter().map(Range::len).sum();
        if via.is_empty() || via.len().max(length) > MAX_PARTS {
            return None;
        }
        arrivals.find_map(|arrival| self.follow(arrival, via.clone(), to))
    }

    /// Goes on from an edge through all the `via` ways, in whichever order they join.
    fn follow(&self, arrival: Edge, mut via: Vec<Range<usize>>, to: i64) -> Option<Vec<Edge>> {
        let links = &self.cut.links;
        let mut run = vec![arrival];
        while !via.is_empty() {
            let junction = run.last()?.head(links);
            let through = |way: &Range<usize>| {
                let along: Vec<_> = way.clone().map(|link| Edge::both(link)[0]).collect();
                let against = along.iter().rev().map(|edge| edge.reversed()).collect();
                [along, against]
                    .into_iter()
                    .find(|it| it.first().is_some_and(|it| it.tail(links) == junction))
            };
            let (index, edges) =
                via.iter().enumerate().find_map(|(index, way)| Some((index, through(way)?)))?;
            via.swap_remove(index);
            run.extend(edges);
        }
        run.push(self.leaving(to, run.last()?.head(links))?);
        Some(run)
    }

    fn leaving(&self, way: i64, junction: u32) -> Option<Edge> {
        self.edges(way)?.find(|edge| edge.tail(&self.cut.links) == junction)
    }

    /// A way's edges, first those along it: a ring or a one-way street is met in that direction.
    fn edges(&self, way: i64) -> Option<impl Iterator<Item = Edge>> {
        let along = self.links(way)?.map(|link| Edge::both(link)[0]);
        Some(along.clone().chain(along.map(Edge::reversed)))
    }

    fn links(&self, way: i64) -> Option<Range<usize>> {
        let index = self.all.ways.binary_search_by_key(&way, |it| it.id).ok()?;
        Some(self.cut.of_way[index].clone())
    }
}
