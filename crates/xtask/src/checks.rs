//! Everything that a change must pass.

use std::time::Instant;

use anyhow::{Result, bail, ensure};
use serde_json::json;
use xshell::{Shell, cmd};

use crate::toolchain::{self, IN_BROWSER, Profile, WASM};
use crate::tools::{self, announce};
use crate::{packages, site};

type Group = (&'static str, fn(&Shell) -> Result<()>);
const GROUPS: [Group; 4] =
    [("lint", lint), ("rust", rust), ("packages", packages::check), ("browser", browser)];
/// The groups that build nothing for release, and so are quick.
pub const QUICK: &[&str] = &["lint", "rust"];

/// Runs the groups of these names, or all if none is named, and stops at the first failure.
pub fn run(shell: &Shell, names: &[&str]) -> Result<()> {
    let known = GROUPS.map(|(name, _)| name);
    if !names.iter().all(|name| known.contains(name)) {
        bail!("the groups of checks are {}", known.join(", "));
    }
    toolchain::ensure_wasm(shell)?;
    let mut times = Vec::new();
    for (name, group) in GROUPS.iter().filter(|it| names.is_empty() || names.contains(&it.0)) {
        let began = Instant::now();
        group(shell)?;
        times.push(format!("{name} in {} s", began.elapsed().as_secs()));
    }
    announce(&format!("Passed: {}", times.join(", ")));
    Ok(())
}

fn lint(shell: &Shell) -> Result<()> {
    toolchain::ensure_linters(shell)?;
    tools::ensure_node_packages(shell)?;
    tools::ensure_python_linters(shell)?;

    announce("Formatting and lints");
    cmd!(shell, "cargo fmt --all --check").run()?;
    cmd!(shell, "node node_modules/prettier/bin/prettier.cjs --check **/*.js").run()?;
    cmd!(shell, "node node_modules/eslint/bin/eslint.js --max-warnings 0").run()?;
    for project in ["tsconfig.json", "tsconfig.workers.json"] {
        cmd!(shell, "node node_modules/typescript/bin/tsc --project {project}").run()?;
    }
    cmd!(shell, "ruff format --check").run()?;
    cmd!(shell, "ruff check").run()?;
    cmd!(shell, "mypy").run()?;
    cmd!(shell, "cargo clippy --workspace --all-targets -- -D warnings").run()?;
    // This also covers the libraries that the page and the workers are built from.
    cmd!(shell, "cargo clippy {IN_BROWSER...} --target {WASM} -- -D warnings").run()?;
    Ok(())
}

fn rust(shell: &Shell) -> Result<()> {
    // Some tests hand the solver's models to HiGHS.
    tools::ensure_node_packages(shell)?;
    announce("Rust tests");
    // The tests that are marked as ignored are those that read the reference data.
    let with_data = shell.path_exists("../shared").then_some("--include-ignored");
    cmd!(shell, "cargo test --workspace -- {with_data...}").run()?;
    released_examples(shell)
}

/// Runs the example programs of the first release, which `cargo test` has built.
fn released_examples(shell: &Shell) -> Result<()> {
    announce("The examples of denge-solver");
    let folder = tools::target_folder(shell).join("debug/examples");
    let file = "crates/cli/tests/version_1/line.json";
    let request = json!({
        "method": "search", "objective": "cost", "whole_front": false,
        "budget": {"iterations": 100}, "seed": 0, "start": [],
    });
    let job = format!(r#"{{"scenario": {}, "request": {request}}}"#, shell.read_file(file)?);
    let runs: [(&str, &[&str], &str); 5] = [
        ("v1_plan_a_night", &[], "cost"),
        ("v1_savings_speed", &[file], "\t420\t13.0"),
        ("v1_proofs", &["optima", file], "cost 13.0000"),
        ("v1_proofs", &["mmm", file], "proven: 1 of 1"),
        ("v1_measure", &[], r#""cost":13.0"#),
    ];
    for (name, arguments, expected) in runs {
        let output = shell.cmd(folder.join(name)).args(arguments).stdin(&job).read()?;
        ensure!(output.contains(expected), "{name} did not write `{expected}`:\n{output}");
    }
    Ok(())
}

fn browser(shell: &Shell) -> Result<()> {
    site::build(shell, Profile::Release)?;
    tools::ensure_chromium(shell)?;
    announce("Browser tests");
    let mut files = shell.read_dir("e2e")?;
    files.retain(|file| file.to_string_lossy().ends_with(".test.js"));
    // One file at a time: each solves on every core.
    Ok(cmd!(shell, "node --test --test-concurrency=1 --test-reporter=spec {files...}").run()?)
}
