//! Installs the tools that are missing, outside the checkout so that every clone shares them.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, Shell, cmd};

const TRUNK_VERSION: &str = "0.21.14";
const PYTHON_LINTERS: [&str; 2] = ["ruff==0.17.8", "mypy==2.5.0"];
const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

/// Says what happens next.
pub fn announce(step: &str) {
    eprintln!("\n==> {step}");
}

/// What a command prints, or nothing if it is missing or fails.
pub fn output(command: Cmd) -> Option<String> {
    command.quiet().ignore_stderr().read().ok()
}

pub fn is_debian(shell: &Shell) -> bool {
    shell.path_exists("/etc/debian_version")
}

pub fn as_root<'a>(shell: &'a Shell, program: &str) -> Cmd<'a> {
    match output(cmd!(shell, "id -u")).as_deref() {
        Some("0") => shell.cmd(program),
        _ => shell.cmd("sudo").arg(program),
    }
}

/// Puts the tools that this module installs before the system's.
pub fn extend_path(shell: &Shell) -> Result<()> {
    let ours = [
        cache()?.join("tools/bin"),
        cache()?.join("python").join(if cfg!(windows) { "Scripts" } else { "bin" }),
        shell.current_dir().join("node_modules/.bin"),
    ];
    let system = env::var_os("PATH").unwrap_or_default();
    shell.set_var("PATH", env::join_paths(ours.into_iter().chain(env::split_paths(&system)))?);
    Ok(())
}

fn cache() -> Result<PathBuf> {
    let stated = ["XDG_CACHE_HOME", "LOCALAPPDATA"].into_iter().filter_map(env::var_os);
    let folder = stated.map(PathBuf::from).find(|folder| folder.is_absolute());
    let folder = folder.or_else(|| Some(env::home_dir()?.join(".cache")));
    Ok(folder.context("there is no home folder; set XDG_CACHE_HOME")?.join("denge"))
}

/// Brings `node_modules` in line with the lock file.
pub fn ensure_node_packages(shell: &Shell) -> Result<()> {
    let (lock, stamp) = (shell.read_file("package-lock.json")?, "node_modules/.installed-lock");
    if shell.read_file(stamp).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    ensure!(output(cmd!(shell, "{NPM} --version")).is_some(), "Node.js 20.19 or later is needed");
    announce("Installing the npm packages");
    cmd!(shell, "{NPM} ci --include=dev --no-audit").run()?;
    Ok(shell.write_file(stamp, lock)?)
}

/// Where cargo puts what it builds.
pub fn target_folder(shell: &Shell) -> PathBuf {
    shell.current_dir().join(shell.var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

/// Trunk, and the wasm-bindgen that matches the crate of that name.
pub fn ensure_wasm_tools(shell: &Shell) -> Result<()> {
    if !has_version(shell, "trunk", TRUNK_VERSION) {
        // Trunk only starts other programs, so optimising it would be time lost.
        install_crate(shell, "trunk", TRUNK_VERSION, &["--locked", "--debug"])?;
    }
    let manifest = shell.read_file("Cargo.toml")?;
    let pinned = manifest.lines().find_map(|line| line.strip_prefix("wasm-bindgen = \"="));
    let version = pinned.context("Cargo.toml must pin wasm-bindgen")?.trim_end_matches('"');
    if !has_version(shell, "wasm-bindgen", version) {
        install_crate(shell, "wasm-bindgen-cli", version, &["--bin", "wasm-bindgen"])?;
    }
    Ok(())
}

fn has_version(shell: &Shell, program: &str, version: &str) -> bool {
    output(cmd!(shell, "{program} --version"))
        .is_some_and(|text| text.split_whitespace().any(|word| word == version))
}

fn install_crate(shell: &Shell, name: &str, version: &str, flags: &[&str]) -> Result<()> {
    let root = cache()?.join("tools");
    announce(&format!("Installing {name} {version} in {} (once; some minutes)", root.display()));
    let install = cmd!(shell, "cargo install {name} --version {version} --root {root} --force");
    Ok(install.args(flags).env("CARGO_PROFILE_DEV_DEBUG", "0").run()?)
}

/// Ruff and mypy, for the benchmark scripts.
pub fn ensure_python_linters(shell: &Shell) -> Result<()> {
    let mut pins = PYTHON_LINTERS.iter().filter_map(|pin| pin.split_once("=="));
    if pins.all(|(program, version)| has_version(shell, program, version)) {
        return Ok(());
    }
    let folder = cache()?.join("python");
    announce(&format!("Installing ruff and mypy in {}", folder.display()));
    let create = || cmd!(shell, "python3 -m venv --clear {folder}").run();
    if create().is_err() {
        install_system_package(shell, "python3-venv")?;
        create()?;
    }
    Ok(cmd!(shell, "python -m pip install --quiet {PYTHON_LINTERS...}").run()?)
}

/// A Chromium that the browser tests can find.
pub fn ensure_chromium(shell: &Shell) -> Result<()> {
    let is_found = || output(cmd!(shell, "node e2e/support/chromium.js")).is_some();
    if is_found() {
        return Ok(());
    }
    announce("Installing Chromium");
    let download = cmd!(shell, "node node_modules/playwright-core/cli.js install chromium");
    if download.run().is_err() || !is_found() {
        install_system_package(shell, "chromium")?;
    }
    ensure!(is_found(), "no Chromium was found; name one in the variable CHROMIUM");
    Ok(())
}

fn install_system_package(shell: &Shell, name: &str) -> Result<()> {
    ensure!(is_debian(shell), "install {name}, then run this again");
    announce(&format!("Installing the system package {name}"));
    as_root(shell, "apt-get").args(["update", "-qq"]).run()?;
    let install = as_root(shell, "apt-get").args(["install", "-y", "-qq", name]);
    Ok(install.env("DEBIAN_FRONTEND", "noninteractive").run()?)
}
