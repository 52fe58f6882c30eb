//! Scripts rely on the first release's output. `version_1/transcript.txt` is what that release
//! wrote to standard output for each command, and is never edited.

use std::process::Command;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/version_1");

/// The text with each number cut to 10 digits: a sum may be taken in another order.
fn rounded(text: &str) -> String {
    let mut digits = 0;
    let is_kept = |letter: &char| {
        digits = if letter.is_ascii_digit() || *letter == '.' { digits + 1 } else { 0 };
        digits <= 10
    };
    text.chars().filter(is_kept).collect()
}

#[test]
fn the_commands_write_what_they_always_did() {
    let transcript = include_str!("version_1/transcript.txt");
    let runs: Vec<_> = transcript.split("$ denge ").filter_map(|it| it.split_once('\n')).collect();
    assert_eq!(runs.len(), 20);
    let mut faults = Vec::new();
    for (line, expected) in runs {
        let mut command = Command::new(env!("CARGO_BIN_EXE_denge"));
        let output = command.current_dir(FOLDER).args(line.split(' ')).output().unwrap();
        let status = output.status.code().unwrap();
        let found = format!("{}[exit {status}]\n", String::from_utf8(output.stdout).unwrap());
        if rounded(&found) != rounded(expected) {
            faults.push(format!("denge {line}\nwrote\n{found}in place of\n{expected}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
