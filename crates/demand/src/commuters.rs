//! Invented riders, for a town that has no trip files.

use denge_core::{Position, Scenario, Station};
use fastrand::Rng;

use crate::day::SECONDS_PER_DAY;
use crate::event::{DatedEvent, EventLog};
use crate::{Day, Demand, stocks};

/// Monday, 1 January 2024.
const FIRST_DAY: i32 = 19_723;
const DAYS: i32 = 21;
const WEEKDAY_TRIPS_PER_DOCK: f64 = 1.7;
/// Keeps the largest cities quick to invent.
const MOST_TRIPS_A_DAY: f64 = 60_000.0;
const METRES_PER_SECOND: f64 = 3.0;
/// A rider goes to the nearest of this many stations that would serve.
const CHOICES: usize = 2;

/// A kind of trip.
struct Wave {
    share: f64,
    hour: f64,
    /// Trips start at most this many hours from `hour`.
    spread: f64,
    /// Above 0 it runs from homes to workplaces, below 0 back.
    inbound: f64,
}

/// Fewer ride home than to work, which is what leaves a town out of balance.
const WEEKDAY: [Wave; 3] = [
    Wave { share: 0.30, hour: 8.3, spread: 2.0, inbound: 0.85 },
    Wave { share: 0.44, hour: 14.5, spread: 9.0, inbound: 0.1 },
    Wave { share: 0.26, hour: 17.8, spread: 2.6, inbound: -0.5 },
];
const WEEKEND: [Wave; 1] = [Wave { share: 0.6, hour: 14.5, spread: 8.0, inbound: 0.15 }];

struct Site {
    station: usize,
    position: Position,
    /// How busy it is.
    size: f64,
    /// From −1 among homes to 1 among workplaces.
    pull: f64,
}

/// Three weeks of commuters. They ride in the morning from the stations that are empty tonight
/// to those that are full, and fewer ride back. The same scenario and seed give the same riders.
///
/// It takes two stations with a position, a stock and docks.
pub fn commuters(scenario: &Scenario, seed: u64) -> Option<Demand> {
    let random = &mut Rng::with_seed(seed);
    let sites = sites(&scenario.stations, random)?;
    let docks: f64 = sites.iter().map(|site| site.size).sum();
    let trips = (docks * WEEKDAY_TRIPS_PER_DOCK).min(MOST_TRIPS_A_DAY);
    let calendar: Vec<Day> = (FIRST_DAY..FIRST_DAY + DAYS).map(Day).collect();
    let mut events = vec![EventLog::default(); scenario.stations.len()];
    for day in &calendar {
        let weather = 1.0 + 0.25 * bell(random);
        for wave in if day.is_weekend() { &WEEKEND[..] } else { &WEEKDAY } {
            let origins = Urn::new(&sites, -wave.inbound);
            let destinations = Urn::new(&sites, wave.inbound);
            for _ in 0..(trips * weather * wave.share) as usize {
                let from = origins.draw(random);
                let (to, metres) = destinations.draw_near(from, random);
                let hour = wave.hour + wave.spread * bell(random);
                let start = (i64::from(day.0) * SECONDS_PER_DAY) as f64 + hour * 3600.0;
                let end = start + 120.0 + (metres / METRES_PER_SECOND).min(3600.0);
                for (site, seconds, is_rental) in [(from, start, true), (to, end, false)] {
                    let micros = seconds as i64 * 1_000_000;
                    events[site.station].push(DatedEvent::new(micros, is_rental, false));
                }
            }
        }
    }
    Some(Demand::new(scenario, events, calendar, true))
}

fn sites(stations: &[Station], random: &mut Rng) -> Option<Vec<Site>> {
    let site = |(index, station): (usize, &Station)| {
        let docks = f64::from(stocks::docks(station).filter(|&docks| docks > 0)?);
        let (position, pull) = (station.position?, 2.0 * f64::from(station.stock?) / docks - 1.0);
        Some(Site { station: index, position, size: docks * (1.0 + 0.6 * bell(random)), pull })
    };
    let sites: Vec<Site> = stations.iter().enumerate().filter_map(site).collect();
    (sites.len() > 1).then_some(sites)
}

/// Draws sites by their size, and by their pull where `leaning` is not 0.
struct Urn<'a> {
    sites: &'a [Site],
    running_totals: Vec<f64>,
}

impl<'a> Urn<'a> {
    fn new(sites: &'a [Site], leaning: f64) -> Self {
        let running_totals = sites.iter().scan(0.0, |total, site| {
            *total += site.size * (1.0 + leaning * site.pull);
            Some(*total)
        });
        Self { sites, running_totals: running_totals.collect() }
    }

    fn draw(&self, random: &mut Rng) -> &'a Site {
        let last = self.sites.len() - 1;
        let mark = random.f64() * self.running_totals[last];
        &self.sites[self.running_totals.partition_point(|&total| total <= mark).min(last)]
    }

    /// A site and the way there. It is a round trip only if no other site is drawn.
    fn draw_near(&self, from: &'a Site, random: &mut Rng) -> (&'a Site, f64) {
        let others =
            (0..CHOICES).map(|_| self.draw(random)).filter(|it| it.station != from.station);
        let ways = others.map(|site| (site, from.position.metres_to(site.position)));
        ways.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((from, 2000.0))
    }
}

/// Between −1 and 1, and mostly near 0.
fn bell(random: &mut Rng) -> f64 {
    random.f64() - random.f64()
}
