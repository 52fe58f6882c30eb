//! Gathers the licences of everything that the site ships.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;
use xshell::{Shell, cmd};

use crate::toolchain::{IN_BROWSER, WASM};

/// NOTICES.md, then each licence text once, under the names of the packages that use it.
pub fn gather(shell: &Shell) -> Result<String> {
    let mut users = BTreeMap::<String, Vec<String>>::new();
    let mut add =
        |text: String, user: String| users.entry(text.trim().to_owned()).or_default().push(user);
    add(shell.read_file("LICENSE")?, "Denge".to_owned());
    for package in ["highs", "idb"] {
        add(
            shell.read_file(format!("node_modules/{package}/LICENSE"))?,
            format!("{package} (npm)"),
        );
    }
    for package in shipped_crates(shell)? {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        let folder = Path::new(field("manifest_path")).parent().context("a crate has no folder")?;
        let user = format!(
            "{} {} ({}) {}",
            field("name"),
            field("version"),
            field("license"),
            field("repository")
        );
        add(licence_text(shell, folder, &package["authors"])?, user);
    }
    let rule = "-".repeat(80);
    let sections =
        users.iter().map(|(text, users)| format!("\n{rule}\n{}\n\n{text}\n", users.join("\n")));
    Ok(shell.read_file("NOTICES.md")? + &sections.collect::<String>())
}

/// The crates of others that are compiled into the page or a worker.
fn shipped_crates(shell: &Shell) -> Result<Vec<Value>> {
    let tree =
        cmd!(shell, "cargo tree {IN_BROWSER...} --target {WASM} --edges normal,no-proc-macro");
    let tree = tree.args(["--prefix", "none"]).read()?;
    let shipped: BTreeSet<_> = tree.lines().map(|line| line.trim_end_matches(" (*)")).collect();
    let metadata =
        cmd!(shell, "cargo metadata --format-version 1 --filter-platform {WASM}").read()?;
    let mut packages: Vec<Value> =
        serde_json::from_value(serde_json::from_str::<Value>(&metadata)?["packages"].take())?;
    // Our own crates are listed with their paths, so they match no such line.
    packages.retain(|package| {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        shipped.contains(format!("{} v{}", field("name"), field("version")).as_str())
    });
    Ok(packages)
}

/// Every licence file of a crate, or else word of who holds the copyright.
fn licence_text(shell: &Shell, folder: &Path, authors: &Value) -> Result<String> {
    let is_licence =
        |name: &str| ["LICEN", "COPYING", "NOTICE"].iter().any(|it| name.starts_with(it));
    let mut files = shell.read_dir(folder)?;
    files.retain(|file| {
        file.is_file()
            && is_licence(&file.file_name().unwrap_or_default().to_string_lossy().to_uppercase())
    });
    // Crates that offer both let the user choose, and MIT is the shorter.
    if files.iter().any(|file| file.ends_with("LICENSE-MIT")) {
        files.retain(|file| !file.ends_with("LICENSE-APACHE"));
    }
    if files.is_empty() {
        let names: Vec<_> =
            authors.as_array().into_iter().flatten().filter_map(Value::as_str).collect();
        let holders = if names.is_empty() { "its authors".to_owned() } else { names.join(", ") };
        return Ok(format!(
            "Copyright {holders}. The package holds no licence file; the terms named above apply."
        ));
    }
    let texts: Result<Vec<_>, _> = files.iter().map(|file| shell.read_file(file)).collect();
    Ok(texts?.join("\n"))
}
