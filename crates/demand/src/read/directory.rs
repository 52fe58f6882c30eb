//! Looks up a scenario's stations by what a trip file calls them.

use denge_core::{Position, Scenario, Station};
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Field {
    Id,
    ShortName,
    Name,
}

/// `None` stands for a text that several stations share.
type Index = FxHashMap<String, Option<usize>>;

pub(super) struct Directory {
    /// For each field: by the text as it stands, and by its [`loose`] form.
    indices: [[Index; 2]; 3],
    /// Latitude, longitude and index of the stations, from south to north.
    by_latitude: Vec<(f64, f64, usize)>,
}

impl Directory {
    pub fn new(scenario: &Scenario) -> Self {
        let mut indices: [[Index; 2]; 3] = Default::default();
        for (index, station) in scenario.stations.iter().enumerate() {
            let texts = [Some(&station.id), station.short_name.as_ref(), station.name.as_ref()];
            for (text, [exact, by_loose]) in texts.into_iter().zip(&mut indices) {
                let Some(text) = text else { continue };
                for (map, key) in [(exact, text.clone()), (by_loose, loose(text))] {
                    map.entry(key).and_modify(|shared| *shared = None).or_insert(Some(index));
                }
            }
        }
        let degrees = |(index, station): (usize, &Station)| match station.position? {
            Position::Degrees { lat, lon } => Some((lat, lon, index)),
            Position::Plane { .. } => None,
        };
        let mut by_latitude: Vec<_> =
            scenario.stations.iter().enumerate().filter_map(degrees).collect();
        by_latitude.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self { indices, by_latitude }
    }

    pub fn find(&self, field: Field, text: &str) -> Option<usize> {
        let [exact, by_loose] = &self.indices[field as usize];
        *exact.get(text).or_else(|| by_loose.get(&loose(text)).filter(|_| !text.is_empty()))?
    }

    /// The nearest station within `metres`.
    pub fn near(&self, [lat, lon]: [f64; 2], metres: f64) -> Option<usize> {
        let reach = (metres / denge_core::EARTH_RADIUS_METRES).to_degrees();
        let band = &self.by_latitude[self.by_latitude.partition_point(|it| it.0 < lat - reach)..];
        let here = Position::Degrees { lat, lon };
        let ways = (band.iter().take_while(|it| it.0 <= lat + reach))
            .map(|&(lat, lon, index)| (here.metres_to(Position::Degrees { lat, lon }), index));
        ways.filter(|it| it.0 <= metres).min_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1)
    }

    /// Whether a latitude (axis 0) or a longitude is about that of some station.
    pub fn spans(&self, axis: usize, degrees: f64) -> bool {
        self.by_latitude.iter().any(|&(lat, lon, _)| ([lat, lon][axis] - degrees).abs() < 0.01)
    }
}

/// What survives a spreadsheet or another hand: `094` and `94.0` are `94`, and `St. Olavs plass`
/// is `stolavsplass`.
fn loose(text: &str) -> String {
    let text: String = text.trim().nfkc().collect();
    // `2.26E+02` is a spreadsheet's number, but `1e5` may be a hexadecimal id.
    let digits = text.replace("E+", "").replace("e+", "");
    let is_number = text.len() < 16 && digits.bytes().all(|it| it.is_ascii_digit() || it == b'.');
    match text.parse::<f64>() {
        Ok(number) if is_number => format!("#{number}"),
        _ => plain(&text),
    }
}

/// Lower-case letters and digits, without accents.
pub(super) fn plain(text: &str) -> String {
    let letters = text.nfd().filter(|it| it.is_alphanumeric() && !is_combining_mark(*it)).nfc();
    letters.flat_map(char::to_lowercase).map(|it| if it == 'ı' { 'i' } else { it }).collect()
}
