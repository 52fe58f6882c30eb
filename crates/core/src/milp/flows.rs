//! Amounts that travel along the arcs: bikes, spent batteries, time and nodes served.

use super::arcs::{Arc, Graph, Passage};
use super::lp::{Domain, Program, Sense, Term};
use crate::VehicleType;

/// Handling below this share of M is too short for a solver's tolerances to tell from none.
const NO_TIME: f64 = 1e-5;

type OnArc<'a, T> = &'a dyn Fn(&Arc, &VehicleType) -> T;

/// An amount that grows at each node, and that only driven arcs carry.
pub(super) struct Flow<'a> {
    pub letter: &'static str,
    pub domain: Domain,
    /// The names of its rows: the balance at a node, and the limit on an arc.
    pub rows: [&'static str; 2],
    /// The name of the rows that fix it on leaving the depot, if any do.
    pub at_depot: Option<&'static str>,
    /// What a node adds, and what driving an arc adds.
    pub node_gain: &'a dyn Fn(usize) -> f64,
    pub arc_gain: OnArc<'a, f64>,
    /// The paper's limit on an arc.
    pub capacity: &'a dyn Fn(&VehicleType) -> f64,
    /// The least and the most on an arc, for the strengthened form.
    pub range: OnArc<'a, (f64, f64)>,
    pub start: fn(Passage) -> f64,
}

impl Flow<'_> {
    /// Adds the flow's columns and rows, and returns its amount on each arc.
    pub fn add(&self, graph: &Graph, program: &mut Program) -> Vec<Vec<Term>> {
        let amounts: Vec<_> =
            graph.arcs.iter().map(|arc| self.amount(graph, arc, program)).collect();
        let mut balances = vec![Vec::new(); graph.nodes.all.len()];
        for (arc, amount) in graph.arcs.iter().zip(&amounts) {
            balances[arc.from].extend(amount.iter().copied());
            balances[arc.from].extend(graph.terms(arc, |kind| -(self.arc_gain)(arc, kind)));
            balances[arc.to].extend(amount.iter().map(|&(factor, column)| (-factor, column)));
        }
        for (node, terms) in balances.into_iter().enumerate().skip(1) {
            program.row(
                format!("{}_{node}", self.rows[0]),
                terms,
                Sense::Equal,
                (self.node_gain)(node),
            );
        }
        amounts
    }

    /// In the strengthened form the column holds only what lies above the arc's least amount,
    /// which spares a row for that least amount.
    fn amount(&self, graph: &Graph, arc: &Arc, program: &mut Program) -> Vec<Term> {
        let at_depot = self.at_depot.filter(|_| arc.from == 0);
        let range = |kind: &VehicleType| match graph.is_strong {
            true if at_depot.is_some() => ((self.arc_gain)(arc, kind), (self.arc_gain)(arc, kind)),
            true => (self.range)(arc, kind),
            false => (0.0, (self.capacity)(kind)),
        };
        let mut amount: Vec<Term> = graph.terms(arc, |kind| range(kind).0).collect();
        let room: Vec<Term> = graph.terms(arc, |kind| range(kind).0 - range(kind).1).collect();
        if graph.is_strong && room.iter().all(|term| term.0 == 0.0) {
            return amount;
        }
        let (from, to) = (arc.from, arc.to);
        let start = (arc.start.map_or(0.0, self.start) - program.at_start(&amount)).max(0.0);
        let column =
            (1.0, program.column(format!("{}_{from}_{to}", self.letter), self.domain, start));
        if let Some(name) = at_depot {
            let terms = graph.terms(arc, |kind| -(self.arc_gain)(arc, kind)).chain([column]);
            program.row(format!("{name}_{to}"), terms, Sense::Equal, 0.0);
        }
        let name = format!("{}_{from}_{to}", self.rows[1]);
        program.row(name, room.into_iter().chain([column]), Sense::AtMost, 0.0);
        amount.push(column);
        amount
    }
}

/// Equations (5) to (9), and a count of nodes where the time flow cannot rule out subtours.
pub(super) fn add_loads(graph: &Graph, program: &mut Program) {
    let work = &graph.nodes.all;
    let bikes = Flow {
        letter: "q",
        // Whole tours make whole loads anyway, and a solver should not branch on them.
        domain: if graph.is_strong { Domain::Real } else { Domain::Integer },
        rows: ["e5", "e7"],
        at_depot: (!graph.problem().rules().depot_supplies_bikes).then_some("e6"),
        node_gain: &|node| work[node].bikes.into(),
        arc_gain: &|_, _| 0.0,
        capacity: &|kind| kind.bikes.into(),
        range: &|arc, kind| graph.bikes(arc.from, arc.to, kind),
        start: |passage| passage.bikes,
    };
    bikes.add(graph, program);
    let swaps: u32 = work.iter().map(|node| node.swaps).sum();
    let may_run_out = graph.kinds().any(|(_, kind)| kind.batteries < swaps);
    if graph.model.is_general() && (may_run_out || !graph.is_strong) {
        let batteries = Flow {
            letter: "B",
            domain: Domain::Real,
            rows: ["e8", "e9"],
            at_depot: None,
            node_gain: &|node| work[node].swaps.into(),
            capacity: &|kind| kind.batteries.into(),
            range: &|arc, kind| graph.batteries(arc.from, arc.to, kind),
            start: |passage| passage.swaps,
            ..bikes
        };
        batteries.add(graph, program);
    }
    let is_instant = |node: usize| graph.nodes.handling(node) <= NO_TIME * graph.horizon;
    if (1..work.len()).filter(|&node| is_instant(node)).count() > 1 {
        let most = (work.len() - 1) as f64;
        let served = Flow {
            letter: "n",
            domain: Domain::Real,
            rows: ["served", "served_limit"],
            at_depot: Some("served_none"),
            node_gain: &|_| 1.0,
            capacity: &|_| most,
            range: &|arc, _| (1.0, if arc.to == 0 { most } else { most - 1.0 }),
            start: |passage| passage.nodes,
            ..bikes
        };
        served.add(graph, program);
    }
}
