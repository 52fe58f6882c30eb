//! `denge import` on folders, and with a night's flags.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

/// The scenario, or else what was told.
fn import(case: &str, flags: &str) -> Result<Value, String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../files/tests/cases").join(case);
    let copy = tempfile::tempdir().unwrap();
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        if entry.path().is_file() && entry.file_name() != "expect.json" {
            std::fs::copy(entry.path(), copy.path().join(entry.file_name())).unwrap();
        }
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_denge"));
    let output =
        command.arg("import").arg(copy.path()).args(flags.split_whitespace()).output().unwrap();
    serde_json::from_slice(&output.stdout).map_err(|_| String::from_utf8(output.stderr).unwrap())
}

#[test]
fn only_night_gives_version_2() {
    assert_eq!(import("blocked-docks", "--shift 21600").unwrap()["version"], 1);
    let night =
        import("blocked-docks", "--night --vehicles 3 --shift 21600 --stop-time 60").unwrap();
    assert_eq!(
        [&night["version"], &night["fleet"][0]["count"], &night["stations"][1]["broken"]],
        [2, 3, 9]
    );
    assert_eq!([&night["rules"]["shift_seconds"], &night["seconds_per_stop"]], [21_600.0, 60.0]);
    assert!(import("blocked-docks", "--vehicles 3").unwrap_err().contains("--night"));
}

#[test]
fn a_folder_with_only_an_archive_is_read_through_it() {
    assert_eq!(import("zipped-feed", "").unwrap()["stations"].as_array().unwrap().len(), 4);
}
