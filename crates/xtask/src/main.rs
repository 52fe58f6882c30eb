//! `cargo xtask`: sets up, builds, serves and tests Denge.

mod checks;
mod notices;
mod packages;
mod release;
mod site;
mod split;
mod toolchain;
mod tools;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use pico_args::Arguments;
use xshell::{Shell, cmd};

use crate::toolchain::Profile;

const USAGE: &str = "\
Usage: cargo xtask COMMAND

  serve [--debug] [--port N]   build the app and serve it on this machine
  build [--debug]              build the site into dist/ and pack it as dist.zip
  check                        run the quick checks: lint and rust
  test [GROUP]                 run every check, or one of lint, rust, packages, browser

Each command first installs the tools that it lacks.
--debug builds quickly: the site is larger and slower, and is not packed.";

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    eprintln!("\nerror: {error:#}");
    ExitCode::FAILURE
}

fn run() -> Result<()> {
    let mut arguments = Arguments::from_env();
    if arguments.contains(["-h", "--help"]) {
        println!("{USAGE}");
        return Ok(());
    }
    let shell = shell_at_root()?;
    match arguments.subcommand()?.as_deref() {
        Some("serve") => {
            let profile = profile(&mut arguments);
            let port = arguments.opt_value_from_str("--port").context("--port takes a number")?;
            refuse_rest(arguments)?;
            site::build(&shell, profile)?;
            serve(&shell, port.unwrap_or(8080))
        }
        Some("build") => {
            let profile = profile(&mut arguments);
            refuse_rest(arguments)?;
            site::build(&shell, profile)
        }
        Some("test") => {
            let group = arguments.subcommand()?;
            refuse_rest(arguments)?;
            checks::run(&shell, group.as_deref().as_slice())
        }
        Some("check") => {
            refuse_rest(arguments)?;
            checks::run(&shell, checks::QUICK)
        }
        Some(other) => bail!("there is no command `{other}`\n\n{USAGE}"),
        None => bail!("a command is needed\n\n{USAGE}"),
    }
}

fn profile(arguments: &mut Arguments) -> Profile {
    if arguments.contains("--debug") { Profile::Debug } else { Profile::Release }
}

fn refuse_rest(arguments: Arguments) -> Result<()> {
    match arguments.finish().first() {
        Some(extra) => bail!("unexpected argument {extra:?}\n\n{USAGE}"),
        None => Ok(()),
    }
}

fn shell_at_root() -> Result<Shell> {
    let here = std::env::var_os("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?;
    let here = PathBuf::from(here);
    let shell = Shell::new()?;
    shell.change_dir(here.ancestors().nth(2).context("xtask lies outside a workspace")?);
    tools::extend_path(&shell)?;
    Ok(shell)
}

/// The server prints its address, and takes another port if this one is in use.
fn serve(shell: &Shell, port: u16) -> Result<()> {
    let port = port.to_string();
    let server = cmd!(shell, "node node_modules/sirv-cli/bin.js dist --dev --no-clear --no-logs");
    let mut server = std::process::Command::from(server.args(["--port", &port]));
    // Taking over this process means that whatever stops it stops the server.
    #[cfg(unix)]
    return Err(std::os::unix::process::CommandExt::exec(&mut server).into());
    #[cfg(not(unix))]
    return Ok(server.status().map(drop)?);
}
