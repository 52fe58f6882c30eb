//! Builds the static site into `dist/`.

use std::path::Path;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::release::{Release, files_under};
use crate::toolchain::{Profile, WASM};
use crate::tools::announce;
use crate::{notices, split, toolchain, tools};

/// The most that a visitor downloads before the first plan is on screen, gzipped.
const FIRST_PLAN_TARGET_KB: usize = 800;

pub fn build(shell: &Shell, profile: Profile) -> Result<()> {
    toolchain::ensure_wasm(shell)?;
    tools::ensure_node_packages(shell)?;
    tools::ensure_wasm_tools(shell)?;

    announce("Building the site");
    // Offline, Trunk takes its tools from PATH instead of downloading them, but so would cargo.
    if tools::output(cmd!(shell, "cargo fetch --offline")).is_none() {
        cmd!(shell, "cargo fetch").run()?;
    }
    let release_flag = (profile == Profile::Release).then_some("--release");
    // Trunk builds one worker after another, and linking one uses a single core.
    cmd!(shell, "cargo build --offline -p denge-worker --bins --target {WASM} {release_flag...}")
        .run()?;
    // Trunk reads NO_COLOR as a flag, and stops at the customary value 1.
    cmd!(shell, "trunk build --offline {release_flag...}").env_remove("NO_COLOR").run()?;

    let dist = shell.current_dir().join("dist");
    split::page(shell, profile, &dist)?;
    shell.write_file(dist.join("style.css"), joined_styles(shell)?)?;
    copy_folder(shell, "public", &dist)?;
    copy_folder(shell, "node_modules/highs/build", &dist.join("highs"))?;
    // Only the ES module is loaded, and as .js: some servers know no media type for .mjs.
    std::fs::rename(dist.join("highs/highs.mjs"), dist.join("highs/highs.js"))?;
    shell.copy_file("node_modules/idb/build/index.js", dist.join("idb.js"))?;
    shell.write_file(dist.join("NOTICES.txt"), notices::gather(shell)?)?;
    let mut release = Release::read(&dist)?;
    release.stamp_service_worker(&dist)?;
    if profile == Profile::Release {
        release.pack(&shell.current_dir().join("dist.zip"))?;
        report_size(&release)?;
    } else {
        // It would hold another site than dist/ does.
        shell.remove_path("dist.zip")?;
    }
    announce("The site is in dist/");
    Ok(())
}

/// One sheet, since the page waits for each before it starts.
fn joined_styles(shell: &Shell) -> Result<String> {
    let index = shell.read_file("style/index.css")?;
    let names = index.lines().filter_map(|it| it.strip_prefix("@import \"")?.strip_suffix("\";"));
    names.map(|name| Ok(shell.read_file(format!("style/{name}"))?)).collect()
}

fn copy_folder(shell: &Shell, from: &str, to: &Path) -> Result<()> {
    for (name, bytes) in files_under(&shell.current_dir().join(from))? {
        shell.write_file(to.join(name), bytes)?;
    }
    Ok(())
}

fn report_size(release: &Release) -> Result<()> {
    announce("What the first plan needs, gzipped");
    let sizes = release.first_plan_sizes()?;
    for (name, bytes) in sizes.iter().filter(|(_, bytes)| *bytes >= 5_000) {
        eprintln!("{:>6} kB  {name}", bytes.div_ceil(1000));
    }
    let total = sizes.iter().map(|(_, bytes)| bytes).sum::<usize>().div_ceil(1000);
    let verdict = if total <= FIRST_PLAN_TARGET_KB { "within" } else { "OVER" };
    eprintln!("{total:>6} kB  in all: {verdict} the target of {FIRST_PLAN_TARGET_KB} kB");
    let search = release.sizes(|name| name.starts_with("solve_worker"))?;
    let search = search.iter().map(|(_, bytes)| bytes).sum::<usize>().div_ceil(1000);
    eprintln!("{search:>6} kB  more for the search, which improves on that plan");
    Ok(())
}
