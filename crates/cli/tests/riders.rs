//! `import` with trips, and `replay`, as a user runs them.

use std::fs;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// The homes are nearly empty and the offices nearly full. Nine ride to work each day.
fn folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    let stations = "id,name,x,y,bikes,docks\nH,Homes,0,0,2,10\nO,Offices,1000,0,8,10\n";
    let day = |day| format!("H,O,03/{day}/2024 08:00,03/{day}/2024 08:20\n").repeat(9);
    let trips = "from,to,start,end\n".to_owned() + &[4, 5, 6, 7, 8, 11, 12].map(day).concat();
    fs::write(folder.path().join("stations.csv"), stations).unwrap();
    fs::write(folder.path().join("trips.csv"), trips).unwrap();
    folder
}

fn denge(folder: &TempDir, words: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_denge"));
    command.current_dir(folder).args(words.split(' ')).output().unwrap()
}

/// Runs a command that must succeed, and keeps its JSON in a file.
fn saved(folder: &TempDir, file: &str, words: &str) -> Value {
    let output = denge(folder, words);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    fs::write(folder.path().join(file), &output.stdout).unwrap();
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn a_plan_by_riders_is_replayed_on_the_days_that_were_kept_back() {
    let (folder, order) = (folder(), "--date-order month-first");
    let night =
        saved(&folder, "night.json", &format!("import stations.csv trips.csv --night {order}"));
    assert_eq!(night["stations"][0]["imbalance"], -7);
    saved(&folder, "plan.json", "solve night.json --iterations 200 --json");
    let words = format!("replay night.json plan.json --json {order} --trips trips.csv");
    let replay = saved(&folder, "replay.json", &words);
    assert_eq!(replay["days"], serde_json::json!(["2024-03-08", "2024-03-11", "2024-03-12"]));
    let cases = ["no_rebalancing", "with_plan", "every_target_met"];
    assert_eq!(
        cases.map(|case| replay[case]["failures_per_day"].as_f64().unwrap()),
        [14.0, 0.0, 0.0]
    );
}

#[test]
fn what_is_missing_is_named() {
    let folder = folder();
    fs::write(folder.path().join("others.csv"), "id,x,y,bikes,docks\nA,0,0,1,9\nB,9,9,5,9\n")
        .unwrap();
    for (words, cause) in [
        ("import trips.csv", "holds trips, but no stations"),
        ("import others.csv trips.csv", "The trips have H, O; the stations have A, B"),
        ("import stations.csv trips.csv", "[--date-order day-first|month-first]"),
        ("replay stations.csv --trips trips.csv", "No station's docks are known"),
    ] {
        let output = denge(&folder, words);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains(cause), "{words}: {message}");
    }
}
