//! The paper's four mixed-integer models, as LP text for any solver, and its answers as plans.

mod kind;
mod size;
mod solution;

pub use denge_core::milp::Form;

use crate::{NoPlan, Plan, Problem};
pub use kind::ModelKind;
pub use size::{Size, estimate};
pub use solution::{Verdict, decode};

/// One model of one scenario.
pub struct Model {
    core: denge_core::milp::Model,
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
        let start = start.map(denge_core::Plan::from);
        let model =
            denge_core::milp::Model::new(&problem.core, kind.to_core(), form, start.as_ref());
        Ok(Self { core: model.map_err(NoPlan::from_core)? })
    }

    /// The model's exact size.
    pub fn size(&self) -> Size {
        Size::from_core(self.core.size())
    }

    /// The lower bound that the model states outright, which holds before a solver has any.
    pub fn stated_bound(&self) -> Option<f64> {
        self.core.stated_bound()
    }

    /// The model in the CPLEX LP format, which HiGHS, CBC, SCIP, Gurobi and CPLEX read.
    pub fn to_lp(&self) -> String {
        self.core.to_lp()
    }

    /// The warm start, by column name. Columns that it leaves out are 0.
    pub fn start(&self) -> Option<Vec<(String, f64)>> {
        self.core.start()
    }
}
