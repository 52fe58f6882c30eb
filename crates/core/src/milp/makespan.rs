//! Time: the flow (10) to (12) or Pal and Zhang's arrival times, and the makespan (13) and (19).

use super::ModelKind;
use super::arcs::Graph;
use super::flows::Flow;
use super::lp::{Column, Domain, Program, Sense, Term};
use crate::Objective;

/// `least` is a bound on the makespan, for the strengthened form.
pub(super) fn add(graph: &Graph, least: Option<f64>, program: &mut Program) {
    let arrivals = (graph.model != ModelKind::PzMm).then(|| add_time_flow(graph, program));
    if graph.model.objective() == Objective::Cost {
        return;
    }
    let latest = graph.arcs.iter().filter_map(|arc| arc.start).map(|passage| passage.seconds);
    let makespan = program.column("T".into(), Domain::Real, latest.fold(0.0, f64::max));
    program.minimise("e19", [(1.0, makespan)]);
    match arrivals {
        None => add_arrival_times(graph, makespan, program),
        Some(arrivals) => {
            for (arc, arrival) in graph.arcs.iter().zip(arrivals).filter(|(arc, _)| arc.to == 0) {
                let terms = arrival.into_iter().chain([(-1.0, makespan)]);
                program.row(format!("e13_{}", arc.from), terms, Sense::AtMost, 0.0);
            }
        }
    }
    if let Some(least) = least {
        add_workloads(graph, makespan, least, program);
    }
}

fn add_time_flow(graph: &Graph, program: &mut Program) -> Vec<Vec<Term>> {
    let time = Flow {
        letter: "t",
        domain: Domain::Real,
        rows: ["e10", "e12"],
        at_depot: Some("e11"),
        node_gain: &|_| 0.0,
        arc_gain: &|arc, kind| graph.seconds(arc.from, arc.to, kind),
        capacity: &|_| graph.horizon,
        range: &|arc, kind| graph.window(arc.from, arc.to, kind),
        start: |passage| passage.seconds,
    };
    time.add(graph, program)
}

/// Miller, Tucker and Zemlin's rows, with T as the arrival at the depot. The model has one type.
fn add_arrival_times(graph: &Graph, makespan: Column, program: &mut Program) {
    let mut starts = vec![0.0; graph.nodes.all.len()];
    for arc in &graph.arcs {
        starts[arc.to] += arc.start.map_or(0.0, |passage| passage.seconds);
    }
    let times = starts.iter().enumerate().skip(1);
    let times =
        times.map(|(node, &start)| program.column(format!("t_{node}"), Domain::Real, start));
    let times: Vec<Column> = [makespan].into_iter().chain(times).collect();
    for arc in &graph.arcs {
        let (from, to, (kind, x)) = (arc.from, arc.to, arc.drivers[0]);
        let kind = &graph.problem().fleet()[kind];
        let seconds = graph.seconds(from, to, kind);
        let latest = match from {
            0 => 0.0,
            _ if graph.is_strong => graph.window(0, from, kind).1,
            _ => graph.horizon,
        };
        let left = (from != 0).then_some((-1.0, times[from]));
        let terms = [(1.0, times[to]), (-seconds - latest, x)].into_iter().chain(left);
        program.row(format!("mtz_{from}_{to}"), terms, Sense::AtLeast, -latest);
    }
    program.row("horizon".into(), [(1.0, makespan)], Sense::AtMost, graph.horizon);
}

/// T is at least the quick bound, which covers the farthest round trip. A type's tours together
/// last at most T for each of its vehicles, and one that stays at home takes that bound off.
fn add_workloads(graph: &Graph, makespan: Column, least: f64, program: &mut Program) {
    program.row("quick_bound".into(), [(1.0, makespan)], Sense::AtLeast, least);
    for (index, kind) in graph.kinds() {
        let driven = graph.arcs.iter().filter_map(|arc| {
            let &(_, x) = arc.drivers.iter().find(|driver| driver.0 == index)?;
            Some((
                graph.seconds(arc.from, arc.to, kind) - if arc.from == 0 { least } else { 0.0 },
                x,
            ))
        });
        let count = f64::from(kind.count);
        let terms = driven.chain([(-count, makespan)]);
        program.row(format!("workload_{}", index + 1), terms, Sense::AtMost, -count * least);
    }
}
