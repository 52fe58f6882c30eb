//! Everything that a change must pass.

use anyhow::{Result, bail};
use xshell::{Shell, cmd};

use crate::site::{self, Profile};
use crate::toolchain::{self, IN_BROWSER, WASM};
use crate::tools::{self, announce};

type Group = fn(&Shell) -> Result<()>;
const GROUPS: [(&str, Group); 3] = [("lint", lint), ("rust", rust), ("browser", browser)];

/// Runs the group of this name, or all of them, and stops at the first failure.
pub fn run(shell: &Shell, only: Option<&str>) -> Result<()> {
    let chosen = GROUPS.iter().filter(|(name, _)| only.is_none_or(|only| only == *name));
    let chosen: Vec<_> = chosen.collect();
    if chosen.is_empty() {
        bail!("the groups of checks are lint, rust and browser");
    }
    toolchain::ensure_wasm(shell)?;
    chosen.iter().try_for_each(|(_, group)| group(shell))?;
    announce("Every check passed");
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
    Ok(cmd!(shell, "cargo test --workspace").run()?)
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
