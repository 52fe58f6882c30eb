//! The app opens on a town that is generated ahead of time, so that its first download needs no
//! router. This keeps those files in step with the generator: `BLESS=1` writes them anew.

use std::path::Path;
use std::{env, fs};

use denge_streets::{Line, Mode};
use denge_travel::{Network, coordinates, town};

const STATIONS: usize = 20;
const SEED: u64 = 1;

#[test]
fn the_opening_town_is_what_the_generator_gives() {
    let town = town(STATIONS, SEED);
    let places: Vec<_> = town.scenario.positions().flatten().map(coordinates).collect();
    let pairs = places.iter().flat_map(|&from| places.iter().map(move |&to| [from, to]));
    let legs: Vec<_> =
        pairs.filter(|[from, to]| from != to).map(|ends| (Mode::Van, ends)).collect();
    let files = [
        ("town.denge", town.scenario.to_json().into_bytes()),
        ("map.bin", town.map.to_bytes()),
        ("routing.bin", town.routing.to_bytes()),
        ("paths.bin", Line::pack(&Network::new(town.map).paths(&legs))),
    ];
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../src/streets/opening");
    for (name, bytes) in files {
        if env::var_os("BLESS").is_some() {
            fs::write(folder.join(name), &bytes).unwrap();
        }
        assert!(fs::read(folder.join(name)).unwrap() == bytes, "{name} is out of date");
    }
}
