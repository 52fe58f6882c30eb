//! No bound passes a plan that others have found, in the data of `../shared`.

use std::cell::Cell;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use denge_core::run::{Budget, Method, Request};
use denge_core::{Objective, Problem, Scenario, bound};
use denge_files::{File, Options, import};
use denge_proofs::Proof;
use serde_json::{Map, Value};

/// The references are rounded to four decimals.
const ROUNDING: f64 = 1e-4;
/// A proof takes long, so only one scenario in so many gets one.
const PROOF_STRIDE: usize = 8;

fn data(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data").join(path)
}

fn references(folder: &str) -> impl Iterator<Item = (Scenario, Value)> {
    let read =
        move |name: &str| fs::read_to_string(data(&format!("{folder}/{name}.json"))).unwrap();
    let values: Map<String, Value> = serde_json::from_str(&read("reference")).unwrap();
    values.into_iter().map(move |(name, value)| (Scenario::from_json(&read(&name)).unwrap(), value))
}

/// The bound after so many looks at the clock, so that it is repeatable.
fn proven_bound(problem: Arc<Problem>, objective: Objective) -> f64 {
    let mut request = Request::new(Method::Exact, objective);
    request.budget = Budget::Seconds(400.0);
    let looks = Cell::new(0);
    let clock = || f64::from(looks.replace(looks.get() + 1));
    Proof::new(problem, request).unwrap().advance(&clock, f64::INFINITY).bound.unwrap()
}

fn assert_bounded(cases: impl Iterator<Item = (Scenario, Objective, f64)>, count: usize) {
    let mut shares = Vec::new();
    for (index, (scenario, objective, known)) in cases.enumerate() {
        let problem = Arc::new(Problem::new(scenario).unwrap());
        let bound = match index % PROOF_STRIDE {
            0 => proven_bound(Arc::clone(&problem), objective),
            _ => bound::bounds_on(&problem, &[objective]).of(objective),
        };
        let (low, high) =
            if objective == Objective::Service { (known, bound) } else { (bound, known) };
        let name = &problem.scenario().name;
        assert!(low <= high + ROUNDING, "{name}, {objective:?}: {bound} passes {known}");
        shares.push(low / high);
    }
    let mean = shares.iter().sum::<f64>() / count as f64;
    assert!(shares.len() == count && mean > 0.6, "{} bounds, {mean} of the value", shares.len());
}

#[test]
#[ignore = "needs ../shared"]
fn on_the_campuses() {
    for (objective, key) in [(Objective::Time, "time"), (Objective::Cost, "cost")] {
        let case =
            |(scenario, known): (_, Value)| (scenario, objective, known[key].as_f64().unwrap());
        assert_bounded(references("campus").map(case), 78);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn on_the_towns() {
    let case = |(scenario, known): (_, Value)| {
        (scenario, Objective::Service, known["service"].as_f64().unwrap())
    };
    assert_bounded(references("towns").map(case), 18);
}

#[test]
#[ignore = "needs ../shared"]
fn on_the_published_cities() {
    let listed = fs::read_to_string(data("cities/published.csv")).unwrap();
    let case = |row: &str| {
        let cells: Vec<&str> = row.split(',').collect();
        let file = File::new(cells[0], fs::read(data("cities").join(cells[0])).unwrap());
        let scenario = import(&[file], &Options::default()).scenario.unwrap();
        (scenario, Objective::Cost, cells[3].parse().unwrap())
    };
    assert_bounded(listed.lines().skip(1).map(case), 65);
}
