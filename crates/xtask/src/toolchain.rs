//! Finds or makes a Rust toolchain that can build WebAssembly.

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::tools::{announce, as_root, is_debian, output};

pub const WASM: &str = "wasm32-unknown-unknown";
/// The packages that run in the browser, as arguments to cargo.
pub const IN_BROWSER: [&str; 4] = ["--package", "denge-app", "--package", "denge-worker"];
/// What rustup calls the toolchain that `debian-wasm-toolchain.sh` makes.
const DEBIAN: &str = "debian";

/// Makes the shell's `cargo` one that builds for [`WASM`].
pub fn ensure_wasm(shell: &Shell) -> Result<()> {
    if has_wasm(shell) {
        return Ok(());
    }
    // Debian's toolchain exists only where rustup's download has failed before.
    if !debian_has_wasm(shell) {
        announce("Adding Rust's WebAssembly target");
        if cmd!(shell, "rustup target add {WASM}").run().is_ok() && has_wasm(shell) {
            return Ok(());
        }
        install_debian(shell)?;
    }
    announce("Using Debian's Rust toolchain, since the default one lacks WebAssembly");
    select_debian(shell);
    ensure!(has_wasm(shell), "the toolchain `{DEBIAN}` cannot build for {WASM}");
    Ok(())
}

/// Adds rustfmt and clippy to a toolchain that came without them.
pub fn ensure_linters(shell: &Shell) -> Result<()> {
    for (command, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(cmd!(shell, "cargo {command} --version")).is_none() {
            cmd!(shell, "rustup component add {component}").run()?;
        }
    }
    Ok(())
}

fn has_wasm(shell: &Shell) -> bool {
    output(cmd!(shell, "rustc --print target-libdir --target {WASM}"))
        .and_then(|folder| shell.read_dir(folder).ok())
        .is_some_and(|files| !files.is_empty())
}

/// An update of Debian's compiler leaves behind a library that it can no longer use.
fn debian_has_wasm(shell: &Shell) -> bool {
    let compiler = output(cmd!(shell, "rustup run {DEBIAN} rustc -V"));
    let built_by = shell.read_file(format!("/usr/lib/rustlib/{WASM}/lib/.built-by"));
    compiler.zip(built_by.ok()).is_some_and(|(compiler, built_by)| compiler == built_by.trim())
}

fn select_debian(shell: &Shell) {
    shell.set_var("RUSTUP_TOOLCHAIN", DEBIAN);
    // `cargo run` names itself here, and Trunk would ask it instead of the chosen toolchain.
    shell.set_var("CARGO", "/usr/bin/cargo");
}

fn install_debian(shell: &Shell) -> Result<()> {
    ensure!(
        is_debian(shell),
        "`rustup target add {WASM}` failed. Install that target, then run this again."
    );
    announce(
        "rustup cannot fetch the target. Falling back on Debian's Rust: this installs the system \
         packages rustc-web, cargo-web, rust-web-src, rust-web-clippy, rustfmt-web and lld",
    );
    as_root(shell, "bash").arg("crates/xtask/debian-wasm-toolchain.sh").run()?;
    if output(cmd!(shell, "rustup run {DEBIAN} rustc -V")).is_none() {
        cmd!(shell, "rustup toolchain link {DEBIAN} /usr").run().context("rustup is needed")?;
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Debug,
    Release,
}
