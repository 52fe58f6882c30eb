//! A seeded fuzzer: damaged files and odd choices give a scenario or a message, never a panic.
//!
//! For a long run, `DENGE_FUZZ_SEEDS=0..9000000` gives the seeds, and `DENGE_FUZZ_READER=xml` one
//! of the readers. With `--nocapture` it tells how far it has come, so that a hang shows.

use std::io::{Cursor, Read};
use std::panic::catch_unwind;
use std::time::{Duration, Instant};

use denge_core::{Problem, Scenario};
use denge_files::export::{Format, Settings, write};
use denge_files::{
    AreaChoice, Column, Depot, File, Options, Purpose, Role, Unit, feed_links, feed_systems, import,
};
use fastrand::Rng;
use serde_json::json;

use crate::support::*;
use crate::{cases, shapes};

const TOKENS: &str = "-1|0|1e308|-1e308|1e-320|999999|4294967295|99999999999999999999|NaN|null|\"|\"\"|[]|{}|\
                      ,|;|\t|\n|\r|.|°|İ|\u{feff}|depot|1.234|sep=;|XFD1048576|ZZZZZZZZ9|A0|true|lat|A|\
<a>|</a>|<a/>|&#0;|&x;|<![CDATA[|%|12.0|2025-13-45|25:61|6.5.25 9:00|#FORMULA|from|to|bikes|docks|\
seconds|priority|coordinates|POINT (|a.b.c|ebikes|time|{\"a\":{}}|[[0]]|999|é";
const READERS: [&str; 9] =
    ["table", "json", "xml", "feed", "matrix", "archive", "workbook", "benchmark", "scenario"];

/// The files of one import.
type Set = Vec<Vec<u8>>;

fn corpus() -> Vec<Set> {
    let gbfs = |key: &str, records| json!({"data": {key: records}}).to_string();
    let sources = [[28.97, 41.02], [28.975, 41.025], [28.96, 41.03], [28.955, 41.015]];
    let rows =
        [[0, 900, 1800, 1750], [950, 0, 1700, 2600], [1850, 1650, 0, 2250], [1700, 2500, 2125, 0]];
    let reply = json!({"code": "Ok", "distances": rows, "sources": sources.map(|it| json!({"location": it}))});
    let scenario = read(&[file(TABLE)]).ok().clone();
    let sets = [
        vec![TABLE.into()],
        vec![
            "Konum;Bisiklet;Kapasite\n41°1'2\"N 29°E;3;10\n41,1; 29,1;5;8\n(41.1, 29.1);5;8".into(),
        ],
        vec![
            "id\tx\ty\tbikes\ttarget\n1\t0\t10\t3\t1\n2\t500\t0\t0\t2".into(),
            "0 510 9\n510 0 500\n9 500 0".into(),
        ],
        vec![
            "id,bikes,capacity\nA,1,5\nB,7,9\n".into(),
            "km,0,A,B\n0,0,1,2\nA,1,0,2\nB,2,2,0".into(),
        ],
        vec![TABLE.into(), reply.to_string()],
        vec![scenario.to_json(), json!({"sources_to_targets": {"distances": rows}}).to_string()],
        vec![scenario.to_json()],
        vec![crate::nights::night(&[file(TABLE), file(reply.to_string())], |_| {}).ok().to_json()],
        vec![scenario.to_json(), solve(&scenario).1.to_json()],
        vec!["3\n0 2 -5\n10\n0 100 200\n110 1e+009 300\n210 310 1e+009\n".into()],
        vec![
            gbfs("stations", json!([place(1, 1, 10), place("b", 2, 5), place(3, 900, 5)])),
            gbfs("stations", json!([state(1, 9), state("b", 0), state(3, 1)])),
            gbfs("bikes", json!([{"station_id": 1, "current_fuel_percent": 0.1}])),
            gbfs("feeds", json!([{"name": "station_status", "url": "a"}])),
        ],
    ];
    let own =
        sets.into_iter().map(|set: Vec<String>| set.into_iter().map(String::into_bytes).collect());
    let shapes = shapes::all().into_iter().map(|(_, text)| vec![text.into_bytes()]);
    let cases = cases::all().into_iter().map(|(folder, expected)| {
        expected.paths.iter().map(|path| std::fs::read(folder.join(path)).unwrap()).collect()
    });
    let shared = r#"<row r="9"><c r="A9" t="s" s="1"><v>0</v></c><c t="b"><v>1</v></c></row>"#;
    let workbook = archive(&workbook_parts(&[("A", sheet_data(TABLE) + shared)]));
    let nested = archive(&[("a/b.csv.gz".into(), gzip(TABLE.as_bytes()))]);
    let packed = [workbook, gzip(&nested), nested, gzip(TABLE.as_bytes())].map(|bytes| vec![bytes]);
    own.chain(shapes).chain(cases).chain(packed).collect()
}

/// Which of the readers the last of these files is for.
fn reader(set: &Set) -> &'static str {
    let last = &set[set.len() - 1];
    let holds = |word: &str| last.windows(word.len()).any(|it| it == word.as_bytes());
    match last[0] {
        0xd0 => "workbook",
        b'P' if holds("xl/") || holds("mimetype") => "workbook",
        0x1f => "archive",
        b'P' if last[1] == b'K' => "archive",
        b'<' => "xml",
        _ if holds("\"fleet\"") || holds("\"tours\"") => "scenario",
        _ if holds("1e+009") => "benchmark",
        b'{' if holds("\"ttl\"") || holds("\"feeds\"") => "feed",
        _ if set.len() > 1 && !holds("bikes") => "matrix",
        b'{' | b'[' => "json",
        _ => "table",
    }
}

fn damage(bytes: &mut Vec<u8>, random: &mut Rng) {
    for _ in 0..random.usize(1..4) {
        let start = random.usize(..=bytes.len());
        let word = bytes[start..].iter().take_while(|it| it.is_ascii_alphanumeric()).count();
        let span = (start + random.usize(..30)).min(bytes.len());
        let tokens: Vec<&str> = TOKENS.split('|').collect();
        let elsewhere = random.usize(..=bytes.len());
        let (end, new) = match random.u8(..10) {
            8 => (
                start + word,
                bytes[elsewhere..].iter().copied().take(random.usize(..60)).collect(),
            ),
            9 => (start + word, random.u32(..40).to_string().into()),
            0 => (span, Vec::new()),
            1 => (start, bytes[start..span].to_vec()),
            2 => ((start + 1).min(bytes.len()), vec![random.u8(..)]),
            _ => (start + word, random.choice(tokens).unwrap().into()),
        };
        bytes.splice(start..end, new);
    }
}

/// A checksum would stop most damage to a zip file at the door, so a part of it is damaged instead.
fn damage_within(bytes: &mut Vec<u8>, random: &mut Rng) {
    let Some(mut zip) =
        zip::ZipArchive::new(Cursor::new(bytes.clone())).ok().filter(|_| random.u8(..4) > 0)
    else {
        // An XLS file is found by its offsets, so its length must stay.
        for _ in 0..if bytes[0] == 0xd0 { random.u8(1..4) } else { 0 } {
            let at = random.usize(..bytes.len());
            bytes[at] = random.u8(..);
        }
        return if bytes[0] != 0xd0 {
            damage(bytes, random)
        };
    };
    let part = |index| {
        let (mut entry, mut bytes) = (zip.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut bytes).unwrap();
        (entry.name().unwrap().into_owned(), bytes)
    };
    let count = zip::ZipArchive::new(Cursor::new(&bytes)).unwrap().len();
    let mut parts: Vec<_> = (0..count).map(part).collect();
    damage(&mut parts[random.usize(..count)].1, random);
    *bytes = archive(&parts);
}

fn files(corpus: &[Set], random: &mut Rng) -> Vec<File> {
    let mut set = random.choice(corpus).unwrap().clone();
    let at = random.usize(..set.len());
    damage_within(&mut set[at], random);
    set.into_iter().map(file).collect()
}

fn options(random: &mut Rng) -> Options {
    let mut options = Options::default();
    for _ in 0..random.u8(..4) {
        match random.u8(..14) {
            10 | 11 => options.purpose = Purpose::Night,
            12 => options.matrix_unit = Some(Unit::Minutes),
            13 => options.stock_may_be_unknown = true,
            0 => options.fill = Some(random.f64()),
            1 => options.tolerance = random.u32(..4),
            2 => options.area = *random.choice(&[AreaChoice::All, AreaChoice::Index(1)]).unwrap(),
            3 => options.depot = Some(Depot::Station("A".into())),
            4 => options.depot = Some(Depot::At(41.0, 29.0)),
            5 => options.radius_km = Some(random.f64() * 3.0),
            6 => (options.fill_gaps, options.matrix_unit) = (true, Some(Unit::Miles)),
            7 => (options.swap_axes, options.swap_share) = (Some(random.bool()), random.f64()),
            _ => {
                _ = options
                    .columns
                    .insert(*random.choice(Role::ALL).unwrap(), Column::Index(random.usize(..7)))
            }
        }
    }
    options
}

/// Whether the files gave a scenario.
fn exercise(files: &[File], options: &Options, problem: &Problem) -> bool {
    let last = &files[files.len() - 1];
    let _ = (feed_links(last), feed_systems(last));
    if let Ok(plan) = last.read_plan(problem.scenario()) {
        let _ = write(problem, &plan, &Settings::new(Format::Sheets));
    }
    let preview = import(files, options);
    let sent = serde_json::to_string(&preview).unwrap();
    assert_eq!(serde_json::from_str::<denge_files::Preview>(&sent).unwrap(), preview);
    // A message may quote the file, which may itself hold what looks like a placeholder.
    let is_quoted = || files.iter().any(|file| file.bytes().windows(2).any(|pair| pair == b"{$"));
    let words = preview.words();
    assert!(!words.contains("{$") || is_quoted(), "a text lacks a value: {words}");
    preview
        .scenario
        .inspect(|it| assert_eq!(Scenario::from_json(&it.to_json()).as_ref(), Ok(it)))
        .is_ok()
}

#[test]
fn damaged_files_never_panic() {
    let seeds = std::env::var("DENGE_FUZZ_SEEDS").unwrap_or("0..2000".into());
    let [first, end] =
        <[&str; 2]>::from(seeds.split_once("..").unwrap()).map(|it| it.parse::<u64>().unwrap());
    let (mut corpus, problem) = (corpus(), solve(read(&[file(TABLE)]).ok()).0);
    assert!(READERS.iter().all(|name| corpus.iter().any(|set| reader(set) == *name)));
    if let Ok(name) = std::env::var("DENGE_FUZZ_READER") {
        corpus.retain(|set| reader(set) == name);
    }
    let (mut imported, mut panicked, mut slowest) = (0, Vec::new(), (Duration::ZERO, 0));
    for seed in first..end {
        let (random, start) = (&mut Rng::with_seed(seed), Instant::now());
        let (files, options) = (files(&corpus, random), options(random));
        match catch_unwind(|| exercise(&files, &options, &problem)) {
            Ok(gave_scenario) => imported += u64::from(gave_scenario),
            Err(_) => {
                println!("seed {seed} panicked");
                panicked.push(seed);
            }
        }
        slowest = slowest.max((start.elapsed(), seed));
        if seed % 10_000 == 9_999 {
            println!("seed {seed}: {imported} imported; slowest {slowest:?}");
        }
    }
    assert_eq!(panicked, [0; 0], "the seeds that panicked");
    let cases = end - first;
    assert!((cases / 200..=cases * 19 / 20).contains(&imported), "{imported} of {cases} imported");
}
