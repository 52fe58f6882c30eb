//! Times the table of a generated city, or writes the city as `city.osm` and `stations.csv`.
//!
//! `cargo run --release -p denge-streets --example city -- BLOCKS STATIONS [FOLDER]`

use std::error::Error;
use std::path::Path;
use std::time::Instant;
use std::{env, fs};

use denge_streets::{Coordinates, Mode, Router, Town};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [blocks, stations, folder @ ..] = &arguments[..] else {
        return Err("usage: city BLOCKS STATIONS [FOLDER]".into());
    };
    let town = Town::new([blocks.parse()?; 2], 1);
    let places = fastrand::Rng::with_seed(1)
        .choose_multiple(town.kerbs().iter().copied(), stations.parse()?);
    match folder {
        [folder] => write(&town, &places, folder.as_ref())?,
        _ => [Mode::Van, Mode::Bicycle].into_iter().for_each(|mode| time(&town, &places, mode)),
    }
    Ok(())
}

fn write(town: &Town, places: &[Coordinates], folder: &Path) -> std::io::Result<()> {
    let row = |(index, &place): (usize, &Coordinates)| {
        let ([lon, lat], imbalance) = (Town::degrees(place), [2, -2][index % 2]);
        format!("S{index},{lat:.6},{lon:.6},{imbalance}\n")
    };
    let rows: String = places.iter().enumerate().map(row).collect();
    fs::write(folder.join("stations.csv"), format!("id,lat,lon,imbalance\n{rows}"))?;
    fs::write(folder.join("city.osm"), town.to_osm())
}

fn time(town: &Town, places: &[Coordinates], mode: Mode) {
    let (map, mut clock) = (town.map(), Instant::now());
    let mut lap = || std::mem::replace(&mut clock, Instant::now()).elapsed().as_secs_f64();
    let nodes = map.nodes();
    let router = Router::new(map.into(), mode);
    let spots: Vec<_> = places.iter().map(|&place| router.snap(place).ok()).collect();
    let graph = lap();
    router.table(&[], &[], &mut |_| ());
    let hierarchy = lap();
    router.table(&spots, &spots, &mut |_| ());
    println!(
        "{mode:?}, {nodes} nodes: graph {graph:.2} s, hierarchy {hierarchy:.2} s, table {:.2} s",
        lap()
    );
}
