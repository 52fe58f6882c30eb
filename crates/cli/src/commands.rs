//! What each command does.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use denge_core::milp::{self, Form, Model, ModelKind};
use denge_core::run::{Budget, Method, Request};
use denge_core::schedule::schedule;
use denge_core::{NoPlan, NoPlanKind, Objective, Plan, checker, generate};
use denge_files::export::{self, Format, Settings};
use denge_files::template;
use denge_text::msg;

use crate::arguments::{Command, Export, Job};
use crate::console::{Console, Failure};
use crate::{import, input, solve, tables, threads};

/// The search whose plan gives a strengthened model its big M.
const SEARCH_BEFORE_MODEL: Budget = Budget::Iterations(10_000);

type Outcome = Result<(), Failure>;

pub fn run(command: Command, console: &Console) -> Outcome {
    match command {
        Command::Solve { job, objective } => best_plan(&job, objective, console),
        Command::Pareto(job) => pareto(&job, console),
        Command::Check { file, plan } => check(&file, &plan, console),
        Command::Import(flags) => import::run(&flags, console),
        Command::Replay(flags) => crate::riders::replay(&flags, console),
        Command::Export(flags) => export(&flags, console),
        Command::Generate { stations, seed, city } => {
            let generate = if city { generate::city } else { generate::campus };
            console.print(&generate(stations, seed).to_json())
        }
        Command::Model { file, model, as_published } => {
            lp_file(&file, model, as_published, console)
        }
        Command::Template => console.print(&template(console.language())),
    }
}

fn best_plan(job: &Job, objective: Option<Objective>, console: &Console) -> Outcome {
    let problem = Arc::new(input::problem(&job.file, console)?);
    let objective = objective.unwrap_or_else(|| Objective::default_for(problem.scenario()));
    let front = solve::job(&problem, job, Some(objective))?;
    let none = || NoPlan::new(NoPlanKind::NotFound, msg!("cli-no-plan"));
    let plan = front.best(objective).ok_or_else(none)?;
    console.print(&if job.json {
        plan.to_json()
    } else {
        tables::plan(&problem, plan, objective, console)
    })
}

fn pareto(job: &Job, console: &Console) -> Outcome {
    let problem = Arc::new(input::problem(&job.file, console)?);
    let front = solve::job(&problem, job, None)?;
    if !job.json {
        return console.print(&tables::front(&problem, front.plans(), console));
    }
    let plans: Vec<String> =
        front.plans().iter().map(|it| it.to_json().trim_end().into()).collect();
    console.print(&format!("{{\"plans\": [{}]}}\n", plans.join(", ")))
}

fn check(file: &Path, plan: &Path, console: &Console) -> Outcome {
    let problem = input::problem(file, console)?;
    let plan = input::file(plan)?.read_plan(problem.scenario())?;
    let report = checker::check(problem.scenario(), &plan);
    let verdict = match report.violations.len() {
        0 => msg!("cli-valid", seconds = report.makespan_seconds, cost = report.cost),
        count => msg!("cli-invalid", count = count),
    };
    let lines = report.violations.iter().map(|violation| &violation.message).chain([&verdict]);
    console.print(&lines.map(|line| console.words(line) + "\n").collect::<String>())?;
    if report.is_feasible() { Ok(()) } else { Err(Failure::BrokenRules) }
}

fn export(flags: &Export, console: &Console) -> Outcome {
    let problem = input::problem(&flags.file, console)?;
    let plan = input::file(&flags.plan)?.read_plan(problem.scenario())?;
    let report = checker::check(problem.scenario(), &plan);
    if let Some(first) = report.violations.into_iter().next() {
        let text = msg!("export-broken-plan", violation = first.message);
        console.tell(msg!("cli-error", text = text), None);
        return Err(Failure::BrokenRules);
    }
    let mut settings = Settings::new(flags.format);
    (settings.language, settings.start_minute) = (console.language(), flags.start);
    settings.tour = flags.tour.map(|number| number - 1);
    settings.site.clone_from(&flags.site);
    let Some(folder) = flags.per_vehicle.as_ref().filter(|_| flags.format != Format::Undone) else {
        return console.print(&export::write(&problem, &plan, &settings)?);
    };
    for (index, tour) in schedule(&problem, &plan).iter().enumerate() {
        settings.tour = Some(index);
        let text = export::write(&problem, &plan, &settings)?;
        let label = tour.label(&problem).replace(|it: char| !it.is_alphanumeric(), "-");
        let path = folder.join(format!("{:02}-{label}.{}", index + 1, flags.format.extension()));
        fs::create_dir_all(folder).and_then(|()| fs::write(&path, text)).map_err(|error| {
            msg!("cli-cannot-write", path = path.display().to_string(), cause = error.to_string())
        })?;
    }
    Ok(())
}

fn lp_file(file: &Path, kind: ModelKind, as_published: bool, console: &Console) -> Outcome {
    let problem = Arc::new(input::problem(file, console)?);
    milp::estimate(&problem, kind)?;
    let search = || -> Option<Plan> {
        let mut request = Request::new(Method::Search, kind.objective());
        request.budget = SEARCH_BEFORE_MODEL;
        threads::run(&problem, &request, 1).ok()?.best(kind.objective()).cloned()
    };
    let (form, start) =
        if as_published { (Form::AsPublished, None) } else { (Form::Strengthened, search()) };
    console.print(&Model::new(&problem, kind, form, start.as_ref())?.to_lp())
}
