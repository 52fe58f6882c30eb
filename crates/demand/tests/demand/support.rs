//! A small system, and ways to see what was read.

use std::io::{Cursor, Write};

use denge_core::{Position, Scenario, Station};
use denge_demand::{Demand, ReadOptions, Refusal, Report, TEXTS, TripReader};
use denge_text::{Catalogue, Language, Message};

/// Three stations in Oslo, each with 5 bikes in 10 docks.
pub fn system() -> Scenario {
    let station = |(id, code, name, lat): (&str, &str, &str, f64)| {
        let mut station = Station::new(id, Position::Degrees { lat, lon: 10.75 });
        (station.name, station.short_name) = (Some(name.into()), Some(code.into()));
        (station.stock, station.docks) = (Some(5), Some(10));
        station
    };
    let stations = [
        ("7", "5297.10", "Pier", 59.91),
        ("8", "JC02", "Café Park", 59.93),
        ("9", "JC03", "Hill", 59.95),
    ];
    Scenario::new(None, stations.map(station).into(), Vec::new())
}

pub type Read = Result<(Demand, Report), Refusal>;

pub fn read_with(scenario: &Scenario, options: &ReadOptions, files: &[&[u8]]) -> Read {
    let mut reader = TripReader::new(scenario, options)?;
    for (file, number) in files.iter().zip(1..) {
        reader.add(&format!("file{number}"), Cursor::new(file))?;
    }
    reader.finish()
}

pub fn read(file: impl AsRef<[u8]>) -> Read {
    read_with(&system(), &ReadOptions::default(), &[file.as_ref()])
}

/// Every event, station by station: `Pier -2024-03-14 08:05`, with `+` for a return.
pub fn events(demand: &Demand) -> Vec<String> {
    let mut demand = demand.clone();
    demand.selection.hours = [0, 24];
    let mut days = demand.calendar().to_vec();
    let last = days.last().unwrap().to_string();
    days.extend(
        format!("{}{:02}", &last[..8], last[8..].parse::<u8>().unwrap() + 1)
            .parse::<denge_demand::Day>(),
    );
    let mut events = Vec::new();
    for station in &system().stations {
        for &day in &days {
            events.extend(demand.play(station, day, 5).iter().map(|step| {
                let (sign, minutes) = (if step.is_rental { '-' } else { '+' }, step.second / 60);
                format!("{} {sign}{day} {:02}:{:02}", station.label(), minutes / 60, minutes % 60)
            }));
        }
    }
    events
}

pub fn words(message: &Message) -> String {
    Catalogue::new(Language::English, TEXTS).render(message)
}

pub fn refusal(read: Read) -> String {
    words(&read.expect_err("it should be refused").message)
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut packer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        packer.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        packer.write_all(bytes).unwrap();
    }
    packer.finish().unwrap().into_inner()
}
