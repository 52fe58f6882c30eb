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
    /// Looks for a plan between the ends of the front.
    FillFront,
}

/// A task, run at most `rounds` times in a row and not past the share `until` of the budget.
#[derive(Clone, Copy)]
struct Turn {
    task: Task,
    rounds: u32,
    until: f64,
}

/// Goes round its tasks. On a large problem each takes a single anneal that lasts until its
/// share is spent. On a small one anneals end sooner, and the tasks take turns.
pub struct Phases {
    turns: Vec<Turn>,
    current: usize,
    rounds_done: u32,
}

impl Phases {
    pub fn new(objective: Objective, whole_front: bool, is_large: bool) -> Self {
        let turn = |task, rounds, until| Turn { task, rounds, until };
        let other = objective.other();
        let (first_end, second_end) = if is_large { (0.25, 0.45) } else { (0.42, 0.76) };
        let turns = match (whole_front, objective) {
            (true, Objective::Service) => vec![
                turn(Task::Quick(objective), 1, 0.03),
                turn(Task::Thorough(objective), 2, 0.6),
                turn(Task::BreakTies(objective), 1, 0.62),
                turn(Task::FillFront, 60, 1.0),
            ],
            (true, _) => vec![
                turn(Task::Quick(objective), 1, 0.03),
                turn(Task::Quick(other), 1, 0.06),
                turn(Task::Thorough(objective), 2, first_end),
                turn(Task::Thorough(other), 2, second_end),
                turn(Task::BreakTies(Objective::Time), 1, second_end + 0.02),
                turn(Task::FillFront, 60, 1.0),
            ],
            (false, _) => vec![
                turn(Task::Quick(objective), 1, 0.03),
                turn(Task::Thorough(objective), 4, 0.98),
                turn(Task::BreakTies(objective), 1, 1.0),
            ],
        };
        Self { turns, current: 0, rounds_done: 0 }
    }

    /// The next task, and the share of the budget by which it must end.
    pub fn next(&mut self, spent: f64) -> (Task, f64) {
        loop {
            let Turn { task, rounds, until } = self.turns[self.current];
            if self.rounds_done < rounds && (spent < until || until >= 1.0) {
                self.rounds_done += 1;
                return (task, until);
            }
            if matches!(task, Task::Quick(_)) {
                self.turns[self.current].rounds = 0;
            }
            (self.current, self.rounds_done) = ((self.current + 1) % self.turns.len(), 0);
        }
    }
}
