//! A scenario's matrices cross to a worker as attachments. As JSON, a city's would take seconds and
//! several times their size.

use std::sync::Arc;

use denge_core::{Matrix, Scenario};
use js_sys::{Float64Array, Uint8Array};

use crate::transport::release;

/// Leaves the scenario's matrices empty, and gives their bytes.
pub fn detach(scenario: &mut Arc<Scenario>) -> Vec<Uint8Array> {
    let bytes = |matrix: &mut Matrix| {
        let rows = std::mem::take(matrix);
        let side = rows.len() as u32;
        let cells = Float64Array::new_with_length(side * side);
        for (row, at) in rows.iter().zip(0..) {
            cells.subarray(at * side, (at + 1) * side).copy_from(row);
        }
        Uint8Array::new(&cells.buffer())
    };
    Arc::make_mut(scenario).matrices_mut().map(bytes).collect()
}

/// Undoes [`detach`].
pub fn attach(scenario: &mut Arc<Scenario>, attachments: &[Uint8Array]) {
    let side = scenario.places() as u32;
    for (matrix, bytes) in Arc::make_mut(scenario).matrices_mut().zip(attachments) {
        let cells = Float64Array::new(&bytes.buffer());
        let row = |at| cells.subarray(at * side, (at + 1) * side).to_vec();
        *matrix = Arc::new((0..side).map(row).collect());
        release(bytes);
    }
}
