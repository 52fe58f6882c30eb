//! Undo and redo.

use std::collections::VecDeque;

use crate::{Scene, Shared, matrix};

const MAX_STEPS: usize = 100;
/// Each move of a station copies its scenario's matrices. This many cells are 240 MB.
const MAX_MATRIX_CELLS: usize = 30_000_000;

/// The present scene, and those before and after it.
#[derive(Debug)]
pub struct History {
    past: VecDeque<Shared<Scene>>,
    present: Shared<Scene>,
    future: Vec<Shared<Scene>>,
}

impl History {
    pub fn new(present: Shared<Scene>) -> Self {
        Self { past: VecDeque::new(), present, future: Vec::new() }
    }

    pub fn present(&self) -> &Shared<Scene> {
        &self.present
    }

    pub fn push(&mut self, scene: Shared<Scene>) {
        self.past.push_back(std::mem::replace(&mut self.present, scene));
        self.future.clear();
        while self.past.len() > MAX_STEPS
            || (self.past.len() > 1 && self.matrix_cells() > MAX_MATRIX_CELLS)
        {
            self.past.pop_front();
        }
    }

    /// Replaces the present scene without making a step of it.
    pub fn amend(&mut self, scene: Shared<Scene>) {
        self.present = scene;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(scene) = self.past.pop_back() {
            self.future.push(std::mem::replace(&mut self.present, scene));
        }
    }

    pub fn redo(&mut self) {
        if let Some(scene) = self.future.pop() {
            self.past.push_back(std::mem::replace(&mut self.present, scene));
        }
    }

    /// Steps that left a matrix alone share it, so it counts once.
    fn matrix_cells(&self) -> usize {
        let mut matrices: Vec<_> =
            self.past.iter().flat_map(|scene| matrix::all(scene.scenario())).collect();
        matrices.sort_unstable_by_key(|rows| std::sync::Arc::as_ptr(rows));
        matrices.dedup_by(|a, b| std::sync::Arc::ptr_eq(a, b));
        matrices.iter().map(|rows| rows.len().pow(2)).sum()
    }
}
