//! Reads the Bike sharing Rebalancing Problem files of Dell'Amico, Hadjicostantinou, Iori and
//! Novellani (Omega, 2014): the vertex count n, n demands, the capacity, then an n × n matrix.

use std::sync::Arc;

use denge_core::limits::{MAX_STATIONS, MAX_VEHICLES};
use denge_core::{Rules, Scenario, Station, VehicleType};
use denge_text::{Message, msg};

use crate::Report;
use crate::preview::short;

/// Whether the text opens as a benchmark file does: a count, then only numbers.
pub(crate) fn is_one(text: &str) -> bool {
    let mut words = text.split_whitespace();
    let Some(Ok(count)) = words.next().map(str::parse::<u32>) else { return false };
    let stands_alone = text.trim_start().split(['\n', '\r']).next().map(str::split_whitespace);
    let is_whole = || (u64::from(count) + 1) * u64::from(count) + 1 == words.clone().count() as u64;
    words.clone().take(2).all(|word| word.parse::<f64>().is_ok())
        && (stands_alone.is_some_and(|line| line.count() == 1) || is_whole())
}

pub(crate) fn read(name: &str, text: &str, report: &mut Report) -> Result<Scenario, Message> {
    let mut numbers = Numbers { text, words: text.split_whitespace() };
    let places = numbers.whole(1.0, u32::MAX.into())? as usize;
    if places - 1 > MAX_STATIONS {
        return Err(msg!("scenario-too-many-stations", count = places - 1, limit = MAX_STATIONS));
    }
    let (found, needed) = (text.split_whitespace().count(), places * places + places + 2);
    if found != needed {
        return Err(msg!("benchmark-count", places = places, found = found, needed = needed));
    }
    let demands = (0..places).map(|_| numbers.whole(-1e9, 1e9)).collect::<Result<Vec<_>, _>>()?;
    let bikes = numbers.whole(0.0, 1e9)? as u32;
    let row = |from| {
        let cell = |to| numbers.any().map(|(metres, _)| if from == to { 0.0 } else { metres });
        (0..places).map(cell).collect()
    };
    let distances = (0..places).map(row).collect::<Result<_, _>>()?;
    if demands[0] != 0.0 {
        report.warn(None, msg!("benchmark-depot-demand", demand = demands[0]));
    }
    report.note(None, msg!("benchmark-rules"));
    let station =
        |place: usize| Station::new(place.to_string(), None).needing(demands[place] as i32, 0);
    Ok(Scenario::new(
        None,
        (1..places).map(station).collect(),
        vec![
            VehicleType::new("truck", (places as u64 - 1).min(MAX_VEHICLES) as u32, 25.0)
                .holding(bikes, 0)
                .costing(1000.0, 0.0),
        ],
    )
    .named(name.to_owned())
    .with(|new| {
        new.rules = Rules::default().with(|new| {
            new.split_visits = false;
            new.depot_supplies_bikes = true;
            new.visit_every_station = true;
            new.shift_seconds = None;
        });
        new.distances = Some(Arc::new(distances));
    }))
}

struct Numbers<'a> {
    text: &'a str,
    words: std::str::SplitWhitespace<'a>,
}

impl<'a> Numbers<'a> {
    fn any(&mut self) -> Result<(f64, &'a str), Message> {
        let word = self.words.next().unwrap_or(&self.text[self.text.len()..]);
        let number = word.parse().ok().filter(|number: &f64| number.is_finite());
        number.map(|number| (number, word)).ok_or_else(|| {
            msg!("benchmark-not-number", line = self.line_of(word), word = short(word))
        })
    }

    fn whole(&mut self, least: f64, most: f64) -> Result<f64, Message> {
        match self.any()? {
            (number, _) if number.fract() == 0.0 && (least..=most).contains(&number) => Ok(number),
            (_, word) => Err(msg!(
                "benchmark-not-whole",
                line = self.line_of(word),
                word = short(word),
                least = least,
                most = most
            )),
        }
    }

    fn line_of(&self, word: &str) -> usize {
        let offset = word.as_ptr().addr() - self.text.as_ptr().addr();
        self.text[..offset].matches('\n').count() + 1
    }
}
