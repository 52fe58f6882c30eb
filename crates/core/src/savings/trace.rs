//! The record of a run, step by step and in words.

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use super::draft::Draft;
use super::pairs::Pair;
use super::recipe::Placement;
use super::stretch::Stretch;
use super::wording::{vehicle, why_no_rule_applies, why_refused, work};
use crate::{Plan, Route, Visit};

/// What s-CWT did to reach its plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trace {
    /// The savings list, largest first.
    pub pairs: Vec<Pair>,
    /// At least one step for each pair, then those of the repair.
    pub steps: Vec<Step>,
    /// The limit on a tour's duration in this run: the shift, or the bisection's best. The last
    /// deliveries may overrun the latter.
    pub limit_seconds: Option<f64>,
    /// The result.
    pub plan: Plan,
}

/// One decision.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    /// The rule that applied.
    pub kind: StepKind,
    /// The index in [`Trace::pairs`] of the pair at hand. The repair has none.
    pub pair: Option<usize>,
    /// The place that the repair served, or at which a refused tour's load would go wrong.
    pub place: Option<usize>,
    /// What happened and why.
    pub message: Message,
    /// All tours after the step, if it changed one. A tour keeps its index from step to step,
    /// so one that was joined to another stays behind as an empty route.
    pub routes: Option<Vec<Route>>,
}

/// The rules of s-CWT.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum StepKind {
    /// Two free nodes start a tour.
    Open,
    /// A free node is added at one end of a tour.
    Extend,
    /// Two tours become one.
    Join,
    /// A rule applies to the pair, but the tour would break a bound.
    Refuse,
    /// No rule applies to the pair.
    Skip,
    /// Nodes left over are inserted.
    Repair,
}

/// Takes down the steps of a run, or costs next to nothing.
#[derive(Default)]
pub(super) struct Log {
    is_recording: bool,
    steps: Vec<Step>,
    pair: Option<usize>,
    /// Why the first tour that the current pair suggested was refused.
    refusal: Option<(Message, Option<usize>)>,
}

impl Log {
    pub fn silent() -> Self {
        Self::default()
    }

    pub fn recording() -> Self {
        Self { is_recording: true, ..Self::default() }
    }

    pub fn into_steps(self) -> Vec<Step> {
        self.steps
    }

    pub fn begin_pair(&mut self, index: usize) {
        self.pair = Some(index);
    }

    /// Says why the pair changed nothing, if so.
    pub fn end_pair(&mut self, draft: &Draft, from: usize, to: usize) {
        let pair = self.pair.take();
        if !self.is_recording {
            return;
        }
        let (kind, (message, place)) = match self.refusal.take() {
            _ if self.steps.last().is_some_and(|step| step.pair == pair) => return,
            Some(refusal) => (StepKind::Refuse, refusal),
            None => (StepKind::Skip, (why_no_rule_applies(draft, from, to), None)),
        };
        self.steps.push(Step { kind, pair, place, message, routes: None });
    }

    /// Notes that none of these vehicle types can drive `stops`, which `stretch` sums up.
    pub fn refuse(
        &mut self,
        draft: &Draft,
        types: impl Iterator<Item = usize>,
        stretch: &Stretch,
        stops: impl IntoIterator<Item = Visit>,
    ) {
        if self.is_recording && self.refusal.is_none() {
            let largest = types.max_by_key(|&vehicle| draft.problem.fleet()[vehicle].bikes);
            let route = largest.map(|vehicle| Route::new(vehicle, Vec::from_iter(stops)));
            self.refusal = route.and_then(|route| why_refused(draft, &route, stretch));
        }
    }

    pub fn opened(&mut self, draft: &Draft, tour: usize, first: Visit, second: Visit) {
        self.change(draft, StepKind::Open, None, || {
            let (first, second) = (work(draft, first), work(draft, second));
            let vehicle = vehicle(draft, tour);
            msg!("savings-open", tour = tour + 1, vehicle = vehicle, first = first, second = second)
        });
    }

    pub fn extended(&mut self, draft: &Draft, tour: usize, at_front: bool, added: Visit) {
        self.change(draft, StepKind::Extend, None, || {
            if at_front {
                msg!("savings-extend-front", tour = tour + 1, work = work(draft, added))
            } else {
                msg!("savings-extend-back", tour = tour + 1, work = work(draft, added))
            }
        });
    }

    pub fn joined(&mut self, draft: &Draft, head: usize, tail: usize, tour: usize) {
        self.change(draft, StepKind::Join, None, || {
            let vehicle = vehicle(draft, tour);
            msg!(
                "savings-join",
                head = head + 1,
                tail = tail + 1,
                tour = tour + 1,
                vehicle = vehicle
            )
        });
    }

    pub fn repaired(&mut self, draft: &Draft, tour: usize, visit: Visit) {
        self.change(draft, StepKind::Repair, Some(visit.place), || {
            let (tour, work) = (tour + 1, work(draft, visit));
            match draft.recipe.placement {
                Placement::First => msg!("savings-repair-first", tour = tour, work = work),
                Placement::Overtime => msg!("savings-repair-late", tour = tour, work = work),
                Placement::ShortestDetour => msg!("savings-repair-near", tour = tour, work = work),
            }
        });
    }

    pub fn sent_out(&mut self, draft: &Draft, tour: usize, visit: Visit) {
        self.change(draft, StepKind::Repair, Some(visit.place), || {
            let (vehicle, work) = (vehicle(draft, tour), work(draft, visit));
            msg!("savings-repair-open", tour = tour + 1, vehicle = vehicle, work = work)
        });
    }

    fn change(
        &mut self,
        draft: &Draft,
        kind: StepKind,
        place: Option<usize>,
        message: impl FnOnce() -> Message,
    ) {
        if self.is_recording {
            let (message, routes) = (message(), Some(draft.routes()));
            self.steps.push(Step { kind, pair: self.pair, place, message, routes });
        }
    }
}
