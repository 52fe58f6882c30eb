//! How large a model is, and whether it can be built at all.

use denge_core::milp as core;
use serde::{Deserialize, Serialize};

use super::ModelKind;
use crate::{NoPlan, Problem};

/// A model's dimensions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Size {
    /// Nodes, the depot included.
    pub nodes: u64,
    /// Variables of every kind.
    pub columns: u64,
    /// Those of them that are 0 or 1.
    pub binaries: u64,
    /// Constraints.
    pub rows: u64,
}

impl Size {
    /// The refusal, with its numbers, if a browser tab should not try to solve this.
    pub fn check_for_tab(&self) -> Result<(), NoPlan> {
        let mut size = core::Size::default();
        Self {
            nodes: size.nodes,
            columns: size.columns,
            binaries: size.binaries,
            rows: size.rows,
        } = *self;
        size.check_for_tab().map_err(NoPlan::from_core)
    }

    pub(super) fn from_core(core::Size { nodes, columns, binaries, rows, .. }: core::Size) -> Self {
        Self { nodes, columns, binaries, rows }
    }
}

/// The size of a model as published, to within a few per cent, without building it. Refuses a
/// scenario that the model cannot express, or whose file would be too large.
pub fn estimate(problem: &Problem, kind: ModelKind) -> Result<Size, NoPlan> {
    core::estimate(&problem.core, kind.to_core()).map(Size::from_core).map_err(NoPlan::from_core)
}
