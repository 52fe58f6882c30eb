//! Times s-CWT on scenario files, or on generated cities given by their number of stations.
//!
//! `cargo run --release -p denge-solver --example savings_speed -- new-york.json 10000`

use std::error::Error;
use std::time::Instant;

use denge_solver::{Objective, Problem, Scenario, generate, savings};

const RUNS: usize = 3;

fn main() -> Result<(), Box<dyn Error>> {
    println!("scenario\tstations\twork\tobjective\tmedian ms\tmakespan\tcost");
    for source in std::env::args().skip(1) {
        let problem = Problem::new(match source.parse() {
            Ok(stations) => generate::city(stations, 1),
            Err(_) => Scenario::from_json(&std::fs::read_to_string(&source)?)?,
        })?;
        let (stations, work) = (problem.places() - 1, problem.scenario().work());
        for objective in Objective::BOTH {
            let mut runs = Vec::new();
            for _ in 0..RUNS {
                let start = Instant::now();
                let plan = savings::solve(&problem, objective)?;
                runs.push((start.elapsed(), plan));
            }
            runs.sort_by_key(|(elapsed, _)| *elapsed);
            let (elapsed, plan) = &runs[RUNS / 2];
            let (millis, makespan, cost) =
                (elapsed.as_secs_f64() * 1e3, plan.makespan_seconds, plan.cost);
            println!(
                "{source}\t{stations}\t{work}\t{objective:?}\t{millis:.2}\t{makespan:.0}\t{cost:.1}"
            );
        }
    }
    Ok(())
}
