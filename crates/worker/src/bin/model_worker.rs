//! Builds the paper's models off the main thread, and decodes their solutions.

use std::cell::OnceCell;

use denge_core::milp::{self, Model};
use denge_core::{NoPlan, NoPlanKind, Problem, feasibility};
use denge_worker::models::{Built, Decoded, Task};
use denge_worker::transport::{reply, serve};
use wasm_bindgen::UnwrapThrowExt;

fn main() {
    let checked = OnceCell::new();
    serve(move |task: Task, _| {
        let problem = || checked.get().expect_throw("the scenario is checked first");
        match task {
            Task::Check(scenario, kind) => {
                let problem =
                    Problem::new(scenario).map_err(|it| NoPlan::new(NoPlanKind::Refused, it));
                let outcome = problem.and_then(|problem| {
                    let problem = checked.get_or_init(|| problem);
                    milp::estimate(problem, kind)?.check_for_tab()?;
                    feasibility::check(problem.scenario())
                });
                reply(&outcome, &[]);
            }
            Task::Build { kind, form, start } => {
                let model = Model::new(problem(), kind, form, start.as_ref());
                let text =
                    Vec::from_iter(model.iter().map(|model| model.to_lp().as_bytes().into()));
                reply(
                    &model.map(|model| Built {
                        size: model.size(),
                        bound: model.stated_bound(),
                        start: model.start(),
                    }),
                    &text,
                );
            }
            Task::Decode(columns) => {
                let plan = milp::decode(problem(), &columns);
                let decoded: Decoded = plan.map_err(|it| NoPlan::new(NoPlanKind::NotFound, it));
                reply(&decoded, &[]);
            }
        }
    });
}
