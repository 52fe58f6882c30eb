//! From a solver's answer back to a plan.

use denge_text::{Message, msg};

use super::nodes::Nodes;
use crate::{Objective, Plan, Problem, checker};

/// Solvers close a gap to about this share of the objective, or this much of it.
const CLOSED: f64 = 1e-5;

/// The checked plan that a solution of any model of `problem` stands for. `columns` are names
/// with their values; all but the arcs that are driven may be left out.
pub fn decode(problem: &Problem, columns: &[(String, f64)]) -> Result<Plan, Message> {
    let nodes = Nodes::new(problem);
    let (mut next, mut firsts) = (vec![None; nodes.all.len()], Vec::new());
    for (name, _) in columns.iter().filter(|(name, value)| name.starts_with("x_") && *value > 0.5) {
        let numbers: Result<Vec<usize>, _> = name[2..].split('_').map(str::parse).collect();
        match numbers.as_deref() {
            Ok(&[from, to, kind])
                if from.max(to) < next.len() && (1..=problem.fleet().len()).contains(&kind) =>
            {
                if from == 0 {
                    firsts.push((kind - 1, to))
                } else {
                    next[from] = Some(to)
                }
            }
            _ => return Err(msg!("model-unknown-column", name = name)),
        }
    }
    firsts.sort_unstable();
    let route = |(kind, first): (usize, usize)| {
        let onward = std::iter::successors(Some(first), |&node| next[node].take());
        nodes.route(kind, &[0].into_iter().chain(onward).collect::<Vec<_>>())
    };
    let routes: Vec<_> = firsts.into_iter().map(route).collect();
    checker::approve(problem.scenario(), Plan::from_routes(problem, &routes))
}

/// What a solver's bound says about a plan.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// The bound, never above the plan's value.
    pub lower_bound: f64,
    /// The share of the plan's value that lies above the bound, as solvers and the paper count it.
    pub gap: f64,
    /// Whether the bound meets the plan, within a solver's tolerances.
    pub is_proven: bool,
}

impl Verdict {
    /// Compares a plan's true value with a bound under the same objective.
    pub fn new(plan: &Plan, objective: Objective, bound: f64) -> Self {
        let value = objective.of(plan);
        let is_proven = value - bound <= CLOSED * value.max(1.0);
        let lower_bound = if is_proven { value } else { bound.max(0.0) };
        Self {
            lower_bound,
            gap: if is_proven { 0.0 } else { 1.0 - lower_bound / value },
            is_proven,
        }
    }
}
