//! Prints the bounds of scenario files, and the seconds that each took:
//!
//! ```text
//! cargo run --release -p denge-core --example bounds -- FILE...
//! ```

use std::error::Error;
use std::time::Instant;

use denge_core::{Objective, Problem, Scenario, bound};

fn main() -> Result<(), Box<dyn Error>> {
    for file in std::env::args().skip(1) {
        let problem = Problem::new(Scenario::from_json(&std::fs::read_to_string(&file)?)?)?;
        let is_night = problem.rules().partial_service;
        for &objective in if is_night { &[Objective::Service][..] } else { &Objective::BOTH } {
            let began = Instant::now();
            let bound = bound::bounds_on(&problem, &[objective]).of(objective);
            println!("{file}\t{objective:?}\t{bound:.3}\t{:.2}", began.elapsed().as_secs_f64());
        }
    }
    Ok(())
}
