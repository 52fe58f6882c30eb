//! Proves scenario files one after another on one thread, a line for each:
//!
//! ```text
//! cargo run --release -p denge-proofs --example prove -- time|cost|service SECONDS FILE...
//! ```

use std::error::Error;
use std::sync::Arc;
use std::time::Instant;

use denge_core::run::{Budget, Method, Request};
use denge_core::{Objective, Problem, Scenario};
use denge_proofs::Proof;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [objective, seconds, files @ ..] = &arguments[..] else {
        return Err("usage: prove time|cost|service SECONDS FILE...".into());
    };
    let objective: Objective = serde_json::from_value(objective.as_str().into())?;
    let mut request = Request::new(Method::Exact, objective);
    request.budget = Budget::Seconds(seconds.parse()?);
    let mut gaps = Vec::new();
    for file in files {
        let problem =
            Arc::new(Problem::new(Scenario::from_json(&std::fs::read_to_string(file)?)?)?);
        let (mut proof, began) =
            (Proof::new(Arc::clone(&problem), request.clone())?, Instant::now());
        let clock = || began.elapsed().as_secs_f64();
        let standing = proof.advance(&clock, f64::INFINITY);
        let (value, bound) = (objective.of(&proof.finish()?), standing.bound.ok_or("no bound")?);
        let gap = 100.0 * (value - bound).abs() / value.max(bound).max(f64::MIN_POSITIVE);
        println!(
            "{}\t{:.1} s\t{value:.4}\t{bound:.4}\t{gap:.2}%",
            problem.scenario().name,
            clock()
        );
        gaps.push(gap);
    }
    let (proven, count) = (gaps.iter().filter(|&&gap| gap == 0.0).count(), gaps.len());
    println!(
        "proven: {proven} of {count}; mean gap: {:.2}%",
        gaps.iter().sum::<f64>() / count as f64
    );
    Ok(())
}
