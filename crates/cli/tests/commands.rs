//! Runs the built program as a user would.

use std::fs;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;
use tempfile::TempDir;

const TABLE: &str =
    "id,lat,lon,bikes,capacity\nA,41.02,28.97,9,10\nB,41.03,28.96,1,10\nC,0,0,1,5\n";

struct Folder(TempDir);

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("table.csv", TABLE);
        folder.save("campus.json", "generate --stations 8 --seed 3");
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_denge"));
        command.current_dir(self.0.path()).args(line.split(' '));
        command
    }

    fn run(&self, line: &str) -> Outcome {
        let output = self.command(line).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Outcome { status: output.status.code().unwrap(), out, err }
    }

    /// Saves the JSON of a command that must succeed.
    fn save(&self, name: &str, line: &str) -> Value {
        let Outcome { status, out, err } = self.run(line);
        assert_eq!(status, 0, "{line}: {err}");
        self.write(name, &out);
        serde_json::from_str(&out).unwrap()
    }

    #[track_caller]
    fn fails(&self, line: &str, expected: i32, words: &str) {
        let Outcome { status, out, err } = self.run(line);
        assert_eq!((status, out.as_str()), (expected, ""), "{line}: {err}");
        assert!(err.contains(words), "{line}: {err}");
    }
}

#[test]
fn every_method_gives_a_plan_that_passes_the_check() {
    let folder = Folder::new();
    let cost = |flags: &str| {
        let plan = folder.save("plan.json", &format!("solve campus.json --json {flags}"));
        assert_eq!(folder.run("check campus.json plan.json").status, 0);
        plan["cost"].as_f64().unwrap()
    };
    let search = cost("--method search --iterations 2000 --threads 2");
    assert!(cost("--method exact") <= search + 1e-9 && search <= cost("--method savings") + 1e-9);
    assert!(folder.run("solve campus.json").out.contains("proven optimal"));
}

#[test]
fn the_same_seed_threads_and_iterations_give_the_same_plan() {
    let folder = Folder::new();
    folder.save("city.json", "generate --stations 60 --city");
    let solve = |seed| {
        folder.run(&format!("solve city.json --iterations 300 --threads 3 --seed {seed}")).out
    };
    assert_eq!(solve(1), solve(1));
    assert_ne!(solve(1), solve(2));
}

#[test]
fn the_front_comes_fastest_first() {
    let front = Folder::new().save("front.json", "pareto campus.json --method exact --json");
    let plans = front["plans"].as_array().unwrap();
    let values =
        |key: &str| plans.iter().map(|plan| plan[key].as_f64().unwrap()).collect::<Vec<_>>();
    assert!(plans.len() > 1 && values("makespan_seconds").is_sorted());
    assert!(values("cost").iter().rev().is_sorted());
}

#[test]
fn check_lists_every_broken_rule() {
    let folder = Folder::new();
    folder.write("plan.json", r#"{"version": 1, "tours": []}"#);
    let Outcome { status, out, .. } = folder.run("check table.csv plan.json");
    assert_eq!((status, out.lines().count()), (1, 3), "{out}");
    folder.fails("export table.csv plan.json", 1, "breaks a rule");
}

#[test]
fn import_keeps_its_warnings_out_of_the_scenario_and_takes_choices() {
    let folder = Folder::new();
    assert!(folder.run("import table.csv").err.contains(r#"skipped: row 4, "C""#));
    assert!(folder.run("import table.csv --language tr").err.contains("atlandı: satır 4"));
    assert!(
        folder
            .run("import campus.json --fill 50")
            .err
            .contains("no effect on these files. [import --fill]")
    );
    let flags = "--fill 80 --swap-lat-lon --depot -28.9,41 --column id= --detour-factor 1.5";
    let scenario = folder.save("short.json", &format!("import table.csv {flags}"));
    assert_eq!(
        scenario["stations"][1].to_string(),
        r#"{"id":"2","imbalance":-7,"lat":28.96,"lon":41.03,"swaps":0}"#
    );
    assert_eq!(
        (&scenario["depot"]["lat"], &scenario["detour_factor"]),
        (&(-28.9).into(), &1.5.into())
    );
    folder.fails("solve short.json", 1, "let the depot supply");
    folder.save("fixed.json", "import table.csv --fill 80 --fix");
    folder.save("plan.json", "solve fixed.json --json");
}

#[test]
fn a_shift_too_short_for_any_plan_stops_on_time_and_says_so() {
    let folder = Folder::new();
    folder.save("short.json", "import table.csv --shift 200");
    let began = Instant::now();
    for method in ["search --seconds 0.2", "savings", "exact"] {
        folder.fails(&format!("solve short.json --method {method}"), 1, "shift");
    }
    assert!(began.elapsed() < Duration::from_secs(30));
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let folder = Folder::new();
    folder.write("bad.json", r#"{"version": 7, "stations": []}"#);
    folder.write("roads.csv", "0,1.5,2\n1.5,0,1.7\n2,1.7,0\n");
    folder.save("large.json", "generate --stations 300");
    folder.fails("solve bad.json", 2, "bad.json: \"version\" is 7");
    folder.fails("solve absent.json", 2, "absent.json cannot be read");
    folder.fails("check campus.json table.csv", 2, "table.csv: This is not valid JSON");
    folder.fails("import table.csv roads.csv", 2, "--matrix-unit");
    folder.fails("import table.csv --fill 0.5", 2, "per cent");
    folder.fails("solve campus.json --seconds NaN", 2, "--seconds");
    folder.fails("solve campus.json --threads 0", 2, "--threads");
    folder.fails("generate --stations 10001", 2, "10000");
    folder.fails("solve large.json --method exact", 2, "search");
}

#[test]
fn plans_and_models_are_exported() {
    let folder = Folder::new();
    folder.save("plan.json", "solve table.csv --json");
    assert!(folder.run("export table.csv plan.json --start 01:15").out.contains("Depot,01:15"));
    assert_eq!(folder.run("export table.csv plan.json --format gpx --per-vehicle out").status, 0);
    assert!(
        fs::read_to_string(folder.0.path().join("out/01-van-1.gpx")).unwrap().contains("<rte>")
    );
    for flags in ["mmm", "mms --as-published"] {
        assert!(folder.run(&format!("model table.csv --model {flags}")).out.contains("Subject To"));
    }
}

#[test]
fn commands_can_be_piped_and_a_closed_pipe_is_no_error() {
    let folder = Folder::new();
    let mut template = folder.command("template").stdout(Stdio::piped()).spawn().unwrap();
    let solved = folder
        .command("solve - --method savings")
        .stdin(template.stdout.take().unwrap())
        .output()
        .unwrap();
    assert!(
        template.wait().unwrap().success()
            && String::from_utf8_lossy(&solved.stdout).contains("Library")
    );

    let mut generate =
        folder.command("generate --stations 5000").stdout(Stdio::piped()).spawn().unwrap();
    drop(generate.stdout.take());
    assert_eq!(generate.wait().unwrap().code(), Some(0));
}
