//! The messages of the worker that runs the exact methods, builds the paper's models and decodes
//! their solutions, and those of the HiGHS worker in `public/highs`.

use std::sync::Arc;

use denge_core::milp::{Form, ModelKind, Size};
use denge_core::run::Request;
use denge_core::{NoPlan, Plan, Scenario};
use serde::{Deserialize, Serialize};

use crate::solve::Update;

/// Values by column name. Columns that are left out are 0.
pub type Columns = Vec<(String, f64)>;

/// What the page wants.
#[derive(Debug, Serialize, Deserialize)]
pub enum Task {
    /// The dynamic programme. Answered with [`Report`]s.
    Exact(Arc<Scenario>, Request),
    /// A proof within the request's time. Answered with [`Report`]s.
    Prove(Arc<Scenario>, Request),
    /// Comes first for a model. Answered with a `Result`: `()`, or why a tab cannot solve this model.
    Check(Arc<Scenario>, ModelKind),
    /// Answered with a `Result`: a [`Built`] with the LP text attached, or a [`NoPlan`].
    Build { kind: ModelKind, form: Form, start: Option<Plan> },
    /// Answered with a [`Decoded`].
    Decode(Columns),
}

/// How an exact method is getting on.
#[derive(Debug, Serialize, Deserialize)]
pub enum Report {
    /// With the value that no plan beats, if the method has one.
    Update(Update, Option<f64>),
    /// With the reason if there is no plan.
    Finished(Option<NoPlan>),
}

/// A model, without its text.
#[derive(Debug, Serialize, Deserialize)]
pub struct Built {
    pub size: Size,
    /// A bound that the model states outright.
    pub bound: Option<f64>,
    pub start: Option<Columns>,
}

/// A plan that has passed the checker.
pub type Decoded = Result<Plan, NoPlan>;

/// What HiGHS is to do with the attached LP text.
#[derive(Debug, Serialize)]
pub struct HighsJob {
    pub start: Option<Columns>,
    pub seconds: f64,
}

/// How HiGHS is getting on.
#[derive(Debug, Deserialize)]
pub struct HighsReport {
    pub status: HighsStatus,
    pub seconds: f64,
    pub bound: Option<f64>,
    /// Nodes of the branch-and-bound tree so far.
    pub nodes: Option<u64>,
    /// A solution no worse than any before it.
    pub columns: Option<Columns>,
    pub error: Option<String>,
}

/// Every status but `Running` ends the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum HighsStatus {
    Running,
    Optimal,
    Infeasible,
    TimeLimit,
    Failed,
}
