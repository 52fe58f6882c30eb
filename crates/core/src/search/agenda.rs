//! How the budget is shared out among anneals.

use crate::objective::Objective;

/// What an anneal is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Short and cool, so that a good plan is out early.
    Quick(Objective),
    /// Long and hot.
    Thorough(Objective),
    /// Improves the best plan on the other objective, at no loss on this one.
    BreakTies(Objective),
    /// Looks for a plan between two neighbours on the front.
    FillFront,
}

/// A task, run at most `rounds` times in a row and not past the share `until` of the budget.
#[derive(Clone, Copy)]
struct Phase {
    task: Task,
    rounds: u32,
    until: f64,
}

/// Goes round its phases. On a large problem each takes a single anneal that lasts until its
/// share is spent. On a small one anneals end sooner, and the phases take turns.
pub struct Agenda {
    phases: Vec<Phase>,
    current: usize,
    rounds_done: u32,
}

impl Agenda {
    pub fn new(objective: Objective, whole_front: bool) -> Self {
        let phase = |task, rounds, until| Phase { task, rounds, until };
        let other = objective.other();
        let phases = if whole_front {
            vec![
                phase(Task::Quick(objective), 1, 0.03),
                phase(Task::Quick(other), 1, 0.06),
                phase(Task::Thorough(objective), 2, 0.42),
                phase(Task::Thorough(other), 2, 0.76),
                phase(Task::BreakTies(Objective::Time), 1, 0.78),
                phase(Task::FillFront, 60, 1.0),
            ]
        } else {
            vec![
                phase(Task::Quick(objective), 1, 0.03),
                phase(Task::Thorough(objective), 4, 0.98),
                phase(Task::BreakTies(objective), 1, 1.0),
            ]
        };
        Self { phases, current: 0, rounds_done: 0 }
    }

    /// The next task, and the share of the budget by which it must end.
    pub fn next(&mut self, spent: f64) -> (Task, f64) {
        loop {
            let Phase { task, rounds, until } = self.phases[self.current];
            if self.rounds_done < rounds && (spent < until || until >= 1.0) {
                self.rounds_done += 1;
                return (task, until);
            }
            if matches!(task, Task::Quick(_)) {
                self.phases[self.current].rounds = 0;
            }
            (self.current, self.rounds_done) = ((self.current + 1) % self.phases.len(), 0);
        }
    }
}
