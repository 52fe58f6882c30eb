//! Real HiGHS in a Node process, for the tests and the benchmark.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use denge_solver::milp::Model;
use serde::Deserialize;

/// What `public/highs/solve.js` reports.
#[derive(Debug, Deserialize)]
pub struct Report {
    pub status: String,
    #[allow(dead_code, reason = "only the benchmark reads it")]
    pub seconds: f64,
    pub bound: Option<f64>,
    pub columns: Option<Vec<(String, f64)>>,
}

pub struct Highs {
    node: Child,
    output: BufReader<ChildStdout>,
}

impl Highs {
    pub fn start() -> Self {
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/milp_support/highs.js");
        let node =
            Command::new("node").arg(script).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut node = node.expect("HiGHS runs in Node, which must be installed");
        Self { output: BufReader::new(node.stdout.take().unwrap()), node }
    }

    /// Every report of one run; the last is its result.
    pub fn solve(&mut self, model: &Model, seconds: f64) -> Vec<Report> {
        let job =
            serde_json::json!({ "lp": model.to_lp(), "start": model.start(), "seconds": seconds });
        let absent = "HiGHS did not answer: run `npm ci` first";
        self.node.stdin.as_ref().unwrap().write_all(format!("{job}\n").as_bytes()).expect(absent);
        let mut reports: Vec<Report> = Vec::new();
        while reports.last().is_none_or(|report| report.status == "running") {
            let line = (&mut self.output).lines().next().expect(absent).unwrap();
            assert!(!line.contains(r#""status":"failed""#), "{line}");
            reports.push(serde_json::from_str(&line).unwrap());
        }
        reports
    }
}

impl Drop for Highs {
    fn drop(&mut self) {
        // Waiting closes Node's input, which ends it.
        self.node.wait().ok();
    }
}
