//! Checks that the published crates build from their packages alone.

use anyhow::{Context, Result};
use serde_json::Value;
use xshell::{Shell, cmd};

use crate::tools::announce;

/// Cargo unpacks each package and builds it against the other packages, not their folders.
pub fn check(shell: &Shell) -> Result<()> {
    announce("The crates, from their packages");
    let metadata = cmd!(shell, "cargo metadata --format-version 1 --no-deps").read()?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let members = metadata["packages"].as_array().context("the workspace lists no package")?;
    let published = members.iter().filter(|it| it["publish"].is_null());
    let flags = published.filter_map(|it| it["name"].as_str()).flat_map(|name| ["-p", name]);
    Ok(cmd!(shell, "cargo package --locked --allow-dirty {flags...}").run()?)
}
