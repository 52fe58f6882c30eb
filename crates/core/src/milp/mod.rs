//! The paper's four mixed-integer models, as LP text for any solver, and its answers as plans.
//!
//! Rows are named after the paper's equations: `e5_7` is equation (5) at node 7. Rows that
//! strengthen a model have words for names.

mod arcs;
mod cuts;
mod flows;
mod kind;
mod lp;
mod makespan;
mod nodes;
mod routing;
mod size;
mod solution;

pub use kind::{Form, ModelKind};
pub use size::{Size, estimate};
pub use solution::{Verdict, decode};

use crate::{NoPlan, Objective, Plan, Problem, bound, checker, feasibility};
use arcs::Graph;
use lp::Program;

/// The models are the paper's, and so take only its rules.
pub const SUPPORT: crate::Support =
    crate::Support { method: || denge_text::msg!("feature-method-models"), features: &[] };

/// One model of one scenario.
pub struct Model {
    program: Program,
    has_start: bool,
    bound: Option<f64>,
}

impl Model {
    /// Builds a model, unless [`estimate`] refuses it or the totals rule out any plan.
    ///
    /// The strengthened form takes its big M and its warm start from `start`, a good plan, and
    /// may then leave out plans that are worse. A plan that breaks a rule is ignored.
    pub fn new(
        problem: &Problem,
        kind: ModelKind,
        form: Form,
        start: Option<&Plan>,
    ) -> Result<Self, NoPlan> {
        estimate(problem, kind)?;
        feasibility::check(problem.scenario())?;
        let start = start
            .filter(|plan| checker::check(problem.scenario(), plan).is_feasible())
            .filter(|_| form == Form::Strengthened)
            .map(|plan| Plan::from_routes(problem, &plan.routes(problem)));
        let mut program = Program::default();
        let graph = Graph::new(problem, kind, form, start.as_ref(), &mut program);
        routing::add(&graph, &mut program);
        flows::add_loads(&graph, &mut program);
        let bound = (form == Form::Strengthened && kind.objective() == Objective::Time)
            .then(|| bound::lower_bounds(problem).makespan_seconds);
        makespan::add(&graph, bound, &mut program);
        if form == Form::Strengthened {
            cuts::add(&graph, &mut program);
        }
        Ok(Self { program, has_start: start.is_some(), bound })
    }

    /// The model's exact size.
    pub fn size(&self) -> Size {
        self.program.size()
    }

    /// The lower bound that the model states outright, which holds before a solver has any.
    pub fn stated_bound(&self) -> Option<f64> {
        self.bound
    }

    /// The model in the CPLEX LP format, which HiGHS, CBC, SCIP, Gurobi and CPLEX read.
    pub fn to_lp(&self) -> String {
        self.program.to_string()
    }

    /// The warm start, by column name. Columns that it leaves out are 0.
    pub fn start(&self) -> Option<Vec<(String, f64)>> {
        self.has_start.then(|| self.program.start())
    }
}
