//! A run of s-CWT as frames to step through.

use denge_core::savings::{Pair, Step, StepKind, Trace};
use denge_core::{Objective, Route};
use denge_workbench::{Scene, Shared};

use crate::map::Mark;

/// The solver's steps, with a frame before them and two after.
pub struct Film {
    pub scene: Shared<Scene>,
    pub trace: Trace,
    pub objective: Objective,
}

#[derive(Clone, Copy)]
pub enum Frame<'a> {
    /// The list is sorted, and there is no tour yet.
    Sorted,
    Step(&'a Step),
    /// s-CWT's plan.
    Finished,
    /// What the search makes of that plan.
    Searched,
}

impl Film {
    pub fn last(&self) -> usize {
        self.trace.steps.len() + 2
    }

    pub fn frame(&self, at: usize) -> Frame<'_> {
        match at.checked_sub(1) {
            None => Frame::Sorted,
            Some(_) if at >= self.last() => Frame::Searched,
            Some(step) => self.trace.steps.get(step).map_or(Frame::Finished, Frame::Step),
        }
    }

    pub fn label(&self, place: usize) -> &str {
        self.scene.problem.station(place).label()
    }

    pub fn step(&self, at: usize) -> Option<&Step> {
        self.trace.steps.get(at.checked_sub(1)?)
    }

    pub fn pair(&self, at: usize) -> Option<Pair> {
        Some(self.trace.pairs[self.step(at)?.pair?])
    }

    /// The steps up to and including a frame.
    pub fn steps_until(&self, at: usize) -> &[Step] {
        &self.trace.steps[..at.min(self.trace.steps.len())]
    }

    pub fn routes(&self, at: usize) -> &[Route] {
        self.steps_until(at)
            .iter()
            .rev()
            .find_map(|step| step.routes.as_deref())
            .unwrap_or_default()
    }

    /// The first frame at which a pair is at hand.
    pub fn frame_of_pair(&self, pair: usize) -> usize {
        1 + self.trace.steps.partition_point(|step| step.pair.is_some_and(|it| it < pair))
    }

    fn is_change(&self, at: usize) -> bool {
        self.step(at).is_none_or(|step| step.routes.is_some())
    }

    pub fn next_change(&self, at: usize) -> usize {
        (at + 1..=self.last()).find(|&at| self.is_change(at)).unwrap_or(at)
    }

    pub fn previous_change(&self, at: usize) -> usize {
        (0..at).rfind(|&at| self.is_change(at)).unwrap_or(0)
    }

    pub fn marks(&self, at: usize) -> Vec<Mark> {
        let Some(step) = self.step(at) else { return Vec::new() };
        let mut marks = Vec::new();
        if let Some(Pair { from, to, .. }) = self.pair(at) {
            marks.extend([Mark::Ring(from), Mark::Ring(to)]);
            // A pair that was taken is on the map as a leg of its tour.
            marks.extend((from != to && step.routes.is_none()).then_some(Mark::Link(from, to)));
        }
        let mark = if step.kind == StepKind::Refuse { Mark::Fault } else { Mark::Ring };
        marks.extend(step.place.map(mark));
        marks
    }
}
