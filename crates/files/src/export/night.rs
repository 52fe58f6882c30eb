//! What every writer needs: the tours to write, and the words for places and times.

use denge_core::schedule::{TimedTour, schedule};
use denge_core::{Depot, Plan, Position, Problem, checker};
use denge_text::{Catalogue, Message, msg};

use super::call::{Call, round_trip};
use super::{LegPath, Settings};

/// The Open Database Licence asks for these words wherever the streets go.
pub(super) const CREDIT: &str = "© OpenStreetMap contributors";
pub(super) const LICENCE: &str = "https://www.openstreetmap.org/copyright";

pub(super) struct Night<'a> {
    pub problem: &'a Problem,
    pub settings: &'a Settings,
    pub tours: Vec<Tour<'a>>,
    /// Version 1 files keep the columns that programs know.
    pub is_version_1: bool,
    words: Catalogue,
}

pub(super) struct Tour<'a> {
    pub vehicle: String,
    pub timed: TimedTour,
    pub calls: Vec<Call>,
    paths: &'a [LegPath],
}

impl Tour<'_> {
    pub fn follows_streets(&self) -> bool {
        self.paths.iter().any(|path| !path.is_empty())
    }
}

impl<'a> Night<'a> {
    pub fn new(problem: &'a Problem, plan: &Plan, settings: &'a Settings) -> Result<Self, Message> {
        if let Some(first) = checker::check(problem.scenario(), plan).violations.into_iter().next()
        {
            return Err(msg!("export-broken-plan", violation = first.message));
        }
        let all = schedule(problem, plan);
        if let Some(index) = settings.tour.filter(|&index| index >= all.len()) {
            let number = index.saturating_add(1);
            return Err(msg!("export-no-such-tour", number = number, count = all.len()));
        }
        let is_asked = |(index, _): &(usize, _)| settings.tour.is_none_or(|it| it == *index);
        let tours = all.into_iter().enumerate().filter(is_asked).map(|(index, timed)| Tour {
            vehicle: timed.label(problem),
            calls: round_trip(problem, &timed),
            paths: settings.paths.get(index).map_or(&[], Vec::as_slice),
            timed,
        });
        Ok(Self {
            problem,
            settings,
            tours: tours.collect(),
            is_version_1: problem.scenario().version() == 1,
            words: Catalogue::new(settings.language, &[]),
        })
    }

    pub fn say(&self, message: Message) -> String {
        self.words.render(&message)
    }

    pub fn header(&self, column: &str) -> String {
        self.say(msg!("export-column", column = column))
    }

    /// The minute of the day that is nearest to so many seconds after the start.
    pub fn minute(&self, seconds: f64) -> u32 {
        ((f64::from(self.settings.start_minute) + (seconds / 60.0).round()) % 1440.0) as u32
    }

    pub fn clock(&self, seconds: f64) -> String {
        let minute = self.minute(seconds);
        format!("{:02}:{:02}", minute / 60, minute % 60)
    }

    pub fn position(&self, place: usize) -> Option<Position> {
        self.depot(place).map_or_else(|| self.problem.station(place).position, |it| it.position)
    }

    /// Latitude and longitude.
    pub fn degrees(&self, place: usize) -> Result<(f64, f64), Message> {
        degrees(self.position(place))
    }

    pub fn name(&self, place: usize) -> String {
        match self.problem.label(place) {
            Depot::DEFAULT_ID if self.problem.is_depot(place) => self.say(msg!("export-depot")),
            label => label.to_owned(),
        }
    }

    /// Version 1's depot has no id.
    pub fn id(&self, place: usize) -> &str {
        match self.depot(place) {
            Some(_) if self.is_version_1 => "",
            Some(depot) => &depot.id,
            None => &self.problem.station(place).id,
        }
    }

    /// The latitudes and longitudes that a tour passes: its calls, and the streets between them.
    pub fn line(&self, tour: &Tour) -> Result<Vec<(f64, f64)>, Message> {
        let mut line = Vec::new();
        for call in &tour.calls {
            line.push(self.degrees(call.place)?);
            let onward = tour.paths.get(call.number).filter(|_| call.number + 1 < tour.calls.len());
            for &point in onward.into_iter().flatten() {
                let (lat, lon) = degrees(Some(point))?;
                // OpenStreetMap's own precision.
                line.push(((lat * 1e7).round() / 1e7, (lon * 1e7).round() / 1e7));
            }
        }
        if tour.follows_streets() && line.iter().any(|point| *point != line[0]) {
            line.dedup();
        }
        Ok(line)
    }

    pub fn follows_streets(&self) -> bool {
        self.tours.iter().any(Tour::follows_streets)
    }

    /// What a depot call asks beside working bikes, or nothing.
    pub fn depot_work(&self, call: &Call) -> Vec<String> {
        let (broken, batteries) = (call.broken_dropped, call.batteries);
        let drop = (broken > 0).then(|| msg!("export-drop-broken", count = broken));
        let take = (batteries > 0).then(|| msg!("export-take-batteries", count = batteries));
        drop.into_iter().chain(take).map(|it| self.say(it)).collect()
    }

    fn depot(&self, place: usize) -> Option<&Depot> {
        self.problem.scenario().depots.get(place)
    }
}

fn degrees(position: Option<Position>) -> Result<(f64, f64), Message> {
    match position {
        Some(Position::Degrees { lat, lon }) => Ok((lat, lon)),
        _ => Err(msg!("export-needs-degrees")),
    }
}
