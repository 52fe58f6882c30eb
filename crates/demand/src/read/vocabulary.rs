//! What a column's heading says that it holds.

use super::directory::plain;

/// Beginnings of the words for a trip's start, and for its end.
const SIDES: [&str; 2] = [
    "start from orig depart checkout unlock pickup begin source retiro inicio debut wynajmu \
     baslangic alis kalkis 대여",
    "end stop dest return arriv checkin lock dropoff arribo zwrotu bitis varis iade teslim 반납",
];
/// Words for the end that begin too many others.
const WHOLE_END_WORDS: &str = "to fin";
const STATION: &str = "station estacion estacao stazione stacja kiosk emplacement istasyon 대여소";
const ID: &str = "id number code pk no nr 번호";
const NAME: &str = "name nombre adi 명";
const BESIDE_THE_POINT: &str = "description arrondissement address district capacity time date";
const DURATION: &str = "duration seconds minutes dauer duree duracion sure";

/// The start or the end of a trip, as an index.
pub(super) type Side = usize;

pub(super) struct Heading {
    words: Vec<String>,
    joined: String,
}

impl Heading {
    pub fn new(text: &str) -> Self {
        let mut spaced = String::new();
        for letter in text.chars().take(100) {
            if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
                spaced.push(' ');
            }
            spaced.push(letter);
        }
        let words = spaced.split([' ', '_', '-', '.', '(', ')', '/']).map(plain);
        let words: Vec<String> = words.filter(|word| !word.is_empty()).collect();
        Self { joined: words.concat(), words }
    }

    pub fn side(&self) -> Option<Side> {
        self.words.iter().find_map(|word| side_of(word))
    }

    /// If it may name a station, how good a key it is. Headings with a word for station come
    /// first; then an id (0) before a heading that does not say (1), and that before a name (2).
    pub fn station_rank(&self) -> Option<(bool, u8)> {
        let is_bare =
            |word: &String| side_of(word).is_some() || is_in(ID, word) || is_in(NAME, word);
        let is_station = (self.has(STATION) || self.words.iter().all(is_bare))
            && !self.has(BESIDE_THE_POINT)
            && self.axis().is_none();
        let has_word = |list: &str| {
            terms(list).any(|it| self.joined.ends_with(it) || self.words.iter().any(|w| w == it))
        };
        let kind = if has_word(NAME) { 2 } else { u8::from(!has_word(ID)) };
        is_station.then_some((!self.has(STATION), kind))
    }

    /// 0 for a latitude, 1 for a longitude.
    pub fn axis(&self) -> Option<usize> {
        ["lat latitude latitud enlem", "lon lng long longitude longitud boylam"]
            .iter()
            .position(|list| terms(list).any(|it| self.joined.ends_with(it)))
    }

    /// If it is a trip's duration, the seconds in its unit.
    pub fn duration_unit(&self) -> Option<f64> {
        let unit = match () {
            () if self.joined.ends_with("ms") => 0.001,
            () if self.has("min") => 60.0,
            () => 1.0,
        };
        self.has(DURATION).then_some(unit)
    }

    /// Whether it tells riders from staff.
    pub fn is_role(&self) -> bool {
        self.joined.ends_with("role")
    }

    fn has(&self, list: &str) -> bool {
        terms(list).any(|term| self.joined.contains(term))
    }
}

fn side_of(word: &str) -> Option<Side> {
    let side = SIDES.iter().position(|list| terms(list).any(|it| word.starts_with(it)));
    side.or(is_in(WHOLE_END_WORDS, word).then_some(1))
}

fn is_in(list: &str, word: &str) -> bool {
    terms(list).any(|term| term == word)
}

fn terms(list: &str) -> impl Iterator<Item = &str> {
    list.split_whitespace()
}
