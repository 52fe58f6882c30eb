//! Turn restrictions as extra vertices.
//!
//! A vehicle that has begun a banned run of edges is at a copy of its junction, which lacks the
//! edge that would complete the run. That serves a `via` node and a chain of `via` ways alike.

use std::collections::{BTreeMap, BTreeSet};

use super::lists::Lists;
use crate::map::Edge;
use crate::profile::TurnRule;
use crate::{Mode, StreetMap};

pub(super) struct Turns {
    banned: BTreeSet<Vec<Edge>>,
    /// The vertex for each beginning of a banned run. They are numbered after the junctions.
    pub begun: BTreeMap<Vec<Edge>, u32>,
}

impl Turns {
    pub fn new(map: &StreetMap, mode: Mode, leaving: &Lists<Edge>) -> Self {
        let after = |edge: Edge| leaving[edge.head(&map.links)].iter().copied();
        let mut banned = BTreeSet::new();
        for restriction in &map.restrictions {
            let run = &restriction.edges;
            let is_open = |edge: &Edge| leaving[edge.tail(&map.links)].contains(edge);
            match restriction.rule[mode as usize] {
                // A command to go where this mode cannot would trap it.
                _ if !run.iter().all(is_open) => {}
                Some(TurnRule::No) => _ = banned.insert(run.clone()),
                Some(TurnRule::Only) => {
                    for step in 1..run.len() {
                        let others = after(run[step - 1]).filter(|&it| it != run[step]);
                        banned.extend(others.map(|other| [&run[..step], &[other]].concat()));
                    }
                }
                None => {}
            }
        }
        // Nor may a van cheat a ban by turning round at the next node, unless the street ends there.
        for run in banned.clone().iter().filter(|_| mode == Mode::Van) {
            let before = &run[..run.len() - 1];
            for exit in after(before[before.len() - 1]).filter(|&exit| after(exit).count() > 1) {
                banned.insert([before, &[exit, exit.reversed()]].concat());
            }
        }
        let beginnings: BTreeSet<_> =
            banned.iter().flat_map(|run| (1..run.len()).map(|end| run[..end].to_vec())).collect();
        Self { begun: beginnings.into_iter().zip(map.junctions..).collect(), banned }
    }

    /// Where a vehicle is that takes `edge` after the run `before`; `None` if it may not.
    pub fn after(&self, map: &StreetMap, before: &[Edge], edge: Edge) -> Option<u32> {
        let run = [before, &[edge]].concat();
        let endings = || (0..run.len()).map(|start| &run[start..]);
        if endings().any(|ending| self.banned.contains(ending)) {
            return None;
        }
        let copy = endings().find_map(|ending| self.begun.get(ending).copied());
        Some(copy.unwrap_or(edge.head(&map.links)))
    }
}
