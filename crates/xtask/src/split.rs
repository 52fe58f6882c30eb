//! Splits the page's WebAssembly into the first screen and the rest, which Trunk cannot do.

use std::path::Path;

use anyhow::{Result, anyhow, ensure};
use wasm_split_cli_support::{Options, transform};
use xshell::{Shell, cmd};

use crate::toolchain::{Profile, WASM};
use crate::tools;

const PAGE: &str = "denge-app";
const LOADER: &str = "later.js";
/// How the loader starts a module, which fails where a server knows no media type for `.wasm`.
const STREAMING: &str = "WebAssembly.instantiateStreaming(src, imports)";
const BUFFERED: &str = "WebAssembly.instantiate(await (await src).arrayBuffer(), imports)";
const SHRINK: [&str; 3] = ["-Oz", "--enable-bulk-memory", "--enable-nontrapping-float-to-int"];

/// Replaces the page that Trunk has put in `dist` with its parts.
pub fn page(shell: &Shell, profile: Profile, dist: &Path) -> Result<()> {
    let target = tools::target_folder(shell);
    let folder = if profile == Profile::Release { "page" } else { "debug" };
    let whole = shell.read_binary_file(target.join(format!("{WASM}/{folder}/{PAGE}.wasm")))?;

    let scratch = shell.create_temp_dir()?;
    let first = scratch.path().join("first.wasm");
    let (loader, bindings) = (format!("./{LOADER}"), format!("./{PAGE}.js"));
    let mut options = Options::new(&whole);
    (options.output_dir, options.main_out_path) = (dist, &first);
    (options.link_name, options.main_module) = (&loader, &bindings);
    let mut modules = transform(options).map_err(|error| anyhow!("{error:#}"))?.split_modules;

    let script = shell.read_file(dist.join(LOADER))?;
    ensure!(script.contains(STREAMING), "{LOADER} no longer contains `{STREAMING}`");
    shell.write_file(dist.join(LOADER), script.replace(STREAMING, BUFFERED))?;

    let bind = cmd!(shell, "wasm-bindgen {first} --out-dir {dist} --out-name {PAGE} --target web");
    bind.args(["--no-typescript", "--keep-lld-exports"]).run()?;
    modules.push(dist.join(format!("{PAGE}_bg.wasm")));
    for module in modules.iter().filter(|_| profile == Profile::Release) {
        cmd!(shell, "wasm-opt {SHRINK...} {module} --output {module}").run()?;
    }
    Ok(())
}
