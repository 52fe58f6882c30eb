//! Denge on the command line.

mod arguments;
mod choices;
mod commands;
mod console;
mod import;
mod import_flags;
mod input;
mod riders;
mod solve;
mod streets;
mod tables;
mod threads;
mod values;

use std::process::ExitCode;

use clap::Parser;

use arguments::Arguments;
use console::Console;

fn main() -> ExitCode {
    let Arguments { command, language } = Arguments::parse();
    let console = Console::new(language);
    match commands::run(command, &console) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => console.fail(failure),
    }
}
