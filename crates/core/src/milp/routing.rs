//! Equations (1) to (3), which make tours of the arcs, and the cost (20).

use super::arcs::Graph;
use super::lp::{Domain, Program, Sense};
use crate::Objective;

pub(super) fn add(graph: &Graph, program: &mut Program) {
    if graph.arcs.is_empty() {
        // No vehicle can get anywhere in time. The format still needs a column to say so with.
        program.column("x_0_0_1".into(), Domain::Binary, 0.0);
    }
    let (nodes, kinds) = (graph.nodes.all.len(), graph.problem().fleet().len());
    let mut balances = vec![Vec::new(); nodes * kinds];
    let (mut arrivals, mut returns) = (vec![Vec::new(); nodes], vec![Vec::new(); kinds]);
    for arc in &graph.arcs {
        for &(kind, x) in &arc.drivers {
            balances[arc.to * kinds + kind].push((1.0, x));
            balances[arc.from * kinds + kind].push((-1.0, x));
            if arc.to == 0 { &mut returns[kind] } else { &mut arrivals[arc.to] }.push((1.0, x));
        }
    }
    for (at, terms) in balances.into_iter().enumerate() {
        program.row(format!("e1_{}_{}", at / kinds, at % kinds + 1), terms, Sense::Equal, 0.0);
    }
    for (node, terms) in arrivals.into_iter().enumerate().skip(1) {
        program.row(format!("e2_{node}"), terms, Sense::Equal, 1.0);
    }
    for ((terms, kind), number) in returns.into_iter().zip(graph.problem().fleet()).zip(1..) {
        program.row(format!("e3_{number}"), terms, Sense::AtMost, kind.count.into());
    }
    if graph.model.objective() == Objective::Cost {
        let costs = graph.arcs.iter().flat_map(|arc| {
            let (metres, leaves) = (graph.nodes.metres(arc.from, arc.to), arc.from == 0);
            graph.terms(arc, move |kind| {
                metres * kind.cost_per_metre() + if leaves { kind.fixed_cost } else { 0.0 }
            })
        });
        program.minimise("e20", costs);
    }
}
