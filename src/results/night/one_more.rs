//! Answers "what does one more van buy?" with a short search, once the night itself is solved.

use denge_core::Objective;
use denge_core::run::Method;
use denge_workbench::{Shared, Solution, Source};
use leptos::prelude::*;

use crate::state::{Results, Status, Workspace};
use crate::ui::Button;
use crate::units;
use crate::whatif::best_plan;
use crate::workers::TaskSlot;

#[derive(Clone, Copy)]
pub struct OneMore {
    /// The best plan found with the extra vehicle, on a scene of its own.
    pub plan: RwSignal<Option<Shared<Solution>>>,
    /// The best plan without it, once solving has ended.
    base: Memo<Option<Shared<Solution>>>,
    results: Results,
    workspace: Workspace,
}

impl OneMore {
    pub fn new() -> Self {
        let results = expect_context::<Results>();
        let base = Memo::new(move |earlier: Option<&Option<Shared<Solution>>>| {
            let scene = results.scene.get();
            let best = match *results.status.read() {
                Status::Done | Status::Proven => {
                    results.front.read().best(Objective::Service).cloned()
                }
                _ => earlier.cloned().flatten(),
            };
            best.filter(|it| it.scene == scene)
        });
        let (plan, task) = (RwSignal::new(None), TaskSlot::new());
        Effect::new(move || {
            task.stop();
            plan.set(None);
            let Some(base) = base.get() else { return };
            let Some(vehicle) = scarcest_type(&base) else { return };
            let Ok(scene) = base.scene.edited(|it| it.fleet[vehicle].count += 1) else { return };
            let (settings, start) = (results.settings.get_untracked(), [base.plan.clone()]);
            task.start(async move {
                let found =
                    best_plan(scene.scenario(), settings, Objective::Service, &start, None).await;
                plan.set(found.ok().map(|it| Solution::new(&scene, it, Source::OneMoreVehicle)));
            });
        });
        Self { plan, base, results, workspace: expect_context() }
    }

    /// Adds the vehicle to the fleet, and goes on from the plan that uses it.
    pub fn adopt(self) {
        if let Some(found) = self.plan.get_untracked() {
            self.workspace.return_to(found.scene.clone());
            self.results.start_from(found.plan.clone(), Source::Method(Method::Search));
        }
    }

    pub fn view(self) -> impl IntoView {
        move || {
            let base = self.base.get()?;
            let Some(vehicle) = scarcest_type(&base) else {
                let text = if base.outcome.share() > 1.0 - 1e-9 {
                    t!("night-all-done")
                } else {
                    t!("night-idle-vehicles")
                };
                return Some(view! { <p>{text}</p> }.into_any());
            };
            let name = &base.scene.problem.fleet()[vehicle].name;
            let Some(more) = self.plan.get() else {
                return Some(
                    view! { <p class="hint">{t!("night-trying", name = name)}</p> }.into_any(),
                );
            };
            if more.tours.len() <= base.tours.len() || more.outcome.service <= base.outcome.service
            {
                return Some(view! { <p>{t!("night-no-gain", name = name)}</p> }.into_any());
            }
            let text = t!(
                "night-one-more",
                name = name,
                share = units::percent(more.outcome.share()),
                cost = units::with_sign(more.plan.cost - base.plan.cost, units::money)
            );
            let add = view! { <Button label=t!("night-add") class="small" on_click=move || self.adopt() /> };
            Some(view! { <div class="row one-more"><p>{text}</p>{add}</div> }.into_any())
        }
    }
}

/// Of the types whose vehicles are all out, the one that handles most; none if no work is left.
fn scarcest_type(plan: &Solution) -> Option<usize> {
    let tours = |vehicle: usize| plan.tours.iter().filter(move |tour| tour.vehicle == vehicle);
    let handled = |&vehicle: &usize| {
        let stops = tours(vehicle).flat_map(|tour| &tour.stops).filter(|it| !it.is_reload);
        stops.map(|it| it.bikes.unsigned_abs() + it.swaps + it.broken).sum::<u32>()
    };
    let fleet = plan.scene.problem.fleet();
    let all_out = (0..fleet.len())
        .filter(|&it| fleet[it].count > 0 && tours(it).count() == fleet[it].count as usize);
    all_out.max_by_key(handled).filter(|_| plan.outcome.share() <= 1.0 - 1e-9)
}
